package formula

import (
	"strings"

	"dnehb/core/internal/field"
)

// LaTeX's commands, by what they are read as. Each list has a space at both ends.
const (
	spacing = ` , ; : ! > \ ( ) [ ] quad qquad displaystyle textstyle nonumber notag thinspace `
	sizes   = " left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr mleft mright "
	fonts   = " mathrm mathit mathbf mathsf mathcal mathscr mathbb boldsymbol bm text textrm textit mbox operatorname "
	// unread take an argument that says nothing of the formula.
	unread = " begin end label tag hspace "
	// applied are functions. Those that the lab lacks are then refused as such.
	applied = " ln log exp sin cos tanh min max abs tan cot sinh cosh arctan arcsin arccos "
)

var (
	commandSigns = map[string]byte{
		"cdot": '*', "times": '*', "ast": '*', "div": '/', "{": '{', "}": '}', "lbrace": '{', "rbrace": '}', "lbrack": '[', "rbrack": ']',
		"|": '|', "vert": '|', "Vert": '|', "lvert": '<', "rvert": '>', "lVert": '<', "rVert": '>',
		"frac": fraction, "dfrac": fraction, "tfrac": fraction, "cfrac": fraction, "nicefrac": fraction, "sqrt": root,
	}
	accents = map[string]string{"bar": "bar", "overline": "bar", "underline": "low", "hat": "hat", "widehat": "hat", "tilde": "tilde", "widetilde": "tilde"}
)

func among(list, word string) bool { return word != "" && strings.Contains(list, " "+word+" ") }

func isLaTeX(text string) bool { return strings.ContainsAny(text, `$\`) }

func isLatin(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' }

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

// beforeScript counts the spaces before a _, as Wikipedia's LaTeX has them.
func beforeScript(text string) int {
	return map[bool]int{true: spaces(text)}[strings.HasPrefix(text[spaces(text):], "_")]
}

func spaces(text string) int { return len(text) - len(strings.TrimLeft(text, " \t\r\n")) }

// commandAt reads the command that the text starts with, without its backslash.
func commandAt(text string) (command string, length int) {
	if len(text) < 2 || text[0] != '\\' {
		return "", 0
	}
	for length = 2; isLatin(text[1]) && length < len(text) && isLatin(text[length]); {
		length++
	}
	return text[1:length], length
}

// groupAt reads what stands between the bracket that the text starts with and its match.
func groupAt(text string, opener, closer byte) (inside string, length int) {
	for at, open := 0, 0; at < len(text) && text[0] == opener; at++ {
		switch text[at] {
		case opener:
			open++
		case closer:
			open--
		}
		if open == 0 {
			return text[1:at], at + 1
		}
	}
	return "", 0
}

// argumentAt reads a command's argument: a group, another command, or one letter or digit.
func argumentAt(text string) (inside string, length int) {
	skipped := spaces(text)
	text = text[skipped:]
	if inside, length = groupAt(text, '{', '}'); length > 0 {
		return inside, skipped + length
	}
	if _, length = commandAt(text); length == 0 && text != "" && (isLatin(text[0]) || isDigit(text[0])) {
		length = 1
	}
	if length == 0 {
		return "", 0
	}
	return text[:length], skipped + length
}

// withoutPunctuation is the length of a formula, less the stop or the comma with which a paper's sentence goes on.
func withoutPunctuation(text string) int {
	if !isLaTeX(text) {
		return len(text)
	}
	text = strings.TrimRight(text, " \t\r\n$.,;")
	if at := strings.LastIndexByte(text, '\\'); at >= 0 && (among(` \ \] \) `, text[at:]) || strings.HasPrefix(text[at:], `\end{`) && strings.HasSuffix(text, "}") && strings.Count(text[at:], "}") == 1) {
		return len(strings.TrimRight(text[:at], " \t\r\n.,;\\"))
	}
	return len(text)
}

// readCommand reports false for one that begins a name.
func (l *lexer) readCommand() bool {
	command, length := commandAt(l.rest())
	after := l.rest()[length:]
	switch kind := commandSigns[command]; {
	case command == " " || among(spacing, command):
		l.at += length
	case among(sizes, command):
		l.readSized(command, length+spaces(after))
	case among(unread, command):
		_, skipped := argumentAt(after)
		l.at += length + skipped
	case kind != 0:
		if l.emit(token{kind: kind, name: command}, length); kind == fraction {
			l.readTwoDigits()
		}
	case among(applied, command):
		l.emit(token{kind: function, name: command}, length)
		l.readBase()
	default:
		if _, named := readName(l.rest()); named > 0 {
			return false
		}
		l.failAt(l.at, "the LaTeX command %s is not understood", field.Shorten(strings.ToValidUTF8(`\`+command, "")))
	}
	return true
}

// readSized reads \left and its like, which matter only where they say which way a bar faces.
func (l *lexer) readSized(command string, length int) {
	after := l.rest()[length:]
	bar := prefixAmong(after, "|", `\|`, `\vert`, `\Vert`)
	switch {
	case strings.HasPrefix(after, "."):
		l.at += length + 1
	case bar > 0 && (strings.HasSuffix(command, "left") || strings.HasSuffix(command, "l")):
		l.emit(token{kind: '<'}, length+bar)
	case bar > 0 && (strings.HasSuffix(command, "right") || strings.HasSuffix(command, "r")):
		l.emit(token{kind: '>'}, length+bar)
	default:
		count, start := len(l.tokens), l.at
		if l.at += length; after != "" && strings.IndexByte("([{)]}", after[0]) >= 0 || prefixAmong(after, `\{`, `\}`) > 0 {
			l.read()
			l.tokens[count].start = start // a hint quotes the two together
		}
	}
}

// readTwoDigits reads those of \frac12.
func (l *lexer) readTwoDigits() {
	if digits := l.rest()[spaces(l.rest()):]; len(digits) > 1 && isDigit(digits[0]) && isDigit(digits[1]) {
		l.at += spaces(l.rest())
		l.emit(token{kind: number, value: float64(digits[0] - '0')}, 1)
		l.emit(token{kind: number, value: float64(digits[1] - '0')}, 1)
	}
}

// readBase joins the 2 of \log_2 to its function.
func (l *lexer) readBase() {
	last := &l.tokens[len(l.tokens)-1]
	if l.at += beforeScript(l.rest()); last.name != "log" || !strings.HasPrefix(l.rest(), "_") {
		return
	}
	base, length := argumentAt(l.rest()[1:])
	if strings.HasPrefix(l.rest(), "_10") {
		base, length = "10", 2
	}
	if base = strings.TrimSpace(base); base != "e" {
		last.name += base
	}
	l.at += 1 + length
	last.end = l.at
}

// latexName reads a Greek letter, a word in some font, or a letter under an accent: \bar{q} is qbar.
func latexName(text string) (read string, length int) {
	command, length := commandAt(text)
	if length == 0 {
		return "", 0
	} else if letter := greekLetter(strings.TrimPrefix(command, "var")); letter != "" {
		return letter, length
	} else if command == "ell" {
		return "ℓ", length
	} else if !among(fonts, command) && accents[command] == "" {
		return "", 0
	}
	inside, size := argumentAt(text[length:])
	inside = strings.TrimSpace(inside)
	if strings.Count(inside, `\`) > 4 { // which also bounds the recursion
		return "", 0
	}
	read, whole := readRawName(inside)
	if read == "" || whole < len(inside) {
		return "", 0
	}
	stem, _, _ := strings.Cut(read, "_")
	return stem + accents[command] + read[len(stem):], length + size
}

// subscriptAt reads _{12}, _{\max} or _\alpha. That of q_{-i} is "noti".
func subscriptAt(text string) (index string, length int) {
	if length = prefixAmong(text, "_{-i}", "_{−i}", "₋ᵢ", "_{3-i}"); length > 0 {
		return allButI, length
	}
	if !strings.HasPrefix(text, "_{") && !strings.HasPrefix(text, `_\`) {
		return "", 0
	}
	inside, length := argumentAt(text[1:min(len(text), MaxDepth)])
	if index = strings.TrimSpace(inside); index == `\max` || index == `\min` {
		return index[1:], 1 + length
	} else if read, whole := latexName(index); whole > 0 && whole == len(index) {
		return strings.Replace(read, "ℓ", "l", 1), 1 + length
	}
	if index == "" || strings.ContainsFunc(index, func(r rune) bool { return !isNamePart(r) || r == '_' }) {
		return "", 0
	}
	return index, 1 + length
}
