package templates

import (
	"slices"
	"sync"

	"github.com/qalib-mt/qalib/lexicon"
)

// topName is the category that a template with no header has.
const topName = "chunk"

// Grammar is the templates and examples that translate from one language. Once it is filled, it is safe for
// concurrent use.
type Grammar struct {
	From lexicon.Language

	lexicon *lexicon.Lexicon
	names   []string // by symbol
	// parsed holds the templates, the added examples, and enough saved examples to show every arrangement of slots.
	parsed    []*Template
	added     []addedExample
	saved     *exampleShelf
	count     int // of templates and examples
	wordCosts [lexicon.ClassCount][]wordCost
	index     func() *Index
}

type wordCost struct {
	test Test
	cost lexicon.Cost
}

// NewGrammar returns an empty grammar over a lexicon.
func NewGrammar(from lexicon.Language, words *lexicon.Lexicon) *Grammar {
	g := &Grammar{From: from, lexicon: words}
	g.index = sync.OnceValue(func() *Index { return newIndex(g) })
	for class := range lexicon.ClassCount {
		g.symbol(class.String())
	}
	g.symbol(topName)
	return g
}

// Lexicon returns the lexicon that the grammar was built over.
func (g *Grammar) Lexicon() *lexicon.Lexicon { return g.lexicon }

// Symbols returns one more than the highest symbol.
func (g *Grammar) Symbols() int { return len(g.names) }

// Name returns a symbol's name.
func (g *Grammar) Name(s Symbol) string { return g.names[s] }

// Index returns the grammar arranged for matching. Nothing may be added after the first call.
func (g *Grammar) Index() *Index { return g.index() }

// Templates returns the templates and the examples in the order in which they were added. The caller must not change
// them. It parses every saved example, which takes longer than opening a translator does.
func (g *Grammar) Templates() []*Template {
	all := slices.Clone(g.parsed)
	if g.saved != nil {
		for number := range g.saved.tries {
			all = append(all, g.saved.trie(number).Template)
		}
	}
	slices.SortFunc(all, func(a, b *Template) int { return a.Order - b.Order })
	return slices.Compact(all)
}

func (g *Grammar) add(t *Template) {
	t.Order = g.count
	g.parsed, g.count = append(g.parsed, t), g.count+1
}

func (g *Grammar) symbol(name string) Symbol {
	i := slices.Index(g.names, name)
	if i < 0 {
		i, g.names = len(g.names), append(g.names, name)
	}
	return Symbol(i)
}

// layerBonus makes a user's template win over a built-in one that matches the same words.
const layerBonus lexicon.Cost = -2000

// AddTemplate parses a template of a pack with the given strength and adds it.
func (g *Grammar) AddTemplate(source string, layer int, origin lexicon.Origin) error {
	t, err := g.parse(source)
	if err != nil {
		return origin.Wrap(err)
	}
	if layer > 0 {
		t.Cost += layerBonus - lexicon.Cost(layer-1) // of two added packs, the later wins a tie
	}
	t.Origin, t.Layer = origin, layer
	g.add(t)
	return nil
}

// AddWordCost adds a cost to every reading that matches one pattern item, such as "v[pass]".
func (g *Grammar) AddWordCost(source string, cost float64, origin lexicon.Origin) error {
	p := &parser{scanner: scanner{text: source}, grammar: g}
	item := p.item("")
	if !p.atEnd() || item.Symbol == Literal || item.Symbol > Top || !(-maxCost <= cost && cost <= maxCost) {
		p.fail("expected one word class with its conditions, and a cost from -%d to %d", maxCost, maxCost)
	}
	if p.err != nil {
		return origin.Wrap(p.err)
	}
	g.wordCosts[item.Symbol] = append(g.wordCosts[item.Symbol], wordCost{item.Test, lexicon.CostOf(cost)})
	return nil
}

// WordCost returns what the grammar adds to the cost of a reading.
func (g *Grammar) WordCost(class lexicon.Class, tag *lexicon.Tag, lemma string) lexicon.Cost {
	var sum lexicon.Cost
	for i := range g.wordCosts[class] {
		if c := &g.wordCosts[class][i]; c.test.Holds(tag, lemma) {
			sum += c.cost
		}
	}
	return sum
}
