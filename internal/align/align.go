// Package align links the words of parallel sentences.
//
// A model for each direction is trained, first with a preference for the diagonal (Dyer, Chahuneau and Smith, "A Simple,
// Fast, and Effective Reparameterization of IBM Model 2") and then as a hidden Markov model (Vogel, Ney and Tillmann,
// "HMM-Based Word Alignment in Statistical Translation"). Both learn from the links that they agree on (Liang, Taskar
// and Klein, "Alignment by Agreement"), and their results are joined by grow-diag-final-and (Koehn, Och and Marcu,
// "Statistical Phrase-Based Translation").
package align

import (
	"context"
	"sync/atomic"

	"github.com/qalib-mt/qalib/internal/parallel"
)

// MaxLength is the most words that a side of a pair may have.
const MaxLength = 160

// Pair holds the numbers of the words on each side. Equal words of a side have one number, from 0 up.
type Pair [2][]int32

// Link holds the place of a word on each side.
type Link [2]uint8

// Priors is what is known of words before any text is seen.
type Priors struct {
	// Links returns how many times two words count as linked.
	Links func(first, second int32) float32
	// Light says, for each side and word, whether the word often has no counterpart, as an article may not.
	Light [2][]bool
}

const (
	diagonalRounds = 2
	markovRounds   = 3
	// Passes is how many times Align goes over the pairs.
	Passes = diagonalRounds + markovRounds + 1

	// firstSmoothing and smoothing are added to every count, in the first round and later.
	firstSmoothing = 0.02
	smoothing      = 1e-5
	// weightyAlone scales the probability that a word that is not light has no counterpart.
	weightyAlone = 0.05
	// unit is the count of one. Whole numbers add up to the same sum in any order, so threads change nothing.
	unit = 1 << 20
)

// meeting is two words that some pair has on opposite sides.
type meeting struct {
	words [2]int32
	prior float32
	// given holds, for each side, the probability of its word given the other.
	given [2]float32
	count atomic.Int64
}

// loner is a word that may have no counterpart.
type loner struct {
	probability float32
	count       atomic.Int64
}

type aligner struct {
	pairs    []Pair
	meetings []meeting
	// cells holds, for each pair, the index of the meeting of each two places, by the first side's place.
	cells  [][]int32
	loners [2][]loner
	light  [2][]bool
}

// Align returns the links of each pair, in order of their places. It calls done with each number of pairs that a
// pass has finished, from any goroutine.
func Align(ctx context.Context, pairs []Pair, priors Priors, done func(pairs int)) ([][]Link, error) {
	a := newAligner(pairs, priors)
	links := make([][]Link, len(pairs))
	for pass := range Passes {
		if pass == 0 {
			a.estimate(firstSmoothing)
		} else {
			a.estimate(smoothing)
		}
		err := parallel.Ranges(ctx, len(pairs), func(from, to int) {
			var g grid
			for i := from; i < to; i++ {
				if len(a.cells[i]) == 0 {
					continue
				}
				if g.infer(a, i, pass >= diagonalRounds); pass < Passes-1 {
					g.count(a, i)
				} else {
					links[i] = g.links()
				}
			}
			done(to - from)
		})
		if err != nil {
			return nil, err
		}
	}
	return links, nil
}

func newAligner(pairs []Pair, priors Priors) *aligner {
	a := &aligner{pairs: pairs, light: priors.Light, cells: make([][]int32, len(pairs))}
	var index []map[int32]int32 // by the first side's word
	var words [][2]int32
	for i, p := range pairs {
		for side := range p {
			for _, w := range p[side] {
				for len(a.loners[side]) <= int(w) {
					a.loners[side] = append(a.loners[side], loner{})
				}
				a.loners[side][w].count.Add(unit)
			}
		}
		for len(index) < len(a.loners[0]) {
			index = append(index, map[int32]int32{})
		}
		a.cells[i] = make([]int32, 0, len(p[0])*len(p[1]))
		for _, first := range p[0] {
			for _, second := range p[1] {
				m, ok := index[first][second]
				if !ok {
					m = int32(len(words))
					index[first][second], words = m, append(words, [2]int32{first, second})
				}
				a.cells[i] = append(a.cells[i], m)
			}
		}
	}
	a.meetings = make([]meeting, len(words))
	for i, w := range words {
		a.meetings[i].words, a.meetings[i].prior = w, priors.Links(w[0], w[1])
	}
	return a
}

// estimate turns the counts into probabilities, and clears them. Each total starts at one, so that a rare word cannot
// claim all that stands opposite it.
func (a *aligner) estimate(added float64) {
	var totals [2][]float64
	for side, loners := range a.loners {
		totals[side] = make([]float64, len(loners))
		sum := 1.0
		for i := range loners {
			sum += float64(loners[i].count.Load()) / unit
		}
		for i := range loners {
			loners[i].probability = float32((float64(loners[i].count.Swap(0))/unit + firstSmoothing) / sum)
			if !a.light[side][i] {
				loners[i].probability *= weightyAlone
			}
		}
	}
	for i := range a.meetings {
		m := &a.meetings[i]
		for side, w := range m.words {
			totals[side][w] += float64(m.count.Load())/unit + float64(m.prior)
		}
	}
	for i := range a.meetings {
		m := &a.meetings[i]
		count := float64(m.count.Swap(0))/unit + float64(m.prior) + added
		for side := range m.given {
			m.given[side] = float32(count / (totals[1-side][m.words[1-side]] + 1))
		}
	}
}
