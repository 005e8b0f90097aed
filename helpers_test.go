package qalib_test

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib"
)

// TestMain sets a default that -rapid.seed overrides.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

var openBuiltin = sync.OnceValues(func() (*qalib.Translator, error) { return qalib.Open() })

func builtinTranslator(t testing.TB) *qalib.Translator {
	t.Helper()
	translator, err := openBuiltin()
	require.NoError(t, err)
	return translator
}

// files holds a pack's files by name. In a table, " ; " stands for a tab.
type files map[string]string

// write puts the files into a new folder.
func (f files) write(t testing.TB) string {
	t.Helper()
	dir := t.TempDir()
	for name, content := range f {
		if strings.HasSuffix(name, ".tsv") {
			content = strings.ReplaceAll(indentation.ReplaceAllString(content, ""), " ; ", "\t")
		}
		name = filepath.Join(dir, name)
		require.NoError(t, os.MkdirAll(filepath.Dir(name), 0o755))
		require.NoError(t, os.WriteFile(name, []byte(content), 0o644))
	}
	return dir
}

var indentation = regexp.MustCompile(`(?m)^\t+`)

// grammar returns a YAML file with a template for each line.
func grammar(from, templates string) string {
	yaml := "from: " + from + "\ntemplates:\n"
	for line := range strings.Lines(strings.TrimSpace(templates)) {
		yaml += "  - '" + strings.ReplaceAll(strings.TrimSpace(line), "'", "''") + "'\n"
	}
	return yaml
}

// trySmall opens testdata/small, with the base's files added, in place of the built-in pack. Each layer is a pack
// above it.
func trySmall(t testing.TB, base files, layers ...files) (*qalib.Translator, error) {
	t.Helper()
	dir := base.write(t)
	require.NoError(t, os.CopyFS(dir, os.DirFS("testdata/small")))
	options := []qalib.OpenOption{qalib.WithoutBuiltin(), qalib.WithPack(dir)}
	for _, layer := range layers {
		options = append(options, qalib.WithPack(layer.write(t)))
	}
	return qalib.Open(options...)
}

func small(t testing.TB, base files, layers ...files) *qalib.Translator {
	t.Helper()
	translator, err := trySmall(t, base, layers...)
	require.NoError(t, err)
	return translator
}

func translate(t testing.TB, translator *qalib.Translator, source string, o qalib.Options) *qalib.Result {
	t.Helper()
	r, err := translator.Translate(t.Context(), source, o)
	require.NoError(t, err)
	return r
}

// expect checks lines of the form "source => translation".
func expect(t *testing.T, translator *qalib.Translator, o qalib.Options, cases string) {
	t.Helper()
	require.NotEmpty(t, strings.TrimSpace(cases))
	for line := range strings.Lines(strings.TrimSpace(cases)) {
		source, want, ok := strings.Cut(strings.TrimSpace(line), " => ")
		require.True(t, ok, line)
		assert.Equal(t, want, translate(t, translator, source, o).Text, source)
	}
}
