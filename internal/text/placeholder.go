package text

import (
	"strings"
	"unicode"
)

// placeholderLength measures the placeholder at byte i of s. Rest is the window that starts there.
func placeholderLength(s string, i int, rest string) int {
	switch rest[0] {
	case '%':
		n := percentLength(rest)
		if isASCIIDigit(byteAt(s, i-1)) && isASCIILetter(byteAt(rest, n)) {
			return 0 // 50%off
		}
		return n
	case '{':
		return bracesEnd(rest, 0)
	case '#':
		return bracesEnd(rest, 1)
	case '$':
		return dollarLength(rest, s[max(0, i-window):i])
	case '[':
		if name := capitals.skip(rest, 1); name > 1 && isASCIIDigit(byteAt(rest, name)) {
			return closedAt(rest, capitals.skip(rest, digits.skip(rest, name)), ']')
		}
	case ':':
		if smalls.has(byteAt(rest, 1)) && smalls.has(byteAt(rest, 2)) && startsField(s, i) {
			return optional(rest, wordChars.skip(rest, 1), ":")
		}
	case '<':
		if byteAt(rest, 1) == '%' {
			return closedBy(rest, 2, "%>")
		}
	}
	return 0
}

// closedAt returns the offset after byte i if that is the closing mark, and otherwise 0.
func closedAt(s string, i int, mark byte) int {
	if byteAt(s, i) != mark {
		return 0
	}
	return i + 1
}

var (
	constantChars = classOf(capitalBytes + digitBytes + "_")
	printfFlags   = classOf("-+#0'")
)

// percentLength measures a printf directive, %1, %{name}, %NAME% or %NAME.
func percentLength(s string) int {
	if name := constantChars.skip(s, 1); capitals.has(byteAt(s, 1)) && (name > len("%L1") || name > 2 && byteAt(s, name) == '%') {
		return optional(s, name, "%")
	}
	if name := wordChars.skip(s, 1); name > len("%abc") && byteAt(s, name) == '%' && isASCIILetter(s[1]) && !isASCIIAlnum(byteAt(s, name+1)) {
		return name + 1
	}
	if byteAt(s, 1) == '{' {
		return bracesEnd(s, 1)
	}
	if qt := optional(s, 1, "L"); oneOf(s, qt, "123456789") && !wordChars.has(byteAt(s, qt+1)) && (qt > 1 || printfLength(s) == 0) {
		return qt + 1
	}
	return printfLength(s)
}

func printfLength(s string) int {
	i := 1
	switch name := wordChars.skip(s, 2); {
	case byteAt(s, 1) == '(' && byteAt(s, name) == ')', byteAt(s, 1) == '[' && byteAt(s, name) == ']',
		byteAt(s, 1) == '<' && byteAt(s, name) == '>' && isASCIILetter(byteAt(s, name+1)):
		i = name + 1
	case isASCIIDigit(byteAt(s, 1)) && byteAt(s, digits.skip(s, 1)) == '$':
		i = digits.skip(s, 1) + 1
	}
	i = digits.skip(s, optional(s, printfFlags.skip(s, i), "*"))
	if byteAt(s, i) == '.' && oneOf(s, i+1, digitBytes+"*") {
		i = digits.skip(s, optional(s, i+1, "*"))
	}
	if sized := optional(s, optional(s, i, "hlLzjt"), "hl"); sized > i && oneOf(s, sized, "diouxXfegsc") {
		i = sized
	}
	if !isASCIILetter(byteAt(s, i)) && byteAt(s, i) != '@' {
		return 0
	}
	return i + 1
}

// bracesEnd returns the end of the placeholder in braces at byte i, or 0. Words with spaces between are none.
func bracesEnd(s string, i int) int {
	switch {
	case byteAt(s, i) != '{':
		return 0
	case byteAt(s, i+1) == '{':
		if end := closedBy(s, i+2, "}}"); end > 0 && byteAt(s, i+2) == '{' {
			return optional(s, end, "}")
		} else if end > 0 {
			return end
		}
	case byteAt(s, i+1) == '%':
		return closedBy(s, i+2, "%}")
	}
	end := closedBy(s, i+1, "}")
	if end == 0 {
		return 0
	}
	inside := strings.TrimSpace(s[i+1 : end-1])
	if format := strings.IndexAny(inside, ",:"); format >= 0 && !strings.Contains(inside, "{") {
		inside = inside[:format]
	}
	if strings.ContainsFunc(inside, func(r rune) bool { return r == '{' || unicode.IsSpace(r) }) {
		return 0
	}
	return end
}

var powers = wordSet("hundred thousand million billion trillion")

// dollarLength measures a variable of a shell or a template. Of $1 to $9, which may be prices, only $1 is one, and any
// that comes after the one before it.
func dollarLength(s, before string) int {
	switch b := byteAt(s, 1); {
	case b == '{':
		return closedBy(s, 2, "}")
	case b == '(':
		return closedBy(s, 2, ")")
	case b == '_' || isASCIILetter(b):
		end := wordChars.skip(s, 1)
		if byteAt(s, end) == '$' && !wordChars.has(byteAt(s, end+1)) {
			end++
		}
		return end
	case b == '@', b == '#':
		return 2
	case b != '1' && (!isASCIIDigit(b) || !strings.Contains(before, string([]byte{'$', b - 1}))):
		return 0
	}
	if isASCIIAlnum(byteAt(s, 2)) || oneOf(s, 2, ".,") && isASCIIDigit(byteAt(s, 3)) || len(s) > 3 && powers[s[3:letters.skip(s, 3)]] {
		return 0
	}
	return 2
}

// countNames holds the words that show a named placeholder to be a number.
var countNames = wordSet(`n num number nb count cnt total amount qty quantity percent remaining max min limit
	seconds minutes hours days weeks months years`)

// thingNames holds those that show it to be none.
var thingNames = wordSet("name user username app title path url product brand site")

// placeholderRole tells placeholders for numbers and for things from those that may be either.
func placeholderRole(s string) Role {
	role, last := Placeholder, len(s)-1
	if s[0] == '[' && s[last-1] != 'X' {
		return Thing
	}
	if s[0] == '%' && printfLength(s) == len(s) && oneOf(s, last, "diufn") || s[last] == '}' && strings.Contains(s, ":") && oneOf(s, last-1, "df") {
		return Count
	}
	for i := 0; i < len(s); i++ {
		end := max(capitals.skip(s, i), smalls.skip(s, optional(s, i, capitalBytes)))
		if word := strings.ToLower(s[i:end]); countNames[word] {
			return Count
		} else if thingNames[word] {
			role = Thing
		}
		i = max(i, end-1)
	}
	return role
}
