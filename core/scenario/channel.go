package scenario

import (
	"dnehb/core/internal/field"
	"dnehb/core/internal/language/ops"
	"dnehb/core/internal/rule"
	"dnehb/core/method"
	"dnehb/core/seek"
)

// MaxDelay is the limit on a channel's delay and jitter together.
const MaxDelay = 100

func validateChannel(p field.Path, c seek.Channel) error {
	chance := field.Range{Allows: func(x float64) bool { return 0 <= x && x <= 1 }, Words: "a chance from 0 to 1"}
	if err := field.First(
		p.Dot("loss").Number(c.Loss, chance), p.Dot("burst").Count(c.Burst, 0, MaxIterations),
		p.Dot("delay").Count(c.Delay, 0, MaxDelay), p.Dot("jitter").Count(c.Jitter, 0, MaxDelay),
		p.Dot("quantum").Number(c.Quantum, field.NonNegative), p.Dot("noise").Number(c.Noise, field.NonNegative),
		p.Dot("gradientNoise").Number(c.GradientNoise, field.NonNegative), p.Dot("asleep").Number(c.Asleep, chance),
	); err != nil {
		return err
	}
	if 0 < c.Quantum && c.Quantum < 1e-290 {
		return p.Dot("quantum").Refuse(c.Quantum, "0, or at least 1e-290")
	}
	return p.Dot("jitter").Limit(c.Delay+c.Jitter, MaxDelay, "iterations of delay and jitter together")
}

// validateWires refuses a delay whose messages would not fit in memory.
func validateWires(m *method.Method, agents, columns int, c seek.Channel) error {
	shape, links := rule.Shape{Agents: agents, Decisions: columns}, rule.Links{Depth: c.Delay + c.Jitter, Quantum: c.Quantum}
	if bytes := m.Checked().Bytes(shape) + m.Checked().WireBytes(shape, links); bytes > method.MaxBytes {
		return field.Path("channel.delay").Errorf("on this game, the run and the messages on their way would take %.2g GB; the limit is 1 GB", bytes/1e9)
	}
	return nil
}

// unfrozen names what a channel draws that no matrix can hold, and is otherwise nil.
func (s Scenario) unfrozen() error {
	c, p := s.Channel, field.Path("channel")
	for i, drawn := range []bool{c.Jitter > 0, c.Noise > 0, c.GradientNoise > 0, c.Asleep > 0} {
		if name := []string{"jitter", "noise", "gradientNoise", "asleep"}[i]; drawn {
			return p.Dot(name).Errorf("%s is drawn at random, and cannot be written out; a link or the scenario repeats the run exactly", name)
		}
	}
	if m, _ := s.Algorithm.Method(); c.Loss > 0 && (m.Checked().Reads(ops.Listeners) || m.Global) {
		return p.Dot("loss").Errorf("loss cannot be written into the matrices for a rule with push or perron, which do not learn of it; a link or the scenario repeats the run exactly")
	}
	return nil
}

// Stall keeps an agent asleep: it sends as usual, and its states stay as they are.
type Stall struct {
	Kind  kindOf[Stall] `json:"kind"`
	Agent int           `json:"agent" field:"required"`
	Span
}

func (Stall) kindName() string { return "stall" }

func (e Stall) validate(p field.Path, g Game) error { return validateAgent(p.Dot("agent"), e.Agent, g) }

func (e Stall) affect(phase *seek.Phase, _ int, _ map[int]float64) {
	phase.Stalled = append(phase.Stalled, e.Agent)
}
