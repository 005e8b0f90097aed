// Package table reads tables of English and Arabic as people save them: with commas, semicolons or tabs, quoted or
// not, with or without a title and a header, and with the two languages in any columns.
package table

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/qalib-mt/qalib/internal/text"
)

// ErrNoColumns reports text that is not a table of the two languages.
var ErrNoColumns = errors.New("expected an English and an Arabic column, with a tab, a comma or a semicolon between")

const (
	maxRow     = 1 << 20 // bytes
	maxColumns = 256     // that are searched for the languages
	sampleRows = 200     // that settle the delimiter and the columns
)

// Row is a row that is not blank. Its cells have lost their quotation marks and the space around them.
type Row struct {
	Line            int // where it starts, from 1
	English, Arabic string
	Cells           []string
	// Split is set where the row's last column seems to run on into an extra cell, through an unquoted delimiter.
	Split bool
}

// Reader streams the rows of a table. Its fields tell what it found in the first rows.
type Reader struct {
	Delimiter byte
	// Header is nil where there is none. Titles are the numbers of the other lines above the data.
	Header []string
	Titles []int
	// EnglishColumn and ArabicColumn count from 0.
	EnglishColumn, ArabicColumn int
	// Bilingual is the share of the first rows that have both scripts in cells of their own.
	Bilingual float64

	dialect dialect
	width   int
	source  io.Reader // nil once it has ended
	window  string    // read and not yet scanned
	line    int
}

// NewReader decodes a table, in any encoding that package text knows, and finds its layout.
func NewReader(source io.Reader) (*Reader, error) {
	r := &Reader{source: text.NewReader(source), line: 1}
	if err := r.fill(); err != nil {
		return nil, err
	}
	start := r.window
	if end := strings.LastIndexAny(start, "\r\n"); r.source != nil && end >= 0 {
		start = start[:end]
	}
	r.dialect = sniff(start)
	records := r.dialect.sample(start)
	header, first := findHeader(records)
	records = records[first:]
	r.Delimiter, r.Header, r.width = r.dialect.delimiter, header, usualWidth(header, records)
	r.EnglishColumn, r.ArabicColumn = findColumns(header, records, r.width)
	if r.EnglishColumn < 0 || r.ArabicColumn < 0 {
		return nil, ErrNoColumns
	}
	for _, record := range records {
		if bilingual(record.cells) {
			r.Bilingual += 1 / float64(len(records))
		}
	}
	for i := range first {
		row, err := r.Read()
		if err != nil {
			return nil, err
		}
		if header == nil || i < first-1 {
			r.Titles = append(r.Titles, row.Line)
		}
	}
	return r, nil
}

// Read returns the next row, or io.EOF.
func (r *Reader) Read() (Row, error) {
	for {
		if err := r.fill(); err != nil {
			return Row{}, err
		}
		if r.window == "" {
			return Row{}, io.EOF
		}
		record, line := r.dialect.scan(r.window), r.line
		if record.size >= maxRow {
			return Row{}, fmt.Errorf("line %d: the row is longer than %d MB", line, maxRow>>20)
		}
		r.line, r.window = line+lineEnds(r.window[:record.size]), r.window[record.size:]
		if record.filled() == 0 {
			continue
		}
		cells := record.cells
		last, extra := cellAt(cells, r.width-1), cellAt(cells, r.width)
		return Row{
			Line: line, English: cellAt(cells, r.EnglishColumn), Arabic: cellAt(cells, r.ArabicColumn), Cells: cells,
			Split: extra != "" && r.width-1 == max(r.EnglishColumn, r.ArabicColumn) && isArabic(extra) == isArabic(last),
		}, nil
	}
}

// fill makes the window hold the longest row that is allowed, or all that is left.
func (r *Reader) fill() error {
	if r.source == nil || len(r.window) > maxRow {
		return nil
	}
	var window strings.Builder
	window.WriteString(r.window)
	_, err := io.CopyN(&window, r.source, 2*maxRow)
	if r.window = window.String(); errors.Is(err, io.EOF) {
		r.source, err = nil, nil
	}
	return err
}
