package read

import (
	"slices"
	"strings"
	"unicode/utf8"

	"dnehb/core/internal/field"
)

// dotWords reads DOT's names and attributes, one word ahead. After an error it is at the end, so that every loop over it stops.
type dotWords struct {
	tokens
	word string
	// markup says that the last value was in angle brackets.
	markup bool
	err    error
}

func dotWordsOf(text string) dotWords {
	w := dotWords{tokens: tokens{rest: text, row: 1, dot: true}}
	w.advance()
	return w
}

func (w *dotWords) advance() { w.word = w.next() }

// fail keeps the first error. Nil is none.
func (w *dotWords) fail(err error) {
	if w.err == nil && err != nil {
		w.err, w.word, w.rest = err, "", ""
	}
}

// at compares as DOT does its keywords, whatever their case.
func (w *dotWords) at(word string) bool {
	return len(w.word) == len(word) && strings.EqualFold(w.word, word)
}

func (w *dotWords) accept(word string) bool {
	found := w.at(word)
	if found {
		w.advance()
	}
	return found
}

func (w *dotWords) expect(word string) {
	if !w.accept(word) {
		w.unexpected()
	}
}

func (w *dotWords) unexpected() {
	if w.word == "" {
		w.fail(rowError(w.row, "the DOT ends too soon; it may be cut off"))
	} else {
		w.fail(rowError(w.row, "the DOT is broken at %q", field.Shorten(w.word)))
	}
}

var dotEscapes = strings.NewReplacer(`\\`, `\\`, `\"`, `"`, "\\\n", "")

// value reads a word, or strings that + joins, without their quotes.
func (w *dotWords) value() string {
	word := w.word
	if word == "" || isEdgeMark(word) || word[0] != '"' && word[0] != '<' && w.isMark(word[0]) {
		w.unexpected()
		return ""
	}
	if w.markup = word[0] == '<'; !w.markup && word[0] != '"' {
		w.advance()
		return word
	}
	first := w.unquoted()
	if w.word != "+" {
		return first
	}
	var joined strings.Builder
	joined.WriteString(first)
	for w.accept("+") {
		if !strings.HasPrefix(w.word, `"`) {
			w.unexpected()
		}
		joined.WriteString(w.unquoted())
	}
	return joined.String()
}

func (w *dotWords) unquoted() string {
	word := w.word
	if w.advance(); len(word) < 2 {
		return ""
	} else if word[0] == '"' && strings.Contains(word, `\`) {
		return dotEscapes.Replace(word[1 : len(word)-1])
	}
	return word[1 : len(word)-1]
}

var dotKeywords = []string{"node", "edge", "graph", "digraph", "subgraph", "strict"}

// name reads a value that names something. Graphviz would make two nodes of 2nd or of a.1, which nobody means.
func (w *dotWords) name() string {
	if w.word != "" && !w.isMark(w.word[0]) && !isEdgeMark(w.word) && (!isPlainName(w.word) || slices.ContainsFunc(dotKeywords, w.at)) {
		w.fail(rowError(w.row, "%q is no name in DOT, unless it is put in quotes", field.Shorten(w.word)))
	}
	return w.value()
}

// isPlainName takes a numeral, or letters, digits and _ that do not begin with a digit.
func isPlainName(word string) bool {
	digits, points, letters := 0, 0, 0
	for i := range len(word) {
		switch c := word[i]; {
		case '0' <= c && c <= '9':
			digits++
		case c == '.':
			points++
		case c == '_' || c >= utf8.RuneSelf || 'a' <= c|0x20 && c|0x20 <= 'z':
			letters++
		case c != '-' || i > 0:
			return false
		}
	}
	if word[0] > '9' {
		return points == 0
	}
	return digits > 0 && points <= 1 && letters == 0
}

// attributes reads any number of lists in square brackets. A name alone is true, as in older files.
func (w *dotWords) attributes(take func(name, value string)) {
	for w.accept("[") {
		for w.err == nil && !w.accept("]") {
			if name := w.value(); w.accept("=") {
				take(name, w.value())
			}
			if !w.accept(",") {
				w.accept(";")
			}
		}
	}
}
