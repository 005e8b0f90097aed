package score

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

type metric interface {
	Add(output, reference string)
	Score() float64
}

// scored adds pairs of an output and its reference.
func scored(m metric, pairs ...string) float64 {
	for i := 0; i < len(pairs); i += 2 {
		m.Add(pairs[i], pairs[i+1])
	}
	return m.Score()
}

func TestChrF(t *testing.T) {
	// A prefix of six characters of seven: precision is 1, and order n recalls 7-n of 8-n n-grams.
	recall := (6.0/7 + 5.0/6 + 4.0/5 + 3.0/4 + 2.0/3 + 1.0/2) / 6
	assert.InDelta(t, 500*recall/(4+recall), scored(&ChrF{}, "abc def", "abcdefg"), 1e-9)

	// The second reference has unigrams only, so its output's bigram costs nothing.
	precision := (7.0/8 + 5) / 6
	assert.InDelta(t, 500*precision/(4*precision+1), scored(&ChrF{}, "abcdef", "abcdef", "xx", "x"), 1e-9)

	assert.InDelta(t, 100, scored(&ChrF{}, "ن\u00a0ع\x1cم", "نعم"), 1e-9)
	assert.Zero(t, scored(&ChrF{}, "A", "a"))
	assert.Zero(t, scored(&ChrF{}, "", "a"))
	assert.Zero(t, scored(&ChrF{}, "a", ""))
	assert.Zero(t, scored(&ChrF{}))
}

func TestBLEU(t *testing.T) {
	assert.InDelta(t, 100, scored(&BLEU{}, "we sat down.", "we sat down ."), 1e-9)
	assert.InDelta(t, 100*math.Exp(1-6.0/4), scored(&BLEU{}, "a b c d", "a b c d e f"), 1e-9)
	// The second "a" is clipped.
	assert.InDelta(t, 100*math.Pow(4.0/5*3/4*2/3*1/2, 0.25), scored(&BLEU{}, "a b c d a", "a b c d"), 1e-9)
	assert.Zero(t, scored(&BLEU{}, "a b c", "a b c"))
	assert.Zero(t, scored(&BLEU{}))
}

func TestTokenize(t *testing.T) {
	for text, want := range map[string]string{
		"It's well-made, (1,200.5).": "It's well-made , ( 1,200.5 ) .",
		"3-4 a_b &amp;lt;":           "3 - 4 a _ b <",
		"نعم، ٣.٥؟":                  "نعم، ٣ . ٥؟",
	} {
		assert.Equal(t, want, strings.Join(tokenize(text), " "))
	}
}

func TestSignatures(t *testing.T) {
	assert.Equal(t, "chrF2|nrefs:1|case:mixed|eff:yes|nc:6|nw:0|space:no", new(ChrF).Signature())
	assert.Contains(t, new(BLEU).Signature(), "tok:13a")
}
