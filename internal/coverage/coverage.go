// Package coverage counts the n-grams of a text that lie inside a matched example, as Bar and Dershowitz do in "Using
// Synonyms for Arabic-to-English Example-Based Translation".
package coverage

import (
	"context"
	"sync"

	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// Longest is the most words in an n-gram that is counted.
const Longest = 4

// Counter adds up sentences. It is safe for concurrent use.
type Counter struct {
	mu           sync.Mutex
	covered, all [Longest]int
}

type key struct{}

// With returns a context whose translations report to a counter.
func With(ctx context.Context, c *Counter) context.Context { return context.WithValue(ctx, key{}, c) }

// From returns the counter of a context, or nil.
func From(ctx context.Context) *Counter {
	c, _ := ctx.Value(key{}).(*Counter)
	return c
}

// Add counts a sentence, given the nodes between which examples match. Punctuation ends an n-gram, and a word counts
// only with all its clitics.
func (c *Counter) Add(l *lexicon.Lattice, spans [][2]int) {
	reach := make([]int, len(l.Nodes)) // the furthest end of an example that starts at or before a node
	for _, span := range spans {
		for node := span[0]; node < span[1]; node++ {
			reach[node] = max(reach[node], span[1])
		}
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	for i, first := range l.Words {
		for n, last := range l.Words[i:min(i+Longest, len(l.Words))] {
			if last.Kind == text.Punctuation {
				break
			}
			if c.all[n]++; last.To <= reach[first.From] {
				c.covered[n]++
			}
		}
	}
}

// Share returns the percentage of the n-grams that are covered, for n from 1 to Longest.
func (c *Counter) Share(n int) float64 {
	c.mu.Lock()
	defer c.mu.Unlock()
	return 100 * float64(c.covered[n-1]) / float64(max(c.all[n-1], 1))
}
