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
	alef       = '\u0627'
	taMarbuta  = '\u0629'
	heh        = '\u0647'
	waw        = '\u0648'
	lam        = '\u0644'

	// Letters of Urdu and Kurdish keyboards.
	doachashmeeHeh = '\u06be'
	goalHeh        = '\u06c1'
	goalTaMarbuta  = '\u06c3'
	kurdishAe      = '\u06d5'

	arabicZero      = '\u0660'
	persianZero     = '\u06f0'
	arabicDecimal   = '\u066b'
	arabicThousands = '\u066c'
	arabicComma     = '\u060c'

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
	case unicode.Is(unicode.Latin, r), r == 'µ':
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
	for n, r := range s[i:] {
		if !keep(r) {
			return i + n
		}
	}
	return len(s)
}

func isDigit(r rune) bool {
	return '0' <= r && r <= '9' || arabicZero <= r && r <= arabicZero+9 || persianZero <= r && r <= persianZero+9
}

func isApostrophe(r rune) bool { return r == '\'' || r == '’' || r == '‘' || r == '\u02bc' }

// isAccentKey reports the marks that some keyboards give in place of an apostrophe.
func isAccentKey(r rune) bool { return r == '`' || r == '´' || r == '′' }

func isHyphen(r rune) bool { return r == '-' || r == '\u2010' || r == '\u2011' }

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

func mayChange(r rune) bool {
	return r == '`' || r >= utf8.RuneSelf && (r < '\u0621' || r > yeh || r == tatweel)
}

// unstretched shortens to one a long vowel that is typed three times or more, for emphasis.
func unstretched(word string) string {
	var short []rune
	var last, second rune
	for i, r := range word {
		stretched := r == last && last == second && (r == alef || r == waw || r == yeh)
		switch {
		case stretched && short == nil:
			short = []rune(word[:i])
			fallthrough
		case stretched:
			if n := len(short); n > 1 && short[n-2] == r {
				short = short[:n-1]
			}
		case short != nil:
			short = append(short, r)
		}
		last, second = r, last
	}
	if short == nil {
		return word
	}
	return string(short)
}

func runeCount(s string) int { return utf8.RuneCountInString(s) }

// WithoutInvisible removes what Split passes over, other than white space.
func WithoutInvisible(s string) string {
	return strings.Map(func(r rune) rune {
		if r >= utf8.RuneSelf && (isInvisible(r) || isVowelMark(r)) {
			return -1
		}
		return r
	}, s)
}

func normalLetter(r rune) rune {
	switch {
	case r == tatweel, r == ' ', isInvisible(r): // a vowel's presentation form decomposes to a space and the vowel
		return -1
	case r == persianKaf:
		return kaf
	case r == persianYeh:
		return yeh
	case r == doachashmeeHeh, r == goalHeh, r == kurdishAe:
		return heh
	case r == goalTaMarbuta:
		return taMarbuta
	case isApostrophe(r), isAccentKey(r):
		return '\''
	case isHyphen(r):
		return '-'
	}
	return r
}
