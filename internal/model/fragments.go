package model

import (
	"encoding/binary"
	"iter"
	"maps"
	"math"
	"slices"

	"github.com/qalib-mt/qalib/internal/store"
)

// Fragment is a phrase or a sentence of the corpus that can match inexactly.
type Fragment struct {
	// Text is as the corpus spells it. That of a whole sentence ends in a full stop or a question mark.
	Text string
	// Target has no Tokens.
	Target Target
}

// Key stands for a sequence of terms, such as lemma clusters. The zero value is the empty sequence. Sequences seldom
// share a key, and what a key finds is compared word by word.
type Key uint64

// KeyOf returns the key of one term: its FNV-1a hash.
func KeyOf(term string) Key {
	hash := Key(0xcbf29ce484222325)
	for i := range len(term) {
		hash = (hash ^ Key(term[i])) * 0x100000001b3
	}
	return hash
}

// Then returns the key of the sequence with one more term.
func (k Key) Then(term Key) Key { return (k ^ k>>29 + term) * 0x9e3779b97f4a7c15 }

// keyBytes is how much of a key a table keeps.
const keyBytes = 6

func (k Key) bytes() (b [8]byte) {
	binary.BigEndian.PutUint64(b[:], uint64(k))
	return b
}

// FragmentsBuilder collects fragments. The zero value is ready.
type FragmentsBuilder struct {
	offsets map[Key][]byte
	data    []byte
	// Count is how many were added.
	Count int
}

// Add files a fragment under some keys.
func (b *FragmentsBuilder) Add(f *Fragment, keys ...Key) {
	if b.offsets == nil {
		b.offsets = map[Key][]byte{}
	}
	for _, key := range keys {
		b.offsets[key] = appendNumbers(b.offsets[key], len(b.data))
	}
	target := EncodePhrase(EncodeTargets([]Target{f.Target}), false)
	b.data = append(append(appendNumbers(b.data, len(f.Text), len(target)), f.Text...), target...)
	b.Count++
}

// Sections returns the table of keys and the fragments that it points into.
func (b *FragmentsBuilder) Sections() (keys, fragments []byte, err error) {
	var table store.TableBuilder
	for _, key := range slices.Sorted(maps.Keys(b.offsets)) {
		name := key.bytes()
		table.Add(string(name[:keyBytes]), b.offsets[key])
	}
	keys, err = table.Bytes()
	return keys, b.data, err
}

// Fragments reads what a FragmentsBuilder wrote.
type Fragments struct {
	keys *store.Table
	data []byte
}

// Empty reports whether there are none.
func (f *Fragments) Empty() bool { return len(f.data) == 0 }

// Find yields the fragments that are filed under a key.
func (f *Fragments) Find(key Key) iter.Seq[*Fragment] {
	return func(yield func(*Fragment) bool) {
		name := key.bytes()
		for offsets := (reader{f.keys.GetBytes(name[:keyBytes])}); len(offsets.data) > 0; {
			r := reader{f.data[min(offsets.number(), len(f.data)):]}
			textSize, targetSize := r.number(), r.number()
			text := string(r.bytes(textSize))
			found := &Fragment{Text: text}
			targets, _ := DecodePhrase(r.bytes(targetSize))
			if !targets.More() {
				continue
			}
			if targets.Next(&found.Target, nil); !yield(found) {
				return
			}
		}
	}
}

// Reliability holds, for each combination of differences between a text and an example, how often the adapted
// translation was in the reference and how often it was made: Figure 5 of Phillips, Cavalli-Sforza and Brown.
type Reliability map[string][2]int

// Cost returns the negated logarithm of the chance that a match of some kind is right. Where there were few of its
// kind, the chance follows its match score.
func (r Reliability) Cost(kind string, score float64) float64 {
	const strength, usual, least = 5, 0.2, 0.01
	counts := r[kind]
	return -math.Log((float64(max(counts[0], 0)) + strength*usual*max(score, least)) / (float64(max(counts[1], 0)) + strength))
}
