package seek

import "math"

// Normalise scales the guesses, and those before them, to a joint length of 1, and returns the
// length that they had. The run goes on even if it had diverged. With F(x) = Ax the method is
// linear, so this measures growth over any number of iterations.
func (r *Run) Normalise() (length float64) {
	length = orInfinite(math.Sqrt(sumOfSquares(r.z) + sumOfSquares(r.previous)))
	if length > 0 && !math.IsInf(length, 1) {
		for c := 0; c < len(r.z); c += chunk {
			scale(columns(r.z, c), 1/length, columns(r.z, c))
			scale(columns(r.previous, c), 1/length, columns(r.previous, c))
		}
		r.ceiling.height = 2
	}
	r.status = Running
	return length
}
