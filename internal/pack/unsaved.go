package pack

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing/fstest"

	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// Row is a row of a table, with its place.
type Row struct {
	Cells  []string
	Origin lexicon.Origin
}

// OfEntries returns a pack that holds just these rows of a lexicon.
func OfEntries(rows []Row) *Pack { return &Pack{entries: rows} }

// OpenUnsaved reads the pack in a folder as if some of its files, named by slashed paths inside it, had other content.
// Neither they nor the folder need exist.
func OpenUnsaved(decoder text.Decoder, folder string, contents map[string]string) (*Pack, error) {
	files := overlay{os.DirFS(folder), fstest.MapFS{}}
	for name, content := range contents {
		if !fs.ValidPath(name) || strings.Contains("/"+name, "/.") || strings.Contains(name, `\`) || !IsSource(name) {
			return nil, fmt.Errorf("pack %s: %q is not the name of a .tsv or .yaml file inside it", folder, name)
		}
		files.above[name] = &fstest.MapFile{Data: []byte(content)}
	}
	return read(decoder, files, ".", folder)
}

// overlay is a file system with some files in memory.
type overlay struct {
	below fs.FS
	above fstest.MapFS
}

func (o overlay) Open(name string) (fs.File, error) {
	if file, err := o.above.Open(name); err == nil {
		return file, nil
	}
	return o.below.Open(name)
}

func (o overlay) ReadDir(name string) ([]fs.DirEntry, error) {
	entries, missing := o.above.ReadDir(name)
	saved, err := fs.ReadDir(o.below, name)
	if err != nil && (missing != nil || !errors.Is(err, fs.ErrNotExist)) {
		return nil, err
	}
	entries = append(entries, saved...)
	slices.SortStableFunc(entries, func(a, b fs.DirEntry) int { return strings.Compare(a.Name(), b.Name()) })
	return slices.CompactFunc(entries, func(a, b fs.DirEntry) bool { return a.Name() == b.Name() }), nil
}
