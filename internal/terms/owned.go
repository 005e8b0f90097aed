package terms

import (
	"slices"

	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/lexicon/arabic"
)

// ownedClaims finds the Arabic terms whose owner is a suffix between the noun and its adjectives, as in "card-my
// the-smart". The term is read on the noun alone, and the owner reaches over the adjectives.
func (s *Set) ownedClaims(l *lexicon.Lattice) (all []claim) {
	if l.From != lexicon.Arabic {
		return nil
	}
	for i, w := range l.Words[:max(len(l.Words)-1, 0)] {
		if next := l.Words[i+1].Text; !isArticled(next) && !arabic.LeadsAdjective(next) {
			continue
		}
		for _, stem := range suffixedStems(l, w) {
			for _, c := range s.readOwned(l, i, stem) {
				for _, owner := range l.Nodes[stem.To].Readings {
					if owner.To == w.To {
						owner.To = c.to
						c.owners = append(c.owners, owner)
					}
				}
				all = append(all, c)
			}
		}
	}
	return all
}

// suffixedStems returns one reading for each way to take a word for a stem and a suffix.
func suffixedStems(l *lexicon.Lattice, w lexicon.SourceWord) (stems []lexicon.Reading) {
	for _, node := range l.Nodes[w.From:w.To] {
		for _, r := range node.Readings {
			if r.To < w.To && (r.Entry == nil || r.Tag.Marks.Has(lexicon.MarkSuffixed)) && !slices.ContainsFunc(stems, func(o lexicon.Reading) bool {
				return o.From == r.From && o.To == r.To && o.Text == r.Text
			}) {
				stems = append(stems, r)
			}
		}
	}
	return stems
}

// readOwned returns the terms that a word and those after it would be, with the article in place of the owner.
func (s *Set) readOwned(l *lexicon.Lattice, word int, stem lexicon.Reading) (found []claim) {
	phrase := []text.Token{{Kind: text.Word, Text: arabic.WithArticle(stem.Text)}}
	for _, w := range l.Words[word+1 : min(word+longestEntry, len(l.Words))] {
		phrase = append(phrase, w.Token)
	}
	definite := s.lexicon.Tagger(l.From).Tag(phrase)
	for _, r := range definite.Nodes[0].Readings {
		last := definite.Nodes[r.To-1].Word
		if !isTerm(&r) || r.Class != lexicon.Noun || last == 0 || r.To != definite.Words[last].To {
			continue
		}
		r.From, r.To = stem.From, stem.To
		r.Tag = lexicon.Tag{Features: r.Tag.Features.With(lexicon.Construct), Marks: r.Tag.Marks.Or(lexicon.MarksOf(lexicon.MarkSuffixed))}
		found = append(found, claim{from: stem.From, to: l.Words[word+last].To, layer: r.Entry.Layer, reading: new(r)})
	}
	return found
}
