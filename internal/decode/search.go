package decode

import (
	"math"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/graph"
	"github.com/qalib-mt/qalib/internal/lm"
	"github.com/qalib-mt/qalib/internal/model"
)

var beam = graph.Beam{Width: 4, Margin: 8}

// scorer prices the options of a lattice.
type scorer struct {
	options  []option
	costs    []float64 // by label, without the language model's
	language *lm.Model
	weight   float64
}

func (s *scorer) Begin() graph.Context { return graph.Context(s.language.Begin()) }

func (s *scorer) End(c graph.Context) float64 { return s.weight * float64(s.language.End(lm.State(c))) }

func (s *scorer) Extend(c graph.Context, label int32) (float64, graph.Context) {
	cost, state := score(s.language, lm.State(c), s.options[label].tokens)
	return s.costs[label] + float64(s.weight*float64(cost)), graph.Context(state)
}

func score(language *lm.Model, state lm.State, tokens []lm.ID) (sum float32, _ lm.State) {
	for _, id := range tokens {
		var cost float32
		cost, state = language.Score(state, id)
		sum += cost
	}
	return sum, state
}

// Path is one translation of a sentence.
type Path struct {
	graph.Walk
	lattice *Lattice
}

// Best returns the cheapest translation, and up to n-1 that each differ from it in one choice.
func (x *Lattice) Best(weights *model.Vector, n int) []Path {
	x.costs = zeros(x.costs, len(x.options))
	s := &scorer{x.options, x.costs, x.model.Language, float64(weights[model.Language])}
	var features model.Vector
	for i := range x.options {
		o := &x.options[i]
		x.measure(o, &features)
		if s.costs[i] = features.Dot(weights); o.row != nil && o.row.Dummy {
			s.costs[i] += dummyCost
		} else if o.phrase != nil && o.phrase.adapted != nil {
			s.costs[i] += o.phrase.adapted.cost
		}
	}
	walks := x.arcs.Search(s, beam, n)
	paths := make([]Path, len(walks))
	for i, walk := range walks {
		paths[i] = Path{walk, x}
	}
	return paths
}

// Features returns what the weights were applied to.
func (p Path) Features() model.Vector {
	var sum, own model.Vector
	language := p.lattice.model.Language
	state := language.Begin()
	for _, label := range p.Labels {
		o := &p.lattice.options[label]
		var cost float32
		cost, state = score(language, state, o.tokens)
		p.lattice.measure(o, &own)
		sum.Add(&own)
		sum[model.Language] += cost
	}
	sum[model.Language] += language.End(state)
	return sum
}

// Rows returns the edges of the chunk graph that the path takes.
func (p Path) Rows() []*chunks.Row {
	var rows []*chunks.Row
	for _, label := range p.Labels {
		if o := &p.lattice.options[label]; o.row != nil {
			rows = append(rows, o.row)
		} else if o.phrase != nil && !o.inner {
			c := p.lattice.chunkOf(o.phrase)
			rows = append(rows, &chunks.Row{From: c.From, To: c.To, Cost: c.Cost, Chunk: c})
		}
	}
	return rows
}

// pieces returns the words of each row.
func (p Path) pieces() [][]generate.Piece {
	var rows [][]generate.Piece
	for _, label := range p.Labels {
		o := &p.lattice.options[label]
		if o.row != nil || o.phrase != nil && !o.inner {
			rows = append(rows, nil)
		}
		switch row := &rows[len(rows)-1]; {
		case o.phrase != nil:
			*row = p.lattice.appendPieces(*row, o.phrase)
		case o.piece != nil:
			piece := *o.piece
			if o.sense != nil {
				piece.Word = o.sense.Word
			}
			*row = append(*row, piece)
		}
	}
	return rows
}

// Write returns the translation, with that of each of its Rows.
func (p Path) Write() generate.Output {
	return generate.Finish(p.lattice.lexicon, p.lattice.source, p.pieces(), p.lattice.writing)
}

// Text returns the translation.
func (p Path) Text() string {
	return generate.Text(p.lattice.lexicon, p.lattice.source, p.pieces(), p.lattice.writing)
}

// Revision is a choice that replaced some of the words that a chunk's templates wrote.
type Revision struct {
	// Chunk is a learnt phrase, or the reading of another sense.
	Chunk *chunks.Chunk
	Text  string
}

// Revisions returns the path's revisions, in target order.
func (p Path) Revisions() []Revision {
	var revisions []Revision
	for _, label := range p.Labels {
		switch o := &p.lattice.options[label]; {
		case o.inner:
			revisions = append(revisions, Revision{p.lattice.chunkOf(o.phrase), string(o.phrase.Text)})
		case o.sense != nil:
			revisions = append(revisions, Revision{senseChunk(o.piece, o.sense), o.sense.Word.Text})
		}
	}
	return revisions
}

// Weighted returns what the path's features cost.
func (p Path) Weighted() float64 { return math.Remainder(p.Cost, dummyCost) }
