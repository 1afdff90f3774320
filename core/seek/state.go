package seek

import (
	"slices"

	"dnehb/core/game"
)

// State is a copy of where a run stands.
type State struct {
	Iteration            int
	Status               Status
	Actions, Equilibrium []float64
	Measures
	// Failure is that of Run.Failure.
	Failure error
	// Note is that of the Setup, or says that the run has found another equilibrium.
	Note string
	// Early says that the run has Converged only because its tolerance is loose: Off is above EarlyShare.
	// A run that stops on the distance is as near as it was asked to be, and never early.
	Early bool
	// NumbersSent, Gradients and Responses are those of the Run.
	NumbersSent, Gradients, Responses float64
	// Equilibria are all that are known. Equilibrium is the nearest of them.
	Equilibria [][]float64
	// Continuum is that of the Setup.
	Continuum bool
	// Chatters says that the Equilibrium lies on a kink, about which the method's gradient steps can only chatter unless they shrink.
	Chatters bool
	// Off is the largest error of an action, as a share of the equilibrium's largest entry or, where
	// that is 0, of the largest action at the start. It is NaN when no equilibrium is known.
	Off float64
	// Floor is that of the Run, or 0: it is above 0 only where noise or rounding keeps the run from coming nearer.
	Floor float64
	// Multipliers are the keepers', and Slacks what is left of each shared constraint. All three are nil without any.
	Multipliers, EquilibriumMultipliers, Slacks []float64
	// Objection, if not nil, says why the point that the run has stopped at is no equilibrium.
	Objection *game.Objection
}

// State returns where the run stands.
func (r *Run) State() State {
	s := State{
		Iteration: r.iteration, Status: r.status, Measures: r.Measures(), Failure: r.failure, Note: r.setup.Note, Early: r.Early(),
		Actions: slices.Clone(r.Actions()), Equilibrium: slices.Clone(r.Equilibrium()),
		NumbersSent: r.NumbersSent(), Gradients: r.Gradients(), Responses: r.Responses(),
		Equilibria: [][]float64{}, Continuum: r.setup.Continuum, Chatters: r.chatters(), Off: r.Off(), Objection: r.objection(),
	}
	if floor := r.Floor(); floor > 0 {
		s.Floor = floor
	}
	if r.setup.Shared != nil {
		s.Multipliers, s.EquilibriumMultipliers = slices.Clone(r.Multipliers()), slices.Clone(r.EquilibriumMultipliers())
		s.Slacks = r.setup.Shared.Slacks(s.Actions)
	}
	for _, point := range r.Equilibria() {
		s.Equilibria = append(s.Equilibria, slices.Clone(point))
	}
	if len(s.Equilibria) > len(r.known()) && !s.Continuum {
		s.Note = "the run has reached an equilibrium that the central solver had not found, and its last errors are measured from that"
	}
	return s
}

func (r *Run) chatters() bool {
	if !r.setup.Straddled || r.engine.Rule.Gradients == 0 || r.status == Converged && !r.Early() || r.status == Diverged {
		return false
	}
	return len(r.setup.Equilibria) == 1 && !r.setup.Continuum || r.examinerNow().At(r.EquilibriumMultipliers()).Straddles(r.Equilibrium())
}

// NumbersSent counts the numbers that have passed between agents: each exchange's value, along each edge.
func (r *Run) NumbersSent() float64 {
	return float64(r.tally.messages) * float64(r.engine.Rule.NumbersSent(r.agents, r.columns))
}

// Gradients counts those that all agents together have computed in the iterations so far.
func (r *Run) Gradients() float64 {
	return r.wakefulSteps() * float64(r.engine.Rule.Gradients)
}

// Responses is Gradients for the damped best responses of prox.
func (r *Run) Responses() float64 {
	return r.wakefulSteps() * float64(r.engine.Rule.Responses)
}

func (r *Run) wakefulSteps() float64 {
	return float64(r.iteration)*float64(r.agents) - float64(r.tally.naps)
}
