package qalib_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib/builtin"
	"github.com/qalib-mt/qalib/internal/pack"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/lexicon/arabic"
	"github.com/qalib-mt/qalib/lexicon/english"
)

func TestBuiltinPackPassesItsTests(t *testing.T) {
	results, err := builtinTranslator(t).RunTests(t.Context())
	require.NoError(t, err)
	require.NotEmpty(t, results)
	for _, r := range results {
		if !r.Passed {
			t.Errorf("%s: %s\n got  %s\n want %s", r.Origin, r.Source, r.Got, strings.Join(r.Want, " || "))
		}
	}
}

// The test takes every 40th lexeme, or all of them with CI=true. A clitic is no word by itself.
func TestBuiltinFormsAnalyseBack(t *testing.T) {
	stride := 40
	if os.Getenv("CI") == "true" {
		stride = 1
	}
	p, err := pack.Read(builtin.Files, "builtin")
	require.NoError(t, err)
	compiled, err := pack.Compile(english.Morphology{}, arabic.Morphology{}, []pack.Layer{{Pack: p}})
	require.NoError(t, err)

	for _, language := range []lexicon.Language{lexicon.English, lexicon.Arabic} {
		var lexemes []*lexicon.Lexeme
		seen := map[*lexicon.Lexeme]bool{}
		for _, e := range compiled.Lexicon.Entries() {
			if word := e.Words[language]; e.Ranks[language] != lexicon.Never && !seen[word] {
				lexemes, seen[word] = append(lexemes, word), true
			}
		}
		m := compiled.Lexicon.Morphology(language)
		analyzer := m.NewAnalyzer(lexicon.NewCatalogue(m, lexemes))
		forms, failures := 0, 0
		for i := 0; i < len(lexemes) && failures < 20; i += stride {
			analysed := map[string][]lexicon.Segment{}
			for _, form := range m.Paradigm(lexemes[i]) {
				if w := lexicon.NewWord(form.Text, 0, 0); w.Enclitic || w.Proclitic || isPeriphrastic(form) {
					continue
				}
				forms++
				word, _, _ := strings.Cut(form.Text, " ")
				if analysed[word] == nil {
					analysed[word] = analyzer.Analyze(word)
				}
				if !hasAnalysis(analysed[word], lexemes[i], form.Features) {
					t.Errorf("%s does not analyse as %s %s[%s]", form.Text, lexemes[i].Lemma, lexemes[i].Class, form.Features)
					failures++
					break
				}
			}
		}
		t.Logf("%s: %d forms", language, forms)
		assert.Greater(t, forms, len(lexemes)/stride)
	}
}

// isPeriphrastic reports whether a form is an English degree with "more" or "most", which templates read.
func isPeriphrastic(form lexicon.Form) bool {
	return form.Features.Has(lexicon.Comparative|lexicon.Superlative) &&
		(strings.HasPrefix(form.Text, "more ") || strings.HasPrefix(form.Text, "most "))
}

func hasAnalysis(segments []lexicon.Segment, lexeme *lexicon.Lexeme, f lexicon.Features) bool {
	return slices.ContainsFunc(segments, func(s lexicon.Segment) bool {
		return slices.ContainsFunc(s.Analyses, func(a lexicon.Analysis) bool {
			return a.Lexeme == lexeme && a.Features&f == f
		})
	})
}
