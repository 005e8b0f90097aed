package qalib

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/thesaurus"
	"github.com/qalib-mt/qalib/lexicon"
)

// Synonym is an Arabic noun that can mean the same as a word.
type Synonym struct {
	Word string `json:"word"`
	// Lemma is the noun that the word was read as.
	Lemma   string `json:"lemma"`
	Synonym string `json:"synonym"`
	// Level runs from 1, the surest, to 5. docs/matching.md defines each.
	Level int `json:"level"`
}

// Synonyms returns the synonyms of each Arabic noun that a word may be, the surest first. They come from the glosses
// of the lexicon and from the model's thesaurus.
func (t *Translator) Synonyms(word string) []Synonym {
	var lemmas []string
	for _, r := range t.Analyze(word) {
		if class, _, _ := strings.Cut(r.Tag, "["); class == lexicon.Noun.String() {
			lemmas = append(lemmas, lexicon.Key(r.Lemma))
		}
	}
	lemmas = append(lemmas, lexicon.Key(word)) // the thesaurus has nouns that the lexicon lacks
	var synonyms []Synonym
	for i, lemma := range lemmas {
		if slices.Contains(lemmas[:i], lemma) {
			continue
		}
		for _, s := range t.synonyms(lemma) {
			synonyms = append(synonyms, Synonym{word, lemma, s.Word, int(s.Level)})
		}
	}
	return synonyms
}

func (t *Translator) synonyms(lemma string) []thesaurus.Synonym {
	if t.model == nil || t.model.Nouns.Len() == 0 {
		return t.nouns().Synonyms(lemma)
	}
	found := t.model.Nouns.Synonyms(lemma) // which has the built-in lexicon's
	if t.own < len(t.layers) {
		found = thesaurus.Merge(append(found, t.nouns().Synonyms(lemma)...))
	}
	return found
}
