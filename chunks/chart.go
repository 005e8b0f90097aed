package chunks

import (
	"math"
	"slices"

	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// The beams. A chunk's promise is its cost together with that of the cheapest way from its end to the sentence's.
const (
	// For each span and symbol, the chart keeps the cheapest chunks that are this near to the best.
	beamWidth               = 10
	beamMargin lexicon.Cost = 6000
	// It builds no inner chunk whose promise is this much worse than that of a shorter one with its start and symbol.
	longerMargin = 5000
	// Nor does a chunk fill a later slot of a pattern if its promise is this much worse than any such one's.
	slotMargin = 5500

	// What the estimate of the rest of the sentence pays for a chunk, as the weighted search does, and for a dummy.
	estimatePerChunk = 3000
	estimatePerDummy = 12000
	noPath           = math.MaxInt64 / 2
)

// chart holds the chunks of a sentence. Those that start at the open node wait in cells, one for each end and symbol,
// until next hands them out; then they are final.
type chart struct {
	*arena
	symbols int
	// final holds, by start and symbol, chunks in order of their ends.
	final [][]*Chunk
	// rest holds, by node, the estimated cost of the cheapest way from there to the end of the sentence.
	rest []int64
	// usableFrom and usableTo hold, by node and symbol, whether a chunk that starts there, or ends there, is of use.
	usableFrom, usableTo []bool

	start int
	cells []cell // by length and symbol
	// waiting holds, by length, the chunks that next has yet to hand out.
	waiting [MaxSpan + 1][]*Chunk
	length  int // no shorter chunk is waiting
	used    []int
	// promise holds, by symbol, the best promise of the final chunks that start at the open node.
	promise []int64
}

type cell struct {
	chunks []*Chunk
	best   lexicon.Cost
}

func resize[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

func (h *chart) reset(g *templates.Grammar, l *lexicon.Lattice, a *arena) {
	nodes, symbols := len(l.Nodes), g.Symbols()
	h.arena, h.symbols = a, symbols
	h.final = resize(h.final, nodes*symbols)
	for i := range h.final {
		h.final[i] = h.final[i][:0]
	}
	h.rest, h.promise, h.cells = resize(h.rest, nodes), resize(h.promise, symbols), resize(h.cells, (MaxSpan+1)*symbols)
	h.rest[nodes-1] = 0

	h.usableFrom, h.usableTo = resize(h.usableFrom, nodes*symbols), resize(h.usableTo, nodes*symbols)
	clear(h.usableTo)
	for s := range symbols {
		h.usableFrom[s] = g.UsableAnywhere(templates.Symbol(s))
	}
	for node := 1; node < nodes; node++ {
		copy(h.usableFrom[node*symbols:], h.usableFrom[:symbols])
	}
	for node := range l.Nodes {
		for _, literal := range l.Nodes[node].Literals {
			after, before := g.UsableBeside(literal.Text)
			for _, s := range after {
				h.usableFrom[literal.To*symbols+int(s)] = true
			}
			for _, s := range before {
				h.usableTo[node*symbols+int(s)] = true
			}
		}
	}
}

// open starts work on the chunks that start at a node.
func (h *chart) open(start int) {
	for _, i := range h.used {
		h.cells[i].chunks = h.cells[i].chunks[:0]
	}
	for s := range h.promise {
		h.promise[s] = noPath
	}
	h.start, h.length, h.used = start, 1, h.used[:0]
}

// close ends work on the open node, whose word ends at the given one.
func (h *chart) close(wordEnd int) {
	h.rest[h.start] = min(h.promise[templates.Top]+estimatePerChunk, h.rest[wordEnd]+estimatePerDummy)
	for s := int(templates.Top) + 1; s < h.symbols; s++ {
		if list := &h.final[h.start*h.symbols+s]; len(*list) > 1 {
			*list = slices.DeleteFunc(*list, func(c *Chunk) bool { return int64(c.Cost)+h.rest[c.To] > h.promise[s]+slotMargin })
		}
	}
}

func (h *chart) cellIndex(end int, s templates.Symbol) int { return (end-h.start)*h.symbols + int(s) }

// wants reports whether a template's chunk of this cost could be of use and within the beams.
func (h *chart) wants(end int, s templates.Symbol, cost lexicon.Cost) bool {
	if !h.usableFrom[h.start*h.symbols+int(s)] && !h.usableTo[end*h.symbols+int(s)] ||
		s != templates.Top && int64(cost)+h.rest[end] > h.promise[s]+longerMargin {
		return false
	}
	c := &h.cells[h.cellIndex(end, s)]
	return len(c.chunks) == 0 || cost <= c.best+beamMargin
}

// offer returns a copy of the chunk if that earns a place in its cell, else nil. The earlier of equals stays.
func (h *chart) offer(c *Chunk) *Chunk {
	index := h.cellIndex(c.To, c.Symbol)
	cell := &h.cells[index]
	if len(cell.chunks) == 0 {
		h.used, cell.best = append(h.used, index), math.MaxInt32
	}
	width := beamWidth
	if c.Template == nil || c.Symbol == templates.Top || c.variant != 0 {
		width *= 4 // a word has many readings, and a span may have many translations
	}
	rival := slices.IndexFunc(cell.chunks, c.interchangeable)
	if rival < 0 && len(cell.chunks) >= width {
		rival = dearest(cell.chunks)
	}
	if rival >= 0 && (cell.chunks[rival].Cost <= c.Cost || cell.chunks[rival].final) {
		return nil
	}
	kept := &h.chunks.take(1)[0]
	*kept = *c
	if rival >= 0 {
		cell.chunks[rival].dropped = true
		cell.chunks[rival] = kept
	} else {
		cell.chunks = append(cell.chunks, kept)
	}
	cell.best = min(cell.best, c.Cost)
	h.waiting[c.To-c.From] = append(h.waiting[c.To-c.From], kept)
	return kept
}

func dearest(chunks []*Chunk) int {
	worst := 0
	for i, c := range chunks {
		if c.Cost >= chunks[worst].Cost {
			worst = i
		}
	}
	return worst
}

func (h *chart) keepParts(parts []*Chunk) []*Chunk {
	kept := h.parts.take(len(parts))
	copy(kept, parts)
	return kept
}

// next makes final, and returns, the cheapest of the shortest waiting chunks. It returns nil when there is none.
// A final chunk is never replaced, so templates that feed each other over one span come to an end.
func (h *chart) next() *Chunk {
	for h.length <= MaxSpan {
		waiting := h.waiting[h.length]
		if len(waiting) == 0 {
			h.length++
			continue
		}
		cheapest := 0
		for i, c := range waiting {
			if c.Cost < waiting[cheapest].Cost {
				cheapest = i
			}
		}
		c := waiting[cheapest]
		h.waiting[h.length] = append(waiting[:cheapest], waiting[cheapest+1:]...)
		// The readings of a word are all kept, since a template may need an unlikely one.
		if !c.dropped && (c.Template == nil || h.wants(c.To, c.Symbol, c.Cost)) {
			c.final = true
			h.promise[c.Symbol] = min(h.promise[c.Symbol], int64(c.Cost)+h.rest[c.To])
			list := &h.final[h.start*h.symbols+int(c.Symbol)]
			*list = append(*list, c)
			return c
		}
	}
	return nil
}

func (h *chart) startingAt(node int, s templates.Symbol) []*Chunk {
	return h.final[node*h.symbols+int(s)]
}
