package arabic

import (
	"regexp"
	"strings"
)

// The shapes are regular expressions over loose keys, with C for a root consonant and R for any radical.
func shape(expression string) *regexp.Regexp {
	return regexp.MustCompile(strings.NewReplacer("C", "[^Awy]", "R", ".").Replace(expression))
}

var (
	// nativeShape matches the patterns of derived words, with the endings of gender, number and nisba.
	nativeShape = shape(`^(?:` +
		`[^Ay]CR|[^Ay]ACC|[^Ay]C[Awy]C|CwAC|CwACy?C|CCACy?C|` + // faEl, fAEil, faEIl, and the broken plurals
		`[mtyn]t?C[Aw]?CC|[mt]RC[Awy]C|[mtynA]st[^A]RR|[mtyn]nCRC|[mtyn]CtRC|` + // participles and imperfects
		`[mtyn]tCA[wy]C|[my]tCCCC|mCC[wy]C|` + // hollow and four-letter roots
		`ACCC|ACC[Ay]C|ARCA[^wy]|A(?:st[^A]|nC[^A]|Ct[^A]|stRR)R?AR|A(?:nC|Ct)RC` + // forms IV, VII, VIII and X
		`)(?:y?(?:h|At|wn|yn|An)|y|wA|t)?$`)
	// foreignEnding matches what foreign names end in and derived words do not: -o, -ia, -son, -ton, -ov, -ski, -stan, -nt.
	foreignEnding = shape(`(?:..Cw|..CyA|..[st]wn|..C[wy]f|sky|stAn|fyt\$|[wy]rg|lAnd|yng|[Awy][ns]t)$`)
	// nativeEnding matches the plural of a nisba, and a hamza that closes a word.
	nativeEnding = regexp.MustCompile(`(?:\x{064A}\x{0627}\x{062A}|\x{0621})$`)
	// personalStart matches the first part of a compound personal name: Abd al-, Abu.
	personalStart = shape(`^(?:EbdAl|Abw...)`)
)

// LooksLikeName reports whether an unknown word in Arabic script is more likely a name than a derived word. Names
// have letters or endings that Arabic lacks, or fit none of its patterns; they rarely have ta marbuta, tanwin,
// a hamza inside or the letters that no European language needs. After the article only a long stem can be a name.
// A short word with a long vowel in the middle counts as a name, since a lexicon has most of the hollow roots.
func (Morphology) LooksLikeName(word string) bool {
	s := newSpan(word)
	if len(s.key) < 2 {
		return false
	}
	for i, l := range s.letters {
		switch {
		case daggerAlef < l.char && l.char <= lastExtendedLetter:
			return true
		case !isLetter(l.char) || isTanwin(l.vowel) || l.char == taMarbuta:
			return false
		case i > len("Al") && (l.char == alefHamza || l.char == wawHamza):
			return false
		}
	}
	key, text := s.key, textOf(s.letters)
	switch {
	case personalStart.MatchString(key):
		return true
	case strings.ContainsAny(key, "HEDZS*q"), nativeEnding.MatchString(text):
		return false
	case hasArticle(text):
		const shortestForeignStem = 6
		if key = key[len("Al"):]; len(key) < shortestForeignStem {
			return false
		}
	}
	return foreignEnding.MatchString(key) || !nativeShape.MatchString(key)
}

// lastExtendedLetter ends the block of letters that other languages add to the script: peh, veh, tcheh, gaf.
const lastExtendedLetter = '\u06D3'
