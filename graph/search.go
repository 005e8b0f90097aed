package graph

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/lexicon"
)

// Search is a way to choose among the paths that have the fewest dummies.
type Search uint8

// The searches.
const (
	// Weighted takes the lowest cost: that of the chunks, and ChunkCost for each.
	Weighted Search = iota
	// Classic takes the fewest chunks, then the longest, then the lowest cost.
	Classic
	// Cover takes the greatest product of total scores, and then the lowest cost: section 3.6 of Bar and Dershowitz,
	// "Using Synonyms for Arabic-to-English Example-Based Translation". It needs Matrix.SetTotals.
	Cover
)

// ChunkCost is what Weighted pays for each chunk.
const ChunkCost lexicon.Cost = chunks.EdgeCost

var searchNames = []string{"weighted", "classic", "cover"}

// ParseSearch reads a search's name.
func ParseSearch(name string) (Search, error) {
	i := slices.Index(searchNames, name)
	if i < 0 {
		return Weighted, fmt.Errorf("unknown search %q: use weighted, classic or cover", name)
	}
	return Search(i), nil
}

func (s Search) String() string { return searchNames[s] }

// Score is what searches compare paths by.
type Score struct {
	Dummies, Chunks int
	// Squares is the sum of the squares of the chunks' lengths, which is greater where some are longer.
	Squares int
	// Cost includes ChunkCost.
	Cost int64
	// Shortfall is the sum of the rows' own, and so the cost of the product of their total scores.
	Shortfall int64
}

// Plus returns the score of a path with one more edge.
func (s Score) Plus(r *chunks.Row) Score {
	if r.Dummy {
		s.Dummies++
		return s
	}
	s.Chunks++
	s.Shortfall += int64(r.Shortfall)
	s.Squares += (r.To - r.From) * (r.To - r.From)
	s.Cost += int64(r.Cost + ChunkCost)
	return s
}

// merit compares scores by what makes a path optimal.
func (s Search) merit(a, b Score) int {
	switch s {
	case Classic:
		return cmp.Or(a.Dummies-b.Dummies, a.Chunks-b.Chunks)
	case Cover:
		return cmp.Or(a.Dummies-b.Dummies, cmp.Compare(a.Shortfall, b.Shortfall))
	case Weighted:
	}
	return cmp.Or(a.Dummies-b.Dummies, cmp.Compare(a.Cost, b.Cost))
}

// Ties reports whether two paths are equally good but for tie-breaks: for Classic, in dummies and chunks.
func (s Search) Ties(a, b Score) bool { return s.merit(a, b) == 0 }

// Compare is negative if a is the better score, and 0 if nothing tells the two apart.
func (s Search) Compare(a, b Score) int {
	return cmp.Or(s.merit(a, b), b.Squares-a.Squares, cmp.Compare(a.Cost, b.Cost))
}

// Path is a way through the graph.
type Path struct {
	Rows  []*chunks.Row
	Score Score
}

// suffix is a path from some node to the last: an edge, and the rank of the suffix that follows it.
type suffix struct {
	row   *chunks.Row
	next  int
	score Score
}

// Best returns the n best paths, the best first, in one pass over the graph. Of two that Compare cannot tell apart,
// the one whose first differing edge comes earlier in the matrix is the better.
func (g *Graph) Best(search Search, n int) []Path {
	best := make([][]suffix, len(g.leaving))
	space := make([]suffix, len(best)) // for one path, which is all that is mostly asked for
	for node := range best {
		best[node] = space[node : node : node+1]
	}
	best[g.last()] = space[g.last():]
	for node := g.last() - 1; node >= 0; node-- {
		for _, r := range g.leaving[node] {
			for rank, rest := range best[r.To] {
				s := suffix{r, rank, rest.score.Plus(r)}
				place := len(best[node])
				for place > 0 && search.Compare(s.score, best[node][place-1].score) < 0 {
					place--
				}
				if place >= n {
					break
				}
				best[node] = slices.Insert(best[node][:min(len(best[node]), n-1)], place, s)
			}
		}
	}
	paths := make([]Path, len(best[0]))
	for i, s := range best[0] {
		paths[i].Score = s.score
		for ; s.row != nil; s = best[s.row.To][s.next] {
			paths[i].Rows = append(paths[i].Rows, s.row)
		}
	}
	return paths
}
