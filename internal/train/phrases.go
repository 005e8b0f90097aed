package train

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/lm"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/store"
	"github.com/qalib-mt/qalib/internal/topic"
	"github.com/qalib-mt/qalib/lexicon"
)

// How hard the phrase table is pruned.
const (
	maxTargets = 5
	// targetMargin is how much dearer than the best of its source a target may be.
	targetMargin = 4
	// A phrase that was seen once is kept if its source has at most this many segments, and its sides at most this
	// many without a link, all light and none at an end.
	longestSeenOnce, loosestSeenOnce = 5, 2
	// discount is taken from each count, since a phrase seen once is less likely than it looks.
	discount = 0.4
	// spellingSample is how many sightings vote on the spelling of a target.
	spellingSample = 15
)

// phrase is all sightings of one phrase with one translation.
type phrase struct {
	sightings []sighting
	// totals holds how often each side was seen with any translation.
	totals [2]int32
}

// groupPhrases groups sorted sightings.
func groupPhrases(sightings []sighting) []phrase {
	var phrases []phrase
	for len(sightings) > 0 {
		n := 1
		for n < len(sightings) && sightings[n].hashes == sightings[0].hashes {
			n++
		}
		phrases, sightings = append(phrases, phrase{sightings: sightings[:n]}), sightings[n:]
	}
	for _, side := range languages {
		for _, group := range bySide(phrases, side) {
			total := 0
			for _, i := range group {
				total += len(phrases[i].sightings)
			}
			for _, i := range group {
				phrases[i].totals[side] = int32(total)
			}
		}
	}
	return phrases
}

// bySide returns the indexes of the phrases, grouped by one side.
func bySide(phrases []phrase, side lexicon.Language) (groups [][]int32) {
	type keyed struct {
		hash  uint64
		index int32
	}
	order := make([]keyed, len(phrases))
	for i := range phrases {
		order[i] = keyed{phrases[i].sightings[0].hashes[side], int32(i)}
	}
	slices.SortFunc(order, func(a, b keyed) int {
		if a.hash != b.hash {
			return cmp.Compare(a.hash, b.hash)
		}
		return int(a.index - b.index)
	})
	indexes, start := make([]int32, len(order)), 0
	for i, k := range order {
		if indexes[i] = k.index; i+1 == len(order) || order[i+1].hash != k.hash {
			groups, start = append(groups, indexes[start:i+1]), i+1
		}
	}
	return groups
}

// tabulator writes the phrase table of one direction.
type tabulator struct {
	*trainer
	from     lexicon.Language
	phrases  []phrase
	words    *wordTable
	language *lm.Model
	done     func(sightings int)
}

// table returns the table of the sources that are wanted, and how many targets it has.
func (t *tabulator) table(wanted func(hash uint64) bool) (table []byte, count int, err error) {
	values, continued := map[string][]byte{}, map[string]bool{}
	for _, group := range bySide(t.phrases, t.from) {
		first := &t.phrases[group[0]].sightings[0]
		t.done(int(t.phrases[group[0]].totals[t.from]))
		if !wanted(first.hashes[t.from]) {
			continue
		}
		targets := t.targets(group)
		if len(targets) == 0 {
			continue
		}
		key := t.vocabularies[t.from].key(t.unitsOf(first, t.from))
		values[key], count = model.EncodeTargets(targets), count+len(targets)
		for end := strings.LastIndexByte(key, ' '); end > 0 && !continued[key[:end]]; end = strings.LastIndexByte(key[:end], ' ') {
			continued[key[:end]] = true
		}
	}
	var b store.TableBuilder
	for key, targets := range values {
		b.Add(key, model.EncodePhrase(targets, continued[key]))
	}
	for key := range continued {
		if values[key] == nil {
			b.Add(key, model.EncodePhrase(nil, true))
		}
	}
	table, err = b.Bytes()
	return table, count, err
}

// candidateTarget is a target before pruning.
type candidateTarget struct {
	model.Target
	*phrase
	cost float32
}

// targets returns the best translations among the phrases of one source.
func (t *tabulator) targets(group []int32) []model.Target {
	var candidates []candidateTarget
	for _, i := range group {
		p := &t.phrases[i]
		if target, ok := t.measure(p); ok {
			c := target.Costs
			candidates = append(candidates, candidateTarget{target, p, c[0] + (c[1]+c[2]+c[3])/4 + float32(target.Unaligned)})
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidateTarget) int { return cmp.Compare(a.cost, b.cost) })
	t.setTopics(candidates)
	var targets []model.Target
	for rank, c := range candidates {
		if (rank < maxTargets || c.Favoured != 0 && c.Count > 1) && c.cost <= candidates[0].cost+targetMargin {
			t.spell(c.phrase, &c.Target)
			targets = append(targets, c.Target)
		}
	}
	return targets
}

// setTopics gives each of a source's targets the topics that use it, and those that use no other more often.
func (t *tabulator) setTopics(candidates []candidateTarget) {
	topics := len(t.info.Topics)
	counts, most := make([]int32, len(candidates)*topics), make([]int32, topics)
	for i := range candidates {
		for _, s := range candidates[i].sightings {
			for own := t.info.Sources[t.pairs[s.pair].Source].Topics; own != 0; own &= own - 1 {
				n := bits.TrailingZeros64(uint64(own))
				counts[i*topics+n]++
				most[n] = max(most[n], counts[i*topics+n])
			}
		}
	}
	for i, count := range counts {
		if c, n := &candidates[i/topics], i%topics; count > 0 {
			if c.Topics |= topic.Only(n); count == most[n] {
				c.Favoured |= topic.Only(n)
			}
		}
	}
}

// measure returns a phrase's features, and whether it is fit to be a target.
func (t *tabulator) measure(p *phrase) (target model.Target, ok bool) {
	s, to := &p.sightings[0], t.from.Other()
	target.Count, target.Place = t.families(p.sightings), t.pairs[s.pair].Place
	first := &t.vocabularies[to].units[t.unitsOf(s, to)[0]]
	onlyCommas := s.spans[to].length() == 1 && first.Key == "," && t.vocabularies[t.from].key(t.unitsOf(s, t.from)) == ","
	const rarest = 200 // of the sightings of its source
	if first.Enclitic || onlyCommas || rarest*len(p.sightings) < int(p.totals[t.from]) ||
		target.Count == 1 && s.spans[t.from].length() > longestSeenOnce {
		return target, false
	}
	s, g := t.bestLinked(p.sightings)
	if target.Loose = [2]int{g.loose[t.from], g.loose[to]}; target.Count == 1 && (g.weighty > 0 || g.all > loosestSeenOnce || g.loose != [2]int{}) {
		return target, false
	}
	given := func(side lexicon.Language) float32 {
		return float32(-math.Log(float64(len(p.sightings)) * (1 - discount/float64(target.Count)) / float64(p.totals[side])))
	}
	words := t.wordCosts(t.words, s)
	target.Unaligned, target.Costs = g.weighty, [...]float32{given(t.from), given(to), words[to], words[t.from]}
	return target, true
}

// spell gives a target the commonest spelling among a sample of its sightings.
func (t *tabulator) spell(p *phrase, target *model.Target) {
	to := t.from.Other()
	v := t.vocabularies[to]
	var texts []string
	most, units := 0, []int32(nil)
	for i := 0; i < len(p.sightings); i += len(p.sightings)/spellingSample + 1 {
		own := t.unitsOf(&p.sightings[i], to)
		text, votes := v.write(own, true), 0
		texts = append(texts, text)
		for _, other := range texts {
			if other == text {
				votes++
			}
		}
		if votes > most {
			most, target.Text, units = votes, []byte(text), own
		}
	}
	for _, u := range units {
		target.Tokens = append(target.Tokens, t.language.Word(v.units[u].token))
	}
}
