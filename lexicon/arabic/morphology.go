// Package arabic is the morphology of Modern Standard Arabic.
//
// One set of paradigms both generates and analyses. Forms are built with their vowels, which are dropped for output
// and kept to rank the readings of vowelled input. The analyzer finds a few candidate lexemes by a cheap key, expands
// their paradigms, and compares them with the word under the same clitic rules that Spell applies.
package arabic

import "github.com/qalib-mt/qalib/lexicon"

// Morphology implements [lexicon.Morphology] for Arabic. Its zero value is ready for use.
type Morphology struct{}

var _ lexicon.Morphology = Morphology{}

// Fold drops marks and tatweel, and unifies the alefs, ta marbuta with heh, alef maqsura with yeh, and the Persian
// letters with the Arabic ones.
func (Morphology) Fold(word string) string { return fold(word) }

// Head returns the word of a lemma that inflects, without marks or signs.
func (Morphology) Head(lemma string, class lexicon.Class) string { return bare(headWord(lemma, class)) }

func headWord(lemma string, class lexicon.Class) string {
	head, rest := cutWord(unsigned(lemma))
	if class == lexicon.Adjective && rest != "" && adjectiveLeads[bare(head)] {
		head, _ = cutWord(rest)
	}
	return head
}

// Plain returns a lemma as it is written in text. Of its marks only fathatan and kasratan stay.
func (Morphology) Plain(lemma string) string { return written(unsigned(lemma)) }

// Inflect writes the form that the features select. The defaults are the third person masculine singular, the
// indefinite nominative, and the active present indicative. The word's features are those of the cell that was
// written, together with any others that were asked for.
func (Morphology) Inflect(lexeme *lexicon.Lexeme, f lexicon.Features) lexicon.Word {
	out := inflect(lexeme, f)
	w := lexicon.NewWord(out.text(), lexeme.Class, f.With(out.features.Narrow(f)))
	w.Tail = out.tail
	return w
}

// Paradigm returns every form of a lexeme. A verb's conjugation comes before its participles and verbal nouns, and
// the usual plural before the others. Comparatives that take two words are left out.
func (Morphology) Paradigm(lexeme *lexicon.Lexeme) []lexicon.Form {
	var forms []lexicon.Form
	eachForm(lexeme, func(f form) {
		forms = append(forms, lexicon.Form{Text: joinWords(f.text(), f.tail), Features: f.features})
	})
	return forms
}

// Concord makes a plural of things a feminine singular. A plural of unknown humanness counts as people.
func (Morphology) Concord(f lexicon.Features) lexicon.Features { return concord(f) }

const (
	arabicComma     = "\u060C"
	arabicSemicolon = "\u061B"
	arabicQuestion  = "\u061F"
)

var punctuation = map[rune]string{',': arabicComma, ';': arabicSemicolon, '?': arabicQuestion}

// Punctuation returns the Arabic comma, semicolon and question mark for the Latin ones, and other marks unchanged.
func (Morphology) Punctuation(mark string) string {
	var out string
	for _, r := range mark {
		if own, ok := punctuation[r]; ok {
			out += own
		} else {
			out += string(r)
		}
	}
	return out
}
