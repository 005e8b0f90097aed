// Package qalib translates between English and Modern Standard Arabic, offline, by templates and examples.
//
// Words become feature tags; every span is looked up among templates and examples; the matches form a pruned matrix
// and then a graph with dummy edges; the path with the fewest dummies wins; and its chunks' commands write the result.
package qalib

import (
	"sync"

	"github.com/qalib-mt/qalib/builtin"
	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/internal/decode"
	"github.com/qalib-mt/qalib/internal/inexact"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/pack"
	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/internal/terms"
	"github.com/qalib-mt/qalib/internal/thesaurus"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// Translator translates in both directions. It is safe for concurrent use, and gives the same answer every time.
type Translator struct {
	lexicon  *lexicon.Lexicon
	matchers [2]*chunks.Matcher // by source language
	grammars [2]*templates.Grammar
	rules    *rules.Set
	inexact  [2]*inexact.Matcher // by source language
	layers   []pack.Layer
	terms    *terms.Set
	own      int // the index of the first layer that WithPack added
	model    *model.Model
	nouns    func() *thesaurus.Thesaurus // that of the lexicon's own glosses
	fluent   [2]func() *decode.Decoder   // by source language: those with a language model of the built-in examples
	decoders [2]*decode.Decoder          // by source language; nil where no model has a corpus
}

// OpenOption configures Open.
type OpenOption func(*openSettings)

type openSettings struct {
	packs      []string
	noBuiltin  bool
	model      string
	glossaries []string
	unsaved    []unsavedFile
	encoding   string
	note       func(message string)
}

// WithPack adds the pack in a folder, or in a single file. A pack is stronger than those before it and than the
// built-in pack.
func WithPack(path string) OpenOption {
	return func(s *openSettings) { s.packs = append(s.packs, path) }
}

// WithoutBuiltin leaves out the built-in pack.
func WithoutBuiltin() OpenOption {
	return func(s *openSettings) { s.noBuiltin = true }
}

// Open compiles the built-in pack and any others. An error in a pack names the file, the line and the cause; several
// are joined.
func Open(options ...OpenOption) (_ *Translator, err error) {
	var settings openSettings
	for _, option := range options {
		option(&settings)
	}
	decoder, err := settings.decoder()
	if err != nil {
		return nil, err
	}
	t := &Translator{}
	if !settings.noBuiltin {
		t.layers = append(t.layers, pack.Layer{Pack: pack.Embedded(builtin.Files, "builtin")})
	}
	if settings.model != "" {
		defer func() {
			if err != nil {
				_ = t.Close()
			}
		}()
		if err := t.openModel(settings.model); err != nil {
			return nil, err
		}
	}
	t.own = len(t.layers)
	for i, path := range settings.packs {
		p, err := settings.openPack(decoder, path)
		if err != nil {
			return nil, err
		}
		// With no built-in pack, the first pack is the base that the others correct.
		t.layers = append(t.layers, pack.Layer{Pack: p, Strength: min(t.own, 1) + i})
	}
	compiled, err := t.compile(decoder, settings.glossaries)
	if err != nil {
		return nil, err
	}
	t.lexicon, t.grammars, t.rules = compiled.Lexicon, compiled.Grammars, compiled.Rules
	for from, g := range t.grammars {
		t.matchers[from] = chunks.NewMatcher(g)
	}
	t.nouns = sync.OnceValue(func() *thesaurus.Thesaurus { return thesaurus.New(thesaurus.Stems(t.lexicon), nil) })
	t.openInexact()
	t.useModel()
	return t, nil
}
