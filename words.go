package qalib

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// Reading is one way to understand a word, a clitic or a phrase.
type Reading struct {
	Word string `json:"word"`
	// Segment is the part of the word that is read, as it would be written alone.
	Segment string `json:"segment"`
	// From and To are nodes: the boundaries of words and clitics, numbered from 0.
	From int `json:"from"`
	To   int `json:"to"`
	// Tag is the class and the features, as templates write them: "n[3,pl,f]".
	Tag string `json:"tag"`
	// Cost is lower for likelier readings.
	Cost float64 `json:"cost"`
	// Lemma, Translation and Origin describe the entry. An unknown word has none.
	Lemma       string `json:"lemma,omitempty"`
	Translation string `json:"translation,omitempty"`
	Origin      string `json:"origin,omitempty"`
}

// Analyze returns every reading of a word or a phrase, whose script tells its language.
func (t *Translator) Analyze(word string) []Reading {
	var tokens []text.Token
	for _, sentence := range text.Split(word) {
		tokens = append(tokens, sentence.Tokens...)
	}
	return t.readings(t.lexicon.Tagger(lexicon.LanguageOf(word)).Tag(tokens))
}

// Inflect returns the form of a lemma that UniMorph tags such as "V;3;PL;FEM;SBJV;ACT" select. A lemma outside the
// lexicon is inflected by rule, for which an Arabic verb needs its vowel marks.
func (t *Translator) Inflect(lemma, tags string) (string, error) {
	class, features, err := lexicon.ParseUniMorph(tags)
	if err != nil {
		return "", err
	}
	m := t.lexicon.Morphology(lexicon.LanguageOf(lemma))
	lexemes, err := t.lexemes(lemma, class)
	if err != nil {
		return "", err
	}
	word := m.Inflect(lexemes[0], features)
	return strings.TrimSpace(word.Text + " " + word.Tail), nil
}

// Form is a cell of a paradigm, or several cells that are spelt alike.
type Form struct {
	Text string `json:"text"`
	// Tags is in UniMorph's notation.
	Tags string `json:"tags"`
}

// Paradigm returns every form of a lemma, for each class in which the lexicon has it.
func (t *Translator) Paradigm(lemma string) ([]Form, error) {
	lexemes, err := t.lexemes(lemma, lexicon.NoClass)
	if err != nil {
		return nil, err
	}
	var forms []Form
	for _, lexeme := range lexemes {
		for _, cell := range t.lexicon.Morphology(lexicon.LanguageOf(lemma)).Paradigm(lexeme) {
			if form := (Form{cell.Text, lexicon.UniMorph(lexeme.Class, cell.Features)}); !slices.Contains(forms, form) {
				forms = append(forms, form)
			}
		}
	}
	return forms, nil
}

// lexemes returns the lexicon's lexemes for a lemma or, failing those, a guess. A verb with vowel marks is taken as
// written, since other marks make another verb.
func (t *Translator) lexemes(lemma string, class lexicon.Class) ([]*lexicon.Lexeme, error) {
	if lemma = strings.TrimSpace(lemma); lexicon.Key(lemma) == "" {
		return nil, fmt.Errorf("%q is no lemma", lemma)
	}
	language := lexicon.LanguageOf(lemma)
	lemma = norm.NFC.String(lemma)
	vowelled := text.StripMarks(lemma) != lemma
	found := slices.DeleteFunc(t.lexicon.Lexemes(language, class, lemma), func(l *lexicon.Lexeme) bool {
		return vowelled && l.Class == lexicon.Verb && !isSubsequence(lemma, norm.NFC.String(l.Lemma))
	})
	if len(found) > 0 {
		return found, nil
	}
	return []*lexicon.Lexeme{t.lexicon.Morphology(language).Guess(lemma, class)}, nil
}

// isSubsequence reports whether whole can be made from part by adding characters.
func isSubsequence(part, whole string) bool {
	for _, r := range part {
		var found bool
		if _, whole, found = strings.Cut(whole, string(r)); !found {
			return false
		}
	}
	return true
}
