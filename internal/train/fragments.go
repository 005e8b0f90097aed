package train

import (
	"bytes"
	"cmp"
	"maps"
	"slices"

	"github.com/qalib-mt/qalib/internal/inexact"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/lexicon"
)

// fragmentsPerKey is how many of the examples with the same terms are kept.
const fragmentsPerKey = 2

// fragmenter writes the examples of one direction that can match inexactly.
type fragmenter struct {
	*tabulator
	model.FragmentsBuilder
	// terms holds that of each unit of the source language, and buffer the latest text's.
	terms  []*inexact.Term
	buffer inexact.Terms
}

// addFragments adds the sections of the examples from the pairs in use. With forTuning set, it keeps only the phrases
// that the pairs set aside can match.
func (t *tabulator) addFragments(s sections, use func(*pair) bool, forTuning bool) (err error) {
	f := &fragmenter{tabulator: t, terms: make([]*inexact.Term, len(t.vocabularies[t.from].units))}
	for i := range f.terms {
		u := &t.vocabularies[t.from].units[i]
		lemma := u.Lemma
		if u.Entry != nil {
			lemma = u.Entry.Keys[t.from]
		} else if u.Class == lexicon.Unknown {
			lemma = lexicon.Key(u.Text)
		}
		if term, ok := inexact.NewTerm(u.Class, lemma, t.lemmaClusters[t.from].Of); ok {
			f.terms[i] = &term
		}
	}
	var wanted map[model.Key]bool
	if forTuning {
		wanted = f.tuningKeys()
	}
	f.addPhrases(wanted)
	f.addSentences(use)
	code := t.from.String()
	if s[model.CollocationsSection+code], err = f.collocations(use); err != nil {
		return err
	}
	t.info.Directions[t.from].Adaptable = f.Count
	s[model.KeysSection+code], s[model.FragmentsSection+code], err = f.Sections()
	return err
}

// termsOf returns the terms of some units, until the next call.
func (f *fragmenter) termsOf(units []int32) inexact.Terms {
	f.buffer = f.buffer[:0]
	for _, u := range units {
		if f.terms[u] != nil {
			f.buffer = append(f.buffer, *f.terms[u])
		}
	}
	return f.buffer
}

func (f *fragmenter) tuningKeys() map[model.Key]bool {
	keys := map[model.Key]bool{}
	for _, p := range f.tuningSet {
		for terms := f.termsOf(p.units[f.from]); len(terms) > 0; terms = terms[1:] {
			for n := range min(inexact.LongestPhrase, len(terms)) {
				if key, ok := terms[:n+1].Phrase(); ok {
					keys[key] = true
				}
			}
		}
	}
	return keys
}

// addPhrases adds the commonest phrases of each key that is wanted, or of all if that is nil.
func (f *fragmenter) addPhrases(wanted map[model.Key]bool) {
	groups := map[model.Key][][]int32{}
	for _, group := range bySide(f.phrases, f.from) {
		first := &f.phrases[group[0]].sightings[0]
		if key, ok := f.termsOf(f.unitsOf(first, f.from)).Phrase(); ok && (wanted == nil || wanted[key]) && f.whole(first) {
			groups[key] = append(groups[key], group)
		}
	}
	for _, key := range slices.Sorted(maps.Keys(groups)) {
		count := func(group []int32) int32 { return f.phrases[group[0]].totals[f.from] }
		slices.SortStableFunc(groups[key], func(a, b []int32) int { return cmp.Compare(count(b), count(a)) })
		kept := 0
		for _, group := range groups[key] {
			if targets := f.targets(group); len(targets) > 0 && !bytes.ContainsAny(targets[0].Text, "</-") {
				source := f.vocabularies[f.from].write(f.unitsOf(&f.phrases[group[0]].sightings[0], f.from), false)
				targets[0].Tokens = nil
				f.Add(&model.Fragment{Text: source, Target: targets[0]}, key)
				if kept++; kept == fragmentsPerKey {
					break
				}
			}
		}
	}
}

// whole reports whether a sighting has the articles, possessives and enclitics of its source words, and no joining mark.
func (f *fragmenter) whole(s *sighting) bool {
	p, span := &f.pairs[s.pair], s.spans[f.from]
	if span.from > 0 && f.from == english {
		if before := f.unit(p, f.from, int(span.from)-1); before.Class == lexicon.Article || before.Class == lexicon.Possessive {
			return false
		}
	}
	if slices.ContainsFunc(f.unitsOf(s, f.from), func(u int32) bool { return f.vocabularies[f.from].units[u].joins }) {
		return false
	}
	return !f.unit(p, f.from, int(span.from)).Enclitic && f.unit(p, f.from, int(span.to)-1).last
}

// addSentences adds the first few short sentences of each key.
func (f *fragmenter) addSentences(use func(*pair) bool) {
	kept, seen := map[model.Key]int{}, map[string]bool{}
	room := func(key model.Key) bool { kept[key]++; return kept[key] <= fragmentsPerKey }
	for i := range f.pairs {
		p := &f.pairs[i]
		s, question, ok := f.sentence(i)
		if !ok || !use(p) || seen[p.texts[f.from]] {
			continue
		}
		terms := f.termsOf(f.unitsOf(&s, f.from))
		key, ok := terms.Sentence(question)
		if seen[p.texts[f.from]] = true; !ok || !room(key) {
			continue
		}
		to := f.from.Other()
		fragment := model.Fragment{Text: f.vocabularies[f.from].write(f.unitsOf(&s, f.from), false) + "."}
		if question {
			fragment.Text = fragment.Text[:len(fragment.Text)-1] + "?"
		}
		fragment.Target = model.Target{Text: []byte(f.vocabularies[to].write(f.unitsOf(&s, to), false)), Count: 1, Place: p.Place}
		fragment.Target.Unaligned = f.gapsOf(&s).weighty
		f.Add(&fragment, append(slices.DeleteFunc(terms.Gapped(question), func(k model.Key) bool { return !room(k) }), key)...)
	}
}

// sentence returns an aligned pair without its final punctuation, unless it has other punctuation or protected text.
func (f *fragmenter) sentence(index int) (s sighting, question, ok bool) {
	p := &f.pairs[index]
	s.pair = int32(index)
	for _, side := range languages {
		end := len(p.units[side])
		for ; end > 0 && f.unit(p, side, end-1).Class == lexicon.Punctuation; end-- {
			question = question || side == f.from && f.unit(p, side, end-1).Key == "?"
		}
		if end == 0 || len(p.links) == 0 || slices.ContainsFunc(p.units[side][:end], func(u int32) bool {
			class := f.vocabularies[side].units[u].Class
			return class == lexicon.Punctuation || class == lexicon.Symbol
		}) {
			return s, false, false
		}
		s.spans[side].to = uint8(end)
	}
	return s, question, true
}
