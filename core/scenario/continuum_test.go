package scenario_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"dnehb/core/experiment"
	"dnehb/core/internal/testkit"
	"dnehb/core/seek"
)

// The game is A.18 of Facchinei and Kanzow. Only each firm's sales in a region are decided, not which plant makes them.
func TestARunThatEndsOnASurfaceOfEquilibriaHasConverged(t *testing.T) {
	text, err := os.ReadFile("testdata/continuum.json")
	testkit.Must(t, err)
	s := testkit.Parse(t, string(text))
	fitted, err := experiment.Fit{Scenario: s}.Run()
	if testkit.Must(t, err); !fitted.Converges {
		t.Fatal(fitted.Notes)
	}
	for _, run := range []func() (seek.State, error){s.Run, fitted.Scenario.Run} {
		state, err := run()
		if testkit.Must(t, err); state.Status != seek.Converged || state.Early || !state.Continuum || state.Off > 1e-4 {
			t.Fatalf("got %+v", state)
		}
		for _, x := range [][]float64{state.Equilibrium, state.Equilibrium[6:]} {
			testkit.Near(t, "sales", []float64{x[0] + x[3], x[1] + x[4], x[2] + x[5]}, []float64{70.4062, 39.6095, 39.9843}, 1e-4)
		}
	}
}

func TestPlantsThatCanStandInForEachOtherEndOnAnEquilibrium(t *testing.T) {
	testkit.Slow(t)
	testkit.Check(t, func(t *rapid.T) {
		pick := func(values ...int) int { return rapid.SampledFrom(values).Draw(t, "value") }
		var each, shared []string
		for _, firm := range []string{"a", "b"} {
			each = append(each, fmt.Sprintf("%[1]s1 %[1]s2 %[1]s3 %[1]s4: (%[2]d - P)*(%[1]s1 + %[1]s3) + (%[2]d - R)*(%[1]s2 + %[1]s4)", firm, pick(10, 15, 33)))
			shared = append(shared, fmt.Sprintf(`"%[1]s1 + %[1]s2 <= %d", "%[1]s3 + %[1]s4 <= %d"`, firm, pick(30, 50, 400), pick(30, 100)))
		}
		rest := fmt.Sprintf(`,"lower":0,"let":{"P":"%d - (a1 + a3 + b1 + b3)/%d","R":"%d - (a2 + a4 + b2 + b4)/%d"},"shared":[%s,"-%[6]d <= P - R <= %[6]d"]`,
			pick(35, 40), pick(10, 20), pick(36, 40), pick(10, 16), strings.Join(shared, ","), pick(1, 99))
		state, err := testkit.Parse(t, `{"game":`+players(rest, each...)+`,"algorithm":{"name":"extragradient","alpha":0.3},"stop":{"rule":"residual","tolerance":1e-6}}`).Run()
		if testkit.Must(t, err); state.Status != seek.Converged || state.Off > 1e-4 {
			t.Fatalf("%s, %v off, at a residual of %v", state.Status, state.Off, state.Residual)
		}
	})
}
