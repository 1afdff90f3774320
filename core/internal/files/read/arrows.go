package read

import (
	"cmp"
	"slices"

	"dnehb/core/internal/field"
	"dnehb/core/internal/files/table"
	"dnehb/core/network"
)

// arrow is an edge as a file gives it.
type arrow struct {
	step, from, to int
	weight         float64
	row            int
	// unweighted says that the file gave it none.
	unweighted bool
}

func (a arrow) reversed() arrow {
	a.from, a.to = a.to, a.from
	return a
}

// mirrored adds the reverse of each arrow that has none. An edge that is given both ways keeps the weight of each.
func (f *File) mirrored(arrows []arrow) []arrow {
	arrows = slices.DeleteFunc(arrows, func(a arrow) bool { return a.weight == 0 })
	weights, unequal := map[int64]float64{}, false
	for _, a := range arrows {
		weights[a.key()] = a.weight
	}
	for _, a := range arrows {
		if back, given := weights[a.reversed().key()]; given {
			unequal = unequal || back != a.weight
		} else {
			arrows = append(arrows, a.reversed())
		}
	}
	if f.note("Every edge goes both ways."); unequal {
		f.note("Where the file gives each way a weight, each keeps its own.")
	}
	return arrows
}

// distinct drops repeats, but not those with another weight, which are an error.
func (f *File) distinct(arrows []arrow) []arrow {
	seen, count := map[int64]float64{}, len(arrows)
	arrows = slices.DeleteFunc(arrows, func(a arrow) bool {
		weight, twice := seen[a.key()]
		seen[a.key()] = a.weight
		return twice && weight == a.weight
	})
	if len(arrows) < count {
		f.note("An edge that is given again counts once.")
	}
	return arrows
}

// merged makes one arrow of parallel ones: the last, or one with their weights added.
func (f *File) merged(arrows []arrow, added bool) []arrow {
	places, kept := map[int64]int{}, arrows[:0]
	for _, a := range arrows {
		if place, twice := places[a.key()]; !twice {
			places[a.key()], kept = len(kept), append(kept, a)
		} else if added {
			kept[place].weight += a.weight
		} else if !a.unweighted {
			kept[place] = a
		}
	}
	if len(kept) < len(arrows) {
		f.note("Parallel edges count as one%s.", map[bool]string{true: ", with their weights added"}[added])
	}
	return kept
}

func (a arrow) key() int64 {
	return (int64(a.step)*field.MaxAgents+int64(a.from))*field.MaxAgents + int64(a.to)
}

// noteOneWay says so if the arrows do not let all hear of all, but would if they went both ways.
func (f *File) noteOneWay(arrows []arrow) {
	pairs := min(len(arrows), f.Agents*f.Agents)
	forwards, backwards := make([]network.Edge, 0, pairs), make([]network.Edge, 0, pairs)
	seen := make([]bool, f.Agents*f.Agents) // a long contact list repeats few pairs
	for _, a := range arrows {
		if pair := a.from*f.Agents + a.to; a.weight > 0 && !seen[pair] {
			seen[pair] = true
			forwards, backwards = append(forwards, network.Edge{From: a.from, To: a.to}), append(backwards, network.Edge{From: a.to, To: a.from})
		}
	}
	connected := func(graphs ...[]network.Edge) bool {
		return network.FromEdges(f.Agents, graphs, network.Uniform, 0).Connectivity().Window > 0
	}
	if f.OneWay = !connected(forwards) && connected(forwards, backwards); f.OneWay {
		f.note("As it is, some agents never hear of others. If its edges are undirected, it is connected.")
	}
}

// connect makes the network of a file's arrows. A weight of 0 is no arrow.
func (f *File) connect(arrows []arrow, agents int, weighted bool, options Options) error {
	if agents < 2 {
		return table.Path.Errorf("it has one agent; a network needs at least 2")
	}
	if slices.ContainsFunc(arrows, func(a arrow) bool { return a.weight == 0 }) {
		f.note("An edge with a weight of 0 is no edge.")
	}
	if f.Agents = agents; len(arrows) == 0 {
		f.note("It has no edges.")
		arrows = []arrow{{}} // so that there is a step
	}
	byStep := func(a, b arrow) int { return cmp.Compare(a.step, b.step) }
	first, last := slices.MinFunc(arrows, byStep).step, slices.MaxFunc(arrows, byStep).step
	if options.Undirected {
		arrows = f.mirrored(arrows)
	}
	graphs := byGraph(arrows, first, last, options.Reverse)
	if len(graphs) > 1 {
		f.note("Steps %d to %d make %d graphs, which repeat.", first, last, len(graphs))
	}
	if slices.ContainsFunc(graphs, func(g []arrow) bool { return len(g) == 0 }) {
		f.note("A step that has no row is a graph with no edges.")
	}
	if f.noteOneWay(arrows); weighted {
		return f.weigh(graphs, agents)
	}
	f.Graphs = make([][][2]int, len(graphs))
	for k, g := range graphs {
		f.Graphs[k] = make([][2]int, 0, len(g))
		for _, a := range g {
			if a.weight > 0 && a.from != a.to {
				f.Graphs[k] = append(f.Graphs[k], [2]int{a.from, a.to})
			}
		}
	}
	f.note("%s, so the %s rule gives them.", map[bool]string{false: "It has no weights", true: "Its weights are ignored"}[options.IgnoreWeights], options.Weights)
	return nil
}

// byGraph counts first, since growing a million arrows' room step by step leaves several times that behind.
func byGraph(arrows []arrow, first, last int, reverse bool) [][]arrow {
	graphs, counts := make([][]arrow, last-first+1), make([]int, last-first+1)
	for _, a := range arrows {
		counts[a.step-first]++
	}
	for _, a := range arrows {
		if reverse {
			a = a.reversed()
		}
		if graphs[a.step-first] == nil {
			graphs[a.step-first] = make([]arrow, 0, counts[a.step-first])
		}
		graphs[a.step-first] = append(graphs[a.step-first], a)
	}
	return graphs
}
