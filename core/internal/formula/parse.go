package formula

import (
	"math"
	"strings"

	"dnehb/core/internal/field"
)

// parser reads one formula into the scope's graph:
//
//	sum     = product { ("+" | "-") product }
//	product = signed { ("*" | "/") signed | raised }    side by side is multiplied
//	signed  = { "+" | "-" } raised                      so -x^2 is -(x^2)
//	raised  = atom [ "^" signed ]                       so 2^3^2 is 2^(3^2)
//	atom    = number | name | function "(" sum ")" | "√" atom | "(" sum ")"
//
// It panics with a syntaxError, which parse recovers.
type parser struct {
	*Scope
	source Source
	tokens []token
	at     int
	depth  int
}

type syntaxError struct{ error }

func (s *Scope) parse(source Source, tokens []token) (n node, err error) {
	defer func() {
		cause := recover()
		if syntax, ok := cause.(syntaxError); ok {
			err = syntax.error
		} else if cause != nil {
			panic(cause)
		}
	}()
	p := parser{Scope: s, source: source, tokens: tokens}
	if n = p.sum(); p.next().kind != end {
		p.fail(p.next(), "%q closes no bracket", p.text(p.next()))
	}
	return n, nil
}

func (p *parser) next() token { return p.tokens[p.at] }

func (p *parser) take() token {
	t := p.next()
	p.at = min(p.at+1, len(p.tokens)-1)
	return t
}

func (p *parser) text(t token) string { return field.Shorten(p.source.Text[t.start:t.end]) }

func (p *parser) fail(t token, format string, args ...any) {
	panic(syntaxError{p.source.errorAt(t.start, format, args...)})
}

// made adds the operation whose text runs from first to the last token taken.
func (p *parser) made(first token, op operation, a, b node) node {
	term := p.source.Text[first.start:p.tokens[p.at-1].end]
	p.graph.making = origin{term: term}
	n := p.graph.combine(op, a, b)
	if value, known := p.graph.valueOf(n); known && !(math.Abs(value) <= math.MaxFloat64) || op == divide && p.graph.is(b, 0) {
		p.fail(first, "%s has no finite value", field.Shorten(term))
	}
	return n
}

func (p *parser) sum() node {
	first := p.next()
	n := p.product()
	for p.next().kind == '+' || p.next().kind == '-' {
		op := map[byte]operation{'+': add, '-': subtract}[p.take().kind]
		n = p.made(first, op, n, p.product())
	}
	return n
}

func (p *parser) product() node {
	first := p.next()
	n, divided := p.signed(), false
	for {
		switch t := p.next(); t.kind {
		case '*', '/':
			divided = p.take().kind == '/'
			n = p.made(first, map[bool]operation{true: divide, false: multiply}[divided], n, p.signed())
		case number:
			p.fail(t, "an operator is missing before the number %s", p.text(t))
		case name, root, '(', '[', '{':
			if divided {
				p.fail(t, "a/b c could mean (a/b)*c or a/(b*c): add brackets or a *")
			}
			n = p.made(first, multiply, n, p.raised())
		default:
			return n
		}
	}
}

func (p *parser) signed() node {
	first, negative := p.next(), false
	for p.next().kind == '+' || p.next().kind == '-' {
		negative = negative != (p.take().kind == '-')
	}
	n := p.raised()
	if negative {
		return p.made(first, multiply, p.graph.number(-1), n)
	}
	return n
}

func (p *parser) raised() node {
	first := p.next()
	n := p.atom()
	if p.next().kind != '^' {
		return n
	}
	return p.made(first, power, n, p.nested(p.take(), p.signed))
}

func (p *parser) nested(opener token, read func() node) node {
	if p.depth++; p.depth > MaxDepth {
		p.fail(opener, "the formula is nested deeper than the limit of %d", MaxDepth)
	}
	n := read()
	p.depth--
	return n
}

func (p *parser) atom() node {
	t := p.take()
	switch t.kind {
	case number:
		return p.graph.number(t.value)
	case name:
		return p.named(t)
	case root:
		operand := p.nested(t, p.atom)
		return p.made(t, sqrt, operand, operand)
	case '(', '[', '{':
		n := p.nested(t, p.sum)
		if closer := p.take(); closer.kind == end {
			p.fail(t, "this bracket is never closed")
		} else if closer.kind != ")]}"[strings.IndexByte("([{", t.kind)] {
			p.fail(closer, "%q does not match the bracket %q", p.text(closer), p.text(t))
		}
		return n
	case end:
		p.fail(t, "the formula ends where a number, a name or a bracket should come")
	}
	p.fail(t, "found %q where a number, a name or a bracket should come", p.text(t))
	return 0
}

func (p *parser) named(t token) node {
	if n, known := p.lookUp(t.name); known {
		if _, constant := p.graph.valueOf(n); p.terms[t.name] && !constant && p.next().kind == '(' {
			p.fail(t, "%s is a shared term, not a function: write %[1]s alone for its value, or %[1]s*(…) for a product", p.text(t))
		}
		return n
	}
	op, isFunction := functions[t.name]
	called := strings.IndexByte("([{", p.next().kind) >= 0
	if !isFunction {
		p.fail(t, "%s", p.explainUnknown(t.name, called))
	}
	if !called {
		p.fail(t, "%s needs brackets around what it applies to, as in %s(x)", t.name, t.name)
	}
	operand := p.atom()
	return p.made(t, op, operand, operand)
}
