package table

import (
	"slices"
	"strings"
)

// dialect is how a table separates and quotes its cells.
type dialect struct {
	delimiter byte
	quoted    bool
}

// record is a row as it was scanned, with what its quotation marks say about the dialect.
type record struct {
	cells    []string
	size     int  // bytes, with the line end
	stray    bool // a quotation mark stands where no spreadsheet puts one
	bare     bool // a cell has no quotation marks
	needless bool // a cell is quoted without need
}

// scan reads the record at the start of s. Unlike encoding/csv it takes a quotation mark that does not enclose a whole
// cell as text, so a stray one never swallows the rows after it.
func (d dialect) scan(s string) record {
	var r record
	stops := string([]byte{d.delimiter, '\r', '\n'})
	for rest := s; ; {
		cell, after, quoted := d.unquote(rest)
		if quoted {
			r.needless = r.needless || !strings.ContainsAny(cell, "\",;\t\r\n")
		} else {
			end := strings.IndexAny(rest, stops)
			if end < 0 {
				end = len(rest)
			}
			cell, after = rest[:end], rest[end:]
			r.stray = r.stray || strings.Contains(cell, `"`)
			r.bare = r.bare || strings.TrimSpace(cell) != ""
		}
		r.cells = append(r.cells, strings.TrimSpace(cell))
		if after == "" || after[0] != d.delimiter {
			r.size = len(s) - len(strings.TrimPrefix(strings.TrimPrefix(after, "\r"), "\n"))
			return r
		}
		rest = after[1:]
	}
}

// unquote reads a quoted cell at the start of s, and returns what follows it.
func (d dialect) unquote(s string) (cell, after string, ok bool) {
	body, opens := strings.CutPrefix(strings.TrimLeft(s, " "), `"`)
	for end := 0; d.quoted && opens; end += 2 {
		next := strings.IndexByte(body[end:], '"')
		if next < 0 {
			break
		}
		if end += next; strings.HasPrefix(body[end:], `""`) {
			continue
		}
		cell, after = body[:end], strings.TrimLeft(body[end+1:], " ")
		closes := after == "" || after[0] == d.delimiter || after[0] == '\r' || after[0] == '\n'
		if !closes || d.delimiter == '\t' && strings.Contains(cell, "\t") && mixed(cell) { // a row in stray marks
			break
		}
		return strings.ReplaceAll(cell, `""`, `"`), after, true
	}
	return "", "", false
}

func lineEnds(s string) int {
	return strings.Count(s, "\n") + strings.Count(s, "\r") - strings.Count(s, "\r\n")
}

func (r record) filled() (n int) {
	for _, cell := range r.cells {
		if cell != "" {
			n++
		}
	}
	return n
}

// sample returns the first records of s that are not blank.
func (d dialect) sample(s string) (records []record) {
	for s != "" && len(records) < sampleRows {
		r := d.scan(s)
		if s = s[r.size:]; r.filled() > 0 {
			records = append(records, r)
		}
	}
	return records
}

// sniff chooses the dialect under which most rows have an English and an Arabic cell.
func sniff(s string) dialect {
	best, most := dialect{'\t', tabsAreQuoted(s)}, -1
	for _, d := range []dialect{best, {';', true}, {',', true}} {
		points := 0
		for _, r := range d.sample(s) {
			switch {
			case bilingual(r.cells) && (d.delimiter == '\t' || !r.stray && !slices.ContainsFunc(r.cells, mixed)):
				points += 5
			case bilingual(r.cells) && !r.stray:
				points += 4
			case bilingual(r.cells):
				points += 3
			case namesColumns(r.cells):
				points++
			}
		}
		if points > most {
			best, most = d, points
		}
	}
	return best
}

// tabsAreQuoted reports whether the quotation marks of tab-separated text are all as a spreadsheet writes them: around
// every cell, or around just those that need them. Otherwise they belong to the sentences.
func tabsAreQuoted(s string) bool {
	if !strings.Contains(s, `"`) {
		return false
	}
	bare, needless := false, false
	for s != "" {
		r := dialect{'\t', true}.scan(s)
		if s = s[r.size:]; r.stray {
			return false
		}
		bare, needless = bare || r.bare && r.filled() > 1, needless || r.needless
	}
	return !bare || !needless
}
