package theory

import (
	"math"
	"slices"

	"dnehb/core/game"
)

// gameConstants are those of F(x) = Ax + b.
type gameConstants struct {
	// least, own and others are μ_i, L_i and L_-i, for each agent.
	least, own, others []float64
	mu, l1, l2         float64
}

func (g gameConstants) l() float64 { return math.Hypot(g.l1, g.l2) }

func gameConstantsOf(a *game.Affine) gameConstants {
	n := len(a.B)
	g := blockConstantsOf(a)
	g.mu = spectrumOf(n, func(v, image []float64) {
		for j := range n {
			for e := a.Start[j]; e < a.Start[j+1]; e++ {
				image[j] += a.Value[e] / 2 * v[a.Column[e]]
				image[a.Column[e]] += a.Value[e] / 2 * v[j]
			}
		}
	}).least
	if math.Abs(g.mu) < 1e-15*g.l() { // rounding must not make a singular game strongly monotone
		g.mu = 0
	}
	return g
}

// blockConstantsOf gives all but μ, which alone takes the spectrum of the whole of A.
func blockConstantsOf(a *game.Affine) (c gameConstants) {
	offsets, spread := a.Offsets(), make([]float64, len(a.B))
	for i, first := range offsets[:len(offsets)-1] {
		size := offsets[i+1] - first
		// each visits the entries of the agent's rows that lie in its own block, or outside it.
		each := func(inside bool, visit func(row, column int, value float64)) {
			for row := range size {
				for e := a.Start[first+row]; e < a.Start[first+row+1]; e++ {
					if column := int(a.Column[e]); inside == (first <= column && column < first+size) {
						visit(row, column, a.Value[e])
					}
				}
			}
		}
		own := spectrumOf(size, func(v, image []float64) {
			each(true, func(row, column int, value float64) { image[row] += value * v[column-first] })
		})
		others := norm(size, func(v, image []float64) {
			clear(spread)
			each(false, func(row, column int, value float64) { spread[column] += value * v[row] })
			each(false, func(row, column int, value float64) { image[row] += value * spread[column] })
		})
		c.least, c.own, c.others = append(c.least, own.least), append(c.own, max(own.greatest, -own.least)), append(c.others, others)
	}
	c.l1, c.l2 = slices.Max(c.own), slices.Max(c.others)
	return c
}
