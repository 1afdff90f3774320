package scenario

import (
	"math"

	"dnehb/core/internal/field"
	"dnehb/core/internal/random"
	"dnehb/core/seek"
)

// Init is the agents' first guesses: a UniformInit or an ExplicitInit.
type Init interface {
	validate(p field.Path, agents, decisions int) error
	build(agents, decisions int, seed uint64) (start, previous [][]float64)
}

var guessRange = field.Range{
	Allows: func(x float64) bool { return math.Abs(x) <= seek.DivergenceLimit },
	Words:  "within ±1e12, beyond which a run counts as diverged",
}

// UniformInit draws every guess from [Low, High).
type UniformInit struct {
	Kind kindOf[UniformInit] `json:"kind"`
	Low  float64             `json:"low"`
	High float64             `json:"high"`
}

func defaultInit() UniformInit { return UniformInit{Low: 0, High: 1} }

func (UniformInit) kindName() string { return "uniform" }

func (u UniformInit) validate(p field.Path, _, _ int) error {
	if u.Low > u.High {
		return p.Dot("low").Refuse(u.Low, "at most init.high, %v", u.High)
	}
	return field.First(p.Dot("low").Number(u.Low, guessRange), p.Dot("high").Number(u.High, guessRange))
}

func (u UniformInit) build(agents, decisions int, seed uint64) (start, previous [][]float64) {
	stream := random.NewKey(seed, random.Start).Stream(0)
	guesses := make([]float64, agents*decisions)
	for j := range guesses {
		guesses[j] = stream.Between(u.Low, u.High)
	}
	start = make([][]float64, agents)
	for i := range start {
		start[i] = guesses[i*decisions : (i+1)*decisions]
	}
	return start, nil
}

// ExplicitInit gives z⁰, a row for each agent, and z⁻¹, which is z⁰ when nil.
type ExplicitInit struct {
	Kind     kindOf[ExplicitInit] `json:"kind"`
	Z        [][]float64          `json:"z" field:"required"`
	Previous [][]float64          `json:"previous,omitempty"`
}

func (ExplicitInit) kindName() string { return "explicit" }

func (e ExplicitInit) validate(p field.Path, agents, decisions int) error {
	err := validateMatrix(p.Dot("z"), e.Z, agents, decisions, "agent", "decision", guessRange)
	if err != nil || e.Previous == nil {
		return err
	}
	return validateMatrix(p.Dot("previous"), e.Previous, agents, decisions, "agent", "decision", guessRange)
}

func (e ExplicitInit) build(int, int, uint64) (start, previous [][]float64) { return e.Z, e.Previous }
