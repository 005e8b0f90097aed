package decode

import (
	"math"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/graph"
	"github.com/qalib-mt/qalib/lexicon"
)

const (
	// edgeMargin is how much dearer than the grammar's best path one may be, for its edges to be drafted.
	edgeMargin = 700
	// dummyCost outweighs all other costs, so that the fewest dummies come first.
	dummyCost = 1 << 32
	noWay     = math.MaxInt64 / 4
)

// allRows returns a row for each match and a dummy for each word, by their start.
func (b *builder) allRows(matches []*chunks.Chunk) []*chunks.Row {
	b.rows, b.sorted = b.rows[:0], b.sorted[:0]
	for _, c := range matches {
		b.rows = append(b.rows, chunks.Row{From: c.From, To: c.To, Cost: c.Cost, Chunk: c})
	}
	for _, w := range b.source.Words {
		b.rows = append(b.rows, chunks.Row{From: w.From, To: w.To, Dummy: true})
	}
	for i := range b.rows {
		b.sorted = append(b.sorted, &b.rows[i])
	}
	slices.SortFunc(b.sorted, func(a, b *chunks.Row) int {
		if a.From != b.From {
			return a.From - b.From
		}
		return rowOrder(a, b)
	})
	return b.sorted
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
	// needed is set if a learnt phrase needs the way.
	needed bool
}

// ways holds the ways to and from each node.
type ways struct {
	before, after []way
	sorted        []*chunks.Row
}

func (w *ways) find(nodes int, rows []*chunks.Row) {
	before, after := zeros(w.before, nodes), zeros(w.after, nodes)
	for node := range nodes - 1 {
		before[node+1].cost, after[node].cost = noWay, noWay
	}
	for _, r := range rows {
		if cost := before[r.From].cost + rowCost(r); before[r.From].cost < noWay && cost < before[r.To].cost {
			before[r.To] = way{cost: cost, row: r}
		}
	}
	for _, r := range slices.Backward(rows) {
		if cost := after[r.To].cost + rowCost(r); after[r.To].cost < noWay && cost <= after[r.From].cost {
			after[r.From] = way{cost: cost, row: r}
		}
	}
	w.before, w.after = before, after
}

// promising keeps the rows besides the plain path's that are worth drafting: those on a path near the best, and those
// that complete to a path a learnt phrase that crosses the plain path's chunks.
func (b *builder) promising(rows []*chunks.Row) []*chunks.Row {
	for i := range b.phrases {
		if p := &b.phrases[i]; p.rank == 0 && b.crosses(p) {
			for w := &b.before[p.from]; w.row != nil && !w.needed; w = &b.before[w.row.From] {
				w.needed = true
			}
			for w := &b.after[p.to]; w.row != nil && !w.needed; w = &b.after[w.row.To] {
				w.needed = true
			}
		}
	}
	return slices.DeleteFunc(rows, func(r *chunks.Row) bool {
		before, after := &b.before[r.To], &b.after[r.From]
		near := b.before[r.From].cost+rowCost(r)+b.after[r.To].cost <= b.after[0].cost+edgeMargin
		return b.Plain[b.plainAt(r.From)] == r || !near && (before.row != r || !before.needed) && (after.row != r || !after.needed)
	})
}

// plainAt returns the index of the plain path's row that translates a segment.
func (b *builder) plainAt(node int) int {
	i, _ := slices.BinarySearchFunc(b.Plain, node+1, func(row *chunks.Row, end int) int { return row.To - end })
	return i
}

// crosses reports whether a phrase is well attested, and cannot stand inside a chunk of the plain path.
func (b *builder) crosses(p *phrase) bool {
	const enough, mostCounted = 6, 3 // of segments and sightings together
	if int(p.segments)+min(p.Count, mostCounted) < enough {
		return false
	}
	d := b.drafts[b.plainAt(p.from)]
	if p.to > d.row.To {
		return true
	}
	_, fits := b.fit(d.run, b.findRun(d.run, p.from, p.to), p)
	return !fits
}

// constraints says, for each segment, what the model must leave alone.
type constraints struct {
	// pinned holds the row of the grammar's best path that has to translate the segment, or nil.
	pinned []*chunks.Row
	// locked segments keep the very words that their row gives them.
	locked []bool
	// locks says that some segment is locked.
	locks bool
}

// constrain finds where the plain path uses the user's packs, or a listener or a speaker that the user chose.
func (b *builder) constrain() {
	l, c := b.source, &b.constraints
	c.pinned, c.locked = zeros(c.pinned, len(l.Nodes)), zeros(c.locked, len(l.Nodes))
	c.locks = false
	var chosen lexicon.Features
	if !l.Marks.And(lexicon.MarksOf(lexicon.MarkYouFeminine, lexicon.MarkYouPlural)).Empty() {
		chosen |= lexicon.Second
	}
	if l.Marks.Has(lexicon.MarkMeFeminine) {
		chosen |= lexicon.First
	}
	for _, d := range b.drafts {
		row := d.row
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
		if chosen != 0 && l.From == lexicon.English && slices.ContainsFunc(b.pieces[d.from:d.to], func(p generate.Piece) bool {
			return p.Word.Features.Has(chosen | lexicon.Imperative)
		}) {
			c.lock(row, row.From, row.To)
		}
	}
}

// isUsers reports whether a word is read by an entry of the user's, or is one that a glossary keeps untranslated.
func isUsers(word *chunks.Chunk) bool {
	if e := word.Entry(); e != nil {
		return e.Layer > 0
	}
	return word.Head != nil && word.Head.Term
}

// keepVowelledVerbs locks each verb whose writer gave it short vowels, since learnt phrases are found without them.
func (b *builder) keepVowelledVerbs() {
	const fatha, kasra, sukun = '\u064e', '\u0650', '\u0652'
	short := func(r rune) bool { return fatha <= r && r <= kasra || r == sukun }
	for _, d := range b.drafts {
		for i := d.from; i < d.to; i++ {
			if p := &b.pieces[i]; p.Word.Class == lexicon.Verb && p.Source != nil && strings.ContainsFunc(p.Source.Text, short) {
				b.lock(d.row, p.From, p.To)
			}
		}
	}
}

func (c *constraints) lock(row *chunks.Row, from, to int) {
	c.locks = true
	for node := row.From; node < row.To; node++ {
		c.pinned[node] = row
		c.locked[node] = c.locked[node] || from <= node && node < to
	}
}

// allows reports whether a span may be translated by a row or, if that is nil, by a learnt phrase as an edge.
func (c *constraints) allows(row *chunks.Row, from, to int) bool {
	return !slices.ContainsFunc(c.pinned[from:to], func(pinned *chunks.Row) bool { return pinned != nil && pinned != row })
}
