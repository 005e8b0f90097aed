// Package segment cuts a word into its stem and clitics, by its likeliest reading whatever the sentence. These
// segments are what alignment, learnt phrases and the language models count.
package segment

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/qalib-mt/qalib/internal/shape"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// Segment is a stem, a clitic, a half of a contraction, or a token that is no word.
type Segment struct {
	lexicon.Word
	// Key is the folded spelling, as a lattice's literals have it.
	Key   string
	Lemma string
	// Entry is that of the likeliest reading. It is nil for a token or an unknown word.
	Entry *lexicon.Entry
	// Entries and Shape hold those of all its likely readings.
	Entries []*lexicon.Entry
	Shape   shape.Shape
}

// likelyMargin is how much dearer than a segment's likeliest reading a likely one may be.
const likelyMargin lexicon.Cost = 4000

// Split returns the segments of a token in the grammar's source language.
func Split(g *templates.Grammar, token text.Token) []Segment {
	words := g.Lexicon()
	m := words.Morphology(g.From)
	l := words.Tagger(g.From).Tag([]text.Token{token})
	cost := func(r *lexicon.Reading) lexicon.Cost { return r.Cost + g.WordCost(r.Class, &r.Tag, r.Lemma) }
	key := func(r *lexicon.Reading) string {
		if r.Class.Token() && r.Class != lexicon.Unknown {
			return r.Lemma
		}
		return m.Fold(r.Text)
	}
	last := len(l.Nodes) - 1
	best, rest := make([]*lexicon.Reading, last), make([]lexicon.Cost, last+1)
	for node := last - 1; node >= 0; node-- {
		rest[node] = math.MaxInt32 / 2
		for i := range l.Nodes[node].Readings {
			r := &l.Nodes[node].Readings[i]
			if total := cost(r) + rest[r.To]; total < rest[node] && slices.ContainsFunc(l.Nodes[node].Literals,
				func(literal lexicon.Literal) bool { return literal.To == r.To && literal.Text == key(r) }) {
				best[node], rest[node] = r, total
			}
		}
	}
	if last == 0 || best[0] == nil {
		whole := words.LiteralKey(g.From, token)
		return []Segment{{Word: lexicon.Word{Text: token.Text, Class: lexicon.Unknown}, Key: whole, Lemma: whole, Shape: shape.Any}}
	}
	var segments []Segment
	for node := 0; node < last; node = best[node].To {
		r := best[node]
		s := Segment{Word: lexicon.Word{Text: r.Text, Class: r.Class, Features: r.Tag.Features}, Key: key(r), Lemma: key(r), Entry: r.Entry}
		if r.Entry != nil {
			s.describe(m, r.Entry.Words[g.From], r.From > 0, r.To < last)
		}
		for i := range l.Nodes[node].Readings {
			rival := &l.Nodes[node].Readings[i]
			if rival.To == r.To && cost(rival) <= cost(r)+likelyMargin {
				s.add(g.From, rival)
			}
		}
		segments = append(segments, s)
	}
	return segments
}

// add adds a likely reading.
func (s *Segment) add(from lexicon.Language, r *lexicon.Reading) {
	if r.Entry != nil && !slices.Contains(s.Entries, r.Entry) {
		s.Entries = append(s.Entries, r.Entry)
	}
	switch r.Class {
	case lexicon.Name:
		s.Shape.Nominals = shape.Any.Nominals
	case lexicon.Unknown:
		s.Shape = shape.Any
	default:
		s.Shape.Add(shape.Of(from, r.Class, r.Tag.Features))
	}
}

// describe takes from a lexeme the segment's lemma, and whether it is a clitic. The forms of a closed class, such as
// "he" and "they", say too much to share a lemma.
func (s *Segment) describe(m lexicon.Morphology, lexeme *lexicon.Lexeme, preceded, followed bool) {
	if s.Class.Open() {
		s.Lemma = lexicon.Key(lexeme.Lemma)
		return
	}
	for _, form := range append([]lexicon.Form{{Text: lexeme.Lemma}}, lexeme.Listed...) {
		if w := lexicon.NewWord(form.Text, s.Class, 0); m.Fold(w.Text) == s.Key && form.Features.Fits(s.Features) {
			s.Proclitic, s.Enclitic = s.Proclitic || w.Proclitic && followed, s.Enclitic || w.Enclitic && preceded
		}
	}
}

// Uncapitalise returns a word that starts a sentence as it would be written inside one.
func Uncapitalise(g *templates.Grammar, token text.Token) string {
	first, size := utf8.DecodeRuneInString(token.Text)
	if token.Kind != text.Word || !unicode.IsUpper(first) || strings.ContainsFunc(token.Text[size:], unicode.IsUpper) {
		return token.Text
	}
	s := Split(g, token)[0]
	if s.Entry == nil {
		return token.Text
	}
	lexeme := s.Entry.Words[g.From]
	if strings.HasPrefix(lexeme.Lemma, string(first)) || slices.ContainsFunc(lexeme.Listed, func(f lexicon.Form) bool { return f.Text == s.Text }) {
		return token.Text
	}
	return string(unicode.ToLower(first)) + token.Text[size:]
}
