package corpus

import (
	"cmp"
	"encoding/xml"

	"github.com/qalib-mt/qalib/lexicon"
)

// tmx reads the units under the current element.
func (x *xmlReader) tmx(s *sink) error {
	return x.children(func(element xml.StartElement) error {
		if element.Name.Local == "tu" {
			return x.tmxUnit(s)
		}
		return x.tmx(s)
	})
}

// tmxUnit pairs the first English variant of a unit with its first Arabic one.
func (x *xmlReader) tmxUnit(s *sink) error {
	var texts [other + 1]string
	line := x.line()
	err := x.children(func(variant xml.StartElement) error {
		return x.children(func(element xml.StartElement) error {
			if variant.Name.Local != "tuv" || element.Name.Local != "seg" {
				return nil
			}
			segment, err := x.segment()
			language := languageOf(attribute(variant, "lang"))
			if language == unstated {
				if language = english; lexicon.LanguageOf(segment) == lexicon.Arabic {
					language = arabic
				}
			}
			texts[language] = cmp.Or(texts[language], segment)
			return err
		})
	})
	if err != nil {
		return err
	}
	if texts[other] != "" && (texts[english] == "" || texts[arabic] == "") {
		return s.reject(line, OtherLanguage)
	}
	return s.add(line, texts[english], texts[arabic])
}
