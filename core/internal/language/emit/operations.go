package emit

import "dnehb/core/internal/language/ops"

// writer pushes an operation on two locals.
type writer func(c *code, a, b local) *code

func onOne(op ...opcode) writer { return func(c *code, a, _ local) *code { return c.get(a).do(op...) } }

func onTwo(op opcode) writer { return func(c *code, a, b local) *code { return c.get(a, b).do(op) } }

// written is this back end's column of the table: an operation on numbers, and on vectors of two. Go computes any other.
var written = map[ops.Op]struct{ number, vector writer }{
	ops.Copy:     {onOne(), onOne()},
	ops.Next:     {onOne(), onOne()},
	ops.Add:      {onTwo(f64Add), onTwo(f64x2Add)},
	ops.Subtract: {onTwo(f64Sub), onTwo(f64x2Sub)},
	ops.Multiply: {onTwo(f64Mul), onTwo(f64x2Mul)},
	ops.Divide:   {onTwo(f64Div), onTwo(f64x2Div)},
	ops.Min:      {onTwo(f64Min), onTwo(f64x2Min)},
	ops.Max:      {onTwo(f64Max), onTwo(f64x2Max)},
	ops.Abs:      {onOne(f64Abs), onOne(f64x2Abs)},
	ops.Sqrt:     {onOne(f64Sqrt), onOne(f64x2Sqrt)},
	ops.Sign: {(*code).sign, func(c *code, a, _ local) *code {
		c.number(1).do(f64x2Splat).number(-1).do(f64x2Splat).get(a)
		c.get(a).number(0).do(f64x2Splat, f64x2Less, bitSelect) // −1 where a is below 0, and otherwise a
		return c.get(a).number(0).do(f64x2Splat, f64x2Greater, bitSelect)
	}},
	ops.Lean: {number: func(c *code, a, b local) *code { return c.number(1).sign(a, b).do(f64Add).number(0.5).do(f64Mul) }},
	ops.Weigh: {number: func(c *code, a, b local) *code {
		return c.number(0).get(a, b).do(f64Mul).get(b).number(0).do(f64Equal, choose)
	}},
}

// operate pushes an operation on numbers.
func (c *code) operate(op ops.Op, a, b local) *code {
	if write := written[op].number; write != nil {
		return write(c, a, b)
	}
	return c.integer(int(op)).get(a, b).with(call, applyInGo)
}

func (c *code) sign(a, _ local) *code {
	return c.number(1).get(a).do(f64CopySign).get(a, a).do(f64Abs).number(0).do(f64Greater, choose)
}

func (c *code) clip(x, lower, upper local) local {
	return c.get(lower, upper, x, x, upper).do(f64Greater, choose).get(x, lower).do(f64Less, choose).keep(f64)
}
