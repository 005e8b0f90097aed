package qalib

import (
	"path/filepath"
	"slices"

	"github.com/qalib-mt/qalib/internal/pack"
	"github.com/qalib-mt/qalib/internal/text"
)

type unsavedFile struct{ folder, name, content string }

// WithUnsavedFile reads the pack in a folder as if the file with this slashed path inside it had the given content.
// Nothing is written, and the file need not exist. If no earlier WithPack names the folder, it is added as a pack.
func WithUnsavedFile(folder, name, content string) OpenOption {
	return func(s *openSettings) {
		if !slices.ContainsFunc(s.packs, func(path string) bool { return samePath(path, folder) }) {
			s.packs = append(s.packs, folder)
		}
		s.unsaved = append(s.unsaved, unsavedFile{folder, name, content})
	}
}

func (s *openSettings) openPack(decoder text.Decoder, path string) (*pack.Pack, error) {
	contents := map[string]string{}
	for _, file := range s.unsaved {
		if samePath(file.folder, path) {
			contents[file.name] = file.content
		}
	}
	if len(contents) == 0 {
		return pack.Open(decoder, path)
	}
	return pack.OpenUnsaved(decoder, path, contents)
}

func samePath(a, b string) bool {
	absolute := func(path string) string {
		if whole, err := filepath.Abs(path); err == nil {
			return whole
		}
		return path
	}
	return absolute(a) == absolute(b)
}
