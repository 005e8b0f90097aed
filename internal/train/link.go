package train

import (
	"context"
	"math"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/align"
	"github.com/qalib-mt/qalib/lexicon"
)

// How many times two lemmas count as linked before any text is seen.
const (
	glossPrior   = 1
	synonymPrior = 0.2
)

// lemmaPair numbers a lemma of each language.
type lemmaPair [2]int32

// priors returns the pairs of lemmas that the lexicon gives, those that are written alike, and those in which the
// English is a synonym of a gloss.
func (t *trainer) priors() map[lemmaPair]float32 {
	var numbers [2]numbering
	for side, v := range t.vocabularies {
		numbers[side] = make(numbering, len(v.lemmas))
		for i := range v.units { // a closed class's lemma here is its form, and in the lexicon its entry's key
			if u := &v.units[i]; u.Entry != nil {
				numbers[side][u.Entry.Keys[side]] = u.lemma
			}
		}
		for i, lemma := range v.lemmas {
			numbers[side][lemma] = int32(i)
		}
	}
	priors, expanded := map[lemmaPair]float32{}, map[*lexicon.Entry]bool{}
	for _, side := range languages {
		add := func(lemma int32, other string, prior float32) {
			if n, ok := numbers[side.Other()][other]; ok {
				var p lemmaPair
				p[side], p[side.Other()] = lemma, n
				priors[p] = max(priors[p], prior)
			}
		}
		for i := range t.vocabularies[side].units {
			u := &t.vocabularies[side].units[i]
			add(u.lemma, u.Lemma, glossPrior)
			if u.Class.Open() || u.Proclitic {
				for _, e := range u.Entries {
					for gloss := range strings.FieldsSeq(e.Keys[side.Other()]) {
						add(u.lemma, gloss, glossPrior)
					}
				}
			} else if u.Entry != nil && len(u.Entry.Words[side].Listed) == 0 {
				add(u.lemma, u.Entry.Keys[side.Other()], glossPrior)
			}
			if side == arabic && u.Class.Open() && u.Entry != nil && !expanded[u.Entry] {
				expanded[u.Entry] = true
				for _, synonym := range t.wordNet.Synonyms(u.Entry.Keys[english], u.Class) {
					add(u.lemma, synonym, synonymPrior)
				}
			}
		}
	}
	return priors
}

// alignable reports whether a pair is short enough to align, and its sides are near enough in length to be trusted.
func (p *pair) alignable() bool {
	const ratio, slack = 3, 4
	shorter, longer := min(len(p.units[0]), len(p.units[1])), max(len(p.units[0]), len(p.units[1]))
	return !p.dev && longer <= align.MaxLength && longer <= ratio*shorter+slack
}

// link aligns the pairs by their lemmas.
func (t *trainer) link(ctx context.Context) error {
	lemmas := make([]align.Pair, len(t.pairs))
	for i := range t.pairs {
		for side, units := range t.pairs[i].units {
			if t.pairs[i].alignable() {
				lemmas[i][side] = make([]int32, len(units))
				for j, u := range units {
					lemmas[i][side][j] = t.vocabularies[side].units[u].lemma
				}
			}
		}
	}
	priors := t.priors()
	known := align.Priors{Links: func(e, a int32) float32 { return priors[lemmaPair{e, a}] }}
	for side, v := range t.vocabularies {
		known.Light[side] = make([]bool, len(v.lemmas))
		for i := range v.units {
			u := &v.units[i]
			known.Light[side][u.lemma] = known.Light[side][u.lemma] || !u.Class.Open() && u.Class != lexicon.Unknown
		}
	}
	links, err := align.Align(ctx, lemmas, known, t.stage("aligning", align.Passes*len(lemmas)))
	for i := range links {
		t.pairs[i].links = links[i]
		t.augment(&t.pairs[i], priors)
	}
	return err
}

// augment links each Arabic word that has no link to the nearest such English word that is one of its glosses or of
// their synonyms, as in section 3.1 of Bar and Dershowitz, "Using Synonyms for Arabic-to-English Example-Based
// Translation".
func (t *trainer) augment(p *pair, priors map[lemmaPair]float32) {
	if len(p.links) == 0 {
		return
	}
	linked := p.linkCounts()
	for a := range p.units[arabic] {
		if linked[arabic][a] > 0 || !t.unit(p, arabic, a).Class.Open() {
			continue
		}
		best, opposite := -1, a*len(p.units[english])/len(p.units[arabic])
		for e := range p.units[english] {
			if u := t.unit(p, english, e); linked[english][e] == 0 && u.Class.Open() &&
				priors[lemmaPair{u.lemma, t.unit(p, arabic, a).lemma}] > 0 &&
				(best < 0 || max(e-opposite, opposite-e) < max(best-opposite, opposite-best)) {
				best = e
			}
		}
		if best >= 0 {
			p.links, linked[english][best] = append(p.links, align.Link{uint8(best), uint8(a)}), 1
		}
	}
	slices.SortFunc(p.links, align.Link.Compare)
}

// linkCounts returns how many links each segment has.
func (p *pair) linkCounts() (counts [2][align.MaxLength]uint8) {
	for _, l := range p.links {
		counts[english][l[english]]++
		counts[arabic][l[arabic]]++
	}
	return counts
}

// wordTable counts the links between lemmas.
type wordTable struct {
	links map[lemmaPair]float64
	// totals and unlinked are indexed by language and lemma.
	totals, unlinked [2][]float64
}

func (t *trainer) countLinks(use func(*pair) bool) *wordTable {
	w := &wordTable{links: map[lemmaPair]float64{}}
	for side, v := range t.vocabularies {
		w.totals[side], w.unlinked[side] = make([]float64, len(v.lemmas)), make([]float64, len(v.lemmas))
	}
	for i := range t.pairs {
		p := &t.pairs[i]
		if len(p.links) == 0 || !use(p) {
			continue
		}
		for _, l := range p.links {
			w.links[t.lemmasOf(p, l)]++
		}
		counts := p.linkCounts()
		for _, side := range languages {
			for j := range p.units[side] {
				lemma := t.unit(p, side, j).lemma
				if w.totals[side][lemma] += float64(max(counts[side][j], 1)); counts[side][j] == 0 {
					w.unlinked[side][lemma]++
				}
			}
		}
	}
	return w
}

func (t *trainer) lemmasOf(p *pair, l align.Link) lemmaPair {
	return lemmaPair{t.unit(p, english, int(l[english])).lemma, t.unit(p, arabic, int(l[arabic])).lemma}
}

// wordCosts returns, for each side of a sighting, the cost of its words given those of the other, after Koehn, Och
// and Marcu's lexical weighting. A word with no link costs by how seldom it has none.
func (t *trainer) wordCosts(w *wordTable, s *sighting) (costs [2]float32) {
	p := &t.pairs[s.pair]
	var sums, counts [2][maxPhrase]float64
	for _, l := range p.links {
		if s.spans[english].holds(l[english]) {
			lemmas := t.lemmasOf(p, l)
			for side, place := range l {
				sums[side][place-s.spans[side].from] += w.links[lemmas] / (w.totals[1-side][lemmas[1-side]] + 1)
				counts[side][place-s.spans[side].from]++
			}
		}
	}
	for _, side := range languages {
		product := 1.0
		for i := range s.spans[side].length() {
			if lemma := t.unit(p, side, int(s.spans[side].from)+i).lemma; counts[side][i] == 0 {
				const lonely = 0.3
				product *= lonely * w.unlinked[side][lemma] / (w.totals[side][lemma] + 1)
			} else {
				product *= sums[side][i] / counts[side][i]
			}
		}
		costs[side] = float32(-math.Log(product))
	}
	return costs
}
