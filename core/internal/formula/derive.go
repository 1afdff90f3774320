package formula

import (
	"slices"

	"dnehb/core/internal/language/ops"
)

// slopes differentiates a node in reverse mode, and returns its derivative by each wanted
// variable that it depends on. The work is linear in the size of the node.
func (g *graph) slopes(of int, wanted func(variable int) bool) map[int]int {
	order := g.Beneath(of)
	moves := make(map[int]bool, len(order)) // with the wanted variables
	for _, n := range order {
		node := &g.Nodes[n]
		moves[n] = node.Op == ops.Variable && wanted(int(node.Index)) || !node.Op.Leaf() && (moves[node.A] || moves[node.B])
	}
	adjoints, slopes := map[int]int{of: g.Number(1)}, map[int]int{}
	for _, n := range slices.Backward(order) {
		node, adjoint := g.Nodes[n], adjoints[n]
		if !moves[n] {
			continue
		}
		if node.Op == ops.Variable {
			slopes[int(node.Index)] = adjoint
			continue
		}
		g.making = origin{g.origins[n].term, true}
		for side, slope := range slopesOf[node.Op] {
			operand, part := [2]int{node.A, node.B}[side], adjoint
			if !moves[operand] {
				continue
			}
			if node.Op == ops.Power && g.Is(node.B, 0) { // even at 0, where a^(b − 1) has no value
				part = node.B
			} else if !g.Is(adjoint, 0) {
				part = substitute(&slope, [...]int{adjoint, node.A, node.B, n}, g.Number, g.combine)
			}
			if sum, started := adjoints[operand]; started {
				part = g.combine(ops.Add, sum, part)
			}
			adjoints[operand] = part
		}
	}
	return slopes
}

// Slope is one of an operation's Slopes, as it was read.
type Slope struct {
	Tree
	// nodes begins with the SlopeNames.
	nodes []ops.Node
	whole int
}

// SlopeNames are the names that a Slope may use.
var SlopeNames = [...]string{"g", "a", "b", "y"}

// SlopesOf has an operation's, by each of its operands.
func SlopesOf(op ops.Op) []Slope { return slopesOf[op] }

var slopesOf = make([][]Slope, len(ops.Table))

func init() {
	for op, entry := range ops.Table {
		for _, text := range entry.Slopes {
			slopesOf[op] = append(slopesOf[op], readSlope(text))
		}
	}
}

type slopeWords struct{ ops.Words }

func (slopeWords) Declared(name string) bool          { return slices.Contains(SlopeNames[:], name) }
func (slopeWords) Constant(string) bool               { return false }
func (slopeWords) Unknown(name string, _ bool) string { return name + " is unknown" }

func readSlope(text string) Slope {
	var g ops.Graph
	for range SlopeNames {
		g.Add(ops.Node{Op: ops.Variable})
	}
	words := slopeWords{everyWord}
	tree, unread := Parse(Source{Text: text, Line: 1}, words)
	nodes, err := Dialect{words, &g,
		func(name string) (int, bool) { return slices.Index(SlopeNames[:], name), words.Declared(name) },
		func(term Term, a, b int) (int, error) { return g.Combine(term.Op(), a, b), nil },
	}.Lower(tree)
	if unread != nil || err != nil || len(g.Nodes) > longestSlope {
		panic("formula: the table has a slope that cannot be read: " + text)
	}
	return Slope{tree, g.Nodes, nodes[len(nodes)-1]}
}

const longestSlope = 12

// substitute computes a slope from the values of its names, which are nodes or numbers.
func substitute[V any](s *Slope, named [len(SlopeNames)]V, number func(float64) V, do func(op ops.Op, a, b V) V) V {
	values := [longestSlope]V{named[0], named[1], named[2], named[3]}
	for n := len(named); n < len(s.nodes); n++ {
		if node := &s.nodes[n]; node.Op == ops.Const {
			values[n] = number(node.Value)
		} else {
			values[n] = do(node.Op, values[node.A], values[node.B])
		}
	}
	return values[s.whole]
}
