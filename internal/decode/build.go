package decode

import (
	"bytes"
	"slices"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/graph"
	"github.com/qalib-mt/qalib/internal/inexact"
	"github.com/qalib-mt/qalib/internal/shape"
	"github.com/qalib-mt/qalib/lexicon"
)

// innerTargets is how many of a phrase's targets are tried inside chunks.
const innerTargets = 4

// rivalCut is the cut of a row that replaces one of the plain path outright. Without it the weights of length would
// pick the wordiest parse.
const rivalCut = 4

// builder makes the arcs of a lattice. Its slices are used again for the next sentence.
type builder struct {
	*Lattice
	constraints
	ways
	// drafts holds the rows that are written, those of the plain path first, and forms a form for each piece.
	drafts []draft
	forms  []form
	// binding holds, for each node of the sentence, how tightly the plain path's chunks hold its two sides together.
	binding []float32
	// nodes gives each node of the sentence its number in the lattice. The nodes inside a row follow that of its start.
	nodes []int32
	// joints says at which nodes of the sentence some draft starts or ends.
	joints []bool
	// firstPhrase holds, for each node of the sentence, the index of the first phrase that starts there or later.
	firstPhrase []int
}

// draft is a row and the indexes of its pieces.
type draft struct {
	row *chunks.Row
	run
}

// run lies from one piece to before another.
type run struct{ from, to int }

func zeros[T any](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

// Lattice returns the translations of a sentence with the given matches. Similar, which may be nil, adds learnt
// examples that match inexactly.
func (d *Decoder) Lattice(l *lexicon.Lattice, matches []*chunks.Chunk, similar *inexact.Sentence, o generate.Options) *Lattice {
	b := d.builders.Get().(*builder)
	defer d.builders.Put(b)
	b.Lattice = d.lattices.Get().(*Lattice)
	defer func() { b.Lattice = nil }()
	b.reset(l, o)
	b.drafts, b.forms, b.joints = b.drafts[:0], b.forms[:0], zeros(b.joints, len(l.Nodes))

	drafter := generate.NewDrafter(d.lexicon, l, o)
	rows := b.allRows(matches)
	b.find(len(l.Nodes), rows)
	for row := b.after[0].row; row != nil; row = b.after[row.To].row {
		b.Plain = append(b.Plain, row)
		b.addDraft(row, drafter.Follow(b.pieces, row))
	}
	b.lexical = lexicalSigns(l, b.Plain)
	b.constrain()
	b.Bound = b.locks
	b.keepVowelledVerbs()
	b.bind()
	if b.locks {
		rows = slices.DeleteFunc(rows, func(r *chunks.Row) bool { return !b.allows(r, r.From, r.To) })
		b.find(len(l.Nodes), rows)
	}
	b.findPhrases()
	b.adapt(similar, drafter)
	b.indexPhrases()
	for _, row := range b.promising(rows) {
		b.addDraft(row, drafter.Draft(b.pieces, row))
	}
	b.addArcs()
	return b.Lattice
}

// addDraft takes the pieces, to which those of a row were just appended.
func (b *builder) addDraft(row *chunks.Row, pieces []generate.Piece) {
	b.drafts = append(b.drafts, draft{row, run{len(b.pieces), len(pieces)}})
	for i := len(b.pieces); i < len(pieces); i++ {
		b.forms = append(b.forms, b.formOf(&pieces[i].Word))
	}
	b.pieces, b.joints[row.From], b.joints[row.To] = pieces, true, true
}

// bind sets the binding of each node to one over the length of the shortest chunk around it.
func (b *builder) bind() {
	b.binding = zeros(b.binding, len(b.source.Nodes))
	for _, row := range b.Plain {
		if !row.Dummy {
			row.Chunk.Walk(func(c *chunks.Chunk, _ int) {
				for node := c.From + 1; node < c.To; node++ {
					b.binding[node] = 2 / float32(c.To-c.From)
				}
			})
		}
	}
}

func (b *builder) addArcs() {
	count := len(b.source.Nodes)
	b.nodes = zeros(b.nodes, 2*count)
	free := b.nodes[count:] // first how many nodes follow each of the sentence, then the last of those in use
	for _, d := range b.drafts {
		free[d.row.From] += int32(d.to - d.from)
	}
	for node := 1; node < count; node++ {
		b.nodes[node] = b.nodes[node-1] + 1 + free[node-1]
	}
	copy(free, b.nodes)
	size := int(b.nodes[count-1]) + 1
	b.arcs = slices.Grow(b.arcs[:0], size)[:size]
	for i := range b.arcs {
		b.arcs[i] = b.arcs[i][:0]
	}
	for _, d := range b.drafts {
		b.addRow(d, free[d.row.From]+1)
		free[d.row.From] += int32(d.to - d.from)
	}
	for i := range b.phrases {
		if p := &b.phrases[i]; b.joints[p.from] && b.joints[p.to] && b.allows(nil, p.from, p.to) {
			o := option{phrase: p, tokens: p.Tokens, letters: p.letters, cut: b.binding[p.from], contrast: b.contrastWithPlain(p)}
			b.link(b.nodes[p.from], b.nodes[p.to], &o)
		}
	}
}

// link adds an arc, but not for a phrase that has a verb in another form than the grammar's.
func (b *builder) link(from, to int32, o *option) {
	if o.contrast.verbs > 0 && o.phrase.shape.Verbs != 0 {
		return
	}
	b.arcs[from] = append(b.arcs[from], graph.Arc{To: to, Label: int32(len(b.options))})
	b.options = append(b.options, *o)
}

// addRow adds the chain of a row's pieces, whose nodes are numbered from first.
func (b *builder) addRow(d draft, first int32) {
	row := d.row
	before := func(piece int) int32 {
		if piece == d.to {
			return b.nodes[row.To]
		}
		return first + int32(piece-d.from)
	}
	start := option{row: row, cut: b.binding[row.From]}
	if plain := b.Plain[b.plainAt(row.From)]; plain != row && plain.From == row.From && plain.To == row.To {
		start.cut = rivalCut
	}
	b.link(b.nodes[row.From], before(d.from), &start)
	for i := d.from; i < d.to; i++ {
		b.addPiece(i, before(i), before(i+1))
	}
	if row.Dummy {
		return
	}
	var r run
	for i := b.firstPhrase[row.From]; i < b.firstPhrase[row.To]; i++ {
		p := &b.phrases[i]
		if p.to > row.To || p.rank >= innerTargets {
			continue
		}
		if p.rank == 0 {
			r = b.findRun(d.run, p.from, p.to)
		}
		if replaced, ok := b.fit(d.run, r, p); ok {
			o := option{phrase: p, inner: true, tokens: p.Tokens, letters: p.letters, contrast: b.contrastWith(p, replaced)}
			b.link(before(replaced.from), before(replaced.to), &o)
		}
	}
}

func (b *builder) addPiece(i int, from, to int32) {
	p := &b.pieces[i]
	b.link(from, to, &option{piece: p, tokens: b.forms[i].tokens, letters: letters(p.Word.Text) + letters(p.Word.Tail)})
	for i := range p.Senses {
		if s := &p.Senses[i]; !b.locked[p.From] {
			b.link(from, to, &option{piece: p, sense: s, tokens: b.tokensOf(&s.Word), letters: letters(s.Word.Text) + letters(s.Word.Tail)})
		}
	}
}

// findRun returns the pieces of a draft that translate a span. It is empty if they are mixed with others.
func (b *builder) findRun(draft run, from, to int) (r run) {
	for i := draft.from; i < draft.to; i++ {
		switch p := &b.pieces[i]; {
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
		if p := &b.pieces[i]; p.To <= from || to <= p.From {
			return run{}
		}
	}
	return r
}

// fit returns the pieces of a draft that a phrase can replace: its run, and the loose words beside it that the phrase
// has too. A loose word inside the run, such as a negation, must be in the phrase unless it is light.
func (b *builder) fit(draft, r run, p *phrase) (_ run, ok bool) {
	if r.to == 0 {
		return r, false
	}
	for i := r.from; i < r.to; i++ {
		piece := &b.pieces[i]
		if (piece.From < p.from || p.to < piece.To) && !p.has(b.forms[i].tokens) && !b.light()[piece.Word.Text] {
			return r, false
		}
	}
	first, _, _ := bytes.Cut(p.Text, []byte{' '})
	if r.from > draft.from && b.pieces[r.from-1].Loose &&
		(b.pieces[r.from-1].Word.Text == string(first) || b.forms[r.from-1].Markers&p.shape.Markers&shape.Articles != 0) {
		r.from--
	}
	last := bytes.TrimSuffix(p.Text[bytes.LastIndexByte(p.Text, ' ')+1:], []byte{'+'})
	if r.to < draft.to && b.pieces[r.to].Loose && b.pieces[r.to].Word.Text == string(last) {
		r.to++
	}
	// A learnt word has no features by which to take an enclitic.
	return r, !b.pieces[r.from].Word.Enclitic && (r.to == draft.to || !b.pieces[r.to].Word.Enclitic)
}
