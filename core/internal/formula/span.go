package formula

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"dnehb/core/internal/field"
)

// span is what a sum, a product, a least or a greatest runs over.
type span struct {
	// operation is sum, prod, min or max.
	operation string
	// letter is the index; 0 until what follows shows which. skipped is a value that it leaves out.
	letter            byte
	from, to, skipped *limit
	// called says that it is written as a function, sum(…), and hugging that a bracket after it may be all that it takes in.
	called, hugging bool
	// tokens counts those of the body.
	tokens int
	body   []Term
}

// limit is a name's value, where there is a name, and an offset.
type limit struct {
	name   string
	offset int
}

// spanSign reads the sign of a sum or its like, without its limits.
func (l *lexer) spanSign(text string) (sign, operation string, length int) {
	if command, size := commandAt(text); among(" sum prod min max Sigma ", command) {
		if limits := prefixAmong(text[size+spaces(text[size:]):], `\limits`, `\nolimits`); limits > 0 {
			size += spaces(text[size:]) + limits
		}
		size += beforeScript(text[size:])
		if word, _ := readName(text); among(" sum prod ", command) || strings.HasPrefix(text[size:], "_") && !l.scope.knows(word, l.letters) {
			return text[:size], strings.Replace(command, "Sigma", "sum", 1), size
		}
	}
	length = prefixAmong(text, "∑", "∏", "Σ", "sum", "others", "prod", "min_", "max_")
	if length == 0 {
		return "", "", 0
	}
	sign = strings.TrimSuffix(text[:length], "_")
	word, size := readName(text)
	if stem, _ := splitIndex(word); l.scope.knows(word, l.letters) || isLatin(text[0]) && stem != sign && text[:size] != sign+"_" && !strings.HasPrefix(text[len(sign):], "_{") {
		return "", "", 0
	}
	if operation = sign; among(" ∑ Σ others ", sign) {
		operation = "sum"
	} else if sign == "∏" {
		operation = "prod"
	}
	return sign, operation, len(sign)
}

// plainLimits gives limits one spelling.
var plainLimits = strings.NewReplacer(" ", "", `\substack`, "", `\mathcal`, "", `\mathscr`, "", `\mathbb`, "", `\mathrm`, "", `\,`, "", `\;`, "", `\\`, ",",
	`\neq`, "≠", `\ne`, "≠", `\not=`, "≠", "!=", "≠", "<>", "≠", `\leq`, "≤", `\le`, "≤", "<=", "≤", `\geq`, "≥", `\ge`, "≥", ">=", "≥", `\in`, "∈",
	`\setminus`, "∖", `\backslash`, "∖", `,\ldots,`, "…", `,\dots,`, "…", `,\cdots,`, "…", ",...,", "…", ",…,", "…", "..", "…", `\ell`, "l",
	`\{`, "", `\}`, "", "{", "", "}", "", "[", "", "]", "", ";", ",", ":", ",", "−", "-", "ᵢ", "i", "ⱼ", "j", "ₖ", "k", "₌", "=", "₀", "0", "₁", "1", "₂", "2", "ⁿ", "n")

// scriptAt reads what is set below or above a sum's sign: after its mark, or else in the given small letters.
func scriptAt(text, mark, small string) (script string, length int) {
	rest, marked := strings.CutPrefix(text, mark)
	if !marked {
		length = len(text) - len(strings.TrimLeft(text, small))
		return text[:length], length
	}
	if script, length = groupAt(rest, '(', ')'); length == 0 {
		script, length = argumentAt(rest)
	}
	for length > 0 && length < len(rest) && isDigit(rest[length-1]) && isDigit(rest[length]) {
		script, length = rest[:length+1], length+1
	}
	return script, len(mark) + length
}

// readSpan reads the sign of a sum with its limits, if one comes next.
func (l *lexer) readSpan() bool {
	if l.scope == nil {
		return false
	}
	text := l.rest()
	sign, operation, length := l.spanSign(text)
	if length == 0 {
		return false
	}
	var above, below string
	for range 2 { // in either order
		if script, size := scriptAt(text[length:], "_", "ᵢⱼₖ₌≠₀₁₂"); size > 0 && below == "" {
			below, length = script, length+size
		}
		if script, size := scriptAt(text[length:], "^", "ⁿ"); size > 0 && above == "" {
			above, length = script, length+size
		}
	}
	s := &span{operation: operation}
	if !s.readLimits(plainLimits.Replace(strings.ReplaceAll(below, " ", "")), plainLimits.Replace(above)) {
		if operation[0] == 'm' {
			l.failAt(l.at, "%s is not understood: give only what the player minimises or maximises, or write %s_j for the players' extreme", field.Shorten(text[:length]), operation)
		}
		l.failAt(l.at, "%s is not understood: the limits may be such as _j, _{j≠i}, _{j<i} or _{j=1}^{n}, where i is the player", field.Shorten(text[:length]))
	}
	if sign == "others" {
		s.skipped = &limit{name: "i"}
	}
	next, _ := utf8.DecodeRuneInString(text[length:])
	word := isLatin(text[0])
	s.called = word && length == len(sign) && (signs[next] != 0 || operation != "sum" || sign == "others")
	if s.hugging = word || text[0] != '\\' && operation == "sum" && s.from == nil && s.to == nil; word && s.letter == 0 {
		s.letter = 'j'
	}
	if l.letters += string(s.letter); s.letter == 0 {
		l.letters += "ij"
	}
	l.emit(token{kind: over, span: s}, length)
	return true
}

// readLimits reports whether it understands all of them.
func (s *span) readLimits(below, above string) (understood bool) {
	understood = true
	set := func(side **limit, text string, shift int) {
		read, isLimit := limitOf(text)
		read.offset += shift
		understood, *side = understood && isLimit && *side == nil, &read
	}
	for clause := range strings.SplitSeq(below, ",") {
		if low, rest, chained := strings.Cut(clause, "≤"); chained && strings.ContainsAny(rest, "≤<") {
			set(&s.from, low, 0)
			clause = rest
		} else if clause != "" && isDigit(clause[0]) {
			set(&s.from, clause, 0)
			continue
		}
		if clause == "" {
			continue
		} else if clause[0] < 'a' || clause[0] > 'z' || s.letter != 0 && s.letter != clause[0] {
			return false
		}
		relation, size := utf8.DecodeRuneInString(clause[1:])
		right, without, hasGap := strings.Cut(clause[1+size:], "∖")
		if s.letter = clause[0]; relation == '≠' {
			without, hasGap = right, true
		}
		if hasGap {
			set(&s.skipped, without, 0)
		}
		switch low, high, both := strings.Cut(right, "…"); {
		case both && (relation == '=' || relation == '∈'):
			set(&s.from, low, 0)
			set(&s.to, high, 0)
		case relation == '=' || relation == '≥' || relation == '>':
			set(&s.from, right, map[rune]int{'>': 1}[relation])
		case relation == '≤' || relation == '<':
			set(&s.to, right, map[rune]int{'<': -1}[relation])
		case relation == '∈': // these are the usual names for all players; S would be some of them, and N_i a player's neighbours
			understood = understood && among(" N n I V P m ", right)
			set(&s.to, right, 0)
		default:
			understood = understood && (size == 0 || relation == '≠')
		}
	}
	if above != "" {
		set(&s.to, above, 0)
	}
	return understood && (s.skipped == nil || s.skipped.name != string(s.letter) && (s.skipped.name != "j" || s.letter != 'i'))
}

// limitOf reads 3, n or i+1.
func limitOf(text string) (l limit, isLimit bool) {
	if text != "" && !isDigit(text[0]) {
		var length int
		if l.name, length = readName(text); length == len(text) {
			return l, true
		}
		text = text[length:]
	}
	offset, err := strconv.Atoi(text)
	l.offset = offset
	return l, err == nil && max(offset, -offset) <= mostExpanded
}
