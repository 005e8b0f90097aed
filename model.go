package qalib

import (
	"path/filepath"
	"strings"
	"sync"

	"github.com/qalib-mt/qalib/internal/decode"
	"github.com/qalib-mt/qalib/internal/inexact"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/pack"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// WithModel adds the model in a file that "qalib train" wrote. It competes with the built-in pack, and gives way to
// the packs that WithPack adds. A file that is truncated, damaged or from a newer version is refused.
func WithModel(path string) OpenOption {
	return func(s *openSettings) { s.model = path }
}

// Close releases the model's file, if there is one. The translator must not be used during or after the call.
func (t *Translator) Close() error {
	if t.model == nil {
		return nil
	}
	return t.model.Close()
}

func (t *Translator) openModel(path string) (err error) {
	if t.model, err = model.Open(path); err != nil {
		return err
	}
	p, err := pack.FromFiles(t.model.PackFiles(), filepath.Base(path))
	t.layers = append(t.layers, pack.Layer{Pack: p})
	return err
}

// useModel joins the model to the compiled packs.
func (t *Translator) useModel() {
	for _, g := range t.grammars {
		t.fluent[g.From] = sync.OnceValue(func() *decode.Decoder {
			if t.own == 0 {
				return nil
			}
			examples := t.layers[0].Examples(t.lexicon.Marks(), g.From)
			return decode.New(t.lexicon, g.From, model.FromExamples(t.grammars[g.From.Other()], examples))
		})
	}
	if t.model == nil {
		return
	}
	t.model.Widen(t.lexicon)
	for i := range t.decoders {
		if from := lexicon.Language(i); t.model.From(from).Language != nil {
			t.decoders[from] = decode.New(t.lexicon, from, t.model.From(from))
		}
	}
}

// decoder returns what chooses with a language model, or nil.
func (t *Translator) decoder(from lexicon.Language, s settings) *decode.Decoder {
	if t.decoders[from] == nil && s.methods.Has(inexact.Fluency) {
		return t.fluent[from]()
	}
	return t.decoders[from]
}

// split returns a text's sentences. A text that the memory has as a whole counts as one.
func (t *Translator) split(source string, from lexicon.Language) []text.Sentence {
	sentences := t.terms.Split(source, from)
	if t.model == nil || len(sentences) < 2 {
		return sentences
	}
	whole := text.Sentence{Start: sentences[0].Start, End: sentences[len(sentences)-1].End}
	for _, s := range sentences {
		whole.Tokens = append(whole.Tokens, s.Tokens...)
	}
	if _, _, found := t.model.From(from).Recall(whole.Tokens); found && !strings.ContainsAny(source[whole.Start:whole.End], "\r\n") {
		return []text.Sentence{whole}
	}
	return sentences
}
