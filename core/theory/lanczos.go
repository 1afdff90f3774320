package theory

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack"
	lapackgo "gonum.org/v1/gonum/lapack/gonum"

	"dnehb/core/internal/random"
)

// operator writes the image of v under a symmetric matrix.
type operator func(v, image []float64)

// spectrum is a symmetric operator brought to tridiagonal form by the Lanczos process, as far
// as its extreme eigenvalues need. gonum's solvers are dense, and the matrices here are sparse,
// up to 4000 wide, or come by the hundred.
type spectrum struct {
	least, greatest float64

	diagonal, beside []float64
	basis            [][]float64
}

// Up to exhaustedAt rows the process runs to its end, which is exact. Beyond, it stops
// when another checkEvery steps move neither extreme.
const (
	exhaustedAt = 64
	checkEvery  = 16
)

func spectrumOf(size int, apply operator) spectrum {
	var s spectrum
	stream := random.NewKey(0, random.Probe).Stream(0)
	next := make([]float64, size)
	for j := range next {
		next[j] = stream.Between(0.1, 1) * float64(1-2*stream.Below(2))
	}
	for length, scale := floats.Norm(next, 2), 0.0; ; {
		v := next
		floats.Scale(1/length, v)
		s.basis, next = append(s.basis, v), make([]float64, size)
		apply(v, next)
		s.diagonal = append(s.diagonal, floats.Dot(v, next))
		scale = max(scale, floats.Norm(next, 2))
		length = orthogonalise(next, s.basis)

		steps := len(s.basis)
		if steps == size || !(length > 1e-14*scale) {
			s.solve()
			return s
		}
		if steps >= exhaustedAt && steps%checkEvery == 0 && s.solve() <= 1e-13*scale {
			return s
		}
		s.beside = append(s.beside, length)
	}
}

// orthogonalise takes the basis out of v, the two vectors that hold most of it first, and returns v's length.
func orthogonalise(v []float64, basis [][]float64) float64 {
	for _, part := range [][][]float64{basis[max(0, len(basis)-2):], basis} {
		for _, b := range part {
			floats.AddScaled(v, -floats.Dot(v, b), b)
		}
	}
	return floats.Norm(v, 2)
}

// scaled returns the tridiagonal matrix divided by its size: gonum's Dsterf and Dsteqr
// panic when they must rescale one themselves. The size is not finite after an overflow.
func (s spectrum) scaled() (diagonal, beside []float64, size float64) {
	all := slices.Concat(s.diagonal, s.beside)
	size = floats.Norm(all, 2)
	for i := range all {
		if all[i] /= size; !(math.Abs(all[i]) >= 1e-100) {
			all[i] = 0
		}
	}
	return all[:len(s.diagonal)], all[len(s.diagonal):], size
}

// solve sets the extremes, and returns how far they moved.
func (s *spectrum) solve() (moved float64) {
	values, beside, size := s.scaled()
	if !(lapackgo.Implementation{}).Dsterf(len(values), values, beside) {
		size = math.NaN()
	}
	least, greatest := size*values[0], size*values[len(values)-1]
	moved = max(math.Abs(least-s.least), math.Abs(greatest-s.greatest))
	s.least, s.greatest = least, greatest
	return moved
}

// leastVector is the eigenvector of the least eigenvalue.
func (s spectrum) leastVector() []float64 {
	steps := len(s.diagonal)
	diagonal, beside, _ := s.scaled()
	vectors := make([]float64, steps*steps)
	lapackgo.Implementation{}.Dsteqr(lapack.EVTridiag, steps, diagonal, beside, vectors, steps, make([]float64, 2*steps))
	vector := make([]float64, len(s.basis[0]))
	for step, b := range s.basis {
		floats.AddScaled(vector, vectors[step*steps], b)
	}
	return vector
}

// norm is ‖B‖₂, given the operator BᵀB.
func norm(size int, gram operator) float64 { return math.Sqrt(max(0, spectrumOf(size, gram).greatest)) }
