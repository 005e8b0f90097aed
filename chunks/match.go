package chunks

import (
	"context"
	"sync"

	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// MaxSpan is the most nodes that one chunk spans. It keeps the time for a sentence proportional to its length.
const MaxSpan = 48

// Breadth says how many edges the graph gets. Its cheapest path is the same for all but Senses.
type Breadth uint8

// The breadths.
const (
	// Cheapest keeps just the chunks that start a cheapest way to the end of the sentence.
	Cheapest Breadth = iota
	// Rivals keeps, for each span, the cheapest chunk of each template, if it is near the best.
	Rivals
	// Senses also keeps chunks that differ only in the translations of their words.
	Senses
)

// Matcher looks up the spans of sentences in one grammar. It is safe for concurrent use.
type Matcher struct {
	grammar         *templates.Grammar
	source          lexicon.Morphology
	walkers, arenas sync.Pool
}

// NewMatcher returns a matcher for a grammar that is complete.
func NewMatcher(g *templates.Grammar) *Matcher {
	m := &Matcher{grammar: g, source: g.Lexicon().Morphology(g.From)}
	m.walkers.New = func() any { return &walker{Matcher: m, index: g.Index()} }
	m.arenas.New = func() any { return &arena{} }
	return m
}

// Match returns the chunks that may be edges of the graph, by falling start and then rising end and cost.
func (m *Matcher) Match(ctx context.Context, l *lexicon.Lattice, breadth Breadth) ([]*Chunk, error) {
	w := m.walkers.Get().(*walker)
	defer m.walkers.Put(w)
	w.lattice, w.breadth, w.arena = l, breadth, m.arenas.Get().(*arena)
	w.findExamples()
	w.reset(w.index, m.grammar.Symbols(), l, w.examples)
	w.exact = resize(w.exact, len(l.Nodes))
	w.exact[len(l.Nodes)-1] = 0
	// Starts go from right to left, so that all that may follow a pattern's first item is already known.
	for start := len(l.Nodes) - 2; start >= 0; start-- {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		word := &l.Words[l.Nodes[start].Word]
		if w.exact[start] = noPath; word.From == start {
			w.exact[start] = w.exact[word.To] + dummyCost
		}
		w.open(start)
		w.matchFromStart()
		w.collectEdges()
		w.close(word.To)
	}
	return w.found, nil
}

// Recycle lets later sentences use the memory of the chunks that one call of Match found, which must not be used
// afterwards. It only saves time, and need not be called.
func (m *Matcher) Recycle(matches []*Chunk) {
	if len(matches) > 0 && matches[0].arena != nil {
		a := matches[0].arena
		a.reset()
		m.arenas.Put(a)
	}
}

// walker walks the index along one sentence.
type walker struct {
	*Matcher
	chart
	index   *templates.Index
	lattice *lexicon.Lattice
	breadth Breadth
	// examples holds those that the sentence has the words for, and exampleSteps the slots with which some start.
	examples     []*templates.Trie
	exampleSteps []templates.Step
	// edges holds, by length, the chunks of the graph that start at the open node.
	edges [MaxSpan + 1][]*Chunk
	// exact holds, by node, the cost of the cheapest way from there to the end of the sentence.
	exact []int64
	// matched holds what each step so far has matched: nil for a literal.
	matched []*Chunk
}

func (w *walker) findExamples() {
	w.examples, w.exampleSteps = w.index.AppendExamples(w.examples[:0], w.lattice), w.exampleSteps[:0]
	for _, example := range w.examples {
		w.exampleSteps = append(w.exampleSteps, example.Steps...)
	}
}

func (w *walker) matchFromStart() {
	node := &w.lattice.Nodes[w.start]
	for i := range node.Readings {
		if r := &node.Readings[i]; r.To-r.From <= MaxSpan {
			w.addReading(r)
		}
	}
	for _, literal := range node.Literals {
		w.stepOverLiteral(w.index.FirstLiteralSteps(literal.Text), w.start, literal, 0)
		for _, example := range w.examples {
			w.stepOverLiteral(example.Literals, w.start, literal, 0)
		}
	}
	for c := w.next(); c != nil; c = w.next() {
		steps, after := w.index.FirstSteps(c.Symbol), &w.starts[c.to]
		for i := range steps {
			if s := &steps[i]; s.Needs&^c.digest == 0 && s.Lemmas&c.lemma != 0 && s.Before.Meets(after) {
				w.stepOver(s, c.Chunk, 0)
			}
		}
		for i := range w.exampleSteps {
			if s := &w.exampleSteps[i]; s.Symbol == c.Symbol && s.Before.Meets(after) {
				w.stepOver(s, c.Chunk, 0)
			}
		}
	}
}

func (w *walker) addReading(r *lexicon.Reading) {
	tag := lexicon.Tag{Features: r.Tag.Features, Marks: r.Tag.Marks.Or(w.lattice.PlaceMarks(r.From, r.To))}
	symbol, cost := templates.Symbol(r.Class), r.Cost+w.grammar.WordCost(r.Class, &tag, r.Lemma)
	word := w.words.one()
	*word = newHeadWord(w.index, w.grammar.From, r)
	var variant uint32
	if w.breadth == Senses && r.Entry != nil {
		variant = scatter(r.Entry.Order)
	}
	// A word has many readings.
	if c := w.offer(r.To, symbol, nil, w.look(symbol, &tag, word, variant), cost, 4*beamWidth); c != nil {
		*c = Chunk{Symbol: symbol, From: r.From, To: r.To, Tag: tag, Cost: cost, Head: r, word: word, variant: variant}
		w.wait(c)
	}
}

func (w *walker) stepOver(step *templates.Step, c *Chunk, cost lexicon.Cost) {
	if step.Test.Holds(&c.Tag, c.word.key) {
		w.arrive(step.Next, c, c.To, cost+c.Cost)
	}
}

func (w *walker) stepOverLiteral(steps []templates.Step, from int, literal lexicon.Literal, cost lexicon.Cost) {
	for i := range steps {
		if s := &steps[i]; s.Word == literal.Text && literal.To-w.start <= MaxSpan && s.Before.Meets(&w.starts[literal.To]) {
			if tag := (lexicon.Tag{Marks: w.lattice.PlaceMarks(from, literal.To)}); s.Test.Holds(&tag, "") {
				w.arrive(s.Next, nil, literal.To, cost+literal.Cost)
			}
		}
	}
}

// arrive completes the patterns that end at a node of the index, and tries those that go on from it.
func (w *walker) arrive(at *templates.Node, last *Chunk, end int, cost lexicon.Cost) {
	w.matched = append(w.matched, last)
	for i := range at.Ends {
		if e := &at.Ends[i]; e.Category == templates.Top {
			w.completeEdge(e, end, cost+e.Cost)
		} else if w.wants(end, e.Category, cost+e.Cost) {
			w.complete(e, end, cost+e.Cost)
		}
	}
	for i := range at.Steps {
		s := &at.Steps[i]
		slots := w.startingAt(end, s.Symbol)
		for j := range slots {
			c := &slots[j]
			if int(c.to)-w.start > MaxSpan {
				break
			}
			if s.Needs&^c.digest == 0 && s.Lemmas&c.lemma != 0 && s.Before.Meets(&w.starts[c.to]) {
				w.stepOver(s, c.Chunk, cost)
			}
		}
	}
	if at.Literals != nil {
		for _, literal := range w.lattice.Nodes[end].Literals {
			w.stepOverLiteral(at.Literals, end, literal, cost)
		}
	}
	w.matched = w.matched[:len(w.matched)-1]
}
