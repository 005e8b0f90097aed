package document

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// kind is what a piece does in its sentence.
type kind uint8

const (
	// words are translated.
	words kind = iota
	// An atom is markup that stands for a thing, such as code or an image, and takes part in the grammar.
	atom
	// A count is a placeholder that is translated as the number in its text, and then put back.
	count
	// opening and closing go round the translation of the words between them. Without its partner, either is a boundary.
	opening
	closing
	// A point is markup with no width, such as a comment.
	point
	// A boundary ends a segment.
	boundary

	// White space, the weakest first. Of several pieces in a row, the strongest decides.

	space
	// A wrap takes the place of the nearest space in the translation, if there is one.
	wrap
	// A lineBreak is never lost. It ends the sentence, unless that plainly goes on.
	lineBreak
	// A stop ends the sentence, even inside a pair of tags.
	stop
)

// piece is a stretch of a document.
type piece struct {
	kind kind
	// raw is the piece as the document writes it. If the piece holds text of its own, inner writes it.
	raw   string
	inner part
	// text is what the translator sees of words, a count or a space.
	text string
	// name is the same for an opening and its closing.
	name string
	// spelt is set for one character that the document writes as an entity or an escape.
	spelt bool
	// partner is the distance from an opening to its closing.
	partner int
}

func (p *piece) String() string {
	if p.inner != nil {
		return p.inner()
	}
	return p.raw
}

func join(pieces []piece) part {
	return func() string {
		var b strings.Builder
		for i := range pieces {
			b.WriteString(pieces[i].String())
		}
		return b.String()
	}
}

// run collects the pieces of a stretch of a document.
type run struct {
	document *Document
	// newline is the kind of a line end in text.
	newline kind
	// escape writes translated text in the document's format.
	escape func(string) string
	// decoded is set if the text that is added has no escapes, and so needs them even where it is not translated.
	decoded bool
	pieces  []piece
}

func unescaped(s string) string { return s }

func (d *Document) newRun(newline kind, escape func(string) string) *run {
	return &run{document: d, newline: newline, escape: escape}
}

// markup adds a piece that is already in the document's format.
func (r *run) markup(k kind, raw string) { r.pieces = append(r.pieces, piece{kind: k, raw: raw}) }

// add adds a piece of the text.
func (r *run) add(k kind, text string) *piece {
	p := piece{kind: k, raw: text, text: text}
	if r.decoded {
		p.raw = r.escape(text)
	}
	r.pieces = append(r.pieces, p)
	return &r.pieces[len(r.pieces)-1]
}

// words adds text that has no markup.
func (r *run) words(s string) {
	start := 0
	for at := 0; at < len(s); {
		from := strings.IndexFunc(s[at:], unicode.IsSpace)
		if from < 0 {
			break
		}
		from += at
		at = len(s) - len(strings.TrimLeftFunc(s[from:], unicode.IsSpace))
		if white := s[from:at]; white != " " || from == 0 || at == len(s) {
			if from > start {
				r.add(words, s[start:from])
			}
			r.add(r.kindOfSpace(white), white)
			start = at
		}
	}
	if start < len(s) {
		r.add(words, s[start:])
	}
}

func (r *run) kindOfSpace(white string) kind {
	switch {
	case strings.ContainsAny(white, "\n\r\v\f\u0085\u2028\u2029"):
		if r.newline == lineBreak && strings.Count(white, "\n") > 1 {
			return stop
		}
		return r.newline
	case strings.Trim(white, " \t") != "":
		return wrap
	case r.newline == lineBreak && (strings.Contains(white, "\t") || len(white) > 2): // the columns of a message
		return stop
	}
	return space
}

// character adds what an entity or an escape stands for.
func (r *run) character(raw, text string) {
	const softHyphen = "\u00ad"
	switch first, size := utf8.DecodeRuneInString(text); {
	case unicode.IsSpace(first):
		r.markup(wrap, raw)
	case text == softHyphen:
		r.pieces = append(r.pieces, piece{kind: words, raw: raw})
	case size < len(text) || first == utf8.RuneError:
		r.markup(atom, raw)
	default:
		r.pieces = append(r.pieces, piece{kind: words, raw: raw, text: text, spelt: true})
	}
}

// scan hands the matches of a pattern to match, and the text between them to between.
func scan(s string, pattern *regexp.Regexp, between, match func(string)) {
	at := 0
	for _, m := range pattern.FindAllStringIndex(s, -1) {
		between(s[at:m[0]])
		match(s[m[0]:m[1]])
		at = m[1]
	}
	between(s[at:])
}

// fuse makes an atom of the pieces from an index on.
func (r *run) fuse(from int) {
	inner := join(append([]piece(nil), r.pieces[from:]...))
	r.pieces = append(r.pieces[:from], piece{kind: atom, inner: inner})
}

// finish cuts the pieces into segments, and returns what writes them all. The run starts again.
func (r *run) finish() part {
	pieces := r.pieces
	r.pieces = nil
	pairUp(pieces)
	var parts []part
	written, start := 0, 0
	for end := 0; end <= len(pieces); end++ {
		if end < len(pieces) && pieces[end].kind != boundary {
			continue
		}
		from, to := trim(pieces, start, end)
		if s := r.document.newSegment(pieces[from:to], r.escape); s != nil {
			parts, written = append(parts, join(pieces[written:from]), s.render), to
		}
		start = end + 1
	}
	return concat(append(parts, join(pieces[written:]))...)
}

// pairUp finds the partners of openings. Tags that have none, cross others or nest too deep become boundaries.
func pairUp(pieces []piece) {
	var open []int
	abandon := func() {
		for _, i := range open {
			pieces[i].kind = boundary
		}
		open = open[:0]
	}
	for i := range pieces {
		p, top := &pieces[i], len(open)-1
		switch {
		case p.kind == opening && len(open) < MaxDepth:
			open = append(open, i)
		case p.kind == closing && top >= 0 && pieces[open[top]].name == p.name:
			pieces[open[top]].partner, open = i-open[top], open[:top]
		case p.kind == opening, p.kind == closing, p.kind == boundary:
			p.kind = boundary
			abandon()
		}
	}
	abandon()
}

// trim narrows a range of pieces by the white space and points at its edges, and by the pairs round all of it.
func trim(pieces []piece, from, to int) (int, int) {
	for from < to {
		first, last := &pieces[from], &pieces[to-1]
		switch {
		case first.kind >= space, first.kind == point:
			from++
		case last.kind >= space, last.kind == point:
			to--
		case first.kind == opening && first.partner == 1:
			from += 2
		case last.kind == closing && pieces[to-2].kind == opening:
			to -= 2
		case first.kind == opening && from+first.partner == to-1:
			from, to = from+1, to-1
		default:
			return from, to
		}
	}
	return from, to
}
