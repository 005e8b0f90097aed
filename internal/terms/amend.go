package terms

import (
	"cmp"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/graph"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// outright is the cost of a chunk that must win.
const outright lexicon.Cost = -1_000_000

// Amend returns the matches of a sentence whose terms have claimed their words, with a chunk for each term that is no
// entry in place of the chunks that overlap it. Where the whole sentence is a term or a correction, that is the only
// chunk, unless varied asks for rivals.
func (s *Set) Amend(l *lexicon.Lattice, matches []*chunks.Chunk, varied bool) []*chunks.Chunk {
	side := &s.sides[l.From]
	if len(side.wholes) == 0 {
		return matches
	}
	matches = slices.Clone(matches)
	for _, group := range choose(l, s.claims(l)) {
		if c := group[0]; c.reading == nil {
			matches = slices.DeleteFunc(matches, func(m *chunks.Chunk) bool { return c.overlaps(m.From, m.To) })
			matches = append(matches, newChunk(l.From, c.phrase.term, c.from, c.to, s.inner(l.From.Other(), c.phrase)))
		}
	}
	slices.SortStableFunc(matches, func(a, b *chunks.Chunk) int { return cmp.Or(b.From-a.From, a.To-b.To) })

	sentence := make([]text.Token, len(l.Words))
	for i, w := range l.Words {
		sentence[i] = w.Token
	}
	t := side.wholes[keyOf(sentence)]
	if t == nil || t.Keep || t.Taught && !s.respectsGlossary(l, matches, t.Sides[l.From.Other()]) {
		return matches
	}
	whole := newChunk(l.From, t, 0, len(l.Nodes)-1, []lexicon.Word{{Text: t.Sides[l.From.Other()], Verbatim: true}})
	if !varied {
		return []*chunks.Chunk{whole}
	}
	return append(matches, whole)
}

// IsWhole reports whether the matches that Amend returned are just a term or a correction for the whole sentence.
func IsWhole(l *lexicon.Lattice, matches []*chunks.Chunk) bool {
	return len(matches) == 1 && matches[0].Cost == outright && matches[0].From == 0 && matches[0].To == len(l.Nodes)-1
}

func newChunk(source lexicon.Language, t *Term, from, to int, words []lexicon.Word) *chunks.Chunk {
	return &chunks.Chunk{Symbol: templates.Top, From: from, To: to, Cost: outright, Template: &templates.Template{
		Category: templates.Top, Head: templates.None, Cost: outright, Example: true, Layer: t.layer(), Origin: t.Origin,
		Commands: []templates.Command{{Op: templates.WriteWords, Words: words}},
		Text:     t.Sides[source] + " = " + t.Sides[source.Other()],
	}}
}

// inner returns the translation of a phrase as a part of a longer sentence, which has its own stop and capital.
func (s *Set) inner(to lexicon.Language, p *phrase) []lexicon.Word {
	target := p.term.Sides[to]
	if p.clause {
		target = cmp.Or(strings.TrimRight(target, stops), target)
	}
	if to == lexicon.English {
		target = inference{Lexicon: s.lexicon}.uncapitalised(target)
	}
	first, rest, _ := strings.Cut(target, " ")
	if !isPlain(first, to) {
		return []lexicon.Word{{Text: target, Verbatim: true}}
	}
	return []lexicon.Word{{Text: first}, {Text: rest, Verbatim: true}}
}

// respectsGlossary reports whether a translation has each glossary term that the sentence would be translated with.
func (s *Set) respectsGlossary(l *lexicon.Lattice, matches []*chunks.Chunk, target string) bool {
	to, respects := l.From.Other(), true
	fold := s.lexicon.Morphology(to).Fold
	for _, c := range s.glossaryClaims(l) {
		var want string
		switch {
		case c.reading == nil:
			want = c.phrase.term.Sides[to]
		case c.reading.Entry == nil:
			want = c.reading.Text
		case uses(l, matches, c.reading.Entry) && !s.mentions(to, target, c.reading.Entry):
			want = s.lexicon.Morphology(to).Plain(c.reading.Entry.Words[to].Lemma)
		}
		respects = respects && strings.Contains(fold(target), fold(want))
	}
	return respects
}

// glossaryClaims finds the glossary's terms afresh, since a claim takes away the literals that it was found by.
func (s *Set) glossaryClaims(l *lexicon.Lattice) []claim {
	var sentence []text.Token
	for _, w := range l.Words {
		sentence = append(sentence, w.Token)
	}
	fresh := s.lexicon.Tagger(l.From).Tag(sentence)
	return slices.DeleteFunc(slices.Concat(choose(fresh, s.claims(fresh))...), func(c claim) bool { return c.layer != glossaryLayer })
}

// uses reports whether the best path through some matches reads a word by this entry.
func uses(l *lexicon.Lattice, matches []*chunks.Chunk, e *lexicon.Entry) (used bool) {
	m := chunks.NewMatrix(l, slices.Clone(matches))
	m.Prune()
	for _, row := range graph.New(m).Best(graph.Weighted, 1)[0].Rows {
		if !row.Dummy {
			row.Chunk.Walk(func(c *chunks.Chunk, _ int) { used = used || c.Entry() != nil && c.Entry().Order == e.Order })
		}
	}
	return used
}

// mentions reports whether a text has some form of an entry's word.
func (s *Set) mentions(language lexicon.Language, sentence string, e *lexicon.Entry) bool {
	return slices.ContainsFunc(s.lexicon.Tagger(language).Tag(tokens(sentence)).Nodes, func(n lexicon.Node) bool {
		return slices.ContainsFunc(n.Readings, func(r lexicon.Reading) bool { return r.Lemma == e.Keys[language] })
	})
}
