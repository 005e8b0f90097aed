package english

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/qalib-mt/qalib/lexicon"
)

func TestInflect(t *testing.T) {
	forms := listedForms(t)
	for _, c := range [][3]string{
		{"city/n", "", "city"}, {"city/n", "du", "cities"}, {"day/n", "pl", "days"}, {"box/n", "1 pl", "boxes"},
		{"quiz/n", "pl", "quizzes"}, {"crisis/n", "pl", "crises"}, {"photo/n", "pl", "photos"},
		{"child/n", "", "child"}, {"child/n", "s|pl", "child"}, {"only child/n", "pl", "only children"},
		{"point of view/n", "pl", "points of view"}, {"Egypt/name", "pl", "Egypt"},
		{"go/v", "", "go"}, {"go/v", "3 s", "go"}, {"go/v", "imp", "go"}, {"go/v", "pres", "goes"},
		{"go/v", "pres 1", "go"}, {"go/v", "pres du", "go"}, {"go on/v", "past", "went on"}, {"go/v", "pp", "gone"},
		{"buy/v", "pp", "bought"}, {"travel/v", "pp", "traveled"}, {"prefer/v", "vn", "preferring"},
		{"stop/v", "past", "stopped"}, {"visit/v", "past", "visited"}, {"rain/v", "past", "rained"},
		{"fix/v", "ing", "fixing"}, {"quit/v", "ing", "quitting"}, {"try/v", "past", "tried"},
		{"panic/v", "past", "panicked"}, {"die/v", "ing", "dying"}, {"see/v", "ing", "seeing"},
		{"argue/v", "ing", "arguing"}, {"be born/v", "past pl", "were born"}, {"be born/v", "past", "was born"},
		{"be born/v", "pres 1", "am born"}, {"be born/v", "ing", "being born"}, {"have lunch/v", "pres", "has lunch"},
		{"big/adj", "cmp|sup", "bigger"}, {"large/adj", "sup", "largest"}, {"unhappy/adj", "cmp", "unhappier"},
		{"tired/adj", "cmp", "more tired"}, {"able/adj", "cmp", "more able"}, {"French/adj", "cmp", "more French"},
		{"good/adj", "pl", "good"}, {"good/adj", "sup", "best"}, {"slowly/adv", "sup", "most slowly"},
		{"fast/adv", "cmp", "faster"},
		{"be/be", "", "be"}, {"be/be", "pres", "is"}, {"be/be", "past du", "were"}, {"be/be", "imp", "be"},
		{"we/pron", "du acc", "us"}, {"we/pron", "gen", "we"}, {"can/modal", "past", "can"},
	} {
		assert.Equal(t, c[2], m.Inflect(forms.lexeme(t, c[0]), features(t, c[1])).Text, "%s [%s]", c[0], c[1])
	}
}

func TestParticleIsTheTail(t *testing.T) {
	l := listedForms(t).lexeme(t, "take ~off/v")
	w := m.Inflect(l, lexicon.Past)
	assert.Equal(t, [2]string{"took", "off"}, [2]string{w.Text, w.Tail})
	assert.Contains(t, m.Paradigm(l), lexicon.Form{Text: "taken off", Features: lexicon.Participle})
}

func TestInherentPluralDoesNotChange(t *testing.T) {
	l := &lexicon.Lexeme{Lemma: "police", Class: lexicon.Noun, Inherent: lexicon.Plural}
	for _, f := range []lexicon.Features{0, lexicon.Singular, lexicon.Plural} {
		w := m.Inflect(l, f)
		assert.Equal(t, "police", w.Text)
		assert.Equal(t, lexicon.Third|lexicon.Plural, w.Features)
	}
}
