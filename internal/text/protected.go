package text

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// window bounds how far a pattern looks ahead, which keeps Split linear.
const window = 256

// Each function named ...Length takes the text from a place on, and returns the length of what it names at the start of
// that text, or 0.

// protectedEnd returns the end and the role of the placeholder, tag, address or path at byte i. The end is i if there is
// none.
func protectedEnd(s string, i int) (int, Role) {
	b := s[i]
	if b >= utf8.RuneSelf {
		return i, Thing
	}
	if isASCIIDigit(b) || b == '#' || b == '*' {
		if rest := strings.TrimPrefix(s[i+1:], string(emojiSelector)); strings.HasPrefix(rest, string(keycap)) {
			return symbolEnd(s, i), Picture
		}
	}
	if isASCIIAlnum(b) {
		return addressEnd(s, i), Thing
	}
	rest := s[i:min(len(s), i+window)]
	if n := placeholderLength(s, i, rest); n > 0 {
		if oneOf(rest, n, `/\`) && (b == '$' || rest[n-1] == '%') { // $HOME/bin
			return i + pathEnd(rest, n, rest[n:n+1]), Thing
		}
		return i + n, placeholderRole(rest[:n])
	}
	if n := emoticonLength(rest); n > 0 && startsField(s, i) {
		return i + n, Picture
	}
	switch {
	case b == '<':
		return tagEnd(s, i), Tag
	case b == escape && byteAt(rest, 1) == '[':
		return i + closedAt(rest, colourChars.skip(rest, 2), 'm'), Tag
	case b == '[':
		return i + bbcodeLength(rest), Tag
	case b == '\\' && oneOf(rest, 1, "nrt"):
		return i + 2, Break
	case strings.IndexByte("/~.-+*(", b) >= 0 && !startsField(s, i):
		return i, Thing
	}
	return i + thingLength(rest), Thing
}

// escape starts a terminal's colour code, which serves as a tag.
const escape = 0x1b

var colourChars = classOf(digitBytes + ";")

// startsField reports whether byte i comes after a space, an opening mark or nothing.
func startsField(s string, i int) bool {
	r, n := utf8.DecodeLastRuneInString(s[:i])
	return n == 0 || unicode.IsSpace(r) || isInvisible(r) || strings.ContainsRune(`"'([=>“‘«`, r)
}

var optionChars = classOf(wordBytes + "-")

// thingLength measures a name or a path that starts with a sign.
func thingLength(s string) int {
	n := 0
	switch s[0] {
	case '#':
		if n = span(s, 1, func(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }); n == digits.skip(s, 1) &&
			n != len("#123456") {
			return 0
		}
	case '@':
		n = wordChars.skip(s, 1)
	case '&':
		if n = wordChars.skip(s, optional(s, 1, "#")) + 1; n < len("&lt;") || byteAt(s, n-1) != ';' {
			return 0
		}
	case '`':
		n = closedBy(s, 1, "`")
	case '_':
		if n = wordChars.skip(s, 0); strings.Trim(s[:n], "_") == "" {
			return 0
		}
	case '-':
		n = optionLength(s)
	case '+', '(':
		n = phoneLength(s)
	case '%':
		if strings.HasPrefix(s, "%%") {
			n = 2
		}
	case '\\', '/', '~', '.', '*':
		n = rootedPathLength(s)
	}
	if n < 2 {
		return 0
	}
	return n
}

// optionLength measures an option of a command: -v, --dry-run, --prefix=/usr.
func optionLength(s string) int {
	if !strings.HasPrefix(s, "--") {
		if smalls.has(byteAt(s, 1)) && (len(s) == 2 || oneOf(s, 2, " ,.)")) {
			return 2
		}
		return 0
	}
	n := len(strings.TrimRight(s[:optionChars.skip(s, 2)], "-"))
	if n < len("--ab") || !smalls.has(s[2]) {
		return 0
	}
	if byteAt(s, n) == '=' {
		return urlEnd(s, n+1)
	}
	return n
}

// emoticonLength measures a face such as :-) that a space or the end follows.
func emoticonLength(s string) int {
	n := optional(s, 1, "-'") + 1
	face := oneOf(s, 0, ":;") && oneOf(s, n-1, ")(DPp") || strings.HasPrefix(s, "<3")
	if !face || n < len(s) && s[n] > ' ' && !oneOf(s, n, ".,!") {
		return 0
	}
	return n
}

// closedBy returns the end of the first closing mark from byte i on, if that is on the same line, and otherwise 0.
func closedBy(s string, i int, mark string) int {
	n := strings.Index(s[i:], mark)
	if n < 0 || strings.ContainsFunc(s[i:i+n], isLineBreak) {
		return 0
	}
	return i + n + len(mark)
}

// tagEnd returns the end of the tag at byte i, or i. The search stops at the next "<", so it needs no window.
func tagEnd(s string, i int) int {
	name := optional(s, i+1, "/!")
	numbered := digits.skip(s, name) // <0>, </0> and <0/> stand for tags in some message formats
	switch b, after := byteAt(s, name), byteAt(s, numbered); {
	case isASCIILetter(b), b == '-' && s[name-1] == '!':
	case isASCIIDigit(b) && (after == '>' || after == '/'):
	default:
		return i
	}
	quoted := false
	for j, r := range s[name:] {
		switch {
		case r == '<', isLineBreak(r):
			return i
		case r == '"' && (quoted || s[name+j-1] == '='):
			quoted = !quoted
		case r == '>' && !quoted:
			return name + j + 1
		}
	}
	return i
}

var bbcodeNames = wordSet("b i u s url color size font quote code img center")

func bbcodeLength(s string) int {
	name := optional(s, 1, "/")
	end := letters.skip(s, name)
	if !oneOf(s, end, "]=") || !bbcodeNames[strings.ToLower(s[name:end])] {
		return 0
	}
	return closedBy(s, end, "]")
}

func isIdentifierRune(r rune) bool { return r == '_' || '0' <= r && r <= '9' || scriptOf(r) == latin }

// identifierEnd returns the end of an identifier that goes on at byte i. It takes in the numbers of a version or a
// model, and the brackets of a call: v1.2.3, COVID-19, A4-X, getName().
func identifierEnd(s string, i int) int {
	for {
		i = span(s, i, isIdentifierRune)
		switch b, after := byteAt(s, i), byteAt(s, i+1); {
		case b == '(' && after == ')':
			return i + 2
		case b == ':' && after == ':' && isASCIILetter(byteAt(s, i+2)):
			i += 2
		case isASCIIDigit(after) && (b == '-' || b == '.'), b == '-' && capitals.has(after):
			i++
		default:
			return i
		}
	}
}
