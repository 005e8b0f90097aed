package shape

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib/lexicon"
)

// words returns the shape of tags such as "n:s,cons n:def".
func words(t *testing.T, language lexicon.Language, tags string) (all Shape) {
	for tag := range strings.FieldsSeq(tags) {
		name, values, _ := strings.Cut(tag, ":")
		class, ok := lexicon.ParseClass(name)
		require.True(t, ok, name)
		var features lexicon.Features
		for value := range strings.FieldsFuncSeq(values, func(r rune) bool { return r == ',' }) {
			f, ok := lexicon.ParseFeature(value)
			require.True(t, ok, value)
			features |= f
		}
		all.Then(Of(language, class, features))
	}
	return all
}

func TestLacks(t *testing.T) {
	const en, ar = lexicon.English, lexicon.Arabic
	for _, c := range []struct {
		language     lexicon.Language
		phrase, word string
		lacks        bool
	}{
		{ar, "v:1,s,past v:3,s,f,past", "v:3,s,f,past", false},
		{ar, "v:1,s,past v:3,s,f,past", "v:3,s,m,past", true}, // the values are there, but in no one cell
		{ar, "v:1,s,past", "v:1,pl,past", true},
		{ar, "v:3,s,m,pres", "v:3,s,m,past", true},
		{ar, "n:s,m,def", "v:3,s,m,past", true},
		{ar, "n:s,m,def", "v:vn,def", false},
		{ar, "n:s,f,def", "n:s,f,indef", true},
		{ar, "n:s,m,indef,nom|gen", "n:s,m,indef,acc", true},
		{ar, "n:s,m,cons n:pl,def,gen", "n:s,m,def", false},
		{ar, "n:s,m,cons n:pl,def,gen", "n:s,m,indef", true},
		{ar, "n:pl,m,nonhuman", "n:pl,f,nonhuman", false},
		{ar, "n:pl,m,human", "n:pl,f,human", true},
		{ar, "n:s", "prep", false},
		{en, "n:s,f", "n:s,m,def", false},
		{en, "n:s", "n:pl", true},
		{en, "v:base", "v:pp", true},
		{en, "n:s", "v:ing", false},
		{en, "adj:pos", "adj:cmp", true},
	} {
		phrase, word := words(t, c.language, c.phrase), words(t, c.language, c.word)
		assert.Equal(t, c.lacks, phrase.Lacks(&word), "%s, for %s", c.phrase, c.word)
	}
}

func TestANounIsNotTakenForAVerbBesideOne(t *testing.T) {
	verb, noun := words(t, lexicon.Arabic, "v:1,s,past"), words(t, lexicon.Arabic, "n:s v:3,s,m,past")
	wanted := words(t, lexicon.Arabic, "v:3,s,m,past")
	assert.False(t, noun.Lacks(&wanted))
	verb.Verbs |= MostlyVerb
	for _, phrase := range [][2]Shape{{verb, noun}, {noun, verb}} {
		phrase[0].Then(phrase[1])
		assert.True(t, phrase[0].Lacks(&wanted))
	}
}

func TestAWordOutsideTheTableFitsAnywhere(t *testing.T) {
	table := Table{}.Append(Shape{1, 2, 3}).Append(Shape{4, 5, 6})
	assert.Equal(t, Shape{4, 5, 6}, table.At(1))
	assert.Equal(t, Any, table.At(2))
	assert.Equal(t, Any, table[:30].At(1))
}
