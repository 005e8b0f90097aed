package chunks

import (
	"cmp"
	"math"
	"slices"

	"github.com/qalib-mt/qalib/lexicon"
)

// Status says what pruning did with a row.
type Status uint8

// The statuses. Kept and Repeated rows are the edges of the graph.
const (
	Kept Status = iota
	// Repeated: a cheaper or an earlier row has the same span, and this one stays as its alternative.
	Repeated
	// Unreachable: no kept row ends where this one starts.
	Unreachable
	// DeadEnd: every way on from this row has more dummies than the best path.
	DeadEnd
)

func (s Status) String() string { return [...]string{"kept", "repeated", "unreachable", "dead end"}[s] }

// Row is a match, or a dummy over one word.
type Row struct {
	// Number names the chunk. Chunks are numbered from 1 in the order of their templates, and dummies come last.
	// The matches of a flat template are one chunk found in several places.
	Number   int
	From, To int
	Cost     lexicon.Cost
	Dummy    bool
	Chunk    *Chunk
	Status   Status
	// Repeats is the number of the kept row that a Repeated row merged with.
	Repeats int
	// Shortfall is the cost of the total score, once SetTotals has run.
	Shortfall lexicon.Cost
}

// Matrix is the correspondence matrix of El-Shishtawy and El-Sammak, "The Best Templates Match Technique For Example
// Based Machine Translation", section 4.4. A row's cells are 1 from its From to its To.
type Matrix struct {
	// Boundaries holds the nodes between words, from 0 to the last node.
	Boundaries []int
	Rows       []Row
}

// NewMatrix returns the matrix of a sentence's matches, not yet pruned.
func NewMatrix(l *lexicon.Lattice, matches []*Chunk) *Matrix {
	m := &Matrix{Boundaries: make([]int, 1, 1+len(l.Words)), Rows: make([]Row, len(matches), len(matches)+len(l.Words))}
	for _, w := range l.Words {
		m.Boundaries = append(m.Boundaries, w.To)
	}
	matches = slices.Clone(matches)
	slices.SortStableFunc(matches, func(a, b *Chunk) int {
		return cmp.Or(a.Template.Order-b.Template.Order, a.From-b.From)
	})
	number := 0
	for i, c := range matches {
		if i == 0 || c.Template != matches[i-1].Template || !c.Template.Flat() {
			number++
		}
		m.Rows[i] = Row{Number: number, From: c.From, To: c.To, Cost: c.Cost, Chunk: c}
	}
	return m
}

// Nodes returns how many nodes the sentence has.
func (m *Matrix) Nodes() int { return m.Boundaries[len(m.Boundaries)-1] + 1 }

// Prune keeps exactly the rows that lie on some path with the fewest dummies, adds those paths' dummies, and merges
// repeated rows. The paper adds dummies only at dead nodes, which can miss the best path; here any word may be one.
// Call it once.
func (m *Matrix) Prune() {
	matches := len(m.Rows)
	for i, to := range m.Boundaries[1:] {
		m.Rows = append(m.Rows, Row{From: m.Boundaries[i], To: to, Dummy: true})
	}
	before, after := m.fewestDummies()
	useful := func(r Row) bool { return before[r.From]+r.dummies()+after[r.To] == after[0] }
	m.Rows = m.Rows[:matches+len(slices.DeleteFunc(m.Rows[matches:], func(r Row) bool { return !useful(r) }))]

	number := 0
	for i := range m.Rows {
		r := &m.Rows[i]
		if r.Dummy {
			r.Number = number + 1
		}
		number = max(number, r.Number)
		switch {
		case useful(*r):
		case before[r.From]+after[r.From] == after[0]:
			r.Status = DeadEnd
		default:
			r.Status = Unreachable
		}
	}
	m.mergeRepeated()
}

func (r *Row) dummies() int {
	if r.Dummy {
		return 1
	}
	return 0
}

// Leaving returns the rows that pruning has not removed, by the node that they start at, in the matrix's order.
func (m *Matrix) Leaving() [][]*Row {
	counts := make([]int32, m.Nodes())
	for i := range m.Rows {
		counts[m.Rows[i].From]++
	}
	leaving, space := make([][]*Row, m.Nodes()), make([]*Row, len(m.Rows))
	for node, count := range counts {
		leaving[node], space = space[:0:count], space[count:]
	}
	for i := range m.Rows {
		if r := &m.Rows[i]; r.Status == Kept || r.Status == Repeated {
			leaving[r.From] = append(leaving[r.From], r)
		}
	}
	return leaving
}

// fewestDummies returns, for each node, the fewest dummies on a path to it from the first node, and on one from it to
// the last.
func (m *Matrix) fewestDummies() (before, after []int) {
	const noPath = math.MaxInt / 4
	nodes := m.Nodes()
	before, after = slices.Repeat([]int{noPath}, nodes), slices.Repeat([]int{noPath}, nodes)
	before[0], after[nodes-1] = 0, 0
	leaving := m.Leaving()
	for node := range nodes {
		for _, r := range leaving[node] {
			before[r.To] = min(before[r.To], before[r.From]+r.dummies())
		}
		for _, r := range leaving[nodes-1-node] {
			after[r.From] = min(after[r.From], after[r.To]+r.dummies())
		}
	}
	return before, after
}

func (m *Matrix) mergeRepeated() {
	best := make([]*Row, m.Nodes()) // by end
	for _, rows := range m.Leaving() {
		for _, r := range rows {
			if kept := best[r.To]; kept == nil || kept.From != r.From || r.better(kept) {
				best[r.To] = r
			}
		}
		for _, r := range rows {
			if kept := best[r.To]; kept != r {
				r.Status, r.Repeats = Repeated, kept.Number
			}
		}
	}
}

// Find returns the row with the span and the chunk of one that was made elsewhere, or nil.
func (m *Matrix) Find(like *Row) *Row {
	for i := range m.Rows {
		if r := &m.Rows[i]; r.From == like.From && r.To == like.To && r.Chunk == like.Chunk {
			return r
		}
	}
	return nil
}

// Prefer makes each row of a path the kept one among those with its span.
func (m *Matrix) Prefer(path []*Row) {
	for _, like := range path {
		kept := m.Find(like)
		if kept == nil || kept.Status != Repeated {
			continue
		}
		for i := range m.Rows {
			if r := &m.Rows[i]; r.From == kept.From && r.To == kept.To {
				r.Status, r.Repeats = Repeated, kept.Number
			}
		}
		kept.Status, kept.Repeats = Kept, 0
	}
}
