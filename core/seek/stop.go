package seek

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"dnehb/core/game"
)

// witness is where the stop rule last failed. It mostly fails there again, which settles
// the rule without the whole measure.
type witness struct {
	column int
	// high and low are the places in z of two guesses of that column that were far apart.
	high, low int
	// agent is the last one with a large residual.
	agent int
}

// judge sets the status after an iteration.
func (r *Run) judge() {
	stop, rule := &r.setup.Stop, r.setup.Stop.Rule
	if r.iteration <= r.lastChange {
		rule = Never
	}
	switch {
	case r.diverged():
		r.status = Diverged
	case rule == OnConsensus && r.agreeWithin(stop.Tolerance):
		r.status = Converged
		if !r.beside(r.phase.Equilibrium) && !r.adoptAnotherEquilibrium() {
			r.status = FalseConsensus
		}
	case rule == OnDistance && r.nearerThan(stop.Tolerance),
		rule == OnResidual && r.residualBelow(stop.Tolerance):
		r.status = Converged
	case r.iteration >= stop.MaxIterations:
		r.status = OutOfIterations
	}
}

func (r *Run) agreeWithin(tolerance float64) bool {
	return math.Abs(r.z[r.witness.high]-r.z[r.witness.low]) < tolerance && r.allColumnsWithin(tolerance)
}

func (r *Run) allColumnsWithin(tolerance float64) bool {
	w := &r.witness
	for range r.decisions {
		if w.high, w.low = r.extremes(w.column); r.z[w.high]-r.z[w.low] >= tolerance {
			return false
		}
		w.column = (w.column + 1) % r.decisions
	}
	return true
}

func (r *Run) nearerThan(tolerance float64) bool {
	w := &r.witness
	for range r.decisions {
		if math.Abs(r.z[r.own[w.column]]-r.phase.Equilibrium[w.column]) >= tolerance {
			return false
		}
		w.column = (w.column + 1) % r.decisions
	}
	return r.Distance() < tolerance
}

func (r *Run) residualBelow(tolerance float64) bool {
	w, x := &r.witness, r.Actions()
	for range r.agents {
		if r.agentResidual(w.agent, x) >= tolerance {
			return false
		}
		w.agent = (w.agent + 1) % r.agents
	}
	return true
}

// beside reports whether every action is near enough to a point for agreement there to be true.
func (r *Run) beside(point []float64) bool {
	return r.furthestFrom(point) <= FalseConsensusFactor*r.setup.Stop.Tolerance
}

// furthestFrom is ‖x − point‖∞.
func (r *Run) furthestFrom(point []float64) float64 {
	return floats.Distance(r.Actions(), point, math.Inf(1))
}

// adoptAnotherEquilibrium measures from the one that the run has reached, if a game with several has one there.
func (r *Run) adoptAnotherEquilibrium() bool {
	typed, ok := r.phase.Game.(*game.Formula)
	if !ok {
		return false
	}
	reached := typed.EquilibriumNear(r.setup.Box, r.Actions())
	if reached == nil || !r.beside(reached) {
		return false
	}
	r.phase.Equilibrium = reached
	r.note = "the game has several equilibria: the last errors are from the one that the run reached, and earlier ones from another"
	return true
}

func (r *Run) early() bool {
	if r.status != Converged || r.phase.Equilibrium == nil {
		return false
	}
	scale := 0.0
	for j, goal := range r.phase.Equilibrium {
		scale = max(scale, math.Abs(goal), math.Abs(r.setup.Start[r.own[j]/r.width][j]-goal))
	}
	return r.furthestFrom(r.phase.Equilibrium) > max(r.setup.Stop.Tolerance, 0.01*scale)
}
