package model

import (
	"bytes"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// AppendRow adds a row of a dictionary to the section of rows. Its place is the source, and the row's number in it.
func AppendRow(rows []byte, place Place, cells []string) []byte {
	return append(append(appendNumbers(rows, place.Source, place.Pair), strings.Join(cells, "\t")...), '\n')
}

// AppendOffset adds the offset of a row to the value of a key in the reserve.
func AppendOffset(value []byte, offset int) []byte { return appendNumbers(value, offset) }

// Widen gives a lexicon the model's dictionaries, if it has any.
func (m *Model) Widen(words *lexicon.Lexicon) {
	if m.Reserve > 0 {
		words.UseReserve(m.Rows)
	}
}

// Rows returns the rows of the dictionaries that are filed under any of some keys.
func (m *Model) Rows(from lexicon.Language, keys []string) []lexicon.Row {
	d, section := m.From(from), m.file.Section(RowsSection)
	var offsets []int
	for _, key := range keys {
		for r := (reader{d.reserve.Get(key)}); len(r.data) > 0; {
			offsets = append(offsets, min(r.number(), len(section)))
		}
	}
	slices.Sort(offsets)
	var rows []lexicon.Row
	for _, offset := range slices.Compact(offsets) {
		r := reader{section[offset:]}
		place := Place{r.number(), r.number()}
		line, _, _ := bytes.Cut(r.data, []byte{'\n'})
		rows = append(rows, lexicon.Row{Cells: strings.Split(string(line), "\t"), Origin: d.Origin(place)})
	}
	return rows
}
