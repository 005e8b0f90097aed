package inexact

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/lexicon"
)

// linking is what the lexicon says of which word of an example becomes which of its translation.
type linking struct {
	target rules.Target
	// senses holds the reading by which each word is linked, or nil.
	senses []*lexicon.Reading
	// words and items index those that mean something and have no counterpart.
	words, items []int
}

// parts returns a target that the caller may change.
func (k *linking) parts() (t rules.Target, words, items []int) {
	return slices.Clone(k.target), k.words, k.items
}

// allows reports whether the translation leaves a word of the example free to have a reading.
func (k *linking) allows(word int, u *unit, r *lexicon.Reading) bool {
	const unlinkedMargin = 2000
	if sense := k.senses[word]; sense != nil {
		return r.Lemma == sense.Lemma && r.Class == sense.Class
	}
	return r.Cost <= u.readings[0].Cost+unlinkedMargin
}

func (m *Matcher) link(e *Example) *linking {
	var words, items []int
	senses := make([]*lexicon.Reading, len(e.units))
	t := rules.Read(m.lexicon, m.to, rules.ParseWords(e.target))
	for i := range t {
		t[i].Source = rules.Unaligned
	}
	for word := range e.units {
		if senses[word] = m.linkWord(&e.units[word], word, t); senses[word] == nil && isContent(e.units[word].readings[0].Class) {
			words = append(words, word)
		}
	}
	for i := range t {
		if t[i].Source == rules.Unaligned && isContent(t[i].Class) && !t[i].Is(lexicon.Be, lexicon.Have, lexicon.Do, lexicon.Modal) {
			items = append(items, i)
		}
	}
	return &linking{t, senses, words, items}
}

func isContent(c lexicon.Class) bool { return c.Open() || c == lexicon.Unknown }

// linkWord finds the first translation of a word, by its likeliest reading that has one in the target.
func (m *Matcher) linkWord(u *unit, word int, t rules.Target) *lexicon.Reading {
	for _, r := range u.readings {
		gloss := []string{lexicon.Key(r.Lemma)}
		if r.Entry != nil {
			gloss = strings.Fields(r.Entry.Keys[m.to])
		}
		for start := 0; start+len(gloss) <= len(t) && len(gloss) > 0; start++ {
			if run := t[start : start+len(gloss)]; slices.EqualFunc(run, gloss, m.spells) {
				for i := range run {
					run[i].Source = word
				}
				return r
			}
		}
	}
	return nil
}

// spells reports whether an item that is still free is a form of a lemma.
func (m *Matcher) spells(it rules.Item, lemma string) bool {
	return it.Source == rules.Unaligned && (m.target.Fold(lexicon.PunctuationKey(it.Text)) == m.target.Fold(lemma) ||
		slices.ContainsFunc(it.Readings, func(r *lexicon.Reading) bool { return r.Lemma == lemma }))
}

// mayTranslate returns the class in which the item with an index can be a word's translation, if there is one. An
// English noun before another can be that of an adjective.
func mayTranslate(u *unit, t rules.Target, index int) (lexicon.Class, bool) {
	it := &t[index]
	for _, r := range u.readings {
		if r.Class.Open() && (it.Is(r.Class) || len(it.Readings) > 0 && it.Readings[0].Entry == nil) {
			return r.Class, true
		}
	}
	attribute := it.Is(lexicon.Noun) && lexicon.LanguageOf(it.Text) == lexicon.English && index+1 < len(t) && isContent(t[index+1].Class)
	return lexicon.Adjective, attribute && u.readings[0].Class == lexicon.Adjective
}

// maxLeft is the most words that are aligned by elimination.
const maxLeft = 4

// eachAlignment visits each way to give the words that are left an item of their class, until visit returns true.
func eachAlignment(e *Example, t rules.Target, words, items []int, visit func() bool) bool {
	if len(words) == 0 {
		return visit()
	}
	for _, i := range items {
		if _, ok := mayTranslate(&e.units[words[0]], t, i); ok && t[i].Source == rules.Unaligned {
			if t[i].Source = words[0]; eachAlignment(e, t, words[1:], items, visit) {
				return true
			}
			t[i].Source = rules.Unaligned
		}
	}
	return false
}

// align returns an example's translation, in which each item has the index of the word that it translates. A word
// that the lexicon does not link gets the one item that is left for it.
func (m *Matcher) align(e *Example) rules.Target {
	if e.Layer > 0 && e.lifted() != nil {
		return e.lifted().target
	}
	t, words, items := e.linked().parts()
	for range words {
		for _, word := range words {
			fitting := slices.DeleteFunc(slices.Clone(items), func(i int) bool {
				_, ok := mayTranslate(&e.units[word], t, i)
				return !ok || t[i].Source != rules.Unaligned
			})
			if len(fitting) == 1 && !slices.ContainsFunc(t, func(it rules.Item) bool { return it.Source == word }) {
				t[fitting[0]].Source = word
			}
		}
	}
	return t
}
