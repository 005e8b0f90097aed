package inexact

import (
	"context"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/graph"
	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// lifting is an example as entries: with them, the grammar translates its source into its translation.
type lifting struct {
	target rules.Target
	// entries holds one for each word of the example, or nil where the lexicon's will do.
	entries []*lexicon.Entry
	// faithful is set if the grammar gives the very translation, and not just that with other articles.
	faithful bool
}

// newLifting tries each alignment of an example until the grammar reproduces it.
func (m *Matcher) newLifting(e *Example) *lifting {
	t, words, items := e.linked().parts()
	if len(words) != len(items) || len(words) > maxLeft {
		return nil
	}
	x := &lifting{target: t}
	want := m.gist(e.target, true)
	if !eachAlignment(e, t, words, items, func() bool {
		x.entries = make([]*lexicon.Entry, len(e.units))
		l := m.tag(e.Sides[m.from])
		for word := range e.units {
			if x.entries[word] = m.entry(e, word, t); x.entries[word] != nil {
				m.addReadings(l, &e.units[word], x.entries[word], templates.ExampleCost(maxWords, e.Layer+1, true))
			}
		}
		got := m.translate(l, e.Marks)
		x.faithful = slices.Equal(m.gist(got, false), m.gist(e.target, false))
		return slices.Equal(m.gist(got, true), want)
	}) {
		return nil
	}
	return x
}

// translate returns what the grammar alone makes of a sentence, without any example's edge.
func (m *Matcher) translate(l *lexicon.Lattice, persons lexicon.Marks) string {
	l.Marks = l.Marks.Or(persons)
	found, _ := m.chunker.Match(context.Background(), l, chunks.Rivals) // fails only when the context ends
	found = slices.DeleteFunc(found, func(c *chunks.Chunk) bool {
		fixed := false
		c.Walk(func(part *chunks.Chunk, _ int) {
			fixed = fixed || part.Template != nil && part.Template.Example && part.Template.Flat()
		})
		return fixed
	})
	man := lexicon.Masculine | lexicon.Singular
	return generate.Sentence(m.lexicon, l, bestPath(l, found), generate.Options{Listener: man, Speaker: man}).Text
}

func bestPath(l *lexicon.Lattice, found []*chunks.Chunk) []*chunks.Row {
	matrix := chunks.NewMatrix(l, found)
	matrix.Prune()
	return graph.New(matrix).Best(graph.Weighted, 1)[0].Rows
}

// gist returns the folded words of a translation without its final stop and, if loose is set, without its articles.
func (m *Matcher) gist(translation string, loose bool) []string {
	var words []string
	for word := range strings.FieldsSeq(strings.TrimRightFunc(translation, unicode.IsPunct)) {
		if word = m.target.Fold(word); !loose {
			words = append(words, word)
		} else if len(m.lexicon.Lexemes(m.to, lexicon.Article, word)) == 0 && word != otherArticle {
			words = append(words, withoutArticle(word))
		}
	}
	return words
}

// otherArticle is the form that spelling gives "a" before a vowel.
const otherArticle = "an"

// entry returns the entry that translates a word of an example as the example does, or nil.
func (m *Matcher) entry(e *Example, word int, t rules.Target) *lexicon.Entry {
	u := &e.units[word]
	at := slices.IndexFunc(t, func(it rules.Item) bool { return it.Source == word })
	if at < 0 || !isContent(u.readings[0].Class) {
		return nil
	}
	it := t[at]
	it.Source = rules.Unaligned
	var entry lexicon.Entry
	if i := slices.IndexFunc(u.readings, func(r *lexicon.Reading) bool {
		return r.Entry != nil && r.Class.Open() && m.spells(it, strings.SplitN(r.Entry.Keys[m.to], " ", 2)[0])
	}); i >= 0 {
		entry = *u.readings[i].Entry
	} else if class, ok := mayTranslate(u, t, at); !ok || !m.pairWords(&entry, class, u, &it) {
		return nil
	}
	if first, size := utf8.DecodeRuneInString(it.Text); at > 0 && unicode.IsUpper(first) {
		own := *entry.Words[m.to]
		own.Lemma, entry.Words[m.to] = it.Text[:size]+own.Lemma[min(size, len(own.Lemma)):], &own
	}
	if mark, ok := m.lexicon.Marks().Find(m.rules.Article); ok && entry.Class == lexicon.Noun && hasDefiniteArticle(t[:at]) {
		entry.Marks = entry.Marks.Or(lexicon.MarksOf(mark))
	}
	entry.Layer, entry.Origin = e.Layer, e.Origin
	return &entry
}

// hasDefiniteArticle reports whether some words end in that article and any modifiers.
func hasDefiniteArticle(t rules.Target) bool {
	for _, it := range slices.Backward(t) {
		if !isContent(it.Class) {
			return it.Class == lexicon.Article && it.Features.Has(lexicon.Definite)
		}
	}
	return false
}

// pairWords fills the entry for two words that the lexicon does not link, and reports whether it could.
func (m *Matcher) pairWords(entry *lexicon.Entry, class lexicon.Class, u *unit, it *rules.Item) bool {
	source := u.is(class)
	if source.Entry == nil {
		return false
	}
	*entry = *source.Entry
	entry.Links, entry.Governed[m.to] = nil, ""
	if known := it.As(class); known != nil && known.Entry != nil {
		entry.Words[m.to], entry.Governed[m.to] = known.Entry.Words[m.to], known.Entry.Governed[m.to]
		if class == lexicon.Noun || m.to == lexicon.Arabic {
			entry.Marks = known.Entry.Marks
		}
	} else if entry.Words[m.to] = m.lexemeFor(it.Text, class, source.Tag.Features); entry.Words[m.to] == nil {
		return false
	}
	entry.Keys[m.to] = lexicon.Key(entry.Words[m.to].Lemma)
	return true
}

// lexemeFor guesses the lexeme of an unknown word of a translation, from the features of its source.
func (m *Matcher) lexemeFor(word string, class lexicon.Class, f lexicon.Features) *lexicon.Lexeme {
	const longestEnding = 2
	word = withoutArticle(word)
	lemma := []rune(word)
	f &= lexicon.Agreement | lexicon.VerbForm | lexicon.Degree
	for cut := 0; cut <= longestEnding && cut < len(lemma); cut++ {
		guess := m.target.Guess(string(lemma[:len(lemma)-cut]), class)
		if m.target.Fold(m.target.Inflect(guess, f).Text) == m.target.Fold(word) {
			return guess
		}
	}
	return nil
}

// spellingMarks are those that a reading has from the text, and not from its entry.
var spellingMarks = lexicon.MarksOf(lexicon.MarkSuffixed, lexicon.MarkCapital, lexicon.MarkSplit)

// addReadings adds to a lattice the readings of a unit that an entry can translate, with that entry and a bonus.
func (m *Matcher) addReadings(l *lexicon.Lattice, u *unit, entry *lexicon.Entry, bonus lexicon.Cost, lemmas ...string) {
	for _, r := range u.readings {
		if r.Class != entry.Class || r.Lemma != entry.Keys[m.from] && !slices.Contains(lemmas, r.Lemma) {
			continue
		}
		own := *r
		own.Entry, own.Cost = entry, r.Cost+bonus
		own.Tag.Marks = r.Tag.Marks.And(spellingMarks).Or(entry.Marks)
		if r.Entry != nil && r.Entry.Keys == entry.Keys {
			own.Tag.Marks = r.Tag.Marks.Or(entry.Marks)
		} else if entry.Words[m.to].Inherent.Has(lexicon.Plural) {
			own.Tag.Marks = own.Tag.Marks.Or(lexicon.MarksOf(lexicon.MarkTargetPlural))
		}
		if m.to == lexicon.Arabic { // gender and humanness are the Arabic word's
			own.Tag.Features = own.Tag.Features.With(entry.Words[m.to].Inherent &^ lexicon.Number)
		}
		node := &l.Nodes[r.From]
		node.Readings = append(slices.Clip(node.Readings), own)
	}
}

// loneBonus lets an example of one word, which has no context to vouch for a reading, win only over other senses.
const loneBonus lexicon.Cost = -300

// lift gives the words of a match the example's translations, at the example's cost.
func (s *Sentence) lift(m *Match) {
	l, e := s.lattice, m.Example
	wholeClause := l.Nodes[m.From].Opens && l.Nodes[m.To].Closes
	if m.exact() && (wholeClause || e.Header != "") || slices.ContainsFunc(m.words, func(p pairing) bool {
		return p.level == rules.MorphologicalLevel || p.unit.paraphrased
	}) {
		return
	}
	x := e.lifted()
	if x == nil || m.exact() && !x.faithful {
		return
	}
	var lifted []int
	for i, p := range m.words {
		if x.entries[i] != nil && p.level != rules.NameLevel && p.level != rules.CardinalLevel {
			lifted = append(lifted, i)
		}
	}
	cost := s.cost(m) + s.penalty(m)
	if m.alone() {
		cost = loneBonus
	}
	for _, i := range lifted {
		entry := *x.entries[i] // of its own, so that an explanation can tell the matches apart
		s.addReadings(l, m.words[i].unit, &entry, cost/lexicon.Cost(len(lifted)), m.words[i].now.Lemma)
		m.Entries = append(m.Entries, &entry)
	}
	for i := range m.Differences {
		if r := s.rules.Permit(s.to, &m.Differences[i]); r != nil && !slices.Contains(m.Permits, r) {
			m.Permits = append(m.Permits, r)
		}
	}
}

// cost returns what the example of a match would cost if it matched exactly. One with a word that is wholly another
// gains nothing by its layer.
func (s *Sentence) cost(m *Match) lexicon.Cost {
	e, layer := m.Example, m.Example.Layer
	if slices.Contains(m.Levels, rules.MorphologicalLevel) {
		layer = 0
	}
	return templates.ExampleCost(len(strings.Fields(e.source)), layer, e.clause)
}
