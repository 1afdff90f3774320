package network_test

import (
	"reflect"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
	"pgregory.net/rapid"

	"dnehb/core/internal/testkit"
	"dnehb/core/network"
)

func drawRecipe(t *rapid.T) network.Recipe {
	n := testkit.Network(t)
	return network.Recipe{Kind: n.Kind, Weights: n.Weights, ExtraEdgeProbability: n.ExtraEdgeProbability, Period: n.Period}
}

func unionConnected(s *network.Sequence, first, count int) bool {
	union := simple.NewDirectedGraph()
	for i := range s.Agents() {
		union.AddNode(simple.Node(i))
	}
	for k := first; k < first+count; k++ {
		for i := range s.Agents() {
			senders, _ := s.At(k).Heard(i)
			for _, j := range senders {
				union.SetEdge(union.NewEdge(simple.Node(j), simple.Node(i))) // panics on a self-loop
			}
		}
	}
	return len(topo.TarjanSCC(union)) == 1
}

func TestGeneratedGraphsAreStochasticConnectedAndReplayable(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		recipe, m, seed := drawRecipe(t), rapid.IntRange(2, 40).Draw(t, "agents"), rapid.Uint64().Draw(t, "seed")
		s := recipe.Generate(m, seed)
		for k := range 8 {
			if !unionConnected(s, k, s.Connectivity().Window) {
				t.Fatalf("not connected from %d", k)
			}
			w := s.At(k).Matrix()
			for i, row := range w {
				senders, weights := s.At(k).Heard(i)
				if !slices.IsSorted(senders) || row[i] <= 0 || slices.Contains(weights, 0) {
					t.Fatalf("row %d hears %v with %v", i, senders, weights)
				}
				testkit.Near(t, "row sum", []float64{floats.Sum(row)}, []float64{1}, 1e-14)
			}
			if !reflect.DeepEqual(w, recipe.Generate(m, seed).At(k).Matrix()) {
				t.Fatalf("graph %d depends on those before it", k)
			}
		}
	})
}

func TestWeightRules(t *testing.T) {
	graphs := [][]network.Edge{{{From: 2, To: 0}, {From: 1, To: 0}, {From: 1, To: 0}, {From: 0, To: 1}, {From: 2, To: 2}}}
	for rule, want := range map[network.Weights][][]float64{
		network.Uniform: {{1. / 3, 1. / 3, 1. / 3}, {0.5, 0.5, 0}, {0, 0, 1}},
		network.Lazy:    {{0.5, 0.25, 0.25}, {0.25, 0.75, 0}, {0, 0, 1}},
	} {
		if got := network.FromEdges(3, graphs, rule, 1).At(0).Matrix(); !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %v", rule, got)
		}
	}
}

func TestEveryEdgeComesWithItsProbability(t *testing.T) {
	const m, draws, extra = 6, 40000, 0.2
	s := network.Recipe{Kind: network.ShuffledCycle, Weights: network.Uniform, ExtraEdgeProbability: extra}.Generate(m, 1)
	share, want := make([]float64, m*m), slices.Repeat([]float64{1 - (1-extra)*(1-1./(m-1))}, m*m)
	for k := range draws {
		for i := range m {
			want[i*m+i] = 0
			senders, _ := s.At(k).Heard(i)
			for _, j := range senders {
				share[i*m+int(j)] += 1. / draws
			}
		}
	}
	testkit.Near(t, "share", share, want, 0.01) // four standard deviations
}

func TestConnectivityWindowIsTheLeast(t *testing.T) {
	seen := map[int]bool{}
	testkit.Check(t, func(t *rapid.T) {
		m := rapid.IntRange(2, 4).Draw(t, "agents")
		edge := rapid.Custom(func(t *rapid.T) network.Edge {
			return network.Edge{From: rapid.IntRange(0, m-1).Draw(t, "from"), To: rapid.IntRange(0, m-1).Draw(t, "to")}
		})
		graphs := rapid.SliceOfN(rapid.SliceOfN(edge, 1, 9), 1, 6).Draw(t, "graphs")
		s, want := network.FromEdges(m, graphs, network.Uniform, 1), 0
		for window := len(graphs); window > 0; window-- {
			always := true
			for first := range graphs {
				always = always && unionConnected(s, first, window)
			}
			if always {
				want = window
			}
		}
		if got := s.Connectivity(); got.Window != want || (want == 0) != (len(got.CutOff) > 0) {
			t.Fatalf("got %+v, want a window of %d", got, want)
		}
		seen[min(want, 3)] = true
	})
	if len(seen) != 4 {
		t.Fatalf("the cases reached only the windows %v", seen)
	}
}

func TestCutOffAgentsAreThoseOutsideTheLargestGroup(t *testing.T) {
	s := network.FromEdges(4, [][]network.Edge{{{From: 1, To: 2}, {From: 1, To: 0}}, {{From: 2, To: 1}}}, network.Uniform, 1)
	if got := s.Connectivity().CutOff; !slices.Equal(got, []int{0, 3}) {
		t.Fatalf("got %v", got)
	}
}

func TestPerronVectorIsStationary(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		recipe, m := drawRecipe(t), rapid.SampledFrom([]int{2, 5, 20, 150}).Draw(t, "agents")
		recipe.Period = 1
		g := recipe.Generate(m, rapid.Uint64().Draw(t, "seed")).At(3)
		u, image := new(network.PerronSolver).Solve(g), make([]float64, m)
		g.Spread(u, image)
		floats.Div(image, u)
		testkit.Near(t, "uᵀW / uᵀ and Σu", append(image, floats.Sum(u)), slices.Repeat([]float64{1}, m+1), 1e-12)
	})
}
