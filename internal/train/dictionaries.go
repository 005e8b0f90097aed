package train

import (
	"context"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/dictionary"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/store"
	"github.com/qalib-mt/qalib/lexicon"
)

// Dictionaries names the folders of the dictionaries to use. Any may be empty.
type Dictionaries struct{ Buckwalter, WordNet, FreeDict string }

// readDictionaries returns the rows of the dictionaries, the most trusted first, and adds them to the sources.
func (t *trainer) readDictionaries(known *lexicon.Lexicon) (all [][]dictionary.Row, err error) {
	done := t.stage("reading dictionaries", 3)
	if t.WordNet != "" {
		if t.wordNet, err = dictionary.OpenWordNet(t.WordNet); err != nil {
			return nil, err
		}
	}
	for _, d := range []struct {
		name, dir string
		read      func(string, *dictionary.WordNet) ([]dictionary.Row, error)
	}{
		{"Buckwalter", t.Buckwalter, dictionary.Buckwalter},
		{"FreeDict", t.FreeDict, dictionary.FreeDict},
		{"WordNet", t.WordNet, func(_ string, w *dictionary.WordNet) ([]dictionary.Row, error) { return w.Entries(known), nil }},
	} {
		if d.dir != "" {
			rows, err := d.read(d.dir, t.wordNet)
			if err != nil {
				return nil, err
			}
			all, t.info.Sources = append(all, rows), append(t.info.Sources, model.Source{Name: d.name, Kind: "dictionary"})
		}
		done(1)
	}
	return all, nil
}

// addDictionaries puts into the model's reserve what the dictionaries add to the built-in lexicon.
func (t *trainer) addDictionaries(ctx context.Context) error {
	_, compiled, err := t.open()
	if err != nil {
		return err
	}
	first := len(t.info.Sources)
	all, err := t.readDictionaries(compiled.Lexicon)
	if err != nil {
		return err
	}
	if err := t.addThesaurus(compiled.Lexicon, t.Buckwalter, t.wordNet); err != nil {
		return err
	}
	sources := map[dictionary.Row]int{}
	for i, rows := range slices.Backward(all) {
		for _, row := range rows {
			row.Ranks = [2]lexicon.Rank{}
			sources[row] = first + i
		}
	}
	var rows []lexicon.Row
	var places []model.Place
	for _, row := range dictionary.Widen(compiled.Lexicon, all...) {
		rows = append(rows, lexicon.Row{Cells: row.Cells()})
		row.Ranks = [2]lexicon.Rank{}
		t.info.Sources[sources[row]].Items++
		places = append(places, model.Place{Source: sources[row], Pair: t.info.Sources[sources[row]].Items})
	}
	if t.wordNet != nil {
		var forms []string
		for _, form := range t.wordNet.Forms(compiled.Lexicon) {
			forms = append(forms, form.String())
		}
		t.addPackFile("forms.tsv", "lemma\tclass\tform\tfeatures", forms)
		if _, compiled, err = t.open(); err != nil {
			return err
		}
	}
	return t.addReserve(ctx, compiled.Lexicon, rows, places)
}

func (t *trainer) addReserve(ctx context.Context, words *lexicon.Lexicon, rows []lexicon.Row, places []model.Place) error {
	var section []byte
	offsets := [2]map[string][]byte{{}, {}}
	done := t.stage("filing dictionaries", len(rows))
	for i, e := range words.ReadRows(rows) {
		if done(1); e == nil || ctx.Err() != nil {
			continue
		}
		for _, from := range languages {
			if e.Ranks[from] != lexicon.Never {
				for _, card := range words.Morphology(from).Cards(e.Words[from]) {
					offsets[from][card.Key] = model.AppendOffset(offsets[from][card.Key], len(section))
				}
			}
		}
		t.marks = t.marks.Or(e.Marks)
		section = model.AppendRow(section, places[i], rows[i].Cells)
		t.info.Reserve++
	}
	t.file.Add(model.RowsSection, section)
	for _, from := range languages {
		var b store.TableBuilder
		for key, value := range offsets[from] {
			b.Add(key, value)
		}
		table, err := b.Bytes()
		if err != nil {
			return err
		}
		t.file.Add(model.ReserveSection+from.String(), table)
	}
	t.declareMarks(words.Marks())
	return ctx.Err()
}

// declareMarks writes the pack's own description, with the marks that the model's entries use, so that they can be
// read without the built-in pack.
func (t *trainer) declareMarks(names *lexicon.MarkNames) {
	var lines []string
	for name := range strings.SplitSeq(names.Format(lexicon.Tag{Marks: t.marks}), ",") {
		if name != "" {
			lines = append(lines, "  "+name+": as in the built-in pack")
		}
	}
	t.addPackFile("pack.yaml", "format: 1\nname: learnt\ndescription: What qalib train learnt.\nmarks:", lines)
}

// addPackFile sets a file of the model's pack.
func (t *trainer) addPackFile(name, head string, lines []string) {
	t.file.Add(model.PackSection+name, []byte(strings.Join(append([]string{head}, lines...), "\n")+"\n"))
}
