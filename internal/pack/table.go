package pack

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// table is a file of tab-separated rows.
type table struct {
	file, content string
}

// rows yields the rows of the pack's tables of one kind, without comments and headers.
func (p *Pack) rows(kind string) iter.Seq2[lexicon.Origin, []string] {
	return func(yield func(lexicon.Origin, []string) bool) {
		for _, t := range p.tables[kind] {
			for line, row := range text.Rows(t.content) {
				if strings.HasPrefix(row[0], "#") || isHeader(row) {
					continue
				}
				if !yield(lexicon.Origin{File: t.file, Line: line}, row) {
					return
				}
			}
		}
	}
}

// checkHeader refuses a table whose first row names two of the columns, and yet is not the columns in their order.
func (t table) checkHeader(columns []string) error {
	for line, row := range text.Rows(t.content) {
		if strings.HasPrefix(row[0], "#") {
			continue
		}
		named := 0
		for _, column := range columns {
			if slices.ContainsFunc(row, func(cell string) bool { return strings.EqualFold(cell, column) }) {
				named++
			}
		}
		if named < 2 || slices.EqualFunc(row, columns[:min(len(row), len(columns))], strings.EqualFold) {
			break
		}
		return lexicon.Origin{File: t.file, Line: line}.Wrap(
			fmt.Errorf("the columns must be, in this order: %s", strings.Join(columns, ", ")))
	}
	return nil
}

func isHeader(row []string) bool {
	return len(row) > 1 && (strings.EqualFold(row[1], "class") || strings.EqualFold(row[1], "arabic"))
}
