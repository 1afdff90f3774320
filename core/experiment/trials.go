package experiment

import (
	"errors"
	"slices"
	"strings"

	"dnehb/core/internal/field"
	"dnehb/core/scenario"
)

// The limits of a study.
const (
	MaxTrials     = 100_000
	MaxAlgorithms = 32
	MaxNetworks   = 32
	MaxRuns       = 1_000_000 // trials × algorithms × networks
)

// Trials runs methods on many seeds. Trial t has the seed Scenario.Seed + t.
type Trials struct {
	Scenario scenario.Scenario `json:"scenario"`
	// Algorithms, when nil, is the scenario's own.
	Algorithms []scenario.Algorithm `json:"algorithms"`
	// Networks, when not nil, stand in for the scenario's, one after the other.
	Networks []scenario.Network `json:"networks"`
	Trials   int                `json:"trials" field:"required"`
}

// TrialsResult is what Trials found.
type TrialsResult struct {
	// Seeds has one entry for each trial asked for.
	Seeds []int64 `json:"seeds"`
	// Results has a summary for each algorithm; with Networks, for each algorithm on each network in turn.
	Results []Summary `json:"results"`
	// SecondsPerRun has the mean time for each summary, over all its runs. It stands apart
	// because it alone differs from one time to the next.
	SecondsPerRun []float64 `json:"secondsPerRun"`
}

// Start validates the request and returns its study.
func (t Trials) Start() (*Study[TrialsResult], error) {
	if t.Algorithms == nil {
		t.Algorithms = []scenario.Algorithm{t.Scenario.Algorithm}
	}
	networks := t.networks()
	if err := field.First(
		field.Path("trials").Limit(t.Trials, MaxTrials, "trials"),
		field.Path("trials").Count(t.Trials, 1, MaxTrials),
		validateCount("networks", len(networks), MaxNetworks),
		validateCount("algorithms", len(t.Algorithms), MaxAlgorithms),
		field.Path("trials").Limit(t.Trials*len(t.Algorithms)*len(networks), MaxRuns, "runs (trials × algorithms × networks)"),
	); err != nil {
		return nil, err
	}
	if err := validateVariants(t.Scenario, t.Algorithms, networks); err != nil {
		return nil, err
	}
	batches, result := t.layOut()
	return newStudy(t.Scenario, oneRound(batches), result), nil
}

// networks has nil for the scenario's own.
func (t Trials) networks() []scenario.Network {
	if t.Networks == nil {
		return []scenario.Network{nil}
	}
	return t.Networks
}

// layOut returns the batches, in which the networks take turns so that partial results cover
// them all, and a function that sums up those that have been run.
func (t Trials) layOut() (batches []*Batch, result func() TrialsResult) {
	seeds, networks := seedsFrom(t.Scenario.Seed, t.Trials), t.networks()
	onNetwork := make([][]*Batch, len(networks))
	for some := range slices.Chunk(seeds, max(1, min(runsPerBatch(t.Scenario)/len(t.Algorithms), t.Trials/8))) {
		for n, network := range networks {
			b := &Batch{Seeds: some, Algorithms: t.Algorithms, Stop: t.Scenario.Stop, Network: network}
			batches, onNetwork[n] = append(batches, b), append(onNetwork[n], b)
		}
	}
	return batches, func() TrialsResult {
		result := TrialsResult{Seeds: seeds}
		for n, network := range networks {
			for a, algorithm := range t.Algorithms {
				summary, seconds := summarise(column(onNetwork[n], a))
				summary.Algorithm, summary.Network = algorithm, network
				result.Results, result.SecondsPerRun = append(result.Results, summary), append(result.SecondsPerRun, seconds)
			}
		}
		addHistograms(result.Results)
		return result
	}
}

// column lists one algorithm's outcomes in the batches, nil for runs still to come.
func column(batches []*Batch, algorithm int) (outcomes []*Outcome) {
	for _, b := range batches {
		for row := range b.Seeds {
			var outcome *Outcome
			if b.outcomes != nil {
				outcome = &b.outcomes[row][algorithm]
			}
			outcomes = append(outcomes, outcome)
		}
	}
	return outcomes
}

func validateCount(p field.Path, count, most int) error {
	if count == 0 {
		return p.Errorf("found none; the experiment needs at least one")
	}
	return p.Limit(count, most, string(p))
}

// validateVariants checks every algorithm on every network before any worker starts.
func validateVariants(s scenario.Scenario, algorithms []scenario.Algorithm, networks []scenario.Network) error {
	if err := s.Validate(); err != nil {
		return field.Path("scenario").Within(err)
	}
	builder := scenario.Builder{Scenario: s}
	builder.Scenario.Algorithm = scenario.Default().Algorithm // it runs on any network
	for n, network := range networks {
		if network != nil {
			builder.Scenario.Network = network
		}
		setup, err := builder.Setup()
		if err != nil && network != nil {
			return renamed(err, "network", field.Path("networks").At(n))
		} else if err != nil {
			return field.Path("scenario").Within(err)
		}
		for a, algorithm := range algorithms {
			if _, err := algorithm.Apply(setup); err != nil {
				return renamed(err, "algorithm", field.Path("algorithms").At(a))
			}
		}
	}
	return nil
}

// renamed points an error about a scenario's part at the request's field that stood in for it.
func renamed(err error, part string, standIn field.Path) error {
	if bad, ok := errors.AsType[*scenario.Error](err); ok {
		if rest, ok := strings.CutPrefix(bad.Path, part); ok {
			return &scenario.Error{Path: string(standIn) + rest, Reason: bad.Reason, Column: bad.Column, Line: bad.Line}
		}
	}
	return field.Path("scenario").Within(err)
}
