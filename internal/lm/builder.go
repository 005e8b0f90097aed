package lm

import (
	"strings"

	"github.com/qalib-mt/qalib/internal/store"
)

// MaxOrder is the length of the longest n-grams that a model can have.
const MaxOrder = 8

// Builder estimates a model from sentences, in time and memory linear in their length.
type Builder struct {
	order  int
	ids    map[string]ID
	tokens []uint32 // the IDs of all sentences, each between begin and end
}

// NewBuilder starts a model of the given order, which is brought between 1 and MaxOrder.
func NewBuilder(order int) *Builder {
	return &Builder{order: min(max(order, 1), MaxOrder), ids: map[string]ID{}}
}

// Add counts a sentence. The builder adds the marks for its start and end.
func (b *Builder) Add(words []string) {
	b.tokens = append(b.tokens, uint32(begin))
	for _, word := range words {
		id, known := b.ids[word]
		if !known {
			id = firstWord + ID(len(b.ids))
			b.ids[strings.Clone(word)] = id
		}
		b.tokens = append(b.tokens, uint32(id))
	}
	b.tokens = append(b.tokens, uint32(end))
}

// Model returns the model, without a file.
func (b *Builder) Model() *Model {
	m, err := Open(b.Bytes())
	if err != nil {
		panic("lm: a builder's own bytes are refused: " + err.Error())
	}
	return m
}

// Bytes returns the model for Open. The same sentences in the same order give the same bytes.
func (b *Builder) Bytes() []byte {
	var table store.TableBuilder
	for word, id := range b.ids {
		table.Add(word, le.AppendUint32(nil, uint32(id)))
	}
	words, err := table.Bytes()
	if err != nil {
		panic("lm: the vocabulary exceeds 4 GB")
	}
	unigrams := int(firstWord) + len(b.ids)
	levels := count(b.tokens, unigrams, b.order)
	longer := 0
	for _, level := range levels[1:] {
		longer += len(level.counts)
	}
	slots := longer + longer*2/5 + 1
	wordsAt := headerSize + nodeSize*(unigrams+slots)
	data := make([]byte, wordsAt+len(words))
	le.PutUint32(data, uint32(b.order))
	le.PutUint32(data[4:], uint32(unigrams))
	le.PutUint32(data[8:], uint32(slots))
	estimate(levels, &nodes{data[headerSize:wordsAt], uint32(unigrams), uint32(slots)})
	copy(data[wordsAt:], words)
	return data
}
