package document

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	tables "github.com/yuin/goldmark/extension/ast"
)

var (
	frontMatter = regexp.MustCompile(`^(?:---[ \t]*\r?\n[\w"'#][^\n]*\n(?s:.*?\n)??(?:---|\.\.\.)|\+\+\+[ \t]*\r?\n(?s:.*?)\n\+\+\+)[ \t]*(?:\r?\n|$)`)
	// markdownMarkup matches what the parser leaves in text: escapes, line ends, footnote marks, alerts and heading ids.
	markdownMarkup = regexp.MustCompile(`\\[[:punct:]]|(?:\\|[ \t]*)\r?\n[ \t>]*|\[\^[^\s\[\]]+\]:?|\[![A-Z]+\]|\{#[\w-]+\}|` +
		entitySyntax + "|" + templateSyntax)
	// blockLead matches what must stay at the start of a block: a task box, or a rule that ends a table.
	blockLead  = regexp.MustCompile(`^(?:\[[ xX]\]\s|[-=]+[ \t]*\r?\n[ \t>]*)`)
	linePrefix = regexp.MustCompile(`\n[ \t>]*`)
	// looseMarker matches a line that could start a list item, though not inside the paragraph alone.
	looseMarker = regexp.MustCompile(`\n[ \t>]*(?:[-+*]|\d+[.)])(?:\s|$)`)

	errMarkupLost = errors.New("its markup would not survive")
)

// markdownReader reads CommonMark with GitHub's tables and strikethrough.
type markdownReader struct {
	htmlReader
	parser *markdownParser
	// at is how far the inline content of a block has been read.
	at int
}

func readMarkdown(d *Document) error {
	// The parser sees blank lines in place of front matter, so that its offsets are the source's.
	skipped := len(frontMatter.FindString(d.source))
	source := strings.Repeat("\n", skipped) + d.source[skipped:]
	m := &markdownReader{htmlReader: htmlReader{run: d.newRun(wrap, escapeText)}, parser: newMarkdownParser()}
	root, offset, err := m.parser.parse(source)
	if err != nil {
		return d.errorAt(offset, err)
	}
	return ast.Walk(root, func(n ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering || n.Type() == ast.TypeInline || n.Lines().Len() == 0 {
			return ast.WalkContinue, nil
		}
		lines := n.Lines()
		within := Span{lines.At(0).Start, lines.At(lines.Len() - 1).Stop}
		switch n := n.(type) {
		case *ast.Paragraph, *ast.TextBlock, *ast.Heading, *tables.TableCell:
			return ast.WalkSkipChildren, m.block(n, within)
		case *ast.HTMLBlock:
			return ast.WalkSkipChildren, m.htmlBlock(n, within)
		}
		return ast.WalkContinue, nil
	})
}

func (m *markdownReader) htmlBlock(n *ast.HTMLBlock, within Span) error {
	if n.HasClosure() {
		within.End = n.ClosureLine.Stop
	}
	for parent := n.Parent(); parent != nil; parent = parent.Parent() {
		if parent.Kind() == ast.KindBlockquote {
			return nil // the marks of the quotation would pass for text
		}
	}
	m.escape = escapeText
	err := m.read(within)
	m.document.replace(within.Start, within.End, m.finish())
	return err
}

// block reads the inline content of a block. Its translation is parsed again, to be sure that the markup still means
// the same.
func (m *markdownReader) block(n ast.Node, within Span) error {
	d := m.document
	if within.Start >= within.End {
		return nil
	}
	source := d.source[within.Start:within.End]
	strict := false
	m.escape = func(s string) string { return escapeMarkdown(s, source, strict) }
	lead := blockLead.FindString(source)
	if n.FirstChild() == nil || n.FirstChild().Kind() != ast.KindText {
		lead = ""
	}
	m.markup(boundary, lead)
	m.at = within.Start + len(lead)
	depth, first := len(m.open), len(d.segments)
	if err := m.inlines(n, within.End, 0); err != nil {
		return err
	}
	m.textUpTo(within.End)
	m.open = m.open[:min(depth, len(m.open))] // a tag that was left open ends with its paragraph
	translation, segments := m.finish(), d.segments[first:]
	lineStart := ""
	if before := strings.TrimRight(d.source[:within.Start], " \t"); strings.HasSuffix(before, "#") || strings.HasSuffix(before, "|") {
		lineStart = "x " // in a heading or a cell, no other block can start
	}
	d.replace(within.Start, within.End, func() string {
		if !slices.ContainsFunc(segments, (*segment).changed) {
			return source
		}
		shape := func(s string) string { return m.parser.shape(lineStart + linePrefix.ReplaceAllString(s, "\n")) }
		for _, strict = range [...]bool{false, true} {
			if text := translation(); shape(text) == shape(source) && (strict || !looseMarker.MatchString(text)) {
				return text
			}
		}
		d.note(within.Start, errMarkupLost)
		return source
	})
	return nil
}

// escapeMarkdown escapes the signs that could be markup. Unless it is strict, it spares those that the source has
// too, so that names with underscores and the like stay byte for byte.
func escapeMarkdown(s, source string, strict bool) string {
	var b strings.Builder
	if !strict && strings.HasPrefix(s, ">") && strings.Contains(source, "\n") { // it may come to start a line
		b.WriteByte('\\')
	}
	for i := range len(s) {
		if strings.IndexByte("\\`*_[]<|~&", s[i]) >= 0 && (strict || strings.IndexByte(source, s[i]) < 0) ||
			strict && strings.IndexByte("#>+-=.)!(", s[i]) >= 0 {
			b.WriteByte('\\')
		}
		b.WriteByte(s[i])
	}
	return b.String()
}

// inlines reads the markup among a node's children, which ends before the given byte, and the text before each.
func (m *markdownReader) inlines(parent ast.Node, end, depth int) error {
	if depth > MaxDepth {
		return m.document.errorAt(m.at, errTooDeep)
	}
	next := m.at // where the next child starts, at the earliest
	if depth == 0 {
		next = parent.Lines().At(0).Start
	}
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		var err error
		switch own, recorded := m.parser.spans[n]; n := n.(type) {
		case *ast.Text:
			next = max(next+n.Segment.Stop-n.Segment.Start, n.Segment.Stop)
			continue
		case *ast.Emphasis, *tables.Strikethrough:
			err = m.emphasis(n, next, end, depth)
		case *ast.Link, *ast.Image:
			err = m.link(n, own, depth)
		case *ast.RawHTML:
			m.textUpTo(own.Start)
			err, m.at = m.read(own), own.End
		default:
			if recorded {
				m.take(atom, own)
			}
		}
		if next = m.at; err != nil {
			return err
		}
	}
	return nil
}

func (m *markdownReader) emphasis(n ast.Node, from, end, depth int) error {
	source := m.document.source[:end]
	start := from + strings.IndexAny(source[min(from, end):], "*_~")
	if start < from {
		return nil
	}
	mark := source[start : start+1]
	if e, ok := n.(*ast.Emphasis); ok && e.Level == 2 || !ok && strings.HasPrefix(source[start:], "~~") {
		mark += mark
	}
	if !strings.HasPrefix(source[start:], mark) {
		return nil
	}
	m.take(opening, Span{start, start + len(mark)})
	if err := m.inlines(n, end, depth+1); err != nil {
		return err
	}
	from = m.at
	if last, ok := n.LastChild().(*ast.Text); ok {
		from = min(max(from, last.Segment.Stop), end)
	}
	if i := strings.Index(source[from:], mark); i >= 0 {
		m.take(closing, Span{from + i, from + i + len(mark)})
	}
	return nil
}

// link reads a link or an image. Its tail starts at the bracket that ends its text.
func (m *markdownReader) link(n ast.Node, tail Span, depth int) error {
	source := m.document.source
	isImage := n.Kind() == ast.KindImage
	head := Span{n.Pos(), n.Pos() + len("[")}
	if isImage {
		head.End++
	}
	m.textUpTo(head.Start)
	outer := m.run
	if isImage { // the description is a segment of its own
		m.run = m.document.newRun(wrap, m.escape)
		m.finish()
	}
	m.take(opening, head)
	if err := m.inlines(n, tail.Start, depth+1); err != nil {
		return err
	}
	m.take(closing, tail)
	if raw := source[tail.Start:tail.End]; (raw == "]" || raw == "][]") && !m.frozen() {
		// The text is also the label, which must stay as it is.
		m.pieces[len(m.pieces)-1].raw = "][" + source[head.End:tail.Start] + "]"
	}
	if isImage {
		image := piece{kind: atom, inner: m.finish()}
		if m.run = outer; m.frozen() {
			image.kind = boundary
		}
		m.pieces = append(m.pieces, image)
	}
	return nil
}

// take adds the text before a piece of markup, and the piece.
func (m *markdownReader) take(k kind, markup Span) {
	m.textUpTo(markup.Start)
	if m.frozen() {
		k = boundary
	}
	if m.at < markup.End {
		m.markup(k, m.document.source[m.at:markup.End])
		m.at = markup.End
	}
}

func (m *markdownReader) textUpTo(end int) {
	if end <= m.at {
		return
	}
	text := m.document.source[m.at:end]
	if m.at = end; m.frozen() {
		m.markup(boundary, text)
		return
	}
	scan(text, markdownMarkup, m.words, func(raw string) {
		switch {
		case raw[0] == '[' && raw[1] == '^' && raw[len(raw)-1] == ']':
			m.markup(point, raw)
		case raw[0] == '[', strings.HasPrefix(raw, "{#"):
			m.markup(boundary, raw)
		case strings.IndexByte("&{<", raw[0]) >= 0:
			m.entityOrAction(raw)
		case !strings.Contains(raw, "\n"):
			m.character(raw, raw[1:])
		case raw[0] == '\\', strings.HasPrefix(raw, "  "):
			m.markup(lineBreak, raw)
		default:
			m.markup(wrap, raw)
		}
	})
}
