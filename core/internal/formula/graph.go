package formula

import (
	"math"
	"slices"
)

// Operation is what an instruction does.
type Operation uint8

const (
	constant Operation = iota
	variable
	add
	subtract
	multiply
	divide
	power
	exp
	log
	sqrt
	sin
	cos
	tanh
	larger
	lean
	// weigh is a product that is 0 where its second factor is, even if the first has no value.
	weigh
)

// The operations that WebAssembly has too, and Power.
const (
	Add      = add
	Subtract = subtract
	Multiply = multiply
	Divide   = divide
	Power    = power
	Sqrt     = sqrt
	Larger   = larger
	Lean     = lean
	Weigh    = weigh
)

var functions = map[string]Operation{"exp": exp, "log": log, "ln": log, "sqrt": sqrt, "sin": sin, "cos": cos, "tanh": tanh}

// Apply is an operation on numbers. A function ignores b.
func (op Operation) Apply(a, b float64) float64 {
	switch op {
	case add:
		return a + b
	case subtract:
		return a - b
	case multiply:
		return a * b
	case divide:
		return a / b
	case power:
		return math.Pow(a, b)
	case exp:
		return math.Exp(a)
	case log:
		return math.Log(a)
	case sqrt:
		return math.Sqrt(a)
	case sin:
		return math.Sin(a)
	case cos:
		return math.Cos(a)
	case tanh:
		return math.Tanh(a)
	case larger:
		return max(a, b)
	case lean:
		return leanOf(a)
	}
	if b == 0 {
		return 0
	}
	return a * b
}

func (op Operation) binary() bool { return op <= power || op == larger || op == weigh }

// node is the place of an expression in a graph. It comes after those that it is made of.
type node int32

// expression has operands a and b, which are the same for a function. A variable's number is in a.
type expression struct {
	op    Operation
	a, b  node
	value float64
}

// origin is the typed term that a node is, or is part of the slope of.
type origin struct {
	term  string
	slope bool
}

// graph holds expressions, each once, so that a shared term is computed once.
type graph struct {
	expressions []expression
	origins     []origin
	known       map[expression]node
	// making is the origin of the nodes now being added.
	making origin
	// varying counts the nodes that are not constant.
	varying int
	// marks has, for each node, the last walk that came by.
	marks []int32
	walks int32
}

func (g *graph) intern(e expression) node {
	n, seen := g.known[e]
	if !seen {
		n = node(len(g.expressions))
		g.expressions, g.origins, g.known[e] = append(g.expressions, e), append(g.origins, g.making), n
		if e.op != constant {
			g.varying++
		}
	}
	return n
}

func (g *graph) number(value float64) node { return g.intern(expression{op: constant, value: value}) }

func (g *graph) valueOf(n node) (value float64, isConstant bool) {
	return g.expressions[n].value, g.expressions[n].op == constant
}

func (g *graph) is(n node, want float64) bool {
	value, isConstant := g.valueOf(n)
	return isConstant && value == want
}

func (g *graph) function(op Operation, a node) node { return g.combine(op, a, a) }

func (g *graph) negate(a node) node { return g.combine(multiply, g.number(-1), a) }

// combine works out what is constant, and drops operations that change nothing.
// It keeps 0 × a, since a may be outside its domain.
func (g *graph) combine(op Operation, a, b node) node {
	x, knownA := g.valueOf(a)
	y, knownB := g.valueOf(b)
	switch {
	case knownA && knownB:
		return g.number(op.Apply(x, y))
	case op == add && g.is(a, 0), op == multiply && g.is(a, 1):
		return b
	case (op == add || op == subtract) && g.is(b, 0), (op == multiply || op == divide || op == power) && g.is(b, 1):
		return a
	case op == power && g.is(b, 2):
		op, b = multiply, a
	}
	return g.intern(expression{op: op, a: a, b: b})
}

// beneath lists the nodes that the roots are made of, themselves included, in order.
func (g *graph) beneath(roots ...node) []node {
	found := g.reached(roots...)
	slices.Sort(found)
	return found
}

// reached is beneath in no order. It does not recurse: a sum of thousands of terms is as deep as it is long.
func (g *graph) reached(roots ...node) []node {
	g.marks = append(g.marks, make([]int32, len(g.expressions)-len(g.marks))...)
	g.walks++
	var found []node
	for stack := slices.Clone(roots); len(stack) > 0; {
		n := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; g.marks[n] == g.walks {
			continue
		}
		g.marks[n], found = g.walks, append(found, n)
		if e := g.expressions[n]; e.op > variable {
			stack = append(stack, e.a, e.b)
		}
	}
	return found
}

// restricted reports whether a node is undefined for some values of the variables.
func (g *graph) restricted(n node) bool {
	e := g.expressions[n]
	if e.op != divide && e.op != power {
		return e.op == log || e.op == sqrt
	}
	second, known := g.valueOf(e.b)
	return !known || e.op == power && (second < 0 || second != math.Trunc(second))
}
