package network

import (
	"cmp"
	"slices"
	"sync"

	"dnehb/core/internal/random"
)

// FromEdges returns the sequence that repeats the given digraphs, weighted by the rule.
// Self-loops, which every node has anyway, and repeated edges change nothing.
func FromEdges(agents int, graphs [][]Edge, rule Weights, seed uint64) *Sequence {
	sorted := make([][]Edge, len(graphs))
	for k, edges := range graphs {
		edges = slices.DeleteFunc(slices.Clone(edges), func(e Edge) bool { return e.From == e.To })
		slices.SortFunc(edges, func(a, b Edge) int { return cmp.Or(a.To-b.To, a.From-b.From) })
		sorted[k] = slices.Compact(edges)
	}
	weights := random.NewKey(seed, random.Weights)
	return explicit(agents, len(graphs), func(k int, g *Graph) {
		rest := sorted[k]
		g.fill(func(from []int32, i int) []int32 {
			for ; len(rest) > 0 && rest[0].To == i; rest = rest[1:] {
				from = append(from, int32(rest[0].From))
			}
			return from
		})
		g.weigh(rule, weights.Stream(k))
	})
}

// FromMatrices returns the sequence that repeats the given row-stochastic matrices,
// whose diagonals must be positive.
func FromMatrices(matrices [][][]float64) *Sequence {
	return explicit(len(matrices[0]), len(matrices), func(k int, g *Graph) {
		g.Weight = g.Weight[:0]
		g.fill(func(from []int32, i int) []int32 {
			g.Self[i] = matrices[k][i][i]
			for j, weight := range matrices[k][i] {
				if weight > 0 && j != i {
					from, g.Weight = append(from, int32(j)), append(g.Weight, weight)
				}
			}
			return from
		})
	})
}

func explicit(agents, period int, draw func(int, *Graph)) *Sequence {
	s := newSequence(agents, period, draw)
	s.connectivity = sync.OnceValue(s.examine)
	return s
}
