package lm

import (
	"math"
	"slices"
)

// level holds the distinct n-grams of one length, grouped by context. Context and suffix are the n-gram without its
// last and its first word, as indexes into the level below. The index of a unigram is its ID.
type level struct {
	ends     []uint32 // for each context, where its n-grams end
	suffixes []uint32
	counts   []uint32
}

// none marks a position where no n-gram of some length ends, because the sentence starts too near.
const none = math.MaxUint32

// count returns the n-grams of each length with the counts that Kneser-Ney smoothing uses: occurrences for the longest
// and for those that start a sentence, and for the rest the number of distinct words before them.
func count(tokens []uint32, unigrams, order int) []level {
	levels := []level{{counts: make([]uint32, unigrams)}}
	for _, token := range tokens {
		levels[0].counts[token]++
	}
	levels[0].counts[begin] = 0
	c := counter{tokens: tokens, grams: slices.Clone(tokens)}
	for len(levels) < order {
		lower := levels[len(levels)-1]
		higher := c.lengthen(len(lower.counts))
		for _, suffix := range higher.suffixes {
			lower.counts[suffix] = 0
		}
		for _, suffix := range higher.suffixes {
			lower.counts[suffix]++
		}
		levels = append(levels, higher)
	}
	return levels
}

type counter struct {
	tokens    []uint32
	grams     []uint32 // for each position, the n-gram that ends there
	positions []uint32 // scratch: positions in the order of their contexts
}

// lengthen finds the n-grams that are one word longer than those in c.grams, of which there are so many distinct
// ones, and puts them in their place. A counting sort groups them by context.
func (c *counter) lengthen(distinct int) level {
	if c.positions == nil {
		c.positions = make([]uint32, len(c.tokens))
	}
	extends := func(i int) bool { return c.tokens[i] != uint32(begin) && c.grams[i-1] != none }
	ends, total := make([]uint32, distinct), uint32(0)
	for i := range c.tokens {
		if extends(i) {
			ends[c.grams[i-1]]++
		}
	}
	for context, n := range ends {
		ends[context], total = total, total+n
	}
	for i := len(c.tokens) - 1; i >= 0; i-- {
		if !extends(i) {
			c.grams[i] = none
			continue
		}
		c.positions[ends[c.grams[i-1]]] = uint32(i)
		ends[c.grams[i-1]]++
	}
	// The suffix of each new n-gram overwrites a position that has been read.
	latest := make([]uint32, distinct) // for each suffix, one more than the last n-gram that had it
	start, found := uint32(0), uint32(0)
	for context, stop := range ends {
		first := found
		for _, i := range c.positions[start:stop] {
			suffix := c.grams[i]
			if latest[suffix] <= first {
				c.positions[found] = suffix
				found++
				latest[suffix] = found
			}
			c.grams[i] = latest[suffix] - 1
		}
		start, ends[context] = stop, found
	}
	counts := make([]uint32, found)
	for _, gram := range c.grams {
		if gram != none {
			counts[gram]++
		}
	}
	return level{ends: ends, suffixes: slices.Clone(c.positions[:found]), counts: counts}
}
