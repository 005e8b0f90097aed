package chunks

import (
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// complete offers the chart the chunk for a pattern whose items have all matched, if their relations hold.
func (w *walker) complete(e *templates.End, end int, cost lexicon.Cost) {
	t := e.Template
	if cost += t.Cost; !w.chart.wants(end, t.Category, cost) {
		return
	}
	var buffer [8]*Chunk
	parts := buffer[:0]
	for _, step := range e.Steps {
		if step == templates.None {
			parts = append(parts, nil)
		} else {
			parts = append(parts, w.matched[step])
		}
	}
	c := Chunk{Symbol: t.Category, From: w.start, To: end, Cost: cost, Template: t}
	if t.Head != templates.None {
		head := parts[t.Head]
		c.Head, c.Tag = head.Head, head.Tag
		c.Tag.Features = t.Pattern[t.Head].Test.Narrow(c.Tag.Features)
	}
	if !w.relate(&c, parts) {
		return
	}
	c.Tag = export(t, c.Tag, parts)
	c.Tag.Marks = c.Tag.Marks.Without(lexicon.AllPlaceMarks).Or(w.lattice.PlaceMarks(c.From, c.To))
	if w.varied {
		c.variant = variant(t, parts)
	}
	if kept := w.chart.offer(&c); kept != nil {
		kept.Parts = w.chart.keepParts(parts)
	}
}

// relate reports whether the pattern's relations hold, and narrows the head's case and state by them.
func (w *walker) relate(c *Chunk, parts []*Chunk) bool {
	t := c.Template
	for i := range t.Pattern {
		for _, r := range t.Pattern[i].Relations {
			this, other := parts[i], parts[r.From]
			if this == nil || other == nil {
				continue
			}
			if !w.holds(&r, this, other) {
				return false
			}
			if shared := r.Dimensions & (lexicon.Case | lexicon.State); shared != 0 && (i == t.Head || r.From == t.Head) {
				both := this.Tag.Features.Narrow(other.Tag.Features)
				c.Tag.Features = c.Tag.Features.Narrow(both & shared)
			}
		}
	}
	return true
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

func export(t *templates.Template, tag lexicon.Tag, parts []*Chunk) lexicon.Tag {
	for _, c := range t.Exports.Copies {
		if part := parts[c.From]; part != nil {
			tag.Features = tag.Features.With(t.Pattern[c.From].Test.Narrow(part.Tag.Features) & c.Dimensions)
			tag.Marks = tag.Marks.Or(part.Tag.Marks.And(c.Marks))
		}
	}
	if t.Exports.Values != 0 {
		tag.Features = tag.Features.With(t.Exports.Values)
	}
	tag.Marks = tag.Marks.Without(t.Exports.Remove).Or(t.Exports.Add)
	return tag
}

// variant hashes the senses and the examples that a chunk uses, in any order.
func variant(t *templates.Template, parts []*Chunk) uint32 {
	var sum uint32
	if t.Example {
		sum = scatter(-2 - t.Order) // apart from the entries, which count up from 0
	}
	for _, part := range parts {
		if part != nil {
			sum += part.variant
		}
	}
	return sum
}

// scatter maps numbers to hashes whose sums seldom collide.
func scatter(n int) uint32 {
	const golden = 0x9e3779b1
	h := uint32(n+1) * golden
	return (h ^ h>>15) * golden
}
