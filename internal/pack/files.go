package pack

import (
	"maps"
	"path"
	"slices"
)

// FromFiles reads a pack from the content of its files, by their paths. Messages name them as if they were in the
// given folder.
func FromFiles(files map[string]string, folder string) (*Pack, error) {
	p := &Pack{tables: map[string][]table{}}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		if err := p.addFile(name, path.Join(folder, name), files[name]); err != nil {
			return nil, err
		}
	}
	return p, nil
}
