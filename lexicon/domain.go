package lexicon

import "slices"

// outOfDomain is what a sense costs more where the word has another for the sentence's domain.
const outOfDomain Cost = 2000

// AboutSoftware reports whether a sentence has a placeholder, or a word whose likeliest reading is a cue of software.
func (l *Lattice) AboutSoftware() bool {
	for _, node := range l.Nodes {
		for i := range node.Readings {
			r := &node.Readings[i]
			if r.Tag.Marks.Has(MarkPlaceholder) || r.Tag.Marks.Has(MarkNumeric) || r.Tag.Marks.Has(MarkSoftwareCue) && r.Cost <= 0 {
				return true
			}
		}
	}
	return false
}

// Favour makes the senses with a mark the likeliest of their word and class. The class itself becomes no likelier.
func (l *Lattice) Favour(domain Mark) {
	for _, node := range l.Nodes {
		for i := range node.Readings {
			first := &node.Readings[i]
			rival := func(r Reading) bool { return r.To == first.To && r.Class == first.Class }
			favoured := func(r Reading) bool { return rival(r) && r.Tag.Marks.Has(domain) }
			if !first.Tag.Marks.Has(domain) || slices.ContainsFunc(node.Readings[:i], favoured) {
				continue
			}
			least, leastFavoured := first.Cost, first.Cost
			for _, r := range node.Readings {
				if favoured(r) {
					leastFavoured = min(leastFavoured, r.Cost)
				}
				if rival(r) {
					least = min(least, r.Cost)
				}
			}
			for j, r := range node.Readings {
				if favoured(r) {
					node.Readings[j].Cost += least - leastFavoured
				} else if rival(r) {
					node.Readings[j].Cost += outOfDomain
				}
			}
		}
	}
}
