// Package english inflects, analyses and spells English. Regular forms come from rules, and all others from the
// forms that a lexeme lists. Analysis checks its guesses by generation, so the two never disagree.
package english

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/qalib-mt/qalib/lexicon"
)

// Morphology is the morphology of English. Its zero value is ready to use.
type Morphology struct{}

var _ lexicon.Morphology = Morphology{}

// Fold returns a word in lower case, without accents and without the final stop of an abbreviation.
func (Morphology) Fold(word string) string { return fold(word) }

func fold(word string) string {
	if strings.ContainsFunc(word, func(r rune) bool { return r >= utf8.RuneSelf }) {
		word = strings.Map(func(r rune) rune {
			switch {
			case unicode.Is(unicode.Mn, r):
				return -1
			case r == '’':
				return '\''
			}
			return r
		}, norm.NFD.String(word))
	}
	if n := len(word); n > 1 && word[n-1] == '.' && word[n-2] != '.' {
		word = word[:n-1]
	}
	return strings.ToLower(word)
}

// Head returns the word of a lemma that inflects: "go" of "go on", "point" of "point of view". A lemma of a class
// whose phrases do not inflect is its own head.
func (Morphology) Head(lemma string, class lexicon.Class) string {
	return lexicon.NewWord(parse(lemma, class).head, class, 0).Text
}

// Plain returns a lemma without the signs of a particle or a clitic.
func (Morphology) Plain(lemma string) string {
	return lexicon.NewWord(strings.ReplaceAll(lemma, particleSign, " "), lexicon.NoClass, 0).Text
}

// Guess returns a lexeme that inflects by rule.
func (Morphology) Guess(lemma string, class lexicon.Class) *lexicon.Lexeme {
	return &lexicon.Lexeme{Lemma: lemma, Class: class}
}

// Concord turns a dual into a plural.
func (Morphology) Concord(f lexicon.Features) lexicon.Features {
	return replace(f, lexicon.Dual, lexicon.Plural)
}

// replace returns f with the value to in place of any of the values from.
func replace(f, from, to lexicon.Features) lexicon.Features {
	if f.Has(from) {
		return f&^from | to
	}
	return f
}

var westernMarks = strings.NewReplacer(
	"\u060c", ",", "\u061b", ";", "\u061f", "?", "\u06d4", ".", "\u066a", "%", "\u066b", ".", "\u066c", ",",
	"\u0640", "-", "«", `"`, "»", `"`,
)

// Punctuation returns the English form of a mark, or of a run of marks.
func (Morphology) Punctuation(mark string) string { return westernMarks.Replace(mark) }

// LooksLikeName reports whether a word is capitalised and is not an acronym.
func (Morphology) LooksLikeName(word string) bool { return capitalised(word) && !allCapitals(word) }

func capitalised(word string) bool {
	r, _ := utf8.DecodeRuneInString(word)
	return unicode.IsUpper(r)
}

// allCapitals reports whether a word has two or more capitals and no small letter.
func allCapitals(word string) bool {
	capitals := 0
	for _, r := range word {
		if unicode.IsLower(r) {
			return false
		}
		if unicode.IsUpper(r) {
			capitals++
		}
	}
	return capitals > 1
}

func capitalise(word string) string {
	r, n := utf8.DecodeRuneInString(word)
	if !unicode.IsLower(r) {
		return word
	}
	return string(unicode.ToTitle(r)) + word[n:]
}

func wordSet(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

func hasPrefix(word string, prefixes ...string) bool {
	for _, prefix := range prefixes {
		if strings.HasPrefix(word, prefix) {
			return true
		}
	}
	return false
}

func hasSuffix(word string, suffixes ...string) bool {
	for _, suffix := range suffixes {
		if strings.HasSuffix(word, suffix) {
			return true
		}
	}
	return false
}
