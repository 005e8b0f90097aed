// Package document finds the text in a file and puts its translation back. It edits by byte ranges, so all that is not
// text stays as it was.
//
// A format's reader feeds a run with pieces: words, white space and markup. The run cuts them into segments, which the
// translator sees as plain text. A layout then puts each segment's markup round the translated words.
package document

import (
	"fmt"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// The limits of a document.
const (
	// MaxSize is the most bytes that a document may have.
	MaxSize = 16 << 20
	// MaxDepth is how deep elements, blocks, objects and arguments may nest.
	MaxDepth = 512
)

// ErrTooLarge reports a document of more than MaxSize bytes.
var ErrTooLarge = fmt.Errorf("the document is larger than %d MiB: split it", MaxSize>>20)

var errTooDeep = fmt.Errorf("nested more than %d deep", MaxDepth)

// Span is a range of bytes.
type Span struct{ Start, End int }

func (s Span) overlaps(t Span) bool { return s.Start < t.End && t.Start < s.End }
func (s Span) contains(t Span) bool { return s.Start <= t.Start && t.End <= s.End }

// Link ties a word of a translation to its source. An Added word has no source word of its own.
type Link struct {
	Source, Target Span
	Added          bool
}

// Translation is the translation of a segment, with the links of its words in order.
type Translation struct {
	Text  string
	Links []Link
}

// Settings is what a reader needs to know.
type Settings struct {
	From lexicon.Language
	// Detect lets the script of the document's text decide, in place of From.
	Detect bool
	// Known reports whether the translator knows a word. It tells Sa_ve, with an accelerator mark, from user_id.
	Known func(word string) bool
	Means Means
}

// Means reports whether a word can be the translation of one of some source words.
type Means func(source, target string) bool

// Document is a file whose text has been found.
type Document struct {
	Settings
	source   string
	edits    []edit
	segments []*segment
	notes    []string
	// bareReturns is set if lines end in a carriage return alone, which source has as a line feed.
	bareReturns bool
	// foreign holds the text that has no letter of the source language.
	foreign strings.Builder
}

// Parse finds the text in a document. An error names the line and the cause.
func Parse(source string, format Format, s Settings) (*Document, error) {
	if err := format.Validate(); err != nil {
		return nil, err
	}
	if len(source) > MaxSize {
		return nil, ErrTooLarge
	}
	d := &Document{Settings: s, source: strings.TrimPrefix(source, "\ufeff")}
	if d.bareReturns = !strings.Contains(source, "\n") && strings.Contains(source, "\r"); d.bareReturns {
		d.source = strings.ReplaceAll(d.source, "\r", "\n")
	}
	if err := readers[format](d); err != nil {
		return nil, err
	}
	if s.Detect {
		if from := lexicon.LanguageOf(strings.Join(d.Texts(), " ") + " " + d.foreign.String()); from != s.From {
			s.From, s.Detect = from, false
			return Parse(source, format, s)
		}
	}
	return d, nil
}

// Texts returns the segments to translate, as plain text.
func (d *Document) Texts() []string {
	texts := make([]string, len(d.segments))
	for i, s := range d.segments {
		texts[i] = s.text
	}
	return texts
}

// Render returns the document with a translation for each of Texts, and notes on what it had to leave untranslated.
// It may be called once.
func (d *Document) Render(translations []Translation) (text string, notes []string) {
	for i, s := range d.segments {
		s.translation = translations[i]
	}
	if text = splice(d.source, d.edits)(); d.bareReturns {
		text = strings.ReplaceAll(text, "\n", "\r")
	}
	return text, d.notes
}

// part writes a stretch of the output, once the segments have their translations.
type part func() string

func literal(s string) part { return func() string { return s } }

func concat(parts ...part) part {
	return func() string {
		var b strings.Builder
		for _, p := range parts {
			b.WriteString(p())
		}
		return b.String()
	}
}

// edit replaces a range of the source.
type edit struct {
	Span
	with part
}

func (d *Document) replace(start, end int, with part) {
	d.edits = append(d.edits, edit{Span{start, end}, with})
}

// splice applies edits, which do not overlap, to a text.
func splice(source string, edits []edit) part {
	slices.SortStableFunc(edits, func(a, b edit) int { return a.Start - b.Start })
	parts, at := make([]part, 0, 2*len(edits)+1), 0
	for _, e := range edits {
		parts, at = append(parts, literal(source[at:e.Start]), e.with), e.End
	}
	return concat(append(parts, literal(source[at:]))...)
}

// errorAt gives an error the line of a byte of the source.
func (d *Document) errorAt(offset int, err error) error {
	return fmt.Errorf("line %d: %w", 1+strings.Count(d.source[:min(offset, len(d.source))], "\n"), err)
}

// note records why the text at a byte of the source stays untranslated.
func (d *Document) note(offset int, why error) {
	const most = 100
	if len(d.notes) < most {
		d.notes = append(d.notes, d.errorAt(offset, fmt.Errorf("not translated: %w", why)).Error())
	}
}

// target returns the code of the target language.
func (d *Document) target() string { return d.From.Other().String() }

// isLanguage reports whether a tag such as en-GB or ar_EG names the language.
func isLanguage(tag string, language lexicon.Language) bool {
	primary, _, _ := strings.Cut(strings.ReplaceAll(tag, "_", "-"), "-")
	return strings.EqualFold(primary, language.String())
}

// set returns the words of a list as a set.
func set(list string) map[string]bool {
	members := map[string]bool{}
	for _, word := range strings.Fields(list) {
		members[word] = true
	}
	return members
}
