package decode

import (
	"fmt"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// phrase is a learnt translation of a span.
type phrase struct {
	model.Target
	from, to int
	source   string
	// spelling is the cost of reading the text as these segments.
	spelling lexicon.Cost
	// rank is the target's place among those of its source, from 0.
	rank int
	// inner is the label of the phrase inside a chunk.
	inner int32
	// capitals counts its source words with a capital that their place does not explain.
	capitals uint8
	// clause says that it lies between punctuation marks or the ends of the sentence.
	clause bool
	chunk  *chunks.Chunk
	// adapted is set if the phrase is made from an example that matched inexactly.
	adapted *adaptation
}

// findPhrases returns the learnt phrases of a sentence, by their start, but for those that touch a locked segment.
func (d *Decoder) findPhrases(l *lexicon.Lattice, locked []bool) []phrase {
	var (
		found = make([]phrase, 0, 8*len(l.Nodes))
		walk  func(start, node int, key []byte, cost lexicon.Cost)
	)
	walk = func(start, node int, key []byte, cost lexicon.Cost) {
		for _, literal := range l.Nodes[node].Literals {
			if slices.Contains(locked[node:literal.To], true) {
				continue
			}
			longer := append(key, literal.Text...) //nolint:gocritic // each literal overwrites the last
			targets, continues := model.DecodePhrase(d.model.PhraseTable.GetBytes(longer))
			source := ""
			if len(targets) > 0 {
				source = string(longer)
			}
			for rank, t := range targets {
				found = append(found, phrase{Target: t, from: start, to: literal.To, source: source, spelling: cost + literal.Cost, rank: rank})
			}
			if continues {
				walk(start, literal.To, append(longer, ' '), cost+literal.Cost)
			}
		}
	}
	key := make([]byte, 0, 256)
	for start := range l.Nodes {
		walk(start, start, key, 0)
	}
	return found
}

// addPhrase returns the label of a phrase as an edge, and sets its label inside chunks.
func (x *Lattice) addPhrase(l *lexicon.Lattice, p *phrase) int32 {
	for _, node := range l.Nodes[p.from:p.to] {
		if len(node.Readings) > 0 && node.Readings[0].Tag.Marks.Has(lexicon.MarkCapital) {
			p.capitals++
		}
	}
	p.clause = l.Nodes[p.from].Opens && l.Nodes[p.to].Closes
	if p.rank < innerTargets {
		p.inner = x.add(option{tokens: p.Tokens, phrase: p, inner: true}, p.Text)
	}
	return x.add(option{tokens: p.Tokens, phrase: p}, p.Text)
}

func (p *phrase) measure(f *model.Vector, inner bool) {
	copy(f[model.Direct:], p.Costs[:])
	f[model.Grammar], f[model.Unaligned], f[model.Capitals] = float32(p.spelling.Float()), float32(p.Unaligned), float32(p.capitals)
	if f[model.Rarity] = 1 / float32(p.Count); p.Count == 1 {
		f[model.Once] = 1
	}
	if p.adapted != nil {
		p.adapted.measure(f)
	}
	segments := float32(strings.Count(p.source, " ") + 1)
	if inner {
		f[model.InnerPhrases], f[model.InnerCovered] = 1, segments
	} else if f[model.Phrases], f[model.Covered] = 1, segments; p.clause {
		f[model.Clauses] = 1
	}
}

// words returns the phrase's translation, not yet spelt.
func (p *phrase) words() []lexicon.Word {
	var words []lexicon.Word
	for field := range strings.FieldsSeq(p.Text) {
		class := lexicon.NoClass
		if lexicon.PunctuationKey(field) == "," {
			class = lexicon.Punctuation
		}
		words = append(words, lexicon.NewWord(field, class, 0))
	}
	return words
}

func (p *phrase) appendPieces(pieces []generate.Piece, l *lexicon.Lattice) []generate.Piece {
	if p.adapted != nil {
		return append(pieces, p.adapted.pieces...)
	}
	covered := l.Covered(p.from, p.to)
	link := generate.Link{SourceStart: covered[0].Start, SourceEnd: covered[len(covered)-1].End, Added: true}
	for _, w := range p.words() {
		pieces = append(pieces, generate.Piece{Word: w, From: p.from, To: p.to, Link: link})
	}
	return pieces
}

// chunkOf returns a phrase as the match of an example.
func (d *Decoder) chunkOf(p *phrase) *chunks.Chunk {
	if p.chunk == nil {
		times := "once"
		if p.Count > 1 {
			times = fmt.Sprint(p.Count, " times")
		}
		rule := fmt.Sprintf("%s = %s (seen %s)", p.source, p.Text, times)
		p.chunk = exampleChunk(p.from, p.to, p.words(), rule, d.model.Origin(p.Place))
		p.chunk.Cost = p.spelling + lexicon.CostOf(float64(p.Costs[0]))
	}
	return p.chunk
}

// learntOrder puts learnt examples after the templates of any grammar.
const learntOrder = 1 << 30

func exampleChunk(from, to int, words []lexicon.Word, rule string, origin lexicon.Origin) *chunks.Chunk {
	return &chunks.Chunk{Symbol: templates.Top, From: from, To: to, Template: &templates.Template{
		Category: templates.Top, Head: templates.None, Text: rule, Example: true, Origin: origin, Order: learntOrder,
		Commands: []templates.Command{{Op: templates.WriteWords, Words: words}},
	}}
}

// Learnt returns the learnt phrases of the sentence as chunks. The rows of paths point to the same chunks.
func (x *Lattice) Learnt() []*chunks.Chunk {
	learnt := make([]*chunks.Chunk, len(x.phrases))
	for i := range x.phrases {
		learnt[i] = x.chunkOf(&x.phrases[i])
	}
	return learnt
}

// Recall returns the memory's translation of a whole sentence as a chunk, or nil.
func Recall(m *model.Direction, l *lexicon.Lattice) *chunks.Chunk {
	tokens := l.Tokens()
	translation, place, found := m.Recall(tokens)
	if !found {
		return nil
	}
	rule := model.MemoryKey(tokens) + " = " + translation + " (from the memory)"
	return exampleChunk(0, len(l.Nodes)-1, []lexicon.Word{{Text: translation, Verbatim: true}}, rule, m.Origin(place))
}

func senseChunk(p *generate.Piece, s *generate.Sense) *chunks.Chunk {
	return &chunks.Chunk{
		Symbol: templates.Symbol(s.Entry.Class), From: p.From, To: p.To, Cost: s.Extra, Head: &lexicon.Reading{Entry: s.Entry},
	}
}
