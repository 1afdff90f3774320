package formula

import "slices"

// slopes differentiates a node in reverse mode, and returns its derivative by each wanted
// variable that it depends on. The work is linear in the size of the node.
func (g *graph) slopes(of node, wanted func(variable int) bool) map[int]node {
	order := g.beneath(of)
	moves := make(map[node]bool, len(order)) // with the wanted variables
	for _, n := range order {
		e := g.expressions[n]
		moves[n] = e.op == variable && wanted(int(e.a)) || e.op > variable && (moves[e.a] || moves[e.b])
	}
	adjoints, slopes := map[node]node{of: g.number(1)}, map[int]node{}
	for _, n := range slices.Backward(order) {
		e, adjoint := g.expressions[n], adjoints[n]
		if !moves[n] {
			continue
		}
		if e.op == variable {
			slopes[int(e.a)] = adjoint
			continue
		}
		g.making = origin{g.origins[n].term, true}
		for side, operand := range []node{e.a, e.b} {
			if moves[operand] && (side == 0 || e.op.binary()) {
				part := g.chain(n, side == 1, adjoint)
				if sum, started := adjoints[operand]; started {
					part = g.combine(add, sum, part)
				}
				adjoints[operand] = part
			}
		}
	}
	return slopes
}

// chain is the adjoint times the derivative of n by its first operand, or by its second.
func (g *graph) chain(n node, second bool, adjoint node) node {
	if g.is(adjoint, 0) {
		return adjoint
	}
	e := g.expressions[n]
	times := func(factor node) node { return g.combine(multiply, adjoint, factor) }
	switch {
	case e.op == add, e.op == subtract && !second:
		return adjoint
	case e.op == subtract:
		return g.negate(adjoint)
	case e.op == multiply && second:
		return times(e.a)
	case e.op == multiply:
		return times(e.b)
	case e.op == divide && second:
		return g.negate(g.combine(divide, times(n), e.b))
	case e.op == divide:
		return g.combine(divide, adjoint, e.b)
	case e.op == power && second:
		return times(g.combine(multiply, n, g.function(log, e.a)))
	case e.op == power && g.is(e.b, 0):
		return e.b
	case e.op == power:
		return times(g.combine(multiply, e.b, g.combine(power, e.a, g.combine(subtract, e.b, g.number(1)))))
	case e.op == larger:
		share := g.function(lean, g.combine(subtract, e.a, e.b))
		if second {
			share = g.combine(subtract, g.number(1), share)
		}
		return g.combine(weigh, adjoint, share)
	case e.op == exp:
		return times(n)
	case e.op == log:
		return g.combine(divide, adjoint, e.a)
	case e.op == sqrt:
		return g.combine(divide, times(g.number(0.5)), n)
	case e.op == sin:
		return times(g.function(cos, e.a))
	case e.op == cos:
		return g.negate(times(g.function(sin, e.a)))
	}
	return times(g.combine(subtract, g.number(1), g.combine(multiply, n, n))) // tanh
}
