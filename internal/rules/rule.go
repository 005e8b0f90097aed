// Package rules is the language of rewrite rules, which docs/rules.md describes. A rule of house style changes any
// translation. A rule of adaptation says what becomes of an example's translation when the text differs from the
// example, after Phillips, Cavalli-Sforza and Brown, "Improving Example Based Machine Translation Through
// Morphological Generalization and Adaptation".
//
// Rules cannot loop: a rule of style passes once over a sentence and never matches what a rule wrote, and one rule of
// adaptation runs for each difference.
package rules

import (
	"slices"

	"github.com/qalib-mt/qalib/lexicon"
)

// Rule is a condition and what to do where it holds.
type Rule struct {
	Name     string
	Origin   lexicon.Origin
	Examples []Example
	// To holds, by language, whether the rule applies to translations into it.
	To [2]bool

	when    condition
	actions []action
}

// Adapts reports whether the rule is for inexact matches, and not one of style.
func (r *Rule) Adapts() bool { return r.when.differs != nil }

func (r *Rule) refuses() bool { return r.actions[0].verb == refuse }

// Example is a test of a rule.
type Example struct {
	// Given is empty for a rule of style. For one of adaptation it is the example to adapt, by language.
	Given [2]string
	Text  string
	// Want holds the translations of which a rule of style must give one, and a rule of adaptation all.
	Want   []string
	Origin lexicon.Origin
}

// condition holds where all of its parts do. An empty part always holds.
type condition struct {
	differs   []Feature
	levels    []Level
	was, now  []valueTest
	positions []Position
	classes   []lexicon.Class
	features  lexicon.Features
	// sources and clusters hold keys of source lemmas.
	sources, clusters []string
	// The target's words at the place, and just before and after it.
	words, after, before *phrases
}

type verb uint8

const (
	insert verb = iota
	remove
	replace
	inflect
	move
	offer
	keep
	refuse
)

var verbNames = []string{"insert", "delete", "replace", "inflect", "move", "offer", "keep", "refuse"}

// action is one change to a translation.
type action struct {
	verb verb
	// text is what insert and replace write.
	text wording
	// values are set by inflect, and the dimensions are taken from the text being translated.
	values, dimensions lexicon.Features
	choices            [][]action

	// An action starts at the rule's place, or at an edge. It looks to one side, over words of some classes, to find
	// a word of another.
	atStart, atEnd bool
	after          bool
	over, find     []lexicon.Class
	optional       bool
}

// wording is fixed text, a word to inflect, or the translation of what is new in the text.
type wording struct {
	text     string
	lexeme   *lexicon.Lexeme
	features lexicon.Features
	isNew    bool
}

// allows reports whether a list is empty or holds a value.
func allows[T comparable](list []T, value T) bool {
	return len(list) == 0 || slices.Contains(list, value)
}
