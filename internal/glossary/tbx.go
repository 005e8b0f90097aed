package glossary

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/terms"
	"github.com/qalib-mt/qalib/lexicon"
)

// element is any element of a TBX file. The 2008 and the 2019 standards name theirs differently, and nest them alike.
type element struct {
	XMLName    xml.Name
	Attributes []xml.Attr `xml:",any,attr"`
	Inner      string     `xml:",innerxml"`
	Children   []element  `xml:",any"`
}

func (e *element) attribute(name string) string {
	for _, a := range e.Attributes {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// text returns the element's characters, those inside inline markup too.
func (e *element) text() string {
	var b strings.Builder
	for decoder := newDecoder(e.Inner); ; {
		token, err := decoder.Token()
		if err != nil {
			return strings.TrimSpace(b.String())
		}
		if characters, ok := token.(xml.CharData); ok {
			b.Write(characters)
		}
	}
}

// find returns the outermost elements below this one that have one of some names, or such a type.
func (e *element) find(names ...string) []*element {
	var found []*element
	for i := range e.Children {
		if child := &e.Children[i]; slices.Contains(names, child.XMLName.Local) || slices.Contains(names, child.attribute("type")) {
			found = append(found, child)
		} else {
			found = append(found, child.find(names...)...)
		}
	}
	return found
}

// value returns the text of the first element that find does.
func (e *element) value(names ...string) string {
	if found := e.find(names...); len(found) > 0 {
		return found[0].text()
	}
	return ""
}

// newDecoder reads decoded text. It expands only the standard entities, and opens nothing that a document names.
func newDecoder(content string) *xml.Decoder {
	decoder := xml.NewDecoder(strings.NewReader(content))
	decoder.Entity = xml.HTMLEntity
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return decoder
}

// maxDepth bounds the nesting of elements, each of which keeps a copy of all that is inside it.
const maxDepth = 32

// checkDepth refuses excess nesting, and leaves other mistakes to the reader.
func checkDepth(path, content string) error {
	for decoder, depth := newDecoder(content), 0; ; {
		switch token, _ := decoder.RawToken(); token.(type) {
		case nil:
			return nil
		case xml.EndElement:
			depth--
		case xml.StartElement:
			if depth++; depth > maxDepth {
				line, _ := decoder.InputPos()
				return lexicon.Origin{File: path, Line: line}.Wrap(fmt.Errorf("nested more than %d levels deep", maxDepth))
			}
		}
	}
}

func readTBX(path, content string) ([]terms.Term, error) {
	if err := checkDepth(path, content); err != nil {
		return nil, err
	}
	var list []terms.Term
	for decoder := newDecoder(content); ; {
		token, err := decoder.Token()
		origin := lexicon.Origin{File: path}
		origin.Line, _ = decoder.InputPos()
		if start, ok := token.(xml.StartElement); ok && (start.Name.Local == "termEntry" || start.Name.Local == "conceptEntry") {
			var concept element
			if err = decoder.DecodeElement(&concept, &start); err == nil {
				list = append(list, readConcept(&concept, origin)...)
			}
		}
		if errors.Is(err, io.EOF) {
			return list, nil
		}
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			origin.Line, err = syntax.Line, fmt.Errorf("malformed XML: %s", syntax.Msg)
		}
		if err != nil {
			return nil, origin.Wrap(err)
		}
	}
}

// The standings of a term among its synonyms.
const (
	preferred = iota
	admitted
	deprecated
)

func standing(term *element) int {
	status := strings.ToLower(term.value("administrativeStatus", "normativeAuthorization", "usageStatus", "status"))
	for _, sign := range []string{"deprecated", "superseded", "notrecommended", "obsolete", "forbidden"} {
		if strings.Contains(status, sign) {
			return deprecated
		}
	}
	if strings.Contains(status, "preferred") {
		return preferred
	}
	return admitted
}

// readConcept pairs each term of a concept with the best one of the other language. A deprecated term is understood,
// and never written.
func readConcept(concept *element, origin lexicon.Origin) []terms.Term {
	var sides [2][]*element
	for _, set := range concept.find("langSet", "langSec") {
		code, _, _ := strings.Cut(strings.ReplaceAll(set.attribute("lang"), "_", "-"), "-")
		if language, err := lexicon.ParseLanguage(code); err == nil {
			sides[language] = append(sides[language], set.find("tig", "ntig", "termSec")...)
		}
	}
	for i := range sides {
		slices.SortStableFunc(sides[i], func(a, b *element) int { return standing(a) - standing(b) })
		if len(sides[i]) == 0 {
			sides[i] = []*element{{}}
		}
	}
	keep := isAmong(cmp.Or(concept.value("translatable", "translate"), concept.attribute("translate")), noNames) ||
		isAmong(concept.value("doNotTranslate", "dnt"), yesNames) || strings.Contains(concept.attribute("weblate-flags"), "read-only")
	var list []terms.Term
	for i, english := range sides[lexicon.English] {
		for j, arabic := range sides[lexicon.Arabic] {
			t, ok := newTerm(english.value("term"), arabic.value("term"), keep, origin)
			t.From = [2]bool{j == 0 && standing(arabic) != deprecated, i == 0 && standing(english) != deprecated}
			t.Class = parseClass(cmp.Or(english.value("partOfSpeech"), concept.value("partOfSpeech")))
			t.Gender, _ = parseGender(arabic.value("grammaticalGender")) // another value is left to inference
			t.Plural = clean(arabic.value("plural"))
			if ok && t.From != [2]bool{} {
				list = append(list, t)
			}
		}
	}
	return list
}
