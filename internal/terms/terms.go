// Package terms makes a user's own wordings win: the terms of glossaries and the corrections that packs were taught.
//
// A term becomes an entry of the lexicon, so that it inflects. In each sentence it then claims its words, whose other
// readings and literal spellings go, so that no phrase or example can take them. A text that is a correction or a term
// from end to end becomes one chunk, which writes the translation as it stands.
package terms

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/qalib-mt/qalib/internal/pack"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// Term is a wording that must be used. What it leaves unsaid of its grammar is inferred.
type Term struct {
	pack.Correction
	// Taught is set for a pack's correction, and not for a glossary's term.
	Taught bool
	// Keep says that the text is not translated. Both sides then hold it.
	Keep   bool
	Class  lexicon.Class
	Gender lexicon.Features
	// Plural is that of the Arabic side, or of its first word.
	Plural string
}

// The strengths of the entries that terms become, above those of all packs.
const (
	taughtLayer   = 1 << 20
	glossaryLayer = taughtLayer + 1
)

func (t *Term) layer() int {
	if t.Taught {
		return taughtLayer
	}
	return glossaryLayer
}

// Set is the terms of a translator. It is safe for concurrent use.
type Set struct {
	lexicon *lexicon.Lexicon
	sides   [2]side // by source language
	// lost holds the terms that do not apply from the first of their languages, each with the one that does.
	lost     [][2]*Term
	glossary bool
}

// HasGlossary reports whether some term is from a glossary.
func (s *Set) HasGlossary() bool { return s.glossary }

// Warnings returns the terms that lose to another with the same source. Synonyms, which share their Arabic and each
// apply from English, are not among them.
func (s *Set) Warnings() (warnings []error) {
	for _, pair := range s.lost {
		t, winner := pair[0], pair[1]
		err := fmt.Errorf("never applies from %s: %s has the same source", t.firstLanguage(), winner.Origin)
		if Key(t.Sides[0]) == Key(winner.Sides[0]) && Key(t.Sides[1]) == Key(winner.Sides[1]) {
			err = fmt.Errorf("repeats the term at %s", winner.Origin)
		}
		warnings = append(warnings, t.Origin.Wrap(err))
	}
	return warnings
}

func (t *Term) firstLanguage() lexicon.Language {
	if t.From[lexicon.English] {
		return lexicon.English
	}
	return lexicon.Arabic
}

// side is the terms that translate from one language.
type side struct {
	wholes map[string]*Term // by Key
	// sentences is the most that the source of a term has.
	sentences int
	phrases   map[string][]*phrase // by their first word
}

// Compile compiles packs with terms above them. Of terms with one source, the earlier in the list wins.
func Compile(english, arabic lexicon.Morphology, layers []pack.Layer, list []Term) (*pack.Compiled, *Set, error) {
	s := &Set{glossary: slices.ContainsFunc(list, func(t Term) bool { return !t.Taught })}
	list = s.addWholes(list)
	var fixed []*Term
	var rows [2][]pack.Row // taught, glossary
	var base *pack.Compiled
	seen := map[string]word{}
	for i := range list {
		t := &list[i]
		if t.Keep || t.Taught && isSentence(t.Sides[lexicon.English]) {
			fixed = append(fixed, t)
			continue
		}
		if base == nil {
			var err error
			if base, err = pack.Compile(english, arabic, layers); err != nil {
				return nil, nil, err
			}
		}
		in, own := inference{base.Lexicon, seen}, &rows[t.layer()-taughtLayer]
		cells, ok := in.entry(t)
		if !ok {
			fixed = append(fixed, t)
			continue
		}
		*own = append(*own, pack.Row{Cells: cells, Origin: t.Origin})
		if plural := in.plural(t, cells); plural != nil && s.sides[lexicon.English].wholes[Key(plural[0])] == nil {
			*own = append(*own, pack.Row{Cells: plural, Origin: t.Origin})
		}
	}
	layers = slices.Clip(layers)
	for i := range rows {
		if len(rows[i]) > 0 {
			layers = append(layers, pack.Layer{Pack: pack.OfEntries(rows[i]), Strength: taughtLayer + i})
		}
	}
	compiled, err := pack.Compile(english, arabic, layers)
	if err != nil {
		return nil, nil, err
	}
	s.lexicon = compiled.Lexicon
	for _, t := range fixed {
		s.addFixed(t)
	}
	if base != nil {
		s.addForms()
	}
	return compiled, s, nil
}

// addWholes indexes the terms by their sources, and returns them with just the directions in which they win.
func (s *Set) addWholes(list []Term) []Term {
	winners := slices.Clone(list)
	for from := range s.sides {
		side := &s.sides[from]
		side.wholes, side.phrases = map[string]*Term{}, map[string][]*phrase{}
		for i := range list {
			t := &list[i]
			if !t.From[from] {
				continue
			}
			key := Key(t.Sides[from])
			if first := side.wholes[key]; first != nil && (first.Class == t.Class || t.Taught) {
				winners[i].From[from] = false
				if t.firstLanguage() == lexicon.Language(from) {
					s.lost = append(s.lost, [2]*Term{t, first})
				}
			} else if first == nil {
				side.wholes[key], side.sentences = t, max(side.sentences, len(text.Split(t.Sides[from])))
			}
		}
	}
	return slices.DeleteFunc(winners, func(t Term) bool { return t.From == [2]bool{} })
}

// Key is equal for texts that differ only in spaces, vowel marks, the script of their punctuation and capitals. A word
// that is all in capitals keeps them.
func Key(s string) string { return keyOf(tokens(s)) }

func keyOf(tokens []text.Token) string {
	var b strings.Builder
	for _, token := range tokens {
		word := token.Text
		switch token.Kind {
		case text.Word:
			if word = text.StripMarks(word); !IsAcronym(word) {
				word = strings.ToLower(word)
			}
		case text.Punctuation:
			word = lexicon.PunctuationKey(word)
		case text.Number, text.Protected:
		}
		b.WriteString(word)
		b.WriteByte(0)
	}
	return b.String()
}

func tokens(s string) []text.Token {
	var all []text.Token
	for _, sentence := range text.Split(s) {
		all = append(all, sentence.Tokens...)
	}
	return all
}

// IsAcronym reports whether a word is all in capitals.
func IsAcronym(word string) bool {
	return len(word) > 1 && word == strings.ToUpper(word) && hasCapital(word)
}

func hasCapital(s string) bool { return strings.ContainsFunc(s, unicode.IsUpper) }

const stops = ".!?؟…"

func isSentence(s string) bool { return strings.TrimRight(s, stops) != s || len(text.Split(s)) > 1 }

// Empty reports whether no term translates from a language.
func (s *Set) Empty(from lexicon.Language) bool { return len(s.sides[from].wholes) == 0 }

// Split cuts a text into sentences as text.Split does, but leaves together those that were taught together.
func (s *Set) Split(source string, from lexicon.Language) []text.Sentence {
	sentences, side := text.Split(source), &s.sides[from]
	if side.sentences < 2 {
		return sentences
	}
	var joined []text.Sentence
	for len(sentences) > 0 {
		best, run, n := sentences[0], sentences[0], 1
		for i := 1; i < min(side.sentences, len(sentences)); i++ {
			run.End, run.Tokens = sentences[i].End, slices.Concat(run.Tokens, sentences[i].Tokens)
			if side.wholes[keyOf(run.Tokens)] != nil {
				best, n = run, i+1
			}
		}
		joined, sentences = append(joined, best), sentences[n:]
	}
	return joined
}

// likeliest returns the cheapest reading that passes a test, or nil.
func likeliest(readings []lexicon.Reading, test func(*lexicon.Reading) bool) *lexicon.Reading {
	var best *lexicon.Reading
	for i := range readings {
		if r := &readings[i]; test(r) && (best == nil || r.Cost < best.Cost) {
			best = r
		}
	}
	return best
}
