package templates

import (
	"slices"
	"strconv"
	"strings"

	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// Limits on one template.
const (
	maxVariants = 512 // patterns that its optional items and alternatives spell out
	maxNesting  = 16  // of groups, choices and holes
	maxCost     = 1000
)

// defaultCost makes the flatter of two like derivations the cheaper.
const defaultCost lexicon.Cost = 50

// parser reads one template.
type parser struct {
	scanner
	grammar  *Grammar
	template *Template
	// names holds the items' names, which are known before their brackets are read, so that these may look ahead.
	names []string
	used  []bool
	depth int
}

func (g *Grammar) parse(source string) (*Template, error) {
	t := &Template{Category: Top, Head: None, Cost: defaultCost, Text: source}
	p := &parser{scanner: scanner{text: source}, grammar: g, template: t}
	start := patternStart(source)
	p.pos = start
	p.nameItems()
	if start > 0 && p.err == nil {
		p.pos = 0
		p.header()
	}
	if p.err == nil {
		p.pos = start
	}
	p.pattern()
	t.Commands = p.commands()
	if p.takes("@") {
		p.cost()
	}
	if !p.atEnd() {
		p.unexpected("a command")
	}
	p.check()
	return t, p.err
}

// patternStart returns the offset after the header's equals sign, or 0 if there is no header.
func patternStart(source string) int {
	s := scanner{text: source}
	s.name("")
	if s.takes("[") {
		s.until("]")
	}
	if s.takes("=") {
		return s.pos
	}
	return 0
}

func (p *parser) header() {
	p.template.Category = p.grammar.symbol(p.category())
	p.list(func() { p.setting(&p.template.Exports) })
	if slices.ContainsFunc(p.template.Exports.Copies, func(c Copy) bool { return c.From == Outer }) {
		p.fail("a chunk cannot export what is set from outside")
	}
}

func (p *parser) category() string {
	name := p.name("a class, a category or a quoted word")
	if strings.ContainsAny(name, "0123456789") {
		p.fail("%q: items are numbered only where commands name them", name)
	}
	return name
}

// nameItems skims the pattern for its items' names.
func (p *parser) nameItems() {
	counts := map[string]int{}
	for !p.takes("->") {
		if p.atEnd() {
			p.unexpected(`"->"`)
			return
		}
		p.takes("^")
		name := ""
		if p.takes(`"`) {
			p.until(`"`)
		} else {
			category := p.category()
			counts[category]++
			name = category + strconv.Itoa(counts[category])
		}
		if p.takes("<") {
			p.until(">")
		}
		if p.takes("[") {
			p.until("]")
		}
		p.takes("?")
		p.names = append(p.names, name)
	}
	p.used = make([]bool, len(p.names))
}

func (p *parser) pattern() {
	t := p.template
	for p.err == nil && !p.takes("->") {
		if p.takes("^") {
			if t.Head != None {
				p.fail("a pattern has one head")
			}
			t.Head = len(t.Pattern)
		}
		t.Pattern = append(t.Pattern, p.item(p.names[len(t.Pattern)]))
	}
}

func (p *parser) item(name string) Item {
	item := Item{Name: name}
	if p.takes(`"`) {
		for spelling := range strings.SplitSeq(p.until(`"`), "|") {
			words := p.grammar.literalWords(spelling)
			if len(words) == 0 {
				p.fail("an empty alternative")
			}
			item.Spellings = append(item.Spellings, words)
		}
		if p.sees("<") {
			p.fail("a quoted word has no lemma; write a class before <>")
		}
	} else {
		item.Symbol = p.grammar.symbol(p.category())
		if item.Symbol == Top {
			p.fail("a chunk of the graph cannot fill a slot")
		}
		item.Test.Lemmas = p.lemmas()
	}
	p.list(func() { p.condition(&item.Test, &item.Relations) })
	if item.Symbol == Literal && (item.Relations != nil || !item.Test.placeOnly()) {
		p.fail("a quoted word can be tested only for its place, as by first, last or question")
	}
	item.Optional = p.takes("?")
	return item
}

// literalWords returns the keys under which the words of a literal are found in a lattice.
func (g *Grammar) literalWords(spelling string) []string {
	var words []string
	for field := range strings.FieldsSeq(spelling) {
		if len(field) > 1 {
			field = strings.Trim(field, "+")
		}
		if field == "'s" {
			words = append(words, field)
			continue
		}
		for _, sentence := range text.Split(field) {
			for _, token := range sentence.Tokens {
				words = append(words, g.lexicon.LiteralKey(g.From, token))
			}
		}
	}
	return words
}

func (p *parser) lemmas() []string {
	if !p.takes("<") {
		return nil
	}
	var keys []string
	for lemma := range strings.SplitSeq(p.until(">"), "|") {
		keys = append(keys, lexicon.Key(lexicon.PunctuationKey(strings.TrimSpace(lemma))))
	}
	return keys
}

// reference reads an item's name, in which a 1 may be left out, or ^.
func (p *parser) reference() int {
	if p.takes("^") {
		return Outer
	}
	name := p.name("an item's name")
	i := slices.IndexFunc(p.names, func(n string) bool { return n != "" && (n == name || n == name+"1") })
	if i < 0 {
		p.fail("the pattern has no item %q", name)
		return Outer
	}
	return i
}

func (p *parser) cost() {
	cost, err := strconv.ParseFloat(p.rest(), 64)
	if err != nil || !(-maxCost <= cost && cost <= maxCost) {
		p.fail("the cost after @ must be a number from -%d to %d, at the very end", maxCost, maxCost)
	}
	p.template.Cost, p.pos = lexicon.CostOf(cost), len(p.text)
}

// check refuses a template that could match nothing, that is too large, or that would drop text.
func (p *parser) check() {
	if p.err != nil {
		return
	}
	t := p.template
	variants, required := 1, false
	for i, item := range t.Pattern {
		choices := max(len(item.Spellings), 1)
		if item.Optional {
			choices++
		}
		variants = min(variants*choices, maxVariants+1)
		required = required || !item.Optional
		class := lexicon.Class(min(item.Symbol, Top))
		if !p.used[i] && class != lexicon.PhraseRest && len(item.Test.Lemmas) == 0 && (class.Open() || class.Token()) {
			p.fail("no command uses %s, so its words would be lost", item.Name)
		}
		if i == t.Head && (item.Optional || item.Symbol == Literal) {
			p.fail("the head can be neither optional nor a quoted word")
		}
	}
	if !required {
		p.fail("the pattern needs an item that is not optional")
	}
	if variants > maxVariants {
		p.fail("the optional items and alternatives make more than %d patterns; split the template", maxVariants)
	}
}
