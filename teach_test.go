package qalib_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/qalib-mt/qalib"
)

// teach uses no other pack, which is quick.
func teach(t *testing.T, folder string, c qalib.Correction) *qalib.Translator {
	t.Helper()
	translator, err := qalib.Teach(t.Context(), folder, c, qalib.WithoutBuiltin())
	require.NoError(t, err)
	return translator
}

func taught(t *testing.T, folder string) string {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(folder, "taught.tsv"))
	require.NoError(t, err)
	return string(content)
}

func TestCorrectionsApply(t *testing.T) {
	translator := open(t, qalib.WithPack(files{"taught.tsv": `
		Mind the gap. ; انتبه للفجوة.
		Stop. Look around. ; قف وتلفت.
		spreadsheet ; جدول ممتد
		bite the dust ; لقي مصرعه
		as soon as possible ; على جناح السرعة
		Thank you. ; سلمت يداك. ; en`}.write(t)))
	expect(t, translator, qalib.Options{}, `
		Mind the gap. => انتبه للفجوة.
		MIND THE GAP! => انتبه للفجوة!
		Hello. Mind the gap. => مرحبًا. انتبه للفجوة.
		انتبه للفجوة. => Mind the gap.
		Stop. Look around. => قف وتلفت.
		My new spreadsheets are big. => جداولي الممتدة الجديدة كبيرة.
		جداولي الممتدة كبيرة. => My spreadsheets are big.
		He will bite the dust. => سيلقى مصرعه.
		Come as soon as possible. => تعال على جناح السرعة.
		Thank you. => سلمت يداك.`)
	assert.NotEqual(t, "Thank you.", translate(t, translator, "سلمت يداك.", qalib.Options{}).Text)
	r := translate(t, translator, "Mind the gap.", qalib.Options{})
	assert.InDelta(t, 1, r.Confidence, 0)
	assert.Equal(t, "taught.tsv:2", filepath.Base(r.Chunks[0].Origin))
}

func TestTeachReplacesAnEarlierCorrection(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "new", "pack")
	teach(t, folder, qalib.Correction{Source: "Go on.", Target: "تابع."})
	teach(t, folder, qalib.Correction{Source: "go on.", Target: "واصل."})
	translator := teach(t, folder, qalib.Correction{Source: "واصل.", Target: "Continue.", OneWay: true})
	expect(t, translator, qalib.Options{}, "Go on. => واصل.\nواصل. => Continue.")
	assert.NotContains(t, taught(t, folder), "تابع")
	assert.Empty(t, translator.Warnings())
}

func TestTeachKeepsATablesLayout(t *testing.T) {
	const before = "Our fixes\n\nArabic,Who,English\n# checked\nتابع.,\"Sami, Huda\",Go on.\n"
	folder := files{"taught.tsv": before}.write(t)
	translator := teach(t, folder, qalib.Correction{Source: "Yes, sir.", Target: "حاضر.", OneWay: true})
	assert.Equal(t, before+"حاضر.,,\"Yes, sir.\",en\n", taught(t, folder))
	expect(t, translator, qalib.Options{}, "Go on. => تابع.\nYes, sir. => حاضر.")
}

func TestTeachRefusals(t *testing.T) {
	folder := t.TempDir()
	teach(t, folder, qalib.Correction{Source: "Go on.", Target: "تابع."})
	before := taught(t, folder)
	for want, c := range map[string]qalib.Correction{
		"a source with a word":    {Source: " 12 ", Target: "دزينة"},
		"and a translation":       {Source: "dozen"},
		"one script":              {Source: "hello", Target: "bonjour"},
		"not in the language":     {Source: "hello", Target: "أهلًا", From: qalib.Arabic},
		"not UTF-8":               {Source: "caf\xe9", Target: "مقهى"},
		"longer than":             {Source: strings.Repeat("long ", 3000), Target: "طويل"},
		"a glossary term, a rule": {Source: "Ask Acme.", Target: "اسأل أكمي."},
	} {
		_, err := qalib.Teach(t.Context(), folder, c, qalib.WithoutBuiltin(), withGlossary(t, "en,ar\nAcme,Acme\nsun,شمس"))
		require.ErrorIs(t, err, qalib.ErrRefused, want)
		assert.ErrorContains(t, err, want)
	}
	require.NoError(t, os.WriteFile(filepath.Join(folder, "lexicon.tsv"), []byte("sun\tnoun\tشمس"), 0o644))
	_, err := qalib.Teach(t.Context(), folder, qalib.Correction{Source: "Wait.", Target: "تمهل."}, qalib.WithoutBuiltin())
	assert.Equal(t, []qalib.Problem{{File: filepath.Join(folder, "lexicon.tsv"), Line: 1, Message: `unknown class "noun"`}}, qalib.Problems(err))
	assert.Equal(t, before, taught(t, folder))
}

func TestAnyTextCanBeTaught(t *testing.T) {
	pieces := func(words ...string) *rapid.Generator[string] {
		signs := []string{" ", " ", "\t", "\n", "\r", "#", `"`, `\`, `\n`, ",", ";", ".", "?", "{0}", "%s", "+", "=", "~", "<b>", "(", "7", "\u200f"}
		return rapid.Custom(func(t *rapid.T) string {
			around := rapid.SliceOfN(rapid.SampledFrom(append(signs, words[1:]...)), 0, 4)
			return strings.TrimSpace(strings.Join(around.Draw(t, "before"), "") + " " + words[0] + " " + strings.Join(around.Draw(t, "after"), ""))
		})
	}
	root := t.TempDir()
	rapid.Check(t, func(r *rapid.T) {
		folder, err := os.MkdirTemp(root, "")
		require.NoError(r, err)
		c := qalib.Correction{Source: pieces("english", "class", "A").Draw(r, "source"), Target: pieces("استثنائيات", "و").Draw(r, "target")}
		for _, c := range []qalib.Correction{c, {Source: "Wait.", Target: "تمهل."}} {
			_, err = qalib.Teach(t.Context(), folder, c, qalib.WithoutBuiltin())
			require.NoError(r, err)
		}
		got := translate(t, open(t, qalib.WithoutBuiltin(), qalib.WithPack(folder)), c.Source, qalib.Options{})
		require.Equal(r, strings.Trim(c.Target, "\u200f \t\r\n"), strings.Trim(got.Text, "\u200f \t\r\n"))
	})
}

func TestConcurrentTeachingLosesNothing(t *testing.T) {
	const teachers = 16
	folder := t.TempDir()
	var group sync.WaitGroup
	for i := range teachers {
		group.Go(func() {
			c := qalib.Correction{Source: fmt.Sprintf("Room %d.", i), Target: fmt.Sprintf("الغرفة %d.", i)}
			_, err := qalib.Teach(t.Context(), folder, c, qalib.WithoutBuiltin())
			assert.NoError(t, err)
		})
	}
	group.Wait()
	assert.Equal(t, teachers, strings.Count(taught(t, folder), "Room"))
}
