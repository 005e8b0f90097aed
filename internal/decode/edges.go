package decode

import (
	"math"
	"slices"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/graph"
	"github.com/qalib-mt/qalib/lexicon"
)

const (
	// edgeMargin is how much dearer than the grammar's best path one may be, for its edges to be drafted.
	edgeMargin = 2500
	// dummyCost outweighs all other costs, so that the fewest dummies come first.
	dummyCost = 1 << 32
	noWay     = math.MaxInt64 / 4
)

// allRows returns a row for each match and a dummy for each word, by their start.
func allRows(l *lexicon.Lattice, matches []*chunks.Chunk) []*chunks.Row {
	block := make([]chunks.Row, 0, len(matches)+len(l.Words))
	for _, c := range matches {
		block = append(block, chunks.Row{From: c.From, To: c.To, Cost: c.Cost, Chunk: c})
	}
	for _, w := range l.Words {
		block = append(block, chunks.Row{From: w.From, To: w.To, Dummy: true})
	}
	rows := make([]*chunks.Row, len(block))
	for i := range block {
		rows[i] = &block[i]
	}
	slices.SortFunc(rows, func(a, b *chunks.Row) int {
		if a.From != b.From {
			return a.From - b.From
		}
		return rowOrder(a, b)
	})
	return rows
}

// rowOrder breaks ties as the graph's own search does: by length, and then by the order of the templates.
func rowOrder(a, b *chunks.Row) int {
	switch {
	case a.To != b.To:
		return b.To - a.To
	case a.Dummy:
		return 1
	case b.Dummy:
		return -1
	}
	return a.Chunk.Template.Order - b.Chunk.Template.Order
}

func rowCost(r *chunks.Row) int64 {
	if r.Dummy {
		return dummyCost
	}
	return int64(r.Cost + graph.ChunkCost)
}

// way is the grammar's cheapest path between a node and one end of the sentence, and its edge at the node.
type way struct {
	cost int64
	row  *chunks.Row
}

func cheapestWays(nodes int, rows []*chunks.Row) (before, after []way) {
	before, after = slices.Repeat([]way{{cost: noWay}}, nodes), slices.Repeat([]way{{cost: noWay}}, nodes)
	before[0].cost, after[nodes-1].cost = 0, 0
	for _, r := range rows {
		if cost := before[r.From].cost + rowCost(r); before[r.From].cost < noWay && cost < before[r.To].cost {
			before[r.To] = way{cost, r}
		}
	}
	for _, r := range slices.Backward(rows) {
		if cost := after[r.To].cost + rowCost(r); after[r.To].cost < noWay && cost <= after[r.From].cost {
			after[r.From] = way{cost, r}
		}
	}
	return before, after
}

func cheapestPath(nodes int, rows []*chunks.Row) (path []*chunks.Row) {
	_, after := cheapestWays(nodes, rows)
	for row := after[0].row; row != nil; row = after[row.To].row {
		path = append(path, row)
	}
	return path
}

// promising keeps the rows that are worth drafting: those on a path near the best, and the best
// way to and from each node, with which a learnt phrase can be completed to a path.
func promising(nodes int, rows []*chunks.Row) []*chunks.Row {
	before, after := cheapestWays(nodes, rows)
	return slices.DeleteFunc(rows, func(r *chunks.Row) bool {
		near := before[r.From].cost+rowCost(r)+after[r.To].cost <= after[0].cost+edgeMargin
		return !near && before[r.To].row != r && after[r.From].row != r
	})
}

// constraints says, for each segment, what the model must leave alone.
type constraints struct {
	// pinned holds the row of the grammar's best path that has to translate the segment, or nil.
	pinned []*chunks.Row
	// locked segments keep the very words that their row gives them.
	locked []bool
}

// constrain finds where the grammar's best path uses the user's packs, or a listener or a speaker that the user chose.
func constrain(l *lexicon.Lattice, path []*chunks.Row, drafter *generate.Drafter) constraints {
	nodes := len(l.Nodes)
	c := constraints{make([]*chunks.Row, nodes), make([]bool, nodes)}
	var chosen lexicon.Features
	if !l.Marks.And(lexicon.MarksOf(lexicon.MarkYouFeminine, lexicon.MarkYouPlural)).Empty() {
		chosen |= lexicon.Second
	}
	if l.Marks.Has(lexicon.MarkMeFeminine) {
		chosen |= lexicon.First
	}
	for _, row := range path {
		if row.Dummy {
			continue
		}
		row.Chunk.Walk(func(part *chunks.Chunk, _ int) {
			if t := part.Template; t != nil && t.Layer > 0 || t == nil && isUsers(part) {
				c.lock(row, part.From, part.To)
			} else if t != nil && t.Example && chosen != 0 && l.From == lexicon.English {
				c.lock(row, row.From, row.To) // its fixed words may be those for the person
			}
		})
		if chosen != 0 && l.From == lexicon.English && slices.ContainsFunc(drafter.Draft(row), func(p generate.Piece) bool {
			return p.Word.Features.Has(chosen | lexicon.Imperative)
		}) {
			c.lock(row, row.From, row.To)
		}
	}
	return c
}

// isUsers reports whether a word is read by an entry of the user's, or is one that a glossary keeps untranslated.
func isUsers(word *chunks.Chunk) bool {
	if e := word.Entry(); e != nil {
		return e.Layer > 0
	}
	return word.Head != nil && word.Head.Term
}

func (c constraints) lock(row *chunks.Row, from, to int) {
	for node := row.From; node < row.To; node++ {
		c.pinned[node] = row
		c.locked[node] = c.locked[node] || from <= node && node < to
	}
}

// allows reports whether a span may be translated by a row or, if that is nil, by a learnt phrase as an edge.
func (c constraints) allows(row *chunks.Row, from, to int) bool {
	return !slices.ContainsFunc(c.pinned[from:to], func(pinned *chunks.Row) bool { return pinned != nil && pinned != row })
}
