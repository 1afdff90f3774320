package formula

import (
	"math"

	"dnehb/core/internal/language/ops"
)

// Slopes differentiates an output at the point of the last run, in reverse mode, and adds the
// derivatives into row, which may be nil. It returns the size of the terms that the output is made of:
// rounding moves it by no more than about 1e-16 of that. A derivative that is not finite counts as 0.
func (p *Program) Slopes(output int, row []float64) (size float64) {
	return p.slopesOf(p.outputs[output], row)
}

func (p *Program) slopesOf(register int32, row []float64) (size float64) {
	if p.adjoints == nil {
		p.adjoints = make([]float64, len(p.registers))
	}
	r, adjoints, first := p.registers, p.adjoints, len(p.registers)-len(p.code)
	table := tableSlopes()
	clear(adjoints)
	adjoints[register] = 1
	for at := int(register); at >= first; at-- {
		adjoint, in := adjoints[at], p.code[at-first]
		switch {
		case adjoint == 0:
		case in.Op == ops.Add:
			adjoints[in.A] += adjoint
			adjoints[in.B] += adjoint
		default:
			byA, byB := slopesAt(in.Op, table[in.Op], r[in.A], r[in.B], r[at])
			adjoints[in.A] += float64(adjoint * byA)
			adjoints[in.B] += float64(adjoint * byB)
		}
	}
	for at, adjoint := range adjoints {
		if term := math.Abs(adjoint * r[at]); term <= math.MaxFloat64 {
			size += term
		}
	}
	if row != nil {
		for i, j := range p.inputs {
			if isFinite(adjoints[i]) {
				row[j] += adjoints[i]
			}
		}
	}
	return size
}

// Faintest is the least part that a variable or a number has in an output, as a share of the output's size,
// at the point of the last run. It is 0 where a term has become too small for float64.
func (p *Program) Faintest(output int) float64 {
	size, share := p.Slopes(output, nil), 1.0
	if p.underflows() {
		return 0
	}
	for at, adjoint := range p.adjoints[:len(p.registers)-len(p.code)] {
		if term := math.Abs(adjoint * p.registers[at]); term > 0 && size > 0 {
			share = min(share, term/size)
		}
	}
	return share
}

func (p *Program) underflows() bool {
	for i, result := range p.results() {
		in := p.code[i]
		a, b := p.registers[in.A], p.registers[in.B]
		if math.Abs(result) < 1e-290 && (in.Op == ops.Exp || (in.Op == ops.Multiply || in.Op == ops.Divide || in.Op == ops.Power) && a != 0 && b != 0) ||
			in.Op == ops.Tanh && math.Abs(result) == 1 && p.leans != nil { // beside a kink, that would pass for a flat piece
			return true
		}
	}
	return false
}

// slopesAt are an operation's derivatives by its operands, given its value.
func slopesAt(op ops.Op, slopes []slope, a, b, value float64) (byA, byB float64) {
	switch {
	case op == ops.Subtract: // the usual ones at once
		return 1, -1
	case op == ops.Multiply:
		return b, a
	case op == ops.Divide:
		return 1 / b, -value / b
	case op == ops.Exp:
		return value, 0
	case op == ops.Power && a > 0: // spares a second power
		return b * value / a, value * math.Log(a)
	case op == ops.Power:
		return b * math.Pow(a, b-1), 0
	}
	var by [2]float64
	for side := range slopes {
		by[side] = substitute(&slopes[side], [...]float64{1, a, b, value}, func(number float64) float64 { return number }, ops.Op.Apply)
	}
	return by[0], by[1]
}
