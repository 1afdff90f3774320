package numpy

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"dnehb/core/internal/formula"
	"dnehb/core/internal/language/ops"
)

// function is a Python function being written.
type function struct {
	strings.Builder
	// numbered has the names that are not ASCII, which Python may refuse or confuse.
	numbered map[string]int
	parts    int
}

func newFunction() *function { return &function{numbered: map[string]int{}} }

func (f *function) line(indent int, format string, args ...any) {
	f.WriteString(strings.Repeat("    ", indent) + fmt.Sprintf(format, args...) + "\n")
}

var plainName = regexp.MustCompile(`^[A-Za-z]\w*$`)

// name puts an underscore before a user's name. No word of Python or of the script begins with just one,
// nor with the "next_" and "last_" that a state's other values get.
func (f *function) name(typed string) string {
	if state, next := strings.CutSuffix(typed, "'"); next {
		return "next" + f.name(state)
	}
	if plainName.MatchString(typed) {
		return "_" + typed
	}
	if f.numbered[typed] == 0 {
		f.numbered[typed] = len(f.numbered) + 1
	}
	return fmt.Sprint("_", f.numbered[typed])
}

// How tightly Python holds an expression together.
const (
	asSum = iota
	asProduct
	asNegation
	asPower
	asAtom
)

// deepest keeps an expression within what Python compiles: 200 brackets, and some thousand terms of a sum.
const deepest = 50

type expression struct {
	text    string
	binding int
}

func atom(text string) expression { return expression{text, asAtom} }

func (e expression) within(least int) string {
	if e.binding < least {
		return "(" + e.text + ")"
	}
	return e.text
}

// constant writes one of formula.Constants.
func constant(name string) expression { return atom("np." + strings.Replace(name, "π", "pi", 1)) }

// number is never one of Python's integers. Its floats, which can raise or turn complex, meet
// each other only in constant terms, and the lab refuses any of those that is not finite.
func number(value float64) string {
	text := strconv.FormatFloat(value, 'g', -1, 64)
	if !strings.ContainsAny(text, ".e") {
		text += ".0"
	}
	return text
}

// written is a term in Python, given its operands.
func (f *function) written(term formula.Term, a, b expression) expression {
	switch term.Kind {
	case formula.Number:
		return atom(number(term.Value))
	case formula.Name:
		return atom(f.name(term.Name))
	case formula.Negate:
		return expression{"-" + a.within(asNegation), asNegation}
	case '+', '-':
		return expression{fmt.Sprintf("%s %c %s", a.text, term.Kind, b.within(asProduct)), asSum}
	case '*', '/':
		return expression{fmt.Sprintf("%s%c%s", a.within(asProduct), term.Kind, b.within(asPower)), asProduct}
	case '^':
		return expression{a.within(asAtom) + "**" + b.within(asPower), asPower}
	}
	if term.A != term.B {
		a.text += ", " + b.text
	}
	return atom(cmp.Or(ops.Table[term.Op()].Python, term.Name) + "(" + a.text + ")")
}

// translate gives a formula in Python, each term as write has it. Parts that are too deep get lines of their own first.
func (f *function) translate(indent int, tree formula.Tree, write func(at int, a, b expression) expression) string {
	all, depths := make([]expression, len(tree.Terms)), make([]int, len(tree.Terms))
	for at, term := range tree.Terms {
		all[at] = write(at, all[term.A], all[term.B])
		if term.Kind != formula.Number && term.Kind != formula.Name {
			depths[at] = 1 + max(depths[term.A], depths[term.B])
		}
		if depths[at] == deepest {
			all[at], depths[at] = atom(f.part(indent, all[at].text)), 0
		}
	}
	return all[len(all)-1].text
}

// part gives a value a line, and returns its name.
func (f *function) part(indent int, value string) string {
	f.parts++
	f.line(indent, "part%d = %s", f.parts, value)
	return fmt.Sprint("part", f.parts)
}
