package seek

import (
	"errors"
	"math"
	"math/bits"

	"dnehb/core/game"
)

// stopRule says when a run has arrived, and how.
type stopRule struct {
	*gauge
	// holds reports whether the rule's measure is below a tolerance; nil if there is no rule.
	holds   func(tolerance float64) bool
	held    streak
	witness witness
}

// streak is the last iterations in a row at which the rule held.
type streak struct{ from, to int }

// witness is where the stop rule last failed. It mostly fails there again, which settles
// the rule without the whole measure.
type witness struct {
	column int
	// high and low are the places in z of two guesses of that column that were far apart.
	high, low int
	// agent is the last one with a large residual.
	agent int
}

func newStopRule(g *gauge) *stopRule {
	s := &stopRule{gauge: g}
	switch g.setup.Stop.Rule {
	case OnConsensus:
		s.holds = s.agreeWithin
	case OnDistance:
		s.holds = s.nearerThan
	case OnResidual:
		s.holds = s.residualBelow
	}
	return s
}

// heldOnKinks is the iterations in a row for which the stop rule must hold, where a run may chatter through an equilibrium.
const heldOnKinks = 20

// fires is asked after every iteration.
func (s *stopRule) fires() bool {
	k := s.clock.iteration
	if s.holds == nil || k <= s.clock.lastChange || !s.holds(s.setup.Stop.Tolerance) {
		return false
	}
	if s.held.to != k-1 {
		s.held.from = k
	}
	s.held.to = k
	return !s.setup.Straddled || k-s.held.from >= heldOnKinks
}

// conclude sets the status of a run whose stop rule has fired.
func (s *stopRule) conclude() {
	if err := s.undefined(); err != nil {
		s.clock.set(Diverged, err)
		return
	}
	if s.clock.set(Converged, nil); !s.setup.Unique && !s.sighted() {
		s.look()
	}
	goal, stop := s.Equilibrium(), s.setup.Stop
	if goal == nil || stop.Rule == OnConsensus && s.furthestFrom(goal) > FalseConsensusFactor*stop.Tolerance ||
		stop.Rule != OnDistance && s.objection() != nil {
		s.clock.set(FalseConsensus, nil)
	}
}

// undefined says why the game has no value at the actions, where it has none.
func (s *stopRule) undefined() error {
	if err := game.Map(s.clock.phase.Game, s.Actions(), s.gradients); err != nil {
		return err
	}
	for c := range s.setup.Shared.Count() {
		if _, _, err := s.setup.Shared.At(c, s.Actions()); err != nil {
			return err
		}
	}
	if math.IsInf(largest(s.gradients), 1) {
		return errors.New("a gradient is too large to compute")
	}
	return nil
}

func (s *stopRule) agreeWithin(tolerance float64) bool {
	z := s.z()
	return math.Abs(z[s.witness.high]-z[s.witness.low]) < tolerance && s.allColumnsWithin(tolerance)
}

func (s *stopRule) allColumnsWithin(tolerance float64) bool {
	w, z := &s.witness, s.z()
	for range s.columns {
		if w.high, w.low = s.extremes(w.column); z[w.high]-z[w.low] >= tolerance {
			return false
		}
		w.column = (w.column + 1) % s.columns
	}
	return true
}

func (s *stopRule) nearerThan(tolerance float64) bool {
	return s.within(tolerance, s.nearestKnown()) || !s.setup.Unique && s.atUnknownEquilibrium(tolerance)
}

func (s *stopRule) within(tolerance float64, goal []float64) bool {
	w := &s.witness
	for range s.decisions {
		if math.Abs(s.z()[s.own[w.column]]-goal[w.column]) >= tolerance {
			return false
		}
		w.column = (w.column + 1) % s.decisions
	}
	return separation(s.Actions(), goal) < tolerance
}

// atUnknownEquilibrium asks the central solver whether the actions are within the tolerance of an equilibrium that
// is not on the list. It asks only when they have slowed down, and at iterations that lie ever further apart.
func (s *stopRule) atUnknownEquilibrium(tolerance float64) bool {
	looksInADoubling := 4 // as a power of 2
	if s.decisions > 4*followedOnContinua {
		looksInADoubling = 1
	}
	holding := s.setup.Straddled && s.held.to == s.clock.iteration-1
	if s.clock.iteration%(1<<max(0, bits.Len(uint(s.clock.iteration))-1-looksInADoubling)) != 0 && !holding {
		return false
	}
	for _, place := range s.own[:s.decisions] {
		if math.Abs(s.z()[place]-s.previous()[place]) >= tolerance {
			return false
		}
	}
	if s.look(); s.Distance() < tolerance {
		return true
	}
	s.sighting = sighting{} // or the state would depend on whether a seek passed this way
	return false
}

func (s *stopRule) residualBelow(tolerance float64) bool {
	if s.setup.Straddled {
		return s.Residual() < tolerance
	}
	w, x := &s.witness, s.point()
	for range s.agents {
		if s.agentResidual(w.agent, x) >= tolerance {
			return false
		}
		w.agent = (w.agent + 1) % s.agents
	}
	return s.multiplierResidual(x) < tolerance
}
