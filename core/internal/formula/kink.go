package formula

import "math"

// Every kink is built as the larger of two values. Its slope is theirs, weighed by a lean towards the first:
// 1 where that is the larger, 0 where it is the smaller, and ½ on the kink. There, any lean between is as right.

// Kink is a place where the slopes that a program computes may jump.
type Kink struct {
	program *Program
	// at is the instruction that computes the lean.
	at int32
}

// Kinks lists the program's. It is nil for a nil program.
func (p *Program) Kinks() (all []Kink) {
	for i := 0; p != nil && i < len(p.leans); i++ {
		all = append(all, Kink{p, p.leans[i]})
	}
	return all
}

// Hold fixes the lean, from 0 to 1, wherever the program is run.
func (k Kink) Hold(lean float64) {
	if k.program.held == nil {
		k.program.held = map[int32]float64{}
	}
	k.program.held[k.at] = lean
}

// Release undoes Hold.
func (k Kink) Release() { delete(k.program.held, k.at) }

// Gap is the first value less the second at x, and the size of its terms. Its slopes are added into row, which may be nil.
func (k Kink) Gap(x, row []float64) (gap, size float64) {
	p := k.program
	p.Try(x, make([]float64, len(p.outputs))) // the gap may have a value where a slope has none
	register := p.code[k.at].A
	return p.registers[register], p.slopesOf(register, row)
}

// largerOf encloses a kink, whose second derivative is infinite and positive.
func largerOf(a, b jet) jet {
	switch {
	case a.value.low > b.value.high:
	case b.value.low > a.value.high:
		a = b
	default:
		a.value = interval{max(a.value.low, b.value.low), max(a.value.high, b.value.high)}
		a.slope = interval{min(a.slope.low, b.slope.low), max(a.slope.high, b.slope.high)}
		a.bend = interval{min(a.bend.low, b.bend.low), math.Inf(1)}
	}
	a.degree = irregular
	return a
}
