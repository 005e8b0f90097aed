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
		`CRR|CA[^A]R|CR[Awy]R|CwACC|CRAAC|CCACy?C|` + // faEl, fAEil, faEIl, and the broken plurals
		`[mtyn]t?C[Aw]?CC|[mt]RC[Awy]C|[mtynA]st[^A]RR|[mtyn]nCRC|[mtyn]CtRC|` + // participles and imperfects
		`ACCC|ARCA[^wy]|A(?:st[^A]|nC[^A]|Ct[^A]|stRR)R?AR|A(?:nC|Ct)RC` + // forms IV, VII, VIII and X
		`)(?:y?(?:h|At|wn|yn|An)|y|wA|t)?$`)
	// foreignEnding matches what foreign names end in and derived words do not: -o, -ia, -son, -ton, -ov, -ski, -stan.
	foreignEnding = shape(`(?:..Cw|..CyA|..[st]wn|..C[wy]f|sky|stAn|fyt\$|[wy]rg|lAnd|yng)$`)
	// personalStart matches the first part of a compound personal name: Abd al-, Abu.
	personalStart = shape(`^(?:EbdAl|Abw...)`)
)

// LooksLikeName reports whether an unknown word in Arabic script is more likely a name than a derived word. Names
// have letters or endings that Arabic lacks, or fit none of its patterns; they rarely have the article, ta marbuta,
// tanwin or the letters that no European language needs.
func (Morphology) LooksLikeName(word string) bool {
	s := newSpan(word)
	if len(s.key) < 2 {
		return false
	}
	for _, l := range s.letters {
		switch {
		case daggerAlef < l.char && l.char <= lastExtendedLetter:
			return true
		case !isLetter(l.char) || isTanwin(l.vowel) || l.char == taMarbuta:
			return false
		}
	}
	switch {
	case personalStart.MatchString(s.key):
		return true
	case hasArticle(textOf(s.letters)), strings.ContainsAny(s.key, "HEDZS*q"):
		return false
	}
	return foreignEnding.MatchString(s.key) || !nativeShape.MatchString(s.key)
}

// lastExtendedLetter ends the block of letters that other languages add to the script: peh, veh, tcheh, gaf.
const lastExtendedLetter = '\u06D3'
