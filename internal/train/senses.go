package train

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// sense names the entries that share a row of a weights file.
type sense struct {
	class  lexicon.Class
	lemmas [2]string
}

func senseOf(e *lexicon.Entry) sense {
	return sense{e.Class, [2]string{e.Words[english].Lemma, e.Words[arabic].Lemma}}
}

const (
	// fewestUses is the fewest uses of a sense that are counted.
	fewestUses = 3
	// damping is the power to which a count is raised, as those of the built-in pack are.
	damping = 0.8
)

// eachLink calls visit with the links between words, of which neither is of a closed class, in the pairs that are not
// set aside. Sole says that neither word has another link.
func (t *trainer) eachLink(visit func(p *pair, places [2]int, units [2]*unit, sole bool)) {
	for i := range t.pairs {
		p := &t.pairs[i]
		if p.tuning {
			continue
		}
		counts := p.linkCounts()
		for _, l := range p.links {
			places := [2]int{int(l[english]), int(l[arabic])}
			if units := [2]*unit{t.unit(p, english, places[english]), t.unit(p, arabic, places[arabic])}; units[english].open() && units[arabic].open() {
				visit(p, places, units, counts[english][l[english]] == 1 && counts[arabic][l[arabic]] == 1)
			}
		}
	}
}

func (u *unit) open() bool { return u.Class.Open() || u.Class == lexicon.Unknown }

// explaining returns the entries of either of two linked words whose translation starts with the other.
func (t *trainer) explaining(p *pair, places [2]int, units [2]*unit) (entries []*lexicon.Entry) {
	for _, side := range languages {
		other := side.Other()
		for _, e := range units[side].Entries {
			first, rest, _ := strings.Cut(e.Keys[other], " ")
			if first != units[other].Lemma && !slices.ContainsFunc(units[other].Entries, func(o *lexicon.Entry) bool { return o.Keys[other] == first }) {
				continue
			}
			if second, _, _ := strings.Cut(rest, " "); second != "" && (places[other]+1 == len(p.units[other]) ||
				!strings.Contains(t.unit(p, other, places[other]+1).Key, t.vocabularies[other].morphology.Fold(second))) {
				continue
			}
			if !slices.ContainsFunc(entries, func(o *lexicon.Entry) bool { return senseOf(o) == senseOf(e) }) {
				entries = append(entries, e)
			}
		}
	}
	return entries
}

// countSenses returns the rows of a weights file: for each of the lexicon's senses that the corpus uses, the count
// that it has there, added to the one that it had.
func (t *trainer) countSenses() (rows []string) {
	uses, before := map[sense]float64{}, map[sense]float64{}
	t.eachLink(func(p *pair, places [2]int, units [2]*unit, _ bool) {
		entries := t.explaining(p, places, units)
		for _, e := range entries {
			if !e.Reserved && e.Class.Open() {
				uses[senseOf(e)] += 1 / float64(len(entries))
				before[senseOf(e)] = e.Count
			}
		}
	})
	for s, n := range uses {
		if n >= fewestUses {
			rows = append(rows, s.row(before[s]+math.Pow(n, damping)))
		}
	}
	return rows
}

func (s sense) row(count float64) string {
	return fmt.Sprintf("%s\t%s\t%s\t%.0f", s.lemmas[english], s.class, s.lemmas[arabic], count)
}
