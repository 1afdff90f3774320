package theory

import (
	"math"
	"slices"

	"dnehb/core/network"
)

// influence gives the stochastic vectors π_k, with π_(k+1)ᵀ W_k = π_kᵀ: each agent's share
// in what all will come to agree on. The network must be connected, at least jointly.
type influence struct {
	network *network.Sequence
	// held has π_first, π_(first+1), …: a whole period, or a stretch of a random sequence.
	held  [][]float64
	first int
}

// stretch is how many graphs of a random sequence are looked at in one go.
func stretch(agents int) int { return max(8, min(256, 256*50*50/(agents*agents))) }

func (f *influence) at(k int) []float64 {
	if period := f.network.Period(); period > 0 {
		if f.held == nil {
			f.held = f.backwards(f.periodic(), 0, period)
		}
		return f.held[k%period]
	}
	if k < f.first || k >= f.first+len(f.held) {
		// From one before, so that the pair π_(k−1), π_k is of one stretch too.
		f.first = max(0, k-1)
		end := k + stretch(f.network.Agents())
		f.held = f.backwards(f.settled(end), f.first, end)
	}
	return f.held[k-f.first]
}

// backwards returns π_first … π_end, given the last.
func (f *influence) backwards(last []float64, first, end int) [][]float64 {
	vectors := make([][]float64, end-first+1)
	vectors[end-first] = last
	for k := end - 1; k >= first; k-- {
		vectors[k-first] = make([]float64, len(last))
		f.network.At(k).Spread(vectors[k-first+1], vectors[k-first])
	}
	return vectors
}

// carry multiplies each of the rows by W_(end−1) ⋯ W_first, in place.
func (f *influence) carry(rows [][]float64, first, end int) {
	spare := make([]float64, f.network.Agents())
	for k := end - 1; k >= first; k-- {
		for _, row := range rows {
			f.network.At(k).Spread(row, spare)
			copy(row, spare)
		}
	}
}

// periodic is π_0: the left Perron vector of one period's product.
func (f *influence) periodic() []float64 {
	m := f.network.Agents()
	product := make([][]float64, m)
	for i := range product {
		product[i] = make([]float64, m)
		product[i][i] = 1
	}
	f.carry(product, 0, f.network.Period())
	return new(network.PerronSolver).Solve(network.FromMatrices([][][]float64{product}).At(0))
}

// settled is π_k of a random sequence: two starts are carried back from ever further ahead,
// until they agree. If mixing is too slow for that, the uniform start's vector still obeys
// the recursion, which is all that the bounds need.
func (f *influence) settled(k int) []float64 {
	m := f.network.Agents()
	for ahead := 128; ; ahead *= 4 {
		uniform, lopsided := slices.Repeat([]float64{1 / float64(m)}, m), make([]float64, m)
		lopsided[0] = 1
		f.carry([][]float64{uniform, lopsided}, k, k+ahead)
		if ahead*m > 4<<20 || slices.EqualFunc(uniform, lopsided, func(a, b float64) bool { return math.Abs(a-b) <= 1e-12*a }) {
			return uniform
		}
	}
}
