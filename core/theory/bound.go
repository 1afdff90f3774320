package theory

import "math"

// bound holds what the matrix M is made of.
type bound struct {
	l, phi float64
	gap    contraction
	// eta is (α̲σμ − √2 ᾱL2)/ᾱ.
	eta float64
	// alphaCap is 2/(L1 + μ), below which M bounds every M_k.
	alphaCap float64
	// corrected adds the φ that the published M lacks.
	corrected bool
}

// newBound takes spread, the least step size over the largest.
func newBound(g gameConstants, n networkConstants, gap contraction, spread float64, corrected bool) bound {
	return bound{
		l: g.l(), phi: n.phi(), gap: gap, corrected: corrected,
		eta: spread*n.sigma*g.mu - math.Sqrt2*g.l2, alphaCap: 2 / (g.l1 + g.mu),
	}
}

type matrix [3][3]float64

// deficit is I − M, formed without taking any small number from 1.
func (b bound) deficit(alpha, beta float64) matrix {
	step, c := alpha*b.l, b.gap.c()
	change := b.phi * (1 + step) * c
	if b.corrected {
		change += b.phi
	}
	return matrix{
		{float64(b.gap) - step*c, -step, -beta},
		{-math.Sqrt2 * step * c, b.eta * alpha, -beta},
		{-change, -b.phi * step, 1 - beta},
	}
}

func (b bound) matrix(alpha, beta float64) matrix {
	m := b.deficit(alpha, beta)
	for i := range m {
		for j := range m[i] {
			m[i][j] = 0 - m[i][j] // never −0
		}
		m[i][i]++
	}
	return m
}

func (n matrix) determinant() float64 {
	return n[0][0]*(n[1][1]*n[2][2]-n[1][2]*n[2][1]) -
		n[0][1]*(n[1][0]*n[2][2]-n[1][2]*n[2][0]) +
		n[0][2]*(n[1][0]*n[2][1]-n[1][1]*n[2][0])
}

// minorsPositive reports whether the leading principal minors of n − shift·I are positive.
// For n = I − M with M ≥ 0, that is so exactly when ρ(M) < 1 − shift.
func (n matrix) minorsPositive(shift float64) bool {
	for i := range n {
		n[i][i] -= shift
	}
	return n[0][0] > 0 && n[0][0]*n[1][1] > n[0][1]*n[1][0] && n.determinant() > 0
}

// margin is 1 − ρ(M), with all its digits however small it is.
func (b bound) margin(alpha, beta float64) float64 {
	n := b.deficit(alpha, beta)
	low, high := 0.0, min(n[0][0], n[1][1], n[2][2])
	if !n.minorsPositive(0) {
		low, high = -1, min(high, 0)
		for _, row := range n {
			low = min(low, row[0]+row[1]+row[2]-1)
		}
	}
	return bisect(low, high, 200, n.minorsPositive)
}

func (b bound) certifies(alpha, beta float64) bool {
	return alpha < b.alphaCap && b.deficit(alpha, beta).minorsPositive(0)
}

// bisect returns about the last value at which holds is true, on the way from one where it is to one where it is not.
func bisect(from, to float64, rounds int, holds func(float64) bool) float64 {
	for range rounds {
		middle := from + (to-from)/2
		if middle == from || middle == to {
			break
		}
		if holds(middle) {
			from = middle
		} else {
			to = middle
		}
	}
	return from
}
