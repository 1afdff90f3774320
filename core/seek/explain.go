package seek

import (
	"math"
	"slices"
)

// Update is an agent's next step, term by term. Each has an entry for every decision,
// and Next = clip(Mixed + Momentum − GradientStep).
type Update struct {
	Mixed, Momentum []float64
	// GradientStep is 0 outside the agent's own block, and NaN where the gradient has no value.
	GradientStep []float64
	Next         []float64
}

// Explain works out an agent's next step without taking it. Next has the bits that the step will give.
func (r *Run) Explain(agent int) Update {
	graph, n := r.Graph(), r.decisions
	u := Update{make([]float64, n), make([]float64, n), make([]float64, n), make([]float64, n)}
	senders, weights := graph.Heard(agent)
	for j, mine := range r.Guess(agent) {
		u.Mixed[j] = graph.Self[agent] * mine
		for e, sender := range senders {
			u.Mixed[j] += float64(weights[e] * r.Guess(int(sender))[j])
		}
		u.Momentum[j] = r.operands.beta[agent] * (mine - r.previous[agent*r.width+j])
		u.Next[j] = u.Mixed[j] + u.Momentum[j]
	}

	steps := slices.Clone(r.phase.Alpha)
	if r.perron != nil {
		r.perron.scale(r.iteration, graph, r.phase.Alpha, steps)
	}
	first, end := int(r.operands.blocks[agent]), int(r.operands.blocks[agent+1])
	failure := r.phase.Game.Gradient(agent, u.Mixed, u.GradientStep[first:end])
	for j := first; j < end; j++ {
		if u.GradientStep[j] *= steps[agent]; failure != nil {
			u.GradientStep[j] = math.NaN()
		}
		u.Next[j] = r.setup.Box.Clip(j, u.Next[j]-u.GradientStep[j])
	}
	return u
}

// GuessMap is |z_ij − x*_j| for all guesses, shrunk to at most the given size by taking the
// largest of each block. Without an equilibrium, it measures from the agents' actions.
func (r *Run) GuessMap(mostRows, mostColumns int) [][]float64 {
	truth, cells := r.truth(), make([][]float64, min(mostRows, r.agents))
	for row := range cells {
		cells[row] = make([]float64, min(mostColumns, r.decisions))
	}
	for i := range r.agents {
		row := cells[i*len(cells)/r.agents]
		for j, guess := range r.Guess(i) {
			cell := &row[j*len(row)/r.decisions]
			*cell = max(*cell, orInfinite(math.Abs(guess-truth[j])))
		}
	}
	return cells
}
