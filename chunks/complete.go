package chunks

import (
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// complete offers the chart the chunk for a pattern whose items have all matched, if their relations hold.
func (w *walker) complete(e *templates.End, end int, cost lexicon.Cost) {
	var tag lexicon.Tag
	head, ok := w.describe(e, end, &tag)
	if !ok {
		return
	}
	variant, width := w.variant(e), beamWidth
	if variant != 0 {
		width *= 4 // a span may have many translations
	}
	if c := w.offer(end, e.Category, e.Template, w.look(e.Category, &tag, head.word, variant), cost, width); c != nil {
		w.fill(c, e, end, cost, &tag, head, variant)
		w.wait(c)
	}
}

// headless stands for the head of a template that has none.
var headless = Chunk{word: &noHead}

// part returns what an item has matched, or nil.
func (w *walker) part(e *templates.End, item int) *Chunk {
	if step := e.Steps[item]; step != templates.None {
		return w.matched[step]
	}
	return nil
}

// describe sets the tag of a pattern's chunk and returns its head, if the relations hold.
func (w *walker) describe(e *templates.End, end int, tag *lexicon.Tag) (head *Chunk, ok bool) {
	t, head := e.Template, &headless
	if t.Head != templates.None {
		head = w.part(e, t.Head)
	}
	features, marks := head.Tag.Features&e.Kept, head.Tag.Marks
	for _, i := range e.Related {
		for j := range t.Pattern[i].Relations {
			r := &t.Pattern[i].Relations[j]
			this, other := w.part(e, i), w.part(e, r.From)
			if other == nil {
				continue
			}
			if !w.holds(r, this, other) {
				return nil, false
			}
			// What the head shares narrows its case and state.
			if shared := r.Dimensions & (lexicon.Case | lexicon.State); shared != 0 && (i == t.Head || r.From == t.Head) {
				features = features.Narrow(this.Tag.Features.Narrow(other.Tag.Features) & shared)
			}
		}
	}
	for i := range t.Exports.Copies {
		c := &t.Exports.Copies[i]
		if part := w.part(e, c.From); part != nil {
			if c.Dimensions != 0 {
				features = features.With(t.Pattern[c.From].Test.Narrow(part.Tag.Features) & c.Dimensions)
			}
			marks = marks.Or(part.Tag.Marks.And(c.Marks))
		}
	}
	if t.Exports.Values != 0 {
		features = features.With(t.Exports.Values)
	}
	marks = marks.Without(t.Exports.Remove).Or(t.Exports.Add)
	tag.Features, tag.Marks = features, marks.Without(lexicon.AllPlaceMarks).Or(w.lattice.PlaceMarks(w.start, end))
	return head, true
}

func (w *walker) fill(c *Chunk, e *templates.End, end int, cost lexicon.Cost, tag *lexicon.Tag, head *Chunk, variant uint32) {
	c.Symbol, c.From, c.To, c.Tag, c.Cost, c.Template = e.Category, w.start, end, *tag, cost, e.Template
	c.Head, c.word, c.variant, c.final, c.dropped = head.Head, head.word, variant, false, false
	c.Parts = w.parts.take(len(e.Steps))
	for i := range c.Parts {
		c.Parts[i] = w.part(e, i)
	}
}

func (w *walker) holds(r *templates.Relation, this, other *Chunk) bool {
	switch entry := other.Entry(); r.Kind {
	case templates.Governed:
		if this.Symbol == templates.Symbol(lexicon.PhraseRest) {
			return other.Head != nil && this.Head.Lemma == other.Head.Lemma
		}
		return entry != nil && this.Head != nil && entry.Governed[w.grammar.From] == this.Lemma()
	case templates.Linked:
		if entry == nil {
			return false
		}
		_, linked := entry.Link(w.grammar.From, this.Lemma())
		return linked
	default:
		a, b := this.Tag.Features, other.Tag.Features
		if r.Concord {
			a, b = w.source.Concord(a), w.source.Concord(b)
		}
		return (a & r.Dimensions).Fits(b) && this.Tag.Marks.And(r.Marks) == other.Tag.Marks.And(r.Marks)
	}
}

// variant hashes the senses and the examples that a pattern's chunk uses, in any order, if they are to be kept apart.
func (w *walker) variant(e *templates.End) (sum uint32) {
	if w.breadth != Senses {
		return 0
	}
	if e.Template.Example {
		sum = scatter(-2 - e.Template.Order) // apart from the entries, which count up from 0
	}
	for _, part := range w.matched {
		if part != nil {
			sum += part.variant
		}
	}
	return sum
}
