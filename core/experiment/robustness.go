package experiment

import (
	"math"
	"slices"

	"dnehb/core/internal/field"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

// Robustness runs methods, with their settings as they are, while one setting of the channel grows.
// Runs stop on their distance from the equilibrium. It leaves the scenario's events out.
type Robustness struct {
	Scenario scenario.Scenario `json:"scenario"`
	// Algorithms, when nil, is the scenario's own.
	Algorithms []scenario.Algorithm `json:"algorithms"`
	// Setting is the name of a field of the channel. Values, when nil, are some that suit it.
	Setting string    `json:"setting" field:"required"`
	Values  []float64 `json:"values"`
	Trials  int       `json:"trials"`
}

// DefaultRobustness has 8 trials of the default scenario.
func DefaultRobustness() Robustness { return Robustness{Scenario: scenario.Default(), Trials: 8} }

// RobustnessResult is a sweep, whole or in the making.
type RobustnessResult struct {
	Setting string    `json:"setting"`
	Values  []float64 `json:"values"`
	Seeds   []int64   `json:"seeds"`
	// Stops has that of the runs at each value.
	Stops []seek.Stop `json:"stops"`
	// Results has a row for each algorithm, with a summary for each value.
	Results [][]Summary `json:"results"`
}

var usualValues = map[string][]float64{
	"loss": {0, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.95}, "asleep": {0, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.95},
	"delay": {0, 1, 2, 3, 5, 8, 12, 16, 20}, "jitter": {0, 1, 2, 3, 5, 8, 12, 16, 20}, "burst": {1, 2, 5, 10, 20, 50},
	"quantum": {1e-4, 1e-3, 0.01, 0.1}, "noise": {1e-4, 1e-3, 0.01, 0.1}, "gradientNoise": {1e-3, 0.01, 0.1, 1},
}

func (r Robustness) channelAt(p field.Path, value float64) (c seek.Channel, err error) {
	c = r.Scenario.Channel
	if whole := map[string]*int{"delay": &c.Delay, "jitter": &c.Jitter, "burst": &c.Burst}[r.Setting]; whole == nil {
		*map[string]*float64{"loss": &c.Loss, "asleep": &c.Asleep, "quantum": &c.Quantum, "noise": &c.Noise, "gradientNoise": &c.GradientNoise}[r.Setting] = value
	} else if *whole = int(value); value != math.Trunc(value) || math.Abs(value) > 1e9 {
		err = p.Refuse(value, "a whole number")
	}
	return c, err
}

// Start validates the request and returns its study.
func (r Robustness) Start() (*Study[RobustnessResult], error) {
	if r.Scenario.Events = nil; r.Algorithms == nil {
		r.Algorithms = []scenario.Algorithm{r.Scenario.Algorithm}
	}
	if r.Values == nil {
		r.Values = usualValues[r.Setting]
	}
	if err := field.First(
		field.OneOf("setting", r.Setting, "loss", "burst", "delay", "jitter", "quantum", "noise", "gradientNoise", "asleep"),
		field.Path("trials").Count(r.Trials, 1, 1000), validateCount("values", len(r.Values), 30), validateCount("algorithms", len(r.Algorithms), MaxAlgorithms),
	); err != nil {
		return nil, err
	}
	setup, err := r.Scenario.Setup()
	switch {
	case err != nil:
		return nil, field.Path("scenario").Within(err)
	case setup.Equilibrium == nil:
		return nil, field.Path("scenario.game").Errorf("no equilibrium was found, so there is no distance to measure")
	case r.Setting == "burst" && r.Scenario.Channel.Loss == 0:
		return nil, field.Path("setting").Errorf("a burst is how long a loss lasts, and the channel has no loss")
	}
	result := RobustnessResult{Setting: r.Setting, Values: slices.Compact(slices.Sorted(slices.Values(r.Values))), Seeds: seedsFrom(r.Scenario.Seed, r.Trials)}
	var batches []*Batch
	for _, value := range result.Values {
		s, at := r.Scenario, field.Path("values").At(slices.Index(r.Values, value))
		if s.Channel, err = r.channelAt(at, value); err != nil {
			return nil, err
		} else if err = s.Validate(); err != nil {
			return nil, renamed(err, "channel."+r.Setting, at)
		} else if err = validateVariants(s, r.Algorithms, []scenario.Network{nil}); err != nil {
			return nil, err
		}
		stop := seek.Stop{Rule: seek.OnDistance, Tolerance: telling(setup), MaxIterations: min(32*floorHorizon, s.Stop.MaxIterations)}
		result.Stops = append(result.Stops, stop)
		for _, seed := range result.Seeds {
			batches = append(batches, &Batch{Seeds: []int64{seed}, Algorithms: r.Algorithms, Stop: stop, Settle: 4 * floorHorizon, Channel: &s.Channel})
		}
	}
	return newStudy(r.Scenario, oneRound(batches), func() RobustnessResult {
		result.Results = make([][]Summary, len(r.Algorithms))
		for own := range slices.Chunk(batches, r.Trials) {
			for a, algorithm := range r.Algorithms {
				summary, _ := summarise(column(own, a))
				summary.Algorithm = algorithm
				result.Results[a] = append(result.Results[a], summary)
			}
		}
		return result
	}), nil
}
