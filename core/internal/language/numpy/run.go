package numpy

import (
	"fmt"
	"slices"
	"strings"

	"dnehb/core/internal/formula"
	"dnehb/core/internal/language/ops"
	"dnehb/core/internal/rule"
)

var widths = map[ops.Kind]string{ops.Scalar: "1", ops.Row: "n", ops.Roster: "m"}

// run writes the rule as the function run().
func run(r *rule.Rule) string {
	f := newFunction()
	var parameters []string
	for _, p := range r.Parameters {
		parameters = append(parameters, f.name(p.Name))
	}
	f.line(0, "def run():")
	f.line(1, `_z, last_z = np.array(data["z"], float), np.array(data["previous"] or data["z"], float)`)
	f.line(1, `for k in range(data["iterations"]):`)
	f.line(2, "%s = begin(k)", strings.Join(parameters, ", "))
	for _, node := range r.Nodes {
		if given := ops.Table[node.Op]; node.Op.Leaf() && given.Python != "" {
			f.line(2, "%s = %s", f.name(given.Name), given.Python)
		}
	}
	f.line(0, "")
	for _, line := range r.Lines {
		f.statement(r, line)
	}
	f.line(0, "")
	for _, state := range r.States {
		if state.Name != "" {
			f.line(2, "last%s, %[1]s = %[1]s, np.where(asleep, %[1]s, next%[1]s)", f.name(state.Name))
		}
	}
	f.line(1, "return _z")
	return f.String()
}

func (f *function) statement(r *rule.Rule, line rule.Line) {
	write := func(at int, a, b expression) expression { return f.ruleTerm(r, line, at, a, b) }
	name := f.name(line.Name)
	state := slices.IndexFunc(r.States, func(s rule.State) bool { return s.Name == strings.TrimSuffix(line.Name, "'") })
	switch {
	case line.Start:
		f.line(2, "if k == 0:")
		f.line(3, "%s = last%[1]s = spread(%s, %s)", name, f.translate(3, line.Tree, write), widths[r.States[state].Kind])
	case state >= 0 && r.Nodes[line.Terms[len(line.Terms)-1]].Kind == ops.Scalar:
		f.line(2, "%s = spread(%s, %s)", name, f.translate(2, line.Tree, write), widths[r.States[state].Kind])
	default:
		f.line(2, "%s = %s", name, f.translate(2, line.Tree, write))
	}
}

// ruleTerm is written, with what only a rule has.
func (f *function) ruleTerm(r *rule.Rule, line rule.Line, at int, a, b expression) expression {
	term := line.Tree.Terms[at]
	node := func(at int) ops.Node { return r.Nodes[line.Terms[at]] }
	// The lab computes a Block only on the agent's own part, so the rest stays 0 even beside an infinity.
	own := func(e expression) expression { return atom("own(" + e.text + ")") }
	called := func(name string) bool { return term.Kind == formula.Call && term.Name == name }
	switch value, known := formula.Constants[term.Name]; {
	case known && r.Is(line.Terms[at], value):
		return constant(term.Name)
	case called("last"):
		return atom("last" + a.text)
	case called("relay"):
		return atom(fmt.Sprintf("relay(%s, %d)", a.text, node(at).Index))
	case called("dot") && (node(term.A).Kind == ops.Block || node(term.B).Kind == ops.Block):
		return f.written(term, own(a), own(b))
	case node(at).Kind == ops.Block && (term.Kind == '*' || term.Kind == '/' || term.Kind == formula.Negate):
		return own(f.written(term, a, b))
	}
	return f.written(term, a, b)
}
