package document

import (
	"fmt"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// maxInlineMarks is how many signs of inline markup a paragraph may have. Matching them takes quadratic time.
const maxInlineMarks = 10_000

var errTooManyMarks = fmt.Errorf("a paragraph has more than %d signs of inline markup", maxInlineMarks)

// markdownParser is goldmark's parser, with a record of where inline nodes lie, and limits.
type markdownParser struct {
	parser parser.Parser
	// spans holds what was read to make each node: all of a code span or a tag, and the tail of a link.
	spans map[ast.Node]Span
	// definitions has the document's link definitions.
	definitions parser.Context

	block     ast.Node
	marks     int // in block
	err       error
	errOffset int
}

func newMarkdownParser() *markdownParser {
	m := &markdownParser{definitions: parser.NewContext()}
	inlines := append(parser.DefaultInlineParsers(), util.Prioritized(extension.NewStrikethroughParser(), 500))
	for i := range inlines {
		inlines[i].Value = &inlineRecorder{inlines[i].Value.(parser.InlineParser), m}
	}
	blocks := parser.DefaultBlockParsers()
	for i := range blocks {
		blocks[i].Value = &blockLimiter{blocks[i].Value.(parser.BlockParser), m}
	}
	m.parser = parser.NewParser(
		parser.WithBlockParsers(blocks...),
		parser.WithInlineParsers(inlines...),
		parser.WithParagraphTransformers(parser.DefaultParagraphTransformers()...),
		parser.WithParagraphTransformers(util.Prioritized(extension.NewTableParagraphTransformer(), 200)),
	)
	return m
}

// parse parses the document. An error comes with its offset.
func (m *markdownParser) parse(source string) (root ast.Node, offset int, err error) {
	m.spans = map[ast.Node]Span{}
	root = m.parser.Parse(text.NewReader([]byte(source)), parser.WithContext(m.definitions))
	return root, m.errOffset, m.err
}

// shape describes which nodes a piece of the document has, and in which others, whatever their order.
func (m *markdownParser) shape(source string) string {
	m.spans, m.err = map[ast.Node]Span{}, nil
	context := borrowedDefinitions{parser.NewContext(), m.definitions}
	return shapeOf(m.parser.Parse(text.NewReader([]byte(source)), parser.WithContext(context)))
}

func shapeOf(n ast.Node) string {
	var children []string
	for child := n.FirstChild(); child != nil; child = child.NextSibling() {
		if child.Kind() != ast.KindText {
			children = append(children, shapeOf(child))
		}
	}
	slices.Sort(children)
	return n.Kind().String() + "(" + strings.Join(children, "") + ")"
}

type borrowedDefinitions struct {
	parser.Context
	lender parser.Context
}

func (b borrowedDefinitions) Reference(label string) (parser.Reference, bool) {
	return b.lender.Reference(label)
}

func (m *markdownParser) fail(offset int, err error) {
	if m.err == nil {
		m.errOffset, m.err = offset, err
	}
}

type inlineRecorder struct {
	parser.InlineParser
	*markdownParser
}

func (r *inlineRecorder) Parse(parent ast.Node, reader text.Reader, context parser.Context) ast.Node {
	_, before := reader.Position()
	if r.block != parent {
		r.block, r.marks = parent, 0
	}
	if r.marks++; r.marks > maxInlineMarks {
		r.fail(before.Start, errTooManyMarks)
	}
	if r.err != nil {
		return nil
	}
	n := r.InlineParser.Parse(parent, reader, context)
	if _, after := reader.Position(); n != nil {
		lines := parent.Lines()
		r.spans[n] = Span{before.Start, min(after.Start, lines.At(lines.Len()-1).Stop)}
	}
	return n
}

func (r *inlineRecorder) CloseBlock(parent ast.Node, reader text.Reader, context parser.Context) {
	if closer, ok := r.InlineParser.(parser.CloseBlocker); ok {
		closer.CloseBlock(parent, reader, context)
	}
}

type blockLimiter struct {
	parser.BlockParser
	*markdownParser
}

func (b *blockLimiter) Open(parent ast.Node, reader text.Reader, context parser.Context) (ast.Node, parser.State) {
	if _, at := reader.Position(); len(context.OpenedBlocks()) > MaxDepth {
		b.fail(at.Start, errTooDeep)
		return nil, parser.NoChildren
	}
	return b.BlockParser.Open(parent, reader, context)
}
