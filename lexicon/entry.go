package lexicon

import (
	"fmt"
	"math"
	"strings"
	"unicode"
)

// Language is English or Arabic.
type Language uint8

// The languages.
const (
	English Language = iota
	Arabic
)

// ParseLanguage reads "en" or "ar".
func ParseLanguage(code string) (Language, error) {
	switch strings.ToLower(code) {
	case "en":
		return English, nil
	case "ar":
		return Arabic, nil
	}
	return English, fmt.Errorf("unknown language %q: use en or ar", code)
}

// LanguageOf returns the language in whose script most of s is written.
func LanguageOf(s string) Language {
	balance := 0
	for word := range strings.FieldsFuncSeq(s, unicode.IsSpace) {
		if strings.ContainsFunc(word, func(r rune) bool { return unicode.IsLetter(r) && unicode.Is(unicode.Arabic, r) }) {
			balance += 2 // an Arabic word says more, and Arabic text quotes English more often than the reverse
		} else if strings.ContainsFunc(word, unicode.IsLetter) {
			balance--
		}
	}
	if balance > 0 {
		return Arabic
	}
	return English
}

// Other returns the language that l is translated into.
func (l Language) Other() Language { return 1 - l }

func (l Language) String() string { return [...]string{"en", "ar"}[l] }

// Cost is a negated natural logarithm of a probability, in thousandths. Whole numbers make ties exact.
type Cost int32

// CostOf converts from natural logarithm units.
func CostOf(nats float64) Cost { return Cost(math.Round(nats * 1000)) }

// Float converts to natural logarithm units.
func (c Cost) Float() float64 { return float64(c) / 1000 }

// Origin is the place in a pack where something was written.
type Origin struct {
	File string
	Line int
}

// String leaves out a line of 0, which stands for the whole file.
func (o Origin) String() string {
	if o.Line == 0 {
		return o.File
	}
	return fmt.Sprintf("%s:%d", o.File, o.Line)
}

// Wrap puts the place before an error's message.
func (o Origin) Wrap(err error) error { return &Mistake{Origin: o, Err: err} }

// Rank orders the entries for a word: 1 is the usual translation, 3 a rare one, and Never none.
type Rank uint8

// Never is the rank of an entry that is not used in a direction.
const Never Rank = 0

// Entry pairs one sense of an English word with an Arabic word. Its arrays are indexed by Language.
type Entry struct {
	Class Class
	// Words holds each side's lexeme. A side with an empty translation has an empty lemma.
	Words [2]*Lexeme
	// Keys holds each side's lemma as templates name it: see Key.
	Keys [2]string
	// Ranks holds the rank with each language as the source.
	Ranks [2]Rank
	Marks Marks
	// Governed holds the keys of the English verb's separable particle and of the Arabic verb's preposition.
	Governed [2]string
	// Links holds the keys of pairs of prepositions that follow the word.
	Links [][2]string
	// Count is how often the pair was seen in parallel text.
	Count float64
	// Layer is the pack's strength. An entry hides those of weaker layers with its source lemma and class.
	Layer int
	// Reserved is set for an entry of a Reserve.
	Reserved bool
	// Order is the entry's place in its lexicon, from 0. A derived entry has that of its base.
	Order  int
	Origin Origin
}

// Link returns the key of the preposition that translates the given one after this word.
func (e *Entry) Link(from Language, preposition string) (string, bool) {
	for _, link := range e.Links {
		if link[from] == preposition {
			return link[from.Other()], true
		}
	}
	return "", false
}

// Key returns a lemma in small letters, without vowel marks or phrase signs.
func Key(lemma string) string {
	return strings.Map(func(r rune) rune {
		if r == '+' || r == '~' || r == '=' || r >= 0x300 && unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, lemma)
}
