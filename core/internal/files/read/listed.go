package read

import (
	"cmp"
	"math"
	"slices"

	"dnehb/core/internal/files/table"
)

// readGraph takes a file in a format of its own, which lists its nodes.
func (f *File) readGraph(g *graph, options Options) error {
	count := len(g.nodes)
	f.note("It is %s.", g.format)
	if options.Window > 0 || options.Columns != nil || options.Base != nil {
		f.note("Columns, a window and a base are for tables, and were not used.")
	}
	switch f.Notes = append(f.Notes, g.notes...); {
	case g.undecided != 0 && !options.Undirected:
		return rowError(g.undecided, `this edge could be directed or undirected; give the graph edgedefault="directed", or say that the network is undirected`)
	case count < 2:
		return table.Path.Errorf("a network needs at least 2 nodes, and it has %d", count)
	case options.Agents != 0 && options.Agents != count:
		return table.Path.Errorf("it has %d nodes, but the game has %d agents", count, options.Agents)
	case g.badWeight != nil && !options.IgnoreWeights:
		return orIgnore(g.badWeight)
	case g.matrix:
		return f.readSquare(squareOf(g), options)
	}
	agents, err := f.listedAgents(g, options)
	if err != nil {
		return err
	}
	f.describe(g, agents)
	if slices.ContainsFunc(g.edges, func(e edge) bool { return e.bothWays }) {
		f.note("An undirected edge goes both ways.")
	}
	given := !options.IgnoreWeights && slices.ContainsFunc(g.edges, func(e edge) bool { return !e.unweighted })
	arrows := f.merged(arrowsOf(g, agents, given), given && !g.simple)
	return f.connect(arrows, count, slices.ContainsFunc(arrows, func(a arrow) bool { return a.weight != 0 && a.weight != 1 }), options)
}

func arrowsOf(g *graph, agents []int, weighted bool) []arrow {
	arrows := make([]arrow, 0, len(g.edges))
	for _, e := range g.edges {
		a := arrow{from: agents[e.from], to: agents[e.to], weight: e.weight, row: e.row, unweighted: e.unweighted}
		if !weighted {
			a.weight = 1
		}
		if arrows = append(arrows, a); e.bothWays && a.from != a.to {
			arrows = append(arrows, a.reversed())
		}
	}
	return arrows
}

// squareOf adds entries that are given twice, as SciPy does, unless it is only a pattern.
func squareOf(g *graph) square {
	n := len(g.nodes)
	s := square{entries: make([]float64, n*n), printed: g.printed, unfit: g.badWeight != nil}
	for _, e := range g.edges {
		sum := e.weight
		if !g.simple {
			sum += s.entries[e.from*n+e.to]
		}
		if s.entries[e.from*n+e.to] = sum; e.bothWays {
			s.entries[e.to*n+e.from] = sum
		}
	}
	for i := range n {
		s.rows = append(s.rows, i+1)
	}
	return s
}

// listedAgents goes by the game's names if the nodes use any, by size if all ids are numbers, and otherwise by order.
func (f *File) listedAgents(g *graph, options Options) ([]int, error) {
	var names []string
	var numbers []int
	for _, n := range g.nodes {
		names = append(names, n.id)
		if number, whole := wholeNumber(n.id); whole {
			numbers = append(numbers, number)
		}
	}
	if labels := g.labels(); usesNames(labels, options) {
		names = labels
	}
	if ranks, count := ranksOf(numbers); count == len(names) && !usesNames(names, options) {
		f.note("The nodes are the agents, in the order of their numbers.")
		return ranks, nil
	}
	return f.labelledAgents(len(names), &table.Row{Number: 1, Cells: names}, options)
}

// describe keeps the nodes' names and places, in the agents' order.
func (f *File) describe(g *graph, agents []int) {
	names, positions, unplaced := make([]string, len(agents)), make([][2]float64, len(agents)), 0
	labelled, uses := g.labels() != nil, map[string]int{}
	for _, n := range g.nodes {
		uses[n.label]++
	}
	for i, n := range g.nodes {
		if names[agents[i]] = n.id; labelled || isText(cmp.Or(n.label, "0")) && uses[n.label] == 1 {
			names[agents[i]] = n.label
		}
		if n.x == nil || n.y == nil {
			unplaced++
		} else {
			positions[agents[i]] = [2]float64{*n.x, *n.y}
		}
	}
	f.Names = nil
	if f.name(names); unplaced == 0 {
		f.Positions = onGrid(positions)
	} else if unplaced < len(agents) {
		f.note("%d of its nodes have no coordinates, so the lab lays all of them out.", unplaced)
	}
}

// onGrid scales positions to whole numbers up to 10,000, which keeps a link short.
// It is nil if most coincide, as where a program writes zeros for want of a layout.
func onGrid(positions [][2]float64) [][2]float64 {
	least, span := positions[0], 0.0
	for _, p := range positions {
		least = [2]float64{min(least[0], p[0]), min(least[1], p[1])}
	}
	for _, p := range positions {
		span = max(span, p[0]-least[0], p[1]-least[1])
	}
	taken := map[[2]float64]bool{}
	for i, p := range positions {
		positions[i] = [2]float64{math.Round((p[0] - least[0]) / span * 1e4), math.Round((p[1] - least[1]) / span * 1e4)}
		taken[positions[i]] = true
	}
	if span == 0 || 2*len(taken) <= len(positions) {
		return nil
	}
	return positions
}
