// Package pack reads packs and compiles them into a lexicon and two grammars. docs/packs.md describes the files.
package pack

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// Pack is the files of one pack, read but not yet compiled.
type Pack struct {
	tables    map[string][]table // by kind
	documents []*document
	// Rules holds the pack's rewrite rules, once it is compiled.
	Rules   []*rules.Rule
	entries []Row // that are in no file of a pack
	// embedded is set for a pack whose files are read only when they are needed.
	embedded *embedded
}

// The kinds of table. A table's kind is the name of the folder that it is in, or else its own name.
const (
	lexiconTable  = "lexicon"
	formsTable    = "forms"
	weightsTable  = "weights"
	examplesTable = "examples"
	taughtTable   = "taught"
)

var tableColumns = map[string][]string{
	lexiconTable:  {"english", "class", "arabic", "rank", "grammar"},
	formsTable:    {"lemma", "class", "form", "features"},
	weightsTable:  {"english", "class", "arabic", "count"},
	examplesTable: {"english", "arabic", "kind", "only"},
	taughtTable:   {"english", "arabic", "only"},
}

// Open reads the pack in a folder, or a pack that is a single file.
func Open(decoder text.Decoder, name string) (*Pack, error) {
	info, err := os.Stat(name)
	if err != nil {
		return nil, fmt.Errorf("pack %s: %w", name, errors.Unwrap(err))
	}
	if info.IsDir() {
		return read(decoder, os.DirFS(name), ".", name)
	}
	dir, file := filepath.Dir(name), filepath.Base(name)
	if folder := filepath.Base(dir); tableKind(file) == "" && tableKind(folder) != "" {
		dir, file = filepath.Dir(dir), path.Join(folder, file)
	}
	return read(decoder, os.DirFS(dir), file, dir)
}

// Read reads the pack at the root of a file system. Messages name its files as if they were in the given folder.
func Read(files fs.FS, folder string) (*Pack, error) {
	return read(text.Decoder{}, files, ".", folder)
}

func read(decoder text.Decoder, files fs.FS, root, folder string) (*Pack, error) {
	p := &Pack{tables: map[string][]table{}}
	err := fs.WalkDir(files, root, func(name string, entry fs.DirEntry, err error) error {
		hidden := name != root && strings.HasPrefix(path.Base(name), ".")
		switch {
		case err != nil:
			return fmt.Errorf("pack %s: %w", folder, err)
		case hidden && entry.IsDir():
			return fs.SkipDir
		case hidden || entry.IsDir():
			return nil
		}
		return p.readFile(decoder, files, name, filepath.Join(folder, filepath.FromSlash(name)))
	})
	if err == nil && len(p.tables)+len(p.documents) == 0 {
		err = fmt.Errorf("pack %s: no .tsv or .yaml file", filepath.Join(folder, root))
	}
	return p, err
}

func (p *Pack) readFile(decoder text.Decoder, files fs.FS, name, shown string) error {
	if !IsSource(name) {
		return nil
	}
	data, err := readLimited(files, name)
	if err != nil {
		return lexicon.Origin{File: shown}.Wrap(err)
	}
	content, err := decoder.Decode(shown, data)
	if err != nil {
		return lexicon.Origin{File: shown}.Wrap(err)
	}
	if tableKind(name) != taughtTable { // corrections come back byte for byte
		content = compose(content)
	}
	return p.addFile(name, shown, content)
}

func (p *Pack) addFile(name, shown, content string) error {
	if !isTable(name) {
		d, err := parseDocument(shown, content)
		p.documents = append(p.documents, d)
		return err
	}
	kind := tableKind(name)
	if kind == "" {
		return fmt.Errorf("%s: a table, or the folder that it is in, must be named one of: %s",
			shown, strings.Join(slices.Sorted(maps.Keys(tableColumns)), ", "))
	}
	t, err := newTable(shown, kind, content)
	p.tables[kind] = append(p.tables[kind], t)
	return err
}

// tableKind returns the kind of table that a path inside a pack names, or "".
func tableKind(name string) string {
	first, _, _ := strings.Cut(strings.TrimSuffix(name, path.Ext(name)), "/")
	if kind := strings.ToLower(first); tableColumns[kind] != nil {
		return kind
	}
	return ""
}

// compose undoes the decomposition of accented and hamzated letters, which some editors and file systems apply.
func compose(content string) string {
	const firstAccent, lastAccent, madda, hamzaBelow = '\u0300', '\u036f', '\u0653', '\u0655'
	if strings.ContainsFunc(content, func(r rune) bool {
		return firstAccent <= r && r <= lastAccent || madda <= r && r <= hamzaBelow
	}) {
		return norm.NFC.String(content)
	}
	return content
}
