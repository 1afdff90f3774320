package scenario_test

import (
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"dnehb/core/experiment"
	"dnehb/core/internal/testkit"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

func started(t testkit.Failer, text string) *seek.Run {
	t.Helper()
	run, err := testkit.Parse(t, text).Start()
	testkit.Must(t, err)
	return run
}

func TestOutagesHoldFromAtUpToUntil(t *testing.T) {
	run := started(t, `{"game":{"firms":4,"markets":1,"decisions":4},"network":{"kind":"complete"},"events":[
		{"kind":"isolate","agent":3,"at":2,"until":4},{"kind":"cut","from":0,"to":1,"at":3}]}`)
	const q = 0.25
	for k, want := range [][2][]float64{
		{{q, q, q, q}, {q, q, q, q}}, {{q, q, q, q}, {q, q, q, q}},
		{{q, 2 * q, q, 0}, {0, 0, 0, 1}}, {{0, 3 * q, q, 0}, {0, 0, 0, 1}}, {{0, 2 * q, q, q}, {q, q, q, q}},
	} {
		if w := run.Graph().Matrix(); !slices.Equal(w[1], want[0]) || !slices.Equal(w[3], want[1]) {
			t.Errorf("W_%d is %v", k, w)
		}
		run.Step(1)
	}
}

func TestRunWaitsForItsEventsAndFollowsAShock(t *testing.T) {
	const game = `"game":{"kind":"cournot","markets":[{"intercept":14,"slope":1}],"firms":[{"markets":[0],"Q":[0.5],"q":[2]},{"markets":[0],"Q":[0.5],"q":[2]}]},` +
		`"algorithm":{"alpha":0.1}`
	run := started(t, `{`+game+`,"events":[{"kind":"shock","market":0,"by":4,"at":3000,"until":6000}]}`)
	for _, want := range []float64{3, 4} {
		run.Step(2999)
		testkit.Near(t, "actions and equilibrium", append(run.State().Actions, run.State().Equilibrium...), slices.Repeat([]float64{want}, 4), 1e-9)
	}
	run.Finish()
	if testkit.Near(t, "actions", run.Actions(), []float64{3, 3}, 1e-3); run.Status() != seek.Converged || run.Iteration() <= 6000 {
		t.Errorf("%s after %d", run.Status(), run.Iteration())
	}
}

func TestRetuneStandsInForTheAlgorithmAndPerronKeepsItsShare(t *testing.T) {
	const events = `"events":[{"kind":"retune","alpha":0.02,"beta":0.3,"at":0}]`
	retuned, plain := started(t, `{`+events+`}`), started(t, `{"algorithm":{"alpha":0.02,"beta":0.3}}`)
	retuned.Finish()
	if plain.Finish(); !reflect.DeepEqual(retuned.State(), plain.State()) {
		t.Error("the runs differ")
	}
	c, err := experiment.NewComparison(testkit.Parse(t, `{`+events+`}`))
	testkit.Must(t, err)
	if alpha := c.Entrants[2].Run().Phase().Alpha[0]; alpha != 0.001 {
		t.Errorf("Perron's α is %v", alpha)
	}
}

func TestEventsSurviveSeekingFreezingAndExplaining(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		s := testkit.Scenario(t)
		span := func() scenario.Span {
			at := int(testkit.Even(0, 200).Draw(t, "at"))
			return scenario.Span{At: at, Until: new(at + 1 + int(testkit.Even(0, 80).Draw(t, "length")))}
		}
		s.Stop.MaxIterations, s.Events = 250, []scenario.Event{scenario.Retune{Alpha: new(scenario.Same(0.01)), Span: span()}}
		if s.Algorithm.Name != seek.Perron {
			s.Events = append(s.Events, scenario.Isolate{Agent: 1, Span: span()}, scenario.Cut{From: 0, To: 1, Span: span()})
		}
		if _, ok := s.Game.(scenario.RandomCournot); ok {
			s.Events = append(s.Events, scenario.Shock{By: -3, Span: span()})
		}
		frozen, err := s.Freeze(250)
		testkit.Must(t, err)
		straight, err := frozen.Start()
		testkit.Must(t, err)
		sought, _ := s.Start()
		timeline, k := seek.NewTimeline(sought), int(testkit.Even(0, 249).Draw(t, "k"))
		timeline.Seek(250)
		timeline.Seek(k)
		if straight.Step(k); !reflect.DeepEqual(sought.State(), straight.State()) {
			t.Fatalf("at %d: %+v, want %+v", k, sought.State(), straight.State())
		}
		if next := straight.Explain(1).Next; straight.Status() == seek.Running {
			straight.Step(1)
			testkit.Near(t, "the explained step", next, straight.Guess(1), 0)
		}
	})
}

func TestBadEventsNameTheirField(t *testing.T) {
	for _, c := range []struct{ event, path, words string }{
		{`{"agent":1,"at":0}`, "events[0].kind", "one of"},
		{`{"kind":"isolate","agent":20,"at":0}`, "events[0].agent", "from 0 to 19"},
		{`{"kind":"isolate","agent":1}`, "events[0].at", "missing"},
		{`{"kind":"isolate","agent":1,"at":5,"until":5}`, "events[0].until", "from 6"},
		{`{"kind":"cut","from":1,"to":1,"at":0}`, "events[0].to", "itself"},
		{`{"kind":"retune","at":0}`, "events[0]", "changes nothing"},
		{`{"kind":"retune","alpha":0,"at":0}`, "events[0].alpha", "above 0"},
		{`{"kind":"shock","market":7,"by":1,"at":0}`, "events[0].market", "from 0 to 6"},
	} {
		_, err := scenario.Parse([]byte(`{"events":[` + c.event + `]}`))
		testkit.Refused(t, err, c.path, c.words)
	}
}
