package lexicon

import "slices"

// Row is a row of a lexicon file, and its place.
type Row struct {
	Cells  []string
	Origin Origin
}

// Reserve is a large dictionary that is asked only about words with no other reading. It returns, each once, the rows
// whose lexemes in a source language have a card with any of the keys.
type Reserve func(from Language, keys []string) []Row

// UseReserve adds a reserve. Call it before any word is tagged.
func (l *Lexicon) UseReserve(rows Reserve) { l.reserve = rows }

// ReadRows returns the entries that rows would be in this lexicon, with its marks and listed forms, but does not add
// them. A row with a mistake gives nil.
func (l *Lexicon) ReadRows(rows []Row) []*Entry {
	r := &rowReader{morphologies: l.morphologies, marks: l.marks, forms: l.forms, lexemes: map[string][]*Lexeme{}}
	entries := make([]*Entry, len(rows))
	for i, row := range rows {
		if e, words, err := r.parse(row.Cells); err == nil {
			r.share(e, &words)
			e.Order, e.Origin, e.Reserved = len(l.entries)+i, row.Origin, true
			entries[i] = e
		}
	}
	return entries
}

// reserved returns a catalogue of the reserve's entries that the stems of a word may be forms of, or nil.
func (t *Tagger) reserved(segments []Segment) Catalogue {
	if t.lexicon.reserve == nil {
		return nil
	}
	var keys []string
	for _, s := range segments {
		if !s.Clitic {
			keys = append(keys, t.morphology.SearchKeys(s.Text)...)
		}
	}
	slices.Sort(keys)
	entries := t.lexicon.ReadRows(t.lexicon.reserve(t.from, slices.Compact(keys)))
	if entries = slices.DeleteFunc(entries, func(e *Entry) bool { return e == nil }); len(entries) == 0 {
		return nil
	}
	return catalogueOf(t.morphology, t.from, entries)
}
