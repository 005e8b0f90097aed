// Package templates is the template language: it parses templates and examples, checks them, and indexes them for
// matching. docs/templates.md describes the language.
package templates

import (
	"slices"

	"github.com/qalib-mt/qalib/lexicon"
)

// Symbol is a word class or a category of chunks. A class's symbol has the class's value.
type Symbol int32

// The symbols that are no class and that no pack names.
const (
	// Literal is the symbol of a literal word.
	Literal = Symbol(lexicon.NoClass)
	// Top is the category of the chunks that become edges of the graph.
	Top = Symbol(lexicon.ClassCount)
)

// Template is a source pattern and the commands that translate what it matches.
type Template struct {
	Category Symbol
	// Exports is applied to the head's tag, or to an empty one, to give the chunk's.
	Exports Setting
	Pattern []Item
	// Head is the index of the item whose tag and word the chunk inherits, or None.
	Head     int
	Commands []Command
	Cost     lexicon.Cost
	// Doubt, from 0 to 1, is how far an example that matched inexactly falls short of a perfect score.
	Doubt float64

	// Text is the template or the example as it was written.
	Text    string
	Example bool
	Origin  lexicon.Origin
	// Layer is the strength of the template's pack.
	Layer int
	// Order is the template's place in its grammar, from 0.
	Order int
}

// Indexes into a pattern that name no item.
const (
	None  = -1
	Outer = -2 // the chunk itself, with what was set on it from outside
)

// Item is one element of a pattern.
type Item struct {
	Symbol Symbol
	// Spellings holds a literal's alternatives, each a run of folded words.
	Spellings [][]string
	Test      Test
	Relations []Relation
	Optional  bool
	// Name is what commands call the item: "np2". A literal has none.
	Name string
}

// Test is a condition on a word or a chunk.
type Test struct {
	// Lemmas, unless empty, holds the keys of which the head word must have one.
	Lemmas []string
	// Values holds sets of which the tag must have a value each.
	Values []lexicon.Features
	// Denied holds sets, each within a dimension, outside which the tag must have a value if it has one there.
	Denied []lexicon.Features
	// AnyMarks holds sets of which the tag must have a mark each.
	AnyMarks       []lexicon.Marks
	Marks, NoMarks lexicon.Marks
}

// Holds reports whether a tag and a head word's lemma pass the test.
func (t *Test) Holds(tag *lexicon.Tag, lemma string) bool {
	if !t.Marks.Without(tag.Marks).Or(tag.Marks.And(t.NoMarks)).Empty() {
		return false
	}
	for _, values := range t.Values {
		if !tag.Features.Has(values) {
			return false
		}
	}
	for _, denied := range t.Denied {
		if tag.Features.Has(denied) && !tag.Features.Has(denied.Dimensions()&^denied) {
			return false
		}
	}
	for _, marks := range t.AnyMarks {
		if tag.Marks.And(marks).Empty() {
			return false
		}
	}
	return len(t.Lemmas) == 0 || slices.Contains(t.Lemmas, lemma)
}

// placeOnly reports whether the test asks only for marks that a span has from its place.
func (t *Test) placeOnly() bool {
	marks := t.Marks.Or(t.NoMarks)
	for _, m := range t.AnyMarks {
		marks = marks.Or(m)
	}
	return t.Values == nil && t.Denied == nil && marks.Without(lexicon.AllPlaceMarks).Empty()
}

// Narrow removes, from features that pass the test, the values that it rules out.
func (t *Test) Narrow(f lexicon.Features) lexicon.Features {
	for _, values := range t.Values {
		f = f.With(f & values)
	}
	for _, denied := range t.Denied {
		f &^= denied
	}
	return f
}

// RelationKind says how two items must be related.
type RelationKind uint8

// The kinds of relation.
const (
	// Shares: the items fit in the Copy's dimensions and are equal in its marks.
	Shares RelationKind = iota
	// Governed: this item's head is the particle or the preposition that the other's head governs.
	Governed
	// Linked: the entry of the other's head gives a translation for this item's head, a preposition.
	Linked
)

// Relation is a condition on two items of a pattern.
type Relation struct {
	Kind RelationKind
	Copy
}

// Copy names some features and marks of an item.
type Copy struct {
	// From is the item's index, or Outer.
	From       int
	Dimensions lexicon.Features
	Marks      lexicon.Marks
	// Concord says that the language's rule of agreement applies to the values.
	Concord bool
}

// Setting changes a tag: first by its copies, then by its own values.
type Setting struct {
	Copies      []Copy
	Values      lexicon.Features
	Add, Remove lexicon.Marks
}

// Op is the kind of a command.
type Op uint8

// The kinds of command.
const (
	// WriteItem translates an item of the pattern.
	WriteItem Op = iota
	// WriteWords writes fixed words.
	WriteWords
	// WriteLexeme inflects a word of the target language.
	WriteLexeme
	// WritePreposition writes the preposition that the translation of an item's head governs.
	WritePreposition
	// WriteHole writes what an enclosing template passed in.
	WriteHole
	// Choose runs the first branch whose conditions hold.
	Choose
)

// Command is one step in writing a translation. Its Op says which other fields matter.
type Command struct {
	Op      Op
	Item    int
	Words   []lexicon.Word
	Lexeme  *lexicon.Lexeme
	Hole    string
	Setting Setting
	// Inherits says that what the command writes gets, as the head does, what was set and passed in from outside.
	Inherits bool
	// LinkedTo is the item whose entry translates this item's head, or None.
	LinkedTo int
	Fills    []Fill
	Branches []Branch
}

// Fill passes commands into an item, to be run where it writes the hole.
type Fill struct {
	Hole     string
	Commands []Command
}

// Branch is one choice. With no conditions it always applies.
type Branch struct {
	Conditions []Condition
	Commands   []Command
}

// Condition holds if the hole is filled or, with no hole, if the item is present and passes the test.
type Condition struct {
	Hole string
	Item int
	Test Test
}

// Flat reports whether the pattern is made of words alone, with no slot for a chunk.
func (t *Template) Flat() bool {
	return !slices.ContainsFunc(t.Pattern, func(item Item) bool { return item.Symbol > Top })
}
