package seek

import (
	"slices"

	"dnehb/core/network"
)

// keptPerronEntries bounds the vectors kept for a periodic network.
const keptPerronEntries = 1 << 20

// perronSteps gives the Perron method its step sizes.
type perronSteps struct {
	solver network.PerronSolver
	// kept has a place for each graph of a short period, and is otherwise empty.
	kept [][]float64
}

func newPerronSteps(s *network.Sequence) *perronSteps {
	if s.Period()*s.Agents() > keptPerronEntries {
		return &perronSteps{}
	}
	return &perronSteps{kept: make([][]float64, s.Period())}
}

// scale writes α_i / u_i, for the Perron vector u of G_k.
func (p *perronSteps) scale(k int, g *network.Graph, alpha, steps []float64) {
	for i, share := range p.vector(k, g) {
		steps[i] = alpha[i] / share
	}
}

func (p *perronSteps) vector(k int, g *network.Graph) []float64 {
	if len(p.kept) == 0 {
		return p.solver.Solve(g)
	}
	k %= len(p.kept)
	if p.kept[k] == nil {
		p.kept[k] = slices.Clone(p.solver.Solve(g))
	}
	return p.kept[k]
}
