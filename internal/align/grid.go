package align

import (
	"math"
	"slices"
)

const (
	// lonely is the prior probability that a word has no counterpart.
	lonely = 0.15
	// tension is how steeply a link's probability falls with its distance from the diagonal.
	tension = 4
	// farJumps is the probability of all jumps besides the near ones, which is spread evenly.
	farJumps    = 0.08
	longestBack = 3
)

// nearJumps holds the probability that the counterparts of two neighbours lie a distance apart, from -longestBack up.
var nearJumps = [...]float32{0.025, 0.05, 0.09, 0.1, 0.39, 0.14, 0.075, 0.035, 0.015}

// grid holds what the two models believe of one pair. It can be used again for another.
type grid struct {
	size [2]int
	// linked holds, for each side, the probability that each of its words comes from each of the other side's.
	linked [2][]float32
	// alone holds, for each side, the probability that each of its words comes from none.
	alone [2][]float32

	forward, staying, backward, moved []float32
}

func zeros(s []float32, n int) []float32 {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

func (g *grid) row(side, place int) []float32 {
	return g.linked[side][place*g.size[1-side]:][:g.size[1-side]]
}

func (g *grid) infer(a *aligner, pair int, markov bool) {
	p := a.pairs[pair]
	g.size = [2]int{len(p[0]), len(p[1])}
	for side := range p {
		g.linked[side], g.alone[side] = zeros(g.linked[side], len(a.cells[pair])), zeros(g.alone[side], g.size[side])
		for i, w := range p[side] {
			g.alone[side][i] = lonely * a.loners[side][w].probability
		}
	}
	for i := range g.size[0] {
		for j, cell := range a.cells[pair][i*g.size[1]:][:g.size[1]] {
			given := a.meetings[cell].given
			g.linked[0][i*g.size[1]+j], g.linked[1][j*g.size[0]+i] = (1-lonely)*given[0], (1-lonely)*given[1]
		}
	}
	for side := range p {
		if markov {
			g.markov(side)
		} else {
			g.diagonal(side)
		}
	}
}

// diagonal turns a side's probabilities of words into those of links, by their distance from the diagonal.
func (g *grid) diagonal(side int) {
	others := g.size[1-side]
	step := float32(math.Exp(-tension / float64(others)))
	g.moved = zeros(g.moved, others)
	for i := range g.size[side] {
		centre := (2*i + 1) * others / (2 * g.size[side])
		for d, near := 0, float32(1); d < others; d, near = d+1, near*step {
			if centre+d < others {
				g.moved[centre+d] = near
			}
			if d <= centre {
				g.moved[centre-d] = near
			}
		}
		row, total := g.row(side, i), sum(g.moved)
		for j := range row {
			row[j] *= g.moved[j] / total
		}
		g.normalise(side, i)
	}
}

func (g *grid) normalise(side, i int) {
	row := g.row(side, i)
	total := sum(row) + g.alone[side][i]
	scale(row, total)
	scale(g.alone[side][i:i+1], total)
}

// markov does the same by the jumps between the counterparts of neighbours, with the forward-backward algorithm.
// A word with no counterpart stays at the place of the word before.
func (g *grid) markov(side int) {
	n, others := g.size[side], g.size[1-side]
	g.forward, g.staying = zeros(g.forward, n*others), zeros(g.staying, n*others)
	g.backward, g.moved = zeros(g.backward, others), zeros(g.moved, others)
	at := g.backward
	at[0] = 1
	for i := range n {
		forward, staying := g.forward[i*others:][:others], g.staying[i*others:][:others]
		jump(forward, at, 1)
		if i == 0 {
			forward[0] += nearJumps[longestBack+1] // the sentence starts before its first word
		}
		for j, p := range g.row(side, i) {
			forward[j], staying[j] = forward[j]*p, at[j]*g.alone[side][i]
			at[j] = forward[j] + staying[j]
		}
		scale(at, sum(at))
	}
	for j := range g.backward {
		g.backward[j] = 1
	}
	for i := n - 1; i >= 0; i-- {
		row, alone := g.row(side, i), g.alone[side][i]
		staying := g.staying[i*others:][:others]
		g.alone[side][i] = 0
		for j, back := range g.backward {
			g.moved[j], row[j] = row[j]*back, g.forward[i*others+j]*back
			g.alone[side][i] += staying[j] * back
		}
		g.normalise(side, i)
		jump(staying, g.moved, -1)
		for j := range g.backward {
			g.backward[j] = staying[j] + alone*g.backward[j]
		}
		scale(g.backward, sum(g.backward))
	}
}

// jump moves the probabilities of places on by one word or, with direction -1, back.
func jump(to, from []float32, direction int) {
	far := farJumps * sum(from) / float32(len(from))
	for j := range to {
		to[j] = far
	}
	for k, p := range nearJumps {
		d := direction * (k - longestBack)
		if max(d, -d) >= len(from) {
			continue
		}
		source, target := from[max(-d, 0):len(from)-max(d, 0)], to[max(d, 0):]
		for j, mass := range source {
			target[j] += p * mass
		}
	}
}

func sum(values []float32) (total float32) {
	for _, v := range values {
		total += v
	}
	return total
}

func scale(values []float32, total float32) {
	if total > 0 {
		for i := range values {
			values[i] /= total
		}
	}
}

// count adds the links that both models believe in to the counts.
func (g *grid) count(a *aligner, pair int) {
	const negligible = 1e-4
	for i := range g.size[0] {
		for j, p := range g.row(0, i) {
			if p *= g.linked[1][j*g.size[0]+i]; p > negligible {
				a.meetings[a.cells[pair][i*g.size[1]+j]].count.Add(int64(p * unit))
			}
		}
	}
	for side, words := range a.pairs[pair] {
		for i, w := range words {
			a.loners[side][w].count.Add(int64(g.alone[side][i] * unit))
		}
	}
}
