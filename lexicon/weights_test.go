package lexicon_test

import (
	"cmp"
	"slices"
	"strconv"
	"testing"

	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/lexicon/arabic"
	"github.com/qalib-mt/qalib/lexicon/english"
)

func build(t *testing.T, b *lexicon.Builder) *lexicon.Lexicon {
	l, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func TestFunctionWordsWithNoCountAreCommon(t *testing.T) {
	b := lexicon.NewBuilder(english.Morphology{}, arabic.Morphology{}, lexicon.NewMarkNames())
	for _, row := range [][]string{{"in", "prep", "في"}, {"on", "prep", "على"}, {"door", "n", "باب"}} {
		if err := b.AddEntry(row, 0, lexicon.Origin{}); err != nil {
			t.Fatal(err)
		}
	}
	rows := [][]string{{"on", "prep", "على", "7"}}
	for count := 101; count <= 250; count++ {
		rows = append(rows, []string{"word" + strconv.Itoa(count), "n", "كلمة", strconv.Itoa(count)})
	}
	for _, row := range rows {
		if err := b.AddCount(row); err != nil {
			t.Fatal(err)
		}
	}
	entries := build(t, b).Entries()
	for i, want := range []float64{151, 7, 0} {
		if e := entries[i]; e.Count != want {
			t.Errorf("%s counts %v, want %v", e.Keys[lexicon.English], e.Count, want)
		}
	}
}

func TestRareFormsGetLessOfTheCount(t *testing.T) {
	b := lexicon.NewBuilder(english.Morphology{}, arabic.Morphology{}, lexicon.NewMarkNames())
	for _, row := range [][]string{
		{"write", "v", "كَتَبَ", "impf=u", "100"},
		{"letter", "n", "مكتوب", "m", "20"},
		{"book", "n", "كتاب", "m pl=كتب", "20"},
	} {
		if err := b.AddEntry([]string{row[0], row[1], row[2], "1/1", row[3]}, 0, lexicon.Origin{}); err != nil {
			t.Fatal(err)
		}
		if err := b.AddCount([]string{row[0], row[1], row[2], row[4]}); err != nil {
			t.Fatal(err)
		}
	}
	tagger := build(t, b).Tagger(lexicon.Arabic)
	for word, want := range map[string]string{"مكتوب": "letter", "كتب": "write"} {
		readings := tagger.Tag(text.Split(word)[0].Tokens).Nodes[0].Readings
		best := slices.MinFunc(readings, func(a, b lexicon.Reading) int { return cmp.Compare(a.Cost, b.Cost) })
		if got := best.Entry.Keys[lexicon.English]; got != want {
			t.Errorf("%s is first read as %q, want %q", word, got, want)
		}
	}
}
