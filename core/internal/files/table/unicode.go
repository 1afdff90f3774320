//go:build !(js && wasm && simd)

package table

import "golang.org/x/text/unicode/norm"

// NFC and NFKC put a text in those normal forms of Unicode.
var (
	NFC  = norm.NFC.String
	NFKC = norm.NFKC.String
)
