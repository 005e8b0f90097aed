package train

import (
	"slices"

	"github.com/qalib-mt/qalib/internal/inexact"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/lexicon"
)

// choicesPerContext is how many translations of a word in one context are kept.
const choicesPerContext = 3

// collocations returns the table of the lemmas that translate each word, alone and beside each of its neighbours.
func (f *fragmenter) collocations(use func(*pair) bool) ([]byte, error) {
	type tally struct {
		choices []model.Choice
		total   int
		// alone is the key of the word with no neighbour.
		alone model.Key
	}
	tallies := map[model.Key]*tally{}
	var contexts []inexact.Context
	f.eachTranslated(use, func(p *pair, terms inexact.Terms, index int, gloss model.Gloss) {
		contexts = terms.AppendContexts(contexts[:0], index)
		for _, context := range contexts {
			if tallies[context.Key] == nil {
				tallies[context.Key] = &tally{alone: contexts[0].Key}
			}
			t := tallies[context.Key]
			at := slices.IndexFunc(t.choices, func(c model.Choice) bool { return c.Gloss == gloss })
			if t.total++; at < 0 {
				at, t.choices = len(t.choices), append(t.choices, model.Choice{Gloss: gloss, Place: p.Place})
			}
			t.choices[at].Count++
		}
	})
	for _, t := range tallies {
		slices.SortStableFunc(t.choices, func(a, b model.Choice) int { return b.Count - a.Count })
	}
	// The built-in senses rest on more text than a small corpus has, so that must say a thing more often.
	const doubt = 4
	choices, unseen := map[model.Key][]model.Choice{}, int(doubt*halfTrusted/max(f.size(), 1))
	for key, t := range tallies {
		// A neighbour tells nothing if it only confirms what the word nearly always is.
		const nearlyAlways, often = 0.8, 8
		usual := tallies[t.alone]
		if top := usual.choices[0]; t != usual && top.Gloss == t.choices[0].Gloss && top.Count >= often && float64(top.Count) >= nearlyAlways*float64(usual.total) {
			continue
		}
		choices[key] = t.choices[:min(len(t.choices), choicesPerContext)]
		for i := range choices[key] {
			choices[key][i].Total = t.total + unseen
		}
	}
	return model.EncodeChoices(choices)
}

// eachTranslated visits each term that is linked to an open-class word, and that the lexicon has, with the first such.
func (f *fragmenter) eachTranslated(use func(*pair) bool, visit func(p *pair, terms inexact.Terms, index int, gloss model.Gloss)) {
	to := f.from.Other()
	for i := range f.pairs {
		p := &f.pairs[i]
		if !use(p) || len(p.links) == 0 {
			continue
		}
		terms, index := f.termsOf(p.units[f.from]), -1
		for place, u := range p.units[f.from] {
			if f.terms[u] == nil {
				continue
			}
			index++
			for _, l := range p.links {
				if int(l[f.from]) != place || f.unit(p, f.from, place).Class == lexicon.Unknown {
					continue
				}
				if other := f.unit(p, to, int(l[to])); other.Class.Open() {
					visit(p, terms, index, model.GlossOf(other.Lemma))
					break
				}
			}
		}
	}
}
