package theory

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"dnehb/core/game"
)

// mode is an eigenvector's real part and, if it turns, its imaginary part.
type mode [][]float64

// slowModes returns the eigenvectors of diag(gains) A that may be the slowest to die away.
func slowModes(a *game.Affine, gains []float64) []mode {
	if a.Symmetric() {
		return []mode{{leastOfSymmetric(a, gains)}}
	}
	n := len(gains)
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
	var modes []mode
	for _, e := range contenders(values) {
		parts := mode{make([]float64, n), make([]float64, n)}
		for j := range n {
			parts[0][j], parts[1][j] = real(vectors.At(j, e)), imag(vectors.At(j, e))
		}
		if imag(values[e]) == 0 {
			parts = parts[:1]
		}
		modes = append(modes, parts)
	}
	return modes
}

// contenders picks among eigenvalues λ. A small step shrinks a mode by Re λ, and stretches it by
// (Im λ)² times a factor that depends on α, β and the network. These are the slowest for some factor.
func contenders(values []complex128) (places []int) {
	const most = 6
	turn := func(e int) float64 { return imag(values[e]) * imag(values[e]) }
	all := make([]int, len(values))
	for e := range all {
		all[e] = e
	}
	last := slices.MinFunc(all, func(a, b int) int { return cmp.Compare(real(values[a]), real(values[b])) })
	for {
		places = append(places, last)
		if all = slices.DeleteFunc(all, func(e int) bool { return turn(e) <= turn(last) }); len(all) == 0 {
			break
		}
		overtakesAt := func(e int) float64 { return real(values[e]-values[last]) / (turn(e) - turn(last)) }
		last = slices.MinFunc(all, func(a, b int) int { return cmp.Compare(overtakesAt(a), overtakesAt(b)) })
	}
	if len(places) <= most {
		return places
	}
	spaced := make([]int, most)
	for i := range spaced {
		spaced[i] = places[i*(len(places)-1)/(most-1)]
	}
	return spaced
}

func leastOfSymmetric(a *game.Affine, gains []float64) []float64 {
	roots, scaled := make([]float64, len(gains)), make([]float64, len(gains))
	for j, gain := range gains {
		roots[j] = math.Sqrt(gain)
	}
	linear := a.Homogeneous()
	vector := spectrumOf(len(gains), func(v, image []float64) {
		_ = game.Map(linear, floats.MulTo(scaled, v, roots), image) // an affine map cannot fail
		floats.Mul(image, roots)
	}).leastVector()
	return floats.MulTo(vector, vector, roots)
}
