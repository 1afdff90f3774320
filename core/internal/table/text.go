// Package table reads tables as people really save them. It detects what a file marks,
// and refuses, by row, what could be read in two ways.
package table

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"dnehb/core/internal/field"
)

// Path is that of every error about a file.
const Path = field.Path("file")

var binaryFormats = []struct{ mark, advice string }{
	{"PK\x03\x04", "it is a zip archive, such as .xlsx or .npz: save it as CSV, or open the .xlsx on the lab's page"},
	{"\xd0\xcf\x11\xe0", "it is an old Excel workbook: save it as CSV or .xlsx"},
	{"\x93NUMPY", "it is a binary NumPy file: write it with numpy.savetxt"},
	{"MATLAB ", "it is a binary MATLAB file: write it with writematrix"},
	{"\xff\xfe\x00\x00", "it is in UTF-32: save it as UTF-8"},
	{"\x00\x00\xfe\xff", "it is in UTF-32: save it as UTF-8"},
}

// windows1252 has the characters of the bytes 0x80 to 0x9F. The others are their own code points.
var windows1252 = []rune("€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ")

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "", "\x1a", "")

// Decode returns a file's text with plain line ends, and the name of its encoding.
func Decode(data []byte) (text, encoding string, err error) {
	if err := Path.Size(len(data)); err != nil {
		return "", "", err
	}
	for _, format := range binaryFormats {
		if bytes.HasPrefix(data, []byte(format.mark)) {
			return "", "", Path.Errorf("%s", format.advice)
		}
	}
	switch order := utf16Order(data); {
	case order != nil:
		units := make([]uint16, len(data)/2)
		for i := range units {
			units[i] = order.Uint16(data[2*i:])
		}
		text, encoding = string(utf16.Decode(units)), "UTF-16"
	case utf8.Valid(data):
		text, encoding = string(data), "UTF-8"
	case mixed(data):
		valid := bytes.IndexRune(data, utf8.RuneError)
		return "", "", Row{Number: 1 + bytes.Count(data[:valid], []byte("\n"))}.Errorf("the file is in UTF-8, but a byte here is not; save it again as UTF-8")
	default:
		var decoded strings.Builder
		for _, b := range bytes.TrimPrefix(data, []byte("\ufeff")) {
			if 0x80 <= b && b < 0xa0 {
				decoded.WriteRune(windows1252[b-0x80])
			} else {
				decoded.WriteRune(rune(b))
			}
		}
		text, encoding = decoded.String(), "Windows-1252"
	}
	text = norm.NFC.String(lineEnds.Replace(strings.TrimRight(text, "\x00")))
	switch {
	case strings.Contains(text, "\x00"):
		return "", "", Path.Errorf("it is not text: save the table as CSV")
	case strings.TrimSpace(text) == "":
		return "", "", Path.Errorf("it is empty")
	}
	return text, encoding, nil
}

// mixed reports whether text that is not valid UTF-8 has more accented characters in UTF-8 than stray bytes.
func mixed(data []byte) bool {
	balance := 0
	for _, r := range string(data) {
		if r == utf8.RuneError {
			balance--
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	return balance >= 0
}

// utf16Order goes by the byte-order mark or, without one, by where the zero bytes fall.
func utf16Order(data []byte) binary.ByteOrder {
	head := data[:min(len(data), 200)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")), 4*zeros[1] > len(head) && zeros[0] == 0:
		return binary.LittleEndian
	case bytes.HasPrefix(data, []byte("\xfe\xff")), 4*zeros[0] > len(head) && zeros[1] == 0:
		return binary.BigEndian
	}
	return nil
}
