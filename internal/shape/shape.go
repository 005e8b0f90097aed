// Package shape sums up what a few words show of their grammar, so that a learnt phrase can be held against the words
// that templates wrote for the same span. Templates see the whole clause, and a phrase does not.
package shape

import (
	"encoding/binary"
	"math/bits"

	"github.com/qalib-mt/qalib/lexicon"
)

// Shape holds three sets, as bits.
type Shape struct {
	// Verbs and Nominals hold the cells of a paradigm that some word may fill.
	Verbs, Nominals uint64
	// Markers holds the function words, by the numbers that a model gave them.
	Markers uint64
}

// The bits of Markers for each kind of function word.
const (
	Particles uint64 = 1<<24 - 1
	Pronouns  uint64 = 1<<56 - 1<<24
	Articles         = ^(Particles | Pronouns)
)

// MarkersOf returns the bits that the words of a class may have.
func MarkersOf(class lexicon.Class) uint64 {
	switch class {
	case lexicon.Particle, lexicon.Modal:
		return Particles
	case lexicon.Pronoun, lexicon.Possessive, lexicon.Demonstrative:
		return Pronouns
	case lexicon.Article, lexicon.Relative:
		return Articles
	default:
		return 0
	}
}

// A paradigm has a cell for each choice from three dimensions of three values, and a gender. The bits above those
// are for forms that have no such dimensions.
const (
	cellCount        = 3 * 3 * 3 * 2
	allCells  uint64 = 1<<cellCount - 1
)

// MostlyVerb is set in the Verbs of a word that is one more often than not.
const MostlyVerb uint64 = 1 << 63

// Any is the shape of a word of which nothing is known.
var Any = Shape{Verbs: MostlyVerb - 1, Nominals: 1<<64 - 1}

// IsVerb reports whether the words of a class are conjugated.
func IsVerb(class lexicon.Class) bool {
	return class == lexicon.Verb || class == lexicon.Be || class == lexicon.Have || class == lexicon.Do
}

// Of returns the cells of a word.
func Of(language lexicon.Language, class lexicon.Class, f lexicon.Features) (s Shape) {
	const finite = lexicon.Present | lexicon.Past | lexicon.Imperative
	if language == lexicon.English {
		f &^= lexicon.Gender | lexicon.State | lexicon.Case
	} else if class == lexicon.Noun && f.Has(lexicon.Plural) && !f.Has(lexicon.Human) {
		f &^= lexicon.Gender
	}
	switch {
	case IsVerb(class):
		if f.Has(finite) {
			s.Verbs = cells(f, finite, lexicon.Person)
		}
		if language == lexicon.English {
			s.Verbs |= values(f, lexicon.Base|lexicon.Ing|lexicon.Participle, 0) << cellCount
		}
		if f.Has(lexicon.Ing|lexicon.VerbalNoun) || language == lexicon.Arabic && f.Has(lexicon.Participle) {
			s.Nominals = cells(f, lexicon.State, lexicon.Case)
		}
	case class == lexicon.Adjective:
		if s.Nominals = cells(f, lexicon.State, lexicon.Case); language == lexicon.English {
			s.Nominals = values(f, lexicon.Degree, 1) << cellCount
		}
	case class == lexicon.Noun:
		s.Nominals = cells(f, lexicon.State, lexicon.Case)
	}
	return s
}

// values returns which of some features f has, from bit 0, or otherwise if it has none.
func values(f, among lexicon.Features, otherwise uint64) uint64 {
	if !f.Has(among) {
		return otherwise
	}
	return uint64(f&among) >> bits.TrailingZeros64(uint64(among))
}

// cells returns those that fit f, by two dimensions, number and gender.
func cells(f, first, second lexicon.Features) uint64 {
	set, width := values(f, lexicon.Gender, 0b11), 2
	for _, dimension := range [...]lexicon.Features{lexicon.Number, first, second} {
		v := values(f, dimension, 0b111)
		set, width = set*(v&1)|set<<width*(v>>1&1)|set<<(2*width)*(v>>2), 3*width
	}
	return set & allCells
}

// Add adds another reading of the same word.
func (s *Shape) Add(other Shape) {
	s.Verbs, s.Nominals, s.Markers = s.Verbs|other.Verbs, s.Nominals|other.Nominals, s.Markers|other.Markers
}

// Then adds the next word of a phrase. Beside a word that is mostly a verb, the others are taken to be none.
func (s *Shape) Then(next Shape) {
	s.Annex(&next)
	if s.Verbs&MostlyVerb > next.Verbs&MostlyVerb {
		next.Verbs = 0
	} else if s.Verbs&MostlyVerb < next.Verbs&MostlyVerb {
		s.Verbs = 0
	}
	s.Add(next)
}

// Annex gives a noun in the construct state the state of the word after it too, as their phrase has.
func (s *Shape) Annex(next *Shape) {
	const (
		step     = 2 * 3 // from the cells of one state to those of the next
		definite = (1<<step - 1) * (1 | 1<<(3*step) | 1<<(6*step))
	)
	constructs := s.Nominals >> (2 * step) & definite
	if next.Nominals&definite != 0 {
		s.Nominals |= constructs
	}
	if next.Nominals>>step&definite != 0 {
		s.Nominals |= constructs << step
	}
}

// Lacks reports whether a word inflects, and no word of s can have its form.
func (s *Shape) Lacks(word *Shape) bool {
	return word.Verbs|word.Nominals != 0 && s.Verbs&word.Verbs|s.Nominals&word.Nominals == 0
}

// Table holds a shape for each word of a language model, by its number.
type Table []byte

const size = 24

// Append adds the shape of the next word.
func (t Table) Append(s Shape) Table {
	for _, set := range [...]uint64{s.Verbs, s.Nominals, s.Markers} {
		t = binary.LittleEndian.AppendUint64(t, set)
	}
	return t
}

// At returns a word's shape, or Any.
func (t Table) At(word uint32) Shape {
	if uint64(word) >= uint64(len(t)/size) {
		return Any
	}
	le, sets := binary.LittleEndian, t[int(word)*size:]
	return Shape{le.Uint64(sets), le.Uint64(sets[8:]), le.Uint64(sets[16:])}
}
