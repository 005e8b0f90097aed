package lexicon

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// Builder collects the rows of packs. docs/lexicon.md gives their formats.
//
// Its lexicon has two shelves at most: one that an earlier builder saved, and one for the entries that were added.
type Builder struct {
	*Lexicon
	added []addedEntry
	// newForms is set if the saved shelf was made without some forms. It lacks the derivations from newDerivations on.
	newForms       bool
	newDerivations int
}

type addedEntry struct {
	*Entry
	words [2]Lexeme
	cells []string
}

type pairKey struct {
	class           Class
	english, arabic string
}

func (e *Entry) pair() pairKey {
	return pairKey{e.Class, e.Words[English].Lemma, e.Words[Arabic].Lemma}
}

// NewBuilder returns a builder for a lexicon whose entries may carry the given marks.
func NewBuilder(english, arabic Morphology, marks *MarkNames) *Builder {
	rows := &rowReader{
		morphologies: [2]Morphology{english, arabic}, marks: marks,
		forms: map[wordKey][]layeredForm{}, lexemes: map[string][]*Lexeme{},
	}
	return &Builder{Lexicon: &Lexicon{rowReader: rows, counts: map[pairKey]float64{}}}
}

// AddSaved adds the entries and the counts that Saved returned, before any others. The builder must have the marks of
// the one that built them, and just its forms and derivations so far, all of layer 0.
func (b *Builder) AddSaved(data []byte) error {
	s, err := openShelf(data)
	if err == nil {
		b.addShelf(s)
		b.newDerivations = len(b.derivations)
	}
	return err
}

// AddEntry adds a row of a lexicon file.
func (b *Builder) AddEntry(row []string, layer int, origin Origin) error {
	e, words, err := b.parse(row)
	if err != nil {
		return err
	}
	if slices.ContainsFunc(row, func(cell string) bool { return strings.Contains(cell, cellBreak) }) {
		return errors.New("the text is not UTF-8")
	}
	e.Layer, e.Order, e.Origin = layer, len(b.entries)+len(b.added), origin
	b.added = append(b.added, addedEntry{e, words, row})
	return nil
}

// AddForm adds a row of a file of listed forms. It goes before the forms of weaker layers that it competes with.
func (b *Builder) AddForm(row []string, layer int) error {
	row, class, err := columns(row, 3, "lemma", "class", "form", "features")
	if err != nil {
		return err
	}
	form := Form{Text: row[2]}
	for word := range strings.FieldsSeq(row[3]) {
		value, ok := ParseFeature(word)
		if !ok {
			return fmt.Errorf("unknown feature %q", word)
		}
		form.Features |= value
	}
	b.newForms = b.newForms || layer > 0
	key := wordKey{class, Key(row[0])}
	forms := b.forms[key]
	place := slices.IndexFunc(forms, func(f layeredForm) bool { return f.layer < layer && f.Features.Fits(form.Features) })
	if place < 0 {
		place = len(forms)
	}
	b.forms[key] = slices.Insert(forms, place, layeredForm{form, layer})
	return nil
}

// AddCount adds a row of a weights file.
func (b *Builder) AddCount(row []string) error {
	row, class, err := columns(row, 4, "english", "class", "arabic", "count")
	if err != nil {
		return err
	}
	count, err := strconv.ParseFloat(row[3], 64)
	if err != nil || !(count >= 0 && count < 1e12) {
		return errors.New("the count must be a number, 0 or more")
	}
	b.counts[pairKey{class, row[0], row[2]}] = count
	return nil
}

// commonCount returns the count of a function word that has none: that of the hundredth commonest entry. Such words
// often have no word for a translation, so counting pairs would miss them.
func (b *Builder) commonCount() float64 {
	const place = 100
	switch {
	case len(b.shelves) > 0:
		return b.shelves[0].common
	case len(b.counts) < place:
		return 0
	}
	return slices.Sorted(maps.Values(b.counts))[len(b.counts)-place]
}

// count returns an added entry's count: the one that was given, or else that of the same pair on the saved shelf.
func (b *Builder) count(e *Entry, common float64) float64 {
	if count, given := b.counts[e.pair()]; given {
		return count
	}
	for _, saved := range b.withKey(English, e.Class, e.Keys[English]) {
		if saved.pair() == e.pair() {
			return saved.Count
		}
	}
	if e.Class.Open() {
		return 0
	}
	return common
}

// shelve returns the added entries with their counts and indexes.
func (b *Builder) shelve() ([]byte, error) {
	w := &shelfWriter{shelf: shelf{first: len(b.entries), common: b.commonCount()}}
	for i := range b.added {
		e := &b.added[i]
		b.share(e.Entry, &e.words)
		e.Count = b.count(e.Entry, w.common)
		w.add(e.Entry, e.cells)
	}
	var saved []*Entry
	if b.newForms || b.newDerivations < len(b.derivations) {
		saved = b.Entries()
	}
	var filing sync.WaitGroup
	for from := range b.morphologies {
		filing.Go(func() { b.fileAll(w, Language(from), saved) })
	}
	filing.Wait()
	return w.bytes()
}

// fileAll files the added entries, and the saved ones that have gained forms or derived words.
func (b *Builder) fileAll(w *shelfWriter, from Language, saved []*Entry) {
	m := b.morphologies[from]
	file := func(e *Entry, listed bool, firstRule int) {
		if e.Keys[from] == "" {
			return
		}
		if listed {
			w.file(listedWords, from, m.Cards(e.Words[from]), e.Order, 0)
		}
		for rule := firstRule; rule < len(b.derivations); rule++ {
			if word, ok := b.derivations[rule].source(from, e); ok {
				w.file(derivedWords, from, m.Cards(&word), e.Order, rule)
			}
		}
	}
	for _, e := range saved {
		forms := b.listed(from, e.Words[from], e.Keys[from])
		file(e, slices.ContainsFunc(forms, func(f layeredForm) bool { return f.layer > 0 }), b.newDerivations)
	}
	for _, e := range b.added {
		file(e.Entry, true, 0)
	}
}

// Build returns the lexicon. The builder must not be used afterwards.
func (b *Builder) Build() (*Lexicon, error) {
	data, err := b.shelve()
	if err != nil {
		return nil, err
	}
	if err := b.AddSaved(data); err != nil {
		return nil, err
	}
	for _, e := range b.added {
		b.entries[e.Order].Store(e.Entry)
	}
	b.addTaggers()
	return b.Lexicon, nil
}
