package read

import (
	"cmp"
	"slices"
	"strings"

	"dnehb/core/internal/field"
)

// isDOT looks for "graph" or "digraph", perhaps a name, and a brace. In a NetworkX edge list, a quote or its end would follow that.
func isDOT(opening string) bool {
	t := tokens{rest: opening, dot: true}
	kind := t.next()
	if kind == "strict" {
		kind = t.next()
	}
	brace := t.next()
	if brace != "{" {
		brace = t.next()
	}
	return (kind == "graph" || kind == "digraph") && brace == "{" && !strings.HasPrefix(t.rest, "'") && !strings.HasPrefix(t.rest, "}\n")
}

// These bound what is held in memory: a -> b -> c … until its attributes come, and each subgraph that has a name.
const (
	longestChain  = 2 * field.MaxAgents
	mostSubgraphs = 100_000
)

// dot follows Graphviz's "DOT Language". An edge goes the way that its arrowheads point.
// It is ours because a parser that builds a tree takes far more memory than the text before any limit can be checked.
type dot struct {
	*graph
	dotWords
	directed bool
	// named has the subgraphs that may be opened again.
	named map[subgraphName]*subgraph
}

type subgraph struct {
	members nodeSet
	// style is what its own "edge" statements have set.
	style edgeStyle
}

// subgraphName means something only within the graph or subgraph that has it.
type subgraphName struct {
	parent *subgraph
	name   string
}

// edgeStyle is the attributes of an edge that matter here. One that is not set is empty.
type edgeStyle struct{ weight, dir string }

func (s *edgeStyle) set(name, value string) {
	switch value = cmp.Or(value, " "); name { // "" undoes a default
	case "weight":
		s.weight = value
	case "dir":
		s.dir = value
	}
}

func (s edgeStyle) over(usual edgeStyle) edgeStyle {
	return edgeStyle{cmp.Or(s.weight, usual.weight), cmp.Or(s.dir, usual.dir)}
}

func readDOT(text string) (*graph, error) {
	return countedFirst(func(g *graph) error {
		r := dot{graph: g, dotWords: dotWordsOf(text), named: map[subgraphName]*subgraph{}}
		g.format, g.simple = "Graphviz DOT", r.accept("strict")
		if r.directed = r.accept("digraph"); !r.directed {
			r.expect("graph")
		}
		if r.word != "{" {
			r.name()
		}
		r.block(&subgraph{}, edgeStyle{}, 1)
		if r.accept(";"); r.at("strict") || r.at("graph") || r.at("digraph") {
			r.fail(errSecondGraph(r.row))
		}
		r.expect("")
		return r.err
	})
}

// block reads statements in braces.
func (r *dot) block(s *subgraph, inherited edgeStyle, depth int) {
	if depth > deepest {
		r.fail(errTooDeep(r.row))
	}
	for r.expect("{"); r.err == nil && !r.accept("}"); {
		switch {
		case r.accept(";"):
		case r.accept("edge"):
			r.attributes(s.style.set)
		case r.accept("node"), r.accept("graph"):
			r.attributes(func(_, _ string) {})
		default:
			r.statement(s, s.style.over(inherited), depth)
		}
	}
}

// statement reads nodes, a subgraph, a chain of edges between those, or a setting of the graph.
func (r *dot) statement(s *subgraph, style edgeStyle, depth int) {
	row, ofNodes := r.row, r.word != "{" && !r.at("subgraph")
	ends := make([]nodeSet, 1, 2)
	if !ofNodes {
		r.subgraph(&ends[0], s, style, depth)
	} else if first := r.name(); r.accept("=") {
		r.value()
		return
	} else {
		r.nodeList(&ends[0], first)
	}
	for isEdgeMark(r.word) {
		if (r.word == "->") != r.directed {
			r.fail(rowError(r.row, "an edge is written %s; a digraph has directed edges, ->, and a graph undirected ones, --", r.word))
		} else if len(ends) > longestChain {
			r.fail(rowError(r.row, "one statement chains more than %s edges", field.Grouped(longestChain)))
		}
		ends = append(ends, nodeSet{})
		if r.advance(); r.word == "{" || r.at("subgraph") {
			r.subgraph(&ends[len(ends)-1], s, style, depth)
		} else {
			r.nodeList(&ends[len(ends)-1], r.name())
		}
	}
	if len(ends) > 1 {
		r.attributes(style.set)
	} else {
		r.attributes(func(name, value string) {
			if ofNodes && !r.counting {
				r.learn(&ends[0], name, value)
			}
		})
	}
	for i := range ends {
		if s.members.addAll(&ends[i]); i > 0 && r.err == nil {
			r.fail(r.joinAll(&ends[i-1], &ends[i], style, row))
		}
	}
}

// nodeList reads a, b:port, c after its first name.
func (r *dot) nodeList(into *nodeSet, name string) {
	for r.err == nil {
		place, err := r.place(cmp.Or(name, `""`), r.row)
		if r.fail(err); err == nil {
			into.add(place)
		}
		for r.accept(":") {
			r.name()
		}
		if !r.accept(",") {
			return
		}
		name = r.name()
	}
}

func (r *dot) subgraph(into *nodeSet, parent *subgraph, style edgeStyle, depth int) {
	s := &subgraph{}
	if r.accept("subgraph") && r.word != "{" {
		name := subgraphName{parent, r.name()}
		s = cmp.Or(r.named[name], s)
		if r.named[name] = s; len(r.named) > mostSubgraphs {
			r.fail(rowError(r.row, "it names more than %s subgraphs", field.Grouped(mostSubgraphs)))
		}
	}
	if r.word == "{" { // older files recall a subgraph by its name alone
		r.block(s, style, depth+1)
	}
	*into = s.members
}

func (r *dot) learn(nodes *nodeSet, name, value string) {
	// Markup, records and escapes such as \N make no name.
	if value = strings.ReplaceAll(clipped(value), `\n`, " "); !r.markup && !strings.ContainsAny(value, `\|`) {
		for place := range nodes.places() {
			r.nodes[place].learn(name, value)
		}
	}
}

// joinAll makes an edge from each tail to each head.
func (r *dot) joinAll(tails, heads *nodeSet, style edgeStyle, row int) error {
	if edges := tails.size() * heads.size(); r.counting || edges == 0 {
		return r.count(edges)
	}
	bothWays := !r.directed
	if slices.Contains([]string{"forward", "back", "both", "none"}, style.dir) {
		bothWays = style.dir == "both" || style.dir == "none"
		r.remark("An edge with the attribute dir goes the way that it is drawn.")
	}
	if style.dir == "back" {
		tails, heads = heads, tails
	}
	if style.weight != "" && isZero(style.weight) {
		style.weight = ""
		r.remark("In DOT a weight of 0 is a hint for the layout, so that edge stays, as one with no weight.")
	}
	for from := range tails.places() {
		for to := range heads.places() {
			if err := r.add(edge{from: from, to: to, bothWays: bothWays, row: row}, style.weight); err != nil {
				return err
			}
		}
	}
	return nil
}
