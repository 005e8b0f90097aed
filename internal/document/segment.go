package document

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/qalib-mt/qalib/lexicon"
)

// segment is text that is translated as one, with the markup inside it.
type segment struct {
	pieces []piece
	escape func(string) string
	means  Means
	// text is what the translator sees: no tags, and a protected token for each atom.
	text string
	root node
	// tokens holds the nodes that have a protected token or a line end in text, and counts those that have a number.
	tokens, counts []*node
	translation    Translation
}

// node is a pair of tags, or other markup, at its place in a segment's text.
type node struct {
	kind   kind
	source Span
	// start writes the markup, and end the closing of a pair.
	start, end part
	parent     *node
	children   []*node
}

// newSegment returns nil for pieces that have nothing to translate.
func (d *Document) newSegment(pieces []piece, escape func(string) string) *segment {
	var plain strings.Builder
	for _, p := range pieces {
		if p.kind == words || p.kind == space {
			plain.WriteString(p.text)
		}
	}
	script := unicode.Latin
	if d.From == lexicon.Arabic {
		script = unicode.Arabic
	}
	if !strings.ContainsFunc(plain.String(), func(r rune) bool { return unicode.IsLetter(r) && unicode.Is(script, r) }) {
		d.foreign.WriteString(plain.String() + " ")
		return nil
	}
	s := &segment{pieces: pieces, escape: escape, means: d.Means}
	s.flatten(unusedPrefix(plain.String()))
	d.segments = append(d.segments, s)
	return s
}

// unusedPrefix returns the start of protected tokens, such as [X1X], that the text does not have itself.
func unusedPrefix(text string) string {
	prefix := "[X"
	for strings.Contains(text, prefix) {
		prefix += prefix[1:]
	}
	return prefix
}

// flatten makes the text and the tree of markup.
func (s *segment) flatten(prefix string) {
	var text strings.Builder
	parent := &s.root
	add := func(k kind, markup []piece, standIn string) *node {
		n := &node{kind: k, source: Span{text.Len(), text.Len() + len(standIn)}, start: join(markup), parent: parent}
		parent.children = append(parent.children, n)
		text.WriteString(standIn)
		return n
	}
	for i, next := 0, 0; i < len(s.pieces); i = next {
		next = i + 1
		k := s.pieces[i].kind
		for ; k >= space && next < len(s.pieces) && s.pieces[next].kind >= space; next++ {
			k = max(k, s.pieces[next].kind)
		}
		if k == lineBreak && !goesOn(text.String(), s.pieces[next:]) {
			k = stop
		}
		switch these := s.pieces[i:next]; k {
		case words, space:
			for _, p := range these {
				text.WriteString(p.text)
			}
		case atom:
			s.tokens = append(s.tokens, add(k, these, fmt.Sprint(prefix, len(s.tokens)+1, these[0].standInEnd())))
		case stop:
			s.tokens = append(s.tokens, add(k, these, "\n"))
		case count:
			s.counts = append(s.counts, add(k, these, these[0].text))
		case wrap, lineBreak:
			add(k, these, " ")
		case point, boundary:
			add(point, these, "")
		case opening:
			parent = add(k, these, "")
		case closing:
			parent.source.End, parent.end = text.Len(), join(these)
			parent = parent.parent
		}
	}
	s.text = text.String()
}

// standInEnd returns the end of an atom's token. The tokeniser takes [X1X] for a placeholder, which may be a number, and
// [X1T] for a thing.
func (p *piece) standInEnd() string {
	if p.inner != nil || strings.HasPrefix(p.raw, "`") || strings.HasPrefix(p.raw, "<img") {
		return "T]"
	}
	return "X]"
}

// goesOn reports whether a sentence goes on across a line break: it has not ended, and a small letter comes next.
func goesOn(before string, after []piece) bool {
	last, _ := utf8.DecodeLastRuneInString(before)
	for _, p := range after {
		if p.kind != opening {
			first, _ := utf8.DecodeRuneInString(p.text)
			return p.kind == words && unicode.IsLower(first) && (isLetter(last) || last == ',')
		}
	}
	return false
}

func isLetter(r rune) bool { return unicode.IsLetter(r) || unicode.IsMark(r) }

// changed reports whether a segment has a translation, other than itself.
func (s *segment) changed() bool {
	return s.translation.Text != s.text && strings.TrimSpace(s.translation.Text) != ""
}

// render writes the translation with its markup.
func (s *segment) render() string {
	if !s.changed() {
		return join(s.pieces)()
	}
	l := newLayout(s)
	l.write(&s.root, Span{0, len(l.units)})
	return l.out.String()
}

// speller returns what escapes translated text, and writes the segment's entities as the source did.
func (s *segment) speller() func(string) string {
	spellings := map[rune]string{}
	for _, p := range s.pieces {
		if r, _ := utf8.DecodeRuneInString(p.text); p.spelt && (r >= utf8.RuneSelf || !isLetter(r)) {
			spellings[r] = p.raw
		}
	}
	return func(text string) string {
		var b strings.Builder
		at := 0
		for i, r := range text {
			if raw, ok := spellings[r]; ok {
				b.WriteString(s.escape(text[at:i]) + raw)
				at = i + utf8.RuneLen(r)
			}
		}
		return b.String() + s.escape(text[at:])
	}
}
