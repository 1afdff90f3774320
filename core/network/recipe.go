package network

import (
	"slices"
	"sort"
	"sync"

	"dnehb/core/internal/random"
)

// Recipe describes a generated network.
type Recipe struct {
	Kind    Kind
	Weights Weights
	// ExtraEdgeProbability is the chance of each further edge, drawn anew at each k.
	ExtraEdgeProbability float64
	// Period is the number of iterations over which Intermittent deals its edges.
	Period int
	// Undirected makes every edge go both ways, the extra ones too.
	Undirected bool
	// Links is how many each agent makes, in SmallWorld and Preferential. Rewiring is the chance that SmallWorld moves one.
	Links    int
	Rewiring float64
	// Range bounds the radio ranges of Moving, and Speed is its agents' way in an iteration, both in sides of the square.
	Range [2]float64
	Speed float64
}

// Generate returns the sequence of a seed. Random weights repeat when the graphs do.
func (r Recipe) Generate(agents int, seed uint64) *Sequence {
	edges := random.NewKey(seed, random.Edges)
	shape := r.shape(agents, edges)
	if r.ExtraEdgeProbability > 0 && r.Kind != Complete {
		shape = withExtraEdges(shape, agents, r.ExtraEdgeProbability, random.NewKey(seed, random.ExtraEdges))
	}
	if r.Undirected {
		shape = bothWays(shape, agents)
	}
	weights := random.NewKey(seed, random.Weights)
	s := newSequence(agents, shape.period, func(k int, g *Graph) {
		shape.edges(k, g)
		g.weigh(r.Weights, weights.Stream(k))
	})
	if r.Kind == ShuffledCycle && r.ExtraEdgeProbability == 0 && r.Weights != Random && !r.Undirected {
		// A shuffle leaves every degree at 1, and so the weights as they were.
		whole := s.draw
		s.draw = func(k int, g *Graph) {
			if g.Weight == nil {
				whole(k, g)
			} else {
				edges.Stream(k).Cycle(g.From)
			}
		}
	}
	if r.Kind == Moving {
		s.swarm = r.swarm(agents, edges)
	}
	s.connectivity = sync.OnceValue(func() Connectivity {
		if window := r.guaranteedWindow(agents, edges); window > 0 {
			return Connectivity{Window: window}
		}
		return s.examine()
	})
	return s
}

// guaranteedWindow is 0 where the graphs must be examined. Extra edges may do better by chance.
func (r Recipe) guaranteedWindow(agents int, edges random.Key) int {
	switch {
	case r.ExtraEdgeProbability == 1:
		return 1
	case r.Kind == Gossip, r.Kind == Moving, r.Kind == SmallWorld && !r.shape(agents, edges).connected(agents):
		return 0
	case r.Kind == Intermittent && r.Undirected && r.ExtraEdgeProbability == 0: // a ring that goes both ways can spare an edge
		return 0
	case r.Kind == Intermittent:
		return r.Period
	}
	return 1
}

// connected reports whether the first graph is.
func (s shape) connected(agents int) bool {
	g, u := newGraph(agents), newUnion(agents)
	s.edges(0, g)
	u.add(g, 1)
	return u.connected()
}

// withExtraEdges draws the gap from each extra edge to the next, so that the cost follows
// the edges and not m². The gaps come from a table: logarithms differ between processors.
func withExtraEdges(base shape, m int, probability float64, key random.Key) shape {
	noneAmong := make([]float64, m) // noneAmong[g] = (1 − p)^(g+1)
	for g, chance := 0, 1.0; g < m; g++ {
		chance *= 1 - probability
		noneAmong[g] = chance
	}
	plain := newGraph(m)
	return shape{edges: func(k int, g *Graph) {
		base.edges(k, plain)
		stream := key.Stream(k)
		gap := func() int {
			draw := stream.Between(0, 1)
			return sort.Search(m, func(g int) bool { return noneAmong[g] <= draw })
		}
		g.fill(func(from []int32, i int) []int32 {
			rest := plain.senders(i)
			for j := gap(); j < m; j += 1 + gap() {
				before, present := slices.BinarySearch(rest, int32(j))
				from, rest = append(from, rest[:before]...), rest[before:]
				if !present && j != i {
					from = append(from, int32(j))
				}
			}
			return append(from, rest...)
		})
	}}
}
