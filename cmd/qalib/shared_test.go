package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib/internal/text"
)

// shared returns the path of a file in the folder of outside data and tools: $QALIB_SHARED, or shared beside the
// repository.
func shared(t *testing.T, name string) string {
	t.Helper()
	folder := os.Getenv("QALIB_SHARED")
	if folder == "" {
		folder = "../../../shared"
	}
	name = filepath.Join(folder, name)
	if _, err := os.Stat(name); err != nil {
		t.Skipf("needs a file that is not part of the repository: %v", err)
	}
	return name
}

func readLines(t *testing.T, name string) []string {
	t.Helper()
	data, err := os.ReadFile(name)
	require.NoError(t, err)
	return splitLines(string(data))
}

func splitLines(s string) []string { return strings.Split(strings.TrimSuffix(s, "\n"), "\n") }

func output(t *testing.T, input []string, program string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), program, args...)
	var notes strings.Builder
	cmd.Stdin, cmd.Stderr = strings.NewReader(strings.Join(input, "\n")+"\n"), &notes
	out, err := cmd.Output()
	require.NoError(t, err, notes.String())
	return string(out)
}

func TestEvalEqualsMeasurePy(t *testing.T) {
	tools := filepath.Dir(shared(t, "tools/measure.py"))
	if _, err := exec.LookPath("python3"); err != nil {
		t.Skip("needs python3")
	}
	sample := slices.Concat(readLines(t, shared(t, "data/dev/everyday.tsv"))[:150], readLines(t, shared(t, "data/dev/wiki.tsv"))[:20])
	name := filepath.Join(t.TempDir(), "sample.tsv")
	require.NoError(t, os.WriteFile(name, []byte(strings.Join(sample, "\n")), 0o644))

	const script = `
import sys
from pathlib import Path
sys.path.insert(0, sys.argv[1])
import measure
sides = dict(zip(("en", "ar"), map(list, zip(*measure.rows(Path(sys.argv[2]))))))
to = sys.argv[3]
got = measure.translate_lines(["qalib"], to, sides[measure.OTHER[to]])
print(measure.chrf(got, sides[to]), measure.bleu(got, sides[to]))`
	for _, to := range []string{"ar", "en"} {
		var ours, theirs struct{ ChrF, BLEU float64 }
		require.NoError(t, json.Unmarshal([]byte(output(t, nil, "qalib", "eval", name, "--to", to, "--json")), &ours))
		_, err := fmt.Sscan(output(t, nil, "python3", "-B", "-c", script, tools, name, to), &theirs.ChrF, &theirs.BLEU)
		require.NoError(t, err)
		t.Logf("to %s: %+v", to, ours)
		assert.Positive(t, ours.BLEU)
		assert.InDelta(t, theirs.ChrF, ours.ChrF, 1e-9)
		assert.InDelta(t, theirs.BLEU, ours.BLEU, 1e-9)
	}
}

func TestInflectFiniteVerbs(t *testing.T) {
	finite := regexp.MustCompile(`^V;[123]`)
	var questions, answers []string
	for _, line := range readLines(t, shared(t, "data/dev/inflections.tsv")) {
		if row := strings.Split(line, "\t"); finite.MatchString(row[2]) {
			questions, answers = append(questions, row[0]+"\t"+row[2]), append(answers, row[1])
		}
	}
	forms := splitLines(output(t, questions, "qalib", "inflect"))
	require.Len(t, forms, len(answers))
	right := 0
	for i, form := range forms {
		if text.StripMarks(form) == text.StripMarks(answers[i]) {
			right++
		}
	}
	t.Logf("%d of %d right", right, len(answers))
	assert.GreaterOrEqual(t, float64(right)/float64(len(answers)), 0.92)
}
