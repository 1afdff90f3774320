package formula

import (
	"maps"
	"slices"
	"strconv"

	"dnehb/core/internal/field"
	"dnehb/core/internal/language/ops"
)

// definition is a term that Let has named.
type definition struct {
	typed  string
	source Source
	// count is that of the family whose members each have their own, under the stem; 0 where there is one for all.
	count  int
	stem   string
	tokens int
}

// Let declares terms, which may use the variables and each other, in any order. It writes nothing out.
func (s *Scope) Let(terms map[string]Source) (err error) {
	var order []string
	for _, typed := range slices.Sorted(maps.Keys(terms)) {
		canonical, err := s.declare(terms[typed].Path, typed)
		if err != nil {
			return err
		}
		s.terms[canonical], order = &definition{typed: typed, source: terms[typed]}, append(order, canonical)
	}
	if err := s.markVarying(order); err != nil {
		return err
	}
	defer catch(&err)
	if err := s.sort(order); err != nil {
		return err
	}
	for _, name := range slices.Sorted(maps.Keys(s.declared)) {
		if t, _ := s.instance(name); t != nil && t.count > 0 {
			return t.source.Path.Errorf("it gives the name %q, which is already used", field.Shorten(name))
		}
	}
	return nil
}

// markVarying follows the variables into the terms that use them. It does not recurse: a chain of terms may be of any length.
func (s *Scope) markVarying(order []string) error {
	users := map[string][]string{}
	for _, name := range order {
		tokens, err := tokenise(s.terms[name].source, s)
		if err != nil {
			return err
		}
		s.terms[name].tokens = len(tokens)
		for _, t := range tokens {
			if used, found := s.standIn(t.name, anyLetter); found && t.is("a") {
				users[used] = append(users[used], name)
			}
		}
	}
	for queue := slices.Clone(s.variables); len(queue) > 0; queue = queue[1:] {
		for _, user := range users[queue[0]] {
			if !s.varying[user] {
				s.varying[user], queue = true, append(queue, user)
			}
		}
	}
	return nil
}

// sort finds the terms that depend on i, of which each member gets its own.
func (s *Scope) sort(order []string) error {
	const deepestChain = 50
	trees := map[string]Tree{}
	for i := 0; i < len(order) && len(s.family.counts) > 0; i++ {
		source := s.terms[order[i]].source
		tree, _, err := parse(source, s, false) // its doubts wait until the names are known
		if err != nil {
			if tree, _, _ = parse(source, s, true); tree.Terms == nil {
				return err
			}
		}
		trees[order[i]] = tree
	}
	for round, changed := 0, len(s.family.counts) > 0; changed && round < deepestChain; round++ {
		changed = false
		for _, name := range order {
			t, tree := s.terms[name], trees[name]
			if t.count > 0 {
				continue
			}
			if usual := slices.Max(s.family.counts); s.uses('i', tree.Terms) {
				t.count = s.rangeOf(t.source, tree.Terms, 'i', usual, 0)
			} else if s.uses('j', tree.Terms) && s.paired(tree, s.rangeOf(t.source, tree.Terms, 'j', usual, 0)) {
				t.count = 2
			} else {
				continue
			}
			var index byte
			if t.stem, index = Indexed(t.typed); index != 'i' {
				t.stem, s.family.implicit[name] = name, true
			}
			s.family.members[t.stem], changed = t.count, true
		}
	}
	s.sorted = true
	return nil
}

// instance finds the term that a name is, or is one member's of, and the source that it then has.
func (s *Scope) instance(name string) (*definition, Source) {
	stem, index := numbered(name)
	for _, declared := range []string{stem, stem + "_i", stem + "ᵢ"} {
		if t := s.terms[declared]; t != nil && t.stem == stem && 1 <= index && index <= t.count {
			source := t.source
			source.Member = Member{index, t.count}
			return t, source
		}
	}
	if t := s.terms[name]; t != nil && t.count == 0 {
		return t, t.source
	}
	return nil, Source{}
}

// instances lists the names of all terms, each member's apart, in the order that they are built in.
func (s *Scope) instances() []string {
	byTyped := map[string]string{}
	for name, t := range s.terms {
		if t.count == 0 {
			byTyped[t.typed] = name
		}
		for i := range t.count {
			byTyped[Instance(t.stem, i+1)] = Instance(t.stem, i+1)
		}
	}
	names := slices.Sorted(maps.Keys(byTyped))
	for i, typed := range names {
		names[i] = byTyped[typed]
	}
	return names
}

// Definition is a term that Let has named, or an entry of a list.
type Definition struct {
	Name string
	Tree Tree
}

// Definitions lists the terms of a valid game, each after those that it uses.
func (s *Scope) Definitions() (all []Definition) {
	for _, g := range s.given {
		if g.Op == ops.Const {
			tree, _ := parseSurely(Source{Text: strconv.FormatFloat(g.Value, 'g', -1, 64), Computed: true}, s)
			all = append(all, Definition{g.name, tree})
		}
	}
	c := s.newCompiler()
	c.built = func(name string, tree Tree) { all = append(all, Definition{name, tree}) }
	_ = c.buildTerms()
	return all
}
