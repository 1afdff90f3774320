package rule

import (
	"math"
	"math/rand/v2"
	"slices"

	"dnehb/core/internal/language/ops"
	"dnehb/core/internal/random"
)

// Links says what becomes of values on their way. The zero value changes nothing.
type Links struct {
	// Depth is the longest delay.
	Depth   int
	Quantum float64
	// Noise and GradientNoise are standard deviations, and Seed picks their draws.
	Noise, GradientNoise float64
	Seed                 uint64
}

// Wired reports whether listeners read what was sent from a wire, which keeps the last Depth + 1 iterations', and not from the sender.
func (l Links) Wired() bool { return l.Depth > 0 || l.Quantum > 0 }

// Slot is the room that one sender's value of an exchange takes on its wire. A relay's has its stamps too.
func (r *Rule) Slot(n int, s Shape) int {
	if r.Nodes[n].Op == ops.Relay {
		return s.Width(ops.Row) + s.Width(ops.Roster)
	}
	return s.Width(r.Nodes[n].Kind)
}

// WireBytes is the memory that the wires of a run take.
func (r *Rule) WireBytes(s Shape, l Links) (bytes float64) {
	for n, node := range r.Nodes {
		if node.Op.Exchange() && l.Wired() {
			bytes += 8 * float64(l.Depth+1) * float64(s.Agents*r.Slot(n, s))
		}
	}
	return bytes
}

// WirePlace is where in a machine's Places the wire of an exchange stands.
func (r *Rule) WirePlace(n int) int { return len(r.Nodes) + int(r.Nodes[n].Index) }

// Post puts every agent's value of an exchange on its wire.
func (m *Machine) Post(n int) {
	node := &m.Rule.Nodes[n]
	size := m.Rule.Slot(n, m.Shape)
	wire := m.wires[node.Index][int(m.iteration)%(m.Links.Depth+1)*m.Agents*size:][:m.Agents*size]
	if m.layouts[node.A].stride == size && m.Links.Quantum == 0 {
		copy(wire, m.Values[m.Places[node.A]:])
		return
	}
	for i := range m.Agents {
		slot, quantum := wire[i*size:][:size], m.Links.Quantum
		for j, value := range m.Value(node.A, i) {
			if slot[j] = value; quantum > 0 {
				slot[j] = math.RoundToEven(value/quantum) * quantum
			}
		}
		if node.Op == ops.Relay {
			copy(slot[m.Width(ops.Row):], m.Value(node.B, i))
			slot[m.Width(ops.Row)+i] = m.iteration
		}
	}
}

// arriving is the value of an exchange that comes along an edge of the Graph, with its stamps if it has any.
func (m *Machine) arriving(n int, edge int32) (value, stamps []float64) {
	node := &m.Rule.Nodes[n]
	if m.wires == nil {
		sender := int(m.Graph.From[edge])
		return m.Value(node.A, sender), m.Value(node.B, sender)
	}
	size := m.Rule.Slot(n, m.Shape)
	slot := m.wires[node.Index][int(m.Slots[edge])*size:][:size]
	return slot[:m.layouts[n].length], slot[m.Width(node.Kind):]
}

func (m *Machine) postStage(stage []int) {
	for _, n := range stage {
		if m.wires != nil && m.Rule.Nodes[n].Op.Exchange() {
			m.Post(n)
		}
	}
}

// source lets the standard library's normal draws come from a stream.
type source struct{ stream random.Stream }

func (s *source) Uint64() uint64 { return s.stream.Bits() }

// draws are those of one node for one agent in this iteration. Rules that are alike meet the same.
func (m *Machine) draws(node *ops.Node, agent int) *rand.Rand {
	if m.normal == nil {
		m.normal = rand.New(&m.source)
	}
	purpose := random.MessageNoise
	if !node.Op.Exchange() {
		purpose = random.GradientNoise
	}
	now := random.Key(random.NewKey(m.Links.Seed, purpose).Stream(int(m.iteration)))
	m.source.stream = now.Stream(agent<<16 + 2*int(node.Index) + map[bool]int{true: 1}[node.Op == ops.Prox])
	return m.normal
}

func addNoise(values []float64, deviation float64, draws *rand.Rand) {
	for j := range values {
		values[j] += float64(deviation * draws.NormFloat64())
	}
}

// blur adds to a sum the noise of all that was heard. Independent normal terms add up to one, so it takes one draw for each entry.
func (m *Machine) blur(node *ops.Node, agent int, sum []float64) {
	_, weights := m.Graph.Heard(agent)
	squares := float64(len(weights))
	if node.Op == ops.Mix && len(weights) > 0 {
		squares = dot(weights, weights)
	}
	if squares > 0 {
		addNoise(sum, m.Links.Noise*math.Sqrt(squares), m.draws(node, agent))
	}
}

// shaken is the point from which an exact prox gives what a noisy gradient would.
func (m *Machine) shaken(node *ops.Node, agent int, x []float64, step float64) []float64 {
	if m.Links.GradientNoise == 0 {
		return x
	}
	x = slices.Clone(x)
	addNoise(x[m.Offsets[agent]:m.Offsets[agent+1]], -step*m.Links.GradientNoise, m.draws(node, agent))
	return x
}

// Restore takes an agent's states back to what they were before the last step.
func (m *Machine) Restore(agent int) {
	for s, state := range m.Rule.States {
		now, last := m.State(s)
		width := m.Width(state.Kind)
		copy(now[agent*width:][:width], last[agent*width:])
	}
}
