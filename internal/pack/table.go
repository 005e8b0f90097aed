package pack

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	tables "github.com/qalib-mt/qalib/internal/table"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// table is a file of rows, with the layout that it was found to have.
type table struct {
	file, kind, content string
	delimiter           byte
	// header is the line of the header, or 0, and width the number of its cells.
	header, width int
	// places holds where each column of the kind stands in a row. It is nil if they stand in their order.
	places []int
	// ignored holds the header's names for columns that the kind does not have.
	ignored []string
}

// headRows is how many rows settle a table's delimiter and are searched for its header.
const headRows = 20

// otherNames holds what else a header may call a column.
var otherNames = map[string]string{
	"en": "english", "eng": "english", "source": "english", "ar": "arabic", "ara": "arabic", "target": "arabic",
	"pos": "class", "part of speech": "class", "word class": "class",
}

func newTable(file, kind, content string) (table, error) {
	t := table{file: file, kind: kind, content: content, delimiter: findDelimiter(content)}
	seen := 0
	for line, row := range t.records() {
		if isComment(row) {
			continue
		}
		if found, err := t.readHeader(line, row); found {
			return t, err
		}
		if seen++; seen == headRows || !t.isTitle(row) {
			break
		}
	}
	return t, nil
}

// findDelimiter returns a tab if one of the first rows has a tab between cells, and else whichever of a semicolon and
// a comma more of them have.
func findDelimiter(content string) byte {
	rows, semicolons, commas := 0, 0, 0
	for line := range strings.FieldsFuncSeq(content, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if line = strings.TrimSpace(line); line == "" || strings.HasPrefix(strings.TrimPrefix(line, `"`), "#") {
			continue
		}
		if strings.Contains(line, "\t") {
			return '\t'
		}
		semicolons, commas = semicolons+min(strings.Count(line, ";"), 1), commas+min(strings.Count(line, ","), 1)
		if rows++; rows == headRows {
			break
		}
	}
	switch {
	case commas > semicolons:
		return ','
	case semicolons > 0:
		return ';'
	}
	return '\t'
}

func (t *table) records() iter.Seq2[int, []string] {
	if t.delimiter == '\t' {
		return text.Rows(t.content)
	}
	return tables.Cells(t.content, t.delimiter)
}

func isComment(row []string) bool { return strings.HasPrefix(row[0], "#") }

// isTitle reports whether a row, if it stood above a header, would be no data.
func (t *table) isTitle(row []string) bool {
	filled := slices.DeleteFunc(slices.Clone(row), func(cell string) bool { return cell == "" })
	if t.kind == formsTable {
		return len(filled) < 3
	}
	return !slices.ContainsFunc(filled, func(cell string) bool { return lexicon.LanguageOf(cell) != lexicon.LanguageOf(filled[0]) })
}

// readHeader takes the layout from a row, if that names two of the columns.
func (t *table) readHeader(line int, row []string) (found bool, err error) {
	columns := tableColumns[t.kind]
	places, named := slices.Repeat([]int{-1}, len(columns)), 0
	var ignored []string
	for place, cell := range row {
		name := strings.ToLower(cell)
		if column := slices.IndexFunc(columns, func(c string) bool { return c == name || c == otherNames[name] }); column >= 0 && places[column] < 0 {
			places[column], named = place, named+1
		} else if cell != "" {
			ignored = append(ignored, cell)
		}
	}
	if named < 2 {
		return false, nil
	}
	t.header, t.width, t.ignored = line, len(row), ignored
	needed := slices.IndexFunc(columns, func(c string) bool { return c == "arabic" || c == "form" })
	for column := range places {
		if places[column] >= 0 {
			continue
		}
		if column <= needed {
			return true, lexicon.Origin{File: t.file, Line: line}.Wrap(
				fmt.Errorf("the header names no column %q; the columns are: %s", columns[column], strings.Join(columns, ", ")))
		}
		// A column that the header leaves out may still follow those that it names.
		places[column], t.width = t.width, t.width+1
	}
	if !slices.IsSorted(places) || t.width > len(columns) {
		t.places = places
	}
	return true, nil
}

// isHeader reports whether a row is a header that is repeated, as in files that were joined.
func isHeader(row []string) bool {
	return len(row) > 1 && (strings.EqualFold(row[1], "class") || strings.EqualFold(row[1], "arabic"))
}

// data returns a record as a row with the kind's columns in their order, or nil for one that is no data.
func (t *table) data(line int, row []string) []string {
	if isComment(row) || line <= t.header {
		return nil
	}
	if t.places != nil {
		record := row
		row = make([]string, len(t.places))
		for column, place := range t.places {
			if place < len(record) {
				row[column] = record[place]
			}
		}
		for row = append(row, record[min(t.width, len(record)):]...); len(row) > 1 && row[len(row)-1] == ""; {
			row = row[:len(row)-1]
		}
	}
	if isHeader(row) || isComment(row) || len(row) == 1 && row[0] == "" {
		return nil
	}
	if arabic := slices.Index(tableColumns[t.kind], "arabic"); arabic > 0 && arabic < len(row) && row[arabic] != "-" &&
		lexicon.LanguageOf(row[0]) == lexicon.Arabic && lexicon.LanguageOf(row[arabic]) == lexicon.English {
		row[0], row[arabic] = row[arabic], row[0]
	}
	return row
}

// rows yields the rows of the pack's tables of one kind, without comments, titles and headers.
func (p *Pack) rows(kind string) iter.Seq2[lexicon.Origin, []string] {
	return func(yield func(lexicon.Origin, []string) bool) {
		for _, t := range p.tablesOf(kind) {
			for line, record := range t.records() {
				if row := t.data(line, record); row != nil && !yield(lexicon.Origin{File: t.file, Line: line}, row) {
					return
				}
			}
		}
	}
}

// format returns a row as a line in the table's layout. The other columns are those of a record, which may be nil.
func (t *table) format(row, record []string) string {
	if t.places == nil {
		return t.join(row)
	}
	cells := make([]string, t.width)
	copy(cells, record)
	for column, place := range t.places {
		if cells[place] = ""; column < len(row) {
			cells[place] = row[column]
		}
	}
	return t.join(cells)
}

func (t *table) join(cells []string) string {
	cells = slices.Clone(cells)
	for i, cell := range cells {
		if t.delimiter != '\t' && strings.ContainsAny(cell, "\"\r\n"+string(t.delimiter)) {
			cells[i] = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
		}
	}
	return strings.TrimRight(strings.Join(cells, string(t.delimiter)), string(t.delimiter)) + "\n"
}
