// Package decode chooses among a sentence's chunks, the other senses of their words and a model's learnt phrases, by
// weighted features and a language model of the target language.
//
// Each promising chunk is written as a draft, and becomes a chain of arcs, one for each word. A learnt phrase is an
// arc beside the chunks, and also beside any run of a chunk's words that translates just its source.
package decode

import (
	"strings"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/graph"
	"github.com/qalib-mt/qalib/internal/lm"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/lexicon"
)

// Decoder translates from one language. It is safe for concurrent use.
type Decoder struct {
	lexicon *lexicon.Lexicon
	target  lexicon.Morphology
	model   *model.Direction
	// light holds the target language's articles and prepositions, which a learnt phrase may leave out.
	light map[string]bool
}

// New returns a decoder for a direction that has a language model.
func New(words *lexicon.Lexicon, from lexicon.Language, m *model.Direction) *Decoder {
	d := &Decoder{lexicon: words, target: words.Morphology(from.Other()), model: m, light: map[string]bool{}}
	for _, e := range words.Select(func(c lexicon.Class, _ int) bool { return c == lexicon.Article || c == lexicon.Preposition }) {
		d.light[e.Keys[from.Other()]] = true
	}
	return d
}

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
	phrases []phrase
}

// option is what an arc adds to a translation.
type option struct {
	// An option starts a row, writes a piece or one of its senses, or writes a phrase.
	row    *chunks.Row
	piece  *generate.Piece
	sense  *generate.Sense
	phrase *phrase
	inner  bool

	letters float32
	tokens  []lm.ID
}

// lettersPerUnit brings the Letters feature to the scale of the others.
const lettersPerUnit = 5

// add returns the label of an option that writes the given text.
func (x *Lattice) add(o option, text ...string) int32 {
	for _, s := range text {
		for _, r := range s {
			if r != ' ' && r != '+' {
				o.letters++
			}
		}
	}
	x.options = append(x.options, o)
	return int32(len(x.options) - 1)
}

// measure sets all features but the language model's.
func (o *option) measure(f *model.Vector) {
	*f = model.Vector{model.Letters: o.letters / lettersPerUnit, model.Tokens: float32(len(o.tokens))}
	for _, id := range o.tokens {
		if id == lm.Unknown {
			f[model.Unseen]++
		}
	}
	switch {
	case o.phrase != nil:
		o.phrase.measure(f, o.inner)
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

// tokens returns a generated word as the language model reads it.
func (d *Decoder) tokens(w *lexicon.Word) []lm.ID {
	if w.Class.Token() && w.Class != lexicon.Unknown {
		return []lm.ID{d.model.Language.Word(model.Token("", w))}
	}
	var tokens []lm.ID
	for rest := w.Text; rest != ""; {
		var word string
		word, rest, _ = strings.Cut(rest, " ")
		part := lexicon.Word{Enclitic: w.Enclitic && tokens == nil, Proclitic: w.Proclitic && rest == ""}
		tokens = d.model.AppendWord(tokens, model.Token(d.target.Fold(word), &part))
	}
	for word := range strings.FieldsSeq(w.Tail) {
		tokens = d.model.AppendWord(tokens, d.target.Fold(word))
	}
	return tokens
}

// Detach lets go of the chunks and of the sentence's readings, which take most of the memory. Paths still give their
// features, signs and text.
func (x *Lattice) Detach() {
	x.Plain = nil
	for i := range x.source.Nodes {
		x.source.Nodes[i].Readings, x.source.Nodes[i].Literals = nil, nil
	}
	for i := range x.options {
		if row := x.options[i].row; row != nil {
			x.options[i].row = &chunks.Row{From: row.From, To: row.To, Cost: row.Cost, Dummy: row.Dummy}
		}
	}
}
