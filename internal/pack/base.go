package pack

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/gob"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/qalib-mt/qalib/internal/cache"
	"github.com/qalib-mt/qalib/internal/store"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// compiledBase is what is slow to make of the weakest layers: the embedded pack, and a model's.
type compiledBase struct {
	// documents holds those of the embedded pack, without their tests.
	documents []*document
	words     []byte
	examples  [2][]byte // by source language
}

// savedDocument is a document as the cache holds it.
type savedDocument struct {
	Sections *document
	File     string
	From     lexicon.Language
}

// The sections of the cached file.
const (
	documentsSection = "documents"
	wordsSection     = "words"
	examplesSection  = "examples/"
)

func openBase(english, arabic lexicon.Morphology, layers []Layer) (*compiledBase, error) {
	key, err := digest(layers)
	if err != nil {
		return nil, err
	}
	file, err := cache.Get(key, func() (*store.Writer, error) { return compileBase(english, arabic, layers) })
	if err != nil {
		return nil, err
	}
	base := &compiledBase{words: file.Section(wordsSection)}
	for from := range base.examples {
		base.examples[from] = file.Section(examplesSection + lexicon.Language(from).String())
	}
	var saved []savedDocument
	if err := gob.NewDecoder(bytes.NewReader(file.Section(documentsSection))).Decode(&saved); err != nil {
		return nil, err
	}
	for _, d := range saved {
		d.Sections.file, d.Sections.from = d.File, d.From
		base.documents = append(base.documents, d.Sections)
	}
	return base, nil
}

// digest hashes the names and the content of the layers' files.
func digest(layers []Layer) ([]byte, error) {
	hash, buffer := sha256.New(), make([]byte, 32<<10)
	add := func(name string, content io.Reader) error {
		size, err := io.CopyBuffer(hash, struct{ io.Reader }{content}, buffer)
		_, _ = fmt.Fprintln(hash, name, size)
		return err
	}
	files := layers[0].embedded.files
	err := fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		file, err := files.Open(name)
		if err != nil {
			return err
		}
		return errors.Join(add(layers[0].embedded.folder+"/"+name, file), file.Close())
	})
	for _, layer := range layers[1:] {
		for _, d := range layer.documents {
			err = errors.Join(err, add(d.file, strings.NewReader(d.content)))
		}
		for _, kind := range slices.Sorted(maps.Keys(layer.tables)) {
			for _, t := range layer.tables[kind] {
				err = errors.Join(err, add(t.file, strings.NewReader(t.content)))
			}
		}
	}
	return hash.Sum(nil), err
}

// compileBase checks the entries and the examples of some layers, of which the first is embedded, and saves them.
func compileBase(english, arabic lexicon.Morphology, layers []Layer) (*store.Writer, error) {
	whole, err := layers[0].embedded.read()
	if err != nil {
		return nil, err
	}
	layers = append([]Layer{{Pack: whole}}, layers[1:]...)
	c := newCompiler(layers)
	b := lexicon.NewBuilder(english, arabic, c.marks)
	c.addParadigms(b, layers)
	c.addEntries(b, layers)
	words, err := b.Build()
	if err = errors.Join(append(c.errs, err)...); err != nil {
		return nil, err
	}
	var examples [2][]byte
	var errs [2]error
	var compiling sync.WaitGroup
	for from := range examples {
		compiling.Go(func() { examples[from], errs[from] = c.fork().saveExamples(lexicon.Language(from), words, layers) })
	}
	documents, err := saveDocuments(whole.documents)
	compiling.Wait()
	var file store.Writer
	file.Add(documentsSection, documents)
	file.Add(wordsSection, words.Saved())
	for from := range examples {
		file.Add(examplesSection+lexicon.Language(from).String(), examples[from])
	}
	return &file, cmp.Or(errs[0], errs[1], err)
}

func (c *compiler) saveExamples(from lexicon.Language, words *lexicon.Lexicon, layers []Layer) ([]byte, error) {
	g := templates.NewGrammar(from, words)
	c.addTemplates(g, layers...)
	for _, layer := range layers {
		c.addExamples(g, layer)
	}
	saved, err := g.SaveExamples()
	return saved, errors.Join(append(c.errs, err)...)
}

func saveDocuments(documents []*document) ([]byte, error) {
	var saved []savedDocument
	for _, d := range documents {
		sections := *d
		sections.Tests, sections.Format = nil, Format // gob leaves out a value that is all zero
		saved = append(saved, savedDocument{&sections, d.file, d.from})
	}
	var data bytes.Buffer
	err := gob.NewEncoder(&data).Encode(saved)
	return data.Bytes(), err
}
