//go:build js && wasm && simd

package table

import (
	"strings"
	"unicode"

	"github.com/hack-pad/safejs"
)

// NFC and NFKC ask the host in the lab's own build, which spares visitors 40 kB of Unicode's tables.
var (
	NFC  = normalForm("NFC")
	NFKC = normalForm("NFKC")
)

func normalForm(form string) func(string) string {
	return func(text string) string {
		if !strings.ContainsFunc(text, func(c rune) bool { return c > unicode.MaxASCII }) {
			return text
		}
		normal, err := safejs.Global().Call("normalise", text, form)
		if err == nil {
			text, err = normal.String()
		}
		if err != nil {
			panic(err)
		}
		return text
	}
}
