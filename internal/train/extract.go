package train

import (
	"cmp"
	"slices"

	"github.com/qalib-mt/qalib/internal/align"
	"github.com/qalib-mt/qalib/lexicon"
)

const (
	// maxPhrase is the most segments on either side of a learnt phrase.
	maxPhrase = 7
	// maxLoose is the most segments without a link that a phrase takes in at its four ends together.
	maxLoose = 2
)

// span lies from one segment of a text to before another.
type span struct{ from, to uint8 }

func (s span) holds(place uint8) bool { return s.from <= place && place < s.to }
func (s span) length() int            { return int(s.to - s.from) }

// sighting is a phrase with its translation, at one place in the corpus.
type sighting struct {
	// hashes stand for the keys of each side.
	hashes [2]uint64
	pair   int32
	spans  [2]span
}

func (t *trainer) unitsOf(s *sighting, side lexicon.Language) []int32 {
	return t.pairs[s.pair].units[side][s.spans[side].from:s.spans[side].to]
}

// mix adds a number to a hash.
func mix(hash uint64, n int32) uint64 {
	const multiplier = 0x9e3779b97f4a7c15
	return (hash ^ hash>>29 + uint64(n)) * multiplier
}

func (v *vocabulary) hash(units []int32) uint64 {
	h := uint64(1)
	for _, u := range units {
		h = mix(h, v.units[u].key)
	}
	return h
}

// extract returns the sightings of all phrases, those of one phrase together and in the corpus's order.
func (t *trainer) extract() []sighting {
	var all []sighting
	done := t.stage("extracting", len(t.pairs))
	for i := range t.pairs {
		t.eachPhrase(&t.pairs[i], func(spans [2]span) {
			s := sighting{pair: int32(i), spans: spans}
			for _, side := range languages {
				s.hashes[side] = t.vocabularies[side].hash(t.unitsOf(&s, side))
			}
			all = append(all, s)
		})
		done(1)
	}
	slices.SortFunc(all, func(a, b sighting) int {
		switch {
		case a.hashes[0] != b.hashes[0]:
			return cmp.Compare(a.hashes[0], b.hashes[0])
		case a.hashes[1] != b.hashes[1]:
			return cmp.Compare(a.hashes[1], b.hashes[1])
		}
		return cmp.Or(int(a.pair-b.pair), cmp.Compare(a.spans[0].from, b.spans[0].from), cmp.Compare(a.spans[1].from, b.spans[1].from))
	})
	return all
}

// eachPhrase yields each English span with the shortest Arabic one that holds all its counterparts, unless that holds
// the counterpart of another word or is out of proportion (section 3.5 of Bar and Dershowitz); and the same with
// light, unlinked segments at their ends.
func (t *trainer) eachPhrase(p *pair, yield func([2]span)) {
	if len(p.links) == 0 {
		return
	}
	counts := p.linkCounts()
	for start := range p.links {
		from := p.links[start][english]
		if start > 0 && p.links[start-1][english] == from {
			continue
		}
		opposite := span{from: align.MaxLength}
		for i, l := range p.links[start:] {
			opposite = span{min(opposite.from, l[arabic]), max(opposite.to, l[arabic]+1)}
			spans := [2]span{{from, l[english] + 1}, opposite}
			if spans[english].length() > maxPhrase || opposite.length() > maxPhrase || !t.learnable(p, spans) {
				break
			}
			inside := 0
			for _, n := range counts[arabic][opposite.from:opposite.to] {
				inside += int(n)
			}
			whole := start+i+1 == len(p.links) || p.links[start+i+1][english] != l[english]
			if whole && inside == i+1 && inProportion(spans) && t.selfContained(p, spans) {
				t.loosen(p, &counts, spans, 0, maxLoose, yield)
			}
		}
	}
}

func inProportion(spans [2]span) bool {
	const ratio, slack = 2, 2
	a, b := spans[0].length(), spans[1].length()
	return max(a, b) <= ratio*min(a, b)+slack
}

func (t *trainer) learnable(p *pair, spans [2]span) bool {
	for _, side := range languages {
		for i := spans[side].from; i < spans[side].to; i++ {
			if !t.unit(p, side, int(i)).learnable() {
				return false
			}
		}
	}
	return true
}

// selfContained reports whether both sides have a word, the same numbers in the same order, and no mark that joins them
// to what is outside.
func (t *trainer) selfContained(p *pair, spans [2]span) bool {
	var numbers [2][maxPhrase]string
	for _, side := range languages {
		slots := 0
		for i := spans[side].from; i < spans[side].to; i++ {
			u := t.unit(p, side, int(i))
			if u.joins && (i == spans[side].from || i+1 == spans[side].to) {
				return false
			}
			if u.slot {
				numbers[side][slots], slots = u.Lemma, slots+1
			}
		}
		if slots == spans[side].length() {
			return false
		}
	}
	return numbers[english] == numbers[arabic]
}

// loosen yields the spans, and each way to add up to most segments at the four ends from the given one on.
func (t *trainer) loosen(p *pair, counts *[2][align.MaxLength]uint8, spans [2]span, end, most int, yield func([2]span)) {
	yield(spans)
	for ; end < 4 && most > 0; end++ {
		side, wider := lexicon.Language(end/2), spans
		next := int(spans[side].to)
		if end%2 == 0 {
			next = int(spans[side].from) - 1
		}
		if next < 0 || next >= len(p.units[side]) || counts[side][next] > 0 || spans[side].length() == maxPhrase {
			continue
		}
		if u := t.unit(p, side, next); u.light() && u.learnable() && !u.joins {
			wider[side] = span{min(spans[side].from, uint8(next)), max(spans[side].to, uint8(next+1))}
			t.loosen(p, counts, wider, end, most-1, yield)
		}
	}
}

// gaps counts the segments of a sighting that have no link.
type gaps struct {
	all, weighty int
	// loose counts those at the ends of each side.
	loose [2]int
}

func (t *trainer) gapsOf(s *sighting) (g gaps) {
	p := &t.pairs[s.pair]
	counts := p.linkCounts()
	for _, side := range languages {
		from, to := int(s.spans[side].from), int(s.spans[side].to)
		for i := from; i < to; i++ {
			if counts[side][i] == 0 {
				if g.all++; !t.unit(p, side, i).light() {
					g.weighty++
				}
			}
		}
		for ; from < to && counts[side][from] == 0; from++ {
			g.loose[side]++
		}
		for ; from < to && counts[side][to-1] == 0; to-- {
			g.loose[side]++
		}
	}
	return g
}

// bestLinked returns the one of a phrase's first sightings that has the fewest gaps.
func (t *trainer) bestLinked(sightings []sighting) (best *sighting, fewest gaps) {
	const sample = 4
	for i := range min(len(sightings), sample) {
		if g := t.gapsOf(&sightings[i]); best == nil || g.all < fewest.all {
			best, fewest = &sightings[i], g
		}
	}
	return best, fewest
}
