package network

import "math"

// PerronSolver finds left Perron vectors, reusing its memory. The zero value is ready.
type PerronSolver struct {
	u, inflow, leaving, dense []float64
}

// Solve returns the u with uᵀW = uᵀ and Σu = 1 of a strongly connected graph.
// It depends on W alone, and holds until the next call.
func (p *PerronSolver) Solve(g *Graph) []float64 {
	m := g.Agents()
	if len(p.u) != m {
		*p = PerronSolver{u: make([]float64, m), inflow: make([]float64, m), leaving: make([]float64, m)}
	}
	// Iterating ends at once when W is doubly stochastic, and soon when it mixes well.
	// It is given a part of the work that elimination would take.
	if !p.iterate(g, min(1000, 1+m*m*m/(20*(m+len(g.From))))) {
		p.eliminate(g)
	}
	sum := 0.0
	for _, share := range p.u {
		sum += share
	}
	for i := range p.u {
		p.u[i] /= sum
	}
	return p.u
}

// iterate balances each node's flow in against its flow out, and reports whether it got there.
// Self-weights stay out of it: a heavy one would hide an imbalance.
func (p *PerronSolver) iterate(g *Graph, rounds int) bool {
	for i := range p.u {
		_, weights := g.Heard(i)
		p.u[i], p.leaving[i] = 1, 0
		for _, weight := range weights {
			p.leaving[i] += weight
		}
	}
	for range rounds {
		clear(p.inflow)
		g.spreadOverEdges(p.u, p.inflow)
		balanced := true
		for i, share := range p.u {
			target := p.inflow[i] / p.leaving[i]
			balanced = balanced && math.Abs(target-share) <= 1e-13*share
		}
		if balanced {
			return true
		}
		for i, share := range p.u {
			p.u[i] = (share + p.inflow[i]/p.leaving[i]) / 2
		}
	}
	return false
}

// eliminate is the algorithm of Grassmann, Taksar and Heyman (1985). It never subtracts,
// so tiny entries of u, which become huge steps, keep their digits.
func (p *PerronSolver) eliminate(g *Graph) {
	m := g.Agents()
	if p.dense == nil {
		p.dense = make([]float64, m*m)
	}
	w := p.dense
	clear(w)
	for i := range m {
		senders, weights := g.Heard(i)
		for e, j := range senders {
			w[i*m+int(j)] = weights[e]
		}
	}
	for last := m - 1; last > 0; last-- {
		removed := w[last*m : last*m+last]
		leaving := 0.0
		for _, weight := range removed {
			leaving += weight
		}
		for i := range last {
			if w[i*m+last] == 0 {
				continue
			}
			w[i*m+last] /= leaving
			share, row := w[i*m+last], w[i*m:i*m+last]
			for j, weight := range removed {
				row[j] += float64(share * weight)
			}
		}
	}
	p.u[0] = 1
	for j := 1; j < m; j++ {
		p.u[j] = 0
		for i := range j {
			p.u[j] += float64(p.u[i] * w[i*m+j])
		}
	}
}
