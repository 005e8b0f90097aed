package decode

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/internal/inexact"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/lexicon"
)

// adaptation is what rules made of a learnt example for a span that it matches inexactly.
type adaptation struct {
	pieces []generate.Piece
	// kind names the differences, and cost is what they add to that of the example.
	kind string
	cost float64
}

// perUnreliability is the weight of the negated logarithm of the chance that an adapted example is right.
const perUnreliability = 1.5

func (a *adaptation) measure(f *model.Vector) {
	for i := range a.pieces {
		if a.pieces[i].Unknown {
			f[model.Transliterated]++
		}
	}
}

// adapt adds a phrase for each offer of the learnt examples that match inexactly, where none matches exactly.
func (b *builder) adapt(similar *inexact.Sentence, drafter *generate.Drafter) {
	exact := len(b.phrases)
	matches := similar.Learnt(b.Plain, func(from, to int) bool {
		return !slices.ContainsFunc(b.phrases[:exact], func(p phrase) bool { return p.from <= from && to <= p.to })
	})
	for _, m := range matches {
		if slices.Contains(b.locked[m.From:m.To], true) {
			continue
		}
		for _, offer := range m.Offers {
			a := &adaptation{pieces: drafter.Draft(nil, &chunks.Row{From: m.From, To: m.To, Chunk: offer.Chunk}), kind: m.Kind()}
			a.cost = perUnreliability * similar.Reliability().Cost(a.kind, m.Score)
			b.phrases = append(b.phrases, b.adapted(m, offer.Chunk, a))
		}
	}
	if len(b.phrases) > exact {
		slices.SortStableFunc(b.phrases, func(p, q phrase) int { return p.from - q.from })
	}
}

func (b *builder) adapted(m *inexact.Match, c *chunks.Chunk, a *adaptation) phrase {
	p := phrase{Target: m.Example.Learnt.Target, from: m.From, to: m.To, chunk: c, adapted: a}
	var words []string
	for i := range a.pieces {
		w := &a.pieces[i].Word
		f := b.formOf(w)
		words, p.Tokens = append(words, strings.TrimSpace(w.Text+" "+w.Tail)), append(p.Tokens, f.tokens...)
		for _, id := range f.tokens {
			p.shape.Then(b.model.Shapes.At(uint32(id)))
		}
	}
	p.Text, p.source = []byte(strings.Join(words, " ")), []byte(strings.Join(m.Segments, " "))
	p.letters, p.segments = letters(p.Text), uint8(len(m.Segments))
	p.clause = b.source.Nodes[p.from].Opens && b.source.Nodes[p.to].Closes
	return p
}

// Adapted calls visit with the kind and the words of each adapted example in the lattice.
func (x *Lattice) Adapted(visit func(kind string, words []lexicon.Word)) {
	for i := range x.phrases {
		if a := x.phrases[i].adapted; a != nil {
			words := make([]lexicon.Word, len(a.pieces))
			for j := range words {
				words[j] = a.pieces[j].Word
			}
			visit(a.kind, words)
		}
	}
}
