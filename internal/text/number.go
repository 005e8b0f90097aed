package text

import (
	"strings"
	"unicode"
)

// number reads digits with their separators and any suffix. Other letters after them make an identifier: 4K.
func number(s string, i int) (Kind, int) {
	if s[i] == '0' {
		if n := phoneLength(s[i:min(len(s), i+window)]); n > 0 {
			return Protected, i + n
		}
	}
	end := span(s, optional(s, i, ".-+"), isDigit)
	if end-i <= 3 {
		end = spacedThousandsEnd(s, end)
	}
	for {
		separator, n := runeAt(s, end)
		group := span(s, end+n, isDigit)
		if group == end+n || !strings.ContainsRune(".,/:-\u066b\u066c", separator) &&
			(separator != arabicComma || runeCount(s[end+n:group]) != 3) {
			break
		}
		end = group
	}
	if strings.Count(s[i:end], ".") == 3 && isASCIIDigit(s[i]) && strings.Contains(s[i:end], ":") {
		return Protected, end // an address with a port, and no time of day
	}
	if decade := possessiveEnd(s, end); decade > end {
		return Number, decade
	}
	if b := byteAt(s, end); !isASCIILetter(b) && (b != '_' || !isASCIIAlnum(byteAt(s, end+1))) {
		return Number, end
	}
	suffixEnd := span(s, end, isIdentifierRune)
	switch strings.ToLower(s[end:suffixEnd]) {
	case "st", "nd", "rd", "th":
		return Number, suffixEnd
	case "s":
		if s[end-1] == '0' {
			return Number, suffixEnd
		}
	}
	return Protected, identifierEnd(s, end)
}

// spacedThousandsEnd returns the end of the groups of three digits that follow byte i, each after a space. One group
// after a plain space could be another number, and is taken only if it starts with a zero.
func spacedThousandsEnd(s string, i int) int {
	end, sure := i, false
	for {
		space, n := runeAt(s, end)
		if space != ' ' && !unicode.Is(unicode.Zs, space) || digits.skip(s, end+n) != end+n+3 {
			break
		}
		sure = sure || end > i || space != ' ' || s[end+n] == '0'
		end += n + 3
	}
	if !sure {
		return i
	}
	return end
}

// phoneLength measures a telephone number with spaces in it: +44 20 7946 0000, (555) 010-0199, 050 123 4567.
func phoneLength(s string) int {
	const fewestDigits, mostDigits = 8, 15
	end, count := optional(s, 0, "+"), 0
	for i := end; ; i = optional(s, end, " -") {
		start := optional(s, i, "(")
		group := digits.skip(s, start)
		if group == start || start > i && byteAt(s, group) != ')' || count+group-start > mostDigits {
			break
		}
		end, count = group+start-i, count+group-start
	}
	if count < fewestDigits || !strings.Contains(s[:end], " ") || s[0] == '(' && byteAt(s, 4) != ')' ||
		isASCIIAlnum(byteAt(s, end)) || oneOf(s, end, ".,:/") && isASCIIDigit(byteAt(s, end+1)) {
		return 0
	}
	return end
}

func westernDigit(r rune) rune {
	switch {
	case r < '\u0080':
		return r
	case arabicZero <= r && r <= arabicZero+9:
		return '0' + r - arabicZero
	case persianZero <= r && r <= persianZero+9:
		return '0' + r - persianZero
	case r == arabicDecimal:
		return '.'
	case r == arabicThousands, r == arabicComma:
		return ','
	case isApostrophe(r):
		return '\''
	}
	return r
}

// WesternDigits writes the numbers in a text as the tokens of Split have them.
func WesternDigits(s string) string { return strings.Map(westernDigit, s) }
