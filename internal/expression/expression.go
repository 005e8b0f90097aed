// Package expression mines and finds synonymous expressions: words that may replace each other between two context
// words, as in "# can i" and "# may i". It follows Shimohata and Sumita, "Identifying Synonymous Expressions from a
// Bilingual Corpus for Example-Based Machine Translation".
package expression

import (
	"iter"
	"strings"

	"github.com/qalib-mt/qalib/internal/store"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// The keys for the ends of a sentence, and the sign before the key of a token that is no word.
const (
	start   = "#"
	end     = "%"
	notWord = "="
)

// Sentence is the keys of a sentence's tokens, between those for its ends.
type Sentence []string

// NewSentence folds a sentence's tokens, and leaves out its final punctuation.
func NewSentence(m lexicon.Morphology, tokens []text.Token) Sentence {
	for len(tokens) > 0 && tokens[len(tokens)-1].Kind == text.Punctuation {
		tokens = tokens[:len(tokens)-1]
	}
	s := append(make(Sentence, 0, len(tokens)+2), start)
	for _, token := range tokens {
		if token.Kind == text.Word {
			s = append(s, m.Fold(token.Text))
		} else {
			s = append(s, notWord+strings.Join(strings.Fields(lexicon.PunctuationKey(token.Text)), ""))
		}
	}
	return append(s, end)
}

// spans yields each range that an expression could be.
func (s Sentence) spans() iter.Seq2[int, int] {
	return func(yield func(from, to int) bool) {
		for from := range s {
			for to := from + 2; to <= min(len(s), from+2+maxDistance); to++ {
				if !yield(from, to) {
					return
				}
			}
		}
	}
}

// Counts describes the clusters of one language.
type Counts struct {
	Clusters    int `json:"clusters"`
	Expressions int `json:"expressions"`
}

// maxSynonyms bounds the work that one expression makes.
const maxSynonyms = 12

// Encode returns a table from each expression to the commonest others of its cluster: a line for each, with the words
// between the context words, as spell writes their keys.
func Encode(clusters [][]string, spell func(key string) string) (table []byte, counts Counts, err error) {
	var b store.TableBuilder
	for _, members := range clusters {
		counts.Clusters, counts.Expressions = counts.Clusters+1, counts.Expressions+len(members)
		for _, member := range members {
			var lines []string
			for _, other := range members {
				if other == member || len(lines) == maxSynonyms {
					continue
				}
				words := strings.Split(other, " ")
				words = words[1 : len(words)-1]
				for i, key := range words {
					words[i] = spell(key)
				}
				lines = append(lines, strings.Join(words, " ")+"\n")
			}
			b.Add(member, []byte(strings.Join(lines, "")))
		}
	}
	table, err = b.Bytes()
	return table, counts, err
}

// Table reads what Encode wrote.
type Table struct{ *store.Table }

// Swap says that Words may stand for the tokens from From to before To, given the tokens on either side. There may be
// none of either.
type Swap struct {
	From, To int
	Words    []string
}

// Find returns the swaps that a sentence allows, from left to right.
func (t Table) Find(s Sentence) (swaps []Swap) {
	for from, to := range s.spans() {
		for line := range strings.Lines(string(t.Get(strings.Join(s[from:to], " ")))) {
			swaps = append(swaps, Swap{From: from, To: to - 2, Words: strings.Fields(line)})
		}
	}
	return swaps
}
