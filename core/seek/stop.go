package seek

import (
	"errors"
	"math"

	"dnehb/core/game"
	"dnehb/core/internal/language/emit"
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

// watch is the witness, for a compiled rule to look at between iterations: the stop rule cannot fire until it is met.
func (r *Run) watch() (watch emit.Watch, watchable bool) {
	w, stop := &r.witness, r.setup.Stop
	switch {
	case r.fires == nil:
		return watch, true
	case stop.Rule == OnConsensus:
		return emit.Watch{First: w.high, Second: w.low, Tolerance: stop.Tolerance}, true
	case stop.Rule == OnDistance && r.setup.Unique:
		return emit.Watch{First: r.own[w.column], Second: w.column, Goal: r.phase.Equilibrium, Tolerance: stop.Tolerance}, true
	}
	return watch, false
}

// heldOnKinks is the iterations in a row for which the stop rule must hold, where a run may chatter through an equilibrium.
const heldOnKinks = 20

// hasHeld is asked when the stop rule holds.
func (r *Run) hasHeld() bool {
	t := &r.tally
	if t.heldTo != r.iteration-1 {
		t.heldFrom = r.iteration
	}
	t.heldTo = r.iteration
	return !r.setup.Straddled || t.heldTo-t.heldFrom >= heldOnKinks
}

// conclude sets the status of a run whose stop rule has fired.
func (r *Run) conclude() {
	if r.failure = r.undefined(); r.failure != nil {
		r.setStatus(Diverged)
		return
	}
	if r.setStatus(Converged); !r.setup.Unique && !r.sighted() {
		r.look()
	}
	goal, stop := r.Equilibrium(), r.setup.Stop
	if goal == nil || stop.Rule == OnConsensus && r.furthestFrom(goal) > FalseConsensusFactor*stop.Tolerance ||
		stop.Rule != OnDistance && r.objection() != nil {
		r.setStatus(FalseConsensus)
	}
}

// undefined says why the game has no value at the actions, where it has none.
func (r *Run) undefined() error {
	if err := game.Map(r.phase.Game, r.Actions(), r.gradients); err != nil {
		return err
	}
	for c := range r.setup.Shared.Count() {
		if _, _, err := r.setup.Shared.At(c, r.Actions()); err != nil {
			return err
		}
	}
	if math.IsInf(largest(r.gradients), 1) {
		return errors.New("a gradient is too large to compute")
	}
	return nil
}

func (r *Run) agreeWithin(tolerance float64) bool {
	z := r.z()
	return math.Abs(z[r.witness.high]-z[r.witness.low]) < tolerance && r.allColumnsWithin(tolerance)
}

func (r *Run) allColumnsWithin(tolerance float64) bool {
	w, z := &r.witness, r.z()
	for range r.columns {
		if w.high, w.low = r.extremes(w.column); z[w.high]-z[w.low] >= tolerance {
			return false
		}
		w.column = (w.column + 1) % r.columns
	}
	return true
}

func (r *Run) nearerThan(tolerance float64) bool {
	return r.within(tolerance, r.nearestKnown()) || !r.setup.Unique && r.atUnknownEquilibrium(tolerance)
}

func (r *Run) within(tolerance float64, goal []float64) bool {
	w := &r.witness
	for range r.decisions {
		if math.Abs(r.z()[r.own[w.column]]-goal[w.column]) >= tolerance {
			return false
		}
		w.column = (w.column + 1) % r.decisions
	}
	return separation(r.Actions(), goal) < tolerance
}

func (r *Run) residualBelow(tolerance float64) bool {
	if r.setup.Straddled {
		return r.Residual() < tolerance
	}
	w, x := &r.witness, r.point()
	for range r.agents {
		if r.agentResidual(w.agent, x) >= tolerance {
			return false
		}
		w.agent = (w.agent + 1) % r.agents
	}
	return r.multiplierResidual(x) < tolerance
}
