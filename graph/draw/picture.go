// Package draw shows a sentence's chunk graph as SVG, HTML or DOT.
package draw

import (
	"cmp"
	"math"
	"slices"

	"github.com/qalib-mt/qalib/graph"
)

// Picture is the graph that was searched for one sentence, with its labels.
type Picture struct {
	Source string `json:"source"`
	Text   string `json:"text"`
	// RightToLeft is set for an Arabic source.
	RightToLeft bool `json:"rightToLeft"`
	// Nodes counts the boundaries of words and clitics, which are numbered from 0.
	Nodes int    `json:"nodes"`
	Words []Word `json:"words"`
	Edges []Edge `json:"edges"`
}

// Word is a source word between two nodes.
type Word struct {
	Text string `json:"text"`
	From int    `json:"from"`
	To   int    `json:"to"`
	// Tags holds the tag of each of its parts in the chosen path, or else its likeliest.
	Tags []string `json:"tags"`
}

// Edge is a chunk or a dummy.
type Edge struct {
	Number int     `json:"number"`
	From   int     `json:"from"`
	To     int     `json:"to"`
	Target string  `json:"target"`
	Cost   float64 `json:"cost"`
	Dummy  bool    `json:"dummy"`
	Chosen bool    `json:"chosen"`
	// Pruned is the reason why pruning removed or merged the edge, if it did.
	Pruned string `json:"pruned,omitempty"`
	// Template is the template or example that matched, and Origin its file and line.
	Template string `json:"template,omitempty"`
	Origin   string `json:"origin,omitempty"`
}

// How many arcs may pass over a word, for the graph, and under it, for what was pruned.
const (
	keptTiers   = 4
	prunedTiers = 2
)

// arc is an edge that is shown, in a tier counted from the words.
type arc struct {
	*Edge
	tier int
}

// arcs returns, the strongest first, the edges that fit above the words and below them. A pruned edge that only
// repeats a shown one, and an edge inside a word, are left out.
func (p *Picture) arcs() (kept, pruned []arc) {
	above, below := make(tiers, keptTiers), make(tiers, prunedTiers)
	type look struct {
		from, to int
		target   string
	}
	shown := map[look]bool{}
	for _, e := range p.byStrength() {
		l := look{e.From, e.To, e.Target}
		insideWord := slices.ContainsFunc(p.Words, func(w Word) bool {
			return w.From <= e.From && e.To <= w.To && e.To-e.From < w.To-w.From
		})
		switch {
		case !e.Chosen && (shown[l] || insideWord):
		case e.Pruned == "" && above.place(e):
			kept, shown[l] = append(kept, arc{Edge: e}), true
		case e.Pruned != "" && below.place(e):
			pruned, shown[l] = append(pruned, arc{Edge: e}), true
		}
	}
	stack(kept)
	stack(pruned)
	return kept, pruned
}

// tiers holds the edges in each tier, none of which overlap.
type tiers [][]*Edge

// place puts an edge into the first tier that has room, and reports whether there was one.
func (t tiers) place(e *Edge) bool {
	tier := slices.IndexFunc(t, func(edges []*Edge) bool { return !slices.ContainsFunc(edges, e.overlaps) })
	if tier >= 0 {
		t[tier] = append(t[tier], e)
	}
	return tier >= 0
}

func (e *Edge) overlaps(other *Edge) bool { return other.From < e.To && e.From < other.To }

// stack gives each arc the first tier in which it overlaps no other and lies above all that it contains.
func stack(arcs []arc) {
	order := make([]*arc, len(arcs))
	for i := range arcs {
		order[i] = &arcs[i]
	}
	slices.SortStableFunc(order, func(a, b *arc) int { return (a.To - a.From) - (b.To - b.From) })
	for i, a := range order {
		for slices.ContainsFunc(order[:i], func(b *arc) bool {
			return a.overlaps(b.Edge) && b.tier == a.tier || a.From <= b.From && b.To <= a.To && b.tier > a.tier
		}) {
			a.tier++
		}
	}
}

// byStrength orders the edges: the chosen ones, then by the cost of the cheapest path through each.
func (p *Picture) byStrength() []*Edge {
	const dummyCost = 1000
	cost := func(e *Edge) float64 {
		if e.Dummy {
			return dummyCost
		}
		return e.Cost + graph.ChunkCost.Float()
	}
	edges := make([]*Edge, len(p.Edges))
	for i := range p.Edges {
		edges[i] = &p.Edges[i]
	}
	slices.SortStableFunc(edges, func(a, b *Edge) int { return a.From - b.From })
	before, after := slices.Repeat([]float64{math.Inf(1)}, p.Nodes), slices.Repeat([]float64{math.Inf(1)}, p.Nodes)
	before[0], after[p.Nodes-1] = 0, 0
	for i, e := range edges {
		before[e.To] = min(before[e.To], before[e.From]+cost(e))
		e = edges[len(edges)-1-i]
		after[e.From] = min(after[e.From], after[e.To]+cost(e))
	}
	through := func(e *Edge) float64 {
		if e.Chosen {
			return math.Inf(-1)
		}
		return before[e.From] + cost(e) + after[e.To]
	}
	slices.SortStableFunc(edges, func(a, b *Edge) int { return cmp.Compare(through(a), through(b)) })
	return edges
}
