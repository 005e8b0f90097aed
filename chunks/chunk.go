// Package chunks finds the spans of a sentence that templates and examples match, and prunes the matrix of them.
package chunks

import (
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// Chunk is a span of a sentence: one reading of a word, or a match of a template.
type Chunk struct {
	Symbol   templates.Symbol
	From, To int
	Tag      lexicon.Tag
	// Cost includes that of the parts.
	Cost lexicon.Cost
	// Head is the reading itself, or that of the head's head. It is nil if some template on the way has no head.
	Head *lexicon.Reading
	// Template is nil for a reading.
	Template *templates.Template
	// Parts holds what each item of the pattern matched: nil for a literal and for an absent item.
	Parts []*Chunk

	word *headWord
	// variant tells apart chunks that differ only in their translation, where the matcher is asked to keep them.
	variant uint32
	// A chunk in the chart is waiting, final, or dropped for a better one.
	final, dropped bool
	// arena is set for the chunks that Match returns.
	arena *arena
}

// Lemma returns the key of the head word's lemma. A term has none, since a template that knows a lemma may write its
// own word for it.
func (c *Chunk) Lemma() string {
	if c.Head == nil || c.Head.Term {
		return ""
	}
	return c.Head.Lemma
}

// Entry returns the head word's entry, if there is one.
func (c *Chunk) Entry() *lexicon.Entry {
	if c == nil || c.Head == nil {
		return nil
	}
	return c.Head.Entry
}

// Walk calls visit for the chunk and all that it is made of, parents first, in source order.
func (c *Chunk) Walk(visit func(c *Chunk, depth int)) { c.walk(visit, 0) }

func (c *Chunk) walk(visit func(*Chunk, int), depth int) {
	visit(c, depth)
	for _, part := range c.Parts {
		if part != nil {
			part.walk(visit, depth+1)
		}
	}
}
