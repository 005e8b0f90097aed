// Package graph is the chunk graph: its nodes are word boundaries, its edges are chunks and dummies, and a path from
// the first node to the last is a translation.
package graph

import (
	"math"
	"slices"

	"github.com/qalib-mt/qalib/chunks"
)

// Graph is a directed acyclic multigraph whose edges lead from lower nodes to higher ones.
type Graph struct {
	// leaving holds the edges by the node that they start at, in the matrix's order.
	leaving [][]*chunks.Row
}

// New returns the graph of a matrix's rows that pruning has not removed. Repeated rows are parallel edges.
func New(m *chunks.Matrix) *Graph { return &Graph{leaving: m.Leaving()} }

// Merged returns the graph without its repeated rows. Its best path is the same.
func (g *Graph) Merged() *Graph {
	merged := &Graph{leaving: make([][]*chunks.Row, len(g.leaving))}
	for node, rows := range g.leaving {
		merged.leaving[node] = slices.DeleteFunc(slices.Clone(rows), func(r *chunks.Row) bool { return r.Status != chunks.Kept })
	}
	return merged
}

func (g *Graph) last() int { return len(g.leaving) - 1 }

// CountPaths returns how many paths there are, with repeated rows counted as one. The count is exact up to 2^53,
// and always finite.
func (g *Graph) CountPaths() float64 {
	counts := make([]float64, len(g.leaving))
	counts[g.last()] = 1
	for node := g.last() - 1; node >= 0; node-- {
		for _, r := range g.leaving[node] {
			if r.Status == chunks.Kept {
				counts[node] = min(counts[node]+counts[r.To], math.MaxFloat64)
			}
		}
	}
	return counts[0]
}
