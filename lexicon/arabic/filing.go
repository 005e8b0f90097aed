package arabic

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// Lexemes are filed by keys that inflection does not change. The first character of a key says what it finds.
const (
	wordFile      = "w" // all but finite verbs, by stemKey
	verbFile      = "v" // finite verbs, by verbKey
	phraseEndFile = "e" // the closed-class phrases that take an enclitic, by the stemKey of their last word
	cliticFile    = "+" // all clitics
)

// The parts of a paradigm that are filed apart.
const (
	declinedPart uint8 = iota
	fixedPart
	elativePart
	qualityPart // the second word of an adjective's two-word comparative
	conjugatedPart
	listedFinitePart
	// firstDerivedPart is followed by one for each of the other derivedKinds.
	firstDerivedPart
)

// filer collects the cards of a lexeme.
type filer []lexicon.Card

func (f *filer) add(card lexicon.Card) {
	if !slices.Contains(*f, card) {
		*f = append(*f, card)
	}
}

// addWord files a part under the first word of a text, with the next word of the text or else that of the rest.
func (f *filer) addWord(part uint8, text, rest string) {
	word, after := cutWord(text)
	f.add(lexicon.Card{Key: wordFile + stemKey(looseKey(word)), Part: part, Next: nextOf(joinWords(after, rest))})
}

// nextOf returns the key of the first word of a phrase's rest, or "" if it has none or that ends in any pronoun.
func nextOf(rest string) string {
	word, _ := cutWord(rest)
	if word = strings.TrimLeft(word, "+="); word == "" || strings.Contains(word, "+") {
		return ""
	}
	return Morphology{}.NextKey(word)
}

// NextKey returns a word's strong consonants, which neither the article nor agreement changes.
func (Morphology) NextKey(word string) string {
	key := looseKey(word)
	for strings.HasPrefix(key, "Al") {
		key = key[2:]
	}
	return wordFile + verbKey(stemKey(key))
}

// Cards files a lexeme by the keys of its principal parts.
func (Morphology) Cards(l *lexicon.Lexeme) []lexicon.Card {
	var f filer
	if v, ok := newVerbLexeme(l); ok {
		f.addVerb(v)
		return f
	}
	if declines(l) {
		f.addNominal(l)
	} else {
		f.addFixed(l)
	}
	if hasElative(l) {
		f.addWord(elativePart, l.Elative, "")
	} else if l.Class == lexicon.Adjective && len(l.VerbalNouns) > 0 && l.VerbalNouns[0] != "-" {
		f.addWord(qualityPart, l.VerbalNouns[0], "")
	}
	return f
}

func (f *filer) addVerb(v verbLexeme) {
	l := v.lexeme
	f.add(lexicon.Card{
		Key: verbFile + verbKey(looseKey(headWord(l.Lemma, l.Class))), Part: conjugatedPart, Next: nextOf(v.rest), Far: true,
	})
	for i, kind := range derivedKinds {
		for _, word := range v.derivedWords(kind) {
			f.addWord(firstDerivedPart+uint8(i), word, v.rest)
		}
		for _, listed := range l.Listed {
			if listed.Features.Has(kind) {
				f.addWord(firstDerivedPart+uint8(i), listed.Text, v.rest)
			}
		}
	}
	// A listed finite form can be anything, so it is found by its own key.
	for _, listed := range l.Listed {
		word, _ := cutWord(listed.Text)
		f.addWord(listedFinitePart, word, "")
	}
}

func (f *filer) addNominal(l *lexicon.Lexeme) {
	head, rest := cutWord(l.Lemma)
	if len(l.Listed) > 0 || l.Class == lexicon.Adjective && adjectiveLeads[bare(head)] {
		rest = "" // the second word may be any form
	}
	add := func(text string) {
		if text == "" || text == "-" || text == masculinePlural || text == femininePlural {
			return
		}
		text, _ = cutWord(text)
		f.addWord(declinedPart, text, rest)
		if word, ok := cutArticle(text); ok {
			f.addWord(declinedPart, word, rest)
		}
	}
	add(unsigned(l.Lemma))
	add(l.Feminine)
	for _, plural := range l.Plurals {
		add(plural)
	}
	for _, listed := range l.Listed {
		add(listed.Text)
	}
}

func (f *filer) addFixed(l *lexicon.Lexeme) {
	for _, form := range fixedForms(l) {
		w := lexicon.NewWord(form.word, l.Class, form.features)
		if first, _ := cutWord(w.Text); looseKey(first) == "" || w.Text == "-" {
			continue
		}
		if w.Enclitic || w.Proclitic {
			f.add(lexicon.Card{Key: cliticFile, Part: fixedPart})
		} else if last, ok := phraseEnd(w); ok {
			f.add(lexicon.Card{Key: phraseEndFile + stemKey(looseKey(last)), Part: fixedPart})
		}
		if !w.Enclitic {
			f.addWord(fixedPart, w.Text, "")
		}
	}
}

// phraseEnd returns the last word of a closed-class phrase that takes an enclitic.
func phraseEnd(w lexicon.Word) (string, bool) {
	before, last := cutLastWord(w.Text)
	return bare(last), before != "" && !w.Class.Open() && governs(w.Class, w.Features) != 0
}

// SearchKeys returns the keys under which an analyzer would look for a stem.
func (Morphology) SearchKeys(stem string) []string {
	key := looseKey(stem)
	if bare, definite := strings.CutPrefix(key, "Al"); definite && !strings.HasPrefix(bare, "t") {
		return []string{wordFile + stemKey(key), wordFile + stemKey(bare)}
	}
	return []string{
		wordFile + stemKey(key), wordFile + stemKey(strings.TrimPrefix(key, "Al")),
		verbFile + verbKey(key), verbFile + verbKey(strings.TrimSuffix(strings.TrimRight(key, "Aw"), "tm")),
	}
}
