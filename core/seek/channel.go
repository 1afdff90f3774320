package seek

import (
	"dnehb/core/internal/random"
	"dnehb/core/internal/rule"
	"dnehb/core/network"
)

// Channel makes every exchange imperfect. The zero value is perfect. An agent's own term is always exact and fresh.
type Channel struct {
	// Loss is the chance that an edge is down, drawn anew every Burst iterations; 0 means 1.
	Loss  float64 `json:"loss,omitempty"`
	Burst int     `json:"burst,omitempty"`
	// What arrives was sent Delay iterations ago, and up to Jitter more.
	Delay  int `json:"delay,omitempty"`
	Jitter int `json:"jitter,omitempty"`
	// Quantum rounds each number that is sent to a multiple of it.
	Quantum float64 `json:"quantum,omitempty"`
	// Noise and GradientNoise are the standard deviations of what is added to each number received, and to each entry of a gradient.
	Noise         float64 `json:"noise,omitempty"`
	GradientNoise float64 `json:"gradientNoise,omitempty"`
	// Asleep is the chance that an agent sends as usual, but keeps its states.
	Asleep float64 `json:"asleep,omitempty"`
}

// Floors reports whether the channel keeps the error from falling for ever.
func (c Channel) Floors() bool { return c.Quantum > 0 || c.Noise > 0 || c.GradientNoise > 0 }

// Exact is the channel without what Floors.
func (c Channel) Exact() Channel {
	c.Quantum, c.Noise, c.GradientNoise = 0, 0, 0
	return c
}

func (c Channel) onlyLoses() bool { return c == Channel{Loss: c.Loss, Burst: c.Burst} }

// Faults lists in words what is imperfect.
func (c Channel) Faults() (faults []string) {
	words := []string{"lost messages", "delays", "rounding", "noise", "sleeping agents"}
	for i, has := range []bool{c.Loss > 0, c.Delay+c.Jitter > 0, c.Quantum > 0, c.Noise+c.GradientNoise > 0, c.Asleep > 0} {
		if has {
			faults = append(faults, words[i])
		}
	}
	return faults
}

// Bytes is the most memory that the values of a run of the setup take.
func (s Setup) Bytes() float64 {
	offsets, r := s.Game.Offsets(), s.Described().Checked()
	shape := rule.Shape{Agents: len(offsets) - 1, Decisions: offsets[len(offsets)-1] + s.Shared.Count()}
	return r.Bytes(shape) + r.WireBytes(shape, s.links())
}

func (s Setup) links() rule.Links {
	c := s.Channel
	return rule.Links{Depth: c.Delay + c.Jitter, Quantum: c.Quantum, Noise: c.Noise, GradientNoise: c.GradientNoise, Seed: s.Seed}
}

// drawsAt has a stream for each edge or agent, at one iteration.
func drawsAt(seed uint64, purpose random.Purpose, k int) random.Key {
	return random.Key(random.NewKey(seed, purpose).Stream(k))
}

func edgeNumber(from int32, to int) int { return int(from)<<12 + to }

func threshold(chance float64) uint64 { return uint64(chance * (1 << 53)) }

// Lose makes into the graph of step k without the edges that are down. A listener gives itself their weight.
func (c Channel) Lose(seed uint64, k int, g, into *network.Graph) {
	if len(into.Self) != len(g.Self) || cap(into.From) < len(g.From) {
		edges := max(len(g.From), 2*cap(into.From))
		*into = network.Graph{Start: make([]int32, len(g.Start)), Self: make([]float64, len(g.Self)), From: make([]int32, edges), Weight: make([]float64, edges)}
	}
	draws, below := drawsAt(seed, random.Loss, k/max(1, c.Burst)), threshold(c.Loss)
	from, weight, start, selves := into.From[:len(g.From)], into.Weight[:len(g.From)], into.Start[1:], into.Self
	to, kept, self := 0, int32(0), g.Self[0]
	// One loop, because each costs much in WebAssembly.
	for e := int32(0); to < len(selves); {
		if e < g.Start[to+1] {
			if from[kept], weight[kept] = g.From[e], g.Weight[e]; uint64(draws.Stream(edgeNumber(g.From[e], to)))>>11 < below {
				self += g.Weight[e]
			} else {
				kept++
			}
			if e++; e < g.Start[to+1] {
				continue
			}
			if kept == into.Start[to] {
				self = 1 // exactly, whatever the sum rounded to
			}
		}
		start[to], selves[to] = kept, self
		if to++; to < len(selves) {
			self = g.Self[to]
		}
	}
	into.From, into.Weight = from[:kept], weight[:kept]
}
