package read

import (
	"strings"

	"dnehb/core/internal/files/table"
)

// roster numbers names in order of first appearance, whatever their letter case.
type roster struct {
	names []string
	// numbers is by folded name. spellings saves folding one twice.
	numbers, spellings map[string]int
}

func folded(name string) string {
	return strings.ToLower(strings.Join(strings.Fields(table.NFKC(name)), " "))
}

func (r *roster) find(name string) (number int, known bool) {
	if number, known = r.spellings[name]; known {
		return number, true
	}
	if number, known = r.numbers[folded(name)]; known {
		r.spellings[name] = number
	}
	return number, known
}

func (r *roster) enrol(name string) int {
	number, known := r.find(name)
	if !known {
		if r.numbers == nil {
			r.numbers, r.spellings = map[string]int{}, map[string]int{}
		}
		number, r.names = len(r.names), append(r.names, name)
		r.numbers[folded(name)] = number
	}
	return number
}
