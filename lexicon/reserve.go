package lexicon

import (
	"hash/crc32"
	"slices"
	"strings"
	"sync"
)

// Row is a row of a lexicon file, and its place.
type Row struct {
	Cells  []string
	Origin Origin
}

// Reserve is a large dictionary that is never indexed as a whole. It is asked only about words with no other reading.
// It returns, each once, the rows whose lexemes in a source language are filed under any of the keys.
type Reserve func(from Language, keys []string) []Row

// Filer is a morphology by which lexemes can be found without an Analyzer that holds them.
type Filer interface {
	// FileKeys returns the keys under which a lexeme is filed.
	FileKeys(lexeme *Lexeme) []string
	// SearchKeys returns a key of each lexeme that a stem, without its clitics, may be a form of.
	SearchKeys(stem string) []string
}

// reserve is a Reserve with the entries of the clitics that its words may take, by language.
type reserve struct {
	rows    Reserve
	clitics [2]func() []*Entry
}

// UseReserve adds a reserve. Call it before any word is tagged.
func (l *Lexicon) UseReserve(rows Reserve) {
	l.reserve = &reserve{rows: rows}
	for from := range l.reserve.clitics {
		l.reserve.clitics[from] = sync.OnceValue(func() []*Entry {
			return slices.DeleteFunc(slices.Clone(l.entries), func(e *Entry) bool {
				word := e.Words[from]
				return e.Class.Open() || e.Ranks[from] == Never || !strings.Contains(word.Lemma, "+") &&
					!slices.ContainsFunc(word.Listed, func(f Form) bool { return strings.Contains(f.Text, "+") })
			})
		})
	}
}

// ReadRows returns the entries that rows would be in this lexicon, with its marks and listed forms, but does not add
// them. A row with a mistake gives nil.
func (l *Lexicon) ReadRows(rows []Row) []*Entry {
	b := &Builder{morphologies: l.morphologies, marks: l.marks, lexemes: map[string]*Lexeme{}, forms: l.forms}
	entries := make([]*Entry, len(rows))
	for i, row := range rows {
		if b.AddEntry(row.Cells, 0, row.Origin) == nil {
			entries[i] = b.entries[len(b.entries)-1]
			entries[i].Order += len(l.entries)
			entries[i].Reserved = true
			b.addListed(entries[i])
		}
	}
	return entries
}

// reserved returns an index of the reserve's entries that a word may be a form of, or nil.
func (t *Tagger) reserved(word string) *index {
	filer, ok := t.morphology.(Filer)
	if t.lexicon.reserve == nil || !ok {
		return nil
	}
	var keys []string
	for _, s := range t.known.analyzer.Split(word) {
		if !s.Clitic {
			keys = append(keys, filer.SearchKeys(s.Text)...)
		}
	}
	slices.Sort(keys)
	rows := t.lexicon.reserve.rows(t.from, slices.Compact(keys))
	entries := slices.DeleteFunc(t.lexicon.ReadRows(rows), func(e *Entry) bool { return e == nil })
	if len(entries) == 0 {
		return nil
	}
	for _, e := range t.lexicon.reserve.clitics[t.from]() {
		entries = append(entries, new(*e)) // the index writes to its entries
	}
	// The signatures lie above those of the lexicon's own indexes, and seldom meet those of another word.
	const first, words, perWord = 1 << 29, 1 << 19, 1 << 10
	return newIndex(t.morphology, t.from, entries, int32(first+crc32.ChecksumIEEE([]byte(word))%words*perWord))
}
