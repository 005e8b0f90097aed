package chunks

import (
	"math"
	"slices"

	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// The beam: for each span and symbol, the chart keeps the cheapest chunks that are this near to the best.
const (
	beamWidth               = 16
	beamMargin lexicon.Cost = 9000
)

// chart holds the chunks of a sentence. Those that start at the open node wait in cells, one for each end and symbol,
// until next hands them out; then they are final.
type chart struct {
	symbols int
	// final holds, by start and symbol, chunks in order of their ends.
	final [][]*Chunk

	start int
	cells []cell // by length and symbol
	// waiting holds, by length, the chunks that next has yet to hand out.
	waiting [MaxSpan + 1][]*Chunk
	length  int // no shorter chunk is waiting
	used    []int

	// Chunks outlive the chart's use, so these blocks are only ever consumed.
	spare      []Chunk
	spareParts []*Chunk
}

type cell struct {
	chunks []*Chunk
	best   lexicon.Cost
}

func (h *chart) reset(nodes, symbols int) {
	h.symbols = symbols
	h.final = slices.Grow(h.final[:0], nodes*symbols)[:nodes*symbols]
	for i := range h.final {
		clear(h.final[i])
		h.final[i] = h.final[i][:0]
	}
	if h.cells == nil {
		h.cells = make([]cell, (MaxSpan+1)*symbols)
	}
}

// open starts work on the chunks that start at a node.
func (h *chart) open(start int) {
	for _, i := range h.used {
		h.cells[i].chunks = h.cells[i].chunks[:0]
	}
	h.start, h.length, h.used = start, 1, h.used[:0]
}

func (h *chart) cellIndex(end int, s templates.Symbol) int { return (end-h.start)*h.symbols + int(s) }

// wants reports whether a chunk of this cost could be within the beam.
func (h *chart) wants(end int, s templates.Symbol, cost lexicon.Cost) bool {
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
	rival := slices.IndexFunc(cell.chunks, c.interchangeable)
	if rival < 0 && len(cell.chunks) >= beamWidth && (c.Template != nil || len(cell.chunks) >= 4*beamWidth) {
		rival = dearest(cell.chunks)
	}
	if rival >= 0 && (cell.chunks[rival].Cost <= c.Cost || cell.chunks[rival].final) {
		return nil
	}
	if len(h.spare) == 0 {
		h.spare = make([]Chunk, 256)
	}
	kept := &h.spare[0]
	*kept, h.spare = *c, h.spare[1:]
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
	if len(h.spareParts) < len(parts) {
		h.spareParts = make([]*Chunk, max(len(parts), 1024))
	}
	kept := h.spareParts[:len(parts):len(parts)]
	h.spareParts = h.spareParts[len(parts):]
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
		h.waiting[h.length] = slices.Delete(waiting, cheapest, cheapest+1)
		if !c.dropped && h.wants(c.To, c.Symbol, c.Cost) {
			c.final = true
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
