package emit

import (
	"math"

	"dnehb/core/internal/formula"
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

var formulaOps = map[formula.Operation]opcode{formula.Add: f64Add, formula.Subtract: f64Sub, formula.Multiply: f64Mul, formula.Divide: f64Div, formula.Larger: f64Max}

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
				low, high := c.number(lower[j]).keep(f64), c.number(upper[j]).keep(f64)
				registers[r] = c.get(low, high, x, x, high).do(f64Greater, choose).get(x, low).do(f64Less, choose).keep(f64)
			}
		} else {
			registers[r] = c.number(value).keep(f64)
		}
	}
	for i, in := range listing.Code {
		a, b := registers[in.A], registers[in.B]
		exponent, fixed := listing.Registers[in.B], len(listing.Inputs) <= int(in.B) && int(in.B) < first
		switch op, native := formulaOps[in.Op]; {
		case native:
			c.get(a, b).do(op)
		case in.Op == formula.Sqrt:
			c.get(a).do(f64Sqrt)
		case in.Op == formula.Lean:
			c.number(1).number(0).number(0.5).get(a, a).number(0).do(f64Equal, choose)
			c.get(a).number(0).do(f64Less, choose).get(a).number(0).do(f64Greater, choose)
		case in.Op == formula.Weigh:
			c.number(0).get(a, b).do(f64Mul).get(b).number(0).do(f64Equal, choose)
		case in.Op == formula.Power && fixed && exponent == math.Trunc(exponent) && 1 <= math.Abs(exponent) && math.Abs(exponent) <= 16:
			c.wholePower(a, b, int(exponent))
		default:
			c.integer(int(in.Op)).get(a, b).with(call, applyInGo)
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
	c.do(orElse).integer(int(formula.Power)).get(base, exponentValue).with(call, applyInGo).do(end)
}
