package english

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib/lexicon"
)

var m Morphology

func features(t testing.TB, words string) lexicon.Features {
	var all lexicon.Features
	for word := range strings.FieldsSeq(words) {
		f, ok := lexicon.ParseFeature(word)
		require.True(t, ok, word)
		all |= f
	}
	return all
}

const closedForms = `be	be	be	base
be	be	am	pres 1 s
be	be	is	pres 3 s
be	be	are	pres
be	be	was	past 1|3 s
be	be	were	past
have	have	has	pres 3 s
have	have	have	pres|base
have	have	had	past|pp
I	pron	I	1 s nom
I	pron	me	1 s acc
we	pron	we	1 pl nom
we	pron	us	1 pl acc
`

// table holds listed forms by lemma and class.
type table map[[2]string][]lexicon.Form

// listedForms reads the built-in irregular forms, and adds some of the closed classes.
func listedForms(t testing.TB) table {
	data, err := os.ReadFile("../../builtin/forms/english-irregular.tsv")
	require.NoError(t, err)
	forms := table{}
	for line := range strings.SplitSeq(closedForms+string(data), "\n") {
		if line == "" || line[0] == '#' {
			continue
		}
		row := strings.Split(line, "\t")
		require.Len(t, row, 4, line)
		key := [2]string(row[:2])
		forms[key] = append(forms[key], lexicon.Form{Text: row[2], Features: features(t, row[3])})
	}
	return forms
}

// lexeme builds the lexeme written as lemma/class.
func (forms table) lexeme(t testing.TB, entry string) *lexicon.Lexeme {
	lemma, name, _ := strings.Cut(entry, "/")
	class, ok := lexicon.ParseClass(name)
	require.True(t, ok, entry)
	l := m.Guess(lemma, class)
	l.Listed = forms[[2]string{m.Head(lemma, class), name}]
	return l
}

func TestFold(t *testing.T) {
	for word, want := range map[string]string{"Café": "cafe", "U.S.": "u.s", "Don’t": "don't", ".": ".", "...": "..."} {
		assert.Equal(t, want, m.Fold(word))
	}
}

func TestLemmas(t *testing.T) {
	assert.Equal(t, "turn", m.Head("turn ~off", lexicon.Verb))
	assert.Equal(t, "point", m.Head("main point of view", lexicon.Noun))
	assert.Equal(t, "card", m.Head("credit card", lexicon.Noun))
	assert.Equal(t, "New York", m.Head("New York", lexicon.Name))
	assert.Equal(t, "turn off", m.Plain("turn ~off"))
	assert.Equal(t, "'s", m.Plain("+'s"))
}

func TestConcordAndPunctuation(t *testing.T) {
	assert.Equal(t, features(t, "3 pl f"), m.Concord(features(t, "3 du f")))
	assert.Equal(t, "??", m.Punctuation("؟؟"))
	assert.Equal(t, ":", m.Punctuation(":"))
}

func TestLooksLikeName(t *testing.T) {
	for word, want := range map[string]bool{"Nadia": true, "McCoy": true, "NASA": false, "table": false, "": false} {
		assert.Equal(t, want, m.LooksLikeName(word), word)
	}
}

func TestTransliterate(t *testing.T) {
	for name, want := range map[string]string{
		"سامي": "Sami", "نوربرت": "Norbert", "الحسني": "Al-Hasani", "أحمد": "Ahmad", "فاطمة": "Fatma", "حسن": "Hasan",
		"مُحَمَّد": "Muhammad", "يوسف": "Yosef", "فرانك": "Frank", "ماريا": "Maria", "إيمان": "Iman", "علي": "Ali",
		"عبدالحميد": "Abd Al-Hamid", "محمود": "Mahmud", "فرناندو": "Fernando", "أندرسون": "Anderson", "سلمى": "Salma",
		"نيكسون": "Nixon", "ريتشاردسون": "Richardson", "إيفانوف": "Ivanov", "ماريو": "Mario", "ء": "",
	} {
		assert.Equal(t, want, m.Transliterate(name))
	}
}
