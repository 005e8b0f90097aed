package server

import (
	"net/http"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib"
)

const manzilRule = `rules:
  - name: manzil
    to: ar
    when: {lemma: بيت}
    do: {replace: منزل}
`

func draftOf(name, text string) object { return object{"file": name, "text": text} }

func TestWithoutAPackNothingIsWritten(t *testing.T) {
	c := start(t, Config{})
	for _, path := range []string{"/suggest", "/workbench/save", "/workbench/preview", "/workbench/read"} {
		c.refused(c.post(path, anyRoute()), http.StatusForbidden, "--teach")
	}
}

func TestASuggestionHoldsAtOnceAndAfterARestart(t *testing.T) {
	c := startWritable(t, Config{})
	assert.Equal(t, "السيارة الحمراء", c.translation("the red car"))
	assert.JSONEq(t, `{"success": true}`, c.post("/suggest", with(english("the red car"), "s", "العربة الحمراء")).body)
	assert.Equal(t, "العربة الحمراء", c.translation("the red car"))
	assert.Equal(t, "العربة الحمراء", start(t, Config{TeachPack: c.pack}).translation("the red car"))

	c.refused(c.post("/suggest", english("book")), http.StatusBadRequest, "missing s")
	c.refused(c.post("/suggest", with(english("..."), "s", "كتاب")), http.StatusBadRequest, "refused")
}

func TestAPreviewComparesAndWritesNothing(t *testing.T) {
	c := startWritable(t, Config{})
	text := manzilRule + "tests:\n  - house => بيت\n  - car => سيارة\n"
	r := c.post("/workbench/preview", with(with(english("the house\nbook"), "file", "rules.yaml"), "text", text))
	assert.Equal(t, preview{
		Rows: []comparison{
			{"the house", qalib.English, qalib.Arabic, "البيت", "المنزل"},
			{"book", qalib.English, qalib.Arabic, "كتاب", "كتاب"},
			{"house", qalib.English, qalib.Arabic, "بيت", "منزل"},
		},
		Failures: []failure{{filepath.Join(c.pack, "rules.yaml") + ":7", "منزل", "بيت"}},
	}, decode[preview](c, r, http.StatusOK))
	assert.Equal(t, "البيت", c.translation("the house"))
	assert.NoDirExists(t, c.pack)
}

func TestABrokenEditIsRefused(t *testing.T) {
	c := startWritable(t, Config{})
	saved := decode[edit](c, c.post("/workbench/save", draftOf("rules.yaml", manzilRule)), http.StatusOK)
	assert.Equal(t, "المنزل", c.translation("the house"))
	for text, line := range map[string]int{
		manzilRule + "    colour: red\n":              6,
		"from: en\ntemplates:\n  - nothing -> x1\n":   3,
		"name: x\n\ttests: [\n":                       2,
		manzilRule + "tests:\n  - a test, no arrow\n": 7,
	} {
		for _, path := range []string{"/workbench/preview", "/workbench/save"} {
			r := c.post(path, with(draftOf("rules.yaml", text), "version", saved.Version))
			problems := decode[refusal](c, r, http.StatusUnprocessableEntity).Problems
			require.NotEmpty(t, problems, text)
			assert.Equal(t, filepath.Join(c.pack, "rules.yaml"), problems[0].File, text)
			assert.Equal(t, line, problems[0].Line, text)
		}
	}
	assert.Equal(t, manzilRule, c.readFile("rules.yaml"))
	assert.Equal(t, "المنزل", c.translation("the house"))
}

func TestAnEditDoesNotOverwriteAnothers(t *testing.T) {
	c := startWritable(t, Config{})
	c.writeFile("style.yaml", "\ufeff# first\r\n")
	opened := decode[edit](c, c.post("/workbench/read", object{"file": "style.yaml"}), http.StatusOK)
	assert.Equal(t, "# first\n", opened.Text)
	c.writeFile("style.yaml", "# second\n")
	r := c.post("/workbench/save", with(draftOf("style.yaml", manzilRule), "version", opened.Version))
	c.refused(r, http.StatusConflict, "has changed")
	assert.Equal(t, "# second\n", c.readFile("style.yaml"))
}

func TestTheEditorStaysInsideThePack(t *testing.T) {
	c := startWritable(t, Config{})
	c.writeFile("notes.txt", "private")
	outside := filepath.Join(filepath.Dir(c.pack), "outside.yaml")
	require.NoError(t, os.WriteFile(outside, []byte("# outside\n"), 0o644))
	if err := os.Symlink(outside, filepath.Join(c.pack, "rules.yaml")); err != nil {
		t.Skip("needs symbolic links:", err)
	}
	require.NoError(t, os.Symlink(filepath.Dir(c.pack), filepath.Join(c.pack, "up")))
	for _, name := range []string{"", "../outside.yaml", outside, "rules.yaml", "up/outside.yaml", "notes.txt", ".lock", "new.yaml"} {
		for _, path := range []string{"/workbench/read", "/workbench/preview", "/workbench/save"} {
			c.refused(c.post(path, draftOf(name, "")), http.StatusNotFound, "not a file of the pack")
		}
	}
}

func TestFilesOnDiskAreFollowedAndTheLastGoodPackServes(t *testing.T) {
	c := startWritable(t, Config{})
	problems := func() []qalib.Problem {
		return decode[struct{ Problems []qalib.Problem }](c, c.post("/workbench/pack", object{}), http.StatusOK).Problems
	}
	c.writeFile("rules.yaml", manzilRule)
	assert.Equal(t, "المنزل", c.translation("the house"))

	c.writeFile("rules.yaml", "rules: 1\n")
	assert.Equal(t, "المنزل", c.translation("the house"))
	require.Len(t, problems(), 1)
	c.refused(c.post("/suggest", anyRoute()), http.StatusUnprocessableEntity, "rules.yaml:1")

	require.NoError(t, os.Remove(filepath.Join(c.pack, "rules.yaml")))
	assert.Equal(t, "البيت", c.translation("the house"))
	assert.Empty(t, problems())
}

func TestInspectionPlacesEachStepAndRule(t *testing.T) {
	c := startWritable(t, Config{})
	c.writeFile("rules.yaml", manzilRule)
	const source = "book. The big house"
	got := decode[inspection](c, c.post("/workbench/translate", english(source)), http.StatusOK)
	assert.Equal(t, []qalib.FiredRule{{Name: "manzil", Origin: filepath.Join(c.pack, "rules.yaml") + ":2"}}, got.Rules)
	var rules []string
	for _, step := range got.Steps {
		assert.Equal(t, step.Source, source[step.Start:step.End])
		rules = append(rules, step.Rule)
	}
	assert.Subset(t, rules, []string{"book = كتاب", "big = كبير", "np -> np1[nom]"})
}

func TestEachSentenceGetsAGraph(t *testing.T) {
	c := start(t, Config{})
	graphs := decode[map[string][]drawing](c, c.post("/workbench/graph", english("the red car.\nbook <b> 1")), http.StatusOK)["graphs"]
	require.Len(t, graphs, 2)
	assert.Equal(t, "the red car.", graphs[0].Source)
	assert.Contains(t, graphs[0].SVG, "السيارة الحمراء")
	assert.NotContains(t, graphs[0].SVG, "book")
	assert.Contains(t, graphs[1].SVG, "&lt;b&gt;")
}

func TestATranslatorOutlivesASwapWhileItIsUsed(t *testing.T) {
	s, err := New(Config{Open: smallPacks})
	require.NoError(t, err)
	var r request
	s.packs.translator(&r)
	old := r.held[0]
	next, err := s.packs.open()
	require.NoError(t, err)
	s.packs.swap(next, nil)
	require.True(t, old.join(), "the request keeps it open")
	old.release()
	r.release()
	assert.False(t, old.join(), "the last user closes it")
}
