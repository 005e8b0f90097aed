package decode

import (
	"bytes"
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/shape"
	"github.com/qalib-mt/qalib/internal/topic"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// phrase is a learnt translation of a span.
type phrase struct {
	model.Target
	shape    shape.Shape
	from, to int
	// source is the key in the table.
	source []byte
	// spelling is the cost of reading the text as these segments.
	spelling lexicon.Cost
	letters  float32
	// rank is the target's place among those of its source, from 0.
	rank int
	// digits counts those of the numbers in its slots.
	digits int
	// capitals counts the source's segments with a capital that their place does not explain.
	segments, capitals uint8
	// clause says that it lies between punctuation marks or the ends of the sentence.
	clause bool
	chunk  *chunks.Chunk
	// adapted is set if the phrase is made from an example that matched inexactly.
	adapted *adaptation
}

// findPhrases finds the learnt phrases of the sentence, by their start, but for those that touch a locked segment.
func (b *builder) findPhrases() {
	b.slots = zeros(b.slots, len(b.source.Nodes))
	for i := range b.pieces {
		if p := &b.pieces[i]; p.Word.Class == lexicon.Digits && p.Source != nil && model.FillsSlot(p.Source.Text) {
			b.slots[p.From] = p
		}
	}
	var key [256]byte
	for start := range b.source.Nodes {
		b.extend(phrase{from: start, to: start}, key[:0])
	}
	b.survey()
}

func (b *builder) indexPhrases() {
	b.firstPhrase = b.firstPhrase[:0]
	for node, i := 0, 0; node < len(b.source.Nodes); node++ {
		for i < len(b.phrases) && b.phrases[i].from < node {
			i++
		}
		b.firstPhrase = append(b.firstPhrase, i)
	}
}

// extend finds the phrases that continue the span of p, whose key is given.
func (b *builder) extend(p phrase, key []byte) {
	node := &b.source.Nodes[p.to]
	if p.segments++; len(node.Readings) > 0 && node.Readings[0].Tag.Marks.Has(lexicon.MarkCapital) {
		p.capitals++
	}
	from, spelling := p.to, p.spelling
	literals := node.Literals
	if b.slots[from] != nil {
		literals = []lexicon.Literal{{To: from + 1, Text: model.Slot}}
		p.digits += len(b.slots[from].Source.Text)
	}
	for _, literal := range literals {
		if b.locks && slices.Contains(b.locked[from:literal.To], true) {
			continue
		}
		longer := append(key, literal.Text...) //nolint:gocritic // each literal overwrites the last
		source, value := b.model.PhraseTable.Find(longer)
		targets, continues := model.DecodePhrase(value)
		p.to, p.source, p.spelling = literal.To, source, spelling+literal.Cost
		p.clause = b.source.Nodes[p.from].Opens && b.source.Nodes[p.to].Closes
		for p.rank = 0; targets.More(); p.rank++ {
			b.tokens = targets.Next(&p.Target, b.tokens)
			p.letters, p.shape = letters(p.Text)+float32(p.digits-bytes.Count(p.Text, []byte{'<'})*len(model.Slot)), shape.Shape{}
			for _, id := range p.Tokens {
				p.shape.Then(b.model.Shapes.At(uint32(id)))
			}
			b.phrases = append(b.phrases, p)
		}
		if continues {
			b.extend(p, append(longer, ' '))
		}
	}
}

// survey sets the sentence's topic and familiarity. A phrase that only one topic uses votes for that.
func (b *builder) survey() {
	const long = 3 // segments
	var votes [topic.Max]int
	covered, reach, best := 0, 0, 0
	for i := range b.phrases {
		p := &b.phrases[i]
		if p.segments >= long && p.to > reach {
			covered, reach = covered+p.to-max(p.from, reach), p.to
		}
		if bits.OnesCount64(uint64(p.Topics)) == 1 && p.rank == 0 {
			n := bits.TrailingZeros64(uint64(p.Topics))
			if votes[n] += int(p.segments); votes[n] > votes[best] {
				best = n
			}
		}
	}
	if b.topic, b.familiarity = 0, float32(covered)/float32(len(b.source.Nodes)); votes[best] > 0 {
		b.topic = topic.Only(best)
	}
}

func (x *Lattice) measurePhrase(p *phrase, f *model.Vector, inner bool) {
	copy(f[model.Direct:], p.Costs[:])
	f[model.Grammar], f[model.Unaligned], f[model.Capitals] = float32(p.spelling.Float()), float32(p.Unaligned), float32(p.capitals)
	if f[model.Rarity] = 1 / float32(p.Count); p.Count == 1 {
		f[model.Once] = 1
	}
	if p.adapted != nil {
		p.adapted.measure(f)
	}
	f[model.LooseSource], f[model.LooseTarget] = float32(p.Loose[0]), float32(p.Loose[1])
	segments := float32(p.segments)
	if f[model.Familiar] = segments * x.familiarity; !x.topic.Admits(p.Topics) {
		f[model.OffTopic] = 1
	} else if x.topic.Admits(p.Favoured) && p.Favoured != 0 {
		f[model.Favoured] = 1
	}
	if inner {
		f[model.InnerPhrases], f[model.InnerCovered] = 1, segments
	} else if f[model.Phrases], f[model.Covered] = 1, segments; p.clause {
		f[model.Clauses] = 1
	}
}

// appendPieces appends a phrase's translation, not yet spelt.
func (x *Lattice) appendPieces(pieces []generate.Piece, p *phrase) []generate.Piece {
	if p.adapted != nil {
		return append(pieces, p.adapted.pieces...)
	}
	covered, slots := x.source.Covered(p.from, p.to), x.slots[p.from:p.to]
	link := generate.Link{SourceStart: covered[0].Start, SourceEnd: covered[len(covered)-1].End, Added: true}
	for field := range strings.FieldsSeq(string(p.Text)) {
		piece := generate.Piece{Word: lexicon.NewWord(field, lexicon.NoClass, 0), From: p.from, To: p.to, Link: link}
		if w := &piece.Word; model.Joins(field) {
			w.Class, w.GlueLeft, w.GlueRight = lexicon.Punctuation, true, true
		} else if lexicon.PunctuationKey(field) == "," {
			w.Class = lexicon.Punctuation
		} else if field == model.Slot {
			if i := slices.IndexFunc(slots, func(s *generate.Piece) bool { return s != nil }); i >= 0 {
				piece, slots = *slots[i], slots[i+1:]
			}
		}
		pieces = append(pieces, piece)
	}
	return pieces
}

// chunkOf returns a phrase as the match of an example.
func (x *Lattice) chunkOf(p *phrase) *chunks.Chunk {
	if p.chunk == nil {
		times := "once"
		if p.Count > 1 {
			times = fmt.Sprint(p.Count, " times")
		}
		rule := fmt.Sprintf("%s = %s (seen %s)", p.source, p.Text, times)
		var words []lexicon.Word
		for _, piece := range x.appendPieces(nil, p) {
			words = append(words, piece.Word)
		}
		p.chunk = exampleChunk(p.from, p.to, words, rule, x.model.Origin(p.Place))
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
