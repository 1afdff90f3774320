package scenario_test

import (
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"dnehb/core/game"
	"dnehb/core/internal/language/emit"
	"dnehb/core/internal/rule"
	"dnehb/core/internal/testkit"
	"dnehb/core/method"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

const smallMarket = `"game":{"firms":5,"markets":2,"decisions":7}`

func typedRule(text string) string { return fmt.Sprintf(`"algorithm":{"name":"rule","rule":%q}`, text) }

func TestEveryMethodTypedOutSeeksAndExplainsWithTheLibrarysBits(t *testing.T) {
	for _, m := range method.Library() {
		s := testkit.Parse(t, `{`+smallMarket+`,"network":{"weights":"random"},"stop":{"rule":"none","maxIterations":300}}`)
		s.Algorithm = s.Algorithm.Counterpart(seek.Method(m.Name), 5)
		straight, err := s.Start()
		testkit.Must(t, err)
		s.Algorithm.Name, s.Algorithm.Rule = seek.Typed, m.Rule
		typed, err := s.Start()
		testkit.Must(t, err)
		timeline := seek.NewTimeline(typed)
		timeline.Seek(300)
		timeline.Seek(70)
		straight.Step(70)
		if !reflect.DeepEqual(typed.State(), straight.State()) {
			t.Errorf("%s: %+v, want %+v", m.Name, typed.State(), straight.State())
		}
		update := straight.Explain(3)
		if straight.Step(1); straight.Status() == seek.Running && !slices.Equal(update.Next, straight.Guess(3)) {
			t.Errorf("%s: the step was explained as %v, and is %v", m.Name, update.Next, straight.Guess(3))
		}
	}
}

func TestARuleThatSeeksNothingGetsItsTrueStatus(t *testing.T) {
	for text, want := range map[string]seek.Status{
		"z' = mix(z)": seek.FalseConsensus, "z' = 0": seek.FalseConsensus, "z' = z": seek.OutOfIterations, "z' = z/(z - z)": seek.Diverged,
		"v = mix(z)\nz' = v - alpha*(grad(v) + own(v))": seek.FalseConsensus, "z' = prox(z, -1)": seek.Diverged,
	} {
		if state, err := testkit.Parse(t, `{`+smallMarket+`,`+typedRule(text)+`,"stop":{"maxIterations":2000}}`).Run(); err != nil || state.Status != want {
			t.Errorf("%q: %s, %v", text, state.Status, err)
		}
	}
}

func TestAlgorithmsAreRefusedByField(t *testing.T) {
	huge := `"game":{"firms":1000,"markets":500,"decisions":2000},`
	var states string
	for s := range 15 {
		states += fmt.Sprintf("state s%d = z\ns%[1]d' = mix(s%[1]d + %[1]d) + z*%[1]d\n", s)
	}
	for _, c := range [][3]string{
		{`"algorithm":{"name":"grain"}`, "algorithm.name", `nearest is "grane"`},
		{`"algorithm":{"name":"grane","parameters":{"gama":1}}`, "algorithm.parameters.gama", `did you mean "gamma"`},
		{`"algorithm":{"name":"grane","parameters":{"gamma":[1,2]}}`, "algorithm.parameters.gamma", "one for each agent"},
		{`"algorithm":{"rule":"z' = z"}`, "algorithm.rule", `the name "rule"`},
		{typedRule("z' = y"), "algorithm.rule", "at line 1, column 6"},
		{typedRule("z' = z*perron") + `,"network":{"kind":"intermittent"}`, "algorithm.rule", "strongly connected"},
		{huge + typedRule(states+"z' = z"), "algorithm.rule", "the limit is 1 GB"},
		{`"events":[{"kind":"retune","at":1,"parameters":{"c":1}}]`, "events[0].parameters.c", "declares no parameters"},
		{`"network":{"weights":"metropolis"}`, "network.weights", "undirected"},
	} {
		s, err := scenario.Parse([]byte("{" + c[0] + "}"))
		if err == nil {
			_, err = s.Setup()
		}
		testkit.Refused(t, err, c[1], c[2])
	}
}

func TestRetuneChangesAParameterFromItsIterationOn(t *testing.T) {
	run, err := testkit.Parse(t, `{`+smallMarket+`,`+typedRule("param c = 1\nz' = z + c")+
		`,"init":{"high":0},"events":[{"kind":"retune","at":2,"until":5,"parameters":{"c":[10,0,0,0,0]}}]}`).Start()
	testkit.Must(t, err)
	run.Step(7)
	testkit.Near(t, "guesses", []float64{run.Guess(0)[0], run.Guess(1)[0]}, []float64{34, 4}, 0)
}

func TestProxIsADampedBestResponse(t *testing.T) {
	for _, gameText := range []string{
		players(mixed, "x u: exp(x + u - y) + (x - 2u)^2 - 4u", "y: y^4 + x*y - y"),
		`{"kind":"quadratic","sizes":[2,1],"A":[[2,1.9,1],[1.9,2,0],[1,1,3]],"b":[-4,1,-2],"lower":0}`,
	} {
		run, err := testkit.Parse(t, `{"game":`+gameText+`,`+typedRule("z' = prox(z, 3)")+`}`).Start()
		testkit.Must(t, err)
		before, f := slices.Clone(run.Guess(0)), make([]float64, 3)
		run.Step(1)
		testkit.Must(t, game.Map(run.Setup().Game, run.Guess(0), f))
		for j, y := range run.Guess(0)[:2] {
			testkit.Near(t, "y", []float64{y}, []float64{run.Setup().Box.Clip(j, before[j]-3*f[j])}, 1e-12)
		}
	}
}

func TestUndirectedNetworksMeetTheAssumptionsThatOthersFail(t *testing.T) {
	for network, want := range map[string][]method.Assumption{
		`{}`: {method.Fixed, method.Undirected}, `{"kind":"cycle"}`: {method.Undirected}, `{"kind":"cycle","undirected":true}`: nil,
		`{"kind":"cycle","undirected":true,"weights":"random"}`: {method.Symmetric}, `{"kind":"star"}`: {method.Fixed, method.Symmetric},
		`{"kind":"clusters","undirected":true,"weights":"metropolis","extraEdgeProbability":0.2}`: {method.Fixed},
		`{"kind":"intermittent","undirected":true,"weights":"metropolis"}`:                        {method.Fixed, method.Connected},
	} {
		setup, err := testkit.Parse(t, `{"algorithm":{"name":"grane"},"network":`+network+`}`).Setup()
		if testkit.Must(t, err); !slices.Equal(setup.Unmet(), want) {
			t.Errorf("%s: %v, want %v", network, setup.Unmet(), want)
		}
		for _, row := range setup.Network.At(3).Matrix() {
			if math.Abs(floats.Sum(row)-1) > 1e-15 || floats.Min(row) < 0 {
				t.Errorf("%s has the row %v", network, row)
			}
		}
	}
	star, err := testkit.Parse(t, `{`+smallMarket+`,"network":{"kind":"star","weights":"metropolis"}}`).Setup()
	testkit.Must(t, err)
	testkit.Near(t, "a leaf's weights", star.Network.At(0).Matrix()[1], []float64{0.2, 0.8, 0, 0, 0}, 1e-15)
}

func FuzzRule(f *testing.F) {
	for _, m := range method.Library() {
		f.Add(m.Rule)
	}
	f.Add("state s = 0\ns' = push(s) + dot(own(1), others(z))*me\nz′ = max(clip(grad(2)), norm(s')^-k) # γ")
	f.Fuzz(func(t *testing.T, text string) {
		s := testkit.Parse(t, `{"game":{"firms":3,"markets":2,"decisions":5,"lower":0}}`)
		s.Algorithm.Name, s.Algorithm.Rule = seek.Typed, text
		run, err := s.Start()
		if _, named := errors.AsType[*scenario.Error](err); named {
			return
		}
		testkit.Must(t, err)
		update := run.Explain(1)
		if run.Step(1); run.Status() != seek.Diverged && !slices.Equal(update.Next, run.Guess(1)) {
			t.Fatalf("explained as %v, and is %v", update.Next, run.Guess(1))
		}
		emit.Compile(run.Setup().Own.Checked(), emit.Target{Shape: rule.Shape{Agents: 3, Decisions: 5}, Gradients: emit.FromMatrix})
		_, err = s.NumPy(2)
		testkit.Must(t, err)
	})
}

func TestALineWithNoValueIsNamed(t *testing.T) {
	state, err := testkit.Parse(t, `{"algorithm":{"name":"rule","rule":"t = alpha/(k - 3)^2\nz' = mix(z) - t*grad(z)"}}`).Run()
	testkit.Must(t, err)
	if state.Status != "diverged" || fmt.Sprint(state.Failure) != "in the rule, t has no finite value at k = 3" || state.Off < 1 {
		t.Errorf("%s, %v, %v off", state.Status, state.Failure, state.Off)
	}
}
