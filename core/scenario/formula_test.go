package scenario_test

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/diff/fd"
	"pgregory.net/rapid"

	"dnehb/core/game"
	"dnehb/core/internal/testkit"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

// typedGame gives Ann the variables x and x_1 and the cost, and Bob an easy cost in y.
func typedGame(cost string, let map[string]scenario.Term) scenario.Scenario {
	s := scenario.Default()
	s.Game = scenario.Formula{Let: let, Players: []scenario.Player{
		{Name: "Ann", Vars: []string{"x", "x_1"}, Cost: cost}, {Name: "Bob", Vars: []string{"y"}, Cost: "(y - 2)^2"},
	}}
	return s
}

func compiled(t testkit.Failer, cost string) game.Game {
	t.Helper()
	s := typedGame(cost+" + 0*x*x1", nil)
	testkit.Must(t, s.Validate())
	return scenario.Unsolved(s.Game)
}

func TestFormulasReadAsMathematics(t *testing.T) {
	const x, x1, y = 3.0, 0.5, 2.0
	for text, want := range map[string]float64{
		"-x^2": -9, "2^3^2": 512, "2**-y": 0.25, "x - y - 1": 0, "x / y / 2": 0.75, "x - -y": 5, "2^-y^2": 1. / 16,
		"x² − 2·x₁ × y": 7, "x_1 + x_{1} + x1": 1.5, "2x + 3(x + 1)(y - 1)": 18, "x y": 6, "x(y + 1)": 9, "x⁻¹": 1. / 3,
		"½x²y": 9, "𝑥 ÷ 𝑦": 1.5, "[x + {y}]^2": 25, "√x √(x)": 3, "1e-1 + .5 + 2e": 0.6 + 2*math.E, "2π - pi": math.Pi,
		"ln(x) + log(y) + exp(x1) + sin(x)^2 + cos(y) + tanh(y)": math.Log(6) + math.Exp(x1) + math.Pow(math.Sin(x), 2) + math.Cos(y) + math.Tanh(y),
	} {
		testkit.Near(t, text, []float64{compiled(t, text).Cost(0, []float64{x, x1, y})}, []float64{want}, 1e-14)
	}
}

func TestFormulaErrorsPointAtTheColumn(t *testing.T) {
	for _, c := range []struct {
		text   string
		column int
		words  string
	}{
		{"x² + z", 6, `"z" is unknown`}, {"xyz", 1, `"xyz" is unknown`}, {"x +", 4, "ends where"}, {" ", 2, "ends where"}, {"", 0, "or a payoff"},
		{"2*(x + 1", 3, "never closed"}, {"x)", 2, "closes no bracket"}, {"(x]", 3, "does not match"}, {"x * * y", 5, `found "*"`},
		{"0,5x", 2, "with a point"}, {"J = x", 3, "right-hand side"}, {"max(x)", 1, "two values"}, {"tan(x)", 1, "the functions are"},
		{"sin -x", 1, "needs brackets"}, {"1/2x", 4, "could mean"}, {"x 2", 3, "operator is missing"}, {"x + log(-1)", 5, "no finite value"},
		{"x/0", 1, "no finite value"}, {"1e999", 1, "too large"}, {"x; alert(1)", 2, "not understood"},
		{strings.Repeat("(", 201) + "x", 201, "limit of 200"}, {strings.Repeat("x^", 300) + "x", 402, "limit of 200"},
		{strings.Repeat(" ", 20001), 0, "the limit is 20,000"}, {"x^2", 0, `own variable "x1"`},
	} {
		err := typedGame(c.text, nil).Validate()
		testkit.Refused(t, err, "game.players[0].cost", c.words)
		if bad, _ := errors.AsType[*scenario.Error](err); bad.Column != c.column {
			t.Errorf("%v: column %d, want %d", err, bad.Column, c.column)
		}
	}
}

func TestNamesMustBeNamesAndUsedOnce(t *testing.T) {
	for name, words := range map[string]string{"x₁": "already used", "sin": "function", "2a": "a letter", "": "a letter"} {
		testkit.Refused(t, typedGame("x*x1", map[string]scenario.Term{name: {Number: 1}}).Validate(), "game.let."+name, words)
	}
}

func TestLetInACircleIsAnError(t *testing.T) {
	circle := map[string]scenario.Term{"a": {Formula: "b + 1"}, "b": {Formula: "c"}, "c": {Formula: "2*a"}}
	testkit.Refused(t, typedGame("x*x1", circle).Validate(), "game.let.c", "circle: a → b → c → a")
}

func TestNestedLetsCostLinearMemory(t *testing.T) {
	cost := func(depth int) uint64 {
		let := map[string]scenario.Term{fmt.Sprint("t", depth): {Formula: "x + x1"}}
		for i := range depth { // written out, t0 would have 2^depth terms
			let[fmt.Sprint("t", i)] = scenario.Term{Formula: fmt.Sprintf("(t%d + t%[1]d)/2", i+1)}
		}
		return allocatedBy(func() {
			setup, err := typedGame("(t0 - 3)^2 + x^2", let).Setup()
			testkit.Must(t, err)
			testkit.Near(t, "equilibrium", setup.Equilibrium, []float64{0, 3, 2}, 1e-12)
		})
	}
	if small, large := cost(2000), cost(20000); large > 15*small {
		t.Errorf("ten times the depth takes %d bytes, against %d", large, small)
	}
}

func drawFormula(t *rapid.T, depth int) string {
	if depth == 0 {
		return rapid.SampledFrom([]string{"x", "x1", "y", "0.7", "2"}).Draw(t, "leaf")
	}
	return strings.NewReplacer("A", "("+drawFormula(t, depth-1)+")", "B", "("+drawFormula(t, depth-1)+")").Replace(rapid.SampledFrom([]string{
		"A + B", "A - B", "A * B", "A * A - B", "A / (2 + B^2)", "A^3 + B", "(1 + A^2)^sin(B)", "(2 + cos(A))^-1.5 * B",
		"exp(tanh(A)) * B", "log(1 + A^2) - B", "sqrt(1 + A^2) + B", "-A * cos(B)", "|A + 0.13| - B", "max(A, B - 0.31)^2", "min(A, 0.29)*B",
	}).Draw(t, "shape"))
}

func TestGradientsAgreeWithFiniteDifferences(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		g, x, gradient := compiled(t, drawFormula(t, 3)), testkit.Numbers(t, 3, -1, 1), make([]float64, 2)
		testkit.Must(t, g.Gradient(0, x, gradient))
		want := fd.Gradient(nil, func(x []float64) float64 { return g.Cost(0, x) }, x, &fd.Settings{Formula: fd.Central})
		testkit.Near(t, "gradient", gradient, want[:2], 1e-6*(1+math.Abs(g.Cost(0, x))+math.Hypot(want[0], want[1])))
	})
}

func TestCournotTypedAsFormulasFollowsTheBuiltInGame(t *testing.T) {
	frozen, err := scenario.Default().Freeze(1)
	testkit.Must(t, err)
	market := frozen.Game.(scenario.Cournot)
	for extra, quadratic := range map[string]bool{"0": true, "0*log(9 + p0)": false} {
		typed := scenario.Formula{Let: map[string]scenario.Term{}}
		sold := make([]string, len(market.Markets))
		for i, firm := range market.Firms {
			player := scenario.Player{Cost: extra}
			for d, h := range firm.Markets {
				x := fmt.Sprintf("x%dm%d", i, h)
				player.Vars, sold[h] = append(player.Vars, x), sold[h]+"+"+x
				player.Cost += fmt.Sprintf(" + %v*%s^2 + (%v - p%d)*%[2]s", firm.Quadratic.Diagonal[d], x, firm.Linear[d], h)
			}
			typed.Players = append(typed.Players, player)
		}
		for h, m := range market.Markets {
			typed.Let[fmt.Sprint("p", h)] = scenario.Term{Formula: fmt.Sprintf("%v - %v*(%s)", m.Intercept, m.Slope, sold[h])}
		}
		s := scenario.Default()
		want, _ := s.Start()
		s.Game = typed
		got, err := s.Start()
		testkit.Must(t, err)
		testkit.Near(t, "equilibrium", got.State().Equilibrium, want.State().Equilibrium, 1e-9)
		if allocations := testing.AllocsPerRun(9, func() { got.Step(1) }); allocations > 0 || (game.AffineOf(got.Setup().Game) != nil) != quadratic {
			t.Errorf("with %s: %v allocations a step, or the wrong idea of whether it is quadratic", extra, allocations)
		}
		for got.Reset(); want.Status() == seek.Running; {
			got.Step(1)
			want.Step(1)
			testkit.Near(t, "guesses", got.Guess(7), want.Guess(7), 1e-9)
		}
		if got.Status() != seek.Converged {
			t.Errorf("with %s: %s", extra, got.Status())
		}
	}
}

func TestLeavingADomainStopsTheRunWithThePlayerAndTheTerm(t *testing.T) {
	for cost, words := range map[string]string{
		"x^2 + x1^2 - log(x)": "log(x) takes the logarithm of -", "x^2 + x1^2 + sqrt(y)": "sqrt(y) takes the square root", "x^1.5 + x1^2": "x^1.5 raises",
	} {
		s := typedGame(cost, nil)
		s.Init = scenario.UniformInit{Low: -2, High: -1}
		state, err := s.Run()
		testkit.Must(t, err)
		if message := fmt.Sprint(state.Failure); state.Status != seek.Diverged || !strings.Contains(message, "Ann") || !strings.Contains(message, words) {
			t.Errorf("%s: %s, %s", cost, state.Status, message)
		}
	}
}

func TestCentralSolverFindsMinimaOnly(t *testing.T) {
	for cost, want := range map[string][]float64{
		"x^2/2 - 6*log(x - 5) + x1^2": {6, 0, 2}, "exp(x) - y*x + (x1 - 1)^2": {math.Ln2, 1, 2}, "(x^2 - 1)^2 + x1^2": {1, 0, 2},
		"exp(x) + x1^2": nil, "exp(-x) + x1^2": nil, "x^4 + x1^2": {0, 0, 2}, "-x^2 + x1^2": nil, "x^3 + x1^2": nil, "x + x1^2": nil,
	} {
		setup, err := typedGame(cost, nil).Setup()
		testkit.Must(t, err)
		testkit.Near(t, cost, setup.Equilibrium, want, 1e-9)
		if (setup.Stop.Rule == seek.OnResidual) != (want == nil) {
			t.Errorf("%s stops on %s", cost, setup.Stop.Rule)
		}
	}
	linear := typedGame("x + x1^2", nil).Game.(scenario.Formula)
	linear.Lower.All = new(-1.0)
	s := scenario.Default()
	s.Game = linear
	state, err := s.Run()
	testkit.Must(t, err)
	testkit.Near(t, "a linear cost's equilibrium, on its bound", state.Equilibrium, []float64{-1, 0, 2}, 1e-12)
}

func twoPlayers(t *testing.T, cost, rest string) seek.State {
	t.Helper()
	mirrored := strings.NewReplacer("x", "y", "y", "x").Replace(cost)
	state, err := testkit.Parse(t, fmt.Sprintf(
		`{"game":{"kind":"formula","players":[{"name":"Ann","vars":["x"],"cost":%q},{"vars":["y"],"cost":%q}]%s}`, cost, mirrored, rest)).Run()
	testkit.Must(t, err)
	return state
}

func TestAProfitTypedAsACostIsNoEquilibrium(t *testing.T) {
	for bounds, want := range map[string][]float64{``: nil, `,"lower":0`: nil, `,"lower":0,"upper":100`: {100, 100}} {
		state := twoPlayers(t, "(100 - x - y)x - 10x", bounds+"}")
		testkit.Near(t, bounds, state.Equilibrium, want, 1e-9)
		if !strings.Contains(state.Note, "Ann curves downwards") || strings.Contains(state.Note, "no equilibrium") != (want == nil) {
			t.Errorf("%s: %q", bounds, state.Note)
		}
	}
}

func TestReachingAnyEquilibriumIsNoFalseConsensus(t *testing.T) {
	for _, c := range []struct {
		rest   string
		status seek.Status
		want   float64
	}{
		{`}`, seek.Converged, 0.5},
		{`},"init":{"low":-1,"high":0}`, seek.Converged, -0.5},
		{`},"init":{"low":-3,"high":-2},"algorithm":{"alpha":1e-9}`, seek.FalseConsensus, -0.5},
	} {
		state := twoPlayers(t, "x^4 + x^2 - 3x*y", c.rest)
		testkit.Near(t, c.rest, state.Equilibrium, []float64{c.want, c.want}, 1e-9)
		if state.Status != c.status || !strings.Contains(state.Note, "several") || len(state.Equilibria) != 3 {
			t.Errorf("%s: %s, %q", c.rest, state.Status, state.Note)
		}
	}
}

func TestASharedTermIsNotTakenForAFunction(t *testing.T) {
	let := map[string]scenario.Term{"P": {Formula: "14 - y"}, "c": {Number: 2}}
	testkit.Refused(t, typedGame("x1^2 - P(y)*x", let).Validate(), "game.players[0].cost", "at column 8, P is a shared term, not a function")
	testkit.Must(t, typedGame("c(x + x1)^2 - P*(x)", let).Validate())
}

func TestBestResponse(t *testing.T) {
	at := func(cost string, box game.Box) float64 {
		return game.BestResponse(compiled(t, cost), box, []float64{0.5, 0, 2}, 0)
	}
	capped := game.Box{Lower: []float64{0, 0, 0}, Upper: []float64{3, 3, 3}}
	testkit.Near(t, "responses", []float64{at("(x - 2y)^2", game.Box{}), at("(x - 2y)^2", capped), at("9x - log(x)", game.Box{})}, []float64{4, 3, 1. / 9}, 1e-12)
	if falling := at("-x", game.Box{}); !math.IsNaN(falling) {
		t.Errorf("a cost that falls for ever has the best response %v", falling)
	}
}

func FuzzFormula(f *testing.F) {
	for _, seed := range []string{"x² − 2·x₁ × y", "log(1 + exp(a))^x/x1", "√(x_{1}) ** -[x]", "½x(x1 + π)", "0*x^0*x1/sin(0*y)",
		`$\frac12\left|xx_1\right| + \max\{a, \ln y\}^+ \sqrt[3]{\bar x^2_1}$`, `\sum_{j=1}^{1} x_j (x)^+ y`} {
		f.Add(seed, "x + y")
	}
	f.Fuzz(func(t *testing.T, cost, term string) {
		run, err := typedGame(cost, map[string]scenario.Term{"a": {Formula: term}}).Start()
		if err == nil {
			run.Step(3)
			run.State()
		} else if _, named := errors.AsType[*scenario.Error](err); !named {
			t.Fatalf("an unnamed error: %v", err)
		}
	})
}
