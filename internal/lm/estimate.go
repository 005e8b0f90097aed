package lm

import "math"

// discounts are what is taken from a count of 0, 1, 2, and 3 or more.
type discounts [4]float64

// fallback serves where the data is too small or too odd for an estimate.
var fallback = discounts{0, 0.5, 1, 1.5}

// discountsFor follows Chen and Goodman's estimate from the numbers of n-grams that have counts of 1 to 4.
func discountsFor(counts []uint32) discounts {
	var n [6]float64
	for _, count := range counts {
		n[min(count, 5)]++
	}
	var d discounts
	y := n[1] / (n[1] + 2*n[2])
	for k := 1; k <= 3; k++ {
		d[k] = float64(k) - float64(k+1)*y*n[k+1]/n[k]
		if math.IsNaN(d[k]) || d[k] <= 0 || d[k] >= float64(k) {
			return fallback
		}
	}
	return d
}

// share returns the sum of the counts after one context, and the part of it that discounting frees.
func (d *discounts) share(counts []uint32) (total, freed float64) {
	for _, count := range counts {
		total, freed = total+float64(count), freed+d[min(count, 3)]
	}
	if total == 0 {
		return 1, 1
	}
	return total, freed / total
}

func (d *discounts) discounted(count uint32) float64 { return float64(count) - d[min(count, 3)] }

// placed is what longer n-grams need to know of one that has been written.
type placed struct {
	node        uint32
	word        ID
	probability float32
}

// estimate writes the probability of each n-gram, interpolated with that of its suffix, and the back-off weight of
// each context. Unigrams are interpolated with a uniform choice, which gives the unknown word its share.
func estimate(levels []level, out *nodes) {
	counts := levels[0].counts
	d := discountsFor(counts)
	total, freed := d.share(counts)
	lower := make([]placed, len(counts))
	for id, count := range counts {
		p := d.discounted(count)/total + freed/float64(len(counts)-1) // begin is never predicted
		lower[id] = placed{uint32(id), ID(id), float32(p)}
		out.set(uint32(id), 0, p)
	}
	for n := 1; n < len(levels); n++ {
		lower = levels[n].write(out, lower, n+1 < len(levels))
		levels[n] = level{}
	}
}

// write places the n-grams of a level, given those of the level below, and returns them if they are to be kept.
func (l *level) write(out *nodes, lower []placed, keep bool) (kept []placed) {
	if keep {
		kept = make([]placed, len(l.counts))
	}
	d := discountsFor(l.counts)
	start := uint32(0)
	for i, stop := range l.ends {
		if start == stop {
			continue
		}
		context := lower[i].node
		total, freed := d.share(l.counts[start:stop])
		out.setBackoff(context, freed)
		for ; start < stop; start++ {
			suffix := lower[l.suffixes[start]]
			p := d.discounted(l.counts[start])/total + float64(freed*float64(suffix.probability))
			node, state := out.insert(State(context), suffix.word), State(suffix.node)
			if suffix.word == end { // the only word that nothing continues
				state = 0
			}
			if out.set(node, state, p); keep {
				kept[start] = placed{node, suffix.word, float32(p)}
			}
		}
	}
	return kept
}
