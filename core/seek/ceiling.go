package seek

import (
	"math"

	"dnehb/core/game"
)

// ceiling is an upper bound on every |z_ij| of the last two iterations, which costs two
// operations a step to keep. The guesses are read only when it passes DivergenceLimit,
// some tens of iterations apart, and divergence is still noticed at the exact iteration.
type ceiling struct {
	height float64
	// A step takes the height to at most growth × height + lift.
	growth, lift float64

	momentum, step, steepest, constant, furthestClip float64
}

// calibrate must follow any change of the operands.
func (c *ceiling) calibrate(o *operands, box game.Box) {
	c.momentum, c.constant = largest(o.beta), largest(o.constant)
	c.steepest, c.furthestClip = 0, 0
	if len(o.value) > 0 {
		for j := range o.constant {
			sum := 0.0
			for _, value := range o.value[o.start[j]:o.start[j+1]] {
				sum += math.Abs(value)
			}
			c.steepest = max(c.steepest, sum)
		}
	}
	for j := range box.Lower {
		c.furthestClip = max(c.furthestClip, math.Abs(box.Clip(j, 0)))
	}
	c.setSteps(o.alpha)
}

func (c *ceiling) setSteps(alpha []float64) {
	c.step = largest(alpha)
	c.settle()
}

func (c *ceiling) setConstant(constant []float64) {
	c.constant = largest(constant)
	c.settle()
}

func (c *ceiling) settle() {
	const slack = 1.001 // for rounding, and for a user's rows that sum to a little over 1
	c.growth = slack * (1 + 2*c.momentum + c.step*c.steepest)
	c.lift = slack * (c.step*c.constant + c.furthestClip)
}

// diverged raises the ceiling by a step, and reports whether the guesses have passed the limit.
func (r *Run) diverged() bool {
	c := &r.ceiling
	c.height = c.growth*c.height + c.lift
	return !(c.height <= DivergenceLimit) && r.lowerCeiling()
}

func (r *Run) lowerCeiling() (diverged bool) {
	// The Euclidean norm bounds every entry, and takes no branch to compute.
	if r.ceiling.height = math.Sqrt(sumOfSquares(r.z) + sumOfSquares(r.previous)); r.ceiling.height < DivergenceLimit/2 {
		return false
	}
	return !(largest(r.z) <= DivergenceLimit)
}

func sumOfSquares(padded []float64) (sum float64) {
	for c := 0; c < len(padded); c += chunk {
		v := columns(padded, c)
		sum += (v[0]*v[0] + v[1]*v[1] + (v[2]*v[2] + v[3]*v[3])) + (v[4]*v[4] + v[5]*v[5] + (v[6]*v[6] + v[7]*v[7]))
	}
	return sum
}

// largest is the largest size among the values, and infinite if one is NaN.
func largest(values []float64) (size float64) {
	for _, value := range values {
		if magnitude := math.Abs(value); !(magnitude <= size) {
			if math.IsNaN(magnitude) {
				return math.Inf(1)
			}
			size = magnitude
		}
	}
	return size
}
