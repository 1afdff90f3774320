package chart

import (
	"cmp"
	"math"

	"dnehb/core/experiment"
	"dnehb/core/internal/field"
)

// Effort is a measure of the work that a run has done.
type Effort string

// The measures. Gradients are those of all agents together, with a damped best response counted as one.
const (
	Iterations  Effort = "iterations"
	NumbersSent Effort = "numbersSent"
	Gradients   Effort = "gradients"
)

// Validate returns an error unless the effort is empty or one of the three.
func (e Effort) Validate() error {
	return field.OneOf("against", cmp.Or(e, Iterations), Iterations, NumbersSent, Gradients)
}

func (e Effort) counted() bool { return e == NumbersSent || e == Gradients }

// axis holds the iteration, or else the curves.
func (e Effort) axis(iteration int, curves []points) axis {
	if !e.counted() {
		return iterationAxis(iteration)
	}
	most := 0.0
	for _, curve := range curves {
		if len(curve) > 0 {
			most = max(most, curve[len(curve)-1][0])
		}
	}
	return axis{name: map[Effort]string{NumbersSent: "numbers sent", Gradients: "gradients computed"}[e], high: iterationAxis(int(math.Ceil(most))).high}
}

// against puts a curve's points at the effort of their iterations, which lies on straight lines between those known.
func against(curve points, known []experiment.Point) {
	for i, p := range curve {
		curve[i][0] = experiment.ValueAt(known, p[0])
	}
}

func evenly(iterations int, total float64) []experiment.Point {
	return []experiment.Point{{}, {Iteration: iterations, Value: total}}
}
