package qalib

import (
	"slices"
	"strings"
	"unicode"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// chooseIntact chooses as choose does, among the translations that keep a sentence's numbers and protected text. It
// returns the matches that it chose from.
//
// Templates, examples and learnt phrases are free to write anything, so the result is checked. If it fails, the chunks
// that fail by themselves go; then the model goes; and at last the tokens become dummies, which are copied in place.
func (t *Translator) chooseIntact(l *lexicon.Lattice, matches []*chunks.Chunk, s settings, n int) (choices, []*chunks.Chunk) {
	c := t.choose(l, matches, s, n)
	if c.isIntact(l) {
		return c, matches
	}
	guarded := func(c *chunks.Chunk) bool { return slices.ContainsFunc(l.Covered(c.From, c.To), isGuarded) }
	matches = slices.DeleteFunc(slices.Clone(matches), func(c *chunks.Chunk) bool {
		rows := []*chunks.Row{{From: c.From, To: c.To, Chunk: c}}
		return guarded(c) && !intact(l, rows, generate.Sentence(t.lexicon, l, rows, s.Options))
	})
	if t.decoder(l.From, s) != nil {
		if c = t.choose(l, matches, s, n); intact(l, c.best.rows, c.best.Output) {
			return c, matches
		}
	}
	if c = t.choosePlain(l, matches, s); intact(l, c.best.rows, c.best.Output) {
		return c, matches
	}
	matches = slices.DeleteFunc(matches, guarded)
	return t.choosePlain(l, matches, s), matches
}

func (c *choices) isIntact(l *lexicon.Lattice) bool {
	return !slices.ContainsFunc(l.Words, isGuarded) || c.recalled || intact(l, c.best.rows, c.best.Output)
}

// isGuarded reports a token that a translation must have. A sign or a decade may become words.
func isGuarded(w lexicon.SourceWord) bool {
	return w.Kind == text.Protected && w.Role != text.Sign || w.Kind == text.Number && !strings.HasSuffix(w.Text, "s")
}

// intact reports whether the translation of some rows has their guarded tokens, but for those in the user's own fixed
// wordings, and has the unnumbered placeholders in their order.
func intact(l *lexicon.Lattice, rows []*chunks.Row, out generate.Output) bool {
	words := l.Covered(rows[0].From, rows[len(rows)-1].To)
	if !hasTokens(out.Text, words) {
		if words = withoutOwnWordings(words, rows); !hasTokens(out.Text, words) {
			return false
		}
	}
	last := -1 // two placeholders that are spelt alike show their order only in the links
	for _, link := range out.Links {
		i, found := slices.BinarySearchFunc(words, link.SourceStart, func(w lexicon.SourceWord, at int) int { return w.Start - at })
		if !found || link.Added || !words[i].Unnumbered() {
			continue
		}
		if i < last {
			return false
		}
		last = i
	}
	return true
}

// hasTokens reports whether a text has each number of the words, each of their protected tokens exactly as often as
// they do, and their unnumbered placeholders in order.
func hasTokens(target string, words []lexicon.SourceWord) bool {
	western, rest := text.WesternDigits(target), target
	for _, w := range words {
		if !isGuarded(w) {
			continue
		}
		token, wanted := w.Text, 0
		if w.Kind == text.Number {
			token = strings.TrimRightFunc(token, unicode.IsLetter) // 21st
		}
		for _, other := range words {
			if other.Kind != text.Word && (isGuarded(other) || w.Kind == text.Protected) {
				wanted += strings.Count(other.Text, token)
			}
		}
		if w.Kind == text.Number && strings.Count(western, token) < wanted || w.Kind == text.Protected && strings.Count(target, token) != wanted {
			return false
		}
		if w.Unnumbered() {
			var found bool
			if _, rest, found = strings.Cut(rest, token); !found {
				return false
			}
		}
	}
	return true
}

// withoutOwnWordings leaves out the words that a user's term, or example without slots, translates.
func withoutOwnWordings(words []lexicon.SourceWord, rows []*chunks.Row) []lexicon.SourceWord {
	words = slices.Clone(words)
	for _, row := range rows {
		if row.Dummy {
			continue
		}
		row.Chunk.Walk(func(part *chunks.Chunk, _ int) {
			if isOwnWording(part) {
				words = slices.DeleteFunc(words, func(w lexicon.SourceWord) bool { return part.From <= w.From && w.To <= part.To })
			}
		})
	}
	return words
}

func isOwnWording(c *chunks.Chunk) bool {
	if c.Template == nil {
		return c.Entry() != nil && c.Entry().Layer > 0
	}
	return c.Template.Layer > 0 && c.Template.Example && !slices.ContainsFunc(c.Parts, func(part *chunks.Chunk) bool { return part != nil })
}

// withoutDamaged drops the alternatives that lack a token which the best translation has.
func withoutDamaged(l *lexicon.Lattice, texts []string) []string {
	if len(texts) < 2 || !hasTokens(texts[0], l.Words) {
		return texts
	}
	return slices.DeleteFunc(texts, func(other string) bool { return !hasTokens(other, l.Words) })
}
