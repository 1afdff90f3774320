package formula

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// doubt is a stretch of a formula that a reader could take in two ways.
type doubt struct {
	// at is where the stretch begins. typed is its text, and the others spell out its two readings.
	at                     int
	typed, grammar, second string
	// Putting plain for the text from start to end gives the grammar's reading, and the same operations.
	start, end int
	plain      string
	// anywhere says that any saved formula may hold it. The others were only ever saved in a lone player's cost, or in a term.
	anywhere bool
}

func (d doubt) refusal(source Source) error {
	// All three are given whole: the page puts a reading in place of what was typed.
	return source.ErrorAt(d.at, "%s could mean %s or %s: write the one that you mean", d.typed, d.grammar, d.second)
}

// refuse is for a doubt that no saved formula holds.
func (p *parser) refuse(d doubt) { panic(syntaxError{d.refusal(p.Source)}) }

// doubtNumber catches 2e1 where e1 is declared, and 2e-1 where e is.
func (p *parser) doubtNumber(t token) {
	text := p.Source.Text
	mark := t.start + strings.IndexAny(text[t.start:t.end], "eE")
	if mark < t.start || p.Source.Computed {
		return
	}
	canonical, length := readName(text[mark:])
	if shorter, _ := readName(text[mark:t.end]); !p.names.Declared(canonical) && !p.names.Declared(shorter) {
		return
	}
	plain, last := strconv.FormatFloat(t.value, 'f', -1, 64), max(t.end, mark+length)
	if following, _ := utf8.DecodeRuneInString(text[t.end:]); unicode.IsLetter(following) {
		plain = "(" + plain + ")" // or 2e1e2 would become 20e2
	}
	p.doubts = append(p.doubts, doubt{
		at: t.start, typed: text[t.start:last], grammar: plain + text[t.end:last], second: text[t.start:mark] + "*" + text[mark:last],
		start: t.start, end: t.end, plain: plain,
	})
}

// openEnded finds the power or root that a factor ends in, when no bracket shows how far it reaches.
func (p *parser) openEnded(factor int) (whole, inner Term, found bool) {
	if whole = p.Terms[factor]; whole.Kind == Negate && !whole.bracketed {
		whole = p.Terms[whole.A]
	}
	if whole.bracketed || whole.Kind != '^' && whole.Kind != Call {
		return whole, inner, false
	}
	inner = p.Terms[whole.B]
	return whole, inner, !inner.bracketed
}

// doubtReach notes that what follows a power or a root, up to last, might belong inside it.
func (p *parser) doubtReach(whole, inner Term, joint string, last int) {
	text := p.Source.Text
	head, body, rest := text[whole.Start:inner.Start], text[inner.Start:whole.End], text[whole.End:last]
	p.doubts = append(p.doubts, doubt{
		at: whole.Start, typed: text[whole.Start:last],
		grammar: head + "(" + body + ")" + joint + strings.TrimSpace(rest), second: head + "(" + body + rest + ")",
		start: inner.Start, end: whole.End,
	})
}

// doubtNeighbour catches e^2y, x^-0.5y, x^ab and √2x, once the neighbour has been read.
// x^2y is let be: that is how polynomials are written.
func (p *parser) doubtNeighbour(factor int, neighbour token) {
	whole, inner, open := p.openEnded(factor)
	if !open {
		return
	}
	touching := neighbour.start == whole.End
	if whole.Kind == '^' && (!p.Terms[whole.A].varies || inner.Kind == Negate && touching || neighbour.joined) ||
		whole.Kind == Call && touching && neighbour.kind != root {
		p.doubtReach(whole, inner, "*", p.taken())
	}
}

// doubtQuotient catches y^1/2 and e^x/2, once the stroke has been read.
// x^2/2 and e^x/(1 + e^x) are let be: they are as textbooks print them.
func (p *parser) doubtQuotient(factor int) {
	whole, inner, open := p.openEnded(factor)
	if !open || whole.Kind != '^' {
		return
	}
	last, fixed := p.divisor()
	unsigned := inner
	if inner.Kind == Negate {
		unsigned = p.Terms[inner.A]
	}
	if fixed && (unsigned.Kind == Number && unsigned.Value == 1 || !p.Terms[whole.A].varies && inner.varies) {
		p.doubtReach(whole, inner, "", last)
	}
}

// divisor looks at the next token or, if it opens a bracket, at all up to where that closes. It returns the end, and whether that is constant.
func (p *parser) divisor() (last int, fixed bool) {
	for _, t := range p.tokens[p.at:max(p.at+1, p.pastBracket(p.at))] {
		if last = t.end; t.is("fsq") || t.kind == name && !p.names.Constant(t.name) {
			return last, false
		}
	}
	return last, true
}
