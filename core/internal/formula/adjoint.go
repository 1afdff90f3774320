package formula

import "math"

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
	clear(adjoints)
	adjoints[register] = 1
	for at := int(register); at >= first; at-- {
		adjoint, in := adjoints[at], p.code[at-first]
		switch {
		case adjoint == 0:
		case in.Op == add:
			adjoints[in.A] += adjoint
			adjoints[in.B] += adjoint
		default:
			byA, byB := in.Op.slopes(r[in.A], r[in.B], r[at])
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
		if math.Abs(result) < 1e-290 && (in.Op == exp || multiply <= in.Op && in.Op <= power && a != 0 && b != 0) ||
			in.Op == tanh && math.Abs(result) == 1 && p.leans != nil { // beside a kink, that would pass for a flat piece
			return true
		}
	}
	return false
}

// slopes are an operation's derivatives by its operands, given its value.
func (op Operation) slopes(a, b, value float64) (byA, byB float64) {
	switch op {
	case subtract:
		return 1, -1
	case multiply:
		return b, a
	case divide:
		return 1 / b, -value / b
	case power:
		if a > 0 {
			return b * value / a, value * math.Log(a)
		}
		return b * math.Pow(a, b-1), 0
	case larger:
		share := leanOf(a - b)
		return share, 1 - share
	case lean:
		return 0, 0
	case weigh:
		return b, 0 // a lean is exact, and does not move
	case exp:
		return value, 0
	case log:
		return 1 / a, 0
	case sqrt:
		return 0.5 / value, 0
	case sin:
		return math.Cos(a), 0
	case cos:
		return -math.Sin(a), 0
	}
	return 1 - float64(value*value), 0 // tanh
}
