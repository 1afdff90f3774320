package emit

import "dnehb/core/internal/language/ops"

// scalar computes and stores a node of which each agent has one number.
func (k *kernel) scalar(n int) {
	node := k.rule.Nodes[n]
	k.complete(node.A)
	k.complete(node.B)
	var value local
	switch {
	case node.Op == ops.Dot:
		value = k.dot(node)
	case node.Op == ops.Mine:
		value = k.entry(k.mine(node.A).keep(i32), k.agent, 3).at(f64Load, 0).keep(f64)
	case node.Op.Exchange():
		value = k.gatherScalar(n)
	default:
		a, b := k.mine(node.A).at(f64Load, 0).keep(f64), k.mine(node.B).at(f64Load, 0).keep(f64)
		value = k.operate(node.Op, a, b).keep(f64)
	}
	k.mine(n).get(value).at(f64Store, 0)
	k.beginWriting(n)
}

func (k *kernel) dot(node ops.Node) local {
	a, b := k.rule.Nodes[node.A].Kind, k.rule.Nodes[node.B].Kind
	sum, entry, last := k.number(0).keep(f64), k.integer(0).keep(i32), k.integer(k.Length(max(a, b))).keep(i32)
	if max(a, b) == ops.Block {
		k.get(k.first).set(entry).get(k.last).set(last)
	}
	addresses := []local{k.mine(node.A).keep(i32), k.mine(node.B).keep(i32)}
	k.repeat(entry, 1, func() { k.get(last) }, func() {
		k.get(sum)
		for side, kind := range []ops.Kind{a, b} {
			if kind == ops.Scalar {
				k.get(addresses[side]).at(f64Load, 0)
			} else {
				k.entry(addresses[side], entry, 3).at(f64Load, 0)
			}
		}
		k.do(f64Mul, f64Add).set(sum)
	})
	return sum
}

func (k *kernel) gatherScalar(n int) local {
	node := k.rule.Nodes[n]
	weighed := func(weights, index local, address func() *code) {
		if address().at(f64Load, 0); node.Op == ops.Mix {
			k.entry(weights, index, 3).at(f64Load, 0).do(f64Mul)
		}
	}
	sum, edge := k.number(0).keep(f64), k.get(k.firstEdge).keep(i32)
	if node.Op != ops.Heard {
		weighed(graphSelf, k.agent, func() *code { return k.mine(node.A) })
		k.set(sum)
	}
	k.span(edge, 1, k.lastEdge, func() {
		k.get(sum)
		weighed(graphWeight, edge, func() *code { return k.senders(n, edge) })
		k.do(f64Add).set(sum)
	})
	return sum
}
