// Package cache keeps what is slow to compile in the user's cache folder, in files that are mapped and not parsed.
//
// A file is named for its input and for the program that wrote it, and is replaced atomically. One that is missing or
// damaged is made again, and where none can be written the result is kept in memory, so the cache changes nothing but
// the time.
package cache

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"sync"

	"github.com/qalib-mt/qalib/internal/store"
)

const (
	suffix = ".compiled"
	// keptFiles is how many files stay in the folder: the newest.
	keptFiles = 12
)

// opened holds the files that this process has used, by key. They stay for its life, since translators point into them.
var opened = struct {
	sync.Mutex
	files map[string]*store.Reader
}{files: map[string]*store.Reader{}}

// Get returns the file for some input, whose hash is the key. It calls compile if there is none.
func Get(key []byte, compile func() (*store.Writer, error)) (*store.Reader, error) {
	opened.Lock()
	defer opened.Unlock()
	if file := opened.files[string(key)]; file != nil {
		return file, nil
	}
	file, err := load(pathOf(key), compile)
	if err == nil {
		opened.files[string(key)] = file
	}
	return file, err
}

// load opens or makes the file at a path, which is "" if there is nowhere to keep it.
func load(path string, compile func() (*store.Writer, error)) (*store.Reader, error) {
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
		if file, err := store.Open(path); err == nil {
			return file, nil
		}
	} else if err == nil {
		path = "" // it is not the cache's to replace
	}
	made, err := compile()
	if err != nil {
		return nil, err
	}
	if path != "" && os.MkdirAll(filepath.Dir(path), 0o700) == nil && made.WriteFile(path) == nil {
		evict(filepath.Dir(path))
		if file, err := store.Open(path); err == nil {
			return file, nil
		}
	}
	return store.Load(made.Bytes())
}

// pathOf returns the path of a key's file, or "" if there is no cache folder or no telling this program from others.
func pathOf(key []byte) string {
	folder, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	executable, err := os.Executable()
	if err != nil {
		return ""
	}
	program, err := os.Stat(executable)
	if err != nil {
		return ""
	}
	build, _ := debug.ReadBuildInfo()
	sum := sha256.Sum256(fmt.Appendln(nil, key, program.Size(), program.ModTime().UnixNano(), build))
	return filepath.Join(folder, "qalib", fmt.Sprintf("%x%s", sum[:16], suffix))
}

// evict removes the oldest files. A process that has one mapped keeps its content.
func evict(folder string) {
	entries, _ := os.ReadDir(folder)
	var files []fs.FileInfo
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil && strings.HasSuffix(entry.Name(), suffix) {
			files = append(files, info)
		}
	}
	slices.SortFunc(files, func(a, b fs.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	for _, old := range files[min(len(files), keptFiles):] {
		_ = os.Remove(filepath.Join(folder, old.Name()))
	}
}
