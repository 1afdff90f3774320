package theory

import (
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"dnehb/core/game"
	"dnehb/core/seek"
)

// trueRate measures the factor by which the error changes in an iteration, in the long run.
func trueRate(s seek.Setup, a *game.Affine, meanPi []float64, progress func(float64)) growth {
	const resolved, plain = 60, 0.5 // in growth.total
	dynamics := errorDynamics(s, a)
	iterations := affordable(dynamics)
	fromRandom := probe(dynamics, [][][]float64{dynamics.Start}, iterations, 400, func(f float64) { progress(f / 2) })
	if fromRandom.total() < -resolved || fromRandom.total() > resolved {
		return fromRandom
	}
	// With small steps, the slowest of many slow modes would take millions of iterations to
	// stand out of a random start. So start in it. Neither probe can overstate the rate by much.
	var starts [][][]float64
	for _, part := range slowestMode(a, gains(s, meanPi)) {
		starts = append(starts, slices.Repeat([][]float64{part}, len(meanPi)))
	}
	if starts == nil {
		return fromRandom
	}
	fromMode := probe(dynamics, starts, iterations/len(starts), 400, func(f float64) { progress(0.5 + f/2) })
	if math.Abs(fromRandom.total()) > plain && fromRandom.exponent > fromMode.exponent {
		return fromRandom
	}
	return fromMode
}

// gains are, up to a factor, the steps that the agents' common guess takes: agent i moves it by π_i α_i.
func gains(s seek.Setup, meanPi []float64) (byDecision []float64) {
	offsets := s.Game.Offsets()
	for i, alpha := range s.Alpha {
		if s.Method != seek.Perron {
			alpha *= meanPi[i]
		}
		byDecision = append(byDecision, slices.Repeat([]float64{alpha}, offsets[i+1]-offsets[i])...)
	}
	floats.Scale(1/slices.Max(byDecision), byDecision)
	return byDecision
}

// slowestMode returns the eigenvector of diag(gains) A with the least real part:
// its real part and, if it turns, its imaginary part.
func slowestMode(a *game.Affine, gains []float64) [][]float64 {
	n := len(gains)
	if a.Symmetric() {
		roots, scaled := make([]float64, n), make([]float64, n)
		for j, gain := range gains {
			roots[j] = math.Sqrt(gain)
		}
		linear := a.Homogeneous()
		vector := spectrumOf(n, func(v, image []float64) {
			_ = game.Map(linear, floats.MulTo(scaled, v, roots), image) // an affine map cannot fail
			floats.Mul(image, roots)
		}).leastVector()
		return [][]float64{floats.MulTo(vector, vector, roots)}
	}
	dense := mat.NewDense(n, n, nil)
	for j, gain := range gains {
		for e := a.Start[j]; e < a.Start[j+1]; e++ {
			dense.Set(j, int(a.Column[e]), gain*a.Value[e])
		}
	}
	var eigen mat.Eigen
	if !eigen.Factorize(dense, mat.EigenRight) {
		return nil
	}
	values, vectors := eigen.Values(nil), new(mat.CDense)
	eigen.VectorsTo(vectors)
	slowest := 0
	for e, value := range values {
		if real(value) < real(values[slowest]) {
			slowest = e
		}
	}
	parts := [][]float64{make([]float64, n), make([]float64, n)}
	for j := range n {
		parts[0][j], parts[1][j] = real(vectors.At(j, slowest)), imag(vectors.At(j, slowest))
	}
	if values[slowest] == cmplx.Conj(values[slowest]) {
		return parts[:1]
	}
	return parts
}
