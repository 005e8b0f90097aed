package qalib_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib"
)

// FuzzRules reads a file of rules above a small pack. It must be refused with its name, or else its examples must run
// and any text must keep its placeholder, whatever the rules do to examples and to the output.
func FuzzRules(f *testing.F) {
	for _, name := range []string{"policy", "to-arabic", "to-english"} {
		content, err := os.ReadFile(filepath.Join("builtin", "rules", name+".yaml"))
		require.NoError(f, err)
		_, list, _ := strings.Cut(string(content), "\nrules:\n")
		for _, rule := range strings.Split(list, "  - name:")[1:] {
			f.Add("rules:\n  - name:"+rule, "وكتابي الجديد, the new books")
		}
	}
	for _, rule := range []string{
		"to: en, when: {lemma: book}, do: {replace: tome}, examples: [كتاب => tome]",
		"to: en, when: {class: n, after: new}, do: [{move: before, over: adj}, {inflect: pl}]",
		"to: ar, when: {source: book, position: last}, do: {offer: [delete, {insert: و+, side: after}]}",
		"to: ar, when: {cluster: car}, do: {replace: 'n<كتاب>[pl]', find: sym, optional: true}",
	} {
		f.Add("rules:\n- {name: a, "+rule+"}\ndisable: []\nmatching: {threshold: 0, scores: {stem: 0}, synonyms: 5}", "new book car كتاب جديد")
	}
	const templates = "n -> n1\nv -> v1\nadj -> adj1\nsym -> sym1\nnom = ^n -> n1"
	base := files{"en.yaml": grammar("en", templates), "ar.yaml": grammar("ar", templates)}.write(f)
	require.NoError(f, os.CopyFS(base, os.DirFS("testdata/small")))
	own := files{"examples.tsv": "the new book ; الكتاب الجديد"}.write(f)

	f.Fuzz(func(t *testing.T, content, source string) {
		translator, err := qalib.Open(qalib.WithoutBuiltin(), qalib.WithPack(base), qalib.WithPack(own), qalib.WithUnsavedFile(own, "r.yaml", content))
		if err != nil {
			require.ErrorContains(t, err, "r.yaml:")
			return
		}
		_, err = translator.RunTests(t.Context())
		require.NoError(t, err)
		for _, from := range []qalib.Language{qalib.English, qalib.Arabic} {
			r := translate(t, translator, "{slot7} "+source[:min(len(source), 80)], qalib.Options{From: from, Match: "all", Alternatives: 2})
			require.Contains(t, r.Text, "{slot7}")
		}
	})
}
