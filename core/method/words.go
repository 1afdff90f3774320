package method

import (
	"slices"
	"strings"

	"dnehb/core/internal/language/ops"
)

// Word is something that a rule can say.
type Word struct {
	Example string `json:"example"`
	Meaning string `json:"meaning"`
}

// Words lists them, the exchanges first. The last entry has all the functions of mathematics.
func Words() (all []Word) {
	for _, entry := range slices.SortedStableFunc(slices.Values(ops.Table), func(a, b ops.Operation) int { return int(b.Class) - int(a.Class) }) {
		if example, meaning, helped := strings.Cut(entry.Help, ": "); helped {
			all = append(all, Word{example, meaning})
		}
	}
	plain := ops.WordsWhere(func(entry ops.Operation) bool { return entry.Help == "" && !entry.Hidden })
	return append(all, Word{strings.Join(plain.Sorted(true), ", "), "Entry by entry."})
}
