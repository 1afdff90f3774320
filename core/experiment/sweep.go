package experiment

import (
	"math"
	"slices"
	"strconv"

	"dnehb/core/game"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

// Parameters is one step size and one momentum for all agents.
type Parameters struct {
	Alpha float64 `json:"alpha"`
	Beta  float64 `json:"beta"`
}

func (p Parameters) of(method seek.Method) scenario.Algorithm {
	return scenario.Algorithm{Name: method, Alpha: scenario.Same(p.Alpha), Beta: scenario.Same(p.Beta)}
}

// stepCeiling is a step size at which the game's steepest decision surely overshoots.
func stepCeiling(setup seek.Setup) float64 {
	if affine, err := game.Linearise(setup.Game, setup.Reference()); err == nil && affine.Curvature() > 0 {
		return min(1e100, max(1e-100, 10/affine.Curvature()))
	}
	return 1
}

// sweep makes the batches that run each of the parameters on each of the seeds.
func sweep(s scenario.Scenario, method seek.Method, all []Parameters, seeds []int64, stop seek.Stop) (batches []*Batch) {
	for some := range slices.Chunk(all, max(1, min(runsPerBatch(s)/2/len(seeds), len(all)/8))) {
		b := &Batch{Seeds: seeds, Stop: stop}
		for _, p := range some {
			b.Algorithms = append(b.Algorithms, p.of(method))
		}
		batches = append(batches, b)
	}
	return batches
}

// swept lists a sweep's outcomes in the order of its parameters; see column.
func swept(batches []*Batch) (outcomes [][]*Outcome) {
	for i, b := range batches {
		for a := range b.Algorithms {
			outcomes = append(outcomes, column(batches[i:i+1], 1, a))
		}
	}
	return outcomes
}

// tidy rounds to a few digits, which reads well and hides how processors differ in math.Pow.
func tidy(value float64, digits int) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', digits, 64), 64)
	return rounded
}

func geometric(low, high, share float64) float64 {
	return math.Pow(low, 1-share) * math.Pow(high, share)
}
