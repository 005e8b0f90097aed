package model

import (
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/store"
)

// Gloss stands for the first word of a target lemma's key. Those of one source word seldom share one.
type Gloss uint16

// GlossOf returns the gloss of a key.
func GlossOf(key string) Gloss {
	const bits = 14 // two bytes as a varint
	first, _, _ := strings.Cut(key, " ")
	return Gloss(Key(0).Then(KeyOf(first)) >> (64 - bits))
}

// Choice is a lemma by which the corpus translates a word in some context.
type Choice struct {
	Gloss Gloss
	// Count is how often it does, and Total how often the word has any translation there.
	Count, Total int
	Place
}

// EncodeChoices returns the table of the choices in each context.
func EncodeChoices(choices map[Key][]Choice) ([]byte, error) {
	var b store.TableBuilder
	for _, key := range slices.Sorted(maps.Keys(choices)) {
		var value []byte
		for _, c := range choices[key] {
			value = appendNumbers(value, int(c.Gloss), c.Count, c.Total, c.Source, c.Pair)
		}
		name := key.bytes()
		b.Add(string(name[:keyBytes]), value)
	}
	return b.Bytes()
}

// Collocations reads what EncodeChoices wrote.
type Collocations struct{ *store.Table }

// Find yields the choices in a context.
func (t Collocations) Find(key Key) iter.Seq[Choice] {
	return func(yield func(Choice) bool) {
		name := key.bytes()
		for r := (reader{t.GetBytes(name[:keyBytes])}); len(r.data) > 0; {
			if !yield(Choice{Gloss(r.number()), r.number(), r.number(), Place{r.number(), r.number()}}) {
				return
			}
		}
	}
}
