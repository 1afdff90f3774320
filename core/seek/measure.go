package seek

import (
	"math"
	"slices"

	"dnehb/core/game"
)

// Measures are the errors of a run at one iteration. One that overflowed is +Inf.
type Measures struct {
	// ConsensusError is the widest disagreement: max over j of (max_i z_ij − min_i z_ij).
	ConsensusError float64
	// Distance is ‖x − x*‖₂, and NaN when there is no equilibrium to measure from.
	Distance float64
	// Residual is ‖x − clip(x − F(x))‖∞. On a kink, F is the best blend of its two sides'.
	Residual float64
	// StateDifference is ‖z^k − z^(k−1)‖, Frobenius.
	StateDifference float64
}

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

// Measures computes all four measures.
func (r *Run) Measures() Measures {
	return Measures{r.ConsensusError(), r.Distance(), r.Residual(), r.StateDifference()}
}

// ConsensusError is that of Measures.
func (r *Run) ConsensusError() (widest float64) {
	if r.status == Diverged && math.IsInf(r.largestGuess(), 1) {
		return math.Inf(1)
	}
	for column := range r.columns {
		high, low := r.extremes(column)
		widest = max(widest, r.z()[high]-r.z()[low])
	}
	return widest
}

// extremes returns the places in z of a column's highest and lowest guess.
func (r *Run) extremes(column int) (high, low int) {
	z, width := r.z(), r.width
	high, low = column, column
	highest, lowest := z[column], z[column]
	for place := column + width; place < len(z); place += width {
		if guess := z[place]; guess > highest {
			high, highest = place, guess
		} else if guess < lowest {
			low, lowest = place, guess
		}
	}
	return high, low
}

// Distance is that of Measures.
func (r *Run) Distance() float64 {
	goal := r.Equilibrium()
	if goal == nil {
		return math.NaN()
	}
	return separation(r.Actions(), goal)
}

// GuessError is ‖z_i − x*‖₂: how wrong an agent is about everyone.
// Without an equilibrium, it measures from the agents' actions.
func (r *Run) GuessError(agent int) float64 { return separation(r.Guess(agent), r.truth()) }

// Disagreements has each agent's distance from the mean of all agents' guesses.
func (r *Run) Disagreements() []float64 {
	mean, distances := r.meanGuess(), make([]float64, r.agents)
	for i := range distances {
		distances[i] = separation(r.Guess(i), mean)
	}
	return distances
}

func (r *Run) meanGuess() []float64 {
	mean := make([]float64, r.decisions)
	for i := range r.agents {
		for j, guess := range r.Guess(i) {
			mean[j] += guess / float64(r.agents)
		}
	}
	return mean
}

func (r *Run) truth() []float64 {
	if goal := r.Equilibrium(); goal != nil {
		return goal
	}
	return r.Actions()
}

// StateDifference is that of Measures.
func (r *Run) StateDifference() float64 {
	z, previous, sum := r.z(), r.previous(), 0.0
	for row := 0; row < len(z); row += r.width {
		sum = addSquaredGaps(sum, z[row:][:r.columns], previous[row:])
	}
	return orInfinite(math.Sqrt(sum))
}

// Residual is that of Measures.
func (r *Run) Residual() (worst float64) {
	x := r.point()
	for i := range r.agents {
		worst = max(worst, r.agentResidual(i, x))
	}
	if r.setup.Straddled && !math.IsInf(worst, 1) {
		if blended := r.examinerNow().Gradients(r.Actions()); blended != nil {
			least := 0.0
			for j, f := range blended[:r.decisions] {
				least = max(least, r.setup.Box.Residual(j, x[j], f))
			}
			worst = min(worst, orInfinite(least))
		}
	}
	return max(worst, r.multiplierResidual(x))
}

func (r *Run) multiplierResidual(point []float64) (worst float64) {
	for c := range r.setup.Shared.Count() {
		g, _, _ := r.setup.Shared.At(c, point)
		if price := point[r.decisions+c]; !r.setup.Shared.Constraints[c].Equality && price+g < 0 {
			g = price
		}
		worst = max(worst, orInfinite(math.Abs(g)))
	}
	return worst
}

func (r *Run) agentResidual(agent int, x []float64) (worst float64) {
	offsets, shared := r.phase.Game.Offsets(), r.setup.Shared
	first, end := offsets[agent], offsets[agent+1]
	if own := r.gradients[first:end]; r.phase.Game.Gradient(agent, x[:r.decisions], own) != nil || shared != nil && shared.Charge(agent, x, own) != nil {
		return math.Inf(1)
	}
	for j := first; j < end; j++ {
		worst = max(worst, r.setup.Box.Residual(j, x[j], r.gradients[j]))
	}
	return orInfinite(worst)
}

func separation(a, b []float64) float64 { return orInfinite(math.Sqrt(addSquaredGaps(0, a, b))) }

func addSquaredGaps(sum float64, a, b []float64) float64 {
	for j, value := range a {
		gap := value - b[j]
		sum += float64(gap * gap)
	}
	return sum
}

func orInfinite(value float64) float64 {
	if math.IsNaN(value) {
		return math.Inf(1)
	}
	return value
}
