package qalib_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib"
)

var tomes = files{"examples.tsv": `
	the ancient tome ; الكتاب القديم
	I adore the hoary castle. ; أحب القلعة العتيقة.
	Suite 12 is spoken for. ; الغرفة 12 محجوزة.
	Long live Tom! ; يحيا توم!`}

const formsOfTome = `
	الكتاب القديم => The ancient tome
	والكتاب القديم => And the ancient tome
	للكتاب القديم => For the ancient tome
	كتابي القديم => My ancient tome
	كتاب قديم => An ancient tome
	الكتب القديمة => The ancient tomes
	the ancient tome => الكتاب القديم
	and the ancient tome => والكتاب القديم
	for the ancient tome => للكتاب القديم
	my ancient tome => كتابي القديم
	an ancient tome => كتاب قديم
	the ancient tomes => الكتب القديمة`

func TestOneExampleServesItsForms(t *testing.T) {
	translator := withFiles(t, tomes)
	for _, off := range []string{"", "rewriting"} {
		expect(t, translator, qalib.Options{NoMatch: off}, formsOfTome)
	}
	expect(t, translator, qalib.Options{}, `
		الكتاب القديم جميل. => The ancient tome is beautiful.
		I read her ancient tomes. => قرأت كتبها القديمة.
		نحب القلعة العتيقة. => We adore the hoary castle.
		She adores the hoary castles. => تحب القلاع العتيقة.
		الغرفة 40 محجوزة. => Suite 40 is spoken for.
		Suite 7 is spoken for. => الغرفة 7 محجوزة.
		الكتاب قديم. => The book is old.
		الكتاب الجديد => The new book`)
	expect(t, translator, qalib.Options{NoMatch: "lifting"}, `
		كتابي القديم => My ancient tome
		الكتب القديمة => The ancient tomes
		my ancient tome => كتابي القديم`)
	expect(t, translator, qalib.Options{Digits: qalib.ArabicDigits}, `Suite 7 is spoken for. => الغرفة ٧ محجوزة.`)

	r := translate(t, translator, "Long live Zorbin!", qalib.Options{})
	assert.Equal(t, "يحيا زوربين!", r.Text)
	assert.Equal(t, []string{"Zorbin"}, r.Names)
}

func TestOneCorrectionServesItsForms(t *testing.T) {
	translator := withFiles(t, files{"taught.tsv": `english ; arabic ; only
		the ancient tome ; الكتاب القديم
		the speedy motorcar ; السيارة السريعة
		the novice tutor ; المعلم الجديد
		the coach depot ; محطة الحافلات
		Suite 12 is spoken for. ; الغرفة 12 محجوزة.
		I adore the hoary castle. ; أحب القلعة العتيقة.
		Long live Tom! ; يحيا توم! ; en`})
	expect(t, translator, qalib.Options{}, strings.Replace(formsOfTome, "=> The ancient tome\n", "=> the ancient tome\n", 1)+`
		وسيارتها السريعة => And her speedy motorcar
		السيارات السريعة => The speedy motorcars
		a speedy motorcar => سيارة سريعة
		معلمنا الجديد => Our novice tutor
		المعلمون الجدد => The novice tutors
		لمحطة الحافلات => For the coach depot
		محطة حافلات => A coach depot
		a coach depot => محطة حافلات
		the coach depots => محطات الحافلات
		الغرفة 40 محجوزة. => Suite 40 is spoken for.
		نحب القلعة العتيقة. => We adore the hoary castle.
		She adores the hoary castles. => تحب القلاع العتيقة.
		Long live Sami! => يحيا سامي!`)
	assert.Empty(t, explainMatches(t, translator, "يحيا سامي!", qalib.Options{}), "that correction is one-way")
}

func TestAGlossaryOverrulesAnInexactMatch(t *testing.T) {
	glossary := filepath.Join(files{"terms.csv": "English,Arabic\nfortress,قلعة\n"}.write(t), "terms.csv")
	translator, err := qalib.Open(qalib.WithPack(tomes.write(t)), qalib.WithGlossary(glossary))
	require.NoError(t, err)
	assert.Contains(t, translate(t, translator, "نحب القلعة العتيقة.", qalib.Options{}).Text, "fortress")
}

func TestEachMethodCanBeSwitchedOff(t *testing.T) {
	translator := withFiles(t, tomes)
	for _, c := range []struct{ off, source, word string }{
		{"all", "كتابي القديم", "tome"},
		{"lemmas", "كتابي القديم", "tome"},
		{"lifting,rewriting", "كتابي القديم", "tome"},
		{"numbers", "الغرفة 40 محجوزة.", "spoken for"},
		{"names", "Long live Zorbin!", "يحيا"},
	} {
		assert.Contains(t, translate(t, translator, c.source, qalib.Options{}).Text, c.word)
		assert.NotContains(t, translate(t, translator, c.source, qalib.Options{NoMatch: c.off}).Text, c.word, c.off)
	}
	assert.ErrorContains(t, qalib.Options{NoMatch: "lemma"}.Validate(), `did you mean "lemmas"?`)
}

func explainMatches(t *testing.T, translator *qalib.Translator, source string, o qalib.Options) []qalib.Match {
	t.Helper()
	explanations, err := translator.Explain(t.Context(), source, o)
	require.NoError(t, err)
	return explanations[0].Matches
}

func offers(matches []qalib.Match) []string {
	var texts []string
	for _, m := range matches {
		if m.Target != "" {
			texts = append(texts, m.Target)
		}
	}
	return texts
}

// The worked cases of Phillips, Cavalli-Sforza and Brown, and of Bar and Dershowitz.
func TestWorkedCasesOfInexactMatching(t *testing.T) {
	translator := withFiles(t, files{"examples.tsv": `
		the old book ; الكتاب القديم
		the security responsibility ; مسؤولية الأمن`})

	explanations, err := translator.Explain(t.Context(), "وكتابي", qalib.Options{})
	require.NoError(t, err)
	var meanings []string
	for _, r := range explanations[0].Readings {
		meanings = append(meanings, r.Lemma+" "+r.Translation)
	}
	assert.Subset(t, meanings, []string{"كتاب book", "كتابي written", "كاتب writer"})

	assert.Equal(t, []string{"and the old book", "the old book"}, offers(explainMatches(t, translator, "والكتاب القديم", qalib.Options{})))
	r := translate(t, translator, "والكتاب القديم", qalib.Options{Alternatives: 3})
	assert.Equal(t, "And the old book", r.Text)
	assert.Contains(t, r.Alternatives, "The old book")

	assert.Empty(t, explainMatches(t, translator, "مجلس الأمن", qalib.Options{}))
	matches := explainMatches(t, translator, "مجلس الأمن", qalib.Options{Match: "morphological"})
	require.Len(t, matches, 1)
	assert.Equal(t, "the security council", matches[0].Target)
	assert.Equal(t, []string{"morphological", "text"}, matches[0].Levels)
	assert.InDelta(t, 0.7, matches[0].Score, 1e-9)
	assert.Equal(t, "other-word", matches[0].Rules[0].Name)
}

func TestRewrittenMatchesAreWholeBasePhrases(t *testing.T) {
	translator := withFiles(t, files{"examples.tsv": "the grimoire ; الكتاب القديم"})
	assert.Contains(t, offers(explainMatches(t, translator, "كتابي القديم", qalib.Options{})), "my grimoire")
	const inside = "غلاف كتابي القديم الجميل"
	assert.Empty(t, offers(explainMatches(t, translator, inside, qalib.Options{})))
	assert.Contains(t, offers(explainMatches(t, translator, inside, qalib.Options{NoMatch: "base-phrases"})), "my grimoire")
}

func TestPacksChangeThePolicy(t *testing.T) {
	expect(t, withFiles(t, tomes, files{"r.yaml": "disable: [en-possessive]"}), qalib.Options{}, `
		كتابي القديم => My old book
		كتاب قديم => An ancient tome`)
	expect(t, withFiles(t, tomes, files{"r.yaml": "matching: {threshold: 0.96}"}), qalib.Options{}, `كتابي القديم => My old book`)
	expect(t, withFiles(t, tomes, files{"r.yaml": `
rules:
  - {name: not-mine, when: {differs: possessive, position: first, now: 1}, do: refuse}`}), qalib.Options{}, `
		كتابي القديم => My old book
		كتابك القديم => Your ancient tome`)
}

func TestExplainTellsWhichMatchWasUsed(t *testing.T) {
	matches := explainMatches(t, withFiles(t, tomes), "كتابي القديم", qalib.Options{})
	used := slices.DeleteFunc(matches, func(m qalib.Match) bool { return !m.Used })
	require.Len(t, used, 1)
	assert.Equal(t, "الكتاب القديم = the ancient tome", used[0].Example)
	assert.Equal(t, []string{"stem", "text"}, used[0].Levels)
	assert.Equal(t, []string{"first:+possessive"}, used[0].Differences)
	assert.Equal(t, "en-possessive", used[0].Rules[0].Name)
}

func TestCoverTakesTheGreatestProduct(t *testing.T) {
	// Both paths have two chunks. A product of shares is greatest for the even cut, and the classic search takes the other.
	translator := small(t, files{"examples.tsv": `
		aa ; ألف
		bb cc dd ; باء
		aa bb ; جيم
		cc dd ; دال`})
	expect(t, translator, qalib.Options{Search: qalib.Cover}, `aa bb cc dd => جيم دال`)
	expect(t, translator, qalib.Options{Search: qalib.Classic}, `aa bb cc dd => ألف باء`)
}
