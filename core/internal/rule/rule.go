// Package rule reads, checks and runs the few lines that make a method. Its evaluator is the
// definition of what a rule computes; package emit does the same operations in the same order.
package rule

import (
	"fmt"
	"strings"

	"dnehb/core/internal/formula"
	"dnehb/core/internal/language/ops"
)

// The limits on a rule.
const (
	MaxLength    = 10_000
	MaxStates    = 16
	MaxExchanges = 16
	// MaxBytes bounds the values of a run.
	MaxBytes = 1_000_000_000
)

// Parameter is a number that a scenario may set, for all agents or for each.
type Parameter struct {
	Name  string
	Value float64
	// Range is nil unless the rule gives one.
	Range *[2]float64
	// Used says that the next values depend on it.
	Used bool
	Node int
}

// The places of the parameters and the state that every rule has.
const (
	Alpha = 0
	Beta  = 1
	Z     = 0
)

// State is a value that is kept between iterations. Its members are nodes, or none.
type State struct {
	Name                   string
	Kind                   ops.Kind
	Now, Last, Next, Start int
	// Linear says that it depends on z.
	Linear bool
}

const none = -1

// Line is a statement that has a formula.
type Line struct {
	// Name has its prime, if it is a state's next value.
	Name string
	Tree formula.Tree
	// Start says that it is a state's start.
	Start bool
	Node  int
	// Terms has the node of each term of the Tree.
	Terms []int
}

// Summand is a term of the sum that z' is, inside any clip.
type Summand struct {
	Text     string
	Negative bool
	Node     int
}

// Rule is a checked rule. It never changes.
type Rule struct {
	ops.Graph
	Parameters []Parameter
	States     []State
	Lines      []Line
	Summands   []Summand
	// Sent counts what goes along each edge in an iteration, by Kind.
	Sent [3]int
	// Gradients and Responses count the grads and the proxes of an agent's iteration.
	Gradients, Responses int

	// Plan computes the next values.
	Plan Plan
	// Linear says that on a game with F(x) = Ax the next values are the same linear function of the Linear states at
	// every iteration, but for what the network and the other states do.
	Linear bool
	// Key is the same for rules that do the same operations, however they were typed.
	Key string
}

// Reads reports whether the next values depend on an operation.
func (r *Rule) Reads(op ops.Op) bool {
	for n, node := range r.Nodes {
		if node.Op == op && r.Plan.Live[n] {
			return true
		}
	}
	return false
}

// NumbersSent is the length of all that goes along one edge in an iteration.
func (r *Rule) NumbersSent(agents, decisions int) int {
	return r.Sent[ops.Scalar] + r.Sent[ops.Row]*decisions + r.Sent[ops.Roster]*agents
}

// key writes out what the states depend on, in an order that the order of the lines does not change.
func (r *Rule) key() string {
	var text strings.Builder
	var stack []int
	for _, state := range r.States {
		stack = append(stack, state.Start, state.Next)
	}
	for seen := map[int]int{}; len(stack) > 0; {
		n := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if number, again := seen[n]; again || n == none {
			fmt.Fprintf(&text, "#%d", number)
			continue
		}
		node := r.Nodes[n]
		if seen[n] = len(seen) + 1; node.Op == ops.Grad || node.Op == ops.Prox || node.Op.Exchange() {
			node.Index = 0
		}
		if fmt.Fprintf(&text, " %d.%d.%d.%v", node.Op, node.Kind, node.Index, node.Value); !node.Op.Leaf() {
			stack = append(stack, node.B, node.A)
		}
	}
	return text.String()
}
