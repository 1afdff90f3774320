package experiment

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"dnehb/core/method"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

// A search's effort.
const (
	searchSeeds  = 8
	coarseAlphas = 14
	// coarseSpan is the factor between the first and the last of those.
	coarseSpan = 5000
	fineSide   = 9
	// mostKnobs is how many of a rule's parameters are turned.
	mostKnobs = 8
)

type candidate struct {
	scenario.Algorithm
	iterations float64
}

// search ranks settings of one method by how soon they reach the equilibrium itself.
type search struct {
	scenario scenario.Scenario
	method   *method.Method
	knobs    []knob
	ceiling  float64
	seeds    []int64

	await   func([]*Batch) bool
	stopped bool
	tried   int
	// endings are those of the runs since the search last got further, for saying why it failed.
	endings endings
}

func newSearch(s scenario.Scenario, setup seek.Setup) *search {
	knobs := knobsOf(setup.Described())
	return &search{
		scenario: s, method: setup.Described(), knobs: knobs[:min(len(knobs), mostKnobs)], ceiling: stepCeiling(setup),
		seeds: seedsFrom(s.Seed, searchSeeds), endings: endings{split: setup.Network.Connectivity().Never()},
	}
}

// coarse searches a wide grid, and then beyond whichever end of it is best.
func (s *search) coarse() []candidate {
	found := s.grid(s.ceiling)
	switch {
	case !s.method.UsesAlpha:
	case len(found) == 0 && s.endings.unfinished == 0:
		if found = s.grid(s.ceiling / coarseSpan); len(found) == 0 && s.scenario.Algorithm.Alpha.All > s.ceiling {
			return s.grid(30 * s.scenario.Algorithm.Alpha.All) // α may be no step size at all
		}
	case len(found) > 0:
		if edge := found[0].Alpha.All / s.ceiling; edge > 0.9 || edge < 1.1/coarseSpan {
			found = append(found, s.grid(s.ceiling*map[bool]float64{true: coarseSpan, false: 1.0 / coarseSpan}[edge > 0.9])...)
			slices.SortStableFunc(found, quicker)
		}
	}
	return found
}

// grid runs with ever more iterations until something converges.
func (s *search) grid(ceiling float64) (found []candidate) {
	usual := allTurned(s.method, s.scenario.Algorithm, s.knobs, func(i int) float64 { return s.knobs[i].usual })
	var grid []scenario.Algorithm
	for a := range map[bool]int{true: coarseAlphas, false: 1}[s.method.UsesAlpha] {
		stepped := with(usual, "alpha", tidy(geometric(ceiling, ceiling/coarseSpan, float64(a)/(coarseAlphas-1)), 2))
		for _, beta := range s.momenta(0, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9) {
			grid = append(grid, with(stepped, "beta", beta))
		}
		for _, k := range s.knobs {
			grid = append(grid, s.turned(with(stepped, "beta", 0), k, 0.15), s.turned(with(stepped, "beta", 0), k, 0.85))
		}
	}
	s.tried += len(grid)
	for limit := 600; len(found) == 0 && len(grid) > 0 && !s.stopped; limit *= 6 {
		outcomes := s.sweep(grid, 2, limit)
		found = ranking(grid, outcomes)
		var undecided []scenario.Algorithm
		for i, own := range outcomes {
			if limit < s.scenario.Stop.MaxIterations && !slices.ContainsFunc(own, func(o *Outcome) bool { return o.Status == seek.Diverged }) {
				undecided = append(undecided, grid[i])
			}
		}
		grid = undecided
	}
	return found
}

func (s *search) turned(a scenario.Algorithm, k knob, share float64) scenario.Algorithm {
	return k.turned(s.method, a, tidy(k.at(share), 3))
}

// turnKnobs moves each parameter in turn, and α with it, by ever smaller amounts. It returns all that it found, the quickest first.
func (s *search) turnKnobs(found []candidate) []candidate {
	for _, reach := range []float64{0.25, 0.1, 0.04} {
		for _, k := range s.knobs {
			best := found[0]
			var grid []scenario.Algorithm
			for step := -3.0; step <= 3; step++ {
				turned := s.turned(best.Algorithm, k, k.shareOf(best.Parameters[k.name].All)+step*reach)
				for factor := -2.0; factor <= 2; factor++ {
					grid = append(grid, with(turned, "alpha", tidy(best.Alpha.All*math.Exp(3*reach*factor), 2)))
				}
			}
			found = append(found, s.rank(distinct(grid), 2, int(1.2*best.iterations)+10)...)
			slices.SortStableFunc(found, quicker)
		}
	}
	return found
}

// around is a fine grid of α and β about the best so far, and the next best ones to fall back on.
func (s *search) around(found []candidate) (grid []scenario.Algorithm) {
	best := found[0].Algorithm
	for a := -fineSide / 2; a <= fineSide/2; a++ {
		for b := -fineSide / 2; b <= fineSide/2; b++ {
			beta := s.momenta(max(0, min(mostBeta, math.Round(100*best.Beta.All+4*float64(b))/100)))[0]
			grid = append(grid, with(with(best, "alpha", tidy(best.Alpha.All*math.Pow(1.18, float64(a)), 2)), "beta", beta))
		}
	}
	for _, c := range found[:min(len(found), 10)] {
		grid = append(grid, c.Algorithm)
	}
	return distinct(grid)
}

func distinct(grid []scenario.Algorithm) []scenario.Algorithm {
	order := func(p, q scenario.Algorithm) int {
		if by := cmp.Or(cmp.Compare(p.Alpha.All, q.Alpha.All), cmp.Compare(p.Beta.All, q.Beta.All)); by != 0 {
			return by
		}
		return cmp.Compare(fmt.Sprint(p.Parameters), fmt.Sprint(q.Parameters))
	}
	slices.SortFunc(grid, order)
	return slices.CompactFunc(grid, func(p, q scenario.Algorithm) bool { return order(p, q) == 0 })
}

// momenta is 0 alone for the methods without momentum.
func (s *search) momenta(betas ...float64) []float64 {
	if !s.method.UsesBeta {
		return []float64{0}
	}
	return betas
}

func (s *search) rank(grid []scenario.Algorithm, seeds, limit int) []candidate {
	s.tried += len(grid)
	return ranking(grid, s.sweep(grid, seeds, limit))
}

// sweep runs settings to the equilibrium itself. It returns nothing once the study is closed.
func (s *search) sweep(grid []scenario.Algorithm, seeds, limit int) [][]*Outcome {
	stop := seek.Stop{Rule: seek.OnDistance, Tolerance: s.scenario.Stop.Tolerance, MaxIterations: max(1, min(limit, s.scenario.Stop.MaxIterations))}
	batches := sweep(s.scenario, grid, s.seeds[:seeds], stop)
	if s.stopped = s.stopped || !s.await(batches); s.stopped {
		return nil
	}
	outcomes := swept(batches)
	s.endings.searched(outcomes)
	return outcomes
}

func quicker(a, b candidate) int { return cmp.Compare(a.iterations, b.iterations) }

// ranking lists the settings that converged on every seed, the quickest first.
func ranking(grid []scenario.Algorithm, outcomes [][]*Outcome) (ranked []candidate) {
	for i, own := range outcomes {
		if allArrived(own) {
			c := candidate{Algorithm: grid[i]}
			for _, o := range own {
				c.iterations += float64(o.Iterations) / float64(len(own))
			}
			ranked = append(ranked, c)
		}
	}
	slices.SortStableFunc(ranked, quicker)
	return ranked
}

func allArrived(outcomes []*Outcome) bool {
	return !slices.ContainsFunc(outcomes, func(o *Outcome) bool { return !o.arrived() })
}
