package game

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"
)

// ErrNoEquilibrium says that the central solver gave up.
var ErrNoEquilibrium = errors.New("the central solver found no equilibrium")

type side int8

const (
	inside side = iota
	atLower
	atUpper
)

// solveWithin solves x = clip(x − F(x)) by block principal pivoting (Júdice and Pires, 1994):
// guess which bounds hold, solve for the other decisions, and change the guesses that prove
// wrong. When that stops gaining it changes one guess at a time (Murty's rule), which ends
// for every strongly monotone game. Without bounds it is one linear solve.
func (a *Affine) solveWithin(box Box, solve linearSolver) ([]float64, error) {
	return a.pivotFrom(make([]side, len(a.B)), box, solve)
}

// pivotFrom begins with some guesses, and leaves the right ones in their place.
func (a *Affine) pivotFrom(sides []side, box Box, solve linearSolver) ([]float64, error) {
	const patience = 3
	n := len(a.B)
	x := make([]float64, n)
	fewestWrong, stalled := n+1, 0
	for range 200 + 10*n {
		if free := pin(x, sides, box); len(free) > 0 {
			if err := solve(x, free); err != nil {
				return nil, err
			}
		}
		wrong := a.wrongGuesses(x, sides, box)
		if len(wrong) == 0 {
			if !allFinite(x) {
				return nil, ErrSingular
			}
			return x, nil
		}
		if stalled++; len(wrong) < fewestWrong {
			fewestWrong, stalled = len(wrong), 0
		}
		if stalled > patience {
			wrong = wrong[:1]
		}
		for _, j := range wrong {
			switch {
			case sides[j] != inside:
				sides[j] = inside
			case x[j] < box.Lower[j]:
				sides[j] = atLower
			default:
				sides[j] = atUpper
			}
		}
	}
	return nil, ErrNoEquilibrium
}

// pin puts decisions on their guessed bounds, the others at 0, and lists those others.
func pin(x []float64, sides []side, box Box) (free []int) {
	for j, guess := range sides {
		switch guess {
		case inside:
			x[j], free = 0, append(free, j)
		case atLower:
			x[j] = box.Lower[j]
		case atUpper:
			x[j] = box.Upper[j]
		}
	}
	return free
}

// wrongGuesses lists the decisions outside the box, and those that would leave their bound.
func (a *Affine) wrongGuesses(x []float64, sides []side, box Box) (wrong []int) {
	if !box.Bounded() {
		return nil
	}
	for j, guess := range sides {
		gradient, zero := a.addRow(a.B[j], j, x), a.rounding(j, x)
		leaves := guess == atLower && gradient < -zero || guess == atUpper && gradient > zero
		if box.Clip(j, x[j]) != x[j] || leaves && box.Lower[j] < box.Upper[j] {
			wrong = append(wrong, j)
		}
	}
	return wrong
}

func allFinite(x []float64) bool { return floats.Norm(x, math.Inf(1)) <= math.MaxFloat64 }
