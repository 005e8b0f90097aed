package decode

import (
	"math/bits"
	"slices"

	"github.com/qalib-mt/qalib/internal/lm"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/shape"
	"github.com/qalib-mt/qalib/lexicon"
)

// form is a piece as a learnt phrase is compared with it.
type form struct {
	shape.Shape
	tokens []lm.ID
}

func (b *builder) formOf(w *lexicon.Word) form {
	f := form{shape.Of(b.source.From.Other(), w.Class, w.Features), b.tokensOf(w)}
	for _, id := range f.tokens {
		f.Markers |= b.model.Shapes.At(uint32(id)).Markers
	}
	return f
}

// contrast is how a learnt phrase differs from the pieces that translate its source.
type contrast struct {
	// shared counts the pieces that it has too, and verbs those whose form none of its words can have.
	shared, verbs uint8
	// nominal is above 0 if the same holds for the piece that agrees with what is outside: the first noun, or else adjective.
	nominal uint8
	// noun and adjective say that there was such a piece.
	noun, adjective bool
	// markers holds the function words that only one of the two has.
	markers uint64
}

// add compares a phrase with one more piece.
func (b *builder) add(c *contrast, p *phrase, piece int) {
	f, shared := b.forms[piece].Shape, p.has(b.forms[piece].tokens)
	c.markers |= f.Markers
	if shared {
		c.shared++
	}
	if f.Nominals == 0 {
		if !shared && p.shape.Lacks(&f) {
			c.verbs++
		}
		return
	}
	adjective := b.pieces[piece].Word.Class == lexicon.Adjective
	if c.noun || adjective && c.adjective {
		return
	}
	if next := piece + 1; next < len(b.pieces) && p.from <= b.pieces[next].From && b.pieces[next].To <= p.to {
		f.Annex(&b.forms[next].Shape)
	}
	if c.noun, c.adjective, c.nominal = !adjective, adjective, 0; !shared && p.shape.Lacks(&f) {
		if c.nominal = 1; b.pieces[piece].Word.Features&(lexicon.Number|lexicon.State) == lexicon.Singular|lexicon.Indefinite {
			c.nominal = 3 // the source has an article that says so
		}
	}
}

// has reports whether a word's first token is among the phrase's.
func (p *phrase) has(tokens []lm.ID) bool {
	return len(tokens) > 0 && slices.Contains(p.Tokens, tokens[0])
}

func (b *builder) contrastWith(p *phrase, replaced run) (c contrast) {
	for i := replaced.from; i < replaced.to; i++ {
		b.add(&c, p, i)
	}
	c.markers ^= p.shape.Markers
	return c
}

// contrastWithPlain compares a phrase with the plain path. It is free to have, or not to have, the function words that
// belong only partly to its span.
func (b *builder) contrastWithPlain(p *phrase) (c contrast) {
	var free uint64
	for _, d := range b.drafts[b.plainAt(p.from):len(b.Plain)] {
		if d.row.From >= p.to {
			break
		}
		for i := d.from; i < d.to; i++ {
			if piece := &b.pieces[i]; p.from <= piece.From && piece.To <= p.to {
				b.add(&c, p, i)
			} else if piece.From < p.to && p.from < piece.To {
				free |= b.forms[i].Markers
			}
		}
	}
	c.markers = (c.markers ^ p.shape.Markers) &^ (free &^ c.markers)
	return c
}

func (c *contrast) measure(f *model.Vector) {
	count := func(kind uint64) float32 { return float32(bits.OnesCount64(c.markers & kind)) }
	f[model.Shared], f[model.VerbClashes], f[model.NominalClashes] = float32(c.shared), float32(c.verbs), float32(c.nominal)
	f[model.Particles], f[model.Pronouns], f[model.Articles] = count(shape.Particles), count(shape.Pronouns), count(shape.Articles)
}
