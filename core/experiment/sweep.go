package experiment

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"dnehb/core/game"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

// Parameters is one step size and one momentum for all agents.
type Parameters struct {
	Alpha float64 `json:"alpha"`
	Beta  float64 `json:"beta"`
}

// stepCeiling is a step size at which, under the setup's method, the game's steepest decision surely overshoots.
func stepCeiling(setup seek.Setup) float64 {
	setup = setup.Extended()
	affine, err := game.Linearise(setup.Game, setup.Reference())
	if err != nil {
		return 1
	}
	// Where costs are linear in a player's own action, the others' actions set the scale.
	curvature := affine.Curvature()
	if curvature <= 0 {
		curvature = cmp.Or(floats.Norm(affine.Value, math.Inf(1)), 10)
	}
	ceiling := min(1e100, max(1e-100, 10/curvature))
	if setup.Described().DividesStep {
		return ceiling / float64(len(setup.Alpha))
	}
	if gain := stepGain(setup, affine, 1e-6*ceiling); 1e-12 < gain && gain < 0.3 || 3 < gain && gain < 1e12 {
		return ceiling / gain
	}
	return ceiling
}

// stepGain measures how far a rule moves the actions, as a multiple of α times the gradient, when α is tiny.
func stepGain(setup seek.Setup, affine *game.Affine, alpha float64) float64 {
	agents, decisions := game.Size(setup.Game)
	x, f := slices.Repeat([]float64{1}, decisions), make([]float64, decisions)
	probe := seek.Setup{
		Game: affine.Homogeneous(), Equilibrium: make([]float64, decisions), Unique: true, Network: setup.Network,
		Method: setup.Method, Own: setup.Own, Beta: setup.Beta, Parameters: setup.Parameters,
		Start: slices.Repeat([][]float64{x}, agents), Stop: seek.Stop{Rule: seek.Never, MaxIterations: math.MaxInt32},
	}
	_ = game.Map(probe.Game, x, f) // an affine map cannot fail
	var runs [2]*seek.Run
	for i := range runs {
		probe.Alpha = slices.Repeat([]float64{float64(i+1) * alpha}, agents)
		runs[i] = seek.NewRun(probe)
	}
	moved := 0.0
	for k := 0; k < 3 && moved == 0; k++ {
		runs[0].Step(1)
		runs[1].Step(1)
		moved = floats.Distance(runs[0].Actions(), runs[1].Actions(), 2)
	}
	return moved / (alpha * floats.Norm(f, 2))
}

// sweep makes the batches that run each of the algorithms on each of the seeds.
func sweep(s scenario.Scenario, all []scenario.Algorithm, seeds []int64, stop seek.Stop) (batches []*Batch) {
	for some := range slices.Chunk(all, max(1, min(runsPerBatch(s)/2/len(seeds), len(all)/8))) {
		batches = append(batches, &Batch{Seeds: seeds, Stop: stop, Algorithms: some})
	}
	return batches
}

// swept lists a sweep's outcomes in the order of its algorithms; see column.
func swept(batches []*Batch) (outcomes [][]*Outcome) {
	for i, b := range batches {
		for a := range b.Algorithms {
			outcomes = append(outcomes, column(batches[i:i+1], a))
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
