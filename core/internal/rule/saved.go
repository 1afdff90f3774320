package rule

import (
	"strings"

	"dnehb/core/internal/formula"
	"dnehb/core/internal/language/ops"
)

// Settle spells a saved rule so that each line has only the reading that it was run with.
func Settle(text string) string {
	all, _ := statements("", text) // a fault shows again
	lines, changed := SplitLines(text), false
	c := newChecker(all, map[string]ops.Kind{})
	for _, s := range all {
		if spelt := formula.Settle(s.body, c, false); s.keyword != "param" && spelt != s.body.Text {
			head := strings.TrimSuffix(s.line.Text, s.body.Text)
			lines[s.line.Line-1], changed = head+spelt+lines[s.line.Line-1][len(s.line.Text):], true
		}
		c.names[s.name] = 0 // reading needs only to know which names there are
	}
	if !changed {
		return text
	}
	return strings.Join(lines, "\n")
}
