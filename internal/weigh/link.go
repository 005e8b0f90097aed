package weigh

import (
	"math"
	"slices"

	"github.com/qalib-mt/qalib/internal/eval"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// The costs of a link, in natural logarithm units, besides those of its readings.
const (
	// offDiagonal is paid for linking the start of one text with the end of the other, and in proportion for less.
	offDiagonal = 3.0
	// verbalNoun leaves a pair such as "meeting" and its Arabic to the noun's entry, if there is one.
	verbalNoun = 1.5
)

// span lies between two nodes of a lattice. A segment is a span of one step: a stem or a clitic.
type span struct{ from, to int }

// link joins a reading of an entry's English side with one of its Arabic side.
type link struct {
	id    int
	spans [2]span
	fit   float64
}

// linkedPair is all the links that a pair of texts allows.
type linkedPair struct {
	segments [2]int
	links    []link
}

// tally says how often each side of an entry had a reading, linked or not.
type tally struct {
	key  Key
	seen [2]int
}

// linker finds links, and numbers the entries in the order in which it meets them.
type linker struct {
	lexicon *lexicon.Lexicon
	ids     map[Key]int
	tallies []tally
}

func newLinker(l *lexicon.Lexicon) *linker {
	return &linker{lexicon: l.Unranked(), ids: map[Key]int{}}
}

// sighting is the cheapest reading of an entry over a span.
type sighting struct {
	id int
	span
	cost float64
	// place runs from 0 at the start of the text to 1 at its end.
	place float64
}

// link links the closed classes too, since they must keep their words from the open ones.
func (lk *linker) link(pair eval.Pair) linkedPair {
	var (
		p     linkedPair
		sides [2][]sighting
	)
	for side, source := range pair {
		var tokens []text.Token
		for _, sentence := range text.Split(source) {
			tokens = append(tokens, sentence.Tokens...)
		}
		lattice := lk.lexicon.Tagger(lexicon.Language(side)).Tag(tokens)
		p.segments[side], sides[side] = len(lattice.Nodes)-1, lk.sightings(lattice)
	}
	arabic := map[int][]sighting{}
	for _, a := range sides[lexicon.Arabic] {
		arabic[a.id] = append(arabic[a.id], a)
	}
	for _, e := range sides[lexicon.English] {
		for _, a := range arabic[e.id] {
			cost := e.cost + a.cost + offDiagonal*math.Abs(e.place-a.place)
			p.links = append(p.links, link{e.id, [2]span{e.span, a.span}, math.Exp(-cost)})
		}
	}
	return p
}

func (lk *linker) sightings(l *lexicon.Lattice) []sighting {
	var found []sighting
	for _, node := range l.Nodes {
		first := len(found)
		for _, r := range node.Readings {
			if r.Entry == nil || lacksParticle(l, r) {
				continue
			}
			s := sighting{
				id: lk.id(r.Entry), span: span{r.From, r.To}, cost: r.Cost.Float(),
				place: (float64(node.Word) + 0.5) / float64(len(l.Words)),
			}
			if l.From == lexicon.Arabic && r.Class == lexicon.Verb && r.Tag.Features.Has(lexicon.VerbalNoun) {
				s.cost += verbalNoun
			}
			if i := slices.IndexFunc(found[first:], func(o sighting) bool { return o.id == s.id && o.span == s.span }); i >= 0 {
				found[first+i].cost = min(found[first+i].cost, s.cost)
				continue
			}
			found = append(found, s)
			lk.tallies[s.id].seen[l.From]++
		}
	}
	return found
}

func (lk *linker) id(e *lexicon.Entry) int {
	key := keyOf(e)
	id, ok := lk.ids[key]
	if !ok {
		id = len(lk.tallies)
		lk.ids[key] = id
		lk.tallies = append(lk.tallies, tally{key: key})
	}
	return id
}

// lacksParticle reports whether a reading is the verb of a phrasal verb whose particle does not come later.
func lacksParticle(l *lexicon.Lattice, r lexicon.Reading) bool {
	if !r.Tag.Marks.Has(lexicon.MarkSplit) {
		return false
	}
	return !slices.ContainsFunc(l.Words[l.Nodes[r.To].Word:], func(w lexicon.SourceWord) bool {
		return lexicon.Key(w.Text) == r.Entry.Governed[lexicon.English]
	})
}
