package glossary

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/table"
	"github.com/qalib-mt/qalib/internal/terms"
	"github.com/qalib-mt/qalib/lexicon"
)

// The names of the optional columns.
const (
	classColumn        = "class pos partofspeech wordclass"
	genderColumn       = "gender grammaticalgender arabicgender الجنس"
	pluralColumn       = "plural pl arabicplural الجمع جمع"
	translatableColumn = "translate translatable"
)

func readTable(path, content string) ([]terms.Term, error) {
	reader, err := table.NewReader(strings.NewReader(content))
	if errors.Is(err, table.ErrNoColumns) {
		if kept := readKept(path, content); kept != nil {
			return kept, nil
		}
	}
	if err != nil {
		return nil, lexicon.Origin{File: path}.Wrap(err)
	}
	var list []terms.Term
	var errs []error
	for {
		row, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return list, errors.Join(errs...)
		}
		if err != nil {
			return nil, lexicon.Origin{File: path}.Wrap(err)
		}
		origin := lexicon.Origin{File: path, Line: row.Line}
		if t, ok, err := readRow(reader.Header, row, origin); err != nil {
			errs = append(errs, origin.Wrap(err))
		} else if ok {
			list = append(list, unfold(t)...)
		}
	}
}

// readKept reads a table with no Arabic, in which each term stands twice and so is not translated. Otherwise it
// returns nil.
func readKept(path, content string) (list []terms.Term) {
	i := strings.IndexAny(content, "\t,;")
	if i < 0 {
		return nil
	}
	for line, cells := range table.Cells(content, content[i]) {
		if len(cells) != 2 || cells[0] != cells[1] {
			return nil
		}
		if t, ok := newTerm(cells[0], cells[1], true, lexicon.Origin{File: path, Line: line}); ok {
			list = append(list, t)
		}
	}
	return list
}

func readRow(header []string, row table.Row, origin lexicon.Origin) (t terms.Term, ok bool, err error) {
	cell := func(names string) string {
		if i := slices.IndexFunc(header, func(label string) bool { return isAmong(label, names) }); i >= 0 && i < len(row.Cells) {
			return row.Cells[i]
		}
		return ""
	}
	flag := cell(keepNames)
	switch {
	case strings.HasPrefix(row.Cells[0], "# "):
		return t, false, nil
	case row.Split:
		return t, false, errors.New("the row has a cell too many; put quotation marks around a term that holds the separator")
	case flag != "" && !isAmong(flag, yesNames+" "+noNames):
		return t, false, fmt.Errorf("do not translate: expected yes or no, and found %q", flag)
	}
	keep := isAmong(flag, yesNames) || isAmong(cell(translatableColumn), noNames) || isAmong(row.Arabic, keepNames)
	english, arabic := row.English, row.Arabic
	if lexicon.LanguageOf(english) == lexicon.Arabic && lexicon.LanguageOf(arabic) == lexicon.English {
		english, arabic = arabic, english
	}
	t, ok = newTerm(english, arabic, keep, origin)
	t.Class = parseClass(cell(classColumn))
	if plural := cell(pluralColumn); plural == "-" || lexicon.LanguageOf(plural) == lexicon.Arabic {
		t.Plural = clean(plural)
	}
	t.Gender, err = parseGender(cell(genderColumn))
	return t, ok, err
}
