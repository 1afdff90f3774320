package formula

import (
	"slices"
	"strconv"
	"strings"

	"dnehb/core/internal/field"
	"dnehb/core/internal/language/ops"
)

// family gives meaning to i, j and q_i, wherever the user has not declared those names.
type family struct {
	// members has, by the stem of each indexed variable or term, how many there are. lists has it for each list.
	members, lists map[string]int
	// implicit marks the terms that depend on i without saying so in their names.
	implicit map[string]bool
	counts   []int
	// spare says that a count is a constant's, so that a list may have entries to spare.
	spare bool
}

// Member is one of a family of Count, counted from 1.
type Member struct{ Index, Count int }

// Family notes that count players each own a variable of each stem. named says that the count is a constant's.
func (s *Scope) Family(stems []string, count int, named bool) {
	for _, stem := range stems {
		s.family.members[stem] = count
	}
	s.family.counts, s.family.spare = append(s.family.counts, count), s.family.spare || named
}

// List declares c_1, c_2 and so on.
func (s *Scope) List(p field.Path, typed string, values []float64) error {
	stem, _ := Indexed(typed)
	if _, err := s.declare(p, typed); err != nil {
		return err
	}
	delete(s.declared, Canonical(typed))
	for i, value := range values {
		name, err := s.declare(p.At(i), Instance(stem, i+1))
		if err != nil {
			return err
		}
		s.given = append(s.given, given{name, ops.Node{Op: ops.Const, Value: value}})
	}
	s.family.lists[stem] = len(values)
	return nil
}

// standIn is the declared name that a name is, or is one member's form of. letters are those that may be an index.
func (s *Scope) standIn(canonical, letters string) (declared string, found bool) {
	if s.Declared(canonical) {
		return canonical, true
	}
	stem, letter := splitIndex(canonical)
	if other, isOther := strings.CutSuffix(canonical, "_"+allButI); isOther && letters != "" {
		stem = other
	} else if letter == 0 || strings.IndexByte(letters, letter) < 0 {
		numberedStem, index := numbered(canonical)
		if index == 0 || len(s.family.counts) == 0 || s.Declared(Instance(numberedStem, 1)) {
			return "", false
		}
		stem = numberedStem
	}
	for _, name := range []string{stem + "_i", stem + "ᵢ", stem} {
		if t := s.terms[name]; t != nil && !t.source.Computed && len(s.family.counts) > 0 && (t.count > 0 || !s.sorted) {
			return name, true
		}
	}
	return Instance(stem, 1), s.Declared(Instance(stem, 1))
}

func (s *Scope) knows(canonical, letters string) bool {
	_, found := s.standIn(canonical, letters)
	return found
}

// letterOf is the index that a name carries or is, among the letters, or 0.
func (s *Scope) letterOf(canonical, letters string) byte {
	_, letter := s.indexOf(canonical)
	if _, own := splitIndex(canonical); own == 'i' && s.terms[canonical] != nil && !s.sorted {
		letter = own
	}
	if s.family.implicit[canonical] || strings.IndexByte(letters, letter) < 0 {
		return 0
	}
	return letter
}

// otherLetter stands for the index of q_{-i}.
const otherLetter = '-'

// indexOf takes apart a name that stands for a member's. The stem of an index by itself is empty, and the letter of any other name 0.
func (s *Scope) indexOf(canonical string) (stem string, letter byte) {
	switch t := s.terms[canonical]; {
	case s.family.implicit[canonical]:
		return canonical, 'i'
	case s.Declared(canonical) && (t == nil || t.count == 0), Constants[canonical] != 0:
		return "", 0
	case len(canonical) == 1:
		return "", canonical[0]
	case strings.HasSuffix(canonical, "_"+allButI):
		return strings.TrimSuffix(canonical, "_"+allButI), otherLetter
	}
	return splitIndex(canonical)
}

// eachWith visits the terms that need a value for an index, and that no sum among them gives one. A sum's limit has no stem.
func (s *Scope) eachWith(letter byte, terms []Term, visit func(term Term, stem string)) {
	for _, term := range terms {
		if over := term.span; over != nil {
			limited := func(l *limit) bool {
				return l != nil && l.name == string(letter) && (l == over.skipped || !s.Declared(l.name))
			}
			if limited(over.skipped) || limited(over.from) || limited(over.to) {
				visit(term, "")
			}
			if over.letter != letter {
				s.eachWith(letter, over.body, visit)
			}
		} else if stem, own := s.indexOf(term.Name); term.Kind == Name && (own == letter || own == otherLetter && letter == 'i') {
			visit(term, stem)
		}
	}
}

func (s *Scope) uses(letter byte, terms []Term) (used bool) {
	s.eachWith(letter, terms, func(Term, string) { used = true })
	return used
}

// rangeOf is how many members an index runs over: as many as the variables that it stands on. stated is a sum's upper limit, or 0.
func (s *Scope) rangeOf(source Source, terms []Term, letter byte, usual, stated int) int {
	count, listed, numbered := 0, 0, 0
	s.eachWith(letter, terms, func(term Term, stem string) {
		if own := s.family.members[stem]; own != 0 && count != 0 && own != count {
			source.failAt(term.Start, "%c stands on families of %d and of %d here; give each its own sum", letter, count, own)
		}
		count, listed = max(count, s.family.members[stem]), max(listed, s.family.lists[stem])
		for stem != "" && count == 0 && s.Declared(Instance(stem, numbered+1)) {
			numbered++
		}
	})
	counts := slices.Compact(slices.Sorted(slices.Values(s.family.counts)))
	choices := []int{count, listed, usual}
	if stated > 0 || len(counts) == 0 {
		choices = []int{count, numbered, stated}
	} else if len(counts) == 1 {
		choices = []int{count, counts[0]}
	}
	if at := slices.IndexFunc(choices, func(n int) bool { return n > 0 }); at >= 0 {
		return choices[at]
	} else if len(counts) == 0 {
		source.failAt(terms[0].Start, "nothing here says what %c runs over; sums and indices need a player with a count", letter)
	}
	source.failAt(terms[0].Start, "there are several families, and nothing here says which of them %c runs over", letter)
	return 0
}

// stated is the value of a limit that is a number or a plain constant.
func (s *Scope) stated(l *limit) (value int, known bool) {
	if l == nil {
		return 0, false
	} else if l.name == "" {
		return l.offset, true
	}
	t := s.terms[l.name]
	if t == nil {
		return 0, false
	}
	value, err := strconv.Atoi(strings.TrimSpace(t.source.Text))
	return value + l.offset, err == nil && max(value, -value) <= mostExpanded
}

// countOf is how many members the index of a sum, in a member's formula, has to choose from.
func (s *Scope) countOf(source Source, term Term) int {
	over := term.span
	if !s.uses(over.letter, over.body) && over.operation[0] == 'm' {
		source.failAt(term.Start, "this %s runs over %c, and has no %[2]c in it; give only what the player minimises or maximises", over.operation, over.letter)
	} else if !s.uses(over.letter, over.body) {
		source.failAt(term.Start, "a sum runs over %c, and this one has no %[1]c in it: write _%[1]c on each name that changes from term to term", over.letter)
	}
	to, _ := s.stated(over.to)
	return s.rangeOf(source, over.body, over.letter, source.Member.Count, max(0, to))
}

// paired reports whether a j outside every sum is the other of a family of two. After ∑_j a_j + b_j it might be the sum's.
func (s *Scope) paired(tree Tree, count int) bool {
	twos := slices.DeleteFunc(slices.Clone(s.family.counts), func(n int) bool { return n != 2 })
	return count == 2 && len(twos) == 1 && !slices.ContainsFunc(tree.Terms, func(t Term) bool { return t.span != nil && !t.span.called })
}
