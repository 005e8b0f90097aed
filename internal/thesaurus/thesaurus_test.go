package thesaurus_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib/internal/store"
	"github.com/qalib-mt/qalib/internal/thesaurus"
)

// wordNet is a made-up one, in which sense 2 is a kind of sense 1.
type wordNet map[string][]uint32

func (w wordNet) NounSenses(noun string) []uint32 { return w[noun] }

func (wordNet) NounHypernyms(sense uint32) []uint32 { return map[uint32][]uint32{2: {1}}[sense] }

var senses = wordNet{
	"repetition": {1}, "return": {2, 3}, "recurrence": {2}, "profit": {3},
	"sofa": {4}, "couch": {4, 5},
	"aim": {6, 7}, "goal": {6, 7}, "target": {6, 7}, "object": {6, 7, 8}, "thing": {8},
}

func stems(entries ...string) (list []thesaurus.Stem) {
	for _, entry := range entries {
		fields := strings.Fields(entry)
		list = append(list, thesaurus.Stem{Word: fields[0], Glosses: fields[1:]})
	}
	return list
}

func TestLevels(t *testing.T) {
	for _, c := range []struct {
		name, a, b    string
		with, without thesaurus.Level
	}{
		{"two glosses", "a road way lane", "b way road", 1, 1},
		{"the paper's Figure 1", "إعادة repetition return", "كرور return recurrence", 2, 5},
		{"two senses", "a aim goal", "b target object thing", 2, 0},
		{"one sense that a gloss lacks", "a repetition return profit", "b return recurrence", 5, 5},
		{"the same gloss", "a sofa", "b sofa sofa", 3, 3},
		{"English synonyms", "a sofa", "b couch", 4, 0},
		{"English synonyms among other glosses", "a sofa bench", "b couch", 0, 0},
		{"one of several glosses", "a sofa bench", "b sofa", 5, 5},
		{"nothing in common", "a sofa", "b goal", 0, 0},
	} {
		pair := stems(c.a, c.b)
		check := func(w thesaurus.WordNet, want thesaurus.Level) {
			for i, s := range pair {
				found := thesaurus.New(pair, w).Synonyms(s.Word)
				if want == thesaurus.Unrelated {
					assert.Empty(t, found, c.name)
				} else {
					assert.Equal(t, []thesaurus.Synonym{{Word: pair[1-i].Word, Level: want}}, found, c.name)
				}
			}
		}
		check(senses, c.with)
		check(nil, c.without)
	}
}

func TestTheTableHasEachPairAtItsSurestLevel(t *testing.T) {
	all := stems("c sofa", "c road way", "b sofa bench", "a couch", "d way road sofa", "alone goal")
	built := thesaurus.New(all, senses)
	data, counts, err := built.Encode()
	require.NoError(t, err)
	assert.Equal(t, thesaurus.Counts{Nouns: 4, Relations: [5]int{1, 0, 0, 1, 2}}, counts)
	stored, err := store.OpenTable(data)
	require.NoError(t, err)
	table := thesaurus.Table{Table: stored}
	assert.Equal(t, []thesaurus.Synonym{{"d", 1}, {"a", 4}, {"b", 5}}, table.Synonyms("c"))
	for _, s := range all {
		assert.Equal(t, built.Synonyms(s.Word), table.Synonyms(s.Word))
	}
}
