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

// IsSource reports whether a pack reads the file with this slashed path inside it.
func IsSource(name string) bool {
	return isTable(name) || slices.Contains([]string{".yaml", ".yml"}, strings.ToLower(path.Ext(name)))
}

// IsGlossary reports whether a file's name shows it to be a glossary, and no part of a pack.
func IsGlossary(file string) bool {
	extension := strings.ToLower(filepath.Ext(file))
	return extension == ".tbx" || extension == ".csv" && tableKind(filepath.Base(file)) == "" && tableKind(filepath.Base(filepath.Dir(file))) == ""
}

// isTable takes a CSV file only under the name of a table, so that a glossary may lie in a pack's folder.
func isTable(name string) bool {
	extension := strings.ToLower(path.Ext(name))
	return extension == ".tsv" || extension == ".csv" && tableKind(name) != ""
}

// Lock makes a pack's folder if need be, and waits until no other goroutine or process is writing to it.
func Lock(folder string) (unlock func(), err error) {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return nil, fmt.Errorf("pack %s: %w", folder, errors.Unwrap(err))
	}
	return lockedfile.MutexAt(filepath.Join(folder, ".lock")).Lock()
}
