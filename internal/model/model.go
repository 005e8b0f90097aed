// Package model is what training learns, as translation reads it: phrases, a memory, language models, weights and
// the text of a pack. docs/model-format.md gives the sections.
package model

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/qalib-mt/qalib/internal/expression"
	"github.com/qalib-mt/qalib/internal/lm"
	"github.com/qalib-mt/qalib/internal/shape"
	"github.com/qalib-mt/qalib/internal/store"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/internal/thesaurus"
	"github.com/qalib-mt/qalib/internal/topic"
	"github.com/qalib-mt/qalib/lexicon"
)

// The names of the sections. All but the first three are followed by the code of the source language.
const (
	InfoSection     = "info"
	PackSection     = "pack/" // followed by a file's path in the pack
	RowsSection     = "rows"
	PhrasesSection  = "phrases/"
	MemorySection   = "memory/"
	LanguageSection = "language/"
	TokensSection   = "tokens/"
	ShapesSection   = "shapes/"
	ReserveSection  = "reserve/"
)

// Info describes a model.
type Info struct {
	Sources []Source `json:"sources"`
	// Entries, Counts and Templates count the rows of the model's pack, and Reserve those of its dictionaries.
	Entries   int `json:"entries"`
	Counts    int `json:"counts"`
	Templates int `json:"templates"`
	Reserve   int `json:"reserve"`
	// Directions is indexed by source language.
	Directions [2]DirectionInfo `json:"directions"`
	// Topics names the topics, by their numbers.
	Topics    []string         `json:"topics,omitempty"`
	Thesaurus thesaurus.Counts `json:"thesaurus"`
}

// Source is a corpus, a dictionary or a file to tune on.
type Source struct {
	Name string `json:"name"`
	// Kind is "corpus", "dictionary" or "dev".
	Kind string `json:"kind"`
	// Items counts its pairs or entries.
	Items  int       `json:"items"`
	Topics topic.Set `json:"topics,omitempty"`
}

// DirectionInfo describes what translates from one language.
type DirectionInfo struct {
	Phrases    int `json:"phrases"`
	Sentences  int `json:"sentences"`
	Vocabulary int `json:"vocabulary"`
	// Clusters counts the clusters of more than one lemma.
	Clusters    int               `json:"clusters"`
	Expressions expression.Counts `json:"expressions"`
	// Adaptable counts the examples that can match inexactly, and Reliability says how often such matches are right.
	Adaptable   int         `json:"adaptable"`
	Reliability Reliability `json:"reliability"`
	// Tuned counts the sentences that the weights were tuned on. Before and After are their chrF with the packs
	// alone and with the model.
	Tuned      int        `json:"tuned"`
	Before     float64    `json:"before"`
	After      float64    `json:"after"`
	Weights    Weights    `json:"weights"`
	Confidence Confidence `json:"confidence"`
}

// Model is an open model. It is safe for concurrent use, until it is closed.
type Model struct {
	Info
	// Nouns is the Arabic thesaurus. It is empty unless a dictionary was given.
	Nouns      thesaurus.Table
	file       *store.Reader
	directions [2]Direction
}

// Direction is what translates from one language.
type Direction struct {
	*DirectionInfo
	// Language is the model of the target language. It is nil if there was no corpus.
	Language *lm.Model
	// Shapes holds those of its words.
	Shapes shape.Table
	// PhraseTable is keyed by folded segments with spaces between.
	PhraseTable *store.Table
	Likeness

	reserve, memory, tokens *store.Table
	sources                 []Source
}

// Open opens the model in a file.
func Open(path string) (*Model, error) {
	file, err := store.Open(path)
	if err != nil {
		return nil, err
	}
	m, err := New(file)
	if err != nil {
		return nil, errors.Join(fmt.Errorf("%s: %w", path, err), file.Close())
	}
	return m, nil
}

// New reads the sections of a model.
func New(file *store.Reader) (*Model, error) {
	m := &Model{file: file}
	if err := json.Unmarshal(file.Section(InfoSection), &m.Info); err != nil {
		return nil, fmt.Errorf("%w: section %s: %w", store.ErrDamaged, InfoSection, err)
	}
	var errs []error
	table := func(name string) *store.Table {
		if file.Section(name) == nil {
			return &store.Table{}
		}
		t, err := store.OpenTable(file.Section(name))
		errs = append(errs, err)
		return t
	}
	m.Nouns.Table = table(ThesaurusSection)
	for from := range m.directions {
		code := lexicon.Language(from).String()
		d := &m.directions[from]
		d.DirectionInfo, d.sources = &m.Directions[from], m.Sources
		d.PhraseTable, d.reserve = table(PhrasesSection+code), table(ReserveSection+code)
		d.memory, d.tokens = table(MemorySection+code), table(TokensSection+code)
		d.Likeness = newLikeness(file, table, code)
		d.Shapes = file.Section(ShapesSection + code)
		if data := file.Section(LanguageSection + code); data != nil {
			var err error
			d.Language, err = lm.Open(data)
			errs = append(errs, err)
		}
	}
	if err := errors.Join(errs...); err != nil {
		return nil, fmt.Errorf("%w: %w", store.ErrDamaged, err)
	}
	return m, nil
}

// Close releases the file.
func (m *Model) Close() error { return m.file.Close() }

// Size returns the length of the file.
func (m *Model) Size() int { return m.file.Size() }

// From returns what translates from a language.
func (m *Model) From(language lexicon.Language) *Direction { return &m.directions[language] }

// PackFiles returns the text of the model's pack, by path.
func (m *Model) PackFiles() map[string]string {
	files := map[string]string{}
	for _, name := range m.file.Names() {
		if path, ok := strings.CutPrefix(name, PackSection); ok {
			files[path] = string(m.file.Section(name))
		}
	}
	return files
}

// Origin names the corpus and the pair of a place.
func (d *Direction) Origin(p Place) lexicon.Origin {
	if p.Source >= len(d.sources) {
		return lexicon.Origin{}
	}
	return lexicon.Origin{File: d.sources[p.Source].Name, Line: p.Pair}
}

// MemoryKey returns the key of a text in the memory. White space and typography make no difference to it.
func MemoryKey(tokens []text.Token) string {
	var b strings.Builder
	for i, t := range tokens {
		if i > 0 {
			b.WriteByte(' ')
		}
		b.WriteString(t.Text)
	}
	return b.String()
}

// TextKey is MemoryKey for all sentences of a text.
func TextKey(s string) string {
	var tokens []text.Token
	for _, sentence := range text.Split(s) {
		tokens = append(tokens, sentence.Tokens...)
	}
	return MemoryKey(tokens)
}

// Recall returns the stored translation of a text.
func (d *Direction) Recall(tokens []text.Token) (translation string, place Place, found bool) {
	translation, place = decodeMemory(d.memory.Get(MemoryKey(tokens)))
	return translation, place, translation != ""
}

// AppendWord appends the language model's tokens for a folded word, which may hold clitics.
func (d *Direction) AppendWord(tokens []lm.ID, word string) []lm.ID {
	r := reader{d.tokens.Get(word)}
	if len(r.data) == 0 {
		return append(tokens, d.Language.Word(word))
	}
	for len(r.data) > 0 {
		tokens = append(tokens, lm.ID(r.number()))
	}
	return tokens
}

// Token returns the language model's name for a word or a clitic with the given folded spelling.
func Token(folded string, w *lexicon.Word) string {
	switch {
	case w.Class == lexicon.Digits:
		return Slot
	case w.Class == lexicon.Symbol:
		return "<symbol>"
	case w.Class == lexicon.Punctuation:
		return lexicon.PunctuationKey(w.Text)
	case w.Proclitic:
		return folded + "+"
	case w.Enclitic:
		return "+" + folded
	}
	return folded
}
