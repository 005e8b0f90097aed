package text

import (
	"iter"
	"strings"
)

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// Rows yields the line number, from 1, and the cells of each line of tab-separated text that is not blank. Cells lose
// the space around them, and a row loses its empty last cells. There is no quoting.
func Rows(content string) iter.Seq2[int, []string] {
	return func(yield func(int, []string) bool) {
		if strings.Contains(content, "\r") {
			content = lineEnds.Replace(content)
		}
		number := 0
		for line := range strings.Lines(content) {
			number++
			cells := strings.Split(line, "\t")
			for i := range cells {
				cells[i] = strings.TrimSpace(cells[i])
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
