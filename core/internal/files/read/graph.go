package read

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"

	"dnehb/core/internal/field"
	"dnehb/core/internal/files/table"
)

// No short file may stand for more edges than a complete graph has, or nest deeper than a browser's stack goes.
const (
	mostEdges = field.MaxAgents * field.MaxAgents
	deepest   = 64
)

// graph is a file that lists its nodes.
type graph struct {
	// format is its name, with an article.
	format string
	nodes  []node
	edges  []edge
	// matrix says that an edge is the entry in row from and column to, which may be either way round.
	matrix bool
	// printed is how finely the matrix's entries are written.
	printed precision
	// simple says that an edge that is given again replaces the first.
	simple bool
	// undecided is the row of the first edge whose direction is not given, or 0.
	undecided int
	// badWeight is the first refusal that ignoring the weights would lift.
	badWeight error
	notes     []string

	places map[string]int
	// counting says that edges are only tallied.
	counting bool
	tally    int
}

// node is declared, or so far only the end of an edge in its row.
type node struct {
	id, label string
	// x runs to the right, and y upwards.
	x, y     *float64
	declared bool
	row      int
}

// edge joins two places in nodes.
type edge struct {
	from, to             int
	weight               float64
	bothWays, unweighted bool
	// row is its line, or its place in a list, from 1.
	row int
}

// rowError takes 0 for a row that is not known.
func rowError(row int, format string, args ...any) error {
	if row == 0 {
		return table.Path.Errorf(format, args...)
	}
	return table.Row{Number: row}.Errorf(format, args...)
}

// clipped bounds a value, which a file may state once and use at every edge. A number that long is spoilt, and so refused.
func clipped(value string) string {
	const longest = 400
	if len(value) > longest {
		return strings.ToValidUTF8(value[:longest], "") + "…"
	}
	return value
}

// countedFirst is for formats in which a few bytes make an edge. It reads twice, and keeps no edge of a text that is over a limit.
func countedFirst(read func(*graph) error) (*graph, error) {
	trial := &graph{counting: true}
	if err := read(trial); err != nil {
		return nil, err
	}
	g := &graph{edges: make([]edge, 0, trial.tally)}
	return g, read(g)
}

// remark adds a note once.
func (g *graph) remark(note string) {
	if !slices.Contains(g.notes, note) {
		g.notes = append(g.notes, note)
	}
}

// weightOr takes a number called "value" for a missing weight, as D3, Gephi and Newman's collection do.
func (g *graph) weightOr(weight, value string) string {
	if weight != "" || coordinate(value) == nil {
		return weight
	}
	g.remark("An edge's value is taken as its weight.")
	return value
}

const otherArrowheads = "Some arrowheads are drawn at an edge's source or not at all. Edges go as the file declares them, not as they are drawn."

func errTooDeep(row int) error { return rowError(row, "it is nested more than %d deep", deepest) }

// place finds a node, which may be declared later.
func (g *graph) place(id string, row int) (int, error) {
	if id == "" {
		return 0, rowError(row, "a node has no id, or an edge lacks an end")
	}
	place, known := g.places[id]
	if !known {
		if place = len(g.nodes); place == 0 {
			g.places = map[string]int{}
		}
		g.places[id], g.nodes = place, append(g.nodes, node{id: id, row: row})
	}
	return place, table.Path.Limit(len(g.nodes), field.MaxAgents, "nodes or more")
}

func (g *graph) declare(n node) error {
	place, err := g.place(n.id, n.row)
	if err != nil {
		return err
	} else if g.nodes[place].declared {
		return rowError(n.row, "two nodes have the id %q", field.Shorten(n.id))
	}
	n.declared = true
	g.nodes[place] = n
	return nil
}

// link adds the edge between two ids. Its weight may be empty.
func (g *graph) link(source, target, weight string, bothWays bool, row int) error {
	from, errFrom := g.place(source, row)
	to, errTo := g.place(target, row)
	return field.First(errFrom, errTo, g.add(edge{from: from, to: to, bothWays: bothWays, row: row}, weight))
}

// complete checks that each end of an edge was declared.
func (g *graph) complete() error {
	for _, n := range g.nodes {
		if !n.declared {
			return rowError(n.row, "an edge ends at %q, which is not the id of any node", field.Shorten(n.id))
		}
	}
	return nil
}

// labelsAsIDs is for formats whose ids only count the nodes.
func (g *graph) labelsAsIDs() {
	if labels := g.labels(); labels != nil {
		for i, label := range labels {
			g.nodes[i].id = label
		}
	}
}

// labels is nil unless each node has one of its own.
func (g *graph) labels() (labels []string) {
	seen := map[string]bool{"": true}
	for _, n := range g.nodes {
		if seen[n.label] {
			return nil
		}
		seen[n.label], labels = true, append(labels, n.label)
	}
	return labels
}

func coordinate(text string) *float64 {
	value, err := strconv.ParseFloat(strings.Trim(text, " \t\n[]()!"), 64)
	if err != nil || !(math.Abs(value) <= 1e100) {
		return nil
	}
	return &value
}

// learn takes an attribute that names or places the node, and passes over any other.
func (n *node) learn(name, value string) {
	switch value = clipped(value); strings.ToLower(clipped(name)) {
	case "name":
		n.label = cmp.Or(n.label, strings.Join(strings.Fields(value), " "))
	case "label":
		n.label = cmp.Or(strings.Join(strings.Fields(value), " "), n.label)
	case "x", "lon", "lng", "longitude":
		n.x = coordinate(value)
	case "y", "lat", "latitude":
		n.y = coordinate(value)
	case "pos", "_pos": // "x,y", or the one and then the other
		for _, part := range strings.SplitN(value, ",", 3) {
			if n.x == nil {
				n.x = coordinate(part)
			} else if n.y == nil {
				n.y = coordinate(part)
			}
		}
	}
}

// learnDownwards takes a y that runs down a screen.
func (n *node) learnDownwards(y string) {
	if n.y = coordinate(y); n.y != nil {
		*n.y = -*n.y
	}
}

// linesOf gives each line that is not empty, and does not begin with one of the comment marks, trimmed and with its number.
func linesOf(text, marks string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number := 0
		for line := range strings.Lines(text) {
			number++
			if line = strings.TrimSpace(line); line != "" && strings.IndexByte(marks, line[0]) < 0 && !yield(number, line) {
				return
			}
		}
	}
}

// rowsOf gives the words of those lines.
func rowsOf(text, marks string) iter.Seq[table.Row] {
	return func(yield func(table.Row) bool) {
		for number, line := range linesOf(text, marks) {
			if !yield(table.Row{Number: number, Cells: table.Words(line)}) {
				return
			}
		}
	}
}

// counted reads a whole number from 1 to most.
func counted(row table.Row, column int, what string, most int) (int, error) {
	number, err := strconv.Atoi(row.Cell(column))
	if err != nil || number < 1 || number > most {
		return 0, row.Errorf("%s is %q; it must be a whole number from 1 to %d", what, field.Shorten(row.Cell(column)), most)
	}
	return number, nil
}

func nodeCount(row table.Row, column int) (int, error) {
	return counted(row, column, "the number of nodes", field.MaxAgents)
}

// numberNodes declares the nodes 1, 2, … from a cell that counts them.
func (g *graph) numberNodes(row table.Row, column int) error {
	count, err := nodeCount(row, column)
	for i := range count {
		g.nodes = append(g.nodes, node{id: strconv.Itoa(i + 1)})
	}
	return err
}

// join adds the edge between the numbered nodes in two cells. Its weight may be empty.
func (g *graph) join(row table.Row, from, to int, weight string, bothWays bool) error {
	i, errFrom := counted(row, from, "a node", len(g.nodes))
	j, errTo := counted(row, to, "a node", len(g.nodes))
	return field.First(errFrom, errTo, g.add(edge{from: i - 1, to: j - 1, bothWays: bothWays, row: row.Number}, weight))
}

// add takes a weight that cannot be used for 1, and keeps the refusal, since the weights may be ignored.
func (g *graph) add(e edge, weight string) error {
	if err := g.count(1); err != nil || g.counting {
		return err
	}
	weight = strings.TrimSpace(clipped(weight))
	if e.weight, e.unweighted = 1, weight == ""; weight != "" {
		if value, err := strconv.ParseFloat(weight, 64); err == nil && 0 <= value && value <= heaviest {
			e.weight = value
		} else if g.badWeight == nil {
			g.badWeight = rowError(e.row, "a weight is %q; it must be a number from 0 to 1e100", field.Shorten(weight))
		}
	}
	g.edges = append(g.edges, e)
	return nil
}

func (g *graph) count(edges int) error {
	g.tally += edges
	return table.Path.Limit(g.tally, mostEdges, "edges or more")
}
