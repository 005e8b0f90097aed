package chunks

import (
	"context"
	"sync"

	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// MaxSpan is the most nodes that one chunk spans. It keeps the time for a sentence proportional to its length.
const MaxSpan = 48

// Matcher looks up the spans of sentences in one grammar. It is safe for concurrent use.
type Matcher struct {
	grammar        *templates.Grammar
	source         lexicon.Morphology
	charts, arenas sync.Pool
}

// NewMatcher returns a matcher for a grammar that is complete.
func NewMatcher(g *templates.Grammar) *Matcher {
	m := &Matcher{grammar: g, source: g.Lexicon().Morphology(g.From)}
	m.charts.New = func() any { return &chart{} }
	m.arenas.New = func() any { return &arena{} }
	return m
}

// Match returns the chunks that may be edges of the graph, by falling start and then rising end and cost. Of chunks
// that differ only in their translation it keeps the cheapest or, if varied is set, several.
func (m *Matcher) Match(ctx context.Context, l *lexicon.Lattice, varied bool) ([]*Chunk, error) {
	w := &walker{Matcher: m, lattice: l, varied: varied, chart: m.charts.Get().(*chart)}
	defer m.charts.Put(w.chart)
	w.chart.reset(m.grammar, l, m.arenas.Get().(*arena))
	// Starts go from right to left, so that all that may follow a pattern's first item is already known.
	for w.start = len(l.Nodes) - 2; w.start >= 0; w.start-- {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		w.matchFromStart()
		w.chart.close(l.Words[l.Nodes[w.start].Word].To)
	}
	return w.found, nil
}

// Recycle lets later sentences use the memory of the chunks that one call of Match found, which must not be used
// afterwards. It only saves time, and need not be called.
func (m *Matcher) Recycle(matches []*Chunk) {
	if len(matches) > 0 {
		a := matches[0].arena
		a.chunks.reset()
		a.parts.reset()
		m.arenas.Put(a)
	}
}

// walker walks the index along one sentence.
type walker struct {
	*Matcher
	lattice *lexicon.Lattice
	chart   *chart
	varied  bool
	found   []*Chunk

	start int
	// matched holds what each step so far has matched: nil for a literal.
	matched []*Chunk
}

func (w *walker) matchFromStart() {
	node := &w.lattice.Nodes[w.start]
	w.chart.open(w.start)
	for i := range node.Readings {
		r := &node.Readings[i]
		c := Chunk{Symbol: templates.Symbol(r.Class), From: r.From, To: r.To, Tag: r.Tag, Head: r}
		c.Tag.Marks = c.Tag.Marks.Or(w.lattice.PlaceMarks(r.From, r.To))
		c.Cost = r.Cost + w.grammar.WordCost(r.Class, &c.Tag, r.Lemma)
		if w.varied && r.Entry != nil {
			c.variant = scatter(r.Entry.Order)
		}
		if c.To-c.From <= MaxSpan {
			w.chart.offer(&c)
		}
	}
	for _, literal := range node.Literals {
		w.stepOverLiteral(w.grammar.FirstLiteralSteps(literal.Text), w.start, literal, 0)
	}
	for c := w.chart.next(); c != nil; c = w.chart.next() {
		if c.Symbol == templates.Top {
			w.found, c.arena = append(w.found, c), w.chart.arena
		}
		for _, step := range w.grammar.FirstSteps(c.Symbol) {
			w.stepOver(step, c, 0)
		}
	}
}

func (w *walker) stepOver(step *templates.Step, c *Chunk, cost lexicon.Cost) {
	if step.Test.Holds(&c.Tag, c.Lemma()) {
		w.arrive(step.Next, c, c.To, cost+c.Cost)
	}
}

func (w *walker) stepOverLiteral(steps []*templates.Step, from int, literal lexicon.Literal, cost lexicon.Cost) {
	for _, step := range steps {
		tag := lexicon.Tag{Marks: w.lattice.PlaceMarks(from, literal.To)}
		if literal.To-w.start <= MaxSpan && step.Test.Holds(&tag, "") {
			w.arrive(step.Next, nil, literal.To, cost+literal.Cost)
		}
	}
}

// arrive completes the patterns that end at a node of the index, and tries those that go on from it.
func (w *walker) arrive(at *templates.Node, last *Chunk, end int, cost lexicon.Cost) {
	w.matched = append(w.matched, last)
	for i := range at.Ends {
		w.complete(&at.Ends[i], end, cost)
	}
	for _, step := range at.Steps {
		for _, c := range w.chart.startingAt(end, step.Symbol) {
			if c.To-w.start > MaxSpan {
				break
			}
			w.stepOver(step, c, cost)
		}
	}
	if at.Literals != nil {
		for _, literal := range w.lattice.Nodes[end].Literals {
			w.stepOverLiteral(at.Literals[literal.Text], end, literal, cost)
		}
	}
	w.matched = w.matched[:len(w.matched)-1]
}
