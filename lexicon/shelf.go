package lexicon

import (
	"encoding/binary"
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/store"
)

// shelf holds checked entries and their indexes as bytes that are read where they lie, so that opening one costs
// nothing. An entry is kept as its row, and is parsed when it is first needed.
type shelf struct {
	data []byte
	// first is the Order of the first entry. The indexes name entries by their Order, and may name a lower shelf's.
	first   int
	sources []source
	// common is the count of a function word that has none.
	common        float64
	records, rows []byte
	// lemmas leads from either side's key to entries.
	lemmas *store.Table
	// cards leads, by kind of word and source language, from a card's key to filed entries.
	cards [2][2]*store.Table
}

// The kinds of word that cards file.
const (
	listedWords = iota
	derivedWords
)

// source is a file of some layer.
type source struct {
	file  string
	layer int
}

// Where the fields of an entry's record lie.
const (
	rowEndAt   = 0
	lineAt     = 4
	sourceAt   = 8
	classAt    = 12
	countAt    = 16
	recordSize = 24
)

var (
	le         = binary.LittleEndian
	cardTables = [2][2]string{{"listed/en", "listed/ar"}, {"derived/en", "derived/ar"}}
)

// filed is a card as a shelf holds it.
type filed struct {
	entry int
	// rule is the index of the derivation that makes the word from the entry, if it is derived.
	rule int
	part uint8
	next nextWord
}

// nextWord is a hash of a card's Next, and its Far as the lowest bit. It is 0 for a card with no Next.
type nextWord uint32

const farWord nextWord = 1

func nextWordOf(key string) nextWord {
	hash := uint32(0x811c9dc5)
	for i := range len(key) {
		hash = (hash ^ uint32(key[i])) * 0x01000193
	}
	return nextWord(hash<<2 | 2)
}

func (f filed) appendTo(data []byte) []byte {
	return store.AppendNumbers(data, f.entry, f.rule, int(f.part), int(f.next>>16), int(f.next&0xffff))
}

func readFiled(r *store.Numbers) filed {
	return filed{r.Next(), r.Next(), uint8(r.Next()), nextWord(r.Next())<<16 | nextWord(r.Next())}
}

func openShelf(data []byte) (*shelf, error) {
	file, err := store.Load(data)
	if err != nil {
		return nil, err
	}
	head := store.Numbers(file.Section("head"))
	s := &shelf{data: data, first: head.Next(), records: file.Section("records"), rows: file.Section("rows")}
	for s.common = math.Float64frombits(le.Uint64(file.Section("common"))); len(head) > 0; {
		s.sources = append(s.sources, source{head.Text(), head.Next()})
	}
	table := func(name string) *store.Table {
		t, bad := store.OpenTable(file.Section(name))
		err = errors.Join(err, bad)
		return t
	}
	s.lemmas = table("lemmas")
	for kind, names := range cardTables {
		s.cards[kind] = [2]*store.Table{table(names[English]), table(names[Arabic])}
	}
	return s, err
}

// end returns the Order after that of the last entry.
func (s *shelf) end() int { return s.first + len(s.records)/recordSize }

func (s *shelf) record(order int) []byte { return s.records[(order-s.first)*recordSize:][:recordSize] }

// kind returns an entry's class and layer.
func (s *shelf) kind(order int) (Class, int) {
	r := s.record(order)
	return Class(r[classAt]), s.sources[le.Uint32(r[sourceAt:])].layer
}

// row returns an entry's cells, place and count.
func (s *shelf) row(order int) ([]string, Origin, float64) {
	r, start := s.record(order), uint32(0)
	if order > s.first {
		start = le.Uint32(s.record(order - 1)[rowEndAt:])
	}
	origin := Origin{s.sources[le.Uint32(r[sourceAt:])].file, int(le.Uint32(r[lineAt:]))}
	cells := strings.Split(string(s.rows[start:le.Uint32(r[rowEndAt:])]), cellBreak)
	return cells, origin, math.Float64frombits(le.Uint64(r[countAt:]))
}

// cellBreak is in no cell, since text is UTF-8.
const cellBreak = "\xff"

// shelfWriter collects what a shelf holds.
type shelfWriter struct {
	shelf
	lemmas store.TableBuilder
	cards  [2][2]store.TableBuilder
}

func (w *shelfWriter) add(e *Entry, cells []string) {
	from := source{e.Origin.File, e.Layer}
	if len(w.sources) == 0 || w.sources[len(w.sources)-1] != from {
		w.sources = append(w.sources, from)
	}
	w.rows = append(w.rows, strings.Join(cells, cellBreak)...)
	for _, field := range [...]int{len(w.rows), e.Origin.Line, len(w.sources) - 1, int(e.Class)} {
		w.records = le.AppendUint32(w.records, uint32(field))
	}
	w.records = le.AppendUint64(w.records, math.Float64bits(e.Count))
	for _, key := range slices.Compact([]string{e.Keys[English], e.Keys[Arabic]}) {
		w.lemmas.Append(key, store.AppendNumbers(nil, e.Order))
	}
}

// file adds the cards of a word that an entry has, or that a rule derives from it.
func (w *shelfWriter) file(kind int, from Language, cards []Card, entry, rule int) {
	var space [32]byte
	for _, card := range cards {
		f := filed{entry: entry, rule: rule, part: card.Part}
		if card.Next != "" {
			if f.next = nextWordOf(card.Next); card.Far {
				f.next |= farWord
			}
		}
		w.cards[kind][from].Append(card.Key, f.appendTo(space[:0]))
	}
}

func (w *shelfWriter) bytes() ([]byte, error) {
	var file store.Writer
	head := store.AppendNumbers(nil, w.first)
	for _, s := range w.sources {
		head = store.AppendNumbers(store.AppendText(head, s.file), s.layer)
	}
	file.Add("head", head)
	file.Add("common", le.AppendUint64(nil, math.Float64bits(w.common)))
	file.Add("records", w.records)
	file.Add("rows", w.rows)
	err := file.AddTable("lemmas", &w.lemmas)
	for kind, names := range cardTables {
		for from, name := range names {
			err = errors.Join(err, file.AddTable(name, &w.cards[kind][from]))
		}
	}
	return file.Bytes(), err
}
