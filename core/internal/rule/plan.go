package rule

import (
	"math"
	"slices"

	"dnehb/core/internal/language/ops"
)

// Plan is an order of work. Within a stage each agent works alone; a value that others hear is made in an earlier one.
type Plan struct {
	Stages [][]int
	// Starts has, for each state but z, the nodes of its start.
	Starts [][]int
	// Stage is that of each node in Stages, and −1 for the others.
	Stage []int
	// Live marks the nodes, leaves too, that the next values or the starts depend on.
	Live []bool
	// Shared marks the nodes that are kept for all agents at once.
	Shared []bool
}

// plan puts each root in the first stage that can have it, and all else as late as it can be, so that few rows are kept.
func (r *Rule) plan(roots []int) Plan {
	g := ops.Graph{Nodes: r.Nodes} // walks mark a graph, and runs share the rule
	p := Plan{Live: make([]bool, len(r.Nodes)), Shared: make([]bool, len(r.Nodes)), Stage: slices.Repeat([]int{math.MaxInt32}, len(r.Nodes))}
	for _, n := range g.Reached(roots...) {
		p.Live[n] = true
	}
	earliest := make([]int, len(r.Nodes))
	wait := func(node ops.Node) int {
		if node.Op.Exchange() && !r.Nodes[node.A].Op.Leaf() {
			return 1
		}
		return 0
	}
	for n, node := range r.Nodes {
		if !node.Op.Leaf() {
			earliest[n] = max(earliest[node.A], earliest[node.B]) + wait(node)
		}
	}
	for _, n := range roots {
		p.Stage[n] = earliest[n]
	}
	for n, node := range slices.Backward(r.Nodes) {
		if !p.Live[n] || node.Op.Leaf() {
			p.Stage[n] = none
			continue
		}
		for _, operand := range []int{node.A, node.B} {
			p.Stage[operand] = min(p.Stage[operand], p.Stage[n]-wait(node))
		}
	}
	for n, node := range r.Nodes {
		if stage := p.Stage[n]; stage != none {
			p.Stages = append(p.Stages, make([][]int, max(0, stage+1-len(p.Stages)))...)
			p.Stages[stage] = append(p.Stages[stage], n)
			for _, operand := range []int{node.A, node.B} {
				p.Shared[operand] = p.Shared[operand] || p.Stage[operand] != stage
			}
		}
	}
	for _, state := range r.States[Z+1:] {
		var start []int
		for _, n := range g.Beneath(state.Start) {
			if p.Live[n] = true; !r.Nodes[n].Op.Leaf() {
				start = append(start, n)
			}
		}
		p.Starts = append(p.Starts, start)
	}
	return p
}

// WithEveryLine returns the rule with a plan that computes every line, and every summand, in its last stage or else keeps it.
func (r *Rule) WithEveryLine() *Rule {
	var roots []int
	for _, line := range r.Lines {
		if !line.Start {
			roots = append(roots, line.Node)
		}
	}
	for _, summand := range r.Summands {
		roots = append(roots, summand.Node)
	}
	every := *r
	every.Plan = r.plan(roots)
	for _, n := range roots {
		every.Plan.Shared[n] = every.Plan.Shared[n] || every.Plan.Stage[n]+1 < len(every.Plan.Stages)
	}
	return &every
}
