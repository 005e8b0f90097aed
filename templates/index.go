package templates

import (
	"slices"

	"github.com/qalib-mt/qalib/lexicon"
)

// Node is a place in the index, a trie of all patterns: the steps that lead to it have matched.
type Node struct {
	// Steps lead on by a word's class or a chunk's category.
	Steps []*Step
	// Literals lead on by a folded word.
	Literals map[string][]*Step
	// Ends holds the patterns that are complete here.
	Ends []End
}

// Step is an edge of the index.
type Step struct {
	Symbol Symbol
	Test   Test
	Next   *Node
}

// End is one way to complete a template's pattern.
type End struct {
	Template *Template
	// Steps holds, for each item, the number of the step that matched it. Literals and absent items have None.
	Steps []int
}

// FirstSteps returns the steps with which patterns start at a word or a chunk.
func (g *Grammar) FirstSteps(s Symbol) []*Step { return g.first[s] }

// FirstLiteralSteps returns the steps with which patterns start at a folded word.
func (g *Grammar) FirstLiteralSteps(word string) []*Step { return g.root.Literals[word] }

func (g *Grammar) add(t *Template) {
	t.Order = len(g.templates)
	g.templates = append(g.templates, t)
	g.neighbours.add(t)
	g.insert(t, g.root, 0, nil)
}

// insert adds each way to finish a pattern whose first items took the given steps, depth in all, to reach a node.
func (g *Grammar) insert(t *Template, at *Node, depth int, steps []int) {
	if len(steps) == len(t.Pattern) {
		at.Ends = append(at.Ends, End{t, slices.Clone(steps)})
		return
	}
	item := &t.Pattern[len(steps)]
	if item.Optional {
		g.insert(t, at, depth, append(steps, None))
	}
	if item.Symbol != Literal {
		list := &at.Steps
		if at == g.root {
			list = &g.first[item.Symbol]
		}
		g.insert(t, follow(list, item.Symbol, item.Test), depth+1, append(steps, depth))
	}
	for _, words := range item.Spellings {
		next := at
		for i, word := range words {
			if next.Literals == nil {
				next.Literals = map[string][]*Step{}
			}
			from, list := next, next.Literals[word]
			next = follow(&list, Literal, wordTest(item.Test, i == 0, i == len(words)-1))
			from.Literals[word] = list
		}
		g.insert(t, next, depth+len(words), append(steps, None))
	}
}

// wordTest returns the part of a literal's test that applies to one of its words.
func wordTest(test Test, first, last bool) Test {
	var elsewhere lexicon.Marks
	if !first {
		elsewhere = lexicon.MarksOf(lexicon.MarkFirst, lexicon.MarkInitial)
	}
	if !last {
		elsewhere, test.AnyMarks = elsewhere.Or(lexicon.MarksOf(lexicon.MarkLast)), nil
	}
	test.Marks, test.NoMarks = test.Marks.Without(elsewhere), test.NoMarks.Without(elsewhere)
	return test
}

// follow returns the node that a step leads to, adding the step if it is new.
func follow(steps *[]*Step, symbol Symbol, test Test) *Node {
	for _, s := range *steps {
		if s.Symbol == symbol && s.Test.equal(&test) {
			return s.Next
		}
	}
	s := &Step{symbol, test, &Node{}}
	*steps = append(*steps, s)
	return s.Next
}

func (t *Test) equal(u *Test) bool {
	return t.Marks == u.Marks && t.NoMarks == u.NoMarks && slices.Equal(t.Lemmas, u.Lemmas) &&
		slices.Equal(t.Values, u.Values) && slices.Equal(t.Denied, u.Denied) && slices.Equal(t.AnyMarks, u.AnyMarks)
}
