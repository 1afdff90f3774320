package scenario

import (
	"encoding/json"
	"slices"

	"dnehb/core/internal/field"
	"dnehb/core/seek"
)

// Algorithm is a method with its parameters.
type Algorithm struct {
	Name seek.Method `json:"name"`
	// Alpha is the step size.
	Alpha PerAgent `json:"alpha"`
	// Beta is the momentum. Only dne-hb reads it.
	Beta PerAgent `json:"beta"`
}

func defaultAlgorithm() Algorithm {
	return Algorithm{Name: seek.HeavyBall, Alpha: Same(0.01), Beta: Same(0.5)}
}

func decodeAlgorithm(p field.Path, value any) (Algorithm, error) {
	type members Algorithm // without this decoder
	a := members(defaultAlgorithm())
	err := decoders.Decode(p, value, &a)
	return Algorithm(a), err
}

// PerAgent is one number for all agents or, when Each is not nil, one for each.
type PerAgent struct {
	All  float64
	Each []float64
}

// Same gives every agent the value.
func Same(value float64) PerAgent { return PerAgent{All: value} }

// MarshalJSON writes a number or a list.
func (v PerAgent) MarshalJSON() ([]byte, error) {
	if v.Each == nil {
		return json.Marshal(v.All)
	}
	return json.Marshal(v.Each)
}

// scaled multiplies every value by numerator/denominator.
func (v PerAgent) scaled(numerator, denominator int) PerAgent {
	scale := func(value float64) float64 { return value * float64(numerator) / float64(denominator) }
	scaled := PerAgent{All: scale(v.All), Each: slices.Clone(v.Each)}
	for i, value := range v.Each {
		scaled.Each[i] = scale(value)
	}
	return scaled
}

func decodePerAgent(p field.Path, value any) (v PerAgent, err error) {
	switch value := value.(type) {
	case float64:
		return Same(value), nil
	case []any:
		err = decoders.Decode(p, value, &v.Each)
		return v, err
	}
	return v, p.Refuse(value, "a finite number, or a list with one for each agent")
}

func (v PerAgent) validate(p field.Path, agents int, allowed field.Range) error {
	if v.Each == nil {
		return p.Number(v.All, allowed)
	}
	return p.Numbers(v.Each, agents, "agent", allowed)
}

func (v PerAgent) expand(agents int) []float64 {
	if v.Each == nil {
		return slices.Repeat([]float64{v.All}, agents)
	}
	return v.Each
}

func (a Algorithm) validate(p field.Path, agents int) error {
	return field.First(
		field.OneOf(p.Dot("name"), a.Name, seek.HeavyBall, seek.Plain, seek.Perron),
		a.Alpha.validate(p.Dot("alpha"), agents, field.Positive),
		a.Beta.validate(p.Dot("beta"), agents, field.NonNegative),
	)
}

// Apply returns the setup with this algorithm: the same game, start and graphs, not drawn again.
// A step size that an event sets becomes its Counterpart.
func (a Algorithm) Apply(setup seek.Setup) (seek.Setup, error) {
	agents := setup.Network.Agents()
	if err := a.validate("algorithm", agents); err != nil {
		return seek.Setup{}, err
	}
	outages := slices.ContainsFunc(setup.Phases, func(p seek.Phase) bool { return p.Outage.Any() })
	if a.Name == seek.Perron && (outages || setup.Network.Connectivity().Window != 1) {
		cause := map[bool]string{true: "a cut or an isolation may break that", false: "this network's are not"}[outages]
		return seek.Setup{}, field.Path("algorithm.name").Errorf(
			`"perron" needs every graph to be strongly connected, and %s; "dne-hb" and "dne" do not`, cause)
	}
	setup.Phases = slices.Clone(setup.Phases)
	for p, phase := range setup.Phases {
		setup.Phases[p].Alpha = Algorithm{Name: setup.Method, Alpha: PerAgent{Each: phase.Alpha}}.Counterpart(a.Name, agents).Alpha.Each
	}
	setup.Method, setup.Alpha, setup.Beta = a.Name, a.Alpha.expand(agents), a.Beta.expand(agents)
	return setup, nil
}

// Counterpart gives another method the algorithm's parameters, fairly: Perron divides
// its step by about 1/m, so it gets α/m where the others get α.
func (a Algorithm) Counterpart(method seek.Method, agents int) Algorithm {
	switch {
	case method == a.Name:
	case method == seek.Perron:
		a.Alpha = a.Alpha.scaled(1, agents)
	case a.Name == seek.Perron:
		a.Alpha = a.Alpha.scaled(agents, 1)
	}
	a.Name = method
	return a
}
