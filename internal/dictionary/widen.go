package dictionary

import (
	"maps"

	"github.com/qalib-mt/qalib/lexicon"
)

// Widen returns the rows of dictionaries, the most trusted first, that add to a lexicon. A row loses each direction
// in which the lexicon or an earlier dictionary has its source word, so in a stronger layer it hides nothing.
func Widen(known *lexicon.Lexicon, dictionaries ...[]Row) []Row {
	sides := [2]*vocabulary{newVocabulary(known, lexicon.English), newVocabulary(known, lexicon.Arabic)}
	var kept []Row
	for _, rows := range dictionaries {
		added := [2]map[word]bool{{}, {}}
		for _, row := range rows {
			for from, side := range sides {
				source := row.word(lexicon.Language(from))
				key := word{lexicon.Key(source), row.Class}
				if row.Ranks[from] == lexicon.Never || side.words[key] || side.reads(source) {
					row.Ranks[from] = lexicon.Never
				} else {
					added[from][key] = true
				}
			}
			if row.Ranks != [2]lexicon.Rank{} {
				kept = append(kept, row)
			}
		}
		for from, side := range sides {
			maps.Copy(side.words, added[from])
		}
	}
	return kept
}

// vocabulary is what a lexicon translates from one language.
type vocabulary struct {
	words      map[word]bool
	morphology lexicon.Morphology
	analyzer   lexicon.Analyzer
	read       map[string]bool
}

func newVocabulary(known *lexicon.Lexicon, from lexicon.Language) *vocabulary {
	v := &vocabulary{words: map[word]bool{}, morphology: known.Morphology(from), read: map[string]bool{}}
	var lexemes []*lexicon.Lexeme
	seen := map[*lexicon.Lexeme]bool{}
	for _, e := range known.Entries() {
		if e.Ranks[from] == lexicon.Never {
			continue
		}
		if v.words[word{e.Keys[from], e.Class}] = true; !seen[e.Words[from]] {
			lexemes, seen[e.Words[from]] = append(lexemes, e.Words[from]), true
		}
	}
	v.analyzer = v.morphology.NewAnalyzer(lexicon.NewCatalogue(v.morphology, lexemes))
	return v
}

// reads reports whether a lemma is spelt as some form of a known word. A rival reading for such a word does more harm
// than good.
func (v *vocabulary) reads(lemma string) bool {
	plain := v.morphology.Plain(lemma)
	found, asked := v.read[plain]
	if asked {
		return found
	}
	for _, segment := range v.analyzer.Analyze(plain) {
		for _, analysis := range segment.Analyses {
			found = found || !segment.Clitic && len(analysis.Rest) == 0
		}
	}
	v.read[plain] = found
	return found
}
