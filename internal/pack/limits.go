package pack

import (
	"errors"
	"fmt"
	"io/fs"

	"gopkg.in/yaml.v3"

	"github.com/qalib-mt/qalib/lexicon"
)

// The limits on a pack's files, which docs/packs.md states.
const (
	maxTable    = 64 << 20 // bytes
	maxDocument = 4 << 20
	maxDepth    = 32
	// maxAliased is the most values that the aliases of one file may stand for.
	maxAliased = 100_000
)

// readLimited returns the bytes of a file, unless it is too large or, like a pipe, has no size.
func readLimited(files fs.FS, name string) ([]byte, error) {
	limit := int64(maxDocument)
	if isTable(name) {
		limit = maxTable
	}
	info, err := fs.Stat(files, name)
	switch {
	case err != nil:
		return nil, pathless(err)
	case !info.Mode().IsRegular():
		return nil, errors.New("not a regular file")
	case info.Size() > limit:
		return nil, fmt.Errorf("larger than %d MB; split it into several files", limit>>20)
	}
	data, err := fs.ReadFile(files, name)
	return data, pathless(err)
}

// pathless returns the cause of an error about a file, for a message that names the file in its own way.
func pathless(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	return err
}

// shape measures a YAML document as it would be with its aliases written out.
type shape struct {
	file    string
	aliased int
	open    map[*yaml.Node]bool // the anchors that the walk is inside
}

// checkShape refuses YAML that nests too deeply, or whose aliases multiply. It leaves other mistakes to the decoder.
func checkShape(file, content string) error {
	var root yaml.Node
	if yaml.Unmarshal([]byte(content), &root) != nil {
		return nil //nolint:nilerr // as said above
	}
	return (&shape{file: file, open: map[*yaml.Node]bool{}}).walk(&root, nil, 0)
}

// walk visits a node, which it reached through an alias if via is set.
func (s *shape) walk(n, via *yaml.Node, depth int) error {
	place := n
	if via != nil {
		place, s.aliased = via, s.aliased+1
	}
	origin := lexicon.Origin{File: s.file, Line: place.Line}
	switch {
	case s.open[n]:
		return origin.Wrap(fmt.Errorf("the anchor %q holds an alias of itself", n.Anchor))
	case depth > maxDepth:
		return origin.Wrap(fmt.Errorf("nested more than %d levels deep", maxDepth))
	case s.aliased > maxAliased:
		return origin.Wrap(fmt.Errorf("the aliases stand for more than %d values", maxAliased))
	case n.Kind == yaml.AliasNode:
		return s.walk(n.Alias, place, depth)
	case n.Anchor != "":
		s.open[n] = true
		defer delete(s.open, n)
	}
	for _, child := range n.Content {
		if err := s.walk(child, via, depth+1); err != nil {
			return err
		}
	}
	return nil
}
