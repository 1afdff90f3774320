package game

import (
	"math"
	"slices"
	"sort"
)

// Owner is the agent whose block holds the decision.
func Owner(g Game, decision int) int { return sort.SearchInts(g.Offsets(), decision+1) - 1 }

// BestResponse is the value of one decision at which its owner's cost stops falling, going
// downhill from x with all other decisions held. It is NaN when the cost falls for ever,
// or up to the edge of its domain.
func BestResponse(g Game, box Box, x []float64, decision int) float64 {
	agent, x := Owner(g, decision), slices.Clone(x)
	gradient := make([]float64, g.Offsets()[agent+1]-g.Offsets()[agent])
	slopeAt := func(value float64) float64 {
		if x[decision] = value; g.Gradient(agent, x, gradient) != nil {
			return math.NaN()
		}
		return gradient[decision-g.Offsets()[agent]]
	}
	near := box.Clip(decision, x[decision])
	way := -math.Copysign(1, slopeAt(near))
	downhill := func(value float64) bool { return way*slopeAt(value) < 0 }

	far := near
	for stride := 1e-3 * (1 + math.Abs(near)); downhill(far); stride *= 2 {
		if near, far = far, box.Clip(decision, far+way*stride); far == near {
			return far
		}
		if math.Abs(far) > 1e15 {
			return math.NaN()
		}
	}
	for range 60 {
		if middle := (near + far) / 2; downhill(middle) {
			near = middle
		} else {
			far = middle
		}
	}
	if math.IsNaN(slopeAt(far)) {
		return math.NaN()
	}
	return far
}
