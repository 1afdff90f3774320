package game

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// newton looks for an equilibrium of a smooth game, from several starts since costs may be
// defined only in places. Each round solves the linearised game within the box (Josephy's method).
// Of several equilibria it prefers one where the game is monotone, as gradient steps go to those.
func newton(g Game, box Box) ([]float64, error) {
	var repelling []float64
	for _, level := range []float64{0, 1, 0.3, 10, 0.01, -1, 100, -10, 1e4} {
		x := startAt(g, box, level)
		linear := settle(g, box, x)
		if linear == nil {
			continue
		}
		if AffineOf(g) != nil && !box.Bounded() || linear.monotoneOn(box.free(x, 0, len(x))) {
			return x, nil
		}
		if repelling == nil {
			repelling = x
		}
	}
	if repelling == nil {
		return nil, ErrNoEquilibrium
	}
	return repelling, nil
}

// settle moves x to an equilibrium and returns the game linearised there, or nil if it reaches none.
func settle(g Game, box Box, x []float64) *Affine {
	if !descend(g, box, x) {
		return nil
	}
	linear, err := Linearise(g, x)
	if err != nil || !minimises(g, linear, box, x) {
		return nil
	}
	return linear
}

func startAt(g Game, box Box, level float64) []float64 {
	_, n := Size(g)
	x := make([]float64, n)
	for j := range x {
		x[j] = box.Clip(j, level*(1+float64(j)/float64(4*n))) // unequal, for costs with 1/(x − y)
	}
	return x
}

// residualNorm is ‖x − clip(x − F(x))‖₂, and infinite outside the game's domain. It leaves F(x) in f.
func residualNorm(g Game, box Box, x, f []float64) (norm float64) {
	if Map(g, x, f) != nil {
		return math.Inf(1)
	}
	for j := range x {
		norm = math.Hypot(norm, box.Residual(j, x[j], f[j]))
	}
	return norm
}

// descend moves x to a solution, and reports whether it got there. A small residual is not
// enough: exp(x) has one far to the left, and no minimum. Newton's step must be small too.
func descend(g Game, box Box, x []float64) bool {
	f, trial := make([]float64, len(x)), make([]float64, len(x))
	for range 150 {
		residual := residualNorm(g, box, x, f)
		if residual == 0 || math.IsInf(residual, 1) {
			return residual == 0
		}
		linear, err := Linearise(g, x)
		if err != nil {
			return false
		}
		target, err := linear.solveWithin(box, linear.solveDense)
		singular := err != nil
		if singular {
			damped := linear.anchoredAt(x, 1e-4*(1+math.Abs(linear.Curvature())))
			if target, err = damped.solveWithin(box, damped.solveDense); err != nil {
				return false
			}
		}
		if floats.Distance(target, x, math.Inf(1)) <= 1e-10*(1+floats.Norm(x, math.Inf(1))) {
			if residualNorm(g, box, target, f) < residual {
				copy(x, target)
			}
			return true
		}
		improved := false
		for share := 1.0; share > 1e-9 && !improved; share /= 2 {
			for j := range trial {
				trial[j] = box.Clip(j, x[j]+share*(target[j]-x[j]))
			}
			next := residualNorm(g, box, trial, f)
			improved = next < residual || singular && next == residual
		}
		if !improved {
			return false
		}
		copy(x, trial)
	}
	return false
}

// anchoredAt adds a pull towards x, which makes a singular map solvable and keeps x a solution if it is one.
func (a *Affine) anchoredAt(x []float64, pull float64) *Affine {
	anchored := &Affine{Start: []int32{0}, offsets: a.offsets}
	row := make([]float64, len(x))
	for j := range x {
		clear(row)
		for e := a.Start[j]; e < a.Start[j+1]; e++ {
			row[a.Column[e]] = a.Value[e]
		}
		row[j] += pull
		for column, value := range row {
			anchored.put(column, value)
		}
		anchored.endRow(a.B[j] - float64(pull*x[j]))
	}
	return anchored
}
