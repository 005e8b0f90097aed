package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// homeAt returns the variables that put the user's cache folder under a path, on any system.
func homeAt(path string) []string {
	return []string{"HOME=" + path, "XDG_CACHE_HOME=" + path, "LocalAppData=" + path}
}

func assertTranslatesAt(t *testing.T, home string) {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "qalib", "translate", "the door")
	cmd.Env = append(os.Environ(), homeAt(home)...)
	out, err := cmd.CombinedOutput()
	assert.NoError(t, err)
	assert.Equal(t, "الباب\n", string(out))
}

func TestFirstRunsAtOnceShareOneFileAndDamageIsMended(t *testing.T) {
	home := t.TempDir()
	var runs sync.WaitGroup
	for range 3 {
		runs.Go(func() { assertTranslatesAt(t, home) })
	}
	runs.Wait()

	var files []string
	require.NoError(t, filepath.WalkDir(home, func(name string, entry os.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files = append(files, name)
		}
		return err
	}))
	require.Len(t, files, 1)
	whole, err := os.Stat(files[0])
	require.NoError(t, err)

	require.NoError(t, os.Truncate(files[0], whole.Size()/2))
	assertTranslatesAt(t, home)
	mended, err := os.Stat(files[0])
	require.NoError(t, err)
	assert.Equal(t, whole.Size(), mended.Size())
}

// A home below a file cannot be written even by root, whom permissions do not stop.
func TestHomeThatCannotBeWritten(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	require.NoError(t, os.WriteFile(file, nil, 0o400))
	assertTranslatesAt(t, filepath.Join(file, "home"))
}
