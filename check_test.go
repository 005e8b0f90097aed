package qalib_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib"
)

func TestWarnings(t *testing.T) {
	for _, c := range []struct{ file, content, want string }{
		{"lexicon.tsv", "sun ; n ; شمس\nsun ; n ; شمس ; 2/-", "2: repeats the entry at lexicon.tsv:1"},
		{"lexicon.tsv", "sun ; n ; شمس ; 1/-\nsun ; n ; شمس ; -/2\nsun ; n ; ذكاء", ""},
		{"lexicon.tsv", "sun ; n ; شمس ; -/-", "1: never applies: its rank allows neither direction"},
		{"lexicon.tsv", "MP3 ; n ; مقطع", `1: never applies from en: no text is read as "MP3"; a glossary can hold it`},
		{"lexicon.tsv", "english ; class ; arabic ; gramar\nsun ; n ; شمس ; f", `1: the column "gramar" is ignored`},
		{"forms.tsv", "go ; v ; went ; past\ngo ; v ; went ; past", "2: repeats the row at forms.tsv:1"},
		{"weights.tsv", "sun ; n ; شمس ; 4", "1: never applies: no entry is written just so"},
		{"examples.tsv", "Hi. ; أهلًا.\nHi. ; أهلًا.", "2: repeats the example at examples.tsv:1"},
		{"examples.tsv", "Hi. ; أهلًا.\nhi! ; سلام. ;  ; en", "2: never applies: the example at examples.tsv:1 has the same source"},
		{"examples.tsv", "Hi. ; أهلًا.\nHi. ; سلام.\nHi. ; أهلًا بك. ;  ; en you=f", ""},
		{"examples.tsv", "Stop. Look. ; قف. انظر.", "1: never applies: it is more than one sentence; qalib teach takes several"},
		{"examples.tsv", strings.Repeat("far ", 49) + " ; بعيد ;  ; en", "1: never applies: it is longer than 48 words; qalib teach takes any length"},
		{"taught.tsv", "Hi. ; أهلًا.\nHi. ; سلام.", "1: never applies from en: taught.tsv:2 has the same source"},
		{"t.yaml", grammar("en", "n n -> n2 n1\nn n -> n2 n1"), "4: repeats the template at t.yaml:3"},
		{"t.yaml", grammar("en", "spare = ^n -> n1"), `3: never applies from en: no template in use has a slot for "spare"`},
		{"t.yaml", grammar("en", "n<bok> -> n1"), "3: never applies: no n entry from en has the lemma bok"},
		{"t.yaml", grammar("en", "n<bok|book> -> n1"), ""},
		{"t.yaml", grammar("en", "n[mass,!mass] -> n1"), "3: never applies: n1 must both have a mark and lack it"},
	} {
		folder := files{c.file: c.content}.write(t)
		var got []string
		for _, w := range open(t, qalib.WithoutBuiltin(), qalib.WithPack("testdata/small"), qalib.WithPack(folder)).Warnings() {
			if strings.HasPrefix(w.File, folder) {
				got = append(got, fmt.Sprintf("%d: %s", w.Line, strings.ReplaceAll(w.Message, folder+string(filepath.Separator), "")))
			}
		}
		assert.Equal(t, c.want, strings.Join(got, "\n"), c.content)
	}
}

func TestWarningOfAHiddenEntry(t *testing.T) {
	weak, strong := files{"lexicon.tsv": "sun ; n ; شمس ; 1/-\nsun ; n ; غزالة"}.write(t), files{"lexicon.tsv": "sun ; n ; ذكاء"}.write(t)
	assert.Equal(t, []qalib.Problem{{
		File: filepath.Join(weak, "lexicon.tsv"), Line: 1, Message: "never applies: " + filepath.Join(strong, "lexicon.tsv") + ":1 hides it",
	}}, open(t, qalib.WithoutBuiltin(), qalib.WithPack(weak), qalib.WithPack(strong)).Warnings())
}

// The pack in testdata/version1 is never edited: every later version must read it as it is.
func TestPackOfVersion1(t *testing.T) {
	translator := open(t, qalib.WithoutBuiltin(), qalib.WithPack("testdata/version1/pack"))
	results, err := translator.RunTests(t.Context())
	require.NoError(t, err)
	assert.Len(t, results, 13)
	for _, r := range results {
		assert.True(t, r.Passed, "%s: %s gives %s", r.Origin, r.Source, r.Got)
	}
	assert.Empty(t, translator.Warnings())
}
