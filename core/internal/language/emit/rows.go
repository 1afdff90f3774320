package emit

import "dnehb/core/internal/language/ops"

// A pass takes a chunk of vectors at a time, and is written out whole for rows of up to unrolled vectors.
const (
	chunk    = 8
	unrolled = 16
)

// rowPass computes rows, or rosters, as they are outside the own block.
type rowPass struct {
	*kernel
	// steps are the nodes that it computes, in order, and inputs those that it reads.
	steps, inputs []int
	seen          map[int]bool
	// held has each scalar in both lanes, and the address of each row that is read or written.
	held map[int]local
	// heard has, where there is just one sender, the address of what each exchange hears.
	heard          map[int]local
	self, weight   local
	shift, running local
}

// given reports whether a pass reads a node from memory.
func (k *kernel) given(n int) bool {
	return k.made[n] != missing || k.rule.Nodes[n].Kind == ops.Scalar || k.inGo(n)
}

// operands are those that a node needs outside the own block.
func (k *kernel) operands(n int) []int {
	node := k.rule.Nodes[n]
	if node.Op == ops.Merge {
		return []int{node.A}
	}
	return []int{node.A, node.B}
}

// prepare completes what a pass will read.
func (k *kernel) prepare(n int, seen map[int]bool) {
	switch {
	case seen[n] || k.made[n] != missing:
	case k.given(n):
		k.complete(n)
	default:
		seen[n] = true
		for _, operand := range k.operands(n) {
			k.prepare(operand, seen)
		}
	}
}

// ready reports whether a pass could compute a node with no other work first.
func (k *kernel) ready(n int, known map[int]bool) bool {
	if k.given(n) {
		return k.made[n] != missing
	}
	if _, seen := known[n]; !seen {
		operands := k.operands(n)
		known[n] = k.ready(operands[0], known) && k.ready(operands[len(operands)-1], known)
	}
	return known[n]
}

// rowPass makes a node, and with it every other of its kind that is ready: one loop is cheaper than two.
func (k *kernel) rowPass(wanted int) {
	if k.prepare(wanted, map[int]bool{}); k.made[wanted] != missing {
		return
	}
	p, kind, known := &rowPass{kernel: k, seen: map[int]bool{}, held: map[int]local{}}, k.rule.Nodes[wanted].Kind, map[int]bool{}
	for _, n := range k.rule.Plan.Stages[k.stage] {
		if k.stored[n] && k.rule.Nodes[n].Kind == kind && !k.given(n) && k.ready(n, known) {
			p.include(n)
		}
	}
	gathers := p.hold()
	if gathers { // on every cycle each agent hears one other, whose row and weight can stay in registers
		k.get(k.lastEdge, k.firstEdge).do(i32Sub).integer(1).do(i32Equal).with(ifThen, noResult)
		p.holdSender()
		p.sweep(k.Width(kind)/2, unrolled)
		k.do(orElse)
		p.heard = nil
		p.sweep(k.Width(kind)/2, chunk)
		k.do(end)
	} else {
		p.sweep(k.Width(kind)/2, unrolled)
	}
	for _, n := range p.steps {
		if k.stored[n] {
			k.beginWriting(n)
			k.made[n] = map[bool]progress{true: outside, false: complete}[k.merged[n]]
		}
	}
}

func (p *rowPass) include(n int) {
	if p.seen[n] {
		return
	}
	if p.seen[n] = true; p.given(n) {
		p.inputs = append(p.inputs, n)
		return
	}
	for _, operand := range p.operands(n) {
		p.include(operand)
	}
	p.steps = append(p.steps, n)
}

func (p *rowPass) hold() (gathers bool) {
	for _, n := range p.inputs {
		if p.rule.Nodes[n].Kind == ops.Scalar {
			p.held[n] = p.mine(n).at(v128LoadSplat, 0).keep(v128)
		} else {
			p.held[n] = p.mine(n).keep(i32)
		}
	}
	for _, n := range p.steps {
		if gathers = gathers || p.gathers(n); p.stored[n] {
			p.held[n] = p.mine(n).keep(i32)
		}
	}
	if gathers {
		p.self, p.weight = p.entry(graphSelf, p.agent, 3).at(v128LoadSplat, 0).keep(v128), p.local(v128)
	}
	p.running = p.local(i32)
	return gathers
}

func (p *rowPass) holdSender() {
	p.entry(graphWeight, p.firstEdge, 3).at(v128LoadSplat, 0).set(p.weight)
	p.heard = map[int]local{}
	for _, n := range p.steps {
		if p.gathers(n) {
			p.heard[n] = p.senders(n, p.firstEdge).keep(i32)
		}
	}
}

// sweep goes along the row, in a loop if it is longer than most.
func (p *rowPass) sweep(vectors, most int) {
	done := 0
	if vectors > most && vectors >= 2*chunk {
		done, p.shift = vectors/chunk*chunk, p.running
		p.integer(0).set(p.running)
		p.repeat(p.running, 16*chunk, func() { p.integer(16 * done) }, func() { p.chunk(0, chunk) })
	}
	for p.shift = 0; done < vectors; done += chunk {
		p.chunk(16*done, min(chunk, vectors-done))
	}
}

// shifted moves the address on the stack to the chunk that the loop is at.
func (p *rowPass) shifted() *code {
	if p.shift != 0 {
		p.get(p.shift).do(i32Add)
	}
	return &p.code
}

func (p *rowPass) chunk(offset, count int) {
	addresses := map[local]local{}
	address := func(base local) local {
		if _, known := addresses[base]; !known {
			p.get(base)
			addresses[base] = p.shifted().keep(i32)
		}
		return addresses[base]
	}
	values := make([]map[int]local, count)
	value := func(v, n int) local {
		if p.rule.Nodes[n].Kind == ops.Scalar {
			return p.held[n]
		}
		if _, known := values[v][n]; !known {
			values[v][n] = p.get(address(p.held[n])).at(v128Load, offset+16*v).keep(v128)
		}
		return values[v][n]
	}
	for v := range values {
		values[v] = map[int]local{}
	}
	for _, n := range p.steps {
		if p.gathers(n) && p.heard == nil {
			for v := range values {
				values[v][n] = p.ownShare(n, value(v, p.rule.Nodes[n].A))
			}
			p.gatherAll(n, offset, values)
		}
	}
	var guesses []local
	for v := range values {
		for _, n := range p.steps {
			switch node := p.rule.Nodes[n]; {
			case p.gathers(n) && p.heard != nil:
				values[v][n] = p.ownShare(n, value(v, node.A))
				p.addHeard(n, values[v][n], address(p.heard[n]), offset+16*v)
			case node.Op == ops.Merge:
				values[v][n] = value(v, node.A)
			case !p.gathers(n):
				values[v][n] = written[node.Op].vector(&p.code, value(v, node.A), value(v, node.B)).keep(v128)
			}
		}
		for _, n := range p.steps { // only now, since a next value may lie over a last one
			if p.stored[n] {
				p.get(address(p.held[n]), values[v][n]).at(v128Store, offset+16*v)
			}
			if p.isNextGuess(n) {
				guesses = append(guesses, values[v][n])
			}
		}
	}
	p.watch(guesses)
}

func (p *rowPass) ownShare(n int, own local) local {
	switch p.rule.Nodes[n].Op {
	case ops.Mix:
		return p.get(p.self, own).do(f64x2Mul).keep(v128)
	case ops.Heard:
		return p.number(0).do(f64x2Splat).keep(v128)
	}
	return p.get(own).keep(v128)
}

func (p *rowPass) addHeard(n int, sum, address local, offset int) {
	if p.get(sum); p.rule.Nodes[n].Op == ops.Mix {
		p.get(p.weight, address).at(v128Load, offset).do(f64x2Mul)
	} else {
		p.get(address).at(v128Load, offset)
	}
	p.do(f64x2Add).set(sum)
}

func (p *rowPass) gatherAll(n, offset int, sums []map[int]local) {
	edge := p.get(p.firstEdge).keep(i32)
	p.span(edge, 1, p.lastEdge, func() {
		p.entry(graphWeight, edge, 3).at(v128LoadSplat, 0).set(p.weight)
		p.senders(n, edge)
		address := p.shifted().keep(i32)
		for v := range sums {
			p.addHeard(n, sums[v][n], address, offset+16*v)
		}
	})
}
