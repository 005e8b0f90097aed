package graph

import (
	"cmp"
	"slices"
	"sync"
)

// Context is what a Scorer remembers of the translation so far. Paths that reach a node with one context merge.
type Context uint32

// Scorer gives the costs of arcs, which may depend on what was written before them.
type Scorer interface {
	Begin() Context
	Extend(before Context, label int32) (cost float64, after Context)
	End(Context) float64
}

// Arc leads to a higher node of a Lattice. Only the Scorer knows what its label means.
type Arc struct{ To, Label int32 }

// Lattice is a chunk graph whose edges are opened into their words, with other words beside them. It holds the arcs
// that leave each node; paths lead from the first node to the last.
type Lattice [][]Arc

// Beam bounds a search: at each node it follows the Width cheapest contexts that are within Margin of the best.
type Beam struct {
	Width  int
	Margin float64
}

// Walk is a path through a Lattice.
type Walk struct {
	Labels []int32
	Cost   float64
}

// hypothesis is the way to a node through one arc, from an earlier hypothesis.
type hypothesis struct {
	cost     float64
	context  Context
	label    int32
	previous int32
	// rival is the next dearer hypothesis that merged with this one.
	rival int32
}

const noHypothesis = -1

type beamSearch struct {
	Beam
	keepRivals bool
	all        []hypothesis
	// slots holds Width places for each node, of which used are filled, the cheapest first.
	slots []int32
	used  []int32
}

var beamSearches = sync.Pool{New: func() any { return &beamSearch{} }}

// Search returns the cheapest walk that the beam finds, and then up to n-1 that each leave it in one place, the
// cheapest first. The first does not depend on n. It returns none if the last node cannot be reached.
func (l Lattice) Search(scorer Scorer, beam Beam, n int) []Walk {
	s := beamSearches.Get().(*beamSearch)
	defer beamSearches.Put(s)
	nodes := len(l) + 1
	s.Beam, s.keepRivals, s.all = beam, n > 1, s.all[:0]
	s.slots, s.used = slices.Grow(s.slots[:0], nodes*beam.Width)[:nodes*beam.Width], slices.Grow(s.used[:0], nodes)[:nodes]
	clear(s.used)
	s.offer(0, hypothesis{context: scorer.Begin(), previous: noHypothesis})
	for node, arcs := range l {
		for _, i := range s.at(node) {
			h := s.all[i]
			if h.cost > s.all[s.at(node)[0]].cost+s.Margin {
				break
			}
			for _, arc := range arcs {
				cost, context := scorer.Extend(h.context, arc.Label)
				s.offer(int(arc.To), hypothesis{cost: h.cost + cost, context: context, label: arc.Label, previous: i})
			}
			if node == len(l)-1 {
				s.offer(len(l), hypothesis{cost: h.cost + scorer.End(h.context), previous: i})
			}
		}
	}
	if len(s.at(len(l))) == 0 {
		return nil
	}
	return s.walks(s.at(len(l))[0], n)
}

func (s *beamSearch) at(node int) []int32 {
	return s.slots[node*s.Width:][:s.used[node]]
}

// offer gives a hypothesis a place at a node, if it earns one. The earlier of equals stays ahead.
func (s *beamSearch) offer(node int, h hypothesis) {
	slots := s.at(node)
	if len(slots) > 0 && h.cost > s.all[slots[0]].cost+s.Margin {
		return
	}
	h.rival = noHypothesis
	id := int32(len(s.all))
	place := slices.IndexFunc(slots, func(i int32) bool { return s.all[i].context == h.context })
	switch {
	case place >= 0 && s.all[slots[place]].cost <= h.cost:
		if s.keepRivals {
			h.rival, s.all[slots[place]].rival = s.all[slots[place]].rival, id
			s.all = append(s.all, h)
		}
		return
	case place >= 0:
		h.rival = slots[place]
	case len(slots) < s.Width:
		s.used[node]++
		place, slots = len(slots), s.at(node)
	case s.all[slots[s.Width-1]].cost <= h.cost:
		return
	default:
		place = s.Width - 1
	}
	s.all = append(s.all, h)
	for ; place > 0 && s.all[slots[place-1]].cost > h.cost; place-- {
		slots[place] = slots[place-1]
	}
	slots[place] = id
}

// walks returns the way to the final hypothesis, and those that come to one of its hypotheses by a rival.
func (s *beamSearch) walks(final int32, n int) []Walk {
	type detour struct {
		extra float64
		by    int32
		// rest is how many arcs of the best walk follow.
		rest int
	}
	var detours []detour
	for i, rest := final, 0; i != noHypothesis && n > 1; i, rest = s.all[i].previous, rest+1 {
		for r := s.all[i].rival; r != noHypothesis; r = s.all[r].rival {
			detours = append(detours, detour{s.all[r].cost - s.all[i].cost, r, rest})
		}
	}
	slices.SortStableFunc(detours, func(a, b detour) int { return cmp.Compare(a.extra, b.extra) })
	best := s.labels(final)
	walks := []Walk{{best[:len(best)-1], s.all[final].cost}}
	for _, d := range detours[:min(len(detours), n-1)] {
		labels := append(s.labels(d.by), best[len(best)-d.rest:]...)
		walks = append(walks, Walk{labels[:len(labels)-1], s.all[final].cost + d.extra})
	}
	return walks
}

// labels returns those on the way to a hypothesis. That of a final hypothesis means nothing.
func (s *beamSearch) labels(i int32) []int32 {
	var labels []int32
	for ; s.all[i].previous != noHypothesis; i = s.all[i].previous {
		labels = append(labels, s.all[i].label)
	}
	slices.Reverse(labels)
	return labels
}
