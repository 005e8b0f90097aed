package rules

import (
	"slices"

	"github.com/qalib-mt/qalib/lexicon"
)

// Feature is a way in which a word of the text can differ from the example's.
type Feature uint8

// The features, in the order in which their rules run: from the word outwards.
const (
	// Word is another word altogether. Its Level says what the two have in common.
	Word Feature = iota
	Class
	Aspect
	Voice
	Degree
	Mood
	Case
	Gender
	Number
	Person
	Object
	Definiteness
	Possessive
	Subject
	Negation
	Preposition
	Conjunction
	FeatureCount
)

var featureNames = []string{
	"word", "class", "aspect", "voice", "degree", "mood", "case", "gender", "number", "person",
	"object", "definiteness", "possessive", "subject", "negation", "preposition", "conjunction",
}

func (f Feature) String() string { return featureNames[f] }

// Level is how closely a word matches: Bar and Dershowitz, "Tel Aviv University's System Description for IWSLT 2010".
type Level uint8

// The levels.
const (
	TextLevel Level = iota
	CardinalLevel
	SynonymLevel
	StemLevel
	NameLevel
	LemmaLevel
	MorphologicalLevel
	LevelCount
)

var levelNames = []string{"text", "cardinal", "synonym", "stem", "proper-noun", "lemma", "morphological"}

func (l Level) String() string { return levelNames[l] }

// Position is where a word stands in a match or in a sentence.
type Position uint8

// The positions.
const (
	First Position = iota
	Middle
	Last
)

var positionNames = []string{"first", "middle", "last"}

func (p Position) String() string { return positionNames[p] }

// PositionOf returns the position of the word with an index among n. A word alone is First.
func PositionOf(index, n int) Position {
	switch index {
	case 0:
		return First
	case n - 1:
		return Last
	}
	return Middle
}

// Value is what a word has for a feature: grammatical values, a clitic or a small word, or nothing.
type Value struct {
	Features lexicon.Features
	Lemma    string
}

// Difference is one way in which the text differs from an example.
type Difference struct {
	Feature Feature
	Level   Level
	// Index is that of the word in the example.
	Index    int
	Position Position
	// Was is the example's value, and Now the text's.
	Was, Now Value
	// Reading is the text's word. New is what differs: that word again, or its clitic, or nil if the clitic is gone.
	Reading, New *lexicon.Reading
}

// String names the difference as weights do: "first:+conjunction".
func (d Difference) String() string {
	sign, name := "", d.Feature.String()
	switch {
	case d.Feature == Word:
		name = d.Level.String()
	case d.Was == Value{} || d.Now.Features == lexicon.Definite:
		sign = "+"
	case d.Now == Value{} || d.Was.Features == lexicon.Definite:
		sign = "-"
	}
	return d.Position.String() + ":" + sign + name
}

// valueTest asks for no value, for any, for one of some features, or for a lemma.
type valueTest struct {
	none, some bool
	Value
}

func passes(tests []valueTest, v Value) bool {
	return len(tests) == 0 || slices.ContainsFunc(tests, func(t valueTest) bool {
		empty := v == Value{}
		return t.none && empty || t.some && !empty || v.Features.Has(t.Features) || t.Lemma != "" && t.Lemma == v.Lemma
	})
}
