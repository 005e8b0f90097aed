package inexact

import (
	"fmt"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/rules"
)

// Methods is a set of the ways to match inexactly.
type Methods uint32

// The methods, in the order of MethodNames.
const (
	// Lemmas matches other forms of an example's words.
	Lemmas Methods = 1 << iota
	// Cardinals, Names and Morphological match another number, another name and any other word of the same class.
	Cardinals
	Names
	Morphological
	// Synonyms matches an Arabic noun's synonyms, and Topics only in examples on the text's topic.
	Synonyms
	Topics
	// Expressions matches the synonymous expressions of a model.
	Expressions
	// Clusters lets a word of a learnt example be any lemma of its cluster that it can, and not just the likeliest.
	Clusters
	// Lifting hands the words of an example to the grammar, and Rewriting adapts a translation by rules.
	Lifting
	Rewriting
	// BasePhrases keeps rewritten matches to whole base phrases.
	BasePhrases
	// Weights prices each combination of differences by how often it was right in training.
	Weights
	// Collocations prefers the senses that a model's corpus gives a lemma beside its neighbours' lemmas.
	Collocations
	// Learnt and Builtin serve the examples of a model and of the built-in pack. Those of other packs always are.
	Learnt
	Builtin
	// Fluency chooses among senses and paths by a language model of the built-in examples, where no model has one.
	Fluency
)

// MethodNames holds what the command line calls each method.
var MethodNames = []string{
	"lemmas", "numbers", "names", "morphological", "synonyms", "topics", "expressions", "clusters",
	"lifting", "rewriting", "base-phrases", "weights", "collocations", "learnt", "builtin", "fluency",
}

// Default holds the methods that are on unless they are switched off. docs/measurements.md has the reasons.
const Default = Lemmas | Cardinals | Names | Topics | Expressions | Clusters | Lifting | Rewriting | BasePhrases | Weights | Collocations | Learnt

// Has reports whether any of some methods is in the set.
func (m Methods) Has(methods Methods) bool { return m&methods != 0 }

// ParseMethods reads names with commas between them. "all" stands for every method.
func ParseMethods(list string) (Methods, error) {
	var set Methods
	for _, name := range strings.FieldsFunc(list, func(r rune) bool { return r == ',' || r == ' ' }) {
		switch i := slices.Index(MethodNames, name); {
		case name == "all":
			set = 1<<len(MethodNames) - 1
		case i < 0:
			return 0, fmt.Errorf("unknown method of matching %q; %s", name, rules.Suggest(name, MethodNames))
		default:
			set |= 1 << i
		}
	}
	return set, nil
}

func (m Methods) String() string {
	var names []string
	for i, name := range MethodNames {
		if m.Has(1 << i) {
			names = append(names, name)
		}
	}
	return strings.Join(names, ",")
}
