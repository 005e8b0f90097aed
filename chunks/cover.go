package chunks

import (
	"cmp"
	"math"

	"github.com/qalib-mt/qalib/lexicon"
)

// SetTotals gives each row, before pruning, the total score of Bar and Dershowitz: the mean of its match score and its
// translation score, times the share of the sentence that it covers. A template that is no example matches its words
// by their features alone, and so has the given match score.
func (m *Matrix) SetTotals(ofTemplates float64) {
	for i := range m.Rows {
		r := &m.Rows[i]
		mean := (ofTemplates + 1) / 2
		if t := r.Chunk.Template; t.Example {
			mean = 1 - t.Doubt
		}
		const least = 1e-6
		r.Shortfall = lexicon.CostOf(-math.Log(max(mean*float64(r.To-r.From)/float64(m.Nodes()-1), least)))
	}
}

// better reports whether a row is the one to keep of two with one span.
func (r *Row) better(other *Row) bool {
	return cmp.Or(cmp.Compare(r.Shortfall, other.Shortfall), cmp.Compare(r.Cost, other.Cost)) < 0
}
