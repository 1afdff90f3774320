package formula

import (
	"math"
	"slices"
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

// doubtPart catches x^+ y and (…)^- y, once the exponent that begins at a place has been read.
func (p *parser) doubtPart(first token, base, lead int) {
	sign, after, text := p.tokens[lead], p.tokens[lead+1], p.Source.Text
	spaced, term := after.start > sign.end, p.Terms[base]
	fixed := !term.bracketed && (term.Kind == Number || term.Kind == Name && !term.varies && !p.names.Declared(term.Name))
	if !sign.is("+-") || fixed || after.kind == number && (!spaced || sign.kind == '-') || sign.kind == '-' && !spaced {
		return
	}
	head, rest := text[first.start:p.tokens[lead-2].end], text[after.start:p.taken()]
	part := head + "^{+}"
	if sign.kind == '-' {
		part = "max(0, -" + head + ")"
	}
	p.doubts = append(p.doubts, doubt{
		at: first.start, typed: text[first.start:p.taken()], grammar: head + "^(" + text[sign.start:p.taken()] + ")",
		second: part + map[bool]string{false: "*", true: " "}[after.is("+-")] + rest, start: sign.start, end: p.taken(), anywhere: true,
	})
}

// doubtHug catches ∑_j (…)^2, once the power has been read. It takes the places of the sign, the bracket and the power.
func (p *parser) doubtHug(sign, bracket, power int) {
	text, start, middle, stop := p.Source.Text, p.tokens[sign].start, p.tokens[bracket].start, p.tokens[power-1].end
	p.doubts = append(p.doubts, doubt{
		at: start, typed: text[start:p.taken()], grammar: "(" + text[start:stop] + ")" + text[stop:p.taken()],
		second: text[start:middle] + "(" + text[middle:p.taken()] + ")", start: start, end: stop, anywhere: true,
	})
}

// doubtIndex catches z[2] and c(i), before the bracket is read.
func (p *parser) doubtIndex(factor int) {
	before, opener, index, past := p.tokens[p.at-1], p.next(), p.ahead(1), p.pastBracket(p.at)
	inRule := p.Source.Line > 0
	whole := index.kind == number && index.value == math.Trunc(index.value)
	lone := past == p.at+3 && (whole || index.name == string(index.letter) || inRule && opener.kind == '[' && index.name == "m")
	shifted := past == p.at+5 && opener.kind == '[' && (index.name == string(index.letter) || inRule && index.name == "m") && p.ahead(2).is("+-") && p.ahead(3).kind == number
	if named := before.kind == name && before.name != string(before.letter); before.end != opener.start || !lone && !shifted ||
		!(named && (opener.kind != '{' || inRule) || inRule && opener.kind == '[' && before.is(closers)) {
		return
	}
	text, start := p.Source.Text, before.start
	if before.kind != name {
		start = min(p.Terms[factor].Start, start)
	}
	head, bracket := text[start:before.end], text[opener.start:p.tokens[past-1].end]
	second := head + "_{" + bracket[1:len(bracket)-1] + "}"
	if inRule {
		second = "one entry, which a rule picks only by own(…), others(…) or mine(…)"
	}
	p.doubts = append(p.doubts, doubt{
		at: start, typed: head + bracket, grammar: head + "*" + bracket, second: second, start: opener.start, end: opener.start, plain: "*", anywhere: true,
	})
}

// doubtConstant catches pi beside p_i, e beside e_i, and π beside a name pi, once the name has been taken.
func (p *parser) doubtConstant(t token) {
	value, builtIn := constants[t.name]
	if !builtIn || p.names.Declared(t.name) || t.name == "e" && p.raisedToAName() {
		return
	}
	rival := p.rivalOf(t.name)
	if rival == "" {
		return
	}
	plain := strconv.FormatFloat(value, 'f', -1, 64)
	if t.name == "pi" && !p.names.Declared("π") && p.rivalOf("π") == "" {
		plain = "π"
	} else if p.at > 1 && p.tokens[p.at-2].is(factorEnds) {
		plain = "*" + plain
	}
	p.doubts = append(p.doubts, doubt{at: t.start, typed: p.text(t), grammar: plain, second: rival, start: t.start, end: t.end, plain: plain, anywhere: true})
}

// rivalOf is the user's name that could be meant by a constant's, or empty.
func (p *parser) rivalOf(constant string) string {
	scope, _ := p.names.(*Scope)
	for _, rival := range append(otherSpellings(constant), constant+"_i", map[string]string{"pi": "p_i"}[constant]) {
		if p.names.Declared(rival) || rival != "" && scope != nil && len(scope.family.counts) > 0 && scope.knows(rival, "i") {
			return rival
		}
	}
	return ""
}

// raisedToAName reports whether an exponent comes next that is more than a number.
func (p *parser) raisedToAName() bool {
	if p.next().kind != '^' {
		return false
	}
	exponent := p.tokens[p.at+1 : max(p.at+2, p.pastBracket(p.at+1))]
	return slices.ContainsFunc(exponent, func(t token) bool { return t.kind != number && !t.is(openers+closers) })
}
