package experiment

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"dnehb/core/internal/field"
	"dnehb/core/method"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

// League tunes methods with the same effort on one game, network and channel, and then measures them on fresh seeds
// that all share, by their distance from the equilibrium. It leaves the scenario's events out.
type League struct {
	Scenario scenario.Scenario `json:"scenario"`
	// Algorithms, when nil, are the library and the scenario's own rule. Only what cannot be tuned is taken from their numbers.
	Algorithms []scenario.Rival `json:"algorithms"`
	Trials     int              `json:"trials"`
}

// DefaultLeague has 30 trials of the default scenario.
func DefaultLeague() League { return League{Scenario: scenario.Default(), Trials: 30} }

// LeagueResult is a league, whole or in the making.
type LeagueResult struct {
	// Entries are best first, by iterations. There are none until every method has had its first round.
	Entries []Entry `json:"entries"`
	// Provisional says that the figures are those of the tuning so far, on its few seeds.
	Provisional bool      `json:"provisional"`
	Seeds       []int64   `json:"seeds"`
	Stop        seek.Stop `json:"stop"`
}

// Entry is a method's showing. The Summary's Algorithm is tuned, and can be run as it is.
type Entry struct {
	Summary
	Title string `json:"title"`
	// Tried counts the settings that its tuning ran.
	Tried int `json:"tried"`
	// RangeEnds lists the tuned values that lie at an end of their range.
	RangeEnds []RangeEnd `json:"rangeEnds,omitempty"`
	// Failure says why not every run arrived or settled, and is otherwise empty.
	Failure string `json:"failure"`
	// Global says that it uses knowledge that no agent could have. Unmet words its assumptions that fail here.
	Global bool     `json:"global"`
	Unmet  []string `json:"unmet"`
	// Standings has one for "iterations", "numbersSent" and "gradients", with best responses among the last.
	// For an entry with a floor, all three are that. One that failed has none.
	Standings map[string]Standing `json:"standings"`
	// Floored says that it is ranked by its floor, after all that arrive.
	Floored bool `json:"floored"`
	// SentEach and GradientsEach are what an iteration costs.
	SentEach      float64 `json:"sentEach"`
	GradientsEach float64 `json:"gradientsEach"`
	// Curve is the distance over the trials.
	Curve []Spread `json:"curve"`

	outcomes []*Outcome
}

type league struct {
	League
	entries  []Entry
	trainers []*trainer
	// places has the entry of each trainer, and measuring its last batches.
	places    []int
	measuring [][]*Batch
	result    LeagueResult
}

func (l League) field() (all []scenario.Algorithm) {
	rivals, own := l.Algorithms, l.Scenario.Algorithm
	for i := 0; l.Algorithms == nil && i < len(method.Library()); i++ {
		rivals = append(rivals, scenario.Rival{Algorithm: scenario.Algorithm{Name: seek.Method(method.Library()[i].Name)}})
	}
	if l.Algorithms == nil && own.Name == seek.Typed {
		rivals = append(rivals, scenario.Rival{Algorithm: own})
	}
	for _, rival := range rivals {
		// The scenario's step sizes, and its multiplier steps, carry the game's units.
		rival.Alpha, rival.Beta, rival.MultiplierStep = own.Alpha, own.Beta, cmp.Or(rival.MultiplierStep, own.MultiplierStep)
		all = append(all, rival.Algorithm)
	}
	return all
}

// Start validates the request and returns its study.
func (l League) Start() (*Study[LeagueResult], error) {
	all := l.field()
	if err := field.First(field.Path("trials").Count(l.Trials, 1, 1000), validateCount("algorithms", len(all), MaxAlgorithms)); err != nil {
		return nil, err
	}
	// The workers' scenario must run on any network.
	l.Scenario.Events, l.Scenario.Algorithm = nil, scenario.Default().Algorithm
	setup, err := l.Scenario.Setup()
	if err == nil && setup.Equilibrium == nil {
		err = field.Path("game").Errorf("no equilibrium was found, so there is no distance to rank by")
	}
	if err != nil {
		return nil, field.Path("scenario").Within(err)
	}
	l.Scenario.Stop.Tolerance = telling(setup)
	own := &league{League: l, result: LeagueResult{Entries: []Entry{}, Provisional: true}}
	runs := 0
	for i, a := range all {
		m, err := a.Method()
		applied, refusal := a.Apply(setup)
		bad, _ := errors.AsType[*scenario.Error](refusal)
		if err != nil || bad != nil && !m.Global && bad.Path != "channel.delay" {
			return nil, renamed(refusal, "algorithm", field.Path("algorithms").At(i))
		}
		entry := Entry{Summary: Summary{Algorithm: a}, Title: a.Label(), Global: m.Global, Unmet: []string{}}
		if bad != nil {
			entry.Failure = "it cannot run here: " + bad.Reason
		} else {
			t := newTrainer(l.Scenario, a, applied)
			applied.Parameters = nil // tuning replaces them, and keeps their orders
			entry.Unmet = Unmet(applied)
			own.trainers, own.places, runs = append(own.trainers, t), append(own.places, i), runs+t.runs()+l.Trials
		}
		own.entries = append(own.entries, entry)
	}
	limit := map[bool]int{false: longestLeagueRun, true: 8 * floorHorizon}[l.Scenario.Channel.Floors()]
	own.result.Stop = seek.Stop{Rule: seek.OnDistance, Tolerance: l.Scenario.Stop.Tolerance, MaxIterations: min(limit, l.Scenario.Stop.MaxIterations)}
	own.result.Seeds = seedsFrom(l.Scenario.Seed+trainingSeeds+confirmingSeeds, l.Trials)
	study := newStudy(l.Scenario, own.run, own.standings)
	study.expected = runs
	return study, nil
}

func (l *league) run(await func([]*Batch) bool) error {
	trained := train(l.trainers, await, func() {
		for i, t := range l.trainers {
			entry := &l.entries[l.places[i]]
			entry.Algorithm, entry.Tried, entry.outcomes = t.ranked[0].Algorithm, t.tried, t.ranked[0].outcomes
			entry.RangeEnds = rangeEnds(t.method, entry.Algorithm, t.knobs)
		}
	})
	if !trained {
		return nil
	}
	var batches []*Batch
	l.measuring = make([][]*Batch, len(l.trainers))
	for seeds := range slices.Chunk(l.result.Seeds, 5) {
		for i, t := range l.trainers {
			b := &Batch{Seeds: seeds, Algorithms: []scenario.Algorithm{t.ranked[0].Algorithm}, Stop: l.result.Stop, Settle: floorHorizon, Curve: Distance, Ladder: true}
			batches, l.measuring[i] = append(batches, b), append(l.measuring[i], b)
		}
	}
	await(batches)
	return nil
}

func (l *league) standings() LeagueResult {
	result := l.result
	if len(l.trainers) > 0 && l.trainers[0].ranked == nil {
		return result
	}
	// Only the seeds that all have run count, so that a cancelled league is still fair.
	measured := len(result.Seeds)
	for i := range l.trainers {
		if l.measuring == nil {
			measured = 0
		} else if first := slices.Index(column(l.measuring[i], 0), nil); first >= 0 {
			measured = min(measured, first)
		}
	}
	result.Entries, result.Provisional = slices.Clone(l.entries), measured == 0
	for i := 0; i < len(l.trainers) && measured > 0; i++ {
		result.Entries[l.places[i]].outcomes = column(l.measuring[i], 0)[:measured]
	}
	for i := range result.Entries {
		result.Entries[i].sumUp(result.Provisional)
	}
	rank(result.Entries)
	return result
}

func (e *Entry) sumUp(provisional bool) {
	a := e.Algorithm
	e.Summary, _ = summarise(e.outcomes)
	e.Algorithm, e.Curve, e.Standings = a, spreadOf(e.outcomes), map[string]Standing{}
	e.Statuses, e.Iterations, e.StoppedEarly = append([]seek.Status{}, e.Statuses...), append([]int{}, e.Iterations...), append([]bool{}, e.StoppedEarly...)
	for _, o := range e.outcomes {
		share := 1 / float64(max(1, o.Iterations)*len(e.outcomes))
		e.SentEach, e.GradientsEach = e.SentEach+share*o.NumbersSent, e.GradientsEach+share*(o.Gradients+o.Responses)
	}
	// Runs in training are not asked for their floor. One that gets nowhere has a late error too.
	near := func(o *Outcome) bool {
		return o.arrived() || 0 < o.LateError && o.LateError < 0.5 && o.Gone > 0 && (provisional || o.Floor > 0)
	}
	switch astray := slices.DeleteFunc(slices.Clone(e.outcomes), near); {
	case e.Arrived() == e.Trials:
	case e.Diverged > 0:
		e.Failure = fmt.Sprintf("it diverges on %d of %d seeds", e.Diverged, e.Trials)
		if at := slices.IndexFunc(e.outcomes, func(o *Outcome) bool { return o.Failure != "" }); at >= 0 {
			e.Failure += ": " + e.outcomes[at].Failure
		}
	case len(astray) == 0:
		e.Floored = true
	default:
		how := map[bool]string{false: "does not arrive", true: "neither arrives nor settles nearby"}[astray[0].LateError > 0]
		e.Failure = fmt.Sprintf("it %s within %s iterations on %d of %d seeds", how, field.Grouped(slices.Max(e.Iterations)), len(astray), e.Trials)
	}
}
