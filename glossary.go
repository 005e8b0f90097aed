package qalib

import (
	"slices"

	"github.com/qalib-mt/qalib/internal/glossary"
	"github.com/qalib-mt/qalib/internal/pack"
	"github.com/qalib-mt/qalib/internal/terms"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon/arabic"
	"github.com/qalib-mt/qalib/lexicon/english"
)

// WithGlossary adds the terms in a CSV, TSV or TBX file. A term wins over all packs and models, and is still
// inflected. A glossary is stronger than those before it.
func WithGlossary(path string) OpenOption {
	return func(s *openSettings) { s.glossaries = append(s.glossaries, path) }
}

// compile compiles the layers, with the glossaries and the packs' corrections above them.
func (t *Translator) compile(decoder text.Decoder, glossaries []string) (*pack.Compiled, error) {
	var list []terms.Term // the strongest first
	for _, path := range slices.Backward(glossaries) {
		read, err := glossary.Read(decoder, path)
		if err != nil {
			return nil, err
		}
		list = append(list, read...)
	}
	for _, layer := range slices.Backward(t.layers) {
		corrections, err := layer.Corrections()
		if err != nil {
			return nil, err
		}
		for _, c := range slices.Backward(corrections) {
			list = append(list, terms.Term{Correction: c, Taught: true})
		}
	}
	compiled, set, err := terms.Compile(english.Morphology{}, arabic.Morphology{}, t.layers, list)
	t.terms = set
	return compiled, err
}
