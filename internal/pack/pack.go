// Package pack reads packs and compiles them into a lexicon and two grammars. docs/packs.md describes the files.
package pack

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/text"
)

// Pack is the files of one pack, read but not yet compiled.
type Pack struct {
	tables    map[string][]table // by kind
	documents []*document
}

// The kinds of table. A table's kind is the name of the folder that it is in, or else its own name.
const (
	lexiconTable  = "lexicon"
	formsTable    = "forms"
	weightsTable  = "weights"
	examplesTable = "examples"
)

var tableKinds = []string{lexiconTable, formsTable, weightsTable, examplesTable}

// Open reads the pack in a folder, or a pack that is a single file.
func Open(name string) (*Pack, error) {
	info, err := os.Stat(name)
	if err != nil {
		return nil, fmt.Errorf("pack %s: %w", name, errors.Unwrap(err))
	}
	if info.IsDir() {
		return Read(os.DirFS(name), name)
	}
	dir := filepath.Dir(name)
	return read(os.DirFS(dir), filepath.Base(name), dir)
}

// Read reads the pack at the root of a file system. Messages name its files as if they were in the given folder.
func Read(files fs.FS, folder string) (*Pack, error) { return read(files, ".", folder) }

func read(files fs.FS, root, folder string) (*Pack, error) {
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
		return p.readFile(files, name, filepath.Join(folder, filepath.FromSlash(name)))
	})
	if err == nil && len(p.tables)+len(p.documents) == 0 {
		err = fmt.Errorf("pack %s: no .tsv or .yaml file", filepath.Join(folder, root))
	}
	return p, err
}

func (p *Pack) readFile(files fs.FS, name, shown string) error {
	extension := strings.ToLower(path.Ext(name))
	if extension != ".tsv" && extension != ".yaml" && extension != ".yml" {
		return nil
	}
	data, err := fs.ReadFile(files, name)
	if err != nil {
		return fmt.Errorf("%s: %w", shown, errors.Unwrap(err))
	}
	content, err := text.Decode(data)
	if err != nil {
		return fmt.Errorf("%s: %w", shown, err)
	}
	if extension != ".tsv" {
		d, err := parseDocument(shown, content)
		p.documents = append(p.documents, d)
		return err
	}
	first, _, _ := strings.Cut(strings.TrimSuffix(name, path.Ext(name)), "/")
	kind := strings.ToLower(first)
	if !slices.Contains(tableKinds, kind) {
		return fmt.Errorf("%s: a table, or the folder that it is in, must be named one of: %s",
			shown, strings.Join(tableKinds, ", "))
	}
	p.tables[kind] = append(p.tables[kind], table{shown, content})
	return nil
}
