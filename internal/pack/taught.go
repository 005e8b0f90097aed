package pack

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// TaughtFile is the file of a pack that corrections are written to.
const TaughtFile = taughtTable + ".tsv"

// Correction is a text with its translation. Its arrays are indexed by language.
type Correction struct {
	Sides [2]string
	// From holds whether it translates from each language.
	From   [2]bool
	Origin lexicon.Origin
}

// Corrections returns the rows of the pack's taught tables.
func (p *Pack) Corrections() ([]Correction, error) {
	var corrections []Correction
	var errs []error
	for origin, row := range p.rows(taughtTable) {
		c, err := parseCorrection(row)
		if err != nil {
			errs = append(errs, origin.Wrap(err))
			continue
		}
		c.Origin = origin
		corrections = append(corrections, c)
	}
	return corrections, errors.Join(errs...)
}

func parseCorrection(row []string) (Correction, error) {
	if len(row) < 2 || len(row) > 3 {
		return Correction{}, fmt.Errorf("found %d columns; expected, with tabs between: english, arabic, only", len(row))
	}
	c := Correction{Sides: [2]string{unescape(row[0]), unescape(row[1])}, From: [2]bool{true, true}}
	if len(row) == 3 {
		only, err := lexicon.ParseLanguage(row[2])
		if err != nil {
			return c, err
		}
		c.From[only.Other()] = false
	}
	if len(text.Split(c.Sides[0])) == 0 || len(text.Split(c.Sides[1])) == 0 {
		return c, errors.New("a correction needs text in both languages")
	}
	return c, nil
}

// Amend returns the content of a taught table with a correction at its end. Each earlier row is first passed to
// revise, and goes if that leaves it no direction. The table keeps its layout, its comments and its other columns.
func Amend(file, content string, c Correction, revise func(earlier *Correction)) (string, error) {
	if strings.TrimSpace(content) == "" {
		content = "# Corrections, written by qalib teach. A backslash starts \\t, \\n, \\\\ or \\uXXXX.\n" +
			strings.Join(tableColumns[taughtTable], "\t")
	}
	t, err := newTable(file, taughtTable, content)
	if err != nil {
		return "", err
	}
	var b strings.Builder
	last := 0
	for line, record := range t.records() {
		if line > last+1 {
			b.WriteByte('\n')
		}
		last = line
		row := t.data(line, slices.Clone(record))
		if row == nil {
			b.WriteString(t.join(record))
			continue
		}
		earlier, err := parseCorrection(row)
		if err != nil {
			return "", lexicon.Origin{File: file, Line: line}.Wrap(err)
		}
		if revise(&earlier); earlier.From != [2]bool{} {
			b.WriteString(t.format(earlier.row(), record))
		}
	}
	return b.String() + t.format(c.row(), nil), nil
}

func (c Correction) row() []string {
	row := []string{escape(c.Sides[lexicon.English]), escape(c.Sides[lexicon.Arabic])}
	for from, applies := range c.From {
		if !applies {
			row = append(row, lexicon.Language(from).Other().String())
		}
	}
	return row
}

// escape makes any text one cell, which no reader takes for a comment, a header or a spreadsheet's quoting.
func escape(s string) string {
	const byteOrderMark = '\ufeff'
	var b strings.Builder
	for i, r := range s {
		switch {
		case r == '\t':
			b.WriteString(`\t`)
		case r == '\n':
			b.WriteString(`\n`)
		case r == '\\', i == 0 && (r == '#' || r == '"'):
			b.WriteString(`\` + string(r))
		case unicode.IsControl(r), r == byteOrderMark, r == unicode.ReplacementChar, i == 0 && isHeader([]string{"", s}):
			fmt.Fprintf(&b, `\u%04x`, r)
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

var escaped = regexp.MustCompile(`\\(?:[tn\\#"]|u[0-9a-fA-F]{4})`)

func unescape(cell string) string {
	return escaped.ReplaceAllStringFunc(cell, func(sequence string) string {
		if s, err := strconv.Unquote(`"` + sequence + `"`); err == nil {
			return s
		}
		return sequence[1:]
	})
}
