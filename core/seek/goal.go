package seek

import (
	"math"
	"math/bits"
	"slices"

	"gonum.org/v1/gonum/floats"

	"dnehb/core/game"
)

// followedOnContinua is the most decisions for which a continuum's nearest point is found at every iteration.
const followedOnContinua = 12

// sighting is what the central solver found when it started from the actions of one iteration.
type sighting struct {
	made        bool
	iteration   int
	equilibrium []float64
	multipliers []float64
	objection   *game.Objection
}

// Examiner tests points of the game that holds now, at the present multipliers.
func (r *Run) Examiner() game.Examiner {
	return r.setup.Shared.Examine(r.phase.Game, r.setup.Box, slices.Clone(r.Multipliers()))
}

// examinerNow is Examiner for the run's own use, made once.
func (r *Run) examinerNow() game.Examiner {
	if r.examiner == nil {
		r.examiner = new(r.Examiner())
	}
	return r.examiner.At(r.Multipliers())
}

func (r *Run) chatters() bool {
	if !r.setup.Straddled || r.engine.Rule.Gradients == 0 || r.status == Converged && !r.Early() || r.status == Diverged {
		return false
	}
	return len(r.setup.Equilibria) == 1 && !r.setup.Continuum || r.examinerNow().At(r.EquilibriumMultipliers()).Straddles(r.Equilibrium())
}

func (r *Run) look() {
	r.sighting = sighting{made: true, iteration: r.iteration}
	var point []float64
	if point, r.sighting.objection = r.examinerNow().Near(r.Actions(), r.known()); point != nil {
		r.sighting.equilibrium, r.sighting.multipliers = point[:r.decisions:r.decisions], point[r.decisions:]
	}
}

func (r *Run) sighted() bool { return r.sighting.made && r.sighting.iteration == r.iteration }

func (r *Run) known() [][]float64 {
	if len(r.setup.Equilibria) > 1 || r.phase.Equilibrium == nil {
		return r.setup.Equilibria
	}
	return [][]float64{r.phase.Equilibrium}
}

// Equilibrium is the point that errors are measured from: of the known equilibria, the nearest to
// the actions. It is nil when none is known, and must not be changed.
func (r *Run) Equilibrium() []float64 {
	if r.setup.Unique {
		return r.phase.Equilibrium
	}
	if r.setup.Continuum && r.decisions <= followedOnContinua && !r.sighted() && r.status != Diverged {
		r.look()
	}
	nearest := r.nearestKnown()
	if found := r.sighting.equilibrium; r.sighted() && found != nil &&
		(nearest == nil || separation(r.Actions(), found) < separation(r.Actions(), nearest) && !r.alike(found, nearest)) {
		return found
	}
	return nearest
}

// EquilibriumMultipliers are those of the Equilibrium. They must not be changed.
func (r *Run) EquilibriumMultipliers() []float64 {
	goal := r.Equilibrium()
	if goal == nil || r.setup.Shared == nil || r.setup.Unique {
		return r.phase.Multipliers
	}
	if at := slices.IndexFunc(r.setup.Equilibria, func(x []float64) bool { return slices.Equal(x, goal) }); at >= 0 {
		return r.setup.Multipliers[at]
	}
	return r.sighting.multipliers
}

func (r *Run) nearestKnown() []float64 {
	nearest := r.phase.Equilibrium
	if len(r.setup.Equilibria) > 1 {
		x, least := r.Actions(), math.Inf(1)
		for _, point := range r.setup.Equilibria {
			if away := separation(x, point); away < least {
				nearest, least = point, away
			}
		}
	}
	return nearest
}

// alike takes an isolated equilibrium that was found twice for one.
func (r *Run) alike(a, b []float64) bool {
	return !r.setup.Continuum && separation(a, b) <= 1e-8*floats.Norm(b, 2)
}

// Equilibria lists all that are known: the central solver's, and then any other that the run has reached.
func (r *Run) Equilibria() [][]float64 {
	all, goal := r.known(), r.Equilibrium()
	if goal != nil && !slices.ContainsFunc(all, func(point []float64) bool { return slices.Equal(point, goal) }) {
		return append(slices.Clip(all), goal)
	}
	return all
}

// atUnknownEquilibrium asks the central solver whether the actions are within the tolerance of an equilibrium that
// is not on the list. It asks only when they have slowed down, and at iterations that lie ever further apart.
func (r *Run) atUnknownEquilibrium(tolerance float64) bool {
	looksInADoubling := 4 // as a power of 2
	if r.decisions > 4*followedOnContinua {
		looksInADoubling = 1
	}
	holding := r.setup.Straddled && r.tally.heldTo == r.iteration-1
	if r.iteration%(1<<max(0, bits.Len(uint(r.iteration))-1-looksInADoubling)) != 0 && !holding {
		return false
	}
	for _, place := range r.own[:r.decisions] {
		if math.Abs(r.z()[place]-r.previous()[place]) >= tolerance {
			return false
		}
	}
	if r.look(); r.Distance() < tolerance {
		return true
	}
	r.sighting = sighting{} // or the state would depend on whether a seek passed this way
	return false
}

// Off is the actions' largest error as a share of the equilibrium's largest entry or, where that is 0, of the
// largest error at the start. It is NaN when no equilibrium is known.
func (r *Run) Off() float64 {
	goal := r.Equilibrium()
	if goal == nil {
		return math.NaN()
	}
	return r.offFrom(goal)
}

func (r *Run) offFrom(goal []float64) float64 {
	size := largest(goal)
	if size == 0 {
		size = largest(r.setup.firstActions())
	}
	if away := r.furthestFrom(goal); away != 0 {
		return orInfinite(away / size)
	}
	return 0
}

// furthestFrom is ‖x − point‖∞.
func (r *Run) furthestFrom(point []float64) float64 {
	return largest(floats.SubTo(r.gradients, r.Actions(), point))
}

// Early is that of State.
func (r *Run) Early() bool {
	return r.status == Converged && r.setup.Stop.Rule != OnDistance && r.Off() > EarlyShare
}

// objection is to the point that the run has stopped at, if that is nearer than any equilibrium.
func (r *Run) objection() *game.Objection {
	o, goal := r.sighting.objection, r.Equilibrium()
	if r.status == Running || !r.sighted() || o == nil || goal != nil && separation(r.Actions(), goal) <= 10*separation(r.Actions(), o.Point) {
		return nil
	}
	return o
}
