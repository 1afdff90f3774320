package nash

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// Near is the point that meets the first-order conditions to which Newton's method leads from x, or nil.
// It is an equilibrium unless there is an objection. known are equilibria that need no second test.
func (p *Problem) Near(x []float64, known [][]float64) (point []float64, objection *Objection) {
	p.restart(known)
	for try, c := range []complement{sharply, smoothly, sharply, smoothly} {
		point = make([]float64, p.n)
		for j, value := range x {
			point[j] = p.clip(j, value)
		}
		typical := p.scaleOf(point)
		if try >= 2 {
			p.evenOut(point, typical)
		}
		if p.solve(point, typical, c, nil) {
			if at := slices.IndexFunc(known, func(y []float64) bool { return Apart(point, y) < 1e-12 }); at >= 0 {
				return known[at], nil
			}
			return point, p.object(point)
		}
	}
	return nil, nil
}

// evenOut gives all actions one size, and each price that of what it weighs against. On its own scale, a decision that is on
// its way to 0 counts for so little that a singular system leaves it where it is.
func (p *Problem) evenOut(x, typical []float64) {
	actions := p.n - p.Prices
	if largest := floats.Norm(x[:actions], math.Inf(1)); largest > 0 {
		copy(typical, slices.Repeat([]float64{largest}, actions))
	}
	if p.Prices > 0 {
		p.priceAt(x, typical)
	}
	floats.Scale(0.1/leastShare, typical)
}
