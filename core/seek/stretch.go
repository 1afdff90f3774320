package seek

import (
	"dnehb/core/internal/language/emit"
	"dnehb/core/network"
)

// mostSwift is the number of agents beyond which a return to Go costs nothing beside an iteration.
const mostSwift = 64

// stretch sets the engine up for its next steps, and returns their graphs. Only a swift engine takes more than one.
func (e *engine) stretch(c *carrier, stop *stopRule, most int) (sent, heard []*network.Graph, watch emit.Watch) {
	if now := c.clock; most > 1 && e.swift && !now.phase.Outage.Any() && now.phase.Stalled == nil {
		if watch, watchable := watchFor(stop); watchable {
			most = min(most, network.LongestStretch, now.phaseEnd-now.iteration, stop.setup.Stop.MaxIterations-now.iteration)
			sent = c.network.Stretch(now.iteration, max(1, most))
			heard = e.heardOfAll(c, sent)
			e.begin(now.iteration, sent[0], heard[0])
			return sent, heard, watch
		}
	}
	e.single[0], e.single[1] = e.prepare(c)
	return e.single[:1], e.single[1:], watch
}

// watchFor is the rule's witness, for the kernel to look at between iterations: the rule cannot fire until it is met.
func watchFor(s *stopRule) (watch emit.Watch, watchable bool) {
	w, stop := &s.witness, &s.setup.Stop
	switch {
	case s.holds == nil:
		return watch, true
	case stop.Rule == OnConsensus:
		return emit.Watch{First: w.high, Second: w.low, Tolerance: stop.Tolerance}, true
	case stop.Rule == OnDistance && s.setup.Unique:
		return emit.Watch{First: s.own[w.column], Second: w.column, Goal: s.clock.phase.Equilibrium, Tolerance: stop.Tolerance}, true
	}
	return watch, false
}

// lossyStretch has the graphs of the next steps without their lost edges. A stretch often ends early, so they are kept.
type lossyStretch struct {
	graphs [network.LongestStretch]network.Graph
	// drawn has the iteration after that of each graph.
	drawn [network.LongestStretch]int
	heard [network.LongestStretch]*network.Graph
}

func (e *engine) heardOfAll(c *carrier, sent []*network.Graph) []*network.Graph {
	if c.channel.Loss == 0 {
		return sent
	}
	if e.ahead == nil {
		e.ahead = &lossyStretch{}
	}
	for i, g := range sent {
		k := c.clock.iteration + i
		place := uint(k) % network.LongestStretch
		if e.ahead.heard[i] = &e.ahead.graphs[place]; e.ahead.drawn[place] != k+1 {
			c.channel.Lose(c.seed, k, g, e.ahead.heard[i])
			e.ahead.drawn[place] = k + 1
		}
	}
	return e.ahead.heard[:len(sent)]
}
