package dictionary

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/thesaurus"
	"github.com/qalib-mt/qalib/lexicon"
)

// NounStems reads the singular common nouns of Buckwalter's analyzer with all their glosses, an entry apart from any
// other that is spelt alike. WordNet may be nil.
func NounStems(dir string, w *WordNet) (nouns []thesaurus.Stem, err error) {
	lemmas, err := readStems(dir)
	for _, l := range lemmas {
		for i, s := range l.stems {
			feminine := hasPrefix(s.category, "Nap")
			if !hasPrefix(s.category, "N") || s.category == "Numb" || s.tag != "" && s.tag != "NOUN" ||
				i > 0 && (s.text != l.stems[0].text || s.category != l.stems[0].category && !feminine) {
				continue
			}
			glosses := s.glosses()
			if !slices.ContainsFunc(glosses, func(gloss string) bool { return l.class(s, gloss, w) == lexicon.Noun }) {
				continue
			}
			word := unvowelled(s.text)
			if feminine {
				word += "p"
			}
			if arabic, ok := toArabic(word); ok {
				for j := range glosses {
					glosses[j] = strings.ToLower(glosses[j])
				}
				nouns = append(nouns, thesaurus.Stem{Word: lexicon.Key(arabic), Glosses: glosses})
			}
		}
	}
	return nouns, err
}

// NounSenses returns the offsets of a noun's synsets. A plural that WordNet does not list has those of its singular.
func (w *WordNet) NounSenses(noun string) []uint32 {
	for _, lemma := range append([]string{noun}, withoutS(noun)...) {
		if ids := w.Senses(lemma, lexicon.Noun); ids != nil {
			return offsets(ids)
		}
	}
	return nil
}

// NounHypernyms returns the offsets of the hypernyms of a synset that NounSenses gave.
func (w *WordNet) NounHypernyms(sense uint32) []uint32 {
	return offsets(w.synsets[SynsetID{lexicon.Noun, sense}].Hypernyms)
}

func offsets(ids []SynsetID) []uint32 {
	numbers := make([]uint32, len(ids))
	for i, id := range ids {
		numbers[i] = id.Offset
	}
	return numbers
}
