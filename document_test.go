package qalib_test

import (
	"context"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib"
)

func translateDocument(t *testing.T, format qalib.Format, source string) string {
	t.Helper()
	r, err := builtinTranslator(t).TranslateDocument(t.Context(), source, qalib.DocumentOptions{Format: format})
	require.NoError(t, err)
	assert.Empty(t, r.Notes)
	return r.Text
}

// Each file in testdata/documents has its translation beside it, with "want" before the extension.
func TestDocuments(t *testing.T) {
	const folder = "testdata/documents/"
	entries, err := os.ReadDir(folder)
	require.NoError(t, err)
	for _, entry := range entries {
		name := entry.Name()
		if strings.Contains(name, ".want.") {
			continue
		}
		t.Run(name, func(t *testing.T) {
			source, err := os.ReadFile(folder + name)
			require.NoError(t, err)
			want, err := os.ReadFile(folder + strings.Replace(name, ".", ".want.", 1))
			require.NoError(t, err)
			for _, end := range []string{"\n", "\r\n", "\r"} {
				got := translateDocument(t, qalib.FormatOf(name), strings.ReplaceAll(string(source), "\n", end))
				assert.Equal(t, strings.ReplaceAll(string(want), "\n", end), got)
			}
		})
	}
}

func TestCataloguePassesMsgfmt(t *testing.T) {
	if _, err := exec.LookPath("msgfmt"); err != nil {
		t.Skip("needs msgfmt, from gettext")
	}
	source, err := os.ReadFile("testdata/documents/catalogue.po")
	require.NoError(t, err)
	cmd := exec.CommandContext(t.Context(), "msgfmt", "--check", "--use-fuzzy", "-o", os.DevNull, "-")
	cmd.Stdin = strings.NewReader(translateDocument(t, qalib.FormatPO, string(source)))
	out, err := cmd.CombinedOutput()
	assert.NoError(t, err, string(out))
}

func TestDocumentProgressAndCancelling(t *testing.T) {
	const page = "<p>the door<p>the book<p>the door<p>the house"
	var calls [][2]int
	o := qalib.DocumentOptions{Format: qalib.FormatHTML, Jobs: 3}
	o.Progress = func(done, total int) { calls = append(calls, [2]int{done, total}) }
	r, err := builtinTranslator(t).TranslateDocument(t.Context(), page, o)
	require.NoError(t, err)
	assert.Equal(t, "<p>الباب<p>الكتاب<p>الباب<p>المنزل", r.Text)
	assert.Equal(t, [][2]int{{1, 3}, {2, 3}, {3, 3}}, calls)

	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	o.Progress = func(int, int) { cancel() }
	_, err = builtinTranslator(t).TranslateDocument(ctx, page, o)
	assert.ErrorIs(t, err, context.Canceled)
}
