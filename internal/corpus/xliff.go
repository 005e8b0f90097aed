package corpus

import (
	"cmp"
	"encoding/xml"
	"strings"
)

// xliffScope holds the codes of the languages that are in force.
type xliffScope struct{ source, target string }

// xliff reads the units of XLIFF 1.2, or the segments of XLIFF 2, in an element.
func (x *xmlReader) xliff(element xml.StartElement, scope xliffScope, s *sink) error {
	scope.source = cmp.Or(attribute(element, "source-language"), attribute(element, "srcLang"), scope.source)
	scope.target = cmp.Or(attribute(element, "target-language"), attribute(element, "trgLang"), scope.target)
	if name := element.Name.Local; name == "trans-unit" || name == "segment" {
		return x.xliffUnit(scope, s)
	}
	return x.children(func(child xml.StartElement) error { return x.xliff(child, scope, s) })
}

func (x *xmlReader) xliffUnit(scope xliffScope, s *sink) error {
	var source, target, state string
	line := x.line()
	err := x.children(func(element xml.StartElement) (err error) {
		switch element.Name.Local {
		case "source":
			scope.source = cmp.Or(attribute(element, "lang"), scope.source)
			source, err = x.segment()
		case "target":
			scope.target, state = cmp.Or(attribute(element, "lang"), scope.target), attribute(element, "state")
			target, err = x.segment()
		}
		return err
	})
	switch {
	case err != nil:
		return err
	case languageOf(scope.source) == other || languageOf(scope.target) == other:
		return s.reject(line, OtherLanguage)
	case target != "" && (state == "new" || strings.HasPrefix(state, "needs-")):
		return s.reject(line, Unfinished)
	case languageOf(scope.source) == arabic:
		return s.add(line, target, source)
	}
	return s.add(line, source, target)
}
