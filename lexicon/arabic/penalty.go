package arabic

import (
	"math"
	"unicode"
)

// The costs of loose spelling, as natural logarithms of how much rarer it is than the right one.
const (
	missingHamza       = 0.7
	missingInnerHamza  = 1.2
	otherSeat          = 0.7 // before a waw, where the schools of spelling disagree
	wrongLetter        = 2.5
	taMarbutaForHeh    = 9.0
	informalSpelling   = 1.0
	wrongMark          = 6.0
	missingShadda      = 3.0
	linkingVowel       = 1.0 // a final kasra that stands for sukun before the article
	impossibleSpelling = math.MaxFloat32
)

// spellingPenalty compares the letters of a typed word with the right ones.
func spellingPenalty(typed, want []letter) float64 {
	if len(typed) != len(want) {
		return impossibleSpelling
	}
	total := 0.0
	for i := range typed {
		if typed[i].char != want[i].char {
			initial := i == 0 || i == 2 && want[0].char == alef && want[1].char == lam
			beforeWaw := i+1 < len(want) && want[i+1].char == waw
			total += letterPenalty(typed[i].char, want[i].char, initial, beforeWaw)
		}
	}
	return total
}

func onAlef(r rune) bool { return r == alefHamza || r == hamzaBelow || r == alefMadda }

func letterPenalty(typed, want rune, initial, beforeWaw bool) float64 {
	switch {
	case typed == alef && onAlef(want) && initial:
		return missingHamza
	case typed == alef && onAlef(want):
		return missingInnerHamza
	case onAlef(typed) && (want == alef || onAlef(want)):
		return wrongLetter
	case isHamza(typed) && isHamza(want) && !initial && typed != alefMadda && want != alefMadda:
		if beforeWaw {
			return otherSeat
		}
		return wrongLetter
	case typed == heh && want == taMarbuta, typed == yeh && want == alefMaqsura, typed == alefMaqsura && want == yeh:
		return wrongLetter
	case typed == taMarbuta && want == heh:
		return taMarbutaForHeh
	case unicode.ToLower(typed) == unicode.ToLower(want):
		return 0
	}
	return impossibleSpelling
}

// markPenalty compares the marks on a typed word with those that a reading is known to have. A letter that either
// leaves unmarked costs nothing, and a word pays only for its worst mark. In a verb a final sukun is a real ending;
// elsewhere it may be a pause.
func markPenalty(typed, want []letter, verb bool) float64 {
	worst := 0.0
	for i := range min(len(typed), len(want)) {
		t, w, last := typed[i], want[i], i == len(want)-1
		// The article doubles a sun letter, and a vowel on the letter before shows that the reading is fully marked.
		marked := i > 0 && w.vowel != 0 && want[i-1].vowel != 0 && (i != 2 || want[0].char != alef || verb)
		switch {
		case t.shadda && !w.shadda && marked:
			return wrongMark
		case t.vowel == 0 || w.vowel == 0 || last && t.vowel == sukun && !verb:
		case last && w.vowel == sukun && t.vowel != sukun && !verb:
		case last && w.vowel == sukun && t.vowel == kasra:
			worst = max(worst, linkingVowel)
		case t.vowel != w.vowel:
			return wrongMark
		case w.shadda && !t.shadda && !isTanwin(t.vowel) && (verb || !last):
			worst = max(worst, missingShadda)
		}
	}
	return worst
}
