package rules

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// maxVersions bounds the translations that offers make of one.
const maxVersions = 8

// editor runs the actions of one rule at one place: the items that are marked as placed.
type editor struct {
	lexicon *lexicon.Lexicon
	to      lexicon.Language
	// matched is the form that the rule's condition found, and difference what a rule of adaptation is about.
	matched    occurrence
	difference *Difference
}

// run returns what the actions make of a target, which stays as it is. It returns nothing if they cannot be done.
func (e *editor) run(t Target, actions []action) []Target {
	versions := []Target{slices.Clone(t)}
	for i := range actions {
		a := &actions[i]
		var next []Target
		for _, version := range versions {
			for _, choice := range a.choices {
				next = append(next, e.run(version, choice)...)
			}
			if changed, ok := e.do(version, a); a.verb != offer && (ok || a.optional) {
				next = append(next, changed)
			}
		}
		versions = next
	}
	return versions
}

// do runs an action other than an offer, and reports whether it found its words.
func (e *editor) do(t Target, a *action) (Target, bool) {
	if a.verb >= offer {
		return t, a.verb == keep
	}
	from, to, ok := t.locate(a)
	if !ok {
		return t, false
	}
	switch a.verb {
	case insert:
		return e.insert(t, a, from, to)
	case move:
		return e.move(t, a, from, to)
	case inflect:
		return t, e.inflect(&t[from], a)
	}
	if slices.ContainsFunc(t[from:to], func(it Item) bool { return it.Class == lexicon.Symbol }) {
		return t, false // protected text is never lost
	}
	if a.verb == replace {
		return e.replace(t, a, from, to)
	}
	for i := from; i < to; i++ {
		t[i].rewrite(lexicon.Word{})
	}
	return t, true
}

// locate returns the items that an action is about.
func (t Target) locate(a *action) (from, to int, ok bool) {
	from = slices.IndexFunc(t, func(it Item) bool { return it.placed })
	for to = from + 1; to < len(t) && t[to].placed; {
		to++
	}
	if a.atStart || a.atEnd {
		if from = t.beside(0, 1); a.atEnd {
			from = t.beside(len(t)-1, -1)
		}
		return from, from + 1, from >= 0 && (a.find == nil || t[from].Is(a.find...))
	}
	if from < 0 || a.find == nil {
		return from, to, from >= 0
	}
	i, step := a.outside(from, to)
	for i = t.beside(i, step); i >= 0; i = t.beside(i+step, step) {
		if t[i].Is(a.find...) {
			return i, i + 1, true
		}
		if !t[i].Is(a.over...) {
			break
		}
	}
	return 0, 0, false
}

// outside returns the index next to a span on the action's side, and the direction away from the span.
func (a *action) outside(from, to int) (index, step int) {
	if a.after {
		return to, 1
	}
	return from - 1, -1
}

// widen extends a span over the words that an action passes.
func (t Target) widen(a *action, from, to int) (int, int) {
	i, step := a.outside(from, to)
	for i = t.beside(i, step); i >= 0 && t[i].Is(a.over...); i = t.beside(i+step, step) {
		from, to = min(from, i), max(to, i+1)
	}
	return from, to
}

func (it *Item) rewrite(w lexicon.Word) {
	*it = Item{Word: w, Source: it.Source, placed: it.placed, generated: true, written: true}
}

func (e *editor) insert(t Target, a *action, from, to int) (Target, bool) {
	if a.find == nil {
		from, to = t.widen(a, from, to)
	}
	at, host := from, from
	if a.after {
		at, host = to, to-1
	}
	items, ok := e.write(&a.text, nil)
	for i := range items {
		items[i].Source = t[host].Source
		if e.difference != nil {
			items[i].Source = Unaligned
		}
	}
	if ok && t.beside(at-1, -1) < 0 && at < len(t) {
		t[at].uncapitalise(e.to)
	}
	return slices.Insert(t, at, items...), ok
}

func (e *editor) replace(t Target, a *action, from, to int) (Target, bool) {
	old := t[from]
	items, ok := e.write(&a.text, &old)
	if !ok {
		return t, false
	}
	first, last := &items[0], &items[len(items)-1]
	if e.difference == nil && startsWithCapital(old.Text) && !strings.ContainsFunc(first.Text, unicode.IsUpper) {
		first.Text = mapFirst(first.Text, unicode.ToUpper)
	}
	first.GlueLeft, last.GlueRight = old.GlueLeft, t[to-1].GlueRight
	if !e.matched.tail {
		last.Tail = strings.TrimSpace(last.Tail + " " + t[to-1].Tail)
	}
	for i := range items {
		items[i].Source, items[i].placed = old.Source, old.placed
	}
	return slices.Replace(t, from, to, items...), true
}

// write returns the items of a wording, which takes the place of an old item unless that is nil.
func (e *editor) write(w *wording, old *Item) (Target, bool) {
	var (
		language = e.lexicon.Morphology(e.to)
		lexeme   = w.lexeme
		features lexicon.Features
		words    []lexicon.Word
	)
	if old != nil {
		features = old.Features
	}
	if d := e.difference; d != nil && d.New != nil && (w.isNew || lexeme != nil) {
		own := d.New.Tag.Features
		if old != nil && d.Feature == Word {
			own &= lexicon.Gender | lexicon.Humanness // the other differences have their own rules
		} else {
			features = 0
		}
		if features = features.With(own); w.isNew && d.New.Entry == nil {
			words = append(words, Copy(language, d.New))
		} else if w.isNew {
			lexeme = d.New.Entry.Words[e.to]
		}
	}
	if m := e.matched; m.lexeme != nil && old != nil && old.placed {
		if !old.generated {
			features = m.features
		}
		if w.text != "" {
			lexeme = lexemeOf(e.lexicon, e.to, m.lexeme.Class, w.text)
		}
	}
	if lexeme == nil {
		words = append(words, ParseWords(w.text)...)
	} else if lexeme.Lemma != "" {
		words = append(words, language.Inflect(lexeme, features.With(w.features)))
	}
	items := make(Target, len(words))
	for i, word := range words {
		if tokens := text.Tokens(word.Text); lexeme == nil && len(tokens) == 1 && tokenClasses[tokens[0].Kind] == lexicon.Punctuation {
			word.Class, word.Verbatim = lexicon.Punctuation, true
		}
		if items[i].rewrite(word); lexeme != nil {
			items[i].Readings = readingOf(e.to, lexeme, features.With(w.features))
		}
	}
	return items, len(items) > 0
}

// Copy returns a word with no entry as it is written in the other language: transliterated if it is a name.
func Copy(target lexicon.Morphology, r *lexicon.Reading) lexicon.Word {
	if name := target.Transliterate(r.Text); r.Class == lexicon.Name && name != "" {
		return lexicon.Word{Text: name, Class: r.Class}
	}
	return lexicon.Word{Text: r.Text, Class: r.Class, Verbatim: true}
}

// readingOf lets a later action inflect what an earlier one wrote.
func readingOf(to lexicon.Language, lexeme *lexicon.Lexeme, f lexicon.Features) []*lexicon.Reading {
	entry := &lexicon.Entry{Class: lexeme.Class}
	entry.Words[to] = lexeme
	return []*lexicon.Reading{{Class: lexeme.Class, Tag: lexicon.Tag{Features: f}, Entry: entry}}
}

func (e *editor) inflect(it *Item, a *action) bool {
	language := e.lexicon.Morphology(e.to)
	values := a.values
	if d := e.difference; d != nil && d.New != nil {
		values = (d.New.Tag.Features & a.dimensions).With(values)
	}
	classes := a.find
	if classes == nil && e.difference != nil && it.Is(e.difference.Reading.Class) {
		classes = []lexicon.Class{e.difference.Reading.Class}
	}
	// The likeliest reading that has something to change: "love" as a present tense, if the person is to change.
	i := slices.IndexFunc(it.Readings, func(r *lexicon.Reading) bool {
		return r.Entry != nil && allows(classes, r.Class) && r.Tag.Features.Has(values.Dimensions())
	})
	if i < 0 {
		i = slices.IndexFunc(it.Readings, func(r *lexicon.Reading) bool { return r.Entry != nil && allows(classes, r.Class) })
	}
	var lexeme *lexicon.Lexeme
	features := it.Features
	switch {
	case e.matched.lexeme != nil && it.placed && !it.written && len(e.matched.words) == 1:
		if lexeme = e.matched.lexeme; !it.generated {
			features = e.matched.features
		}
	case i >= 0:
		if lexeme = it.Readings[i].Entry.Words[e.to]; !it.generated {
			features = it.Readings[i].Tag.Features
		}
	case e.difference != nil && it.placed && it.Is(lexicon.Unknown) && e.difference.Reading.Class == lexicon.Noun:
		lexeme = language.Guess(it.Text, lexicon.Noun)
	case it.Text != "" && it.Class.Open():
		lexeme = language.Guess(it.Text, it.Class)
	default:
		return false
	}
	features = features.With(values)
	if lexeme.Class == lexicon.Adjective {
		features = features.With(language.Concord(features))
	}
	word := language.Inflect(lexeme, features)
	if word.GlueLeft, word.GlueRight = it.GlueLeft, it.GlueRight; startsWithCapital(it.Text) && it.Class.Open() {
		word.Text = mapFirst(word.Text, unicode.ToUpper)
	}
	if !it.written {
		word.Tail = strings.TrimSpace(word.Tail + " " + it.Tail)
	}
	it.rewrite(word)
	it.Readings = readingOf(e.to, lexeme, features)
	return true
}

// move puts a span on the other side of the words that the action passes, or of its neighbour.
func (e *editor) move(t Target, a *action, from, to int) (Target, bool) {
	start, end := t.widen(a, from, to)
	if i := t.beside(a.outside(from, to)); a.over == nil && i >= 0 && t[i].Class != lexicon.Punctuation {
		start, end = min(from, i), max(to, i+1)
	}
	if start == from && end == to {
		return t, false
	}
	if t.beside(start-1, -1) < 0 {
		t[start].uncapitalise(e.to)
	}
	moved := slices.Clone(t[from:to])
	for i := range moved {
		moved[i].written, moved[i].wholes[0] = true, nil
	}
	if t = slices.Delete(t, from, to); a.after {
		return slices.Insert(t, end-len(moved), moved...), true
	}
	return slices.Insert(t, start, moved...), true
}

// uncapitalise takes the capital from a word that had it only because it stood first.
func (it *Item) uncapitalise(language lexicon.Language) {
	const alwaysCapital = "I"
	if len(it.Readings) == 0 || it.Readings[0].Entry == nil || it.Text == alwaysCapital || !startsWithCapital(it.Text) {
		return
	}
	if !startsWithCapital(it.Readings[0].Entry.Words[language].Lemma) {
		it.Text, it.wholes = mapFirst(it.Text, unicode.ToLower), [2]*whole{}
	}
}

func startsWithCapital(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return unicode.IsUpper(r)
}

func mapFirst(s string, mapping func(rune) rune) string {
	r, size := utf8.DecodeRuneInString(s)
	if size == 0 {
		return s
	}
	return string(mapping(r)) + s[size:]
}
