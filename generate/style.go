package generate

import (
	"slices"

	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/lexicon"
)

// Styling is what the rules of style did to a sentence.
type Styling struct {
	// Fired holds a rule for each place that it changed.
	Fired []*rules.Rule
	// Offered holds the other translations that rules offer.
	Offered []string
}

// restyle runs the rules of style over the words, and moves the ends of the rows with them.
func (w *writer) restyle(ends []int) (s Styling) {
	to := w.from.Other()
	if !w.Rules.HasStyle(to) {
		return s
	}
	w.glue() // so that the words that stay keep their spaces
	versions := w.Rules.Restyle(to, w.words, w.sourceLemmas)
	if s.Fired = versions[0].Fired; s.Fired == nil {
		return s
	}
	for _, v := range versions[1:] {
		other := *w
		other.take(v.Target)
		other.glue()
		w.target.Spell(other.words, true)
		s.Offered = append(s.Offered, join(other.words))
	}
	origins := w.take(versions[0].Target)
	for row, end := range ends {
		if ends[row] = slices.IndexFunc(origins, func(origin int) bool { return origin >= end }); ends[row] < 0 {
			ends[row] = len(origins)
		}
	}
	return s
}

// take replaces the words by those that rules made of them, and returns the old index of each.
func (w *writer) take(t rules.Target) []int {
	words, origins := t.Words()
	sources, links := make([]*lexicon.SourceWord, len(words)), make([]Link, len(words))
	for i, origin := range origins {
		if links[i] = w.links[origin]; words[i] == w.words[origin] {
			sources[i] = w.sources[origin]
		}
	}
	w.words, w.sources, w.links = words, sources, links
	return origins
}

// sourceLemmas returns the lemmas that the source of a word may have.
func (w *writer) sourceLemmas(word int) []string {
	var lemmas []string
	for _, source := range w.lattice.Words {
		if link := w.links[word]; source.Start < link.SourceStart || source.End > link.SourceEnd {
			continue
		}
		for _, node := range w.lattice.Nodes[source.From:source.To] {
			for i := range node.Readings {
				lemmas = append(lemmas, node.Readings[i].Lemma)
			}
		}
	}
	return lemmas
}
