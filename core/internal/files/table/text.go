// Package table reads tables as people really save them. It detects what a file marks,
// and refuses, by row, what could be read in two ways.
package table

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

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

// normalised gives a text one kind of line end and of accent, and drops the marks at a file's start and end.
// It makes one quick pass, as even a file that will be refused at its first row comes through here.
func normalised(text string) string {
	var kept strings.Builder
	from, ascii := 0, true
	for at := 0; at < len(text); at++ {
		c := text[at]
		if 0x1a < c && c < utf8.RuneSelf || c == '\n' {
			continue
		}
		dropped, instead := 0, ""
		switch rest := text[at:]; {
		case c == '\r' && !strings.HasPrefix(rest, "\r\n") && !strings.HasPrefix(rest, "\r\r\n"):
			dropped, instead = 1, "\n"
		case c == '\r', c == 0x1a:
			dropped = 1
		case c == 0xef && strings.HasPrefix(rest, "\ufeff"):
			dropped = len("\ufeff")
		default:
			ascii = ascii && c < utf8.RuneSelf
			continue
		}
		if from == 0 {
			kept.Grow(len(text))
		}
		kept.WriteString(text[from:at])
		kept.WriteString(instead)
		from, at = at+dropped, at+dropped-1
	}
	if from > 0 {
		kept.WriteString(text[from:])
		text = kept.String()
	}
	if ascii {
		return text
	}
	return NFC(text)
}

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
	text = unfenced(normalised(strings.TrimRight(text, "\x00")))
	switch {
	case strings.Contains(text, "\x00"):
		return "", "", Path.Errorf("it is not text: save the table as CSV")
	case strings.TrimSpace(text) == "":
		return "", "", Path.Errorf("it is empty")
	}
	return text, encoding, nil
}

// unfenced takes off the Markdown fence around a text that was copied with it, and keeps the rows' numbers.
func unfenced(text string) string {
	if inside, closed := strings.CutSuffix(strings.TrimRight(text, " \n"), "\n```"); closed && strings.HasPrefix(inside, "```") {
		return inside[strings.IndexByte(text, '\n'):]
	}
	return text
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
