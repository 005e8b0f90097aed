//go:build unix

package main

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestInterruptLeavesTheOutputAsItWas(t *testing.T) {
	for format, signal := range map[string]os.Signal{"text": os.Interrupt, "html": os.Interrupt, "po": syscall.SIGTERM} {
		dir := t.TempDir()
		output := filepath.Join(dir, "out")
		require.NoError(t, os.WriteFile(output, []byte("old"), 0o644))
		cmd := exec.CommandContext(t.Context(), "qalib", "translate", "--no-builtin", "--pack", "../../testdata/paper", "--format", format, "-o", output)
		var notes strings.Builder
		cmd.Stderr = &notes
		stdin, err := cmd.StdinPipe()
		require.NoError(t, err)
		require.NoError(t, cmd.Start())

		// This is more than a pipe holds, so the work has begun once it is written.
		_, err = io.WriteString(stdin, strings.Repeat("necessary"+strings.Repeat(" ", 4<<10)+"\n", 512))
		require.NoError(t, err)
		require.NoError(t, cmd.Process.Signal(signal))
		require.EqualError(t, cmd.Wait(), "exit status 1")
		assert.Equal(t, "qalib: interrupted\n", notes.String())

		content, err := os.ReadFile(output)
		require.NoError(t, err)
		assert.Equal(t, "old", string(content))
		entries, err := os.ReadDir(dir)
		require.NoError(t, err)
		assert.Len(t, entries, 1, "no temporary file stays")
	}
}
