package chunks

import (
	"math/bits"

	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// headWord is what patterns can tell about the reading that heads a chunk.
type headWord struct {
	key string
	// lemma is the WordBit of the key. identity is a hash of the key and of the prepositions that go with the word, and
	// seenIn the symbols in whose chunks that matters.
	lemma, identity, seenIn uint64
}

// noHead stands for the head of a chunk that has none.
var noHead = headWord{lemma: templates.WordBit("")}

func newHeadWord(ix *templates.Index, from lexicon.Language, r *lexicon.Reading) headWord {
	word := headWord{key: r.Lemma, lemma: templates.WordBit(r.Lemma), seenIn: ix.SeenIn(r), identity: mixText(1, r.Lemma)}
	if e := r.Entry; e != nil {
		word.identity = mixText(word.identity, e.Governed[from])
		for _, link := range e.Links {
			word.identity = mixText(word.identity, link[from])
		}
	}
	return word
}

// look returns a hash of all that patterns can tell about a chunk. With 64 bits, two chunks of a span that look
// different are never taken for one in practice.
func (w *walker) look(s templates.Symbol, tag *lexicon.Tag, word *headWord, variant uint32) uint64 {
	sight := w.index.Sight(s)
	a, b, c := tag.Marks.And(sight.Marks).Words()
	look := mix(uint64(tag.Features&sight.Features)|uint64(variant)<<32, a) ^ mix(c+1, b)
	if word.seenIn&templates.SymbolBit(s) != 0 {
		look += word.identity
	}
	return look
}

func mix(a, b uint64) uint64 {
	high, low := bits.Mul64(a^0xa0761d6478bd642f, b^0xe7037ed1a0b428db)
	return high ^ low
}

func mixText(hash uint64, s string) uint64 {
	for i := range len(s) {
		hash = (hash ^ uint64(s[i])) * 0x100000001b3
	}
	return mix(hash, uint64(len(s)))
}

// scatter maps numbers to hashes whose sums seldom collide.
func scatter(n int) uint32 {
	const golden = 0x9e3779b1
	h := uint32(n+1) * golden
	return (h ^ h>>15) * golden
}
