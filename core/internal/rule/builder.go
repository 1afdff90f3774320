package rule

import "dnehb/core/internal/language/ops"

// builder adds nodes to a rule, and keeps what is 0 outside the own block from being computed there.
type builder struct {
	*Rule
	// heard marks the nodes, as far as they were asked about, that depend on an exchange.
	heard  []bool
	relays int
}

func (b *builder) hears(n int) bool {
	for _, node := range b.Nodes[len(b.heard):] {
		b.heard = append(b.heard, node.Op.Exchange() || !node.Op.Leaf() && (b.heard[node.A] || b.heard[node.B]))
	}
	return b.heard[n]
}

// addState returns the node of its present value.
func (b *builder) addState(name string, kind ops.Kind, start int) int {
	now := b.Intern(ops.Node{Op: ops.Now, Kind: kind, Index: int32(len(b.States))})
	b.States = append(b.States, State{Name: name, Kind: kind, Now: now, Last: none, Next: none, Start: start})
	return now
}

func (b *builder) last(index int) int {
	state := &b.States[index]
	state.Last = b.Intern(ops.Node{Op: ops.Last, Kind: state.Kind, Index: int32(index)})
	return state.Last
}

func (b *builder) denseKind(n int) ops.Kind {
	if b.Nodes[n].Kind == ops.Block {
		return ops.Row
	}
	return b.Nodes[n].Kind
}

// dense fills in a Block's zeros.
func (b *builder) dense(n int) int {
	if b.Nodes[n].Kind == ops.Block {
		return b.merge(b.Number(0), n)
	}
	return n
}

// spread repeats a scalar.
func (b *builder) spread(n int, kind ops.Kind) int {
	if kind == ops.Scalar {
		return n
	}
	return b.Intern(ops.Node{Op: ops.Copy, Kind: kind, A: n, B: n})
}

func (b *builder) merge(row, block int) int {
	if b.Nodes[row].Op == ops.Merge {
		row = b.Nodes[row].A
	}
	return b.Intern(ops.Node{Op: ops.Merge, Kind: ops.Row, A: row, B: block})
}

func (b *builder) onBlock(op ops.Op, x, y int) int {
	own := func(n int) int {
		if b.Nodes[n].Op == ops.Merge {
			return b.Nodes[n].B
		}
		return n
	}
	return b.Intern(ops.Node{Op: op, Kind: ops.Block, A: own(x), B: own(y)})
}

// combine adds an operation that goes entry by entry.
func (b *builder) combine(op ops.Op, x, y int) int {
	first, second := b.Nodes[x], b.Nodes[y]
	if op == ops.Power && b.Is(y, 2) {
		return b.combine(ops.Multiply, x, x)
	}
	blockX, blockY, sum := first.Kind == ops.Block, second.Kind == ops.Block, op == ops.Add || op == ops.Subtract
	switch {
	case blockX && blockY && ops.Table[op].KeepsZero,
		blockX && second.Kind == ops.Scalar && (op == ops.Multiply || op == ops.Divide),
		blockY && first.Kind == ops.Scalar && op == ops.Multiply:
		return b.onBlock(op, x, y)
	case blockY && sum && first.Kind == ops.Row:
		return b.merge(x, b.onBlock(op, x, y))
	case blockX && op == ops.Add && second.Kind == ops.Row:
		return b.merge(y, b.onBlock(op, x, y))
	}
	return b.Combine(op, b.dense(x), b.dense(y))
}
