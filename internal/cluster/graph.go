// Package cluster groups the lemmas that words confuse, so that one token finds every form of a word. It follows
// Phillips, Cavalli-Sforza and Brown, "Improving Example Based Machine Translation Through Morphological
// Generalization and Adaptation".
package cluster

import (
	"cmp"
	"maps"
	"math"
	"slices"
)

// Graph has a node for each lemma, and an edge between two lemmas that are readings of one word. The zero value is
// empty.
type Graph struct {
	shared map[[2]string]int // how many words two lemmas share; the lesser lemma is first
	counts map[string]int
}

// AddWord joins each pair of the lemmas that one word may be.
func (g *Graph) AddWord(lemmas []string) {
	if g.shared == nil {
		g.shared = map[[2]string]int{}
	}
	lemmas = slices.Compact(slices.Sorted(slices.Values(lemmas)))
	for i, a := range lemmas {
		for _, b := range lemmas[i+1:] {
			g.shared[[2]string{a, b}]++
		}
	}
}

// Count notes that a lemma was seen so many more times in text.
func (g *Graph) Count(lemma string, times int) {
	if g.counts == nil {
		g.counts = map[string]int{}
	}
	g.counts[lemma] += times
}

// Edge joins two lemmas.
type Edge struct {
	A, B   string
	Weight float64
}

// Edges returns the edges in order. A weight is the number of words that the lemmas share, times the geometric mean
// of their counts. Each count starts at 1.
func (g *Graph) Edges() []Edge {
	pairs := slices.SortedFunc(maps.Keys(g.shared), func(p, q [2]string) int {
		return cmp.Or(cmp.Compare(p[0], q[0]), cmp.Compare(p[1], q[1]))
	})
	edges := make([]Edge, len(pairs))
	for i, p := range pairs {
		mean := math.Sqrt(float64(g.counts[p[0]]+1) * float64(g.counts[p[1]]+1))
		edges[i] = Edge{p[0], p[1], float64(g.shared[p]) * mean}
	}
	return edges
}
