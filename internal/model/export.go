package model

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/atomicfile"
	"github.com/qalib-mt/qalib/lexicon"
)

// An exported phrase's translation is at most this dear: it has half of the sightings or more.
const likelyCost = 0.7

// Export writes the model's entries, counts and templates, its sentences, and the phrases that it saw at least so many
// times, as a pack in a folder that is new or empty.
func (m *Model) Export(dir string, fewest int) error {
	if entries, err := os.ReadDir(dir); len(entries) > 0 {
		return fmt.Errorf("%s is not empty", dir)
	} else if err != nil && !errors.Is(err, os.ErrNotExist) {
		return err
	}
	files := m.PackFiles()
	files["examples/phrases.tsv"], files["examples/sentences.tsv"] = m.Examples(fewest)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		if !filepath.IsLocal(name) {
			return fmt.Errorf("the model has a file with the path %q", name)
		}
		path := filepath.Join(dir, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
		if err := atomicfile.Write(path, func(out io.Writer) error {
			_, err := io.WriteString(out, files[name])
			return err
		}); err != nil {
			return err
		}
	}
	return nil
}

// Examples returns the two tables of examples that Export writes.
func (m *Model) Examples(fewest int) (phrases, sentences string) {
	const header = "english\tarabic\tkind\tonly\n"
	return header + m.phraseRows(fewest), header + m.sentenceRows()
}

// phraseRows returns the English phrases of several words that have a likely translation, under a comment for each
// count, the commonest first. One serves from Arabic too if it is as likely that way.
func (m *Model) phraseRows(fewest int) string {
	byCount := map[int][]string{}
	for key, value := range m.From(lexicon.English).PhraseTable.All() {
		targets, _ := DecodePhrase(value)
		source := string(key)
		if !targets.More() || !strings.Contains(source, " ") || strings.ContainsAny(source, ",'</-") {
			continue
		}
		var t Target
		if targets.Next(&t, nil); t.Count >= fewest && t.Costs[0] <= likelyCost && t.Unaligned == 0 && !bytes.ContainsAny(t.Text, "/-") {
			row := source + "\t" + string(t.Text)
			if t.Costs[1] > likelyCost {
				row += "\t\ten"
			}
			byCount[t.Count] = append(byCount[t.Count], row)
		}
	}
	var b strings.Builder
	for _, count := range slices.Backward(slices.Sorted(maps.Keys(byCount))) {
		fmt.Fprintf(&b, "# Sightings: %d\n%s\n", count, strings.Join(byCount[count], "\n"))
	}
	return b.String()
}

// sentenceRows returns the memory's sentences, but for those that a pack would not read as they stand.
func (m *Model) sentenceRows() string {
	// Only values have their spelling, so the text of a key is looked for among the other direction's.
	spellings := [2]map[string]string{{}, {}}
	for from := range m.directions {
		for _, value := range m.directions[from].memory.All() {
			translation, _ := decodeMemory(value)
			spellings[1-from][TextKey(translation)] = translation
		}
	}
	directions := map[[2]string]string{}
	for from := range m.directions {
		for key, value := range m.directions[from].memory.All() {
			var sides [2]string
			sides[1-from], _ = decodeMemory(value)
			if sides[from] = spellings[from][string(key)]; sides[from] == "" {
				sides[from] = string(key)
			}
			if _, both := directions[sides]; both {
				directions[sides] = ""
			} else {
				directions[sides] = "\t\t" + lexicon.Language(from).String()
			}
		}
	}
	var rows []string
	for sides, only := range directions {
		if plainExample(sides[lexicon.English], lexicon.English) && plainExample(sides[lexicon.Arabic], lexicon.Arabic) {
			rows = append(rows, sides[lexicon.English]+"\t"+sides[lexicon.Arabic]+only+"\n")
		}
	}
	slices.Sort(rows)
	return strings.Join(rows, "")
}

// plainExample reports whether a text has nothing that a pack takes for a slot, a clitic, a comment or a cell's end.
func plainExample(s string, language lexicon.Language) bool {
	return !strings.ContainsAny(s, "{}+\t") && !strings.HasPrefix(s, "#") && strings.Trim(s, ".!?؟ ") != "" && lexicon.LanguageOf(s) == language
}
