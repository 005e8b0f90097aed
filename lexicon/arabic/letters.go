package arabic

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// The letters and marks that rules name.
const (
	hamza       = '\u0621'
	alefMadda   = '\u0622'
	alefHamza   = '\u0623'
	wawHamza    = '\u0624'
	hamzaBelow  = '\u0625'
	yehHamza    = '\u0626'
	alef        = '\u0627'
	beh         = '\u0628'
	taMarbuta   = '\u0629'
	teh         = '\u062A'
	dal         = '\u062F'
	thal        = '\u0630'
	reh         = '\u0631'
	zain        = '\u0632'
	seen        = '\u0633'
	tatweel     = '\u0640'
	kaf         = '\u0643'
	lam         = '\u0644'
	meem        = '\u0645'
	noon        = '\u0646'
	heh         = '\u0647'
	waw         = '\u0648'
	alefMaqsura = '\u0649'
	yeh         = '\u064A'

	fathatan = '\u064B'
	dammatan = '\u064C'
	kasratan = '\u064D'
	fatha    = '\u064E'
	damma    = '\u064F'
	kasra    = '\u0650'
	shadda   = '\u0651'
	sukun    = '\u0652'

	maddaAbove = '\u0653'
	hamzaUnder = '\u0655'
	lastMark   = '\u065F'
	daggerAlef = '\u0670'
	alefWasla  = '\u0671'
	persianKaf = '\u06A9'
	persianYeh = '\u06CC'

	firstPresentationForm = '\uFB50'
	lastPresentationForm  = '\uFEFC'
)

// The affixes that rules name.
const (
	article         = string(alef) + string(lam)
	masculinePlural = string(waw) + string(noon)
	femininePlural  = string(alef) + string(teh)
	accusative      = string(fathatan) + string(alef)
	alefAndHamza    = string(alef) + string(hamza)
)

func isMark(r rune) bool   { return fathatan <= r && r <= lastMark || r == daggerAlef }
func isTanwin(r rune) bool { return fathatan <= r && r <= kasratan }
func isLetter(r rune) bool { return hamza <= r && r <= yeh && r != tatweel }
func isHamza(r rune) bool  { return hamza <= r && r <= yehHamza }

// isSilent reports whether r is only there for the layout: a tatweel, a joiner or a direction mark.
func isSilent(r rune) bool { return r == tatweel || r > persianYeh && unicode.Is(unicode.Cf, r) }

// joinsLeft reports whether a letter connects to the one after it.
func joinsLeft(r rune) bool {
	switch r {
	case alef, alefHamza, hamzaBelow, alefMadda, dal, thal, reh, zain, waw, wawHamza, hamza:
		return false
	}
	return true
}

// compose replaces presentation forms and combining hamzas with ordinary letters.
func compose(s string) string {
	for _, r := range s {
		if maddaAbove <= r && r <= hamzaUnder || firstPresentationForm <= r && r <= lastPresentationForm {
			return norm.NFKC.String(s)
		}
	}
	return s
}

// standard returns the Arabic letter that a variant stands for.
func standard(r rune) rune {
	switch r {
	case alefWasla:
		return alef
	case persianKaf:
		return kaf
	case persianYeh:
		return yeh
	}
	return r
}

func fold(word string) string {
	return strings.Map(func(r rune) rune {
		switch r = standard(r); {
		case isMark(r) || isSilent(r):
			return -1
		case r == alefHamza || r == hamzaBelow || r == alefMadda:
			return alef
		case r == taMarbuta:
			return heh
		case r == alefMaqsura:
			return yeh
		case isLetter(r):
			return r
		}
		return unicode.ToLower(r)
	}, compose(word))
}

// bare returns text with no marks at all.
func bare(text string) string { return withoutMarks(text, false) }

// written returns fixed text as it is printed: with no marks but fathatan, before its alef, and kasratan.
func written(text string) string {
	return strings.ReplaceAll(withoutMarks(text, true), string(alef)+string(fathatan), accusative)
}

// markLead is the first of the two bytes of every mark in UTF-8.
const markLead = 0xd9

// markAt returns the mark that starts at an offset, or 0.
func markAt(text string, i int) rune {
	if text[i] == markLead && i+1 < len(text) {
		if r := markLead&0x1f<<6 | rune(text[i+1]&0x3f); isMark(r) {
			return r
		}
	}
	return 0
}

func withoutMarks(text string, keepTanwin bool) string {
	var space [64]byte
	out := space[:0]
	for i := 0; i < len(text); i++ {
		if r := markAt(text, i); r == 0 || keepTanwin && (r == fathatan || r == kasratan) {
			out = append(out, text[i])
		} else {
			i++
		}
	}
	if len(out) == len(text) {
		return text
	}
	return string(out)
}

// sameLetters reports whether two words differ in their marks at most.
func sameLetters(a, b string) bool {
	for a != "" || b != "" {
		switch {
		case a != "" && markAt(a, 0) != 0:
			a = a[2:]
		case b != "" && markAt(b, 0) != 0:
			b = b[2:]
		case a == "" || b == "" || a[0] != b[0]:
			return false
		default:
			a, b = a[1:], b[1:]
		}
	}
	return true
}

func firstRune(s string) rune {
	r, _ := utf8.DecodeRuneInString(s)
	return r
}

// cutLast splits off the last letter and drops its marks.
func cutLast(s string) (before string, last rune) {
	for len(s) > 1 && markAt(s, len(s)-2) != 0 {
		s = s[:len(s)-2]
	}
	last, size := utf8.DecodeLastRuneInString(s)
	return s[:len(s)-size], last
}

func lastLetter(s string) rune {
	_, last := cutLast(s)
	return last
}

func countLetters(s string) int {
	n := 0
	for _, r := range s {
		if !isMark(r) {
			n++
		}
	}
	return n
}

// cutLastWord splits a phrase before its last word. The first part keeps the space.
func cutLastWord(text string) (before, word string) {
	i := strings.LastIndexByte(text, ' ') + 1
	return text[:i], text[i:]
}

// joinWords puts a space between two texts, unless one is empty.
func joinWords(a, b string) string {
	if a == "" || b == "" {
		return a + b
	}
	return a + " " + b
}

// A letter is a character with the marks on it.
type letter struct {
	char   rune
	vowel  rune // a short vowel, tanwin or sukun; 0 if unmarked
	shadda bool
}

// appendLetters splits a word into letters. A fathatan typed on the final alef moves to the letter before it.
func appendLetters(letters []letter, word string) []letter {
	start := len(letters)
	for _, r := range word {
		last := len(letters) - 1
		switch {
		case isSilent(r):
		case !isMark(r):
			letters = append(letters, letter{char: standard(r)})
		case last < start || r > sukun:
		case r == shadda:
			letters[last].shadda = true
		case r == fathatan && last > start && (letters[last].char == alef || letters[last].char == alefMaqsura):
			letters[last-1].vowel = r
		default:
			letters[last].vowel = r
		}
	}
	return letters
}

// textOf writes letters without their marks.
func textOf(letters []letter) string {
	var b strings.Builder
	for _, l := range letters {
		b.WriteRune(l.char)
	}
	return b.String()
}
