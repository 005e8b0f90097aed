package arabic

import (
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

const (
	myEnclitic     = string(yeh)
	pluralVerbEnd  = string(waw) + string(alef)
	secondPluralMs = string(teh) + string(meem)
)

// isFinite reports whether a word is a conjugated verb, and not a participle or a verbal noun.
func isFinite(class lexicon.Class, f lexicon.Features) bool {
	switch class {
	case lexicon.Verb:
		return f.Has(finite) || !f.Has(derived)
	case lexicon.Be, lexicon.Have, lexicon.Do, lexicon.Modal:
		return f.Has(finite)
	}
	return false
}

// governs returns the cases that a pronoun attached to a word may have: none, if the word takes no enclitic.
func governs(class lexicon.Class, f lexicon.Features) lexicon.Features {
	switch class {
	case lexicon.Verb, lexicon.Noun, lexicon.Adjective:
		if isFinite(class, f) {
			return lexicon.Acc
		}
		return lexicon.Gen
	case lexicon.Preposition, lexicon.Determiner, lexicon.Numeral, lexicon.Ordinal:
		return lexicon.Gen
	case lexicon.Subordinator, lexicon.Conjunction:
		return lexicon.Acc
	case lexicon.Modal, lexicon.Particle, lexicon.Be, lexicon.Have, lexicon.Do:
		return lexicon.Acc | lexicon.Gen
	}
	return 0
}

// bind returns an unvowelled word as it is spelt before an enclitic. Where the word's last letter and the enclitic's
// first are written as one, the word loses its own.
func bind(word string, class lexicon.Class, f lexicon.Features, enclitic string) string {
	if strings.HasSuffix(word, accusative) {
		word = strings.TrimSuffix(word, accusative)
	} else if strings.HasSuffix(word, string(kasratan)) {
		word = strings.TrimSuffix(word, string(kasratan)) + string(yeh)
	}
	if isFinite(class, f) {
		return bindVerb(word, f)
	}
	before, last := cutLast(word)
	switch {
	case last == taMarbuta:
		return before + string(teh)
	case last == alefMaqsura && (class.Open() || !yehParticles[word]):
		return before + string(alef)
	case last == hamza || last == alefHamza:
		return before + string(caseSeat(before, last, f, enclitic))
	case enclitic == myEnclitic && mergesWithMy(word, class, f):
		return before
	case last == alefMaqsura:
		return before + string(yeh)
	case firstRune(enclitic) == noon && class == lexicon.Preposition && (word == wordFrom || word == wordAbout):
		return before
	}
	return word
}

func bindVerb(word string, f lexicon.Features) string {
	// With no features to go by, the endings are taken for what they usually are.
	plural := f.Has(lexicon.Plural) || !f.Has(lexicon.Number)
	switch before, last := cutLast(word); {
	case last == alefMaqsura && lastLetter(before) == alefHamza:
		before, _ = cutLast(before)
		return before + string(alefMadda)
	case last == alefMaqsura:
		return before + string(alef)
	case plural && strings.HasSuffix(word, pluralVerbEnd):
		return before
	case f.Has(lexicon.Plural) && f.Has(lexicon.Second) && f.Has(lexicon.Past) && strings.HasSuffix(word, secondPluralMs):
		return word + string(waw)
	}
	return word
}

// caseSeat returns the seat of a noun's final hamza once an enclitic follows: the case vowel now decides.
func caseSeat(before string, seat rune, f lexicon.Features, enclitic string) rune {
	previous := lastLetter(before)
	switch c := caseOf(f); {
	case enclitic == myEnclitic || c == lexicon.Gen || seat == hamza && previous == yeh:
		return yehHamza
	case seat == hamza && previous == waw:
		return hamza
	case c == lexicon.Nom:
		return wawHamza
	case previous == alef:
		return hamza
	}
	return alefHamza
}

// mergesWithMy reports whether a word ends in a long vowel that the first person's yeh absorbs.
func mergesWithMy(word string, class lexicon.Class, f lexicon.Features) bool {
	before, last := cutLast(word)
	singular := f.Has(lexicon.Singular) || !f.Has(lexicon.Number)
	switch {
	case last != yeh && last != waw && last != alef && last != alefMaqsura:
		return false
	case !class.Open():
		return last == yeh || last == alefMaqsura
	case singular && longCaseNouns[before]:
		return true
	case singular: // the defective participles, such as qADI and muHAmI
		key := looseKey(word)
		return last == yeh && at(key, len(key)-3) == 'A' && (len(key) == 4 || len(key) == 5 && key[0] == 'm')
	}
	return last == yeh || last == waw
}
