package document

import (
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"
)

// layout writes a segment's translation with its markup. Whatever the translator did, each tag and atom is written
// once, inside the pair that held it in the source.
type layout struct {
	text  string
	spell func(string) string
	// units holds the words and atoms of the translation, in order. A window is a Span of their indices.
	units []unit
	// starts holds the units' source offsets, sorted. reached[i] is the highest source offset of the units up to i,
	// and left[i] the lowest of those from i on.
	starts, reached, left []int
	written               map[*node]bool
	out                   strings.Builder
	// links gets the places in out of what is written, if linking is set.
	linking bool
	links   []Link
}

type unit struct {
	Link
	// markup is set if the unit stands for an atom, a count or a stop.
	markup *node
	// owner is the innermost pair that has been put round the unit so far.
	owner *node
}

func newLayout(s *segment) *layout {
	l := &layout{text: s.translation.Text, spell: s.speller(), units: findUnits(s), written: map[*node]bool{}}
	n := len(l.units)
	l.starts, l.reached, l.left = make([]int, n), make([]int, n), make([]int, n)
	for i, u := range l.units {
		l.starts[i], l.reached[i] = u.Source.Start, max(u.Source.End, l.reached[max(i-1, 0)])
	}
	copy(l.left, l.starts)
	for i := n - 2; i >= 0; i-- {
		l.left[i] = min(l.left[i], l.left[i+1])
	}
	slices.Sort(l.starts)
	return l
}

// findUnits cuts a translation into units, which hold all of it but its spaces.
func findUnits(s *segment) []unit {
	text, tokens := s.translation.Text, findTokens(s)
	var units []unit
	end := 0
	add := func(u unit) {
		if between := text[end:u.Target.Start]; strings.TrimSpace(between) != "" { // text that has no link
			start := end + len(between) - len(strings.TrimLeftFunc(between, unicode.IsSpace))
			target := Span{start, start + len(strings.TrimSpace(between))}
			units = append(units, unit{Link: Link{Source: u.Source, Target: target, Added: true}})
		}
		units, end = append(units, u), u.Target.End
	}
	counts := map[Span]*node{}
	for _, n := range s.counts {
		counts[n.source] = n
	}
	last := Link{Source: Span{0, len(s.text)}, Target: Span{len(text), len(text)}}
	for _, link := range append(slices.Clip(s.sharpen()), last) {
		for ; len(tokens) > 0 && tokens[0].Target.Start < link.Target.End; tokens = tokens[1:] {
			add(tokens[0])
		}
		if link.Target.Start < end {
			continue
		}
		u := unit{Link: link}
		if strings.ContainsFunc(text[link.Target.Start:link.Target.End], unicode.IsDigit) {
			u.markup = counts[link.Source]
		}
		add(u)
	}
	return units[:len(units)-1]
}

// findTokens returns the units of the atoms and stops that a translation has, in order.
func findTokens(s *segment) []unit {
	waiting := map[string][]*node{}
	for _, n := range s.tokens {
		standIn := s.text[n.source.Start:n.source.End]
		waiting[standIn] = append(waiting[standIn], n)
	}
	var units []unit
	text, bracket := s.translation.Text, 0
	for i := range len(text) {
		start := i
		switch text[i] {
		case '[':
			bracket = i
			continue
		case ']':
			start, bracket = bracket, i
		case '\n':
		default:
			continue
		}
		if standIn := text[start : i+1]; len(waiting[standIn]) > 0 {
			n := waiting[standIn][0]
			waiting[standIn] = waiting[standIn][1:]
			units = append(units, unit{Link: Link{Source: n.source, Target: Span{start, i + 1}}, markup: n})
		}
	}
	return units
}

// write writes the units of a window, which is the inside of the parent.
func (l *layout) write(parent *node, window Span) {
	p := l.place(parent, window)
	for i := window.Start; ; {
		for _, n := range p.remarks[i] {
			l.out.WriteString(" (" + n.start() + ")")
			l.written[n] = true
		}
		if n := p.gaps[i]; n != nil {
			l.markup(n, Span{})
		} else if window.Start < i && i < window.End {
			l.out.WriteString(l.spaceBefore(i))
		}
		for _, n := range p.points[i] {
			l.markup(n, Span{i, i})
		}
		if i == window.End {
			break
		}
		switch u := l.units[i]; {
		case u.owner != nil && u.owner.parent == parent:
			l.markup(u.owner, p.windows[u.owner])
			i = p.windows[u.owner].End - 1
		case u.markup == nil:
			l.put(l.spell(l.text[u.Target.Start:u.Target.End]), u.Link)
		case u.markup.parent == parent && !l.written[u.markup]:
			l.markup(u.markup, Span{})
		case u.markup.kind == stop:
			l.out.WriteByte(' ')
		}
		i++
	}
	for _, n := range parent.children {
		if !l.written[n] && n.kind != wrap {
			if window.Start < window.End && n.kind < space {
				l.out.WriteByte(' ')
			}
			l.markup(n, Span{})
		}
	}
}

func (l *layout) markup(n *node, window Span) {
	l.written[n] = true
	start := n.start()
	if n.kind != opening {
		l.put(start, Link{Source: Span{n.source.Start, n.source.Start + len(start)}})
		return
	}
	l.put(start, Link{Source: Span{n.source.Start - len(start), n.source.Start}})
	l.write(n, window)
	end := n.end()
	l.put(end, Link{Source: Span{n.source.End, n.source.End + len(end)}})
}

func (l *layout) put(s string, link Link) {
	if l.linking {
		link.Target = Span{l.out.Len(), l.out.Len() + len(s)}
		l.links = append(l.links, link)
	}
	l.out.WriteString(s)
}

func (l *layout) spaceBefore(i int) string {
	return l.text[l.units[i-1].Target.End:l.units[i].Target.Start]
}

// rank returns how many units come from before a byte of the source.
func (l *layout) rank(offset int) int { return sort.SearchInts(l.starts, offset) }

// near returns the part of a window outside which no unit comes from a range of the source.
func (l *layout) near(source, window Span) Span {
	from, to := sort.SearchInts(l.reached, source.Start+1), sort.SearchInts(l.left, source.End)
	return Span{max(from, window.Start), min(to, window.End)}
}

// joined reports whether the units before and at an index are written as one word, as a clitic and its host are.
func (l *layout) joined(i int) bool {
	before, after := l.units[i-1], l.units[i]
	last, _ := utf8.DecodeLastRuneInString(l.text[:before.Target.End])
	first, _ := utf8.DecodeRuneInString(l.text[after.Target.Start:])
	return l.spaceBefore(i) == "" && isLetter(last) &&
		(isLetter(first) || unicode.IsDigit(first) || after.markup != nil && after.markup.kind != stop)
}
