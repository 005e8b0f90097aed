package templates

import (
	"slices"

	"github.com/qalib-mt/qalib/lexicon"
)

// Index is a complete grammar, arranged for matching. It is safe for concurrent use.
type Index struct {
	// first and firstLiterals hold the steps with which templates start: by symbol, and by folded word.
	first         [][]Step
	firstLiterals map[string][]Step
	neighbours    neighbours
	sights        sights
	examples      []*exampleShelf
}

// Node is a place in a trie of patterns: the steps that lead to it have matched.
type Node struct {
	// Steps lead on by a word's class or a chunk's category, and Literals by a folded word.
	Steps, Literals []Step
	// Ends holds the patterns that are complete here.
	Ends []End
}

// Step is an edge of a trie.
type Step struct {
	// The gate turns most chunks away before the test does. A chunk that passes the test has all of Needs in the
	// Digest of its tag and one of Lemmas as the WordBit of its lemma; and unless one of Before starts after it, the
	// step leads nowhere.
	Needs, Lemmas uint64
	Before        Starts

	Next   *Node
	Symbol Symbol
	// Word is that of a literal.
	Word string
	Test *Test
}

// Starts is a set of symbols and folded words. It may seem to hold some that it does not.
type Starts [3]uint64

// AddSymbol adds a symbol.
func (s *Starts) AddSymbol(symbol Symbol) { s[symbol>>6&1] |= 1 << (symbol & 63) }

// AddWord adds a folded word.
func (s *Starts) AddWord(word string) { s[2] |= WordBit(word) }

// Meets reports whether two sets may have a member in common.
func (s *Starts) Meets(other *Starts) bool { return s[0]&other[0]|s[1]&other[1]|s[2]&other[2] != 0 }

// WordBit returns one of 64 bits, by a hash of the word.
func WordBit(word string) uint64 { return 1 << (hash(word) >> 26) }

func hash(word string) uint32 {
	h := uint32(0x811c9dc5)
	for i := range len(word) {
		h = (h ^ uint32(word[i])) * 0x01000193
	}
	return h * 0x9e3779b1
}

// Digest folds a tag into one word. That of a tag with more values or marks has no fewer bits.
func Digest(tag *lexicon.Tag) uint64 {
	a, b, c := tag.Marks.Words()
	marks := a | b | c
	return uint64(tag.Features) | (marks<<32|marks)>>32<<32
}

// End is one way to complete a template's pattern.
type End struct {
	Template *Template
	// Steps holds, for each item, the number of the step that matched it. Literals and absent items have None.
	Steps []int
	// Related holds the items that are present and have relations.
	Related []int
	// Category and Cost are the template's, and Kept is the values that the head's test does not rule out.
	Category Symbol
	Cost     lexicon.Cost
	Kept     lexicon.Features
}

func newIndex(g *Grammar) *Index {
	ix := &Index{first: make([][]Step, g.Symbols()), firstLiterals: map[string][]Step{}, neighbours: newNeighbours(g.Symbols())}
	root := &Node{}
	for _, t := range g.parsed {
		if !t.Example {
			ix.neighbours.add(t)
			root.insert(t, 0, nil)
		}
	}
	root.setGates()
	for _, s := range root.Steps {
		ix.first[s.Symbol] = append(ix.first[s.Symbol], s)
	}
	for _, s := range root.Literals {
		ix.firstLiterals[s.Word] = append(ix.firstLiterals[s.Word], s)
	}
	ix.sights, ix.examples = newSights(g), g.exampleShelves()
	return ix
}

// FirstSteps returns the steps with which templates start at a word or a chunk.
func (ix *Index) FirstSteps(s Symbol) []Step { return ix.first[s] }

// FirstLiteralSteps returns the steps with which templates start at a folded word.
func (ix *Index) FirstLiteralSteps(word string) []Step { return ix.firstLiterals[word] }

// insert adds each way to finish a pattern whose first items took the given steps, depth in all, to reach the node.
func (at *Node) insert(t *Template, depth int, steps []int) {
	if len(steps) == len(t.Pattern) {
		at.Ends = append(at.Ends, newEnd(t, slices.Clone(steps)))
		return
	}
	item := &t.Pattern[len(steps)]
	if item.Optional {
		at.insert(t, depth, append(steps, None))
	}
	if item.Symbol != Literal {
		follow(&at.Steps, Step{Symbol: item.Symbol, Test: &item.Test}).insert(t, depth+1, append(steps, depth))
	}
	for _, words := range item.Spellings {
		next := at
		for i, word := range words {
			next = follow(&next.Literals, Step{Word: word, Test: wordTest(&item.Test, i == 0, i == len(words)-1)})
		}
		next.insert(t, depth+len(words), append(steps, None))
	}
}

func newEnd(t *Template, steps []int) End {
	e := End{Template: t, Steps: steps, Category: t.Category, Cost: t.Cost}
	for i, item := range t.Pattern {
		if steps[i] != None && item.Relations != nil {
			e.Related = append(e.Related, i)
		}
	}
	if t.Head != None {
		e.Kept = t.Pattern[t.Head].Test.Narrow(^lexicon.Features(0))
	}
	return e
}

// wordTest returns the part of a literal's test that applies to one of its words.
func wordTest(whole *Test, first, last bool) *Test {
	if first && last {
		return whole
	}
	var elsewhere lexicon.Marks
	test := *whole
	if !first {
		elsewhere = lexicon.MarksOf(lexicon.MarkFirst, lexicon.MarkInitial)
	}
	if !last {
		elsewhere, test.AnyMarks = elsewhere.Or(lexicon.MarksOf(lexicon.MarkLast)), nil
	}
	test.Marks, test.NoMarks = test.Marks.Without(elsewhere), test.NoMarks.Without(elsewhere)
	return &test
}

// follow returns the node that a step leads to, adding the step if it is new.
func follow(steps *[]Step, step Step) *Node {
	for i := range *steps {
		if s := &(*steps)[i]; s.Symbol == step.Symbol && s.Word == step.Word && s.Test.equal(step.Test) {
			return s.Next
		}
	}
	step.Next = &Node{}
	*steps = append(*steps, step)
	return step.Next
}

func (t *Test) equal(u *Test) bool {
	return t.Marks == u.Marks && t.NoMarks == u.NoMarks && slices.Equal(t.Lemmas, u.Lemmas) &&
		slices.Equal(t.Values, u.Values) && slices.Equal(t.Denied, u.Denied) && slices.Equal(t.AnyMarks, u.AnyMarks)
}

// setGates sets those of all steps from the node on, and returns what may start where the node is reached.
func (at *Node) setGates() (starts Starts) {
	for i := range at.Steps {
		starts.AddSymbol(at.Steps[i].Symbol)
		at.Steps[i].setGate()
	}
	for i := range at.Literals {
		starts.AddWord(at.Literals[i].Word)
		at.Literals[i].setGate()
	}
	if at.Ends != nil {
		starts.AddSymbol(Literal) // which the matcher takes to start everywhere
	}
	return starts
}

func (s *Step) setGate() {
	needed := lexicon.Tag{Marks: s.Test.Marks}
	for _, values := range s.Test.Values {
		if values&(values-1) == 0 {
			needed.Features |= values
		}
	}
	s.Needs, s.Before = Digest(&needed), s.Next.setGates()
	for _, lemma := range s.Test.Lemmas {
		s.Lemmas |= WordBit(lemma)
	}
	if s.Lemmas == 0 {
		s.Lemmas = ^s.Lemmas
	}
}
