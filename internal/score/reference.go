package score

// Reference is a reference translation that is ready to be compared with many outputs. It is for one goroutine at
// a time.
type Reference struct {
	length int
	// grams numbers the reference's character n-grams by their hashes, and counts holds how often it has each.
	grams     map[uint64]int32
	counts    []int32
	unmatched []int32
}

// NewReference prepares a reference.
func NewReference(text string) *Reference {
	r := &Reference{grams: map[uint64]int32{}}
	r.length = eachGram(text, func(_ int, hash uint64) bool {
		if _, ok := r.grams[hash]; !ok {
			r.grams[hash], r.counts = int32(len(r.counts)), append(r.counts, 0)
		}
		r.counts[r.grams[hash]]++
		return true
	})
	return r
}

// ChrF returns the counts that ChrF.Add makes of an output and this reference.
func (r *Reference) ChrF(output string) (c ChrF) {
	r.unmatched = append(r.unmatched[:0], r.counts...)
	length := eachGram(output, func(order int, hash uint64) bool {
		i, ok := r.grams[hash]
		if ok && r.unmatched[i] > 0 {
			r.unmatched[i]--
			c.orders[order].shared++
		}
		return ok
	})
	for order := range min(chrFOrder, r.length) {
		c.orders[order].output, c.orders[order].reference = max(length-order, 0), r.length-order
	}
	return c
}

// eachGram calls visit with the n-grams that start at each character, from the shortest, until it returns false.
// It returns the number of characters.
func eachGram(text string, visit func(order int, hash uint64) bool) int {
	characters := make([]rune, 0, 512)
	for _, c := range text {
		if !isSpace(c) {
			characters = append(characters, c)
		}
	}
	for start := range characters {
		hash := uint64(1)
		for order, c := range characters[start:min(start+chrFOrder, len(characters))] {
			const multiplier = 0x9e3779b97f4a7c15
			if hash = (hash + uint64(c)) * multiplier; !visit(order, hash) {
				break
			}
		}
	}
	return len(characters)
}

// Plus returns the counts with those of other segments added a number of times, which may be negative.
func (c ChrF) Plus(other *ChrF, times int) ChrF {
	for i, o := range other.orders {
		c.orders[i].shared += times * o.shared
		c.orders[i].output += times * o.output
		c.orders[i].reference += times * o.reference
	}
	return c
}
