// Package decode chooses among a sentence's chunks, the other senses of their words and a model's learnt phrases, by
// weighted features and a language model of the target language.
//
// Each promising chunk is written as a draft, and becomes a chain of arcs, one for each word. A learnt phrase is an
// arc beside the chunks, and also beside any run of a chunk's words that translates just its source.
package decode

import (
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/graph"
	"github.com/qalib-mt/qalib/internal/lm"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/topic"
	"github.com/qalib-mt/qalib/lexicon"
)

// Decoder translates from one language. It is safe for concurrent use.
type Decoder struct {
	lexicon *lexicon.Lexicon
	target  lexicon.Morphology
	model   *model.Direction
	// light holds the target language's articles and prepositions, which a learnt phrase may leave out.
	light func() map[string]bool

	builders, lattices sync.Pool
}

// New returns a decoder for a direction that has a language model.
func New(words *lexicon.Lexicon, from lexicon.Language, m *model.Direction) *Decoder {
	d := &Decoder{lexicon: words, target: words.Morphology(from.Other()), model: m}
	d.light = sync.OnceValue(func() map[string]bool {
		light := map[string]bool{}
		for _, e := range words.Select(func(c lexicon.Class, _ int) bool { return c == lexicon.Article || c == lexicon.Preposition }) {
			light[e.Keys[from.Other()]] = true
		}
		return light
	})
	d.builders.New, d.lattices.New = func() any { return &builder{} }, func() any { return &Lattice{Decoder: d} }
	return d
}

// Model returns what the decoder translates with.
func (d *Decoder) Model() *model.Direction { return d.model }

// Lattice holds the translations of a sentence among which weights choose.
type Lattice struct {
	*Decoder
	// Long says which of a direction's weights apply.
	Long bool
	// Bound is set if the user's packs or options decide some part of the sentence.
	Bound bool
	// Plain is the path that the packs alone would take.
	Plain []*chunks.Row

	source  *lexicon.Lattice
	writing generate.Options
	arcs    graph.Lattice
	options []option // by label
	// Options point into these.
	rows    []chunks.Row
	pieces  []generate.Piece
	phrases []phrase
	tokens  []lm.ID
	// slots holds, by node, the plain path's piece for a number.
	slots   []*generate.Piece
	lexical model.Signs // those of the plain path
	// topic is the one that the sentence's phrases suggest, and familiarity the share of it that long ones cover.
	topic       topic.Set
	familiarity float32
	costs       []float64 // by label, for the latest search
}

func (x *Lattice) reset(l *lexicon.Lattice, o generate.Options) {
	x.source, x.writing, x.Long = l, o, l.Marks.Has(lexicon.MarkLong)
	x.Plain, x.options, x.pieces, x.phrases, x.tokens = x.Plain[:0], x.options[:0], x.pieces[:0], x.phrases[:0], x.tokens[:0]
}

// Recycle gives the lattice's memory to later ones. Neither it nor its paths and rows may be used again.
func (x *Lattice) Recycle() { x.lattices.Put(x) }

// option is what an arc adds to a translation.
type option struct {
	// An option starts a row, writes a piece or one of its senses, or writes a phrase.
	row    *chunks.Row
	piece  *generate.Piece
	sense  *generate.Sense
	phrase *phrase
	inner  bool

	// cut is the binding of the node at which a row or a phrase starts.
	cut, letters float32
	tokens       []lm.ID
	contrast     contrast
}

// lettersPerUnit brings the Letters feature to the scale of the others.
const lettersPerUnit = 5

// letters counts the characters of a text, without spaces and the signs of clitics.
func letters[Text string | []byte](text Text) (n float32) {
	for i := range len(text) {
		if c := text[i]; utf8.RuneStart(c) && c != ' ' && c != '+' {
			n++
		}
	}
	return n
}

// measure sets all features but the language model's.
func (x *Lattice) measure(o *option, f *model.Vector) {
	*f = model.Vector{model.Letters: o.letters / lettersPerUnit, model.Tokens: float32(len(o.tokens)), model.Cuts: o.cut}
	for _, id := range o.tokens {
		if id == lm.Unknown {
			f[model.Unseen]++
		}
	}
	switch {
	case o.phrase != nil:
		x.measurePhrase(o.phrase, f, o.inner)
		o.contrast.measure(f)
	case o.row != nil:
		if !o.row.Dummy {
			f[model.Grammar], f[model.Chunks] = float32(o.row.Cost.Float()), 1
		}
	case o.sense != nil:
		if f[model.Senses], f[model.SenseCost] = 1, float32(max(o.sense.Extra, 0).Float()); o.sense.Unlike {
			f[model.UnlikeSenses] = 1
		}
	case o.piece.Unknown && o.piece.Word.Class == lexicon.Name:
		f[model.Transliterated] = 1
	case o.piece.Unknown:
		f[model.Copied] = 1
	}
}

// tokensOf returns a generated word as the language model reads it.
func (x *Lattice) tokensOf(w *lexicon.Word) []lm.ID {
	first := len(x.tokens)
	if w.Class.Token() && w.Class != lexicon.Unknown {
		x.tokens = append(x.tokens, x.model.Language.Word(model.Token("", w)))
		return x.tokens[first:]
	}
	for rest := w.Text; rest != ""; {
		var word string
		word, rest, _ = strings.Cut(rest, " ")
		part := lexicon.Word{Enclitic: w.Enclitic && len(x.tokens) == first, Proclitic: w.Proclitic && rest == ""}
		x.tokens = x.model.AppendWord(x.tokens, model.Token(x.target.Fold(word), &part))
	}
	for word := range strings.FieldsSeq(w.Tail) {
		x.tokens = x.model.AppendWord(x.tokens, x.target.Fold(word))
	}
	return x.tokens[first:]
}

// Detach lets go of the chunks and of the sentence's readings, which take most of the memory. Paths still give their
// features, signs and text.
func (x *Lattice) Detach() {
	x.Plain, x.rows, x.options = nil, nil, slices.Clone(x.options)
	for i := range x.source.Nodes {
		x.source.Nodes[i].Readings, x.source.Nodes[i].Literals = nil, nil
	}
	for i := range x.options {
		if row := x.options[i].row; row != nil {
			x.options[i].row = &chunks.Row{From: row.From, To: row.To, Cost: row.Cost, Dummy: row.Dummy}
		}
	}
}
