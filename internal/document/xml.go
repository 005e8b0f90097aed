package document

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
)

// xmlNode is an element or, with no name, text or a comment.
type xmlNode struct {
	name string
	// inner is what lies between an element's tags.
	outer, inner Span
	children     []*xmlNode
	// text is decoded.
	text string
}

var errEntities = errors.New("the document declares XML entities, which are not read")

// parseXML returns a node that holds the document's elements.
func (d *Document) parseXML() (*xmlNode, error) {
	decoder := xml.NewDecoder(strings.NewReader(d.source))
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // already decoded
	open := []*xmlNode{{}}
	for {
		start := int(decoder.InputOffset())
		token, err := decoder.Token()
		end, parent := int(decoder.InputOffset()), open[len(open)-1]
		if errors.Is(err, io.EOF) {
			return open[0], nil
		} else if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			return nil, d.errorAt(end, errors.New("XML: "+syntax.Msg))
		} else if err != nil {
			return nil, d.errorAt(end, err)
		}
		n := &xmlNode{outer: Span{start, end}}
		switch token := token.(type) {
		case xml.StartElement:
			if len(open) > MaxDepth {
				return nil, d.errorAt(start, errTooDeep)
			}
			n.name, n.inner.Start, open = token.Name.Local, end, append(open, n)
		case xml.EndElement:
			parent.inner.End, parent.outer.End, open = start, end, open[:len(open)-1]
			continue
		case xml.CharData:
			n.text = string(token)
		case xml.Directive:
			if bytes.Contains(token, []byte("ENTITY")) {
				return nil, d.errorAt(start, errEntities)
			}
		case xml.ProcInst:
			if raw := d.source[start:end]; len(open) == 1 && declareUTF8(raw) != raw {
				d.replace(start, end, literal(declareUTF8(raw)))
			}
		}
		parent.children = append(parent.children, n)
	}
}

// child returns the first child element with the name, or nil.
func (n *xmlNode) child(name string) *xmlNode {
	if i := slices.IndexFunc(n.children, func(c *xmlNode) bool { return c.name == name }); i >= 0 {
		return n.children[i]
	}
	return nil
}

func (n *xmlNode) hasText() bool {
	return strings.TrimSpace(n.text) != "" || slices.ContainsFunc(n.children, (*xmlNode).hasText)
}

func (d *Document) startTag(n *xmlNode) *tag { return parseTag(d.source[n.outer.Start:n.inner.Start]) }

// escapeXML escapes text, and leaves out the control characters that XML cannot hold.
func escapeXML(s string) string {
	return escapeText(strings.Map(func(r rune) rune {
		if r < ' ' && r != '\t' && r != '\n' && r != '\r' {
			return -1
		}
		return r
	}, s))
}

func (n *xmlNode) writeText(b *strings.Builder) {
	b.WriteString(n.text)
	for _, child := range n.children {
		child.writeText(b)
	}
}
