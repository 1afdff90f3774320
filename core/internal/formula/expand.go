package formula

import (
	"fmt"

	"dnehb/core/internal/field"
)

// expansion writes a formula out for one member: a sum becomes its terms, and q_i becomes q3. Each term keeps its place in the text.
type expansion struct {
	*Scope
	Tree
	// values has the member that each index stands for.
	values map[byte]Member
}

// writtenOut reads a formula for its source's member.
func (s *Scope) writtenOut(source Source) (tree Tree, err error) {
	typed, err := s.parsed(source)
	if err != nil {
		return Tree{}, err
	}
	defer catch(&err)
	e := expansion{s, Tree{Source: source}, map[byte]Member{}}
	if i := source.Member; i.Count > 0 {
		if e.values['i'] = i; i.Count == 2 {
			e.values[otherLetter] = Member{3 - i.Index, 2}
		}
		if s.paired(typed, i.Count) {
			e.values['j'] = e.values[otherLetter]
		}
	}
	e.write(typed.Terms)
	return e.Tree, nil
}

func (e *expansion) put(term Term) int {
	e.Terms = append(e.Terms, term)
	return len(e.Terms) - 1
}

// write returns the place of the whole.
func (e *expansion) write(terms []Term) int {
	places := make([]int, len(terms))
	for i, term := range terms {
		switch term.Kind {
		case spanning:
			places[i] = e.writeSpan(term)
		case Name:
			places[i] = e.put(e.filledIn(term))
		default:
			term.A, term.B = places[term.A], places[term.B]
			places[i] = e.put(term)
		}
	}
	return places[len(terms)-1]
}

func (e *expansion) writeSpan(term Term) (whole int) {
	over, count := term.span, e.countOf(e.Source, term)
	from, to, skipped := e.limitAt(term, over.from, 1, count), e.limitAt(term, over.to, count, count), e.values['i'].Index
	if over.skipped == nil || *over.skipped != (limit{name: "i"}) { // the i of j ≠ i is the player, even where i is declared
		skipped = e.limitAt(term, over.skipped, -1, count)
	} else if e.values['i'].Count == 0 {
		e.Source.failAt(term.Start, "a sum over the others needs a player i, so it can stand only in a family's formulas")
	}
	if to > count || from < 0 {
		e.Source.failAt(term.Start, "%c runs from %d to %d here, and there are %d", over.letter, from, to, count)
	}
	joint := Term{Kind: Call, Name: over.operation, Start: term.Start, End: term.End}
	if sign := map[string]Kind{"sum": '+', "prod": '*'}[over.operation]; sign != 0 {
		joint.Kind, joint.Name = sign, ""
	}
	outer, started := e.values[over.letter], false
	for index := from; index <= to; index++ {
		if index == skipped {
			continue
		}
		e.values[over.letter] = Member{index, count}
		if joint.A, whole = whole, e.write(over.body); started {
			joint.B = whole
			whole = e.put(joint)
		}
		started = true
	}
	if e.values[over.letter] = outer; started {
		return whole
	} else if joint.Kind == Call {
		e.Source.failAt(term.Start, "this %s is of no values at all", over.operation)
	}
	return e.put(Term{Kind: Number, Value: map[Kind]float64{'*': 1}[joint.Kind], Start: term.Start, End: term.End})
}

// limitAt is a limit's value. A capital, n or m that is not declared is the count, as in a book.
func (e *expansion) limitAt(term Term, l *limit, usual, count int) int {
	if l == nil {
		return usual
	} else if value, known := e.stated(l); known {
		return value
	}
	if len(l.name) == 1 && !e.Declared(l.name) && e.family.lists[l.name]+e.family.members[l.name] == 0 {
		if index := e.values[l.name[0]]; index.Count > 0 {
			return index.Index + l.offset
		} else if l.name < "a" || l.name == "n" || l.name == "m" {
			return count + l.offset
		}
	}
	e.Source.failAt(term.Start, "the limit %s must be a whole number, a name that let gives a plain one, or a player's i", field.Shorten(l.name))
	return 0
}

// filledIn is a name with its index's value.
func (e *expansion) filledIn(term Term) Term {
	stem, letter := e.indexOf(term.Name)
	member, fault := e.values[letter], ""
	switch entries, members := e.family.lists[stem], e.family.members[stem]; {
	case letter == 0:
		return term
	case member.Count == 0 && letter == otherLetter:
		fault = fmt.Sprintf("is one value only in a family of two; for the others' total, write others(%s_j), and for their least or greatest, min_{j≠i} %[1]s_j or max_{j≠i} %[1]s_j", field.Shorten(stem))
	case member.Count == 0 && letter == 'i':
		fault = "is one player's, so it can stand only in a family's formulas; for the total of all, write sum(…) with j, and for a limit on each, give bounds"
	case member.Count == 0, members > 0 && members != member.Count && letter != 'i':
		fault = fmt.Sprintf("stands outside a sum, where %c has no meaning", letter)
	case stem == "":
		term.Kind, term.Name, term.Value = Number, "", float64(member.Index)
		return term
	case entries > 0 && (entries < member.Count || entries > member.Count && !e.family.spare):
		fault = fmt.Sprintf("needs an entry for each of %d players, and the list has %d", member.Count, entries)
	}
	if fault != "" {
		e.Source.failAt(term.Start, "%s %s", field.Shorten(e.Text(term)), fault)
	}
	term.Name = Instance(stem, member.Index)
	return term
}
