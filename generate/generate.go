// Package generate writes the translation of a path: it runs the chunks' add-class-add commands and joins the words.
package generate

import (
	"slices"
	"sync"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/lexicon"
)

// Options are the choices that the source text leaves open.
type Options struct {
	// Listener and Speaker settle the gender and number of English "you" and "I".
	Listener, Speaker lexicon.Features
	// ArabicDigits writes numbers in Arabic text with Arabic-Indic digits.
	ArabicDigits bool
	// Trace asks for the Steps.
	Trace bool
	// Rules holds the rules of style, if there are any.
	Rules *rules.Set
}

// Output is the translation of one sentence.
type Output struct {
	Text string
	// Rows holds the translation of each row of the path, spelt as it would be alone.
	Rows []string
	// Links holds a link for each word of Text, in order.
	Links   []Link
	Unknown []Unknown
	Steps   []Step
	Styling
}

// Unknown is a word that was copied or, if it is a name, transliterated.
type Unknown struct {
	Word *lexicon.SourceWord
	Name bool
}

// Step is the writing of one chunk or word. A chunk's step comes before those of its parts, in target order.
type Step struct {
	Chunk *chunks.Chunk
	Depth int
	// Tag is the chunk's tag with all that was set on it.
	Tag lexicon.Tag
	// Text includes what was passed into the chunk's holes.
	Text string

	start int
}

// writer writes one sentence.
type writer struct {
	Options
	lexicon *lexicon.Lexicon
	target  lexicon.Morphology
	from    lexicon.Language
	lattice *lexicon.Lattice

	words   []lexicon.Word
	sources []*lexicon.SourceWord // for each word, nil if a template added it
	topics  []topic
	links   []Link // for each word
	link    Link   // for the word that is being written
	unknown []Unknown
	steps   []Step
	depth   int
	// frames starts with those of the chunks that are being written, and running is how many those are.
	frames  []*frame
	running int
	spelt   []lexicon.Word // what spell works on

	drafting bool
	authors  []author // for each word, if drafting
	author   author   // of the word that is being written
}

// Sentence translates a path through a sentence.
func Sentence(words *lexicon.Lexicon, l *lexicon.Lattice, path []*chunks.Row, o Options) Output {
	w := newWriter(words, l, o)
	defer writers.Put(w)
	ends := make([]int, 1, 1+len(path))
	for _, row := range path {
		w.row(row)
		ends = append(ends, len(w.words))
	}
	return w.finish(ends)
}

// writers holds finished writers, whose memory can be used again.
var writers = sync.Pool{New: func() any { return &writer{} }}

func newWriter(words *lexicon.Lexicon, l *lexicon.Lattice, o Options) *writer {
	w := writers.Get().(*writer)
	*w = writer{
		Options: o, lexicon: words, target: words.Morphology(l.From.Other()), from: l.From, lattice: l,
		words: w.words[:0], sources: w.sources[:0], links: w.links[:0], frames: w.frames, spelt: w.spelt,
	}
	return w
}

func (w *writer) row(row *chunks.Row) {
	if row.Dummy {
		w.dummy(row)
	} else {
		w.chunk(row.Chunk, change{}, nil)
	}
}

// finish spells the words. Those of each row lie between two of the ends.
func (w *writer) finish(ends []int) Output {
	styling := w.restyle(ends)
	w.glue()
	out := Output{Rows: make([]string, len(ends)-1), Steps: w.steps, Styling: styling}
	for i := range out.Rows {
		out.Rows[i] = w.spell(w.words[ends[i]:ends[i+1]])
	}
	w.target.Spell(w.words, !w.lattice.Continued)
	out.Text = join(w.words)
	out.Links = locate(w.links, w.words, out.Text)
	slices.SortStableFunc(w.unknown, func(a, b Unknown) int { return a.Word.Start - b.Word.Start })
	out.Unknown = slices.Compact(w.unknown)
	return out
}

// spell returns a part of the sentence as it would be written alone.
func (w *writer) spell(words []lexicon.Word) string {
	w.spelt = append(w.spelt[:0], words...)
	w.target.Spell(w.spelt, false)
	return join(w.spelt)
}

// enter starts a step, and returns its index for leave.
func (w *writer) enter(c *chunks.Chunk, outer change) int {
	if w.Trace {
		w.steps = append(w.steps, Step{Chunk: c, Depth: w.depth, Tag: w.apply(outer, c.Tag), start: len(w.words)})
		w.depth++
	}
	return len(w.steps) - 1
}

func (w *writer) leave(step int) {
	if w.Trace {
		w.steps[step].Text = w.spell(w.words[w.steps[step].start:])
		w.depth--
	}
}
