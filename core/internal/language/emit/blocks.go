package emit

import "dnehb/core/internal/language/ops"

// blockPass computes one node on the agent's own block, an entry at a time.
type blockPass struct {
	*kernel
	root int
	// standing is the node whose own block the root's place still holds from the pass over the row, or −1.
	standing int
	decision local
	values   map[int]local
	// held has each scalar that is read, and the address of each row.
	held map[int]local
}

// read reports whether the pass takes a node from memory. A matrix's gradient is computed where it is first needed.
func (p *blockPass) read(n int) bool {
	fused := p.rule.Nodes[n].Op == ops.Grad && p.Gradients == FromMatrix && p.made[n] == missing
	return n != p.root && p.stored[n] && !fused
}

func (p *blockPass) operands(n int) []int {
	node := p.rule.Nodes[n]
	if node.Op == ops.Merge {
		return []int{node.B}
	}
	return []int{node.A, node.B}
}

// visit calls on the nodes that the pass takes from memory.
func (p *blockPass) visit(n int, seen map[int]bool, input func(int)) {
	switch {
	case seen[n] || n == p.standing:
	case p.read(n):
		input(n)
	case p.rule.Nodes[n].Op == ops.Grad:
		input(p.rule.Nodes[n].A)
	default:
		for _, operand := range p.operands(n) {
			p.visit(operand, seen, input)
		}
	}
	seen[n] = true
}

func (k *kernel) blockPass(root int) {
	p := &blockPass{kernel: k, root: root, standing: -1, values: map[int]local{}, held: map[int]local{}}
	if k.merged[root] && k.rule.Nodes[root].Kind == ops.Row {
		n := root
		for op := k.rule.Nodes[n].Op; op == ops.Next || op == ops.Merge; op = k.rule.Nodes[n].Op {
			n = k.rule.Nodes[n].A
		}
		if !k.merged[n] && k.rule.Nodes[n].Kind == ops.Row {
			p.standing = n
		}
	}
	// Completing an input may complete a gradient, which then is an input too.
	for range 2 {
		p.visit(root, map[int]bool{}, k.complete)
	}
	p.held[root] = k.mine(root).keep(i32)
	p.visit(root, map[int]bool{}, func(n int) {
		if _, known := p.held[n]; known {
			return
		}
		if k.rule.Nodes[n].Kind == ops.Scalar {
			p.held[n] = k.mine(n).at(f64Load, 0).keep(f64)
		} else {
			p.held[n] = k.mine(n).keep(i32)
		}
	})
	p.decision = k.get(k.first).keep(i32)
	k.repeat(p.decision, 1, func() { k.get(k.last) }, func() {
		value := p.value(root)
		k.entry(p.held[root], p.decision, 3).get(value).at(f64Store, 0)
		if k.isNextGuess(root) {
			k.get(k.watching).with(ifThen, noResult)
			both := k.get(value).do(f64x2Splat).keep(v128)
			k.include(both, both)
			k.do(end)
		}
	})
}

func (p *blockPass) value(n int) local {
	if _, known := p.values[n]; !known {
		p.values[n] = p.compute(n)
	}
	return p.values[n]
}

func (p *blockPass) compute(n int) local {
	switch node := p.rule.Nodes[n]; {
	case n == p.standing:
		return p.entry(p.held[p.root], p.decision, 3).at(f64Load, 0).keep(f64)
	case node.Kind == ops.Scalar:
		return p.held[n]
	case p.read(n):
		return p.entry(p.held[n], p.decision, 3).at(f64Load, 0).keep(f64)
	case node.Op == ops.Grad:
		return p.gradient(n)
	case node.Op == ops.Merge:
		return p.value(node.B)
	case node.Op == ops.Clip && !p.Bounded:
		return p.value(node.A)
	case node.Op == ops.Clip:
		bound := func(word int) local { return p.entry(p.words[word], p.decision, 3).at(f64Load, 0).keep(f64) }
		return p.clip(p.value(node.A), bound(lowerWord), bound(upperWord))
	default:
		return p.operate(node.Op, p.value(node.A), p.value(node.B)).keep(f64)
	}
}

// gradient adds up a row of the sparse matrix, columns rising.
func (p *blockPass) gradient(n int) local {
	sum := p.entry(p.words[constantsWord], p.decision, 3).at(f64Load, 0).keep(f64)
	row := p.entry(p.words[startWord], p.decision, 2).keep(i32)
	entry, last := p.get(row).at(i32Load, 0).keep(i32), p.get(row).at(i32Load, 4).keep(i32)
	p.span(entry, 1, last, func() {
		p.get(sum).entry(p.words[entriesWord], entry, 3).at(f64Load, 0)
		p.get(p.held[p.rule.Nodes[n].A]).entry(p.words[columnWord], entry, 2).at(i32Load, 0).integer(3).do(i32Shift, i32Add)
		p.at(f64Load, 0).do(f64Mul, f64Add).set(sum)
	})
	if n != p.root && (p.rule.Plan.Shared[n] || p.readers(n) > 1) {
		p.entry(p.bases[n], p.decision, 3).get(sum).at(f64Store, 0)
		p.made[n] = complete
	}
	return sum
}

// readers counts the stored nodes that are computed from a node with nothing stored between.
func (k *kernel) readers(n int) (count int) {
	reaches := map[int]bool{n: true}
	for later := n + 1; later < len(k.rule.Nodes); later++ {
		if node := k.rule.Nodes[later]; k.rule.Plan.Stage[later] >= 0 && (reaches[node.A] || reaches[node.B]) {
			if reaches[later] = !k.stored[later]; k.stored[later] {
				count++
			}
		}
	}
	return count
}
