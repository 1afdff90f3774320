package experiment_test

import (
	"slices"
	"testing"

	"dnehb/core/experiment"
	"dnehb/core/internal/testkit"
	"dnehb/core/scenario"
)

// tunings gives what Tune and the league each make of the scenario's method.
func tunings(t *testing.T, algorithm string) (algorithms [2]scenario.Algorithm, ends [2][]experiment.RangeEnd) {
	t.Helper()
	s := testkit.Parse(t, `{`+fourFirms+`,"algorithm":`+algorithm+`}`)
	tuned := conduct(t, experiment.Tune{Scenario: s, Margin: 0.15, CheckTrials: 5})
	entry := conduct(t, experiment.League{Scenario: s, Algorithms: []scenario.Rival{{Algorithm: s.Algorithm}}, Trials: 2}).Entries[0]
	return [2]scenario.Algorithm{*tuned.Algorithm, entry.Algorithm}, [2][]experiment.RangeEnd{tuned.RangeEnds, entry.RangeEnds}
}

func TestTuningKeepsAccGranesOrderEvenFromValuesThatBreakIt(t *testing.T) {
	algorithms, _ := tunings(t, `{"name":"acc-grane","parameters":{"mu":1,"L":0.5}}`)
	for _, a := range algorithms {
		if a.Parameters["mu"].All > a.Parameters["L"].All {
			t.Error(a.Parameters)
		}
	}
}

func TestAValueAtAnEndOfItsRangeIsNamed(t *testing.T) {
	// Only the share c of the way to the mix is gone, and that is best as large as it may be.
	const steps = `v = z + c*(mix(z) - z)\nz' = v - alpha*grad(v)"}`
	for declared, want := range map[string][]experiment.RangeEnd{
		`param c = 0.1 in 0.05..0.3\n`:                                   {{Name: "c", End: "high"}},
		`param c = 0.1 in 0.05..1\nparam top = 0.2\nassume c <= top\n`:   {{Name: "c", End: "high", By: "top"}},
		`param slow = 5 in 3..20\nc = 1/slow\n`:                          {{Name: "slow", End: "low"}},
		`param d = 0.5 in 0..1\nc = 0.3/(1 + 100*(d - 0.4)*(d - 0.4))\n`: nil,
	} {
		algorithms, ends := tunings(t, `{"name":"rule","rule":"`+declared+steps)
		for i := range ends {
			if !slices.Equal(ends[i], want) {
				t.Errorf("%s: tuned to %v, with %v", declared, algorithms[i].Parameters, ends[i])
			}
		}
	}
}

func TestABrokenOrderRunsAndIsNamed(t *testing.T) {
	for parameters, want := range map[string][]string{
		`{}`: {}, `{"mu":1,"L":0.5}`: {"μ is above L"}, `{"mu":[1,1,1,3]}`: {"μ is above L"}, `{"mu":[1,1,1,3],"L":[1,1,1,3]}`: {},
	} {
		s := testkit.Parse(t, `{`+fourFirms+`,"network":{"kind":"cycle","undirected":true},"algorithm":{"name":"acc-grane","parameters":`+parameters+`}}`)
		setup, err := s.Setup()
		if testkit.Must(t, err); !slices.Equal(experiment.Unmet(setup), want) {
			t.Errorf("%s: %v", parameters, experiment.Unmet(setup))
		}
	}
}
