package game

import (
	"math"
	"slices"
)

// Linearise returns the affine map that F follows near x: the game's own where its costs are
// quadratic, and otherwise central differences of its gradients, good to about ten digits.
func Linearise(g Game, x []float64) (*Affine, error) {
	if affine := AffineOf(g); affine != nil {
		return affine, nil
	}
	offsets, x := g.Offsets(), slices.Clone(x)
	sizes := make([]int, len(offsets)-1)
	for i := range sizes {
		sizes[i] = offsets[i+1] - offsets[i]
	}
	affine := newAffine(sizes, 0)
	for i, size := range sizes {
		rows, err := jacobianRows(g, i, x)
		if err != nil {
			return nil, err
		}
		gradient := make([]float64, size)
		if err := g.Gradient(i, x, gradient); err != nil {
			return nil, err
		}
		for d, row := range rows {
			for column, value := range row {
				affine.put(column, value)
				gradient[d] -= float64(value * x[column])
			}
			affine.endRow(gradient[d])
		}
	}
	return &affine, nil
}

// jacobianRows moves each entry of x in turn, and puts it back.
func jacobianRows(g Game, agent int, x []float64) ([][]float64, error) {
	size := g.Offsets()[agent+1] - g.Offsets()[agent]
	rows, above, below := make([][]float64, size), make([]float64, size), make([]float64, size)
	for d := range rows {
		rows[d] = make([]float64, len(x))
	}
	for column, at := range x {
		step := 1e-5 * max(math.Abs(at), 1e-2)
		// At the edge of a cost's domain, the difference is one-sided.
		side := func(to float64, gradient []float64) (float64, error) {
			if x[column] = to; g.Gradient(agent, x, gradient) == nil {
				return to, nil
			}
			x[column] = at
			return at, g.Gradient(agent, x, gradient)
		}
		high, err := side(at+step, above)
		if err != nil {
			return nil, err
		}
		low, err := side(at-step, below)
		if x[column] = at; err != nil {
			return nil, err
		}
		for d, row := range rows {
			if high > low {
				row[column] = (above[d] - below[d]) / (high - low)
			}
		}
	}
	return rows, nil
}

// Curvature is the largest entry of A's diagonal. Useful step sizes lie below a few times its inverse.
func (a *Affine) Curvature() float64 {
	rows := make([]int, len(a.B))
	for j := range rows {
		rows[j] = j
	}
	return slices.Max(a.diagonal(rows))
}
