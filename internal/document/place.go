package document

import "sort"

// placement says where the children of a pair go among the units inside it.
type placement struct {
	*layout
	parent *node
	window Span
	pairs  []*node
	// windows holds the units of each pair that has any.
	windows map[*node]Span
	// gaps holds, by the index of the next unit, what replaces a space; points what comes after the space; and remarks
	// the counts that the translation spelt out, which come before it in brackets.
	gaps            map[int]*node
	points, remarks map[int][]*node
}

// reach bounds the search for a place near the best one, in units.
const reach = 16

// What a pair of tags gains by going round a unit.
const (
	gainOwn     = 3
	gainAdded   = 2 // so that an article does not draw in the adjective after it
	gainForeign = -2
	gainCertain = 1 << 16
)

func (l *layout) place(parent *node, window Span) *placement {
	p := &placement{
		layout: l, parent: parent, window: window,
		windows: map[*node]Span{}, gaps: map[int]*node{}, points: map[int][]*node{}, remarks: map[int][]*node{},
	}
	for _, n := range parent.children {
		if n.kind == opening && n.source.Start < n.source.End {
			p.pairs = append(p.pairs, n)
		}
	}
	// A pair takes the words of an example only if it has none of its own, and other words only if that fails too.
	for _, gainShared := range [...]int{0, 1} {
		for _, n := range p.pairs {
			if _, placed := p.windows[n]; !placed {
				p.assign(n, p.best(n, gainShared))
			}
		}
	}
	for _, n := range p.pairs {
		if _, placed := p.windows[n]; !placed {
			p.borrow(n)
		}
	}
	for _, n := range p.pairs {
		p.widen(n)
	}
	for _, n := range parent.children {
		switch _, placed := p.windows[n]; {
		case n.kind == wrap, n.kind == lineBreak:
			p.placeGap(n)
		case n.kind == count:
			p.placeRemark(n)
		case n.kind == point, n.kind == opening && !placed:
			i := p.nextEdge(l.rank(n.source.Start))
			p.points[i] = append(p.points[i], n)
		}
	}
	return p
}

// free reports whether none of the pairs has a unit.
func (p *placement) free(i int) bool {
	owner := p.units[i].owner
	return owner == nil || owner.parent != p.parent
}

func (p *placement) assign(n *node, window Span) {
	for i := window.Start; i < window.End; i++ {
		p.units[i].owner, p.windows[n] = n, window
	}
}

// best returns the run of free units by which a pair gains most.
func (p *placement) best(n *node, gainShared int) (best Span) {
	near := p.near(n.source, p.window)
	start, sum, highest := near.Start, 0, 0
	for i := near.Start; i < near.End; i++ {
		if sum += p.gain(n, &p.units[i], gainShared); sum <= 0 || !p.free(i) {
			start, sum = i+1, 0
		} else if sum > highest {
			best, highest = Span{start, i + 1}, sum
		}
	}
	return best
}

func (p *placement) gain(n *node, u *unit, gainShared int) int {
	switch inside := n.source.contains(u.Source); {
	case u.markup != nil && inside:
		return gainCertain
	case inside && u.Added:
		return gainAdded
	case inside, !u.Added && n.source.overlaps(u.Source):
		return gainOwn
	case n.source.overlaps(u.Source):
		return gainShared
	case u.markup != nil, p.claimed(u):
		return -gainCertain
	}
	return gainForeign
}

// claimed reports whether a unit comes from inside one of the pairs.
func (p *placement) claimed(u *unit) bool {
	i := sort.Search(len(p.pairs), func(i int) bool { return p.pairs[i].source.End > u.Source.Start })
	return i < len(p.pairs) && p.pairs[i].source.contains(u.Source)
}

// nearest returns the index in a range that is nearest to the wanted one and fits.
func nearest(want int, within Span, fits func(int) bool) (index int, found bool) {
	want = max(within.Start, min(want, within.End-1))
	for distance := range reach {
		for _, i := range [...]int{want + distance, want - distance} {
			if within.Start <= i && i < within.End && fits(i) {
				return i, true
			}
		}
	}
	return 0, false
}

// borrow gives a word to a pair whose own words left no trace, so that a link still has something to click on. The
// word is free, or at the edge of a pair that has more.
func (p *placement) borrow(n *node) {
	i, found := nearest(p.rank(n.source.Start), p.window, func(i int) bool {
		w := p.windows[p.units[i].owner]
		return p.units[i].markup == nil && (p.free(i) || w.End-w.Start > 1 && (i == w.Start || i == w.End-1))
	})
	if !found {
		return
	}
	if owner := p.units[i].owner; !p.free(i) && i == p.windows[owner].Start {
		p.windows[owner] = Span{i + 1, p.windows[owner].End}
	} else if !p.free(i) {
		p.windows[owner] = Span{p.windows[owner].Start, i}
	}
	p.assign(n, Span{i, i + 1})
}

// widen gives a pair the clitics of its words, since a tag inside an Arabic word may break the joining of its letters.
func (p *placement) widen(n *node) {
	w, placed := p.windows[n]
	if !placed {
		return
	}
	for w.Start > p.window.Start && p.joined(w.Start) && p.free(w.Start-1) {
		w.Start--
	}
	for w.End < p.window.End && p.joined(w.End) && p.free(w.End) && p.units[w.End].markup == nil {
		w.End++
	}
	p.assign(n, w)
}

// inPair reports whether the units before and at an index are in one pair.
func (p *placement) inPair(i int) bool { return !p.free(i) && p.units[i-1].owner == p.units[i].owner }

// nextEdge returns the first index from i on that is in the window and cuts neither a word nor a pair.
func (p *placement) nextEdge(i int) int {
	i = max(p.window.Start, min(i, p.window.End))
	for p.window.Start < i && i < p.window.End && (p.inPair(i) || p.joined(i)) {
		i++
	}
	return i
}

// placeGap finds the space that has as many words before it as a line break had.
func (p *placement) placeGap(n *node) {
	i, found := nearest(p.rank(n.source.Start), Span{p.window.Start + 1, p.window.End}, func(i int) bool {
		return p.gaps[i] == nil && !p.inPair(i) && p.spaceBefore(i) != ""
	})
	if found {
		p.gaps[i] = n
	}
}

// placeRemark puts a count after what it counts, unless the translation has its digits.
func (p *placement) placeRemark(n *node) {
	counted := Span{n.source.Start, n.source.End + len(" x")}
	near, after := p.near(counted, p.window), p.window.End
	for i := near.Start; i < near.End; i++ {
		if u := p.units[i]; u.markup == n {
			return
		} else if counted.contains(u.Source) || !u.Added && counted.overlaps(u.Source) {
			after = i + 1
		}
	}
	after = p.nextEdge(after)
	p.remarks[after] = append(p.remarks[after], n)
}
