package emit

import (
	"math"

	"dnehb/core/internal/formula"
	"dnehb/core/internal/language/ops"
)

// The longest gradient, and all of a game's together, that are compiled. An engine takes about a second over the latter.
const (
	longestProgram = 20_000
	longestModule  = 300_000
)

// The parameters of a gradient's function.
const (
	player local = iota
	point
	gradient
)

// Formulas compiles each player's gradient. The module's function takes a player and the addresses
// of x and of the gradient, and returns Failed or 0. It is nil for a game that is too large.
func Formulas(programs []*formula.Program, lower, upper []float64) []byte {
	dispatch, total := &code{parameters: EntryArguments}, 0
	functions := []*code{dispatch}
	for _, p := range programs {
		listing := p.Listing()
		if total += len(listing.Registers); len(listing.Registers) > longestProgram || total > longestModule {
			return nil
		}
		functions = append(functions, program(listing, lower, upper))
		dispatch.with(block, noResult)
	}
	dispatch.get(player).with(branchTable, len(programs)-1)
	for i := range programs {
		dispatch.body = unsigned(dispatch.body, i)
	}
	for i := range programs {
		dispatch.do(end).get(0, 1, 2, 3, 4, 5).with(call, firstOwn+1+i).do(leave)
	}
	return module(functions...)
}

func program(listing formula.Listing, lower, upper []float64) *code {
	c, first := &code{parameters: EntryArguments}, len(listing.Registers)-len(listing.Code)
	registers := make([]local, len(listing.Registers))
	for r, value := range listing.Registers[:first] {
		if r < len(listing.Inputs) {
			registers[r] = c.get(point).at(f64Load, 8*int(listing.Inputs[r])).keep(f64)
			if x, j := registers[r], listing.Inputs[r]; lower != nil {
				registers[r] = c.clip(x, c.number(lower[j]).keep(f64), c.number(upper[j]).keep(f64))
			}
		} else {
			registers[r] = c.number(value).keep(f64)
		}
	}
	for i, in := range listing.Code {
		a, b := registers[in.A], registers[in.B]
		exponent, fixed := listing.Registers[in.B], len(listing.Inputs) <= int(in.B) && int(in.B) < first
		if in.Op == ops.Power && fixed && exponent == math.Trunc(exponent) && 1 <= math.Abs(exponent) && math.Abs(exponent) <= 16 {
			c.wholePower(a, b, int(exponent))
		} else {
			c.operate(in.Op, a, b)
		}
		registers[first+i] = c.keep(f64)
	}
	for d, r := range listing.Outputs {
		c.get(gradient, registers[r]).at(f64Store, 8*d)
	}
	c.integer(0).integer(Failed).number(0)
	for _, checked := range [][]int32{listing.Outputs, listing.Guards} {
		for _, r := range checked {
			c.get(registers[r]).number(0).do(f64Mul, f64Add) // NaN with any value that is not finite
		}
	}
	return c.number(0).do(f64Equal, choose)
}

// wholePower multiplies squares together, lowest first. math.Pow rounds in just those places, as long as nothing leaves the normal range.
func (c *code) wholePower(base, exponentValue local, exponent int) {
	const safe = 1 << 60
	size := c.get(base).do(f64Abs).keep(f64)
	c.get(size).number(1.0/safe).do(f64AtLeast).get(size).number(safe).do(f64AtMost, i32And).with(ifThen, f64)
	if exponent < 0 {
		c.number(1)
	}
	c.number(1)
	for square, rest := base, max(exponent, -exponent); rest > 0; rest >>= 1 {
		if rest&1 == 1 {
			c.get(square).do(f64Mul)
		}
		if rest > 1 {
			square = c.get(square, square).do(f64Mul).keep(f64)
		}
	}
	if exponent < 0 {
		c.do(f64Div)
	}
	c.do(orElse).operate(ops.Power, base, exponentValue).do(end)
}
