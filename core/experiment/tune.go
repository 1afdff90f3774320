package experiment

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"dnehb/core/internal/field"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

// Tune looks for the α, the β and the other parameters with a range with which the scenario's method reaches the equilibrium soonest.
// It scores a run by its distance from the equilibrium, never by the agents' agreement.
// It leaves the scenario's events out.
type Tune struct {
	Scenario scenario.Scenario `json:"-"`
	// Margin keeps the answer from divergence: with α larger by this share, and with β this
	// share of the way to 1, the searched runs must still converge.
	Margin float64 `json:"margin"`
	// CheckTrials is the number of fresh seeds on which the answer must converge every time.
	CheckTrials int `json:"checkTrials"`
}

// DefaultTune has a margin of 15%, and 200 fresh seeds or as many as a large game can afford.
func DefaultTune(s scenario.Scenario) Tune {
	return Tune{Scenario: s, Margin: 0.15, CheckTrials: min(200, 8*runsPerBatch(s))}
}

// TuneResult is the answer, or the best so far while the search goes on.
type TuneResult struct {
	Parameters
	// Others has the values of the declared parameters that have a range.
	Others map[string]float64 `json:"parameters,omitempty"`
	// RangeEnds lists those that lie at an end of their range.
	RangeEnds []RangeEnd `json:"rangeEnds,omitempty"`
	// Algorithm has them all, and can be run as it is. It is nil until something has converged.
	Algorithm *scenario.Algorithm `json:"algorithm"`
	Method    seek.Method         `json:"method"`
	Margin    float64             `json:"margin"`
	// Tried counts the settings that were run, on the SearchSeeds or the first two of them.
	Tried       int     `json:"tried"`
	SearchSeeds []int64 `json:"searchSeeds"`
	// Check is nil until the end. Its results are the answer and then the scenario's own
	// algorithm, under the scenario's stop rule, on seeds that the search did not see.
	Check *TrialsResult `json:"check"`
}

// mostChecks is how many answers may fail on fresh seeds before the search gives up.
const mostChecks = 6

type tuning struct {
	Tune
	*search
	result TuneResult
}

// Start validates the request and returns its study.
func (t Tune) Start() (*Study[TuneResult], error) {
	margin := field.Range{Allows: func(x float64) bool { return 0 <= x && x <= 0.9 }, Words: "a number from 0 to 0.9"}
	if err := field.First(field.Path("margin").Number(t.Margin, margin), field.Path("checkTrials").Count(t.CheckTrials, 1, MaxTrials)); err != nil {
		return nil, err
	}
	t.Scenario.Events = nil
	setup, err := t.Scenario.Setup()
	if err != nil {
		return nil, err
	}
	if setup.Equilibrium == nil {
		return nil, field.Path("game").Errorf("no equilibrium was found, so there is none to tune for")
	}
	if size := floats.Norm(setup.Equilibrium, math.Inf(1)); size > seek.DivergenceLimit {
		return nil, field.Path("game").Errorf("its equilibrium is as large as %.3g, and a run counts as diverged beyond 1e12: choose larger units", size)
	}
	own := &tuning{Tune: t, search: newSearch(t.Scenario, setup)}
	own.result = TuneResult{Method: t.Scenario.Algorithm.Name, Margin: t.Margin, SearchSeeds: own.seeds}
	study := newStudy(t.Scenario, func(await func([]*Batch) bool) error {
		if own.await = await; t.Scenario.Channel.Floors() {
			return own.lowerFloor(newTrainer(t.Scenario, t.Scenario.Algorithm, setup))
		}
		return own.run()
	}, func() TuneResult {
		own.result.Tried = own.tried
		return own.result
	})
	study.expected = study.planned + searchSeeds*(fineSide*fineSide+24) + 2*t.CheckTrials
	return study, nil
}

func (t *tuning) offer(a scenario.Algorithm) {
	t.result.Parameters, t.result.Algorithm, t.result.Others = Parameters{append(a.Alpha.Each, a.Alpha.All)[0], a.Beta.All}, &a, nil
	t.result.RangeEnds = rangeEnds(t.method, a, t.knobs)
	for _, k := range t.knobs {
		if t.result.Others == nil {
			t.result.Others = map[string]float64{}
		}
		t.result.Others[k.name] = a.Parameters[k.name].All
	}
}

// lowerFloor is for a channel on which most runs never arrive. It keeps no margin: a low floor needs gentle steps anyway.
func (t *tuning) lowerFloor(trained *trainer) error {
	t.result.Margin, t.result.SearchSeeds = 0, seedsFrom(t.Scenario.Seed, trainingSeeds+2)
	finished := train([]*trainer{trained}, t.await, func() {
		t.offer(trained.ranked[0].Algorithm)
		t.tried = trained.tried
	})
	if finished && math.IsInf(trained.ranked[0].score, 1) {
		return trained.endings.whyNoneArrived(trained.stop(0))
	}
	fresh := t.Scenario
	fresh.Seed, fresh.Stop = seedsFrom(fresh.Seed+searchSeeds, 1)[0], trained.stop(0)
	fresh.Stop.MaxIterations = min(t.Scenario.Stop.MaxIterations, 4*floorHorizon)
	if !finished {
		return nil
	}
	if batches, result := (Trials{fresh, []scenario.Algorithm{*t.result.Algorithm, fresh.Algorithm}, nil, min(t.CheckTrials, 12)}).layOut(); t.await(batches) {
		if t.result.Check = new(result()); t.result.Check.Results[0].Diverged > 0 {
			return t.endings.whyNoneHeld()
		}
	}
	return nil
}

func (t *tuning) run() error {
	coarse := t.coarse()
	if len(coarse) == 0 {
		return t.endings.whyNoneArrived(t.Scenario.Stop)
	}
	t.offer(coarse[0].Algorithm)
	coarse = t.turnKnobs(coarse)
	patience := int(4 * coarse[0].iterations)
	ranked := t.rank(t.around(coarse), searchSeeds, patience)

	checks := 0
	t.endings = endings{outside: t.endings.outside}
	for group := range slices.Chunk(ranked, 12) {
		for _, c := range t.withMargin(group, 10*patience) {
			t.offer(c.Algorithm)
			if checks++; checks <= mostChecks && t.check(c.Algorithm, checks) {
				return nil
			}
		}
	}
	return t.endings.whyNoneHeld()
}

// withMargin keeps the candidates whose bolder neighbours converge too.
func (t *tuning) withMargin(candidates []candidate, limit int) (kept []candidate) {
	var bolder []scenario.Algorithm
	for _, c := range candidates {
		alpha, beta := c.Alpha.All, c.Beta.All
		bolder = append(bolder, with(c.Algorithm, "alpha", alpha*(1+t.Margin)), with(c.Algorithm, "beta", beta+t.Margin*(1-beta)))
	}
	outcomes := t.sweep(bolder, searchSeeds, limit)
	for i := 0; i < len(outcomes); i += 2 {
		if allArrived(outcomes[i]) && allArrived(outcomes[i+1]) {
			kept = append(kept, candidates[i/2])
		}
	}
	return kept
}

// check tries the parameters on seeds that neither the search nor an earlier check has seen.
func (t *tuning) check(a scenario.Algorithm, attempt int) bool {
	fresh := t.Scenario
	fresh.Seed = seedsFrom(fresh.Seed+int64(searchSeeds+(attempt-1)*t.CheckTrials), 1)[0]
	if fresh.Stop.Rule == seek.Never {
		fresh.Stop.Rule = seek.OnDistance
	}
	batches, result := Trials{fresh, []scenario.Algorithm{a, fresh.Algorithm}, nil, t.CheckTrials}.layOut()
	if t.stopped = t.stopped || !t.await(batches); t.stopped {
		return false
	}
	if checked := result(); checked.Results[0].Arrived() == t.CheckTrials {
		t.result.Check = &checked
	}
	t.endings.checked(column(batches, 0))
	return t.result.Check != nil
}
