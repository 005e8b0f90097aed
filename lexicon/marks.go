package lexicon

import (
	"fmt"
	"iter"
	"regexp"
	"strings"
)

// Mark is a yes-or-no fact about a word or a chunk. Packs declare their own; the engine sets those below.
type Mark uint8

// The marks that the engine sets.
const (
	MarkFirst          Mark = iota // no word comes between the start of the sentence, or a punctuation mark, and this
	MarkLast                       // the end of the sentence, or a punctuation mark, comes next
	MarkInitial                    // the sentence starts here
	MarkQuestion                   // the sentence ends in a question mark
	MarkUnstopped                  // the sentence ends in no punctuation mark, as a headline or a label does
	MarkLong                       // the sentence has more than longSentence tokens
	MarkYouMasculine               // the listener is one man
	MarkYouFeminine                // the listener is one woman
	MarkYouPlural                  // there are several listeners
	MarkMeMasculine                // the speaker is a man
	MarkMeFeminine                 // the speaker is a woman
	MarkCapital                    // written with a capital, and not because it starts the sentence
	MarkSuffixed                   // an enclitic follows
	MarkSplit                      // a verb whose particle comes later
	MarkGoverns                    // the Arabic verb takes its object through a preposition
	MarkUnknown                    // not in the lexicon
	MarkTargetSingular             // singular in the translation, whatever it is in the source
	MarkTargetDual                 // dual in the translation; only templates set it
	MarkTargetPlural               // plural in the translation, whatever it is in the source
	MarkTargetPhrase               // a noun whose translation has several words
	MarkTopic                      // set by a command on what later pronouns may stand for
	MarkAnaphor                    // exported by a pronoun that stands for a topic
	MarkOne                        // the number 1
	MarkTwo                        // the number 2
	MarkFew                        // a number that ends in 03 to 10
	MarkMany                       // a number that ends in 11 to 99
	MarkYear                       // a number from 1000 to 2099, with no separator
	MarkDay                        // a number from 1 to 31
	MarkClock                      // a time of day: 10:30
	MarkNth                        // digits with an ordinal suffix: 21st
	MarkDecade                     // digits with a plural suffix: 1990s
	MarkNumeric                    // a placeholder for a number: %d
	MarkPlaceholder                // a placeholder for a noun or a number: %s
	MarkIdentifier                 // an identifier, or a word in another script than the source's
	MarkSoftware                   // a sense that text about software prefers; only entries set it
	MarkSoftwareCue                // a word that shows its sentence to be about software; only entries set it
)

var engineMarks = []string{
	"first", "last", "initial", "question", "unstopped", "long", "you_m", "you_f", "you_pl", "me_m", "me_f",
	"cap", "suffixed", "split", "governs", "unknown", "tsg", "tdu", "tpl", "tphrase", "topic", "anaphor",
	"one", "two", "few", "many", "year", "day", "clock", "nth", "decade", "numeric", "placeholder", "identifier",
	"software", "software_cue",
}

// Marks is a set of marks. It is a struct and no array, so that the compiler keeps it in registers.
type Marks struct{ a, b, c uint64 }

const maxMarks = 3 * 64

// MarksOf returns the set of the given marks.
func MarksOf(marks ...Mark) Marks {
	var set Marks
	for _, m := range marks {
		set = set.Or(m.set())
	}
	return set
}

func (m Mark) set() Marks { return Marks{1 << m, 1 << (m - 64), 1 << (m - 128)} }

// Words returns the set's bits.
func (s Marks) Words() (a, b, c uint64) { return s.a, s.b, s.c }

// Has reports whether m is in the set.
func (s Marks) Has(m Mark) bool { return !s.And(m.set()).Empty() }

// Or returns the union.
func (s Marks) Or(t Marks) Marks { return Marks{s.a | t.a, s.b | t.b, s.c | t.c} }

// And returns the intersection.
func (s Marks) And(t Marks) Marks { return Marks{s.a & t.a, s.b & t.b, s.c & t.c} }

// Without returns the difference.
func (s Marks) Without(t Marks) Marks { return Marks{s.a &^ t.a, s.b &^ t.b, s.c &^ t.c} }

// Empty reports whether the set has no mark.
func (s Marks) Empty() bool { return s.a|s.b|s.c == 0 }

// All yields the set's marks, in order.
func (s Marks) All() iter.Seq[Mark] {
	return func(yield func(Mark) bool) {
		for m := range Mark(maxMarks) {
			if s.Has(m) && !yield(m) {
				return
			}
		}
	}
}

// Tag is all that templates can test about a word or a chunk, but for its class and lemma.
type Tag struct {
	Features Features
	Marks    Marks
}

// MarkNames gives marks their names.
type MarkNames struct {
	names  []string
	byName map[string]Mark
}

// NewMarkNames returns a table that holds the engine's marks.
func NewMarkNames() *MarkNames {
	t := &MarkNames{byName: map[string]Mark{}}
	for _, name := range engineMarks {
		t.add(name)
	}
	return t
}

func (t *MarkNames) add(name string) {
	t.byName[name] = Mark(len(t.names))
	t.names = append(t.names, name)
}

var markName = regexp.MustCompile(`^[a-z][a-z_]*$`)

// Declare adds a mark. Declaring one twice does no harm.
func (t *MarkNames) Declare(name string) error {
	_, feature := ParseFeature(name)
	_, dimension := ParseDimension(name)
	_, known := t.byName[name]
	switch {
	case known:
	case !markName.MatchString(name):
		return fmt.Errorf("mark %q: use small Latin letters and _", name)
	case feature || dimension:
		return fmt.Errorf("mark %q: a feature has that name", name)
	case len(t.names) == maxMarks:
		return fmt.Errorf("mark %q: the packs may declare %d marks in all", name, maxMarks-len(engineMarks))
	default:
		t.add(name)
	}
	return nil
}

// Find returns the mark with the given name.
func (t *MarkNames) Find(name string) (Mark, bool) {
	m, ok := t.byName[name]
	return m, ok
}

// Format writes a tag as templates do, without the brackets.
func (t *MarkNames) Format(tag Tag) string {
	var parts []string
	if tag.Features != 0 {
		parts = append(parts, tag.Features.String())
	}
	for i, name := range t.names {
		if tag.Marks.Has(Mark(i)) {
			parts = append(parts, name)
		}
	}
	return strings.Join(parts, ",")
}
