package lexicon

import "slices"

// Class is a word class.
type Class uint8

// The open classes, whose forms come from paradigms; the closed classes, whose forms are listed; and the classes of
// tokens that are in no lexicon.
const (
	NoClass Class = iota

	Noun
	Name
	Verb
	Adjective
	Adverb
	Interjection

	Article
	Determiner
	Demonstrative
	Possessive
	Pronoun
	QuantifiedPronoun
	Relative
	Question
	Numeral
	Ordinal
	Preposition
	Conjunction
	Subordinator
	Particle
	Be
	Have
	Do
	Modal

	Digits
	Punctuation
	Symbol
	Unknown
	// PhraseRest is the words that complete an interrupted phrase.
	PhraseRest

	// ClassCount is one more than the last class.
	ClassCount
)

var classNames = [ClassCount]string{
	"", "n", "name", "v", "adj", "adv", "interj",
	"art", "det", "dem", "poss", "pron", "qpron", "rel", "wh", "num", "ord", "prep", "conj", "sub", "part",
	"be", "have", "do", "modal",
	"digits", "punct", "sym", "unk", "rest",
}

// ParseClass reads a class as packs write it: "n", "prep".
func ParseClass(name string) (Class, bool) {
	if i := slices.Index(classNames[:], name); i > 0 {
		return Class(i), true
	}
	return NoClass, false
}

func (c Class) String() string { return classNames[c] }

// Open reports whether c is an open class.
func (c Class) Open() bool { return Noun <= c && c <= Interjection }

// Token reports whether c is a class of tokens that are in no lexicon.
func (c Class) Token() bool { return c >= Digits }
