package templates

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// Example is a phrase or a sentence with its translation. Either may hold slots: "thanks for {np}".
type Example struct {
	// Sides is indexed by language.
	Sides [2]string
	// Header is a template's header, such as "adv[time]". Without one, the example is a chunk of the graph.
	Header string
	// Marks holds what must be true of the sentence, such as who its listener is.
	Marks lexicon.Marks
	// Layer is the pack's strength: 0 for the built-in pack.
	Layer  int
	Origin lexicon.Origin
}

// What an example gains over a translation that is put together from its words, in natural logarithm units.
const (
	perExampleWord = -1.0
	wholeClause    = -4.0 // an example with a final stop
	perLayer       = -50.0
)

// ExampleCost returns the cost of an example of so many words, from a pack of some strength.
func ExampleCost(words, layer int, clause bool) lexicon.Cost {
	cost := perExampleWord*float64(words) + perLayer*float64(layer)
	if clause {
		cost += wholeClause
	}
	return lexicon.CostOf(cost)
}

var errNoWord = errors.New("an example needs a word besides its slots")

var exampleSlot = regexp.MustCompile(`\{([a-z_]+)([0-9]?)(\[[^\]{}]*\])?\}`)

// AddExample adds the template that an example stands for. An example whose source ends in a full stop, a question
// mark or an exclamation mark matches only a whole clause, and leaves that mark to the text.
func (g *Grammar) AddExample(e Example) error {
	t, err := g.parseExample(e)
	if err != nil {
		return e.Origin.Wrap(err)
	}
	g.add(t)
	g.added = append(g.added, addedExample{e, t})
	return nil
}

func (g *Grammar) parseExample(e Example) (*Template, error) {
	source, target := e.Sides[g.From], e.Sides[g.From.Other()]
	const stops = ".!?؟"
	clause := strings.TrimRight(source, stops)
	if clause == "" || target == "" {
		return nil, errors.New("an example needs words in both languages")
	}
	ending := source[len(clause):]
	if ending != "" {
		target = strings.TrimRight(target, stops)
	}
	t, err := g.exampleTemplate(e.Header, clause, target)
	if err != nil {
		return nil, err
	}
	if ending != "" {
		anchor(t, strings.ContainsAny(ending, "?؟"))
	}
	words := 0
	for i := range t.Pattern {
		if item := &t.Pattern[i]; item.Symbol == Literal {
			words += len(item.Spellings[0])
			item.Test.Marks = item.Test.Marks.Or(e.Marks)
		}
	}
	t.Cost = ExampleCost(words, e.Layer, ending != "")
	t.Text, t.Example, t.Origin = e.Sides[g.From]+" = "+e.Sides[g.From.Other()], true, e.Origin
	t.Layer = e.Layer
	return t, nil
}

func anchor(t *Template, question bool) {
	items := t.Pattern
	if isEmpty(items[0]) {
		items = items[1:]
	}
	if isEmpty(items[len(items)-1]) {
		items = items[:len(items)-1]
	}
	first, last := &items[0].Test, &items[len(items)-1].Test
	first.Marks = first.Marks.Or(lexicon.MarksOf(lexicon.MarkFirst))
	last.Marks = last.Marks.Or(lexicon.MarksOf(lexicon.MarkLast))
	if question {
		last.AnyMarks = append(last.AnyMarks, lexicon.MarksOf(lexicon.MarkQuestion, lexicon.MarkUnstopped))
	}
}

// exampleTemplate parses the slots as a template of their own, and then puts the words between them. The words never
// pass through the parser, so they may hold any character.
func (g *Grammar) exampleTemplate(header, source, target string) (*Template, error) {
	const gap = ` "_" `
	if header == "" {
		header = topName
	}
	if patternStart(header+"=") != len(header)+1 {
		return nil, fmt.Errorf("the kind %q is not a class or a category, with any brackets", header)
	}
	if header == topName && !strings.Contains(source, "{") && !strings.Contains(target, "{") {
		words := g.literalWords(source)
		if len(words) == 0 {
			return nil, errNoWord
		}
		return &Template{
			Category: Top, Head: None, Pattern: []Item{{Spellings: [][]string{words}}},
			Commands: []Command{{Op: WriteWords, Words: fixedWords(target)}},
		}, nil
	}
	var slots []string // as the example names them
	names, counts := map[string]string{}, map[string]int{}
	pattern := gap
	for _, m := range exampleSlot.FindAllStringSubmatch(source, -1) {
		slot := m[1] + m[2]
		counts[m[1]]++
		slots, names[slot] = append(slots, slot), fmt.Sprint(m[1], counts[m[1]])
		pattern += m[1] + m[3] + gap
	}
	var written []string
	commands := gap
	for _, m := range exampleSlot.FindAllStringSubmatch(target, -1) {
		written = append(written, m[1]+m[2])
		commands += names[m[1]+m[2]] + m[3] + gap
	}
	slices.Sort(slots)
	slices.Sort(written)
	if len(names) != len(slots) || !slices.Equal(slots, written) {
		return nil, errors.New("each slot must stand once on each side; number those of one kind: {np1}, {np2}")
	}
	t, err := g.parse(header + " =" + pattern + "->" + commands)
	if err != nil {
		return nil, fmt.Errorf("in a slot or the kind: %w", errors.Unwrap(err))
	}
	if len(t.Commands) != 2*len(slots)+1 {
		return nil, errors.New("a slot's brackets leave something open")
	}
	for i, words := range exampleSlot.Split(source, -1) {
		t.Pattern[2*i].Spellings = [][]string{g.literalWords(words)}
	}
	for i, words := range exampleSlot.Split(target, -1) {
		t.Commands[2*i].Words = fixedWords(words)
	}
	if !slices.ContainsFunc(t.Pattern, func(item Item) bool { return item.Symbol == Literal && !isEmpty(item) }) {
		return nil, errNoWord
	}
	return t, nil
}

// isEmpty reports whether an item is the literal, with no words, beside a slot at the edge or between two slots.
func isEmpty(item Item) bool { return item.Symbol == Literal && len(item.Spellings[0]) == 0 }
