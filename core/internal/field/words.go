package field

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/agnivade/levenshtein"
)

// notJSON starts a string that stands for a JavaScript value which JSON cannot hold,
// such as NaN. The JavaScript API sends these so that the error can name the value.
const notJSON = "\x00"

// longestQuote bounds the user's text in a message.
const longestQuote = 40

// Describe words a decoded JSON value, or a Go number, for a message.
func Describe(value any) string {
	switch v := value.(type) {
	case nil:
		return "null"
	case string:
		if name, ok := strings.CutPrefix(v, notJSON); ok {
			return Shorten(name)
		}
		return strconv.Quote(Shorten(v))
	case int:
		return Grouped(v)
	case float64:
		if v == float64(int64(v)) {
			return Grouped(int(v))
		}
	case []any:
		return fmt.Sprintf("a list of %d", len(v))
	case map[string]any:
		return "an object"
	}
	return fmt.Sprint(value)
}

// Shorten cuts a user's text to a length fit for a message.
func Shorten(text string) string {
	count := 0
	for at := range text {
		if count++; count > longestQuote {
			return text[:at] + "…"
		}
	}
	return text
}

// Grouped writes a whole number with commas from five digits on.
func Grouped(n int) string {
	digits := strconv.Itoa(n)
	if n < 10000 {
		return digits
	}
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

// Nearest returns the name that is the fewest edits from the word, whatever the letter case.
func Nearest(word string, names []string) (nearest string) {
	word = strings.ToLower(Shorten(word))
	fewest := -1
	for _, name := range names {
		edits := levenshtein.ComputeDistance(word, strings.ToLower(name))
		if len(word) > 2 && strings.HasPrefix(strings.ToLower(name), word) {
			edits = min(edits, 1) // an abbreviation
		}
		if fewest < 0 || edits < fewest {
			nearest, fewest = name, edits
		}
	}
	return nearest
}

// Slip is the one name that a word of several letters is a slip of the pen away from, or empty.
func Slip(word string, names []string) (meant string) {
	word = strings.ToLower(Shorten(word))
	for _, name := range names {
		if len(word) > 2 && levenshtein.ComputeDistance(word, strings.ToLower(Shorten(name))) <= (len(word)+3)/4 {
			if meant != "" {
				return ""
			}
			meant = name
		}
	}
	return meant
}
