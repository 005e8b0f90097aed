package decode

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/graph"
	"github.com/qalib-mt/qalib/internal/inexact"
	"github.com/qalib-mt/qalib/lexicon"
)

// innerTargets is how many of a phrase's targets are tried inside chunks.
const innerTargets = 3

// builder makes the arcs of a lattice.
type builder struct {
	*Lattice
	constraints
	// nodes gives each node of the sentence its number in the lattice. The nodes inside a row follow that of its start.
	nodes []int32
	// firstPhrase holds, for each node of the sentence, the index of the first phrase that starts there or later.
	firstPhrase []int
}

// Lattice returns the translations of a sentence with the given matches. Similar, which may be nil, adds learnt
// examples that match inexactly.
func (d *Decoder) Lattice(l *lexicon.Lattice, matches []*chunks.Chunk, similar *inexact.Sentence, o generate.Options) *Lattice {
	drafter := generate.NewDrafter(d.lexicon, l, o)
	rows := allRows(l, matches)
	path := cheapestPath(len(l.Nodes), rows)
	drafter.Follow(path)
	b := &builder{Lattice: &Lattice{Decoder: d, source: l, writing: o, Plain: path, Long: l.Marks.Has(lexicon.MarkLong)}, constraints: constrain(l, path, drafter)}
	b.Bound = slices.Contains(b.locked, true)
	rows = promising(len(l.Nodes), slices.DeleteFunc(rows, func(r *chunks.Row) bool { return !b.allows(r, r.From, r.To) }))
	b.phrases = d.findPhrases(l, b.locked)
	b.adapt(similar, drafter)

	drafts := make([][]generate.Piece, len(rows))
	inside := make([]int32, len(l.Nodes))
	options := len(rows) + 2*len(b.phrases)
	for i, row := range rows {
		drafts[i] = drafter.Draft(row)
		inside[row.From] += int32(len(drafts[i]))
		for j := range drafts[i] {
			options += 1 + len(drafts[i][j].Senses)
		}
	}
	b.options = make([]option, 0, options)
	b.nodes, b.firstPhrase = make([]int32, len(l.Nodes)), make([]int, len(l.Nodes)+1)
	for node := 1; node < len(l.Nodes); node++ {
		b.nodes[node] = b.nodes[node-1] + 1 + inside[node-1]
	}
	b.arcs = make(graph.Lattice, b.nodes[len(l.Nodes)-1]+1)
	for node := range b.firstPhrase {
		b.firstPhrase[node], _ = slices.BinarySearchFunc(b.phrases, node, func(p phrase, node int) int { return p.from - node })
	}
	edges := make([]int32, len(b.phrases))
	for i := range b.phrases {
		edges[i] = b.addPhrase(l, &b.phrases[i])
	}
	free := slices.Clone(b.nodes) // the last node in use after each node of the sentence
	for i, row := range rows {
		b.addRow(row, drafts[i], free[row.From]+1)
		free[row.From] += int32(len(drafts[i]))
	}
	for i := range b.phrases {
		if p := &b.phrases[i]; b.allows(nil, p.from, p.to) {
			b.link(b.nodes[p.from], b.nodes[p.to], edges[i])
		}
	}
	return b.Lattice
}

func (b *builder) link(from, to, label int32) {
	b.arcs[from] = append(b.arcs[from], graph.Arc{To: to, Label: label})
}

// addRow adds the chain of a row's pieces, whose nodes are numbered from first.
func (b *builder) addRow(row *chunks.Row, pieces []generate.Piece, first int32) {
	before := func(piece int) int32 {
		if piece == len(pieces) {
			return b.nodes[row.To]
		}
		return first + int32(piece)
	}
	b.link(b.nodes[row.From], before(0), b.add(option{row: row}))
	for i := range pieces {
		b.addPiece(&pieces[i], before(i), before(i+1))
	}
	if row.Dummy {
		return
	}
	var r run
	for i := b.firstPhrase[row.From]; i < b.firstPhrase[row.To]; i++ {
		p := &b.phrases[i]
		if p.rank == 0 && p.to <= row.To {
			r = findRun(pieces, p.from, p.to)
		}
		if p.to > row.To || p.rank >= innerTargets {
			continue
		}
		if from, to, ok := b.fit(pieces, r, p); ok {
			b.link(before(from), before(to), p.inner)
		}
	}
}

func (b *builder) addPiece(p *generate.Piece, from, to int32) {
	b.link(from, to, b.add(option{piece: p, tokens: b.tokens(&p.Word)}, p.Word.Text, p.Word.Tail))
	for i := range p.Senses {
		if s := &p.Senses[i]; !b.locked[p.From] {
			b.link(from, to, b.add(option{piece: p, sense: s, tokens: b.tokens(&s.Word)}, s.Word.Text, s.Word.Tail))
		}
	}
}

// run is the pieces of a draft, from one index to before another, that translate a span. It is empty if the
// translation of the span is mixed with that of something else.
type run struct{ from, to int }

func findRun(pieces []generate.Piece, from, to int) run {
	var r run
	for i := range pieces {
		switch p := &pieces[i]; {
		case from <= p.From && p.To <= to:
			if r.to == 0 {
				r.from = i
			}
			r.to = i + 1
		case !p.Loose && p.From < to && from < p.To:
			return run{}
		}
	}
	for i := r.from; i < r.to; i++ {
		if p := &pieces[i]; p.To <= from || to <= p.From {
			return run{}
		}
	}
	return r
}

// fit returns the pieces that a phrase can replace: its run, and the loose words beside it that the phrase has too.
// A loose word inside the run, such as a negation, must be in the phrase unless it is light.
func (b *builder) fit(pieces []generate.Piece, r run, p *phrase) (from, to int, ok bool) {
	if r.to == 0 {
		return 0, 0, false
	}
	from, to = r.from, r.to
	for i := from; i < to; i++ {
		piece := &pieces[i]
		if (piece.From < p.from || p.to < piece.To) && !b.light[piece.Word.Text] && !slices.Contains(strings.Fields(p.Text), piece.Word.Text) {
			return 0, 0, false
		}
	}
	first, _, _ := strings.Cut(p.Text, " ")
	if from > 0 && pieces[from-1].Loose && pieces[from-1].Word.Text == first {
		from--
	}
	last := strings.TrimSuffix(p.Text[strings.LastIndexByte(p.Text, ' ')+1:], "+")
	if to < len(pieces) && pieces[to].Loose && pieces[to].Word.Text == last {
		to++
	}
	// A learnt word has no features by which to take an enclitic.
	return from, to, !pieces[from].Word.Enclitic && (to == len(pieces) || !pieces[to].Word.Enclitic)
}
