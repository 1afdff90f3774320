package scenario_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"dnehb/core/experiment"
	"dnehb/core/game"
	"dnehb/core/internal/testkit"
	"dnehb/core/seek"
)

func TestEquilibriaOnKinks(t *testing.T) {
	for name, c := range map[string]struct {
		game      string
		want      [][]float64
		straddled bool
	}{
		"nothing but kinks":     {players(``, "x: |x - 2|", "y: |y - x - 1|"), [][]float64{{2, 3}}, true},
		"a kink at 0":           {players(``, "x: |x| + x^2 + 0.3x y", "y: (y - 1)^2"), [][]float64{{0, 1}}, true},
		"a ridge":               {players(``, "x u: 10|x - u| + (x - 1)^2 + (u - y)^2", "y: (y - 3)^2"), [][]float64{{2, 2, 3}}, true},
		"a crest":               {players(``, "x: x^2 - |x|", "y: (y - 1)^2"), [][]float64{{0.5, 1}, {-0.5, 1}}, false},
		"a notch in a hill":     {players(`,"lower":-1,"upper":2`, "x: 4|x| - x^2", "y: (y - 1)^2"), [][]float64{{0, 1}}, true},
		"the same, unbounded":   {players(``, "x: 4|x| - x^2", "y: (y - 1)^2"), nil, false},
		"newsvendors":           {players(positive, "x: 3x - 10min(x, 5 - 0.2y)", "y: 2y - 8min(y, 7 - 0.5x)"), [][]float64{{4, 5}}, true},
		"unlike units":          {players(``, "x: |x - 1e6| + 1e-7x", "y: |y - 1e-6| + y^2"), [][]float64{{1e6, 1e-6}}, true},
		"hide and seek":         {players(mixed, "x: |x - y|", "y: -|x - y|"), nil, false},
		"never satisfied":       {players(``, "x: max(0, -x) - tanh(x)", "y: (y - 1)^2"), nil, false},
		"a soft limit":          {players(``, "x: (x - 3)^2 + max(0, x - 3)^2", "y: (y - 1)^2"), [][]float64{{3, 1}}, false},
		"a root of a part":      {players(``, "x: (x + 1)^2 + sqrt(max(0, x))", "y: (y - 1)^2"), [][]float64{{-1, 1}}, false},
		"dominant places":       {players(``, "x: |x| + 0.4|x - y| + 0.4|x - w|", "y: |y - 1| + 0.4|y - x| + 0.4|y - w|", "w: |w - 5| + 0.4|w - x| + 0.4|w - y|"), [][]float64{{0, 1, 5}}, true},
		"a constraint's corner": {players(`,"shared":["|x| + |y| <= 1"]`, "x: (x - 3)^2", "y: (y - 0.5)^2"), [][]float64{{1, 0}}, true},
	} {
		t.Run(name, func(t *testing.T) {
			if setup := checkEquilibria(t, c.game, c.want); setup.Straddled != c.straddled || strings.Contains(setup.Note, "chatter") != c.straddled {
				t.Errorf("straddled is %v, and the note %q", setup.Straddled, setup.Note)
			}
		})
	}
}

func TestAFlatPieceBesideAKinkIsAContinuum(t *testing.T) {
	family := func(count int, payoff, bounds string) seek.Setup {
		setup, err := testkit.Parse(t, fmt.Sprintf(`{"game":{"kind":"formula","players":[{"count":%d,"vars":["x_i"],"payoff":%q}]%s}}`, count, payoff, bounds)).Setup()
		if testkit.Must(t, err); !setup.Continuum {
			t.Errorf("%s has only %v", payoff, setup.Equilibria)
		}
		return setup
	}
	commons := family(3, "x_i max(0, 1 - sum(x_j))", positive)
	testkit.Near(t, "the commons' isolated equilibrium", commons.Equilibrium, []float64{0.25, 0.25, 0.25}, 1e-12)
	for _, setup := range []seek.Setup{family(8, "2min(x_j) - x_i", `,"lower":1,"upper":7`), family(2, "sqrt(min(x_i, x_j)) - x_i", positive)} {
		for _, x := range setup.Equilibria {
			testkit.Near(t, "efforts", x, slices.Repeat(x[:1], len(x)), 1e-9)
		}
	}
}

// Each cost is strongly convex, and its linear term is chosen so that some lean of its kinks puts it at rest on the planted point.
func TestAnEquilibriumPlantedOnKinksIsFound(t *testing.T) {
	testkit.Slow(t)
	testkit.Check(t, func(t *rapid.T) {
		count := rapid.IntRange(2, 3).Draw(t, "players")
		planted := make([]float64, 2*count)
		for j := range planted {
			planted[j] = float64(rapid.IntRange(-8, 8).Draw(t, "place")) / 2
		}
		var each []string
		for i := range count {
			x, u, other := 2*i, 2*i+1, (2*i+2)%len(planted)
			weights, leans := testkit.Numbers(t, 2, 0.5, 8), testkit.Numbers(t, 2, -0.9, 0.9)
			both := float64(rapid.IntRange(0, 1).Draw(t, "both kinks"))
			each = append(each, fmt.Sprintf(
				"v%[1]d v%[2]d: (v%[1]d - %[4]v)^2 + (v%[2]d - %[5]v)^2 + 0.3v%[1]d*(v%[3]d - %[6]v) + %[7]v*(|v%[1]d - v%[2]d - %[11]v| - %[9]v*(v%[1]d - v%[2]d)) + %[8]v*(max(v%[2]d, %[5]v) - %[10]v*v%[2]d)",
				x, u, other, planted[x], planted[u], planted[other], weights[0], both*weights[1], leans[0], (1+leans[1])/2, planted[x]-planted[u]))
		}
		setup, err := testkit.Parse(t, `{"game":`+players(``, each...)+`}`).Setup()
		testkit.Must(t, err)
		if testkit.Near(t, "equilibrium", setup.Equilibrium, planted, 1e-9); len(setup.Equilibria) != 1 || !setup.Straddled {
			t.Fatalf("got %v, straddled %v", setup.Equilibria, setup.Straddled)
		}
	})
}

func TestAGainAlongARidgeIsNotMissed(t *testing.T) {
	setup, err := testkit.Parse(t, `{"game":`+players(``, "x u: 10|x - u| + (x - 1)^2 + (u - y)^2", "y: y^2")+`}`).Setup()
	testkit.Must(t, err)
	gain := game.Examine(setup.Game, setup.Box).Gain(0, []float64{0, 0, 3}) // neither decision gains by moving alone
	if testkit.Near(t, "move and gain", append(gain.Move, gain.Amount), []float64{2, 2, 8}, 1e-9); !gain.Proved {
		t.Error("the cost is convex")
	}
}

var onAKink = players(``, "x: (x - 1)^2 + 4|x - 2| + 0.1x*y", "y: (y - 3)^2 + x*y")

func TestChatteringThroughAnEquilibriumIsNotConverging(t *testing.T) {
	for _, rule := range []string{"consensus", "distance", "residual"} {
		stop := fmt.Sprintf(`,"stop":{"rule":%q,"tolerance":0.003,"maxIterations":3000}`, rule)
		if state := runOf(t, onAKink, stop); state.Status != seek.OutOfIterations || !state.Chatters || state.Off > 0.1 {
			t.Errorf("gradient steps, on the %s: %+v", rule, state)
		}
		if state := runOf(t, onAKink, stop+`,"algorithm":{"name":"proximal","alpha":0.3}`); state.Status != seek.Converged || state.Chatters || state.Off > 0.01 {
			t.Errorf("prox, on the %s: %+v", rule, state)
		}
	}
}

func TestFitSettlesOnAKink(t *testing.T) {
	weakestLink := `{"kind":"formula","lower":1,"upper":7,"players":[{"count":2,"vars":["e_i"],"payoff":"min(e_i, e_j) - e_i/2"}]}`
	for _, text := range []string{onAKink, weakestLink} {
		fitted, err := experiment.Fit{Scenario: testkit.Parse(t, `{"game":`+text+`}`)}.Run()
		testkit.Must(t, err)
		if state, _ := fitted.Scenario.Run(); !fitted.Converges || state.Status != seek.Converged || !strings.Contains(fitted.Notes[0], "kink") {
			t.Errorf("%s: %v, and the run is %s", text, fitted.Notes, state.Status)
		}
	}
}
