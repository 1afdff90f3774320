package theory

import "dnehb/core/network"

// pathConstants returns the diameter D and the maximal edge-utility K of a strongly connected
// graph: the most ordered pairs of agents that have a shortest path through any one edge.
func pathConstants(g *network.Graph) (diameter, edgeUtility int) {
	m := g.Agents()
	if len(g.From) == m { // a cycle
		return m - 1, m * (m - 1) / 2
	}
	steps := make([][]int16, m) // steps[t][s] = d(s, t)
	for t := range steps {
		var furthest int
		steps[t], furthest = stepsTo(g, t)
		diameter = max(diameter, furthest)
	}
	if diameter == 1 {
		return 1, 1
	}
	var sources []int
	for v := range m {
		senders, _ := g.Heard(v)
		for _, u := range senders {
			// A shortest path through u → v is shortest from its start to v, and from u to its end.
			sources = sources[:0]
			for s, toU := range steps[u] {
				if toU+1 == steps[v][s] {
					sources = append(sources, s)
				}
			}
			pairs := 0
			for _, toT := range steps {
				if toT[u] == 1+toT[v] {
					for _, s := range sources {
						if steps[u][s]+toT[u] == toT[s] {
							pairs++
						}
					}
				}
			}
			edgeUtility = max(edgeUtility, pairs)
		}
	}
	return diameter, edgeUtility
}

// stepsTo searches breadth first against the arrows.
func stepsTo(g *network.Graph, target int) (steps []int16, furthest int) {
	steps = make([]int16, g.Agents())
	queue := append(make([]int32, 0, g.Agents()), int32(target))
	for at := 0; at < len(queue) && len(queue) < g.Agents(); at++ {
		senders, _ := g.Heard(int(queue[at]))
		for _, s := range senders {
			if steps[s] == 0 && int(s) != target {
				steps[s], queue = steps[queue[at]]+1, append(queue, s)
			}
		}
	}
	return steps, int(steps[queue[len(queue)-1]])
}
