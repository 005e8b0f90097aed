package thesaurus

import (
	"encoding/binary"
	"maps"
	"math"
	"slices"

	"github.com/qalib-mt/qalib/internal/store"
)

// Counts describes a thesaurus.
type Counts struct {
	// Nouns counts the words that have a synonym, and Relations the pairs at each level, from 1.
	Nouns     int         `json:"nouns"`
	Relations [Levels]int `json:"relations"`
}

// Encode returns a table of all synonyms. For each of a word's synonyms, its value has one varint: the synonym's index
// in the table times Levels, plus its level from 0.
func (t *Thesaurus) Encode() (table []byte, counts Counts, err error) {
	indexes := map[string]int{}
	var lists [][]Synonym
	for _, word := range slices.Sorted(maps.Keys(t.byWord)) {
		if synonyms := t.Synonyms(word); len(synonyms) > 0 {
			indexes[word], lists = len(lists), append(lists, synonyms)
		}
	}
	var b store.TableBuilder
	for word, index := range indexes {
		var value []byte
		for _, s := range lists[index] {
			value = binary.AppendUvarint(value, uint64(indexes[s.Word]*Levels+int(s.Level)-1))
			if word < s.Word {
				counts.Relations[s.Level-1]++
			}
		}
		b.Add(word, value)
	}
	counts.Nouns = len(lists)
	table, err = b.Bytes()
	return table, counts, err
}

// Table reads what Encode wrote.
type Table struct{ *store.Table }

// Synonyms returns the synonyms of a word's key, the surest first.
func (t Table) Synonyms(word string) (synonyms []Synonym) {
	for value := t.Get(word); len(value) > 0; {
		n, size := binary.Uvarint(value)
		if size <= 0 || n > math.MaxInt32 {
			break
		}
		if synonym, _ := t.At(int(n) / Levels); synonym != nil {
			synonyms = append(synonyms, Synonym{string(synonym), Level(int(n)%Levels + 1)})
		}
		value = value[size:]
	}
	return synonyms
}
