package game

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"
)

// minimises reports whether x is a minimum of each agent's cost, and not a maximum or a saddle.
func minimises(g Game, linear *Affine, box Box, x []float64) bool {
	offsets := g.Offsets()
	for i, first := range offsets[:len(offsets)-1] {
		if !linear.monotoneOn(box.free(x, first, offsets[i+1])) || !noBetterMove(g, box, i, x) {
			return false
		}
	}
	return true
}

// free lists the decisions from first up to end that are not on a bound.
func (b Box) free(x []float64, first, end int) (free []int) {
	for j := first; j < end; j++ {
		if !b.Bounded() || b.Lower[j] < x[j] && x[j] < b.Upper[j] {
			free = append(free, j)
		}
	}
	return free
}

// monotoneOn reports whether A + Aᵀ, on these decisions, has no negative eigenvalue beyond rounding.
func (a *Affine) monotoneOn(free []int) bool {
	if len(free) == 0 {
		return true
	}
	block := mat.NewSymDense(len(free), nil)
	for p, j := range free {
		for e := a.Start[j]; e < a.Start[j+1]; e++ {
			if q, found := slices.BinarySearch(free, int(a.Column[e])); found {
				block.SetSym(p, q, block.At(p, q)+a.Value[e])
			}
		}
	}
	slack := 1e-7*mat.Norm(block, 1) + 1e-300
	for p := range free {
		block.SetSym(p, p, 2*block.At(p, p)+slack)
	}
	return new(mat.Cholesky).Factorize(block)
}

// noBetterMove catches what curvature cannot: x³ at 0, exp(−x) where it has rounded to 0,
// and a cost that rises from a bound only to fall further on.
func noBetterMove(g Game, box Box, agent int, x []float64) bool {
	first, end := g.Offsets()[agent], g.Offsets()[agent+1]
	cost, moved, gradient := g.Cost(agent, x), slices.Clone(x), make([]float64, end-first)
	for j := first; j < end; j++ {
		better := func(value float64) bool {
			moved[j] = box.Clip(j, value)
			return g.Cost(agent, moved) < cost-1e-10*(1+math.Abs(cost))
		}
		if slices.ContainsFunc(box.farMoves(j, x[j]), better) {
			return false
		}
		flat := true
		for _, way := range []float64{-0.01, 0.01} {
			if better(x[j] + way*(1+math.Abs(x[j]))) {
				return false
			}
			flat = flat && g.Gradient(agent, moved, gradient) == nil && gradient[j-first] == 0
		}
		if moved[j] = x[j]; flat {
			return false
		}
	}
	return true
}

// farMoves span a decision's range where the user has said what that is. An open range is not
// searched from inside: a textbook's cubic cost falls for ever where its quantity is negative.
func (b Box) farMoves(j int, x float64) (values []float64) {
	const steps = 24
	for step := 0; step <= steps && b.Bounded(); step++ {
		if width := b.Upper[j] - b.Lower[j]; !math.IsInf(width, 1) {
			values = append(values, b.Lower[j]+width*float64(step)/steps)
		} else if reach := math.Ldexp(0.1, step); x == b.Lower[j] || x == b.Upper[j] {
			values = append(values, x-reach, x+reach)
		}
	}
	return values
}
