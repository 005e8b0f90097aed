package cache

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib/internal/store"
)

// compilations loads a file, and returns how often that compiled it.
func compilations(t *testing.T, path string) (count int) {
	t.Helper()
	file, err := load(path, func() (*store.Writer, error) {
		count++
		var made store.Writer
		made.Add("words", []byte("door"))
		return &made, nil
	})
	require.NoError(t, err)
	assert.Equal(t, "door", string(file.Section("words")))
	require.NoError(t, file.Close())
	return count
}

func TestAnyDamagedByteIsMended(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new", "a"+suffix)
	require.Equal(t, 1, compilations(t, path))
	require.Zero(t, compilations(t, path))
	size := len(readFile(t, path))
	for at := range size {
		content := readFile(t, path)
		content[at] ^= 1
		require.NoError(t, os.WriteFile(path, content, 0o600))
		assert.Equal(t, 1, compilations(t, path), "byte %d", at)
	}
	assert.Zero(t, compilations(t, path))
}

func readFile(t *testing.T, path string) []byte {
	t.Helper()
	content, err := os.ReadFile(path)
	require.NoError(t, err)
	return content
}

func TestWithNowhereToWriteItCompilesEachTime(t *testing.T) {
	folder := t.TempDir()
	for _, path := range []string{"", folder} {
		assert.Equal(t, 2, compilations(t, path)+compilations(t, path), "at %q", path)
	}
	assert.DirExists(t, folder)
}

func TestFailureIsNotKept(t *testing.T) {
	path, failure := filepath.Join(t.TempDir(), "a"+suffix), errors.New("no such class")
	_, err := load(path, func() (*store.Writer, error) { return &store.Writer{}, failure })
	require.ErrorIs(t, err, failure)
	assert.NoFileExists(t, path)
}

func TestOnlyTheOldestOfItsOwnFilesGo(t *testing.T) {
	folder := t.TempDir()
	name := func(age int) string { return filepath.Join(folder, fmt.Sprint(age, suffix)) }
	create := func(path string, age int) {
		written := time.Now().Add(-time.Duration(age) * time.Hour)
		require.NoError(t, os.WriteFile(path, nil, 0o600))
		require.NoError(t, os.Chtimes(path, written, written))
	}
	for age := 1; age <= keptFiles; age++ {
		create(name(age), age)
	}
	notes := filepath.Join(folder, "notes.txt")
	create(notes, 2*keptFiles)

	compilations(t, name(0))
	assert.NoFileExists(t, name(keptFiles))
	for _, kept := range []string{name(0), name(keptFiles - 1), notes} {
		assert.FileExists(t, kept)
	}
}
