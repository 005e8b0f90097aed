package arabic

import (
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// Guess returns the lexeme that a lemma most likely is, going by its shape. A dictionary's case ending counts: a
// final damma with no tanwin marks a diptote.
func (Morphology) Guess(lemma string, class lexicon.Class) *lexicon.Lexeme {
	l := &lexicon.Lexeme{Lemma: lemma, Class: class}
	head := headWord(lemma, class)
	plain := bare(head)
	switch class {
	case lexicon.Verb:
		if v, ok := parseVerb(head, l); ok && v.pattern == formI {
			l.Imperfect = v.presentVowel
		}
	case lexicon.Noun:
		l.Inherent, l.Diptote = likelyGender(head), finalVowel(head, damma)
		if strings.HasSuffix(plain, femininePlural) && countLetters(plain) > longestSingularInTeh {
			l.Inherent = lexicon.Feminine | lexicon.Plural
		} else if isNisba(plain) || isDerivedActiveParticiple(head) {
			l.Plurals = []string{masculinePlural}
		}
	case lexicon.Name:
		l.Inherent = likelyGender(head)
	case lexicon.Adjective:
		l.Diptote = finalVowel(head, damma)
		if hasElativeShape(plain) && !finalVowel(head, dammatan) {
			l.Diptote, l.Feminine = true, elativeFeminine(plain)
			if colourAdjectives[plain] {
				l.Plurals = []string{colourPlural(plain)}
			}
		} else if root, ok := strings.CutSuffix(plain, string(alef)+string(noon)); ok && l.Diptote {
			l.Feminine = root + string(alefMaqsura) // faElAn, faElY
		}
	}
	return l
}

// longestSingularInTeh is the length of 'ithbAt. A longer noun with that ending is nearly always a plural.
const longestSingularInTeh = 5

func isNisba(word string) bool { return lastLetter(word) == yeh && countLetters(word) > 4 }

// isDerivedActiveParticiple recognises a vowelled word in mu- with i before its last letter. Most name a person.
func isDerivedActiveParticiple(word string) bool {
	letters := appendLetters(nil, word)
	n := len(letters)
	return n > 3 && letters[0].char == meem && letters[0].vowel == damma &&
		(letters[n-2].vowel == kasra || letters[n-1].vowel == kasratan)
}

// hasElativeShape recognises 'afEal, the pattern of elatives and colours, in an unvowelled word.
func hasElativeShape(word string) bool {
	s := []rune(word)
	if len(s) < 3 || len(s) > 4 || s[0] != alefHamza {
		return false
	}
	last := s[len(s)-1]
	return last != yeh && last != taMarbuta && (len(s) == 3 || s[2] != yeh && s[2] != alef)
}

// elativeFeminine returns the feminine of a word with that shape: faElA' for a colour, else fuElY.
func elativeFeminine(word string) string {
	root := strings.TrimPrefix(word, string(alefHamza))
	if before, last := cutLast(root); last == alefMaqsura {
		root = before + string(yeh)
	}
	switch {
	case colourAdjectives[word] && countLetters(root) == 2:
		return root + string(shadda) + alefAndHamza
	case colourAdjectives[word]:
		return root + alefAndHamza
	case lastLetter(root) == yeh:
		return root + string(alef)
	case firstRune(root) == waw && countLetters(root) == 2: // the hamza of 'awwal is a radical
		return word + string(alefMaqsura)
	}
	return root + string(alefMaqsura)
}

func colourPlural(word string) string {
	return strings.TrimSuffix(elativeFeminine(word), alefAndHamza)
}
