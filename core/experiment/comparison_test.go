package experiment_test

import (
	"reflect"
	"testing"

	"pgregory.net/rapid"

	"dnehb/core/experiment"
	"dnehb/core/internal/testkit"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

func never() bool { return false }

func TestEveryEntrantFollowsItsOwnRunThroughAnySeeks(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		s := testkit.Scenario(t)
		c, err := experiment.NewComparison(s)
		testkit.Must(t, err)
		for _, k := range rapid.SliceOfN(testkit.Even(0, 700), 4, 4).Draw(t, "iterations") {
			for c.Seek(int(k), func() bool { return true }); c.Iteration() != int(k) && !c.Finished(); {
				c.Seek(int(k), func() bool { return true })
			}
			for _, e := range c.Entrants {
				s.Algorithm = e.Algorithm
				alone, err := s.Start()
				testkit.Must(t, err)
				curve := e.ErrorCurve(experiment.Distance)
				for _, p := range curve {
					if alone.Step(p.Iteration - alone.Iteration()); alone.Distance() != p.Value {
						t.Fatalf("%s: the curve has %v, the run %v", e.Algorithm.Name, p, alone.Distance())
					}
				}
				if alone.Step(int(k) - alone.Iteration()); !reflect.DeepEqual(e.Run().State(), alone.State()) || len(curve) < min(20, alone.Iteration()) {
					t.Fatalf("%s at %v: %d points, and %+v", e.Algorithm.Name, k, len(curve), e.Run().State())
				}
			}
		}
	})
}

func TestPerronCoincidesWithDNEOnlyOnBalancedWeights(t *testing.T) {
	for weights, want := range map[string]bool{"uniform": true, "random": false} {
		c, err := experiment.NewComparison(testkit.Parse(t, `{"network":{"weights":"`+weights+`"}}`))
		testkit.Must(t, err)
		c.Seek(scenario.MaxIterations, never)
		if plain, perron := c.Entrants[1].Run(), c.Entrants[2].Run(); (plain.Iteration() == perron.Iteration()) != want || perron.Status() != seek.Converged {
			t.Errorf("%s weights: %d and %d iterations", weights, plain.Iteration(), perron.Iteration())
		}
	}
}

func TestPerronIsLeftOutWithItsReason(t *testing.T) {
	c, err := experiment.NewComparison(testkit.Parse(t, `{"network":{"kind":"intermittent"}}`))
	if err != nil || len(c.Entrants) != 2 || c.Absent[seek.Perron] == "" {
		t.Fatalf("got %+v, %v", c, err)
	}
}
