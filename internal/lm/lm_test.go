package lm

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/qalib-mt/qalib/internal/store"
)

func build(order int, sentences ...string) []byte {
	b := NewBuilder(order)
	for _, sentence := range sentences {
		b.Add(strings.Fields(sentence))
	}
	return b.Bytes()
}

func open(t require.TestingT, data []byte) *Model {
	m, err := Open(data)
	require.NoError(t, err)
	return m
}

func stateAfter(m *Model, words string) State {
	s := m.Begin()
	for word := range strings.FieldsSeq(words) {
		_, s = m.Score(s, m.Word(word))
	}
	return s
}

func probability(m *Model, s State, word ID) float64 {
	cost, _ := m.Score(s, word)
	return math.Exp(-float64(cost))
}

func sum(m *Model, s State) float64 {
	total := probability(m, s, Unknown) + math.Exp(-float64(m.End(s)))
	for i := range m.Words() {
		total += probability(m, s, firstWord+ID(i))
	}
	return total
}

// zipf returns a builder with so many words of random text.
func zipf(order, tokens int) *Builder {
	random := rand.NewZipf(rand.New(rand.NewPCG(1, 2)), 1.2, 2, uint64(tokens/50))
	b, words := NewBuilder(order), make([]string, 20)
	for range tokens / len(words) {
		for i := range words {
			words[i] = strconv.FormatUint(random.Uint64(), 10)
		}
		b.Add(words)
	}
	return b
}

func TestProbabilitiesSumToOne(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		corpus := rapid.SliceOf(rapid.StringMatching(`([a-e] ){0,8}`)).Draw(t, "corpus")
		m := open(t, build(rapid.IntRange(1, 5).Draw(t, "order"), corpus...))
		history := rapid.StringMatching(`([a-f] ){0,5}`).Draw(t, "history")
		require.InDelta(t, 1, sum(m, stateAfter(m, history)), 0.003)
		require.InDelta(t, 1, sum(m, 0), 0.003)
	})
	m := open(t, zipf(4, 50_000).Bytes())
	for _, history := range []string{"", "0", "0 1", "1 0 0", "900 3 0"} {
		require.InDelta(t, 1, sum(m, stateAfter(m, history)), 0.003)
	}
}

func TestWorkedExample(t *testing.T) {
	m := open(t, build(2, "a b", "a b", "c b"))
	// The words a, b, c and the end follow 1, 2, 1 and 1 distinct words, and the fallback frees half of each count.
	b := (2-1)/5.0 + 0.5/5
	require.InDelta(t, b, probability(m, 0, m.Word("b")), 0.001)
	require.InDelta(t, 0.5/5, probability(m, 0, m.Word("z")), 0.001)
	require.InDelta(t, (2-1)/2.0+0.5*b, probability(m, stateAfter(m, "a"), m.Word("b")), 0.001)
	require.InDelta(t, 0.5*b, probability(m, m.Begin(), m.Word("b")), 0.001)
}

func TestDiscounts(t *testing.T) {
	d := discountsFor([]uint32{1, 1, 1, 1, 2, 2, 3, 4, 9})
	require.Equal(t, discounts{0, 0.5, 1.25, 1}, d)
	require.Equal(t, fallback, discountsFor([]uint32{1, 1, 1}))
	require.Equal(t, fallback, discountsFor(nil))
}

func TestStatesKeepOnlyWhatMatters(t *testing.T) {
	m := open(t, build(3, "the red door", "a red key", "the door"))
	require.Equal(t, stateAfter(m, "the red door"), stateAfter(m, "key red door"))
	require.Equal(t, stateAfter(m, "door red"), stateAfter(m, "key red"))
	require.NotEqual(t, stateAfter(m, "the red"), stateAfter(m, "a red"))
	require.Zero(t, stateAfter(m, "the zebra"))
	require.Greater(t, probability(m, stateAfter(m, "a red"), m.Word("key")), probability(m, stateAfter(m, "the red"), m.Word("key")))
	require.Zero(t, testing.AllocsPerRun(10, func() { m.Score(m.Begin(), m.Word("door")) }))
}

func TestBytesAreRepeatable(t *testing.T) {
	b := zipf(3, 5000)
	first := b.Bytes()
	require.Equal(t, first, b.Bytes())
	require.Equal(t, first, zipf(3, 5000).Bytes())
}

func TestCutModelIsRefused(t *testing.T) {
	data := build(3, "the red door")
	for i := range data {
		_, err := Open(data[:i])
		require.ErrorIs(t, err, store.ErrDamaged)
	}
}

func FuzzOpen(f *testing.F) {
	f.Add(build(3, "the red door", "a red key"), "a red door")
	f.Fuzz(func(t *testing.T, data []byte, words string) {
		if m, err := Open(data); err == nil {
			require.GreaterOrEqual(t, m.End(stateAfter(m, words)), float32(0))
		}
	})
}

func BenchmarkBuild(b *testing.B) {
	for _, tokens := range []int{1e6, 1e7} {
		b.Run(strconv.Itoa(tokens), func(b *testing.B) {
			for b.Loop() {
				b.ReportMetric(float64(len(zipf(4, tokens).Bytes())), "bytes")
			}
		})
	}
}

func BenchmarkScore(b *testing.B) {
	builder := zipf(4, 500_000)
	m, s := open(b, builder.Bytes()), State(0)
	for i := 0; b.Loop(); i++ {
		_, s = m.Score(s, ID(builder.tokens[i*7%len(builder.tokens)]))
	}
}
