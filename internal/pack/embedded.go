package pack

import (
	"io/fs"
	"sync"

	"github.com/qalib-mt/qalib/internal/text"
)

// embedded is the files of a pack that are a part of the program. They cannot change, so once Compile has found them
// sound, or has found them in the cache, reading them cannot fail.
type embedded struct {
	files  fs.FS
	folder string
	read   func() (*Pack, error)
}

// Embedded returns the pack in a file system that never changes. Its tables must be in folders named for their kinds.
// Messages name its files as if they were in the given folder.
func Embedded(files fs.FS, folder string) *Pack {
	return &Pack{embedded: &embedded{files, folder, sync.OnceValues(func() (*Pack, error) { return Read(files, folder) })}}
}

// whole returns the pack with all of its files read.
func (p *Pack) whole() *Pack {
	if p.embedded == nil {
		return p
	}
	whole, _ := p.embedded.read()
	return whole
}

func (p *Pack) tablesOf(kind string) []table {
	if p.embedded == nil {
		return p.tables[kind]
	}
	some, _ := read(text.Decoder{}, p.embedded.files, kind, p.embedded.folder) // it need have none of a kind
	return some.tables[kind]
}
