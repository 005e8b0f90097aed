package rules

import (
	"math"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// Item is a word or a clitic of a translation, as rules see it. A deleted one stays, with no text.
type Item struct {
	lexicon.Word
	// Readings holds what the word may be, the likeliest first.
	Readings []*lexicon.Reading
	// Source is the index of what the item comes from: at first the word that was read.
	Source int

	// wholes holds the word, and then the token, that the item is a part of.
	wholes [2]*whole
	// generated is set if Class and Features are known and not guessed.
	generated bool
	// written is set for what a rule wrote, and placed for the words that the running rule is about.
	written, placed bool
	// place numbers the places where the running rule of style holds, from 1.
	place int
}

// whole is something that was cut into items. It is put back as it was if no rule touches them.
type whole struct {
	word  lexicon.Word
	items int
}

// Target is a translation that is not yet spelt.
type Target []Item

// Read cuts the words of a translation into single words and clitics, and finds their readings.
func Read(words *lexicon.Lexicon, to lexicon.Language, translation []lexicon.Word) Target {
	t := make(Target, 0, len(translation))
	for i, w := range translation {
		start, own := len(t), &whole{word: w}
		waits := w.Features.Has(lexicon.Construct) || i+1 < len(translation) && translation[i+1].Enclitic
		if w.Tail != "" && !waits {
			w.Text, w.Tail = w.Text+" "+w.Tail, ""
		}
		t = t.appendWord(words.Tagger(to), to, w)
		own.items = len(t) - start
		for j := start; j < len(t); j++ {
			t[j].Source, t[j].wholes[0] = i, own
		}
	}
	return t
}

var tokenClasses = [...]lexicon.Class{text.Number: lexicon.Digits, text.Punctuation: lexicon.Punctuation, text.Protected: lexicon.Symbol}

func (t Target) appendWord(tagger *lexicon.Tagger, to lexicon.Language, w lexicon.Word) Target {
	tokens := text.Tokens(w.Text)
	if w.Class.Token() || len(tokens) == 0 {
		return append(t, Item{Word: w, generated: true})
	}
	for i, token := range tokens {
		part := lexicon.Word{Text: w.Text[token.Start:token.End], GlueLeft: !token.SpaceBefore, Class: tokenClasses[token.Kind]}
		part.Verbatim = token.Kind != text.Word
		if i == 0 {
			part.Enclitic, part.GlueLeft = w.Enclitic, w.GlueLeft
		}
		if i == len(tokens)-1 {
			part.Proclitic, part.GlueRight, part.Tail = w.Proclitic, w.GlueRight, w.Tail
		}
		if token.Kind != text.Word {
			t = append(t, Item{Word: part, generated: true})
			continue
		}
		l := tagger.Tag(tokens[i : i+1])
		if w.Class == lexicon.NoClass || len(tokens) > 1 {
			t = t.appendSegments(l, to, part)
			continue
		}
		readings := slices.DeleteFunc(Readings(l, 0, len(l.Nodes)-1), func(r *lexicon.Reading) bool {
			return r.Class != w.Class || !r.Tag.Features.Fits(w.Features&^(lexicon.Gender|lexicon.Humanness))
		})
		t = append(t, Item{Word: w, Readings: readings, generated: true})
	}
	return t
}

// appendSegments appends the stem and the clitics of a word that only its spelling tells of.
func (t Target) appendSegments(l *lexicon.Lattice, to lexicon.Language, w lexicon.Word) Target {
	path := Likeliest(l, 0, len(l.Nodes)-1)
	if len(path) == 0 {
		return append(t, Item{Word: w})
	}
	own := &whole{w, len(path)}
	suffixed := func(i int) bool { return i > 0 && i == len(path)-1 && path[i].Class == lexicon.Pronoun }
	for i, r := range path {
		part := w
		if len(path) > 1 {
			part = lexicon.Word{Text: r.Text, GlueLeft: i == 0 && w.GlueLeft}
			if to == lexicon.Arabic {
				clitic := r.Entry != nil && strings.HasSuffix(r.Entry.Words[to].Lemma, "+")
				part.Proclitic, part.Enclitic = i < len(path)-1 && (clitic || !suffixed(i+1)), suffixed(i)
			}
			if i == len(path)-1 {
				part.Tail, part.GlueRight = w.Tail, w.GlueRight
			}
		}
		part.Class, part.Features = r.Class, r.Tag.Features
		t = append(t, Item{Word: part, Readings: Readings(l, r.From, r.To), wholes: [2]*whole{nil, own}})
	}
	return t
}

// Readings returns the readings of just a span, the likeliest first.
func Readings(l *lexicon.Lattice, from, to int) []*lexicon.Reading {
	var readings []*lexicon.Reading
	for i := range l.Nodes[from].Readings {
		if r := &l.Nodes[from].Readings[i]; r.To == to {
			readings = append(readings, r)
		}
	}
	slices.SortStableFunc(readings, func(a, b *lexicon.Reading) int { return int(a.Cost - b.Cost) })
	return readings
}

// Likeliest returns the cheapest readings that lead from one node to another, or nil.
func Likeliest(l *lexicon.Lattice, from, to int) []*lexicon.Reading {
	costs, first := make([]int, to-from+1), make([]*lexicon.Reading, to-from+1)
	for node := to - 1; node >= from; node-- {
		costs[node-from] = math.MaxInt32
		for i := range l.Nodes[node].Readings {
			r := &l.Nodes[node].Readings[i]
			if r.To <= to && (r.To == to || first[r.To-from] != nil) && int(r.Cost)+costs[r.To-from] < costs[node-from] {
				costs[node-from], first[node-from] = int(r.Cost)+costs[r.To-from], r
			}
		}
	}
	var path []*lexicon.Reading
	for r := first[0]; r != nil; r = first[r.To-from] {
		path = append(path, r)
	}
	return path
}

// likelyMargin is how much dearer than the best a reading may be, for the word to count as one of its class.
const likelyMargin = 2500

// As returns the likeliest reading that has one of the classes, unless it is far less likely than the best.
func (it *Item) As(classes ...lexicon.Class) *lexicon.Reading {
	for _, r := range it.Readings {
		if slices.Contains(classes, r.Class) && r.Cost <= it.Readings[0].Cost+likelyMargin {
			return r
		}
	}
	return nil
}

// Is reports whether the word is, or may well be, of one of the classes.
func (it *Item) Is(classes ...lexicon.Class) bool {
	return slices.Contains(classes, it.Class) || it.As(classes...) != nil
}

// Words returns the translation's words, each with the Source of its first item.
func (t Target) Words() (words []lexicon.Word, sources []int) {
	for i := 0; i < len(t); {
		word, items := t[i].Word, 1
		for level, w := range t[i].wholes {
			if w != nil && i+w.items <= len(t) && !slices.ContainsFunc(t[i:i+w.items], func(it Item) bool { return it.wholes[level] != w }) {
				word, items = w.word, w.items
				break
			}
		}
		if word.Text != "" || word.Tail != "" {
			words, sources = append(words, word), append(sources, t[i].Source)
		}
		i += items
	}
	return words, sources
}

// beside returns the index of the nearest item with text, from a given index on in a direction of 1 or -1, or -1.
func (t Target) beside(i, step int) int {
	for ; 0 <= i && i < len(t); i += step {
		if t[i].Text != "" {
			return i
		}
	}
	return -1
}

// ParseWords reads fixed text, in which a plus sign marks a clitic.
func ParseWords(s string) []lexicon.Word {
	var words []lexicon.Word
	for field := range strings.FieldsSeq(s) {
		words = append(words, lexicon.NewWord(field, lexicon.NoClass, 0))
	}
	return words
}
