package formula

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"dnehb/core/internal/field"
)

// Unknown implements Vocabulary. It names a spelling only where that would give the game that was meant.
func (s *Scope) Unknown(canonical string, called bool) string {
	shown, families := field.Shorten(canonical), len(s.family.counts) > 0
	stem, letter := splitIndex(canonical)
	base, power := numbered(canonical)
	switch {
	case s.family.lists[canonical] > 0 || s.family.members[canonical] > 0:
		return fmt.Sprintf("there is one %s for each player: write %[1]s_i for this player's, %[1]s_1 for the first's, or sum(%[1]s_j) for their total", shown)
	case (letter == 'i' || letter == 'j') && !families:
		return fmt.Sprintf("the name %q is unknown; sums and indices need a player with a count", shown)
	case letter != 0 && s.knows(canonical, anyLetter):
		return fmt.Sprintf("%s stands outside a sum over %c, where %[2]c has no meaning", shown, letter)
	case (letter == 'i' || letter == 'j') && s.Declared(stem):
		return fmt.Sprintf("%s has an index, but %s is the same for all; write %[2]s, or make it a list", shown, field.Shorten(stem))
	case strings.HasSuffix(canonical, "_"+allButI) || strings.HasSuffix(canonical, "_"):
		return fmt.Sprintf("the index of %s is not understood: it may be a number, i or j, and others(…) adds up over all but i", field.Shorten(strings.Split(canonical, "_")[0]))
	case strings.Contains(canonical, "_ij") || strings.Contains(canonical, "_ji"):
		return fmt.Sprintf("the name %q is unknown; a name may have only one index", shown)
	case families && (canonical == "n" || canonical == "N"):
		return fmt.Sprintf("the name %q is unknown; if it is the number of players, give it in let, and as the count", shown)
	case power > 0 && s.family.lists[base]+s.family.members[base] > 0:
		return fmt.Sprintf("the name %q is unknown; %s runs from 1 to %d", shown, field.Shorten(base), s.family.lists[base]+s.family.members[base])
	case power > 1 && s.Declared(base):
		return fmt.Sprintf("the name %q is unknown; for a power, write %s^%d", shown, field.Shorten(base), power)
	case called && len(canonical) > 2 && letter == 0:
		all := append(words.Sorted(true), "log2", "log10")
		return fmt.Sprintf("the function %q is unknown; the functions are %s", shown, strings.Join(slices.Sorted(slices.Values(all)), ", "))
	}
	if meant := s.misspelt(canonical); meant != "" {
		return fmt.Sprintf("the name %q is unknown; did you mean %q?", shown, meant)
	}
	return fmt.Sprintf("the name %q is unknown: it is no player's variable, and no constant or shared term", shown)
}

// misspelt is the declared word that a word is a slip away from, with the same index; or empty. Q is not taken for q, nor c3 for c2.
func (s *Scope) misspelt(canonical string) string {
	split := func(name string) (word, index string) {
		if stem, letter := splitIndex(name); letter != 0 {
			return stem, name[len(stem):]
		}
		stem, _ := numbered(name)
		return stem, name[len(stem):]
	}
	word, index := split(canonical)
	var words []string
	for _, name := range slices.Sorted(maps.Keys(s.declared)) {
		if other, _ := split(name); len(other) > 2 && !slices.Contains(words, other) && s.knows(other+index, anyLetter) {
			words = append(words, other)
		}
	}
	if meant := field.Slip(word, words); meant != "" && Letter(word) == word {
		return meant + index
	}
	return ""
}
