package experiment

import (
	"maps"
	"math"
	"slices"

	"dnehb/core/method"
	"dnehb/core/scenario"
)

// knob is a parameter with a range, along which a search or a map goes.
type knob struct {
	name      string
	low, high float64
	// usual is its default.
	usual float64
}

// logarithmic reports whether the range is better crossed by factors than by steps.
func (k knob) logarithmic() bool { return k.low > 0 && k.high >= 10*k.low }

// at is the value at a share of the range.
func (k knob) at(share float64) float64 {
	if k.logarithmic() {
		return geometric(k.low, k.high, share)
	}
	return k.low + (k.high-k.low)*share
}

func (k knob) shareOf(value float64) float64 {
	if k.logarithmic() {
		return math.Log(value/k.low) / math.Log(k.high/k.low)
	}
	return (value - k.low) / (k.high - k.low)
}

// knobsOf lists the declared parameters that have a range.
func knobsOf(m *method.Method) (knobs []knob) {
	for _, p := range m.Parameters {
		if p.Range != nil {
			knobs = append(knobs, knob{p.Name, p.Range[0], p.Range[1], p.Value})
		}
	}
	return knobs
}

// with returns the algorithm with one value of a parameter, α and β included, for all agents.
func with(a scenario.Algorithm, name string, value float64) scenario.Algorithm {
	switch name {
	case "alpha":
		a.Alpha = scenario.Same(value)
	case "beta":
		a.Beta = scenario.Same(value)
	default:
		changed := map[string]scenario.PerAgent{}
		maps.Copy(changed, a.Parameters)
		changed[name], a.Parameters = scenario.Same(value), changed
	}
	return a
}

// valuesOf is an algorithm's values of a declared parameter: one for all agents, or one each.
func valuesOf(m *method.Method, a scenario.Algorithm, name string) []float64 {
	value, given := a.Parameters[name]
	if !given {
		declared, _ := m.Parameter(name)
		return []float64{declared.Value}
	}
	if value.Each != nil {
		return value.Each
	}
	return []float64{value.All}
}

// limit is how far a knob may go. by names the parameter that sets it, where its own range does not.
type limit struct {
	value float64
	by    string
}

// limits are the knob's range, narrowed by the rule's orders at the algorithm's other values.
func (k knob) limits(m *method.Method, a scenario.Algorithm) (low, high limit) {
	low.value, high.value = k.low, k.high
	for _, order := range m.Orders {
		if least := slices.Max(valuesOf(m, a, order.Lesser)); order.Greater == k.name && least > low.value {
			low, high.value = limit{least, order.Lesser}, max(high.value, least)
		}
		if most := slices.Min(valuesOf(m, a, order.Greater)); order.Lesser == k.name && most < high.value {
			high, low.value = limit{most, order.Greater}, min(low.value, most)
		}
	}
	return low, high
}

// turned gives the knob the value, or the nearest within its limits.
func (k knob) turned(m *method.Method, a scenario.Algorithm, value float64) scenario.Algorithm {
	low, high := k.limits(m, a)
	return with(a, k.name, max(low.value, min(high.value, value)))
}

// allTurned gives each knob its value, or the nearest within its limits.
func allTurned(m *method.Method, a scenario.Algorithm, knobs []knob, value func(i int) float64) scenario.Algorithm {
	for _, k := range knobs {
		a = with(a, k.name, k.usual) // the defaults keep the orders, which the user's values need not
	}
	for range 1 + min(len(m.Orders), len(knobs)) { // one knob may make room for an earlier one
		for i, k := range knobs {
			a = k.turned(m, a, value(i))
		}
	}
	return a
}

// RangeEnd says that a tuned value is as far as tuning may take it, so that a better one may lie beyond.
type RangeEnd struct {
	// Name is "beta", or that of a declared parameter. α has no range.
	Name string `json:"name"`
	// End is "low" or "high".
	End string `json:"end"`
	// By names the parameter that sets this end, where the rule assumes an order.
	By string `json:"by,omitempty"`
}

// mostBeta is as far as tuning takes β.
const mostBeta = 0.97

// rangeEnds lists the tuned values that lie within a hundredth of their range from an end.
func rangeEnds(m *method.Method, a scenario.Algorithm, knobs []knob) (ends []RangeEnd) {
	note := func(k knob, value float64) {
		near := func(end limit) bool { return math.Abs(k.shareOf(value)-k.shareOf(end.value)) <= 0.01 }
		if low, high := k.limits(m, a); near(high) {
			ends = append(ends, RangeEnd{k.name, "high", high.by})
		} else if near(low) {
			ends = append(ends, RangeEnd{k.name, "low", low.by})
		}
	}
	if m.UsesBeta {
		note(knob{name: "beta", high: mostBeta}, a.Beta.All)
	}
	for _, k := range knobs {
		note(k, a.Parameters[k.name].All)
	}
	return ends
}
