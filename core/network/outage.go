package network

import "slices"

// Outage is edges that do not carry anything for a while. The zero value is none.
type Outage struct {
	// Isolated agents neither hear nor are heard.
	Isolated []int
	Cut      []Edge
}

// Any reports whether the outage could take an edge.
func (o Outage) Any() bool { return len(o.Isolated)+len(o.Cut) > 0 }

// Apply makes into the graph without those edges. A listener gives itself the weight
// of what it no longer hears, so that its other weights stay as they were.
func (o Outage) Apply(g, into *Graph) {
	if into.Agents() != g.Agents() {
		*into = *newGraph(g.Agents())
	}
	into.Weight = into.Weight[:0]
	into.fill(func(from []int32, i int) []int32 {
		senders, weights := g.Heard(i)
		deaf, before := slices.Contains(o.Isolated, i), len(from)
		into.Self[i] = g.Self[i]
		for e, j := range senders {
			if deaf || slices.Contains(o.Isolated, int(j)) || slices.Contains(o.Cut, Edge{From: int(j), To: i}) {
				into.Self[i] += weights[e]
			} else {
				from, into.Weight = append(from, j), append(into.Weight, weights[e])
			}
		}
		if len(from) == before && len(senders) > 0 {
			into.Self[i] = 1 // exactly, whatever the sum rounded to
		}
		return from
	})
}
