package main

import (
	"encoding/csv"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// fenced finds a block of code, and the file that the line before it may name.
var fenced = regexp.MustCompile("(?s)(?:`([^`\n]+)`:\n\n)?```(\\w+)\n(.*?)```")

// TestTutorial writes the files that docs/tutorial.md shows, and runs its commands, which must print what it says.
func TestTutorial(t *testing.T) {
	page, err := os.ReadFile("../../docs/tutorial.md")
	require.NoError(t, err)
	dir, commands := t.TempDir(), 0
	for _, block := range fenced.FindAllStringSubmatch(strings.ReplaceAll(string(page), "\r\n", "\n"), -1) {
		file, language, content := block[1], block[2], block[3]
		if language != "console" {
			require.NotEmpty(t, file, "a block that is no session needs a file's name before it:\n%s", content)
			name := filepath.Join(dir, file)
			require.NoError(t, os.MkdirAll(filepath.Dir(name), 0o755))
			require.NoError(t, os.WriteFile(name, []byte(content), 0o644))
			continue
		}
		for _, session := range strings.Split("\n"+content, "\n$ ")[1:] {
			line, want, _ := strings.Cut(session, "\n")
			require.Equal(t, strings.TrimSpace(want), strings.TrimSpace(runLine(t, dir, line)), line)
			commands++
		}
	}
	require.Equal(t, strings.Count(string(page), "$ qalib "), commands)
	require.NotZero(t, commands)
}

func runLine(t *testing.T, dir, line string) string {
	t.Helper()
	reader := csv.NewReader(strings.NewReader(line))
	reader.Comma = ' '
	args, err := reader.Read()
	require.NoError(t, err)
	cmd := exec.CommandContext(t.Context(), args[0], args[1:]...)
	cmd.Dir = dir
	out, err := cmd.CombinedOutput()
	require.NoError(t, err, "%s\n%s", line, out)
	return string(out)
}
