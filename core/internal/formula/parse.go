package formula

import (
	"strings"

	"dnehb/core/internal/field"
)

// parser reads one formula:
//
//	sum     = product { ("+" | "-") product }
//	product = signed { ("*" | "/") signed | raised }    side by side is multiplied
//	signed  = { "+" | "-" } raised                      so -x^2 is -(x^2)
//	raised  = atom [ "⁺" ] [ "^" signed ]               so 2^3^2 is 2^(3^2)
//	atom    = number | name | "(" sum ")" | "√" atom | "\frac" atom atom | "∑" product
//	        | function "(" sum { "," sum } ")" | function raised
//
// Its methods return the place of the term that they read. It panics with a syntaxError, which parse recovers.
type parser struct {
	Tree
	names  Vocabulary
	tokens []token
	at     int
	depth  int
	doubts []doubt
	// saved says that the lab wrote the text, so that a bare ^+ is a power wherever it can be one.
	saved bool
	// typeset says that it has a printer's minus between spaces, as text from a PDF has.
	typeset bool
	// hug is the last sum that took in only the bracket after it, if a power there could be meant for each term.
	hug struct{ sign, bracket, after int }
}

// Parse reads a formula, and refuses one that could be read in two ways. A game's has its sums written out, for the source's member.
func Parse(source Source, names Vocabulary) (Tree, error) {
	if scope, ofGame := names.(*Scope); ofGame {
		return scope.writtenOut(source)
	}
	return parseSurely(source, names)
}

func parseSurely(source Source, names Vocabulary) (Tree, error) {
	tree, doubts, err := parse(source, names, false)
	if len(doubts) > 0 {
		return Tree{}, doubts[0].refusal(source)
	}
	return tree, err
}

func parse(source Source, names Vocabulary, saved bool) (tree Tree, doubts []doubt, err error) {
	tokens, err := tokenise(source, names)
	if err != nil {
		return Tree{}, nil, err
	}
	p := parser{Tree: Tree{Source: source, Terms: make([]Term, 0, len(tokens))}, names: names, tokens: tokens, saved: saved, typeset: strings.Contains(source.Text, " − ")}
	defer catch(&err)
	if p.sum(); p.next().kind == ',' {
		p.failAtComma(p.next())
	} else if p.next().is(closers) {
		p.fail(p.next(), "%q closes no bracket", p.text(p.next()))
	} else if p.next().kind != end {
		p.fail(p.next(), "found %q where an operator should come", p.text(p.next()))
	}
	return p.Tree, p.doubts, nil
}

func (p *parser) next() token { return p.tokens[p.at] }

func (p *parser) ahead(by int) token { return p.tokens[min(p.at+by, len(p.tokens)-1)] }

func (p *parser) take() token {
	t := p.next()
	p.at = min(p.at+1, len(p.tokens)-1)
	return t
}

// taken is where the last token taken ends.
func (p *parser) taken() int { return p.tokens[p.at-1].end }

func (p *parser) text(t token) string { return field.Shorten(p.Source.Text[t.start:t.end]) }

func (p *parser) fail(t token, format string, args ...any) { p.Source.failAt(t.start, format, args...) }

// inNumber reports whether a comma stands between two digits.
func (p *parser) inNumber(comma token) bool {
	text := p.Source.Text
	return comma.end < len(text) && isDigit(text[comma.start-1]) && isDigit(text[comma.end])
}

func (p *parser) failAtComma(comma token) {
	if p.inNumber(comma) {
		p.fail(comma, "a comma is not understood: write decimals with a point, and no thousands separators")
	}
	p.fail(comma, "a comma is not understood here: it stands only between the values of a function such as max")
}

// add appends the term whose text runs from first to the last token taken.
func (p *parser) add(first token, term Term) int {
	term.Start, term.End = first.start, p.taken()
	p.Terms = append(p.Terms, term)
	return len(p.Terms) - 1
}

func (p *parser) operation(first token, kind Kind, a, b int) int {
	return p.add(first, Term{Kind: kind, A: a, B: b, varies: p.Terms[a].varies || p.Terms[b].varies})
}

// closed marks a term whose extent nobody could mistake.
func (p *parser) closed(n int) int {
	p.Terms[n].bracketed = true
	return n
}

func (p *parser) number(first token, value float64) int {
	return p.add(first, Term{Kind: Number, Value: value})
}

func (p *parser) sum() int {
	first := p.next()
	n := p.product()
	for p.next().is("+-") {
		p.doubtPlus()
		sign := Kind(p.take().kind)
		n = p.operation(first, sign, n, p.product())
	}
	return n
}

func (p *parser) product() int {
	first := p.next()
	n, divided := p.signed(), false
	for factor := n; ; {
		kind := Kind('*')
		switch t := p.next(); {
		case t.is("*/"):
			if kind, divided = Kind(p.take().kind), t.kind == '/'; divided {
				p.doubtQuotient(factor)
			}
			factor = p.signed()
		case t.kind == number:
			p.fail(t, "an operator is missing before the number %s", p.text(t))
		case t.is(factorStarts):
			if divided {
				p.fail(t, "a/b c could mean (a/b)*c or a/(b*c): add brackets or a *")
			}
			p.doubtIndex(factor)
			p.doubtDebris()
			before := factor
			factor = p.raised()
			p.doubtNeighbour(before, t)
		default:
			return n
		}
		n = p.operation(first, kind, n, factor)
	}
}

func (p *parser) signed() int {
	first, negative := p.next(), false
	for p.next().is("+-") {
		negative = negative != (p.take().kind == '-')
	}
	n := p.raised()
	if negative {
		return p.operation(first, Negate, n, n)
	}
	return n
}

func (p *parser) raised() int {
	first := p.next()
	n := p.atom()
	hug, hugged := p.hug, p.hug.after == p.at
	if length := p.positivePart(); length > 0 {
		p.at += length
		n = p.closed(p.call(first, "max", n, p.number(first, 0)))
	}
	if p.next().kind == '^' {
		sign, lead := p.take(), p.at
		exponent := p.nested(sign, p.signed)
		if sign.start == p.Terms[exponent].Start { // x²: the type itself shows where the exponent ends
			p.closed(exponent)
		}
		p.doubtPart(first, n, lead)
		n = p.operation(first, '^', n, exponent)
	}
	if hugged && p.at > hug.after {
		p.doubtHug(hug.sign, hug.bracket, hug.after)
	}
	return n
}

// positivePart counts the tokens of the ⁺ that comes next, however it is spelt.
func (p *parser) positivePart() int {
	switch after := p.ahead(2); {
	case p.next().kind == plusPart:
		return 1
	case p.next().kind != '^':
		return 0
	case p.ahead(1).is(openers) && after.kind == '+' && p.ahead(3).is(closers):
		return 4
	case p.ahead(1).kind != '+':
		return 0
	case !after.is("+-" + factorStarts), !p.saved && p.Source.Line == 0 && barePart(p.Source.Text, p.ahead(1).start):
		return 2
	}
	return 0
}

func (p *parser) nested(opener token, read func() int) int {
	if p.depth++; p.depth > MaxDepth {
		p.fail(opener, "the formula is nested deeper than the limit of %d", MaxDepth)
	}
	n := read()
	p.depth--
	return n
}

func (p *parser) atom() int {
	switch t := p.take(); {
	case t.kind == number:
		p.doubtNumber(t)
		return p.number(t, t.value)
	case t.kind == name || t.kind == function:
		return p.named(t)
	case t.kind == over:
		return p.spanning(t, *t.span)
	case t.kind == fraction:
		return p.fraction(t)
	case t.kind == root && t.name != "" && p.next().kind == '[':
		one := p.number(t, 1)
		exponent := p.operation(t, '/', one, p.nested(t, p.atom))
		return p.closed(p.operation(t, '^', p.nested(t, p.atom), exponent))
	case t.kind == root:
		operand := p.nested(t, p.atom)
		return p.call(t, "sqrt", operand, operand)
	case t.is(openers):
		n := p.nested(t, p.sum)
		p.close(t)
		return p.closed(n)
	case t.kind == end:
		p.fail(t, "the formula ends where a number, a name or a bracket should come")
	default:
		p.fail(t, "found %q where a number, a name or a bracket should come", p.text(t))
	}
	return 0
}

func (p *parser) fraction(t token) int {
	whole := p.tokens[max(0, p.at-2)]
	afterWhole := p.at > 1 && whole.kind == number && (p.at < 3 || p.tokens[p.at-3].kind != '^')
	above := p.nested(t, p.atom)
	below := p.nested(t, p.atom)
	if text := p.Source.Text; afterWhole && p.Terms[above].Kind == Number && p.Terms[below].Kind == Number {
		head, rest := text[whole.start:whole.end], text[t.start:p.taken()]
		p.refuse(doubt{at: whole.start, typed: text[whole.start:p.taken()], grammar: head + "*" + rest, second: "(" + head + " + " + rest + ")"})
	}
	return p.closed(p.operation(t, '/', above, below))
}

func (p *parser) close(opener token) {
	switch closer := p.take(); closer.kind {
	case closers[strings.IndexByte(openers, opener.kind)]:
	case end:
		p.fail(opener, "this bracket is never closed")
	case ',':
		p.failAtComma(closer)
	default:
		p.fail(closer, "%q does not match the bracket %q", p.text(closer), p.text(opener))
	}
}

// pastBracket is the place after the bracket that opens at a place, and that place itself if none does.
func (p *parser) pastBracket(from int) int {
	for at, open := from, 0; p.tokens[from].is(openers); at++ {
		if t := p.tokens[at]; t.is(openers) {
			open++
		} else if t.kind == end {
			return at
		} else if t.is(closers) {
			open--
		}
		if open == 0 {
			return at + 1
		}
	}
	return from
}
