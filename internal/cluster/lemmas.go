package cluster

import (
	"slices"

	"github.com/qalib-mt/qalib/internal/store"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// Lemmas returns the sorted keys of the open-class lemmas that a word's stem may be.
func Lemmas(tagger *lexicon.Tagger, word string) []string {
	var lemmas []string
	for _, node := range tagger.Tag([]text.Token{{Kind: text.Word, Text: word}}).Nodes {
		for i := range node.Readings {
			if r := &node.Readings[i]; r.Entry != nil && r.Class.Open() {
				lemmas = append(lemmas, r.Lemma)
			}
		}
	}
	slices.Sort(lemmas)
	return slices.Compact(lemmas)
}

// Encode returns the table of the clusters that have more than one lemma, and how many those are.
func Encode(clusters [][]string) (table []byte, count int, err error) {
	var b store.TableBuilder
	for _, lemmas := range clusters {
		if len(lemmas) < 2 {
			continue
		}
		count++
		for _, lemma := range lemmas {
			b.Add(lemma, []byte(lemmas[0]))
		}
	}
	table, err = b.Bytes()
	return table, count, err
}

// Table reads what Encode wrote.
type Table struct{ *store.Table }

// Of returns the name of a lemma's cluster, which is its first lemma. A lemma in no cluster is its own.
func (t Table) Of(lemma string) string {
	if name := t.Get(lemma); len(name) > 0 {
		return string(name)
	}
	return lemma
}
