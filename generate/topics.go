package generate

import (
	"slices"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/lexicon"
)

// topic is something already written that a pronoun may stand for: how it agrees in each language.
type topic struct{ source, target lexicon.Features }

// remember makes a chunk the latest topic, unless nothing tells whether it is a person.
func (w *writer) remember(c *chunks.Chunk, set change) {
	if target := w.apply(set, c.Tag).Features & lexicon.Agreement; target.Has(lexicon.Humanness) {
		w.topics = append(w.topics, topic{c.Tag.Features&lexicon.Agreement | target&lexicon.Humanness, target})
	}
}

// resolve gives a pronoun the agreement of the latest topic that it fits, if there is one.
func (w *writer) resolve(pronoun lexicon.Features) lexicon.Features {
	for _, t := range slices.Backward(w.topics) {
		if t.source.Fits(pronoun) {
			return pronoun.With(t.target)
		}
	}
	return pronoun
}
