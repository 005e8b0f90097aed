// Package train learns a model from translation memories and dictionaries. docs/training.md describes the stages.
package train

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"path/filepath"
	"slices"

	"github.com/qalib-mt/qalib/builtin"
	"github.com/qalib-mt/qalib/internal/atomicfile"
	"github.com/qalib-mt/qalib/internal/cluster"
	"github.com/qalib-mt/qalib/internal/corpus"
	"github.com/qalib-mt/qalib/internal/dictionary"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/pack"
	"github.com/qalib-mt/qalib/internal/store"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
	arabicwords "github.com/qalib-mt/qalib/lexicon/arabic"
	englishwords "github.com/qalib-mt/qalib/lexicon/english"
)

// Config says what to learn from.
type Config struct {
	// Corpora and Dev name files and folders. Without Dev, a part of the corpora is set aside to tune on.
	Corpora, Dev []string
	// Topics labels corpora. A corpus without a label is a topic of its own.
	Topics []Label
	Dictionaries
	// Decoder reads the corpora.
	Decoder text.Decoder
	// Untuned keeps the default weights.
	Untuned  bool
	Progress Progress
}

// Progress hears how training goes.
type Progress interface {
	// Note reports on a source.
	Note(message string)
	// Stage ends the last stage and starts one of so many steps. The function that it returns counts finished
	// steps, from any goroutine.
	Stage(name string, steps int) func(int)
}

type trainer struct {
	Config
	info          model.Info
	paths         []string // of each of info's sources that is a corpus
	file          store.Writer
	pairs         []pair
	tuningSet     []*pair
	vocabularies  [2]*vocabulary
	wordNet       *dictionary.WordNet
	lemmaClusters [2]cluster.Table
	// marks holds those that the model's entries carry.
	marks lexicon.Marks
}

func (t *trainer) unit(p *pair, side lexicon.Language, place int) *unit {
	return &t.vocabularies[side].units[p.units[side][place]]
}

func (t *trainer) stage(name string, steps int) func(int) { return t.Progress.Stage(name, steps) }

// Write trains a model and writes it to a file, which is replaced only on success. The same sources give the same
// bytes.
func Write(ctx context.Context, c Config, path string) error {
	// The file is opened first, so that a wrong path costs no training.
	return atomicfile.Write(path, func(out io.Writer) error {
		t := &trainer{Config: c}
		if err := t.train(ctx); err != nil {
			return err
		}
		_, err := t.file.WriteTo(out)
		return err
	})
}

func (t *trainer) train(ctx context.Context) error {
	if err := errors.Join(t.read(ctx, t.Corpora, false), t.read(ctx, t.Dev, true)); err != nil {
		return err
	}
	if err := t.label(); err != nil {
		return err
	}
	if t.Dictionaries != (Dictionaries{}) {
		if err := t.addDictionaries(ctx); err != nil {
			return err
		}
	}
	if len(t.Corpora) > 0 {
		if err := t.learn(ctx); err != nil {
			return err
		}
	}
	return t.describe()
}

func (t *trainer) describe() error {
	info, err := json.Marshal(&t.info)
	t.file.Add(model.InfoSection, info)
	return err
}

func (t *trainer) read(ctx context.Context, paths []string, dev bool) error {
	if len(paths) == 0 {
		return nil
	}
	first, place := len(t.info.Sources), model.Place{}
	reports, err := corpus.Read(t.Decoder, paths, func(p corpus.Pair) error {
		if place.Source != first+p.Source {
			place = model.Place{Source: first + p.Source}
		}
		place.Pair++
		t.pairs = append(t.pairs, pair{texts: [2]string{p.English, p.Arabic}, Place: place, dev: dev})
		return ctx.Err()
	})
	for _, r := range reports {
		source := model.Source{Name: filepath.Base(r.Name), Kind: "corpus", Items: r.Pairs}
		if dev {
			source.Kind = "dev"
		} else {
			t.paths = append(t.paths, r.Name)
		}
		t.info.Sources = append(t.info.Sources, source)
		if err == nil {
			t.Progress.Note(r.String())
		}
	}
	return err
}

// open returns the model as far as it has been written, and the base pack compiled with it.
func (t *trainer) open() (*model.Model, *pack.Compiled, error) {
	if err := t.describe(); err != nil {
		return nil, nil, err
	}
	file, err := store.Load(t.file.Bytes())
	if err != nil {
		return nil, nil, err
	}
	m, err := model.New(file)
	if err != nil {
		return nil, nil, err
	}
	base, err := pack.Read(builtin.Files, "builtin")
	if err != nil {
		return nil, nil, err
	}
	learnt, err := pack.FromFiles(m.PackFiles(), "model")
	if err != nil {
		return nil, nil, err
	}
	compiled, err := pack.Compile(englishwords.Morphology{}, arabicwords.Morphology{}, []pack.Layer{{Pack: base}, {Pack: learnt}})
	if err == nil {
		m.Widen(compiled.Lexicon)
	}
	return m, compiled, err
}

func (t *trainer) learn(ctx context.Context) error {
	var words *lexicon.Lexicon
	for _, side := range languages {
		// Each language gets a lexicon of its own, so that the tables that analysis fills are let go.
		_, compiled, err := t.open()
		if err != nil {
			return err
		}
		words = compiled.Lexicon
		if t.vocabularies[side], err = t.segment(ctx, compiled.Grammars[side]); err != nil {
			return err
		}
	}
	if err := t.link(ctx); err != nil {
		return err
	}
	if err := t.addLikeness(ctx, words); err != nil {
		return err
	}
	t.wordNet = nil
	t.findFamilies()
	if t.setDefaults(); !t.Untuned {
		t.setAside()
	}
	sightings := t.extract()
	if err := t.addPack(sightings); err != nil {
		return err
	}
	if len(t.tuningSet) > 0 {
		if err := t.tuneAll(ctx, sightings); err != nil {
			return err
		}
	}
	for _, from := range languages {
		memory, err := t.memory(from)
		if err != nil {
			return err
		}
		t.file.Add(model.MemorySection+from.String(), memory)
	}
	return t.addTables(ctx, sightings, false)
}

// addPack writes what the model knows in the form of a pack: entries, the counts of senses, and templates.
func (t *trainer) addPack(sightings []sighting) error {
	_, compiled, err := t.open()
	if err != nil {
		return err
	}
	entries, weights := t.learnEntries(compiled.Lexicon)
	weights = append(weights, t.countSenses()...)
	slices.Sort(entries)
	slices.Sort(weights)
	t.info.Entries, t.info.Counts = len(entries), len(weights)
	t.addPackFile("lexicon.tsv", "english\tclass\tarabic\trank\tgrammar", entries)
	t.addPackFile("weights.tsv", "english\tclass\tarabic\tcount", weights)
	t.declareMarks(compiled.Lexicon.Marks())
	for _, g := range compiled.Grammars {
		lines := t.induce(sightings, g)
		t.info.Templates += len(lines)
		t.addPackFile("templates/"+g.From.String()+".yaml", "from: "+g.From.String()+"\ntemplates:", lines)
	}
	return nil
}

func (t *trainer) addTables(ctx context.Context, sightings []sighting, forTuning bool) error {
	built, err := t.tables(ctx, sightings, forTuning)
	for _, s := range built {
		s.addTo(&t.file)
	}
	return err
}

func (t *trainer) tuneAll(ctx context.Context, sightings []sighting) error {
	if err := t.addTables(ctx, sightings, true); err != nil {
		return err
	}
	for _, from := range languages {
		m, compiled, err := t.open()
		if err != nil {
			return err
		}
		if err := t.tune(ctx, compiled.Grammars[from], m.From(from)); err != nil {
			return err
		}
		if err := t.weighDifferences(ctx, compiled, m, from); err != nil {
			return err
		}
	}
	return nil
}
