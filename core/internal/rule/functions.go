package rule

import (
	"errors"
	"fmt"

	"dnehb/core/internal/formula"
	"dnehb/core/internal/language/ops"
)

// call adds the nodes of an operation. typed is the term of its first value.
func (c *checker) call(op ops.Op, typed formula.Term, a, b int) (int, error) {
	if entry, kind := ops.Table[op], c.denseKind(a); entry.Kind != ops.Scalar && kind == ops.Scalar {
		a = c.spread(a, entry.Kind)
	} else if entry.Kind != ops.Scalar && kind != entry.Kind {
		return 0, fmt.Errorf("%s takes a %s, and this is a %s", entry.Name, entry.Kind, kind)
	}
	if op.Exchange() {
		return c.exchange(op, c.dense(a))
	}
	switch op {
	case ops.Last:
		if typed.Kind != formula.Name || c.stateNamed(typed.Name) == none {
			return 0, errors.New("last takes the name of a state, as in last(z)")
		}
		return c.last(c.stateNamed(typed.Name)), nil
	case ops.Grad:
		a = c.dense(a)
		return c.Add(ops.Node{Op: ops.Grad, Kind: ops.Block, A: a, B: a, Index: c.count(&c.Gradients)}), nil
	case ops.Prox:
		if kind := c.denseKind(b); kind != ops.Scalar {
			return 0, fmt.Errorf("the step of prox must be a scalar, and this is a %s", kind)
		}
		a = c.dense(a)
		return c.merge(a, c.Add(ops.Node{Op: ops.Prox, Kind: ops.Block, A: a, B: b, Index: c.count(&c.Responses)})), nil
	case ops.Clip:
		if clipped := c.onBlock(ops.Clip, a, a); c.Nodes[a].Kind != ops.Block {
			return c.merge(a, clipped), nil
		}
		return c.onBlock(ops.Clip, a, a), nil
	case ops.Own:
		return c.onBlock(ops.Copy, a, a), nil
	case ops.Others:
		return c.merge(c.dense(a), c.onBlock(ops.Copy, c.Number(0), c.Number(0))), nil
	case ops.Mine:
		return c.Intern(ops.Node{Op: ops.Mine, A: a, B: a}), nil
	case ops.Dot, ops.Norm:
		product := c.Intern(ops.Node{Op: ops.Dot, A: a, B: b})
		if c.Nodes[a].Kind == ops.Scalar && c.Nodes[b].Kind == ops.Scalar {
			product = c.combine(ops.Multiply, a, b)
		}
		if op == ops.Norm {
			return c.combine(ops.Sqrt, product, product), nil
		}
		return product, nil
	}
	return c.combine(op, a, b), nil
}

// count counts a use that comes in every iteration, and numbers it.
func (c *checker) count(uses *int) int32 {
	if !c.starting {
		*uses++
	}
	return int32(*uses)
}

func (c *checker) exchange(op ops.Op, a int) (int, error) {
	if c.exchanges == MaxExchanges {
		return 0, fmt.Errorf("this passes the limit of %d exchanges", MaxExchanges)
	}
	node := ops.Node{Op: op, Kind: c.Nodes[a].Kind, A: a, B: a, Index: int32(c.exchanges)}
	c.exchanges++
	c.Sent[node.Kind]++
	switch op {
	case ops.Total:
		node.A = c.combine(ops.Divide, a, c.combine(ops.Add, c.Number(1), c.Intern(ops.Node{Op: ops.Listeners})))
		node.B = node.A
	case ops.Relay:
		node.B = c.addState("", ops.Roster, c.Number(-1))
		c.relays++
		c.Sent[ops.Roster]++
	}
	return c.Add(node), nil
}
