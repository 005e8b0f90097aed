package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func teachProcess(t *testing.T, folder string, n int) *exec.Cmd {
	t.Helper()
	return exec.CommandContext(t.Context(), "qalib", "teach", "--no-builtin", "--pack", folder, fmt.Sprintf("Room %d.", n), fmt.Sprintf("الغرفة %d.", n))
}

func TestProcessesTeachInTurn(t *testing.T) {
	folder := t.TempDir()
	var processes []*exec.Cmd
	for n := range 6 {
		processes = append(processes, teachProcess(t, folder, n))
		require.NoError(t, processes[n].Start())
	}
	for _, p := range processes {
		require.NoError(t, p.Wait())
	}
	content, err := os.ReadFile(filepath.Join(folder, "taught.tsv"))
	require.NoError(t, err)
	assert.Equal(t, len(processes), strings.Count(string(content), "Room"))
}

// Each process is killed as soon as it is seen to have written anything in the folder.
func TestKilledTeachLeavesThePackWhole(t *testing.T) {
	folder := t.TempDir()
	file := filepath.Join(folder, "taught.tsv")
	require.NoError(t, os.WriteFile(file, []byte(strings.Repeat("# "+strings.Repeat("a long note ", 100)+"\n", 1000)), 0o644))
	require.NoError(t, teachProcess(t, folder, 0).Run())
	state := func() string {
		entries, err := os.ReadDir(folder)
		require.NoError(t, err)
		info, err := os.Stat(file)
		require.NoError(t, err)
		return fmt.Sprint(len(entries), info.Size())
	}
	for n := 1; n <= 5; n++ {
		before, err := os.ReadFile(file)
		require.NoError(t, err)
		process, untouched, ended := teachProcess(t, folder, n), state(), make(chan bool, 1)
		require.NoError(t, process.Start())
		go func() { ended <- process.Wait() == nil }()
		for state() == untouched && len(ended) == 0 { //nolint:revive // a pause would miss the moment
		}
		_ = process.Process.Kill() // it may have finished
		<-ended
		after, err := os.ReadFile(file)
		require.NoError(t, err)
		added, kept := strings.CutPrefix(string(after), string(before))
		require.True(t, kept)
		require.Contains(t, []string{"", fmt.Sprintf("Room %d.\tالغرفة %d.\n", n, n)}, added)
	}
	require.NoError(t, teachProcess(t, folder, 9).Run(), "no lock or scrap stands in the way")
}
