package model

import (
	"encoding/binary"
	"math"
	"strings"
	"unicode"

	"github.com/qalib-mt/qalib/internal/lm"
	"github.com/qalib-mt/qalib/internal/topic"
)

// Target is one learnt translation of a phrase.
type Target struct {
	// Text is as a pack writes it: words with spaces between, and a plus sign after a final proclitic. It points
	// into the model.
	Text []byte
	// Tokens is the text as the language model reads it.
	Tokens []lm.ID
	// Costs holds the features from Direct to WordsInverse.
	Costs [4]float32
	// Count counts its sightings, and those in nearly equal pairs as one.
	Count int
	// Topics holds those that use the target, and Favoured those that use no other more often.
	Topics, Favoured topic.Set
	// Unaligned counts the words, on both sides, that say something and have no counterpart.
	Unaligned int
	// Loose counts the words without a counterpart at the ends of the source, and at those of the target.
	Loose [2]int
	Place
}

// Place is where something was first seen: the index of a source, and the number of a pair in it, from 1.
type Place struct{ Source, Pair int }

// costSteps is how many steps of a stored cost make one natural logarithm unit.
const costSteps = 10

// looseValues is more than any of Loose, which share a stored number with Unaligned.
const looseValues = 4

// Slot stands for any number in digits, on both sides of a phrase and in the same order.
const Slot = "<digits>"

// FillsSlot reports whether a number is all digits and signs, as 21st is not.
func FillsSlot(number string) bool { return !strings.ContainsFunc(number, unicode.IsLetter) }

// Joins reports whether a punctuation mark may join two words of a phrase, with no spaces.
func Joins(mark string) bool { return mark == "-" || mark == "/" }

// EncodePhrase returns a phrase's value in the table, from its encoded targets. A phrase that only starts longer ones
// has none.
func EncodePhrase(targets []byte, continues bool) []byte {
	if continues {
		return append([]byte{1}, targets...)
	}
	return append([]byte{0}, targets...)
}

// EncodeTargets encodes the targets of a phrase.
func EncodeTargets(targets []Target) (data []byte) {
	for _, t := range targets {
		for _, cost := range t.Costs {
			data = append(data, byte(min(max(math.Round(float64(cost)*costSteps), 0), math.MaxUint8)))
		}
		data = binary.AppendUvarint(binary.AppendUvarint(data, uint64(t.Topics)), uint64(t.Favoured))
		data = appendNumbers(data, t.Count, t.Unaligned*looseValues*looseValues+t.Loose[0]*looseValues+t.Loose[1], t.Source, t.Pair, len(t.Text))
		data = appendNumbers(append(data, t.Text...), len(t.Tokens))
		data = AppendTokens(data, t.Tokens)
	}
	return data
}

// Targets reads the targets of a phrase, the best first.
type Targets struct{ r reader }

// DecodePhrase opens what EncodePhrase wrote.
func DecodePhrase(data []byte) (targets Targets, continues bool) {
	targets.r.data = data
	continues = targets.r.number() == 1
	return targets, continues
}

// More reports whether there is a target left.
func (ts *Targets) More() bool { return len(ts.r.data) > 0 }

// Next reads a target, whose Tokens it appends to those that it is given.
func (ts *Targets) Next(t *Target, tokens []lm.ID) []lm.ID {
	r, first := &ts.r, len(tokens)
	for i, step := range r.bytes(len(t.Costs)) {
		t.Costs[i] = float32(step) / costSteps
	}
	t.Topics, t.Favoured = topic.Set(r.wide()), topic.Set(r.wide())
	t.Count, t.Unaligned, t.Source, t.Pair = max(r.number(), 1), r.number(), r.number(), r.number()
	t.Unaligned, t.Loose = t.Unaligned/looseValues/looseValues, [2]int{t.Unaligned / looseValues % looseValues, t.Unaligned % looseValues}
	t.Text = r.bytes(r.number())
	for range min(r.number(), len(r.data)) {
		tokens = append(tokens, lm.ID(r.number()))
	}
	t.Tokens = tokens[first:]
	return tokens
}

// AppendTokens encodes tokens.
func AppendTokens(data []byte, tokens []lm.ID) []byte {
	for _, id := range tokens {
		data = appendNumbers(data, int(id))
	}
	return data
}

// EncodeMemory returns a sentence's value in the memory.
func EncodeMemory(translation string, place Place) []byte {
	return append(appendNumbers(nil, place.Source, place.Pair), translation...)
}

func decodeMemory(value []byte) (translation string, place Place) {
	r := reader{value}
	place = Place{r.number(), r.number()}
	return string(r.data), place
}

func appendNumbers(data []byte, numbers ...int) []byte {
	for _, n := range numbers {
		data = binary.AppendUvarint(data, uint64(n))
	}
	return data
}

// reader reads a value. Past its end, or at bytes that mean nothing, it gives zeros.
type reader struct{ data []byte }

func (r *reader) wide() uint64 {
	n, size := binary.Uvarint(r.data)
	if size <= 0 {
		r.data = nil
		return 0
	}
	r.data = r.data[size:]
	return n
}

func (r *reader) number() int { return int(r.wide() & math.MaxInt32) }

func (r *reader) bytes(n int) []byte {
	read := r.data[:min(n, len(r.data))]
	r.data = r.data[len(read):]
	return read
}
