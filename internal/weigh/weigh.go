// Package weigh counts how often each entry of a lexicon is used in parallel text. docs/packs.md gives the method.
package weigh

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"

	"github.com/qalib-mt/qalib/internal/eval"
	"github.com/qalib-mt/qalib/lexicon"
)

const (
	// rounds is how often the links are shared out. More rounds would starve real but rare senses.
	rounds = 4
	// unlinked is the score of leaving a word with no link, where a sure link on the diagonal scores 1.
	unlinked = 0.01
	// damping is the power to which each corpus's count is raised, so that use in several corpora says more than
	// the same use in one.
	damping = 0.8
	// leastCount is the smallest count that is written.
	leastCount = 0.75
)

// Key names the entries that share a row of a weights file.
type Key struct {
	Class lexicon.Class
	// Lemmas is indexed by language.
	Lemmas [2]string
}

func keyOf(e *lexicon.Entry) Key {
	return Key{e.Class, [2]string{e.Words[lexicon.English].Lemma, e.Words[lexicon.Arabic].Lemma}}
}

// Counts holds the damped counts of the open-class entries that were seen.
type Counts map[Key]float64

// Count measures the entries of a lexicon in some corpora. The lexicon's own ranks and counts play no part.
func Count(l *lexicon.Lexicon, corpora ...[]eval.Pair) Counts {
	lk := newLinker(l)
	linked := make([][]linkedPair, len(corpora))
	for i, corpus := range corpora {
		for _, pair := range corpus {
			linked[i] = append(linked[i], lk.link(pair))
		}
	}
	// An entry's trust is the share of its rarer side's occurrences that it explains. It stays low for two common
	// words that meet by chance.
	trust := slices.Repeat([]float64{1}, len(lk.tallies))
	all := slices.Concat(linked...)
	for range rounds - 1 {
		for id, count := range share(all, trust) {
			seen := lk.tallies[id].seen
			trust[id] = count / float64(max(1, min(seen[lexicon.English], seen[lexicon.Arabic])))
		}
	}
	counts := Counts{}
	for _, pairs := range linked {
		for id, count := range share(pairs, trust) {
			if key := lk.tallies[id].key; count > 0 && key.Class.Open() {
				counts[key] += math.Pow(count, damping)
			}
		}
	}
	return counts
}

// share returns each entry's expected count. A link gets its share of the most contested segment that it covers, so
// no segment gives out more than one count.
func share(pairs []linkedPair, trust []float64) []float64 {
	counts := make([]float64, len(trust))
	for _, p := range pairs {
		claims := [2][]float64{make([]float64, p.segments[0]), make([]float64, p.segments[1])}
		for _, l := range p.links {
			for side, s := range l.spans {
				for i := s.from; i < s.to; i++ {
					claims[side][i] += l.fit * trust[l.id]
				}
			}
		}
		for _, l := range p.links {
			most := 0.0
			for side, s := range l.spans {
				most = max(most, slices.Max(claims[side][s.from:s.to]))
			}
			counts[l.id] += l.fit * trust[l.id] / (most + unlinked)
		}
	}
	return counts
}

// Write writes the counts as sorted rows of a weights file, rounded and without the tiny ones.
func (c Counts) Write(w io.Writer) error {
	keys := slices.SortedFunc(maps.Keys(c), func(a, b Key) int {
		return cmp.Or(
			cmp.Compare(a.Lemmas[lexicon.English], b.Lemmas[lexicon.English]),
			cmp.Compare(a.Class, b.Class),
			cmp.Compare(a.Lemmas[lexicon.Arabic], b.Lemmas[lexicon.Arabic]))
	})
	out := bufio.NewWriter(w)
	for _, k := range keys {
		if c[k] < leastCount {
			continue
		}
		if _, err := fmt.Fprintf(out, "%s\t%s\t%s\t%.0f\n", k.Lemmas[lexicon.English], k.Class, k.Lemmas[lexicon.Arabic], c[k]); err != nil {
			return err
		}
	}
	return out.Flush()
}
