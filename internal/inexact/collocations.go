package inexact

import (
	"cmp"
	"slices"

	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// sense is the readings of a word that have one translation.
type sense struct {
	gloss    model.Gloss
	cheapest *lexicon.Reading
	// support is the sum of its contexts' votes, and the rest tell of the greatest of those.
	support, vote float64
	neighbour     int
	place         model.Place
}

// collocate makes the senses of each word dearer by as much as the model's corpus prefers another, beside any forms of
// the same neighbours. The grammar then inflects what wins.
func (s *Sentence) collocate() {
	w := s.ownWording()
	var (
		senses   = make([]sense, 0, 16)
		owners   = make([]int, 0, 64)
		contexts = make([]Context, 0, 5)
	)
	for i, head := range w.heads {
		if contexts = w.terms.AppendContexts(contexts[:0], i); len(contexts) == 0 {
			continue
		}
		readings := w.Nodes[head.From].Readings
		if senses, owners = s.sensesOf(readings, head.To, senses[:0], owners[:0]); len(senses) < 2 {
			continue
		}
		for _, context := range contexts {
			for choice := range s.Model.Collocations.Find(context.Key) {
				if j := slices.IndexFunc(senses, func(x sense) bool { return x.gloss == choice.Gloss }); j >= 0 {
					x, vote := &senses[j], context.Weight*float64(choice.Count)/float64(choice.Total+1)
					if x.support += vote; vote > x.vote {
						x.vote, x.neighbour, x.place = vote, context.Neighbour, choice.Place
					}
				}
			}
		}
		before := slices.MinFunc(senses, func(a, b sense) int { return cmp.Compare(a.cheapest.Cost, b.cheapest.Cost) })
		after := slices.MinFunc(senses, func(a, b sense) int { return cmp.Compare(a.cost(), b.cost()) })
		// The word as a whole costs what it did, so that the other ways to cut it gain nothing.
		shift := before.cheapest.Cost - after.cost()
		for j, owner := range owners {
			if owner >= 0 {
				readings[j].Cost += shift - lexicon.CostOf(senses[owner].support)
			}
		}
		if after.gloss != before.gloss {
			s.Matches = append(s.Matches, s.collocation(w, i, &after))
		}
	}
}

func (x *sense) cost() lexicon.Cost { return x.cheapest.Cost - lexicon.CostOf(x.support) }

// sensesOf appends the senses of the open-class readings that end at a node, and for each reading the index of its
// sense or -1. A word that a user's pack translates has none.
func (s *Sentence) sensesOf(readings []lexicon.Reading, to int, senses []sense, owners []int) ([]sense, []int) {
	var last *lexicon.Entry
	for j := range readings {
		r, owner := &readings[j], -1
		switch {
		case r.Entry == nil || r.To != to || !r.Class.Open():
		case r.Entry.Layer > 0:
			return senses[:0], owners
		case r.Entry == last && owners[j-1] >= 0:
			owner = owners[j-1]
		default:
			gloss := model.GlossOf(r.Entry.Keys[s.to])
			if owner = slices.IndexFunc(senses, func(x sense) bool { return x.gloss == gloss }); owner < 0 {
				owner, senses = len(senses), append(senses, sense{gloss: gloss, cheapest: r})
			}
		}
		if last, owners = r.Entry, append(owners, owner); owner >= 0 && r.Cost < senses[owner].cheapest.Cost {
			senses[owner].cheapest = r
		}
	}
	return senses, owners
}

// collocation returns the match that made a sense the likeliest of the word with an index.
func (s *Sentence) collocation(w *wording, i int, x *sense) *Match {
	first, last := min(i, x.neighbour), max(i, x.neighbour)
	e := &Example{Example: templates.Example{Origin: s.Model.Origin(x.place)}, Learnt: &model.Fragment{}}
	m := &Match{
		Example: e, From: w.heads[first].From, To: w.heads[last].To, Score: s.rules.Scores[rules.LemmaLevel],
		Entries: []*lexicon.Entry{x.cheapest.Entry},
	}
	for _, r := range w.heads[first : last+1] {
		if m.Levels = append(m.Levels, rules.LemmaLevel); e.Sides[s.from] != "" {
			e.Sides[s.from] += " "
		}
		e.Sides[s.from] += r.Lemma
	}
	e.Sides[s.to] = x.cheapest.Entry.Keys[s.to]
	return m
}
