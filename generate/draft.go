package generate

import (
	"slices"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/lexicon"
)

// Piece is a word of a draft: inflected, but not yet spelt with its neighbours.
type Piece struct {
	Word lexicon.Word
	// Source is nil for a word that a template added.
	Source *lexicon.SourceWord
	// From and To are the nodes between which lies what the word translates. For a Loose word, such as an article or
	// an auxiliary that no source word stands for, they are those of the chunk that added it.
	From, To int
	Loose    bool
	Link     Link
	// Unknown is set for a source word that was copied or transliterated.
	Unknown bool
	// Senses holds the other translations of the source word that can stand in the word's place.
	Senses []Sense
}

// Sense is another translation of a source word, inflected as the first was.
type Sense struct {
	Word  lexicon.Word
	Entry *lexicon.Entry
	// Extra is what its reading costs beyond the first.
	Extra lexicon.Cost
	// Unlike is set if its marks or features differ, so that the templates around it might have been others.
	Unlike bool
}

// author is what wrote a word.
type author struct {
	// chunk is nil in a dummy.
	chunk    *chunks.Chunk
	features lexicon.Features
	// chosen says that the word is the whole translation that its reading's entry gives.
	chosen, capital, holes bool
}

// The limits on a word's other senses.
const (
	maxSenses                = 3
	senseMargin lexicon.Cost = 3000
)

// Drafter writes the rows of one sentence word by word, so that a search can choose among the words before Finish
// spells them.
type Drafter struct {
	w *writer
	// topics holds those of the path that was followed, and known how many of them come before each node.
	topics []topic
	known  []int
}

// NewDrafter returns a drafter for a sentence.
func NewDrafter(words *lexicon.Lexicon, l *lexicon.Lattice, o Options) *Drafter {
	w := newWriter(words, l, o)
	w.drafting, w.Trace = true, false
	return &Drafter{w: w, known: make([]int, len(l.Nodes))}
}

// Follow is Draft for the next row of a likely path, so that the pronouns of later drafts can stand for what it says.
func (d *Drafter) Follow(pieces []Piece, row *chunks.Row) []Piece {
	pieces = d.Draft(pieces, row)
	d.topics = d.w.topics
	for node := row.To; node < len(d.known); node++ {
		d.known[node] = len(d.topics)
	}
	return pieces
}

// Draft appends the words of a row's translation.
func (d *Drafter) Draft(pieces []Piece, row *chunks.Row) []Piece {
	w := d.w
	w.words, w.sources, w.authors, w.unknown = w.words[:0], w.sources[:0], w.authors[:0], w.unknown[:0]
	w.links, w.topics = w.links[:0], slices.Clip(d.topics[:d.known[row.From]])
	w.row(row)
	for i, a := range w.authors {
		pieces = append(pieces, Piece{})
		p := &pieces[len(pieces)-1]
		p.Word, p.Source, p.Link, p.From, p.To = w.words[i], w.sources[i], w.links[i], row.From, row.To
		switch {
		case a.chunk == nil:
		case a.chunk.Template != nil:
			p.From, p.To, p.Loose = w.silentSpan(a.chunk)
		default:
			p.From, p.To = a.chunk.From, a.chunk.To
		}
		if a.chosen && !a.chunk.Tag.Marks.Has(lexicon.MarkSplit) {
			p.Senses = w.senses(a, p.Word)
		}
		p.Unknown = (a.chunk == nil || a.chunk.Entry() == nil) &&
			slices.ContainsFunc(w.unknown, func(u Unknown) bool { return u.Word == p.Source })
	}
	return pieces
}

// silentSpan returns the part of a chunk that its template's own words translate: the literals, and the items that
// wrote nothing. If those are not one run, it returns the whole chunk, as loose.
func (w *writer) silentSpan(c *chunks.Chunk) (from, to int, loose bool) {
	runs, at := 0, c.From
	silentUntil := func(end int) {
		if end > at {
			from, to, runs = at, end, runs+1
		}
	}
	for _, part := range c.Parts {
		if part != nil && slices.ContainsFunc(w.authors, func(a author) bool {
			return a.chunk != c && part.From <= a.chunk.From && a.chunk.To <= part.To
		}) {
			silentUntil(part.From)
			at = part.To
		}
	}
	if silentUntil(c.To); runs != 1 {
		return c.From, c.To, true
	}
	return from, to, false
}

// senses returns the cheapest other translations of a reading with which its neighbours still agree.
func (w *writer) senses(a author, first lexicon.Word) []Sense {
	own, target := a.chunk.Head, w.from.Other()
	agreeing := lexicon.Agreement | lexicon.VerbForm | lexicon.Voice | lexicon.Degree
	if target == lexicon.English {
		agreeing &^= lexicon.Gender | lexicon.Humanness
	}
	shape := lexicon.MarksOf(lexicon.MarkTargetPlural, lexicon.MarkTargetSingular, lexicon.MarkSplit, lexicon.MarkSuffixed)
	var senses []Sense
	readings := w.lattice.Nodes[own.From].Readings
	for i := range readings {
		r := &readings[i]
		if r.Entry == nil || r.Entry == own.Entry || r.To != own.To || r.Class != own.Class || r.Cost > own.Cost+senseMargin ||
			(r.Tag.Features^own.Tag.Features)&agreeing != 0 || r.Tag.Marks.And(shape) != own.Tag.Marks.And(shape) ||
			r.Entry.Governed[lexicon.Arabic] != own.Entry.Governed[lexicon.Arabic] || r.Entry.Words[target].Lemma == "" {
			continue
		}
		word := w.target.Inflect(r.Entry.Words[target], a.features)
		if a.capital {
			word.Text = capitalise(word.Text)
		}
		same := func(other lexicon.Word) bool { return other.Text == word.Text && other.Tail == word.Tail }
		if a.holes && word.Tail != "" || same(first) || slices.ContainsFunc(senses, func(s Sense) bool { return same(s.Word) }) {
			continue
		}
		senses = append(senses, Sense{Word: word, Entry: r.Entry, Extra: r.Cost - own.Cost, Unlike: r.Tag != own.Tag})
	}
	slices.SortStableFunc(senses, func(a, b Sense) int { return int(a.Extra - b.Extra) })
	return senses[:min(len(senses), maxSenses)]
}

// Finish spells the pieces that were chosen for each row of a path.
func Finish(words *lexicon.Lexicon, l *lexicon.Lattice, rows [][]Piece, o Options) Output {
	w := newWriter(words, l, o)
	defer writers.Put(w)
	return w.finish(w.writePieces(rows))
}

// Text returns only the text that Finish would.
func Text(words *lexicon.Lexicon, l *lexicon.Lattice, rows [][]Piece, o Options) string {
	w := newWriter(words, l, o)
	defer writers.Put(w)
	w.restyle(w.writePieces(rows))
	w.glue()
	w.target.Spell(w.words, !w.lattice.Continued)
	return join(w.words)
}

func (w *writer) writePieces(rows [][]Piece) (ends []int) {
	ends = []int{0}
	for _, pieces := range rows {
		for i := range pieces {
			p := &pieces[i]
			w.link = p.Link
			if w.write(p.Word, p.Source); p.Unknown {
				w.unknown = append(w.unknown, Unknown{Word: p.Source, Name: p.Word.Class == lexicon.Name})
			}
		}
		ends = append(ends, len(w.words))
	}
	return ends
}
