package game

import (
	"cmp"
	"errors"
	"slices"

	"dnehb/core/game/internal/nash"
)

// Linearise returns the affine map that F follows near x. It is exact for quadratic costs and for
// formulas, and otherwise made of central differences.
func Linearise(g Game, x []float64) (*Affine, error) {
	if affine := AffineOf(g); affine != nil {
		return affine, nil
	}
	for i := range len(g.Offsets()) - 1 {
		if nash.OnKink(examined(g), i, x) {
			return nil, errors.New("the point lies on a kink, where the gradients have no slope")
		}
	}
	affine := &Affine{Start: []int32{0}, offsets: g.Offsets()}
	for i := range len(g.Offsets()) - 1 {
		gradient, rows, defined := jacobianRows(g, i, x)
		if !defined {
			return nil, cmp.Or(g.Gradient(i, x, gradient), errors.New("a gradient has no value"))
		}
		for d := range gradient {
			for column, value := range rows[d*len(x):][:len(x)] {
				affine.put(column, value)
				gradient[d] -= float64(value * x[column])
			}
			affine.endRow(gradient[d])
		}
	}
	return affine, nil
}

func jacobianRows(g Game, agent int, x []float64) (gradient, rows []float64, defined bool) {
	size := g.Offsets()[agent+1] - g.Offsets()[agent]
	gradient, rows = make([]float64, size), make([]float64, size*len(x))
	return gradient, rows, examined(g).Linearise(agent, x, gradient, make([]float64, size), rows)
}

// Curvature is the largest entry of A's diagonal. Useful step sizes lie below a few times its inverse.
func (a *Affine) Curvature() float64 {
	rows := make([]int, len(a.B))
	for j := range rows {
		rows[j] = j
	}
	return slices.Max(a.diagonal(rows))
}
