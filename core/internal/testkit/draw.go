package testkit

import (
	"pgregory.net/rapid"

	"dnehb/core/network"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

// Even draws evenly from a range. rapid's own floats crowd around zero and the ends.
func Even(low, high float64) *rapid.Generator[float64] {
	return rapid.Map(rapid.Uint64(), func(bits uint64) float64 {
		return low + (high-low)*float64((bits+1)*0x9e3779b97f4a7c15>>11)/(1<<53)
	})
}

// Numbers draws count numbers from a range.
func Numbers(t *rapid.T, count int, low, high float64) []float64 {
	return rapid.SliceOfN(Even(low, high), count, count).Draw(t, "numbers")
}

// Network draws a generated network of any kind.
func Network(t *rapid.T) scenario.Generated {
	n := scenario.Generated{
		Kind: rapid.SampledFrom([]network.Kind{
			network.ShuffledCycle, network.Cycle, network.Star, network.Complete, network.Clusters, network.Intermittent,
		}).Draw(t, "kind"),
		Weights:              rapid.SampledFrom([]network.Weights{network.Uniform, network.Lazy, network.Random}).Draw(t, "weights"),
		ExtraEdgeProbability: rapid.SampledFrom([]float64{0, 0, 0.1, 0.5}).Draw(t, "extra"),
	}
	if n.Kind == network.Intermittent {
		n.Period = rapid.IntRange(2, 5).Draw(t, "period")
	}
	return n
}

// Quadratic draws a strongly monotone game whose A is not symmetric; coupling scales the
// entries off the diagonal, and must be below 1.
func Quadratic(t *rapid.T, coupling float64) scenario.Quadratic {
	g := scenario.Quadratic{Sizes: rapid.SliceOfN(rapid.IntRange(1, 3), 2, 5).Draw(t, "sizes")}
	_, n := g.Size()
	g.B = Numbers(t, n, -5, 5)
	for j := range n {
		g.A = append(g.A, Numbers(t, n, -4*coupling/float64(n), 4*coupling/float64(n)))
		g.A[j][j] = Even(4, 8).Draw(t, "diagonal")
	}
	first := 0
	for _, size := range g.Sizes {
		for j := first; j < first+size; j++ {
			for c := first; c < j; c++ {
				g.A[j][c] = g.A[c][j]
			}
		}
		first += size
	}
	return g
}

// Scenario draws a small run with parameters for each agent. Some of these diverge.
func Scenario(t *rapid.T) scenario.Scenario {
	s := scenario.Default()
	s.Seed = rapid.Int64Range(0, scenario.MaxSeed).Draw(t, "seed")
	var bounds scenario.Bounds
	if rapid.IntRange(0, 3).Draw(t, "bounded") == 3 {
		bounds = scenario.Bounds{Lower: scenario.Bound{All: new(0.0)}, Upper: scenario.Bound{All: new(0.9)}}
	}
	if market, _ := s.Game.(scenario.RandomCournot); rapid.Bool().Draw(t, "cournot") {
		market.Firms, market.Markets = rapid.IntRange(2, 9).Draw(t, "firms"), rapid.IntRange(1, 4).Draw(t, "markets")
		market.Decisions = rapid.IntRange(max(market.Firms, market.Markets), market.Firms*market.Markets).Draw(t, "decisions")
		market.Slope, market.Bounds = [2]float64{0.1, 1}, bounds
		s.Game = market
	} else {
		quadratic := Quadratic(t, 0.9)
		quadratic.Bounds = bounds
		s.Game = quadratic
	}
	agents, _ := s.Game.Size()
	generated := Network(t)
	s.Network = generated
	methods := []seek.Method{seek.HeavyBall, seek.Plain, seek.Perron}
	if generated.Kind == network.Intermittent {
		methods = methods[:2]
	}
	s.Algorithm = scenario.Algorithm{
		Name:  rapid.SampledFrom(methods).Draw(t, "method"),
		Alpha: scenario.PerAgent{Each: Numbers(t, agents, 0.02, 0.1)},
		Beta:  scenario.PerAgent{Each: Numbers(t, agents, 0, 0.7)},
	}
	s.Stop.Rule = rapid.SampledFrom([]seek.Rule{seek.OnConsensus, seek.OnDistance, seek.OnResidual, seek.Never}).Draw(t, "rule")
	s.Stop.MaxIterations = 600
	return s
}
