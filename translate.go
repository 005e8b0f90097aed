package qalib

import (
	"context"
	"math"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/graph"
	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// Result is the translation of a text.
type Result struct {
	Text string   `json:"text"`
	From Language `json:"from"`
	To   Language `json:"to"`
	// Confidence, from 0 to 1, is the chrF that the translation can be expected to score, over 100. It is 1 for a text
	// from a model's memory, and for one that was taught.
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
	// Alternatives holds other translations of the whole text, the best first. A text with inline tags has none.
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
	sentences, inline := t.sentences(ctx, source, s)
	if len(inline) > 0 {
		o.Alternatives = 0 // they have no links to place the tags by
	}
	between := gaps(source, sentences, inline)
	versions := make([][]string, len(sentences)) // each sentence's translations, the best first
	length, promised := 0, 0.0                   // of the translation so far; confidence times words
	for i, sentence := range sentences {
		length += len(between[i])
		lattice := t.tag(sentence, s)
		s.inexact = t.inexact[s.from].Find(lattice, s.methods)
		choices, matches, err := t.decide(ctx, lattice, s, pathsPerText*o.Alternatives+1)
		if err != nil {
			return nil, err
		}
		cover(ctx, lattice, s, &choices)
		best, words := choices.best, r.Words
		r.add(source, lattice, best.rows, best.Output)
		r.align(best.Links, length)
		length += len(best.Text)
		promised += best.confidence * float64(r.Words-words)
		versions[i] = choices.texts(o.Alternatives + 1)
		choices.recycle()
		t.matchers[s.from].Recycle(matches)
		if versions[i], err = t.alternatives(ctx, lattice, s, versions[i], o.Alternatives); err != nil {
			return nil, err
		}
		versions[i] = withoutDamaged(lattice, versions[i])
		t.lexicon.Tagger(s.from).Recycle(lattice)
	}
	if r.Text, r.Confidence = assemble(between, versions, 0), 1; r.Words > 0 {
		r.Confidence = math.Round(promised/float64(r.Words)*1000) / 1000
	}
	t.restore(r, source, inline)
	for rank := 1; slices.ContainsFunc(versions, func(v []string) bool { return rank < len(v) }); rank++ {
		r.Alternatives = append(r.Alternatives, assemble(between, versions, rank))
	}
	return r, nil
}

func (t *Translator) tag(sentence text.Sentence, s settings) *lexicon.Lattice {
	l := t.lexicon.Tagger(s.from).Tag(sentence.Tokens)
	l.Marks, l.Continued = l.Marks.Or(s.persons), sentence.Continued
	if s.domain == Software || s.domain == AutoDomain && l.AboutSoftware() {
		l.Favour(lexicon.MarkSoftware)
	}
	t.terms.Claim(l)
	return l
}

// decide finds a sentence's best translation and, with a model, up to n paths. It returns the matches to be recycled.
func (t *Translator) decide(ctx context.Context, l *lexicon.Lattice, s settings, n int) (choices, []*chunks.Chunk, error) {
	// Where the packs' costs alone decide, no edge off the cheapest path is needed, unless that path damages a token.
	if s.search == graph.Weighted && t.decoder(l.From, s) == nil && s.inexact == nil && t.terms.Empty(l.From) {
		matches, err := t.match(ctx, l, s, chunks.Cheapest)
		if err != nil {
			return choices{}, nil, err
		}
		if c := t.choosePlain(l, matches, s); c.isIntact(l) {
			return c, matches, nil
		}
	}
	matches, err := t.match(ctx, l, s, chunks.Rivals)
	if err != nil {
		return choices{}, nil, err
	}
	c, _ := t.chooseIntact(l, t.terms.Amend(l, matches, false), s, n)
	return c, matches, nil
}

// prune runs the stages from a sentence's matches to its graph.
func (t *Translator) prune(l *lexicon.Lattice, matches []*chunks.Chunk, s settings) (*chunks.Matrix, *graph.Graph) {
	m := chunks.NewMatrix(l, matches)
	if s.search == graph.Cover {
		m.SetTotals(t.rules.Scores[rules.MorphologicalLevel])
	}
	m.Prune()
	return m, graph.New(m)
}

// pathsPerText is how many paths are looked at for each alternative, since many write the same words.
const pathsPerText = 8

// alternatives adds to some translations until there are n besides the first. It searches a graph of its own, which
// keeps the senses of words apart, so that asking for alternatives never changes the best.
func (t *Translator) alternatives(ctx context.Context, l *lexicon.Lattice, s settings, texts []string, n int) ([]string, error) {
	if len(texts) > n {
		return texts, nil
	}
	matches, err := t.match(ctx, l, s, chunks.Senses)
	if err != nil {
		return nil, err
	}
	_, g := t.prune(l, t.terms.Amend(l, matches, true), s)
	for _, path := range g.Best(s.search, pathsPerText*(n+1)) {
		if text := generate.Sentence(t.lexicon, l, path.Rows, s.Options).Text; !slices.Contains(texts, text) {
			if texts = append(texts, text); len(texts) > n {
				break
			}
		}
	}
	return texts, nil
}

// assemble joins the sentences' versions of the given rank, or the best of one that has too few.
func assemble(between []string, versions [][]string, rank int) string {
	var b strings.Builder
	for i, texts := range versions {
		b.WriteString(between[i])
		if rank < len(texts) {
			b.WriteString(texts[rank])
		} else {
			b.WriteString(texts[0])
		}
	}
	b.WriteString(between[len(versions)])
	return b.String()
}

func (r *Result) add(source string, l *lexicon.Lattice, rows []*chunks.Row, out generate.Output) {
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
	for i, row := range rows {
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
