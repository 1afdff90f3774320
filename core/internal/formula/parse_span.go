package formula

// productEnd is the place of the first token after the product that comes next.
func (p *parser) productEnd() int {
	at := p.at
	for t := p.tokens[at]; t.kind != end && !t.is(","+closers); t = p.tokens[at] {
		if t.is("+-") && at > p.at && (p.tokens[at-1].is(factorEnds) || p.tokens[at-1].kind == '+' && p.tokens[at-2].kind == '^') {
			break
		}
		at = max(at+1, p.pastBracket(at))
	}
	return at
}

// lastWith is the place of the last token in a stretch that has an index, before another sum takes that index over; or 0.
func (p *parser) lastWith(letter byte, from, to int) (last int) {
	for at := from; at < to; at++ {
		if t := p.tokens[at]; t.kind == over && (t.span.letter == letter || t.span.letter == 0) {
			break
		} else if t.letter == letter {
			last = at
		}
	}
	return last
}

// spanning reads what a sum, or its like, runs over: the product after it, or just the bracket of sum(…).
func (p *parser) spanning(t token, s span) int {
	from, past, stop := p.at, p.pastBracket(p.at), p.productEnd()
	if s.letter == 0 {
		if s.letter = 'j'; p.lastWith('j', from, stop) == 0 && p.lastWith('i', from, stop) > 0 && s.skipped == nil {
			s.letter = 'i'
		}
	}
	last, outer := p.lastWith(s.letter, from, stop), p.Terms
	p.Terms = nil
	if past > from && (s.called || s.hugging && last < past) {
		if p.nested(t, p.atom); !s.called {
			p.hug.sign, p.hug.bracket, p.hug.after = from-1, from, p.at
		}
	} else {
		p.nested(t, p.product)
		if s.called = false; s.operation != "sum" || from > 1 && p.tokens[from-2].is("/^rf") {
			p.doubtTail(from, last)
		}
	}
	s.body, s.tokens, p.Terms = p.Terms, p.at-from, outer
	return p.add(t, Term{Kind: spanning, span: &s, varies: s.body[len(s.body)-1].varies, bracketed: true})
}

// doubtTail refuses ∏_j p_j v and x/∑_j q_j v, where it matters whether the factors after the last index are taken in.
func (p *parser) doubtTail(from, last int) {
	for at := from; at < p.at && last > 0; at = max(at+1, p.pastBracket(at)) {
		t, before := p.tokens[at], p.tokens[at-1]
		if at > last && before.is(factorEnds) && t.is("*/"+factorStarts) && !p.withinFactor(from, at) {
			text, sign := p.Source.Text, p.tokens[from-1]
			head, body, rest := text[sign.start:sign.end], text[sign.end:before.end], text[before.end:p.taken()]
			p.refuse(doubt{at: sign.start, typed: head + body + rest, second: "(" + head + " (" + text[p.tokens[from].start:p.taken()] + "))",
				grammar: "(" + head + body + ")" + map[bool]string{false: "*"}[t.is("*/")] + text[t.start:p.taken()]})
		}
	}
}

// withinFactor reports whether the token at a place goes on with a term of the body, as the second part of a \frac does.
func (p *parser) withinFactor(from, at int) bool {
	for _, term := range p.Terms {
		if term.Start < p.tokens[at].start && p.tokens[at].start < term.End && (term.bracketed || term.Kind == Call) && term.Start >= p.tokens[from].start {
			return true
		}
	}
	return false
}
