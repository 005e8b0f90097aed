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
	beamMargin lexicon.Cost = 4000
	// It builds no inner chunk whose promise is this much worse than that of a shorter one with its start and symbol.
	longerMargin = 5000
	// Nor does a chunk fill a later slot of a pattern if its promise is this much worse than any such one's.
	slotMargin = 5500

	// What the estimate of the rest of the sentence pays for a dummy.
	estimatePerDummy = 12000
	noPath           = math.MaxInt64 / 2
)

// chart holds the chunks of a sentence. Those that start at the open node wait in cells, one for each end and symbol,
// until next hands them out; then they are final.
type chart struct {
	*arena
	symbols int
	// slots holds the chunks that may fill later slots, in runs by start and symbol, each in order of the ends. runs
	// holds, by node and symbol, where a run starts; it ends where the next does.
	slots []slot
	runs  []int32
	// starts holds, by node, the symbols and the words that start there.
	starts []templates.Starts
	// rest holds, by node, the estimated cost of the cheapest way from there to the end of the sentence.
	rest []int64
	// usableFrom and usableTo hold, by node and symbol, whether a chunk that starts there, or ends there, is of use.
	usableFrom, usableTo []bool

	start int
	cells []cell // by length and symbol
	used  []int32
	// waiting holds, by length, the chunks that next has yet to hand out, the cheapest last.
	waiting [MaxSpan + 1][]*Chunk
	length  int // no shorter chunk is waiting
	// final holds, by symbol, the final chunks that start at the open node, and promise the best of their promises.
	final   [][]slot
	promise []int64
}

// slot is a final chunk, with what the gate of a step asks about it.
type slot struct {
	digest, lemma uint64
	to            int32
	cost          lexicon.Cost
	*Chunk
}

type cell struct {
	rivals []rival
	best   lexicon.Cost
}

// rival is a chunk in a cell. Its look is a hash of all that patterns can tell about it.
type rival struct {
	look uint64
	*Chunk
}

func resize[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

func (h *chart) reset(ix *templates.Index, symbols int, l *lexicon.Lattice, examples []*templates.Trie) {
	nodes := len(l.Nodes)
	h.symbols, h.slots = symbols, h.slots[:0]
	h.runs, h.starts, h.rest = resize(h.runs, nodes*(symbols+1)), resize(h.starts, nodes), resize(h.rest, nodes)
	h.final, h.promise, h.cells = resize(h.final, symbols), resize(h.promise, symbols), resize(h.cells, (MaxSpan+1)*symbols)
	h.rest[nodes-1] = 0
	clear(h.runs[(nodes-1)*(symbols+1):])

	h.usableFrom, h.usableTo = resize(h.usableFrom, nodes*symbols), resize(h.usableTo, nodes*symbols)
	clear(h.usableTo)
	for s := range symbols {
		h.usableFrom[s] = ix.UsableAnywhere(templates.Symbol(s))
	}
	for _, example := range examples {
		for i := range example.Template.Pattern {
			h.usableFrom[example.Template.Pattern[i].Symbol] = true
		}
	}
	for node := 1; node < nodes; node++ {
		copy(h.usableFrom[node*symbols:], h.usableFrom[:symbols])
	}
	for node := range l.Nodes {
		h.starts[node] = templates.Starts{}
		h.starts[node].AddSymbol(templates.Literal)
		for _, literal := range l.Nodes[node].Literals {
			h.starts[node].AddWord(literal.Text)
			after, before := ix.UsableBeside(literal.Text)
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
		h.cells[i].rivals = h.cells[i].rivals[:0]
	}
	for s := range h.promise {
		h.promise[s] = noPath
	}
	h.start, h.length, h.used = start, 1, h.used[:0]
}

// close ends work on the open node, whose word ends at the given one.
func (h *chart) close(wordEnd int) {
	h.rest[h.start] = min(h.promise[templates.Top]+EdgeCost, h.rest[wordEnd]+estimatePerDummy)
	runs := h.runs[h.start*(h.symbols+1):]
	for s, final := range h.final {
		if runs[s] = int32(len(h.slots)); len(final) == 0 {
			continue
		}
		for _, c := range final {
			if templates.Symbol(s) < templates.Top || int64(c.cost)+h.rest[c.to] <= h.promise[s]+slotMargin {
				h.slots = append(h.slots, c)
			}
		}
		h.starts[h.start].AddSymbol(templates.Symbol(s))
		h.final[s] = final[:0]
	}
	runs[h.symbols] = int32(len(h.slots))
}

func (h *chart) cellIndex(end int, s templates.Symbol) int { return (end-h.start)*h.symbols + int(s) }

// wants reports whether a template's chunk of this cost could be of use and within the beams.
func (h *chart) wants(end int, s templates.Symbol, cost lexicon.Cost) bool {
	if !h.usableFrom[h.start*h.symbols+int(s)] && !h.usableTo[end*h.symbols+int(s)] ||
		s != templates.Top && int64(cost)+h.rest[end] > h.promise[s]+longerMargin {
		return false
	}
	c := &h.cells[h.cellIndex(end, s)]
	return len(c.rivals) == 0 || cost <= c.best+beamMargin
}

// offer returns a new chunk, to be filled in and then passed to wait, if one with this look and cost earns a place in
// its cell; else nil. The earlier of equals stays.
func (h *chart) offer(end int, s templates.Symbol, by *templates.Template, look uint64, cost lexicon.Cost, width int) *Chunk {
	index := h.cellIndex(end, s)
	cell := &h.cells[index]
	if len(cell.rivals) == 0 {
		h.used, cell.best = append(h.used, int32(index)), math.MaxInt32
	}
	place := 0
	for ; place < len(cell.rivals); place++ {
		// A final chunk cannot be replaced, so a cheaper one stands beside it, though once at most for each template.
		if other := cell.rivals[place]; other.look == look && (!other.final || other.Cost <= cost || other.Template == by) {
			break
		}
	}
	if place == len(cell.rivals) && place >= width {
		place = dearest(cell.rivals)
	}
	if place == len(cell.rivals) {
		cell.rivals = append(cell.rivals, rival{})
	} else if other := cell.rivals[place].Chunk; other.Cost <= cost || other.final {
		return nil
	} else {
		other.dropped = true
	}
	kept := h.chunks.one()
	cell.rivals[place], cell.best = rival{look, kept}, min(cell.best, cost)
	return kept
}

func dearest(rivals []rival) int {
	worst := 0
	for i, c := range rivals {
		if c.Cost >= rivals[worst].Cost {
			worst = i
		}
	}
	return worst
}

// wait queues a chunk behind those that cost no more.
func (h *chart) wait(c *Chunk) {
	waiting := h.waiting[c.To-c.From]
	waiting = append(waiting, nil)
	i := len(waiting) - 1
	for ; i > 0 && waiting[i-1].Cost <= c.Cost; i-- {
		waiting[i] = waiting[i-1]
	}
	waiting[i], h.waiting[c.To-c.From] = c, waiting
}

// next makes final, and returns, the cheapest of the shortest waiting chunks. It returns nil when there is none.
// A final chunk is never replaced, so templates that feed each other over one span come to an end.
func (h *chart) next() *slot {
	for h.length <= MaxSpan {
		waiting := h.waiting[h.length]
		if len(waiting) == 0 {
			h.length++
			continue
		}
		c := waiting[len(waiting)-1]
		h.waiting[h.length] = waiting[:len(waiting)-1]
		// The readings of a word are all kept, since a template may need an unlikely one.
		if !c.dropped && (c.Template == nil || h.wants(c.To, c.Symbol, c.Cost)) {
			c.final = true
			h.promise[c.Symbol] = min(h.promise[c.Symbol], int64(c.Cost)+h.rest[c.To])
			final := &h.final[c.Symbol]
			*final = append(*final, slot{templates.Digest(&c.Tag), c.word.lemma, int32(c.To), c.Cost, c})
			return &(*final)[len(*final)-1]
		}
	}
	return nil
}

func (h *chart) startingAt(node int, s templates.Symbol) []slot {
	run := h.runs[node*(h.symbols+1)+int(s):]
	return h.slots[run[0]:run[1]]
}
