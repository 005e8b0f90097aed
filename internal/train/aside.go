package train

import "slices"

// findFamilies groups the pairs whose English has the same lemmas of open classes, as a sentence has with its masculine
// or its revised twin. A family is one piece of evidence, however large it is.
func (t *trainer) findFamilies() {
	const fewestLemmas = 4
	first := map[uint64]int32{}
	for i := range t.pairs {
		p, lemmas, hash := &t.pairs[i], 0, uint64(1)
		for j := range p.units[english] {
			if u := t.unit(p, english, j); u.open() {
				lemmas, hash = lemmas+1, mix(hash, u.lemma)
			}
		}
		if lemmas < fewestLemmas {
			hash = ^t.vocabularies[english].hash(p.units[english])
		}
		if _, ok := first[hash]; !ok {
			first[hash] = int32(i)
		}
		p.family = first[hash]
	}
}

// families counts those of some sightings, up to a number beyond which each sighting counts.
func (t *trainer) families(sightings []sighting) int {
	const few = 8
	if len(sightings) > few {
		return len(sightings)
	}
	seen := make([]int32, 0, few)
	for i := range sightings {
		if family := t.pairs[sightings[i].pair].family; !slices.Contains(seen, family) {
			seen = append(seen, family)
		}
	}
	return len(seen)
}

// longPair is about the most English segments that a sentence with the weights for short ones has.
const longPair = 12

// The most English segments to tune on, in short and in long pairs.
const (
	shortBudget = 9000
	longBudget  = 20000
)

// setAside marks the pairs to tune on: an even sample of the dev pairs or, if there are none, of at most a tenth of
// the corpus. The corpus gives runs of neighbours, and every pair of their families or with their Arabic, since the model that is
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
	families, texts := map[int32]bool{}, map[string]bool{}
	for i := range t.pairs {
		if p := &t.pairs[i]; p.tuning {
			t.tuningSet = append(t.tuningSet, p)
			families[p.family], texts[p.texts[arabic]] = true, true
		}
	}
	if len(t.tuningSet) < fewestToTune {
		t.tuningSet, families, texts = nil, nil, nil
	}
	for i := range t.pairs {
		p := &t.pairs[i]
		p.tuning = families[p.family] || texts[p.texts[arabic]]
	}
}
