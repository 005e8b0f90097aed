package arabic

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// CutArticle returns a word without its article, and whether it had one.
func CutArticle(word string) (string, bool) { return cutArticle(word) }

// WithArticle returns a word with the article.
func WithArticle(word string) string { return article + word }

// LooksFeminine reports whether a word has the ending of a feminine.
func LooksFeminine(word string) bool { return likelyGender(word).Has(lexicon.Feminine) }

// LooksLikeAdjective reports whether a word has the shape of a relative adjective or of a participle in m-.
func LooksLikeAdjective(word string) bool {
	word, _ = cutArticle(word)
	stem := strings.TrimSuffix(bare(word), string(taMarbuta))
	return LooksRelative(word) || firstRune(stem) == meem && countLetters(stem) > 4 && countLetters(stem) < 8
}

// LooksRelative reports whether a word has the ending of a relative adjective.
func LooksRelative(word string) bool {
	stem := strings.TrimSuffix(bare(word), string(taMarbuta))
	return lastLetter(stem) == yeh && countLetters(stem) > 3
}

// LooksPlural reports whether a word has the ending of a sound feminine plural.
func LooksPlural(word string) bool { return strings.HasSuffix(bare(word), femininePlural) }

// LeadsAdjective reports whether a word, such as ghayr, governs an adjective and makes one with it.
func LeadsAdjective(word string) bool { return adjectiveLeads[bare(word)] }

// derivedShapes pairs the shapes of verbal nouns and imperfects with that of their past. A digit is any letter.
var derivedShapes = [][2]string{
	{"ت12ية", "12ّى"}, {"ت12ي3", "12ّ3"}, {"م1ا23ة", "1ا23"}, {"إ12ا3", "أ123"}, {"1234ة", "1234"},
	{"است12ا3", "است123"}, {"ا123ا4", "ا1234"}, {"يست123", "است123"}, {"يت1234", "ت1234"},
	{"ي1ت23", "ا1ت23"}, {"يؤ123", "أ123"}, {"ي1234", "1234"},
}

// PastOf returns the past of the derived verb whose verbal noun or imperfect has the shape of a word, if one has.
func PastOf(word string) (string, bool) {
	letters := []rune(bare(word))
	for _, shapes := range derivedShapes {
		past, shape := shapes[1], []rune(shapes[0])
		if slices.EqualFunc(shape, letters, func(sign, letter rune) bool { return sign == letter || sign <= '9' }) {
			for i, sign := range shape {
				if sign <= '9' {
					past = strings.Replace(past, string(sign), string(letters[i]), 1)
				}
			}
			return past, true
		}
	}
	return "", false
}

// VowelPast returns a third person masculine past with the vowels that its shape suggests, and whether it can be
// one. A verb that has vowels is returned as it is.
func VowelPast(word string) (string, bool) {
	if !strings.ContainsAny(word, string(fatha)+string(damma)+string(kasra)) {
		word = addPastVowels(word)
	}
	_, ok := parseVerb(word, &lexicon.Lexeme{Lemma: word, Class: lexicon.Verb})
	return word, ok
}

func addPastVowels(word string) string {
	letters := []rune(bare(word))
	long := func(i int) bool { return i < len(letters) && (letters[i] == alef || letters[i] == alefMaqsura) }
	silent := -1 // the letter that has no vowel
	switch {
	case len(letters) == 4, len(letters) > 4 && letters[0] == alef:
		silent = 1
	case len(letters) == 5:
		silent = 2
	}
	doubled := slices.Index([]rune(word), shadda) - 1
	var b strings.Builder
	for i, letter := range letters {
		b.WriteRune(letter)
		switch {
		case i == 0 && letter == alef:
			b.WriteRune(kasra)
		case long(i):
		case i == doubled:
			b.WriteString(string(fatha) + string(shadda))
		case (i == silent || i == 3 && len(letters) == 6) && !long(i+1) && i+1 != doubled:
			b.WriteRune(sukun)
		default:
			b.WriteRune(fatha)
		}
	}
	return b.String()
}
