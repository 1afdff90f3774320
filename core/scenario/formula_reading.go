package scenario

import (
	"dnehb/core/internal/formula"
)

// Reading has a game's formulas as they are read, in a small part of TeX: {}, _, ^, \frac, \sqrt and
// "upright words". One that cannot be read, or is very long, is empty.
type Reading struct {
	Costs []string          `json:"costs"`
	Terms map[string]string `json:"terms"`
	// Shared has an entry for each constraint.
	Shared []string `json:"shared,omitempty"`
}

// Reading typesets each formula by itself, so the game need not be valid.
func (g Formula) Reading() Reading {
	scope := formula.NewScope()
	if _, decisions := g.Size(); decisions <= MaxDecisions {
		_ = g.declare("game", scope) // the names before a fault are enough
	}
	reading := Reading{Costs: []string{}, Terms: map[string]string{}}
	for entry := range g.Players {
		reading.Costs = append(reading.Costs, scope.Typeset(g.costSource("game", member{entry: entry})))
	}
	join := func(a, sign string, right formula.Source) string {
		if b := scope.Typeset(right); a != "" && b != "" {
			return a + " " + sign + " " + b
		}
		return ""
	}
	for name, term := range g.Let {
		if set := scope.Typeset(formula.Source{Text: name}); set != "" && term.List == nil {
			reading.Terms[name] = join(set, "=", g.termSource("game", name))
		}
	}
	for _, constraint := range g.Shared {
		chain, _ := formula.Comparisons(constraint.source("game"))
		set := ""
		for i, comparison := range chain {
			if i == 0 {
				set = scope.Typeset(comparison.Left)
			}
			set = join(set, comparison.Relation, comparison.Right)
		}
		reading.Shared = append(reading.Shared, set)
	}
	return reading
}
