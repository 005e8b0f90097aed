package arabic

import (
	"cmp"
	"slices"

	"github.com/qalib-mt/qalib/lexicon"
)

// A slot says what has been read at a point in a word, and so what may follow.
type slot uint8

const (
	atStart slot = iota
	afterQuestion
	afterConjunction
	afterParticle
	afterPreposition
	afterFuture
	afterPurpose
	insideContraction
	beforeAccusative
	beforeGenitive
	beforeEither
	betweenEnclitics
	atEnd
)

// slotAfter returns the slot that a proclitic leads to. The article is none: it stays in its stem.
func slotAfter(c *clitic) (slot, bool) {
	switch class := c.Lexeme.Class; {
	case c.text == article:
		return atStart, false
	case c.text == string(alefHamza):
		return afterQuestion, true
	case c.text == string(seen):
		return afterFuture, true
	case class == lexicon.Conjunction:
		return afterConjunction, true
	case class == lexicon.Preposition || class == lexicon.Have:
		return afterPreposition, true
	case class == lexicon.Subordinator && c.text == string(lam):
		return afterPurpose, true
	}
	return afterParticle, true
}

// admit reports whether a stem may stand in the slot, and returns its features as the proclitic narrows them.
func (s slot) admit(class lexicon.Class, f lexicon.Features) (lexicon.Features, bool) {
	var need lexicon.Features
	switch s {
	case afterPreposition:
		if isFinite(class, f) || class == lexicon.Conjunction || class == lexicon.Interjection {
			return 0, false
		}
		if class.Open() || class == lexicon.Pronoun {
			need = lexicon.Gen
		}
	case afterFuture:
		need = lexicon.Present | lexicon.Indicative
	case afterPurpose:
		need = lexicon.Present | lexicon.Subjunctive | lexicon.Jussive
	}
	if need.Has(lexicon.Present) && !f.Has(lexicon.Present) || !f.Fits(need) {
		return 0, false
	}
	return f.With(f & need), true
}

// slotBefore returns the slot between a host and an enclitic in one of the given cases.
func slotBefore(cases lexicon.Features) slot {
	switch cases {
	case lexicon.Acc:
		return beforeAccusative
	case lexicon.Gen:
		return beforeGenitive
	}
	return beforeEither
}

// A node is a point in a word: the letters read so far, and the slot.
type node struct {
	offset int
	slot   slot
}

func compareNodes(a, b node) int { return cmp.Or(a.offset-b.offset, int(a.slot)-int(b.slot)) }

type edge struct {
	from, to node
	lexicon.Segment
}

// A lattice collects the segments of a word. Dead ends are dropped when it is read.
type lattice struct {
	edges []edge
	end   node
}

// add records a segment's analyses. Those of segments that fold alike go together, under the best spelt text.
func (l *lattice) add(from, to node, text string, isClitic bool, analyses ...lexicon.Analysis) {
	i := 0
	for ; i < len(l.edges); i++ {
		if e := &l.edges[i]; e.from == from && e.to == to && e.Clitic == isClitic && (e.Text == text || fold(e.Text) == fold(text)) {
			break
		}
	}
	if i == len(l.edges) {
		l.edges = slices.Grow(l.edges, 1)[:i+1]
		l.edges[i] = edge{from, to, lexicon.Segment{Text: text, Clitic: isClitic, Analyses: l.edges[i].Analyses[:0]}}
	}
	e := &l.edges[i]
	for _, a := range analyses {
		if e.Text != text && !slices.ContainsFunc(e.Analyses, func(b lexicon.Analysis) bool { return b.Penalty <= a.Penalty }) {
			e.Text = text
		}
		e.Analyses = append(e.Analyses, a)
	}
}

func (l *lattice) leaves(n node) bool {
	return slices.ContainsFunc(l.edges, func(e edge) bool { return e.from == n })
}

// segments returns the edges that lie on a path from the start to the end, with the nodes numbered.
func (l *lattice) segments() []lexicon.Segment {
	edges := make([]*edge, 0, 32)
	for i := range l.edges {
		edges = append(edges, &l.edges[i])
	}
	slices.SortStableFunc(edges, func(a, b *edge) int {
		return cmp.Or(compareNodes(a.from, b.from), compareNodes(b.to, a.to))
	})
	reached := make([]node, 1, 32)
	for _, e := range edges {
		if slices.Contains(reached, e.from) {
			reached = append(reached, e.to)
		}
	}
	nodes := append(make([]node, 0, 16), l.end)
	for _, e := range slices.Backward(edges) {
		if slices.Contains(nodes, e.to) && slices.Contains(reached, e.from) && !slices.Contains(nodes, e.from) {
			nodes = append(nodes, e.from)
		}
	}
	slices.SortFunc(nodes, compareNodes)
	edges = slices.DeleteFunc(edges, func(e *edge) bool { return !slices.Contains(nodes, e.from) || !slices.Contains(nodes, e.to) })
	segments := slices.Grow([]lexicon.Segment(nil), len(edges))
	for _, e := range edges {
		s := e.Segment
		s.From, s.To = slices.Index(nodes, e.from), slices.Index(nodes, e.to)
		s.Analyses = append([]lexicon.Analysis(nil), e.Analyses...)
		segments = append(segments, s)
	}
	return segments
}
