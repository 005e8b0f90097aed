package lexicon_test

import (
	"strconv"
	"testing"

	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/lexicon/arabic"
	"github.com/qalib-mt/qalib/lexicon/english"
)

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
	entries := b.Build().Entries()
	for i, want := range []float64{151, 7, 0} {
		if e := entries[i]; e.Count != want {
			t.Errorf("%s counts %v, want %v", e.Keys[lexicon.English], e.Count, want)
		}
	}
}
