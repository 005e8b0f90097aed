package model

import (
	"encoding/binary"
	"math"

	"github.com/qalib-mt/qalib/internal/lm"
)

// Target is one learnt translation of a phrase.
type Target struct {
	// Text is as a pack writes it: words with spaces between, and a plus sign after a final proclitic.
	Text string
	// Tokens is the text as the language model reads it.
	Tokens []lm.ID
	// Costs holds the features from Direct to WordsInverse.
	Costs [4]float32
	Count int
	// Unaligned counts the words, on both sides, that say something and have no counterpart.
	Unaligned int
	Place
}

// Place is where something was first seen: the index of a source, and the number of a pair in it, from 1.
type Place struct{ Source, Pair int }

// costSteps is how many steps of a stored cost make one natural logarithm unit.
const costSteps = 10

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
		data = appendNumbers(data, t.Count, t.Unaligned, t.Source, t.Pair, len(t.Text))
		data = appendNumbers(append(data, t.Text...), len(t.Tokens))
		data = AppendTokens(data, t.Tokens)
	}
	return data
}

// DecodePhrase reads what EncodePhrase wrote.
func DecodePhrase(data []byte) (targets []Target, continues bool) {
	r := reader{data}
	continues = r.number() == 1
	for len(r.data) > 0 {
		var t Target
		for i, step := range r.bytes(len(t.Costs)) {
			t.Costs[i] = float32(step) / costSteps
		}
		t.Count, t.Unaligned, t.Source, t.Pair = max(r.number(), 1), r.number(), r.number(), r.number()
		t.Text = string(r.bytes(r.number()))
		t.Tokens = make([]lm.ID, min(r.number(), len(r.data)))
		for i := range t.Tokens {
			t.Tokens[i] = lm.ID(r.number())
		}
		targets = append(targets, t)
	}
	return targets, continues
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

func (r *reader) number() int {
	n, size := binary.Uvarint(r.data)
	if size <= 0 || n > math.MaxInt32 {
		r.data = nil
		return 0
	}
	r.data = r.data[size:]
	return int(n)
}

func (r *reader) bytes(n int) []byte {
	read := r.data[:min(n, len(r.data))]
	r.data = r.data[len(read):]
	return read
}
