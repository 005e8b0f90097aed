// Package lm is an n-gram language model with interpolated modified Kneser-Ney smoothing, after Chen and Goodman, "An
// Empirical Study of Smoothing Techniques for Language Modeling". A Builder estimates it, and a Model answers queries
// from the builder's bytes. A cost is a negative natural logarithm of a probability.
package lm

import (
	"fmt"

	"github.com/qalib-mt/qalib/internal/store"
)

// ID stands for a word in one model.
type ID uint32

// Unknown stands for every word that the model has not seen.
const Unknown ID = 0

// The marks around a sentence have IDs but no spelling, so no word of a text can pass for one.
const (
	begin ID = iota + 1
	end
	firstWord
)

// State is the longest run of last words that the model has seen continued. Texts with equal states have equal costs
// for all that follows. The zero State is no context.
type State uint32

// Model answers queries. It is safe to share, and does not allocate.
type Model struct {
	order int
	words *store.Table
	nodes nodes
}

// Open reads a model in constant time. The model points into data, which must not change.
func Open(data []byte) (*Model, error) {
	if len(data) < headerSize {
		return nil, fmt.Errorf("%w: a language model ends inside its header", store.ErrDamaged)
	}
	order, unigrams, slots := le.Uint32(data), le.Uint32(data[4:]), le.Uint32(data[8:])
	wordsAt := headerSize + nodeSize*(uint64(unigrams)+uint64(slots))
	if order < 1 || order > MaxOrder || unigrams < uint32(firstWord) || wordsAt > uint64(len(data)) {
		return nil, fmt.Errorf("%w: the sizes in a language model do not add up", store.ErrDamaged)
	}
	words, err := store.OpenTable(data[wordsAt:])
	if err != nil {
		return nil, err
	}
	return &Model{order: int(order), words: words, nodes: nodes{data[headerSize:wordsAt], unigrams, slots}}, nil
}

// Order returns the length of the longest n-grams.
func (m *Model) Order() int { return m.order }

// Words returns the size of the vocabulary.
func (m *Model) Words() int { return m.words.Len() }

// IDs returns one more than the highest ID.
func (m *Model) IDs() int { return int(m.nodes.unigrams) }

// Word returns the ID of a word, or Unknown.
func (m *Model) Word(word string) ID {
	if id := m.words.Get(word); len(id) == 4 {
		return ID(le.Uint32(id))
	}
	return Unknown
}

// Begin returns the state at the start of a sentence.
func (m *Model) Begin() State { return m.nodes.after(uint32(begin)) }

// Score returns the cost of a word after a state, and the state after the word.
func (m *Model) Score(s State, word ID) (cost float32, next State) {
	if uint32(word) >= m.nodes.unigrams {
		word = Unknown
	}
	node, steps := uint32(word), uint32(0)
	for left := m.order; left > 1 && s != 0 && m.nodes.has(s); left-- {
		if found, ok := m.nodes.find(s, word); ok {
			node = found
			break
		}
		context := m.nodes.at(uint32(s))
		steps += uint32(le.Uint16(context[backoffAt:]))
		s = State(le.Uint32(context[suffixAt:]))
	}
	steps += uint32(le.Uint16(m.nodes.at(node)[costAt:]))
	return float32(steps) / stepsPerNat, m.nodes.after(node)
}

// End returns the cost of ending the sentence after a state.
func (m *Model) End(s State) float32 {
	cost, _ := m.Score(s, end)
	return cost
}
