package seek

import (
	"math"
	"sort"

	"dnehb/core/game"
	"dnehb/core/network"
)

// Phase is what holds from an iteration on, until the next phase begins.
type Phase struct {
	From        int
	Game        game.Game
	Equilibrium []float64
	// Alpha and Beta, when not nil, stand in for the setup's.
	Alpha, Beta []float64
	Outage      network.Outage
}

// PhaseAt returns what holds for step k, with Alpha and Beta filled in, and when that next changes.
func (s Setup) PhaseAt(k int) (phase Phase, until int) {
	phase, until = Phase{Game: s.Game, Equilibrium: s.Equilibrium}, math.MaxInt
	next := sort.Search(len(s.Phases), func(p int) bool { return s.Phases[p].From > k })
	if next > 0 {
		phase = s.Phases[next-1]
	}
	if next < len(s.Phases) {
		until = s.Phases[next].From
	}
	if phase.Alpha == nil {
		phase.Alpha = s.Alpha
	}
	if phase.Beta == nil {
		phase.Beta = s.Beta
	}
	return phase, until
}

// Phase is what holds for the next step.
func (r *Run) Phase() Phase { return r.phase }

// enterPhase sets the operands for the run's iteration.
func (r *Run) enterPhase() {
	r.phase, r.phaseEnd = r.setup.PhaseAt(r.iteration)
	o := &r.operands
	copy(o.alpha, r.phase.Alpha)
	if r.setup.Method == HeavyBall {
		copy(o.beta, r.phase.Beta)
	}
	if affine := game.AffineOf(r.phase.Game); affine != nil {
		o.start, o.column, o.value, o.constant = affine.Start, affine.Column, affine.Value, affine.B
	}
	r.ceiling.calibrate(o, r.setup.Box)
}

// Graph is the graph of the next step. It holds until the network is next used.
func (r *Run) Graph() *network.Graph {
	graph := r.setup.Network.At(r.iteration)
	if !r.phase.Outage.Any() {
		return graph
	}
	r.phase.Outage.Apply(graph, &r.damaged)
	return &r.damaged
}
