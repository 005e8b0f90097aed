package train

// longPair is about the most English segments that a sentence with the weights for short ones has.
const longPair = 12

// The most English segments to tune on, in short and in long pairs.
const (
	shortBudget = 9000
	longBudget  = 20000
)

// setAside marks the pairs to tune on: an even sample of the dev pairs or, if there are none, of at most a tenth of
// the corpus. The corpus gives runs of neighbours, and every pair that shares a side with one, since the model that is
// tuned should know no more of them than it will of new text.
func (t *trainer) setAside() {
	const run, sparsest = 8, 10
	hasDev := t.pairs[len(t.pairs)-1].dev
	for _, long := range []bool{false, true} {
		var candidates []*pair
		size, budget := 0, shortBudget
		if long {
			budget = longBudget
		}
		for i := range t.pairs {
			if p := &t.pairs[i]; p.dev == hasDev && len(p.units[english]) > longPair == long {
				candidates, size = append(candidates, p), size+len(p.units[english])
			}
		}
		share := float64(budget) / float64(max(size, 1))
		if !hasDev {
			share = min(share, 1.0/sparsest)
		}
		for i, p := range candidates {
			p.tuning = int(float64(i/run+1)*share) > int(float64(i/run)*share)
		}
	}
	taken := map[string]bool{}
	for i := range t.pairs {
		if p := &t.pairs[i]; p.tuning {
			t.tuningSet = append(t.tuningSet, p)
			taken[p.texts[english]], taken[p.texts[arabic]] = true, true
		}
	}
	if len(t.tuningSet) < fewestToTune {
		t.tuningSet, taken = nil, nil
	}
	for i := range t.pairs {
		p := &t.pairs[i]
		p.tuning = taken[p.texts[english]] || taken[p.texts[arabic]]
	}
}
