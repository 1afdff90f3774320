package rule

import (
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"dnehb/core/internal/field"
	"dnehb/core/internal/formula"
)

// statement is a line, taken apart at its keyword, its name and its equals sign.
type statement struct {
	// line is the whole of it, and body what follows the equals sign.
	line, body formula.Source
	// keyword is "param", "state" or empty.
	keyword, name string
	nameAt        int
}

func (s statement) errorAtName(format string, args ...any) error {
	return s.line.ErrorAt(s.nameAt, format, args...)
}

func blank(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }

// SplitLines cuts a rule at any kind of line end, as its errors count them.
func SplitLines(text string) []string {
	return strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\n")
}

func statements(p field.Path, text string) (all []statement, err error) {
	if err := p.Limit(utf8.RuneCountInString(text), MaxLength, "characters"); err != nil {
		return nil, err
	}
	for number, line := range SplitLines(text) {
		if line, _, _ = strings.Cut(line, "#"); strings.TrimFunc(line, blank) == "" {
			continue
		}
		s, err := split(formula.Source{Path: p, Text: line, Line: number + 1})
		if err != nil {
			return nil, err
		}
		all = append(all, s)
	}
	return all, nil
}

func split(line formula.Source) (statement, error) {
	s, at := statement{line: line}, 0
	skip := func(length int) { at = len(line.Text) - len(strings.TrimLeftFunc(line.Text[at+length:], blank)) }
	word := func() (length int) {
		s.nameAt = at
		s.name, length = formula.RuleName(line.Text[at:])
		skip(length)
		return length
	}
	if skip(0); word() > 0 && (s.name == "param" || s.name == "state") {
		s.keyword = s.name
		word()
	}
	switch {
	case s.name == "" && s.keyword != "":
		return s, line.ErrorAt(at, "a name should follow %s, as in %[1]s c = 1", s.keyword)
	case s.name == "":
		return s, line.ErrorAt(at, "a line starts with a name, as in v = mix(z), or with param or state")
	case !strings.HasPrefix(line.Text[at:], "="):
		return s, line.ErrorAt(at, "an equals sign should follow %s", field.Shorten(s.name))
	case s.keyword != "" && strings.HasSuffix(s.name, "'"):
		return s, s.errorAtName("a %s is declared without a prime", s.keyword)
	}
	s.body = line
	s.body.Text, s.body.Indent = line.Text[at+1:], utf8.RuneCountInString(line.Text[:at+1])
	return s, nil
}

// parameter reads "1" or "1 in 0.01..100".
func (s statement) parameter() (Parameter, error) {
	const form = "a parameter is a number and perhaps a range, as in param c = 1 in 0.01..100"
	text, at := s.body.Text, 0
	number := func(until string) (value float64, found bool, err error) {
		part, _, found := strings.Cut(text[at:], until)
		start, typed := at+len(part)-len(strings.TrimLeftFunc(part, blank)), strings.TrimFunc(part, blank)
		at += len(part) + len(until)
		value, err = strconv.ParseFloat(strings.ReplaceAll(typed, "−", "-"), 64)
		if err != nil || math.IsInf(value, 0) || strings.Trim(typed, "0123456789.eE+-−") != "" {
			return 0, false, s.body.ErrorAt(start, "found %q; %s", field.Shorten(typed), form)
		}
		return value, found, nil
	}
	value, ranged, err := number("in")
	p := Parameter{Name: s.name, Value: value}
	if err != nil || !ranged {
		return p, err
	}
	rangeAt := len(text) - len(strings.TrimLeftFunc(text[at:], blank))
	if strings.Count(text[at:], "..") != 1 || strings.Contains(text, "...") {
		return p, s.body.ErrorAt(rangeAt, "%s", form)
	}
	low, _, badLow := number("..")
	high, _, badHigh := number("#")
	switch p.Range = &[2]float64{low, high}; {
	case badLow != nil || badHigh != nil:
		return p, field.First(badLow, badHigh)
	case !(low < high) || math.IsInf(high-low, 0):
		return p, s.body.ErrorAt(rangeAt, "the range must go from a low number to a higher one")
	case value < low || value > high:
		return p, s.body.ErrorAt(rangeAt, "the default %v lies outside this range", value)
	}
	return p, nil
}
