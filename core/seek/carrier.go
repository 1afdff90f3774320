package seek

import (
	"slices"

	"dnehb/core/internal/random"
	"dnehb/core/network"
)

// carrier is a Channel at work: who hears whom in the clock's next step, how late, and who sleeps.
type carrier struct {
	channel        Channel
	seed           uint64
	network        *network.Sequence
	clock          *clock
	damaged, lossy network.Graph
}

// Graph is the graph of the next step, without what is cut or lost. It holds until the network is next used.
func (c *carrier) Graph() *network.Graph { return c.heardOf(c.SentGraph()) }

// SentGraph is Graph with the edges whose messages are lost.
func (c *carrier) SentGraph() *network.Graph {
	graph := c.network.At(c.clock.iteration)
	if !c.clock.phase.Outage.Any() {
		return graph
	}
	c.clock.phase.Outage.Apply(graph, &c.damaged)
	return &c.damaged
}

func (c *carrier) heardOf(sent *network.Graph) *network.Graph {
	if c.channel.Loss == 0 {
		return sent
	}
	c.channel.Lose(c.seed, c.clock.iteration, sent, &c.lossy)
	return &c.lossy
}

// Delays has, for each edge of the Graph, how many iterations ago what it brings was sent. It is nil where nothing is ever late.
func (c *carrier) Delays() (delays []int32) {
	if c.channel.Delay+c.channel.Jitter > 0 {
		delays = c.delaysOn(c.Graph(), []int32{})
	}
	return delays
}

func (c *carrier) delaysOn(g *network.Graph, delays []int32) []int32 {
	draws := drawsAt(c.seed, random.Jitter, c.clock.iteration)
	for to := range g.Self {
		for _, from := range g.From[g.Start[to]:g.Start[to+1]] {
			stream := draws.Stream(edgeNumber(from, to))
			delays = append(delays, int32(min(c.clock.iteration, c.channel.Delay+stream.Below(c.channel.Jitter+1))))
		}
	}
	return delays
}

// route writes over slots where each edge's value lies, on wires that keep depth iterations.
func (c *carrier) route(g *network.Graph, depth int, slots []int32) []int32 {
	k, agents := c.clock.iteration, len(g.Self)
	if c.channel.Jitter > 0 {
		slots = c.delaysOn(g, slots[:0])
		for edge, delay := range slots {
			slots[edge] = int32((k-int(delay))%depth*agents) + g.From[edge]
		}
		return slots
	}
	first, slots := int32(max(0, k-c.channel.Delay)%depth*agents), slices.Grow(slots[:0], len(g.From))[:len(g.From)]
	for edge, from := range g.From {
		slots[edge] = first + from
	}
	return slots
}

// Asleep reports whether an agent will keep its states in the next step.
func (c *carrier) Asleep(agent int) bool {
	return slices.Contains(c.clock.phase.Stalled, agent) ||
		c.channel.Asleep > 0 && uint64(drawsAt(c.seed, random.Sleep, c.clock.iteration).Stream(agent))>>11 < threshold(c.channel.Asleep)
}
