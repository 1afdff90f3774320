package table

import (
	"fmt"
	"strings"
	"testing"
)

func TestANumberIsReadByTheFilesMarkOrAsked(t *testing.T) {
	for _, c := range []struct {
		separator   Separator
		cells, want string
	}{
		{',', "1.234", "1.234"}, {';', "1.234", "could be a decimal"}, {';', "1.234|0,5", "could be a decimal"},
		{';', "1.234|1.234,5", "1234"}, {'\t', "1,234|1,234.5", "1234"}, {';', "0,25", "0.25"}, {';', "1 200,5", "1200.5"},
		{',', "−€3", "-3"}, {',', "1/4", "0.25"}, {',', "2e-3", "0.002"}, {';', "0.5|0,25|0,5", "0.5"}, {';', "|1", "is empty"},
		{',', "0x10", "not a number"}, {',', "NaN", "not a number"}, {',', "1e999", "not a number"},
	} {
		cells := strings.Split(c.cells, "|")
		value, err := NewNumbers("", c.separator, cells).Read(Row{Number: 1}, "it", cells[0])
		refused := err != nil && strings.Contains(c.want, " ") && strings.Contains(err.Error(), c.want)
		if !refused && (err != nil || fmt.Sprint(value) != c.want) {
			t.Errorf("%q: %v, %v", c.cells, value, err)
		}
	}
}

func TestTextIsDecoded(t *testing.T) {
	for data, want := range map[string]string{
		"\ufeffé\r\nb": "é\nb UTF-8", "e\u0301\rb": "é\nb UTF-8", "a\r\r\nb\r\rc\x1a": "a\nb\n\nc UTF-8", "```csv\na\n```\n": "\na UTF-8", "\xe9\x80": "é€ Windows-1252",
		"\xff\xfe\xe9\x00": "é UTF-16", "\x00a\x00b": "ab UTF-16",
	} {
		if text, encoding, err := Decode([]byte(data)); text+" "+encoding != want {
			t.Errorf("%q: %q in %s, %v", data, text, encoding, err)
		}
	}
}

func TestRowsAreFoundByTheirHeader(t *testing.T) {
	columns := []Column{{Name: "from", Aliases: []string{"source"}, Required: true}, {Name: "to", Required: true}}
	for text, want := range map[string]string{
		"from,to\na,b":                   "[a b]",
		"A title\n\nTo;Source (id)\nb;a": "[a b]",
		"from\tto\n\"a, b\"\tc\n# end":   "[a, b c]",
		"from,to,from\na,b,c":            "file: row 1: there are two columns for from",
		"from,to\n":                      "file: row 1: there are no rows below this header",
	} {
		found, err := WithHeader(text, columns)
		got := fmt.Sprint(err)
		if err == nil {
			got = fmt.Sprint(found.Cells("from", "to"))
		}
		if got != want {
			t.Errorf("%q: %s", text, got)
		}
	}
}
