package document

import (
	"sort"
	"strings"

	"github.com/qalib-mt/qalib/internal/text"
)

// PlaceInline puts the markup that text.Lift took out of plain text into that text's translation, as it would go into a
// document's. The links that it returns include those of the markup.
func PlaceInline(source string, inline []text.Inline, t Translation, means Means) Translation {
	s := &segment{text: source, escape: unescaped, translation: t, means: means}
	parent := &s.root
	for _, markup := range inline {
		first, last := markup.Opening, markup.Closing
		for parent != &s.root && parent.source.End <= first.Start {
			parent = parent.parent
		}
		n := &node{kind: point, source: Span{first.Start, first.Start}, start: literal(first.Text), parent: parent}
		if parent.children = append(parent.children, n); last.Text != "" {
			n.kind, n.source, n.end = opening, Span{first.End, last.Start}, literal(last.Text)
			parent = n
		}
	}
	l := newLayout(s)
	l.linking = true
	before, after, _ := strings.Cut(t.Text, strings.TrimSpace(t.Text))
	l.out.WriteString(before)
	l.write(&s.root, Span{0, len(l.units)})
	return Translation{Text: l.out.String() + after, Links: l.links}
}

// sharpen returns a segment's links, with a link of its own for each word of a fixed phrase that translates a word
// inside a pair of tags. So a link on "here" does not take all of the example "click here to".
func (s *segment) sharpen() []Link {
	pairs := s.root.appendInnermost(nil)
	if len(pairs) == 0 || s.means == nil {
		return s.translation.Links
	}
	var links []Link
	for _, link := range s.translation.Links {
		first := sort.Search(len(pairs), func(i int) bool { return pairs[i].End > link.Source.Start })
		if first == len(pairs) || !pairs[first].overlaps(link.Source) || pairs[first].contains(link.Source) {
			links = append(links, link)
			continue
		}
		at := link.Target.Start
		for word := range strings.SplitSeq(s.translation.Text[at:link.Target.End], " ") {
			part := Link{Source: link.Source, Target: Span{at, at + len(word)}, Added: true}
			for i := first; i < len(pairs) && pairs[i].overlaps(link.Source) && part.Added; i++ {
				if inside := (Span{max(pairs[i].Start, link.Source.Start), min(pairs[i].End, link.Source.End)}); s.means(s.text[inside.Start:inside.End], word) {
					part.Source, part.Added = inside, false
				}
			}
			if at += len(word) + 1; word != "" {
				links = append(links, part)
			}
		}
	}
	return links
}

// appendInnermost appends the source of each pair that has no other inside it.
func (n *node) appendInnermost(spans []Span) []Span {
	before := len(spans)
	for _, child := range n.children {
		spans = child.appendInnermost(spans)
	}
	if n.kind == opening && len(spans) == before && n.source.Start < n.source.End {
		spans = append(spans, n.source)
	}
	return spans
}
