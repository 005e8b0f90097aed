package text

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

const (
	tatweel    = '\u0640'
	kaf        = '\u0643'
	yeh        = '\u064a'
	persianKaf = '\u06a9'
	persianYeh = '\u06cc'

	arabicZero      = '\u0660'
	persianZero     = '\u06f0'
	arabicDecimal   = '\u066b'
	arabicThousands = '\u066c'

	zeroWidthSpace  = '\u200b'
	zeroWidthJoiner = '\u200d'
	emojiSelector   = '\ufe0f'
	keycap          = '\u20e3'
)

type script uint8

const (
	noScript script = iota // not a letter
	latin
	arabic
	otherScript
)

func scriptOf(r rune) script {
	switch {
	case r < utf8.RuneSelf:
		if isASCIILetter(byte(r)) {
			return latin
		}
		return noScript
	case '\u0621' <= r && r <= yeh:
		return arabic
	case !unicode.IsLetter(r), isVowelMark(r), isApostrophe(r):
		return noScript
	case '\ufdfa' <= r && r <= '\ufdfb': // ligatures of whole phrases
		return noScript
	case unicode.Is(unicode.Latin, r):
		return latin
	case unicode.Is(unicode.Arabic, r):
		return arabic
	}
	return otherScript
}

// runeAt returns the rune at byte i and its length, which is 0 at the end of s.
func runeAt(s string, i int) (rune, int) { return utf8.DecodeRuneInString(s[i:]) }

func scriptAt(s string, i int) script {
	r, _ := runeAt(s, i)
	return scriptOf(r)
}

// span returns the end of the run of runes, from byte i on, that keep accepts.
func span(s string, i int, keep func(rune) bool) int {
	if n := strings.IndexFunc(s[i:], func(r rune) bool { return !keep(r) }); n >= 0 {
		return i + n
	}
	return len(s)
}

// byteAt returns s[i], or 0 outside s.
func byteAt(s string, i int) byte {
	if i < 0 || i >= len(s) {
		return 0
	}
	return s[i]
}

func isASCIILetter(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' }
func isASCIIDigit(b byte) bool  { return '0' <= b && b <= '9' }
func isASCIIAlnum(b byte) bool  { return isASCIILetter(b) || isASCIIDigit(b) }

func isDigit(r rune) bool {
	return '0' <= r && r <= '9' || arabicZero <= r && r <= arabicZero+9 || persianZero <= r && r <= persianZero+9
}

func isApostrophe(r rune) bool { return r == '\'' || r == '’' || r == '‘' || r == '\u02bc' }
func isHyphen(r rune) bool     { return r == '-' || r == '\u2010' || r == '\u2011' }

func isLineBreak(r rune) bool {
	return '\n' <= r && r <= '\r' || r == '\u0085' || r == '\u2028' || r == '\u2029'
}

// isInvisible reports direction marks, zero-width marks and the soft hyphen.
func isInvisible(r rune) bool {
	return r == '\u00ad' || r == '\u061c' || '\u200b' <= r && r <= '\u200f' || '\u202a' <= r && r <= '\u202e' ||
		'\u2060' <= r && r <= '\u2069' || r == '\ufeff'
}

// isVowelMark reports the Arabic vowel marks, with their presentation forms.
func isVowelMark(r rune) bool {
	return '\u064b' <= r && r <= '\u065f' || r == '\u0670' || '\ufc5e' <= r && r <= '\ufc63' ||
		'\ufe70' <= r && r <= '\ufe7f'
}

func isMark(r rune) bool { return r >= '\u0300' && (isVowelMark(r) || unicode.IsMark(r)) }

// normalWord returns the normal form of a word. Most words have it already, and are not copied.
func normalWord(word string) string {
	if !strings.ContainsFunc(word, mayChange) {
		return word
	}
	if strings.ContainsFunc(word, func(r rune) bool { return r >= '\ufb00' }) {
		word = norm.NFKC.String(word)
	}
	return norm.NFC.String(strings.Map(normalLetter, word))
}

func mayChange(r rune) bool { return r >= utf8.RuneSelf && (r < '\u0621' || r > yeh || r == tatweel) }

func normalLetter(r rune) rune {
	switch {
	case r == tatweel, r == ' ', isInvisible(r): // a vowel's presentation form decomposes to a space and the vowel
		return -1
	case r == persianKaf:
		return kaf
	case r == persianYeh:
		return yeh
	case isApostrophe(r):
		return '\''
	case isHyphen(r):
		return '-'
	}
	return r
}

func westernDigit(r rune) rune {
	switch {
	case arabicZero <= r && r <= arabicZero+9:
		return '0' + r - arabicZero
	case persianZero <= r && r <= persianZero+9:
		return '0' + r - persianZero
	case r == arabicDecimal:
		return '.'
	case r == arabicThousands:
		return ','
	}
	return normalLetter(r)
}
