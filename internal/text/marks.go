package text

import (
	"strings"
	"unicode"
)

// StripMarks removes vowel marks and all other combining marks.
func StripMarks(s string) string {
	return strings.Map(func(r rune) rune {
		if r >= 0x300 && unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, s)
}
