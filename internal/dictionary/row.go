// Package dictionary turns published dictionaries into rows of a pack's lexicon: Buckwalter's Arabic stems, FreeDict
// and WordNet. Widen keeps of such rows what a lexicon lacks. Rows may carry the marks of the built-in pack.
package dictionary

import (
	"cmp"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// Row is an entry as docs/lexicon.md describes it.
type Row struct {
	English string
	Class   lexicon.Class
	Arabic  string
	// Ranks holds the rank with each language as the source.
	Ranks   [2]lexicon.Rank
	Grammar string
}

// Cells returns the columns of a lexicon file.
func (r Row) Cells() []string {
	const figures = "-123"
	rank := string([]byte{figures[r.Ranks[lexicon.English]], '/', figures[r.Ranks[lexicon.Arabic]]})
	return []string{r.English, r.Class.String(), r.Arabic, rank, r.Grammar}
}

func (r Row) String() string { return strings.Join(r.Cells(), "\t") }

func (r Row) word(language lexicon.Language) string {
	return [...]string{r.English, r.Arabic}[language]
}

// Form is a listed form as docs/lexicon.md describes it.
type Form struct {
	Lemma          string
	Class          lexicon.Class
	Text, Features string
}

// Cells returns the columns of a file of listed forms.
func (f Form) Cells() []string { return []string{f.Lemma, f.Class.String(), f.Text, f.Features} }

func (f Form) String() string { return strings.Join(f.Cells(), "\t") }

// word names the entries that hide each other across layers.
type word struct {
	key   string
	class lexicon.Class
}

// candidate is a row that is yet to be ranked. Its doubt, by source language, orders it among its rivals.
type candidate struct {
	Row
	doubt [2]float64
}

// unusable is the doubt of a direction in which a row is not to be used.
const unusable = 1000

// ranksByPlace gives the ranks of the best translations of a word; the rest are not used.
var ranksByPlace = []lexicon.Rank{1, 2, 3, 3}

// ranked drops repeated pairs, and ranks the others among those with the same source word and class.
func ranked(candidates []candidate) []Row {
	seen := map[Row]bool{}
	candidates = slices.DeleteFunc(candidates, func(c candidate) bool {
		pair := Row{English: c.English, Class: c.Class, Arabic: c.Arabic}
		repeated := seen[pair]
		seen[pair] = true
		return repeated
	})
	order := make([]*candidate, len(candidates))
	for _, from := range []lexicon.Language{lexicon.English, lexicon.Arabic} {
		for i := range candidates {
			order[i] = &candidates[i]
		}
		slices.SortStableFunc(order, func(a, b *candidate) int { return cmp.Compare(a.doubt[from], b.doubt[from]) })
		places := map[word]int{}
		for _, c := range order {
			source := word{lexicon.Key(c.word(from)), c.Class}
			if place := places[source]; place < len(ranksByPlace) && c.doubt[from] < unusable {
				c.Ranks[from], places[source] = ranksByPlace[place], place+1
			}
		}
	}
	var rows []Row
	for _, c := range candidates {
		if c.Ranks != [2]lexicon.Rank{} {
			rows = append(rows, c.Row)
		}
	}
	return rows
}

func hasSuffix(s string, suffixes ...string) bool {
	return slices.ContainsFunc(suffixes, func(suffix string) bool { return strings.HasSuffix(s, suffix) })
}

func hasPrefix(s string, prefixes ...string) bool {
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(s, prefix) })
}

// joinWords joins the words that are not empty.
func joinWords(words ...string) string {
	return strings.Join(slices.DeleteFunc(words, func(word string) bool { return word == "" }), " ")
}
