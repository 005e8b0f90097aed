package arabic

import (
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// A declension is a way to show case and state.
type declension uint8

const (
	triptote      declension = iota
	diptote                  // no tanwin, and a in the indefinite genitive
	invariable               // ends in a long A
	weak                     // ends in an I that tanwin swallows
	weakDiptote              // the same, with no tanwin in the accusative
	longCase                 // one of the five nouns
	dual                     // -Ani, -ayni
	soundPlural              // -Una, -Ina
	glidePlural              // -awna, -ayna, from a singular in A
	soundFeminine            // -Atun, -Atin
)

// A stem is a noun or an adjective in one gender and number, without the ending of case and state.
type stem struct {
	base       string
	declension declension
}

// ending spells sounds that follow a consonant.
func ending(sounds string) string { return strings.TrimPrefix(script("b"+sounds), string(beh)) }

func endings(nom, acc, gen string) [3]string { return [3]string{ending(nom), ending(acc), ending(gen)} }

// The endings, by case: nominative, accusative, genitive.
var (
	shortEndings   = endings("u", "a", "i")
	longEndings    = endings("U", "A", "I")
	diptoteEndings = endings("u", "a", "a")
	weakEndings    = endings("I", "iya", "I")
	tanwinEndings  = [3]string{string(dammatan), accusative, string(kasratan)}
	// Duals and sound plurals have a second row for the construct state.
	numberEndings = [...][2][3]string{
		dual:        {endings("Ani", "ayni", "ayni"), endings("A", "ay", "ay")},
		soundPlural: {endings("Una", "Ina", "Ina"), endings("U", "I", "I")},
		glidePlural: {endings("awna", "ayna", "ayna"), endings("aw", "ay", "ay")},
	}
)

const (
	feminineEnding       = string(fatha) + string(taMarbuta)
	femininePluralEnding = string(fatha) + femininePlural
)

// trimEnding drops the marks of the last letter, but for a shadda.
func trimEnding(word string) string {
	base := strings.TrimRightFunc(word, isMark)
	if strings.ContainsRune(word[len(base):], shadda) {
		return base + string(shadda)
	}
	return base
}

// finalVowel reports whether the last letter of a word bears the mark.
func finalVowel(word string, mark rune) bool {
	return strings.ContainsRune(word[len(strings.TrimRightFunc(word, isMark)):], mark)
}

// newStem reads a dictionary form, which may have a case ending.
func newStem(word string, isDiptote bool) stem {
	base := trimEnding(word)
	switch before, last := cutLast(word); {
	case last == alef || last == alefMaqsura:
		return stem{trimEnding(before) + string(last), invariable}
	case finalVowel(word, kasratan) && isDiptote:
		return stem{base, weakDiptote}
	case finalVowel(word, kasratan):
		return stem{base, weak}
	case isDiptote:
		return stem{base, diptote}
	case countLetters(base) == 2 && longCaseNouns[bare(base)]:
		return stem{base, longCase}
	}
	return stem{base, triptote}
}

// pluralStem reads a plural that is written out. The singular, which may be empty, tells a sound ending from a last
// radical that looks like one.
func pluralStem(word, singular string) stem {
	plain := bare(word)
	radical := lastLetter(strings.TrimSuffix(bare(singular), string(taMarbuta)))
	ownTeh := radical == teh && firstRune(plain) == alefHamza && !isHamza(firstRune(singular)) // 'aSwAt, of Sawt
	switch {
	case strings.HasSuffix(plain, masculinePlural) && radical != noon && countLetters(plain) > 3:
		return stem{strings.TrimSuffix(plain, masculinePlural), soundPlural}
	case strings.HasSuffix(plain, femininePlural) && !ownTeh:
		return stem{trimEnding(word), soundFeminine}
	}
	return newStem(word, isDiptotePlural(word, singular))
}

// isDiptotePlural recognises the patterns with two or three letters after an alef in third place: mafAEil, mafAEIl.
func isDiptotePlural(word, singular string) bool {
	s, _ := consonants(word)
	if finalVowel(word, kasratan) {
		s = append(s, 'y')
	}
	if at(s, 2) != 'A' || s[len(s)-1] == 'p' {
		return false
	}
	if len(s) == 4 { // an unmarked shadda may hide the last letter: mawAdd, the plural of mAddap
		one, _ := consonants(singular)
		return s[1] == 'w' && at(one, 1) == 'A' && at(one, len(one)-1) == 'p'
	}
	return len(s) == 5 || len(s) == 6 && s[4] == 'y'
}

// attach adds an ending that starts with a vowel mark, and moves a final hamza to the seat that it needs inside a word.
func attach(base, ending string) string {
	before, last := cutLast(base)
	if last != hamza && last != alefHamza {
		return base + ending
	}
	previous := lastLetter(before)
	switch {
	case last == hamza && joinsLeft(previous), strings.HasPrefix(ending, longEndings[2]):
		return before + string(yehHamza) + ending
	case strings.HasPrefix(ending, longEndings[0]):
		return before + string(wawHamza) + ending
	case last == alefHamza && strings.HasPrefix(ending, longEndings[1]):
		return before + string(alefMadda) + ending[len(longEndings[1]):]
	}
	return base + ending
}

// extended returns the base as it stands before an ending of number, with its weak last radical restored.
func (s stem) extended() string {
	before, last := cutLast(s.base)
	switch {
	case s.declension == weak || s.declension == weakDiptote:
		return s.base + string(kasra) + string(yeh)
	case s.declension == longCase:
		return s.base + string(waw)
	case last == taMarbuta:
		return before + string(teh)
	case last == alefMaqsura:
		return before + string(yeh)
	case last == alef && countLetters(before) == 2:
		return before + string(waw)
	case last == alef && lastLetter(before) == yeh && countLetters(before) == 3:
		return before + string(yeh)
	case last == alef: // a loan, which is treated as if it ended in ta marbuta
		return before + string(teh)
	case last == hamza && lastLetter(before) == alef && s.declension == diptote:
		return before + string(waw)
	}
	return s.base
}

func (s stem) dual() stem { return stem{s.extended(), dual} }

func (s stem) feminine() stem {
	before, last := cutLast(s.base)
	switch {
	case last == taMarbuta:
		return s
	case s.declension == invariable && lastLetter(before) == alefHamza:
		before, _ = cutLast(before)
		return stem{before + string(alefMadda) + string(taMarbuta), triptote}
	case s.declension == invariable:
		return stem{before + string(alef) + string(taMarbuta), triptote}
	case s.declension == weak:
		return stem{s.extended() + feminineEnding, triptote}
	}
	return stem{attach(s.base, feminineEnding), triptote}
}

func (s stem) masculinePlural() stem {
	before, last := cutLast(s.base)
	switch {
	case s.declension == invariable:
		return stem{before, glidePlural}
	case last == taMarbuta:
		return stem{trimEnding(before), soundPlural}
	}
	return stem{s.base, soundPlural}
}

func (s stem) femininePlural() stem {
	before, last := cutLast(s.base)
	base := s.extended()
	switch {
	case last == taMarbuta && lastLetter(before) == alef:
		base = restoreRadical(before)
	case last == taMarbuta && lastLetter(before) == alefMadda:
		before, _ = cutLast(before)
		base = before + string(alefHamza) + string(yeh)
	case last == taMarbuta && countLetters(before) == 3: // SafHap, SafaHAt: the middle letter may gain a vowel
		base = strings.Replace(trimEnding(before), string(sukun), "", 1)
	case last == taMarbuta, last == alef && lastLetter(base) == teh:
		base = trimEnding(before)
	}
	return stem{attach(base, femininePluralEnding), soundFeminine}
}

// restoreRadical replaces a final alef with the radical that it most often stands for: w in a short word, else y.
func restoreRadical(base string) string {
	before, _ := cutLast(base)
	if countLetters(before) == 2 {
		return before + string(waw)
	}
	return before + string(yeh)
}

// decline adds the ending of one case and one state. It does not add the article.
func (s stem) decline(f lexicon.Features) string {
	c := 0
	if f.Has(lexicon.Acc) {
		c = 1
	} else if f.Has(lexicon.Gen) {
		c = 2
	}
	indefinite, construct := f.Has(lexicon.Indefinite), f.Has(lexicon.Construct)
	switch s.declension {
	case invariable:
		return s.base
	case dual, soundPlural, glidePlural:
		if construct {
			return attach(s.base, numberEndings[s.declension][1][c])
		}
		return attach(s.base, numberEndings[s.declension][0][c])
	case weak, weakDiptote:
		if indefinite && c != 1 {
			return s.base + string(kasratan)
		} else if indefinite && s.declension == weak {
			return attach(s.base, weakEndings[0]+accusative)
		}
		return attach(s.base, weakEndings[c])
	case soundFeminine:
		if c == 1 {
			c = 2
		}
	case diptote:
		if indefinite {
			return s.base + diptoteEndings[c]
		}
	case longCase:
		if construct {
			return s.base + longEndings[c]
		}
	}
	switch before, last := cutLast(s.base); {
	case !indefinite:
		return s.base + shortEndings[c]
	case c != 1:
		return s.base + tanwinEndings[c]
	case last == taMarbuta || last == alefHamza || last == hamza && lastLetter(before) == alef:
		return s.base + string(fathatan)
	}
	return attach(s.base, accusative)
}

// write returns a declined form as it is printed: the only marks left are the tanwin of the accusative alef and of a
// weak stem.
func (s stem) write(declined string) string {
	if strings.HasSuffix(declined, accusative) || s.declension == weak || s.declension == weakDiptote {
		return written(declined)
	}
	return bare(declined)
}
