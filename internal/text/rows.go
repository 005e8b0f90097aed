package text

import (
	"iter"
	"strings"
)

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// Rows yields the line number, from 1, and the cells of each line of tab-separated text that is not blank. Cells lose
// the space around them, and a row loses its empty last cells. Quotation marks are text, unless a spreadsheet
// evidently added them.
func Rows(content string) iter.Seq2[int, []string] {
	return func(yield func(int, []string) bool) {
		if strings.Contains(content, "\r") {
			content = lineEnds.Replace(content)
		}
		number, quoted := 0, spreadsheetQuoted(content)
		for line := range strings.Lines(content) {
			number++
			cells := strings.Split(line, "\t")
			for i := range cells {
				if cells[i] = strings.TrimSpace(cells[i]); quoted && cells[i] != "" && cells[i][0] == '"' {
					cells[i] = strings.TrimSpace(strings.ReplaceAll(cells[i][1:len(cells[i])-1], `""`, `"`))
				}
			}
			for len(cells) > 0 && cells[len(cells)-1] == "" {
				cells = cells[:len(cells)-1]
			}
			if len(cells) > 0 && !yield(number, cells) {
				return
			}
		}
	}
}

// isQuoted reports whether a cell has quotation marks round it, and only doubled ones inside.
func isQuoted(cell string) bool {
	last := len(cell) - 1
	return last > 0 && cell[0] == '"' && cell[last] == '"' && !strings.Contains(strings.ReplaceAll(cell[1:last], `""`, ""), `"`)
}

// spreadsheetQuoted reports whether all quotation marks are as a spreadsheet writes them: doubled inside a cell, and
// around either every cell or just those that hold a comma or a quotation mark.
func spreadsheetQuoted(content string) bool {
	if !strings.Contains(content, `"`) {
		return false
	}
	bare, needless := false, false
	for cell := range strings.FieldsFuncSeq(content, func(r rune) bool { return r == '\t' || r == '\n' }) {
		switch cell = strings.TrimSpace(cell); {
		case !strings.Contains(cell, `"`):
			bare = bare || cell != ""
		case !isQuoted(cell):
			return false
		case !strings.ContainsAny(cell[1:len(cell)-1], `",`):
			needless = true
		}
	}
	return !bare || !needless
}
