package corpus

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"
)

const (
	maxDepth = 100
	maxToken = 64 << 20 // bytes in one tag or text; XLIFF may embed the whole original document
)

// xmlReader walks a document. It expands no entities but the standard ones, and opens nothing that a document names.
type xmlReader struct {
	decoder *xml.Decoder
	budget  *io.LimitedReader
	depth   int
}

func readXML(decoded io.Reader, s *sink) error {
	x := &xmlReader{budget: &io.LimitedReader{R: decoded}}
	x.decoder = xml.NewDecoder(bufio.NewReader(x.budget))
	x.decoder.Entity = xml.HTMLEntity
	x.decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return x.children(func(root xml.StartElement) error {
		switch root.Name.Local {
		case "tmx":
			return x.tmx(s)
		case "xliff":
			return x.xliff(root, xliffScope{}, s)
		}
		return fmt.Errorf("line %d: expected <tmx> or <xliff>, and found <%s>", x.line(), root.Name.Local)
	})
}

func (x *xmlReader) line() int {
	line, _ := x.decoder.InputPos()
	return line
}

func (x *xmlReader) token() (xml.Token, error) {
	x.budget.N = maxToken
	token, err := x.decoder.Token()
	if x.budget.N <= 0 {
		return nil, fmt.Errorf("line %d: a tag or a text is longer than %d MB", x.line(), maxToken>>20)
	}
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		return nil, fmt.Errorf("line %d: malformed XML: %s", syntax.Line, syntax.Msg)
	}
	switch token := token.(type) {
	case xml.StartElement:
		if x.depth++; x.depth > maxDepth {
			return nil, fmt.Errorf("line %d: elements are nested more than %d deep", x.line(), maxDepth)
		}
	case xml.EndElement:
		x.depth--
	case xml.Directive:
		if bytes.Contains(token, []byte("<!ENTITY")) {
			return nil, fmt.Errorf("line %d: the file declares XML entities, which Qalib does not expand", x.line())
		}
	}
	return token, err
}

// content reads to the end of the current element. What visit leaves unread of a child is passed over.
func (x *xmlReader) content(characters func([]byte), visit func(xml.StartElement) error) error {
	for depth := x.depth; x.depth >= depth; {
		token, err := x.token()
		if err == io.EOF { //nolint:errorlint // the decoder's own, at the end of a whole document
			return nil
		}
		switch token := token.(type) {
		case xml.StartElement:
			if x.depth == depth+1 {
				err = visit(token)
			}
		case xml.CharData:
			if x.depth == depth {
				characters(token)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (x *xmlReader) children(visit func(xml.StartElement) error) error {
	return x.content(func([]byte) {}, visit)
}

// segment returns the text of the current element, without the formatting codes that inline elements carry.
func (x *xmlReader) segment() (string, error) {
	var out strings.Builder
	characters := func(data []byte) { out.Write(data) }
	var inline func(xml.StartElement) error
	inline = func(element xml.StartElement) error {
		switch element.Name.Local {
		case "ph", "x": // what stands alone, such as a line break, parts words
			out.WriteByte(' ')
		case "bpt", "ept", "it", "ut":
		default:
			return x.content(characters, inline)
		}
		return nil
	}
	err := x.content(characters, inline)
	return out.String(), err
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}
