package layout

import (
	"math"
	"testing"

	"dnehb/core/network"
)

func generated(kind network.Kind, agents int) *network.Sequence {
	return network.Recipe{Kind: kind, Weights: network.Uniform}.Generate(agents, 1)
}

func TestAGridComesOutFlat(t *testing.T) {
	positions, truth := Of(generated(network.Grid, 64)), network.GridPositions(64)
	for i := range truth {
		for j := range i {
			_, _, drawn := gap(positions[i], positions[j])
			if _, _, wanted := gap(truth[i], truth[j]); drawn < 0.9*wanted || drawn > 1.5*wanted {
				t.Fatalf("agents %d and %d are %v apart, and drawn %v apart", i, j, wanted, drawn)
			}
		}
	}
}

func TestEachAgentIsNearestToOneOfItsCluster(t *testing.T) {
	positions := Of(generated(network.Clusters, 36))
	for i := range positions {
		nearest, least := 0, math.Inf(1)
		for j := range positions {
			if _, _, length := gap(positions[i], positions[j]); j != i && length < least {
				nearest, least = j, length
			}
		}
		if nearest/6 != i/6 || least < 0.3 {
			t.Errorf("agent %d is %v from agent %d", i, least, nearest)
		}
	}
}

func TestANetworkWithNoShapeIsLeftToTheCircle(t *testing.T) {
	for _, s := range []*network.Sequence{generated(network.Complete, 9), network.FromEdges(9, [][]network.Edge{nil}, network.Uniform, 1)} {
		if positions := Of(s); positions != nil {
			t.Errorf("got %v", positions)
		}
	}
}
