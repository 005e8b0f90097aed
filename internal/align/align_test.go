package align_test

import (
	"context"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib/internal/align"
)

const vocabulary = 200

func priors(links func(first, second int32) float32) align.Priors {
	light := make([]bool, vocabulary+1)
	light[vocabulary] = true
	return align.Priors{Links: links, Light: [2][]bool{light, light}}
}

func none(int32, int32) float32 { return 0 }

// cipher returns pairs whose second side has the words of the first with some neighbours swapped, and a light word
// that stands for nothing; and their true links.
func cipher(n int) (pairs []align.Pair, links [][]align.Link) {
	random := rand.New(rand.NewPCG(1, 2))
	for range n {
		var p align.Pair
		var own []align.Link
		order := make([]int, 2+random.IntN(10))
		for i, word := range random.Perm(vocabulary)[:len(order)] {
			if p[0], order[i] = append(p[0], int32(word)), i; i > 0 && random.IntN(4) == 0 {
				order[i-1], order[i] = order[i], order[i-1]
			}
		}
		for _, i := range order {
			if random.IntN(5) == 0 {
				p[1] = append(p[1], vocabulary)
			}
			own, p[1] = append(own, align.Link{uint8(i), uint8(len(p[1]))}), append(p[1], p[0][i])
		}
		slices.SortFunc(own, align.Link.Compare)
		pairs, links = append(pairs, p), append(links, own)
	}
	return pairs, links
}

func TestACipherIsAlignedTheSameOnAnyNumberOfCores(t *testing.T) {
	pairs, want := cipher(600)
	got, err := align.Align(t.Context(), pairs, priors(none), func(int) {})
	require.NoError(t, err)
	right := 0
	for i := range want {
		if slices.Equal(want[i], got[i]) {
			right++
		}
	}
	assert.Greater(t, right, len(want)*95/100)

	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(7))
	again, err := align.Align(t.Context(), pairs, priors(none), func(int) {})
	require.NoError(t, err)
	assert.Equal(t, got, again)
}

func TestPriorsDecideWhereTheTextCannot(t *testing.T) {
	pairs := []align.Pair{{{0, 1, 2, 3}, {0, 3, 2, 1}}, {{}, {1}}}
	got, err := align.Align(t.Context(), pairs, priors(func(first, second int32) float32 {
		if first == second {
			return 1
		}
		return 0
	}), func(int) {})
	require.NoError(t, err)
	assert.Equal(t, [][]align.Link{{{0, 0}, {1, 3}, {2, 2}, {3, 1}}, nil}, got)
}

func TestAlignmentStopsWithItsContext(t *testing.T) {
	pairs, _ := cipher(50)
	ctx, cancel := context.WithCancel(t.Context())
	_, err := align.Align(ctx, pairs, priors(none), func(int) { cancel() })
	assert.ErrorIs(t, err, context.Canceled)
}
