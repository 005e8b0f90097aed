package pack

import (
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/lockedfile"
)

// IsSource reports whether a file's extension is one that a pack reads.
func IsSource(name string) bool {
	return slices.Contains([]string{".tsv", ".yaml", ".yml"}, strings.ToLower(path.Ext(name)))
}

// Lock makes a pack's folder if need be, and waits until no other goroutine or process is writing to it.
func Lock(folder string) (unlock func(), err error) {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return nil, fmt.Errorf("pack %s: %w", folder, errors.Unwrap(err))
	}
	return lockedfile.MutexAt(filepath.Join(folder, ".lock")).Lock()
}
