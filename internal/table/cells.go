package table

import "iter"

// Cells yields the line number, from 1, and the cells of each row that is not blank, in text whose delimiter is known
// and whose cells may be quoted. A row loses its empty last cells.
func Cells(content string, delimiter byte) iter.Seq2[int, []string] {
	return func(yield func(int, []string) bool) {
		for rest, line := content, 1; rest != ""; {
			r := dialect{delimiter, true}.scan(rest)
			cells := r.cells
			for len(cells) > 0 && cells[len(cells)-1] == "" {
				cells = cells[:len(cells)-1]
			}
			if len(cells) > 0 && !yield(line, cells) {
				return
			}
			line, rest = line+lineEnds(rest[:r.size]), rest[r.size:]
		}
	}
}
