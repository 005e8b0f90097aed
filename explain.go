package qalib

import (
	"cmp"
	"context"
	"slices"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/graph"
	"github.com/qalib-mt/qalib/lexicon"
)

// Explanation shows, stage by stage, how one sentence was translated.
type Explanation struct {
	Source string `json:"source"`
	Text   string `json:"text"`
	// Readings holds the tags, in source order.
	Readings []Reading `json:"readings"`
	// Nodes counts the boundaries of words and clitics, and Spans the contiguous spans between them.
	Nodes int `json:"nodes"`
	Spans int `json:"spans"`
	// Found counts the chunks that were found. One that matches in several places has a row for each.
	Found int   `json:"found"`
	Rows  []Row `json:"rows"`
	// PathCount counts the paths through the pruned graph.
	PathCount float64 `json:"pathCount"`
	// Paths holds the chosen path and the next best.
	Paths []Path `json:"paths"`
	// Steps holds the templates and entries that wrote the translation, each before its parts.
	Steps []Step `json:"steps"`
	// Matches holds the examples that matched inexactly.
	Matches []Match `json:"matches,omitempty"`
	// Rules holds the rules of style that changed the translation, each once for each place.
	Rules []FiredRule `json:"rules,omitempty"`

	words []lexicon.SourceWord
}

// Row is a row of the correspondence matrix.
type Row struct {
	Chunk
	Number int `json:"number"`
	// From and To are the nodes between which the row's cells are 1.
	From int     `json:"from"`
	To   int     `json:"to"`
	Cost float64 `json:"cost"`
	// Status is "kept", "repeated", "unreachable" or "dead end".
	Status string `json:"status"`
	// Repeats is the number of the row that a repeated row merged with.
	Repeats int `json:"repeats,omitempty"`
}

// Path is a way through the graph.
type Path struct {
	// Numbers holds the numbers of its rows.
	Numbers []int   `json:"numbers"`
	Dummies int     `json:"dummies"`
	Chunks  int     `json:"chunks"`
	Cost    float64 `json:"cost"`
	// Optimal is set for the chosen path and those that tie with it.
	Optimal bool   `json:"optimal"`
	Text    string `json:"text"`
}

// Step is the writing of one chunk or word.
type Step struct {
	Depth  int    `json:"depth"`
	Source string `json:"source"`
	Target string `json:"target"`
	// Start and End are the byte offsets of Source in the text.
	Start int `json:"start"`
	End   int `json:"end"`
	// Tag is the class or category, with the features that it was written with.
	Tag  string  `json:"tag"`
	Cost float64 `json:"cost"`
	// Rule is the template, example or entry, and Origin its file and line. A copied token has neither.
	Rule   string `json:"rule,omitempty"`
	Origin string `json:"origin,omitempty"`

	// reading is set for a word, and readingTag is its tag in the source.
	reading    *lexicon.Reading
	readingTag string
}

// explainedPaths is how many paths an explanation shows beside Options.Alternatives.
const explainedPaths = 3

// Explain translates a text as Translate does, and returns an explanation for each sentence.
func (t *Translator) Explain(ctx context.Context, source string, o Options) ([]Explanation, error) {
	s, err := o.resolve(source)
	if err != nil {
		return nil, err
	}
	s.Rules = t.rules
	explanations := []Explanation{}
	sentences, _ := t.sentences(ctx, source, s)
	for _, sentence := range sentences {
		l := t.tag(sentence, s)
		s.inexact = t.inexact[s.from].Find(l, s.methods)
		matches, err := t.match(ctx, l, s, chunks.Rivals)
		if err != nil {
			return nil, err
		}
		choices, matches := t.chooseIntact(l, t.terms.Amend(l, matches, false), s, pathsPerText*(explainedPaths+o.Alternatives))
		m, g := t.prune(l, append(matches, choices.learnt()...), s)
		m.Prefer(choices.best.rows)
		x := explainer{t, source, l, s}
		e := Explanation{
			Source: source[sentence.Start:sentence.End], Readings: t.readings(l), words: l.Words,
			Nodes: m.Nodes(), Spans: m.Nodes() * (m.Nodes() - 1) / 2, PathCount: g.CountPaths(),
		}
		x.addRows(&e, m)
		if choices.paths == nil && !choices.recalled {
			x.addPaths(&e, g, explainedPaths+o.Alternatives)
		} else {
			x.addModelPaths(&e, m, choices, explainedPaths+o.Alternatives)
		}
		e.Matches, e.Rules = x.matches(choices), firedRules(choices.best.Fired)
		explanations = append(explanations, e)
	}
	return explanations, nil
}

type explainer struct {
	*Translator
	source   string
	lattice  *lexicon.Lattice
	settings settings
}

func (x *explainer) write(rows []*chunks.Row, trace bool) generate.Output {
	options := x.settings.Options
	options.Trace = trace
	return generate.Sentence(x.lexicon, x.lattice, rows, options)
}

func (x *explainer) addRows(e *Explanation, m *chunks.Matrix) {
	for i := range m.Rows {
		r := &m.Rows[i]
		if !r.Dummy {
			e.Found = r.Number
		}
		e.Rows = append(e.Rows, Row{
			Chunk:  newChunk(x.source, x.lattice, r, x.write([]*chunks.Row{r}, false).Rows[0]),
			Number: r.Number, From: r.From, To: r.To, Cost: r.Cost.Float(), Status: r.Status.String(), Repeats: r.Repeats,
		})
	}
}

func (x *explainer) addPaths(e *Explanation, g *graph.Graph, n int) {
	paths := g.Merged().Best(x.settings.search, n)
	for _, path := range paths {
		p := Path{
			Dummies: path.Score.Dummies, Chunks: path.Score.Chunks, Cost: float64(path.Score.Cost) / 1000,
			Optimal: x.settings.search.Ties(path.Score, paths[0].Score), Text: x.write(path.Rows, false).Text,
		}
		for _, row := range path.Rows {
			p.Numbers = append(p.Numbers, row.Number)
		}
		e.Paths = append(e.Paths, p)
	}
	out := x.write(paths[0].Rows, true)
	e.Text = out.Text
	for _, step := range out.Steps {
		e.Steps = append(e.Steps, x.step(step))
	}
}

func (x *explainer) step(from generate.Step) Step {
	c := from.Chunk
	words := x.lattice.Covered(c.From, c.To)
	start, end := words[0].Start, words[len(words)-1].End
	step := Step{
		Depth: from.Depth, Source: x.source[start:end], Target: from.Text, Start: start, End: end,
		Tag: x.formatTag(x.grammars[x.lattice.From].Name(c.Symbol), from.Tag), Cost: c.Cost.Float(),
	}
	if c.Template == nil && c.Head != nil {
		step.reading = c.Head
		step.readingTag = x.formatTag(c.Head.Class.String(), lexicon.Tag{Features: c.Head.Tag.Features})
	}
	if c.Template != nil {
		step.Rule, step.Origin = c.Template.Text, c.Template.Origin.String()
	} else if e := c.Entry(); e != nil {
		step.Rule = e.Words[x.lattice.From].Lemma + " = " + cmp.Or(e.Words[x.lattice.From.Other()].Lemma, "-")
		step.Origin = e.Origin.String()
	}
	return step
}

// formatTag leaves out the marks that only say where something stands.
func (t *Translator) formatTag(name string, tag lexicon.Tag) string {
	tag.Marks = tag.Marks.Without(lexicon.AllPlaceMarks)
	if inside := t.lexicon.Marks().Format(tag); inside != "" {
		return name + "[" + inside + "]"
	}
	return name
}

// readings lists a lattice's readings by place and then by cost.
func (t *Translator) readings(l *lexicon.Lattice) []Reading {
	readings := []Reading{}
	for _, node := range l.Nodes {
		for _, r := range node.Readings {
			cost := r.Cost + t.grammars[l.From].WordCost(r.Class, &r.Tag, r.Lemma)
			reading := Reading{
				Word: l.Words[node.Word].Text, Segment: r.Text, From: r.From, To: r.To,
				Tag: t.formatTag(r.Class.String(), r.Tag), Cost: cost.Float(),
			}
			if e := r.Entry; e != nil {
				reading.Lemma, reading.Translation = e.Words[l.From].Lemma, e.Words[l.From.Other()].Lemma
				reading.Origin = e.Origin.String()
			}
			readings = append(readings, reading)
		}
	}
	slices.SortStableFunc(readings, func(a, b Reading) int { return cmp.Or(a.From-b.From, cmp.Compare(a.Cost, b.Cost)) })
	return readings
}
