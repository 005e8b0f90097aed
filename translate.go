package qalib

import (
	"context"
	"math"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/graph"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// Result is the translation of a text.
type Result struct {
	Text string   `json:"text"`
	From Language `json:"from"`
	To   Language `json:"to"`
	// Confidence, from 0 to 1, falls with unknown words and with breaks between chunks. It is no probability.
	Confidence float64 `json:"confidence"`
	// Words counts the source words, without numbers, punctuation and protected text.
	Words int `json:"words"`
	// Unknown holds the words that the packs could not translate, in order. Those also in Names were transliterated,
	// and the rest copied.
	Unknown []string `json:"unknown"`
	Names   []string `json:"names"`
	Chunks  []Chunk  `json:"chunks"`
	// Alignment ties each word of Text, in order, to its source.
	Alignment []Link `json:"alignment"`
	// Alternatives holds other translations of the whole text, the best first.
	Alternatives []string `json:"alternatives,omitempty"`
}

// Chunk is an edge of the chosen path.
type Chunk struct {
	Source string `json:"source"`
	Target string `json:"target"`
	// Start and End are the byte offsets of Source in the text. Chunks that meet inside a word both include it.
	Start int  `json:"start"`
	End   int  `json:"end"`
	Dummy bool `json:"dummy"`
	// Template is the template or example as it was written, and Origin its file and line.
	Template string `json:"template,omitempty"`
	Origin   string `json:"origin,omitempty"`
}

// Translate translates a text of any number of sentences, and keeps the white space between them. It fails only for
// wrong options and when the context ends.
func (t *Translator) Translate(ctx context.Context, source string, o Options) (*Result, error) {
	s, err := o.resolve(source)
	if err != nil {
		return nil, err
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	s.Rules = t.rules
	r := &Result{
		From: Language(s.from.String()), To: Language(s.from.Other().String()),
		Unknown: []string{}, Names: []string{}, Chunks: []Chunk{}, Alignment: []Link{},
	}
	sentences := text.Split(source)
	versions := make([][]string, len(sentences)) // each sentence's translations, the best first
	breaks, growth := 0, 0                       // growth is how much longer the translation is so far
	for i, sentence := range sentences {
		lattice := t.tag(sentence, s)
		m, g, err := t.graph(ctx, lattice, false)
		if err != nil {
			return nil, err
		}
		path := g.Best(s.search, 1)[0]
		out := generate.Sentence(t.lexicon, lattice, path.Rows, s.Options)
		r.add(source, lattice, path, out)
		r.align(out.Links, sentence.Start+growth)
		growth += len(out.Text) - (sentence.End - sentence.Start)
		breaks += countBreaks(lattice, path)
		t.matchers[s.from].Recycle(m)
		if versions[i], err = t.alternatives(ctx, lattice, s, out, o.Alternatives); err != nil {
			return nil, err
		}
	}
	r.Text, r.Confidence = assemble(source, sentences, versions, 0), r.confidence(breaks)
	for rank := 1; slices.ContainsFunc(versions, func(v []string) bool { return rank < len(v) }); rank++ {
		r.Alternatives = append(r.Alternatives, assemble(source, sentences, versions, rank))
	}
	return r, nil
}

func (t *Translator) tag(sentence text.Sentence, s settings) *lexicon.Lattice {
	l := t.lexicon.Tagger(s.from).Tag(sentence.Tokens)
	l.Marks = l.Marks.Or(s.persons)
	return l
}

// graph runs the stages from a sentence's readings to its graph.
func (t *Translator) graph(ctx context.Context, l *lexicon.Lattice, varied bool) (*chunks.Matrix, *graph.Graph, error) {
	matches, err := t.matchers[l.From].Match(ctx, l, varied)
	if err != nil {
		return nil, nil, err
	}
	m := chunks.NewMatrix(l, matches)
	m.Prune()
	return m, graph.New(m), nil
}

// alternatives returns the best translation and up to n that differ from it. It searches a graph of its own, which
// keeps the senses of words apart, so that asking for alternatives never changes the best.
func (t *Translator) alternatives(ctx context.Context, l *lexicon.Lattice, s settings, best generate.Output, n int) ([]string, error) {
	texts := append([]string{best.Text}, best.Offered[:min(len(best.Offered), n)]...)
	if len(texts) > n {
		return texts, nil
	}
	_, g, err := t.graph(ctx, l, true)
	if err != nil {
		return nil, err
	}
	const pathsPerText = 8 // many paths write the same words
	for _, path := range g.Best(s.search, pathsPerText*(n+1)) {
		if text := generate.Sentence(t.lexicon, l, path.Rows, s.Options).Text; !slices.Contains(texts, text) {
			if texts = append(texts, text); len(texts) > n {
				break
			}
		}
	}
	return texts, nil
}

// assemble replaces each sentence by its version of the given rank, or by its best if it has too few.
func assemble(source string, sentences []text.Sentence, versions [][]string, rank int) string {
	var b strings.Builder
	end := 0
	for i, sentence := range sentences {
		b.WriteString(source[end:sentence.Start])
		if rank < len(versions[i]) {
			b.WriteString(versions[i][rank])
		} else {
			b.WriteString(versions[i][0])
		}
		end = sentence.End
	}
	b.WriteString(source[end:])
	return b.String()
}

func (r *Result) add(source string, l *lexicon.Lattice, path graph.Path, out generate.Output) {
	for _, w := range l.Words {
		if w.Kind == text.Word {
			r.Words++
		}
	}
	for _, u := range out.Unknown {
		if r.Unknown = append(r.Unknown, u.Word.Text); u.Name {
			r.Names = append(r.Names, u.Word.Text)
		}
	}
	for i, row := range path.Rows {
		r.Chunks = append(r.Chunks, newChunk(source, l, row, out.Rows[i]))
	}
}

func newChunk(source string, l *lexicon.Lattice, row *chunks.Row, target string) Chunk {
	words := l.Covered(row.From, row.To)
	c := Chunk{Target: target, Start: words[0].Start, End: words[len(words)-1].End, Dummy: row.Dummy}
	c.Source = source[c.Start:c.End]
	if !row.Dummy {
		c.Template, c.Origin = row.Chunk.Template.Text, row.Chunk.Template.Origin.String()
	}
	return c
}

// countBreaks returns at how many places two chunks meet with no punctuation at hand.
func countBreaks(l *lexicon.Lattice, path graph.Path) int {
	breaks := 0
	for _, row := range path.Rows {
		if node := &l.Nodes[row.From]; !node.Opens && !node.Closes {
			breaks++
		}
	}
	return breaks
}

func (r *Result) confidence(breaks int) float64 {
	if r.Words == 0 {
		return 1
	}
	const perName, perBreak = 0.3, 0.5 // of the harm that a copied word does
	harm := float64(len(r.Unknown)-len(r.Names)) + perName*float64(len(r.Names)) + perBreak*float64(breaks)
	share := max(0, 1-harm/float64(r.Words))
	return math.Round(share*share*1000) / 1000
}
