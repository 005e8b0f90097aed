package chunks

import (
	"cmp"
	"slices"

	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// The most edges that a span keeps, and how much dearer than its best they may be.
const (
	maxRivals                = 40
	rivalMargin lexicon.Cost = 6000
)

// EdgeCost is what a path pays for each chunk, since chunks that stand side by side neither agree nor reorder.
const EdgeCost = 3000

// dummyCost outweighs all other costs, so that the fewest dummies come first.
const dummyCost = 1 << 36

// compareEdge is negative if a chunk of a cost and a template is to be preferred to another over its span.
func compareEdge(cost lexicon.Cost, t *templates.Template, other *Chunk) int {
	if cost != other.Cost {
		return cmp.Compare(cost, other.Cost)
	}
	return t.Order - other.Template.Order
}

// completeEdge is complete for a chunk of the graph, which fills no slot and so need not wait.
func (w *walker) completeEdge(e *templates.End, end int, cost lexicon.Cost) {
	t, edges := e.Template, w.edges[end-w.start]
	exact, promise := int64(cost)+EdgeCost+w.exact[end], int64(cost)+w.rest[end]
	if w.breadth == Cheapest && exact > w.exact[w.start] && promise >= w.promise[templates.Top] ||
		len(edges) > 0 && cost > edges[0].Cost+rivalMargin {
		return
	}
	var tag lexicon.Tag
	head, ok := w.describe(e, end, &tag)
	if !ok {
		return
	}
	variant := w.variant(e)
	rival := slices.IndexFunc(edges, func(c *Chunk) bool { return w.breadth == Cheapest || c.Template == t && c.variant == variant })
	if rival < 0 && len(edges) == maxRivals {
		rival = maxRivals - 1
	}
	if rival >= 0 {
		if compareEdge(cost, t, edges[rival]) >= 0 {
			return
		}
		edges = slices.Delete(edges, rival, rival+1)
	}
	c, place := w.chunks.one(), len(edges)
	w.fill(c, e, end, cost, &tag, head, variant)
	for place > 0 && compareEdge(cost, t, edges[place-1]) < 0 {
		place--
	}
	w.edges[end-w.start] = slices.Insert(edges, place, c)
	w.exact[w.start], w.promise[templates.Top] = min(w.exact[w.start], exact), min(w.promise[templates.Top], promise)
}

// collectEdges adds those that start at the open node to the sentence's.
func (w *walker) collectEdges() {
	for length, edges := range w.edges[:min(len(w.edges), len(w.lattice.Nodes)-w.start)] {
		for _, c := range edges {
			if c.Cost <= edges[0].Cost+rivalMargin && (w.breadth != Cheapest || int64(c.Cost)+EdgeCost+w.exact[c.To] == w.exact[w.start]) {
				w.found, c.arena = append(w.found, c), w.arena
			}
		}
		w.edges[length] = edges[:0]
	}
}
