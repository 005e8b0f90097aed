// Package topic tells what a text is about, by linear support vector machines over tf-idf vectors, as in Bar and
// Dershowitz, "Using Synonyms for Arabic-to-English Example-Based Translation".
package topic

import (
	"encoding/binary"
	"iter"
	"math"
	"slices"

	"github.com/qalib-mt/qalib/internal/store"
)

// Max is the most topics that there can be.
const Max = 64

// Set holds topics by their numbers. The empty set says that nothing is known.
type Set uint64

// Only returns the set of one topic.
func Only(topic int) Set { return 1 << topic }

// Has reports whether a topic is in the set.
func (s Set) Has(topic int) bool { return s&Only(topic) != 0 }

// Admits reports whether a text on these topics may match, by synonyms, an example on the given ones: they have one
// in common, or nothing is known of one of them.
func (s Set) Admits(example Set) bool { return s == 0 || example == 0 || s&example != 0 }

// bias is the term that every document has.
const bias = ""

// Classifier reads what Train wrote. A term's value is its inverse document frequency and then its weight for each
// topic, as 32-bit floats.
type Classifier struct{ *store.Table }

// Classify returns the topics whose machines accept the terms or, if none does, the nearest. The set is empty if no
// term is known.
func (c Classifier) Classify(terms []string) (topics Set) {
	biases := c.Get(bias)
	count := min(len(biases)/4-1, Max)
	if count < 1 {
		return 0
	}
	scores, squares := make([]float64, count), 0.0
	for term, times := range tally(terms) {
		if weights := c.Get(term); len(weights) == len(biases) {
			value := float64(times) * number(weights, 0)
			squares += float64(value * value)
			for topic := range scores {
				scores[topic] += float64(value * number(weights, 1+topic))
			}
		}
	}
	if squares == 0 {
		return 0
	}
	nearest := 0
	for topic := range scores {
		if scores[topic] = scores[topic]/math.Sqrt(squares) + number(biases, 1+topic); scores[topic] > 0 {
			topics |= Only(topic)
		}
		if scores[topic] > scores[nearest] {
			nearest = topic
		}
	}
	return topics | Only(nearest)
}

func number(data []byte, i int) float64 {
	return float64(math.Float32frombits(binary.LittleEndian.Uint32(data[4*i:])))
}

// tally yields the different terms in order, each with how often it occurs.
func tally(terms []string) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		sorted, start := slices.Sorted(slices.Values(terms)), 0
		for i, term := range sorted {
			if i+1 < len(sorted) && sorted[i+1] == term {
				continue
			}
			if term != bias && !yield(term, i+1-start) {
				return
			}
			start = i + 1
		}
	}
}
