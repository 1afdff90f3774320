package method

import (
	"slices"
	"strings"

	"dnehb/core/internal/field"
	"dnehb/core/internal/formula"
	"dnehb/core/internal/rule"
)

// Order is what a line such as "assume mu <= L" says of two declared parameters. It changes no run:
// tuning keeps to it, and a run that breaks it is outside its assumptions.
type Order struct {
	Lesser  string `json:"lesser"`
	Greater string `json:"greater"`
}

const assume = "assume"

// splitAssumed takes those lines out of a rule. Each becomes a comment of its own length, so that places stay.
func splitAssumed(p field.Path, text string) (rest string, assumed []formula.Source) {
	lines := rule.SplitLines(text)
	for i, line := range lines {
		code, _, _ := strings.Cut(line, "#")
		if words := strings.Fields(code); len(words) > 1 && words[0] == assume && words[1][0] != '=' {
			lines[i], assumed = strings.Replace(line, "a", "#", 1), append(assumed, formula.Source{Path: p, Text: code, Line: i + 1})
		}
	}
	if assumed == nil {
		return text, nil
	}
	return strings.Join(lines, "\n"), assumed
}

// addOrders reads "assume a <= b", or a longer chain, in either direction.
func (m *Method) addOrders(line formula.Source) error {
	at := strings.Index(line.Text, assume)
	chain := strings.NewReplacer("≤", "<=", "≥", ">=").Replace(line.Text[at+len(assume):])
	names := strings.Split(chain, "<=")
	if len(names) == 1 {
		names = strings.Split(chain, ">=")
		slices.Reverse(names)
	}
	var before Parameter
	for i, typed := range names {
		typed = strings.TrimSpace(typed)
		name, length := formula.RuleName(typed)
		p, declared := m.Parameter(name)
		switch {
		case !declared || length < len(typed) || len(names) == 1:
			return line.ErrorAt(at, "found %q; this line puts parameters that param declares in order, as in assume mu <= L", field.Shorten(typed))
		case i > 0 && before.Value > p.Value:
			return line.ErrorAt(at, "the defaults break this: %s is %v, and %s is %v", before.Symbol, before.Value, p.Symbol, p.Value)
		case i > 0:
			m.Orders = append(m.Orders, Order{before.Name, p.Name})
		}
		before = p
	}
	return nil
}

// Parameter finds a declared one by its name.
func (m *Method) Parameter(name string) (Parameter, bool) {
	for _, p := range m.Parameters {
		if p.Name == name {
			return p, true
		}
	}
	return Parameter{}, false
}
