package weigh_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/qalib-mt/qalib/internal/eval"
	"github.com/qalib-mt/qalib/internal/weigh"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/lexicon/arabic"
	"github.com/qalib-mt/qalib/lexicon/english"
)

func testLexicon(t *testing.T) *lexicon.Lexicon {
	t.Helper()
	b := lexicon.NewBuilder(english.Morphology{}, arabic.Morphology{}, lexicon.NewMarkNames())
	for _, row := range [][]string{
		{"bank", "n", "بنك", "1/1", "m pl=بنوك"},
		{"bank", "n", "مصرف", "-/1", "m pl=مصارف"},
		{"bank", "n", "ضفة", "2/1", "f"},
		{"card", "n", "بطاقة", "1/1", "f"},
		{"credit card", "n", "بطاقة ائتمان", "1/1", "f"},
		{"meet", "v", "اِجْتَمَعَ"},
		{"meeting", "n", "اجتماع", "1/1", "m"},
		{"turn ~off", "v", "أَطْفَأَ"},
		{"in", "prep", "في"},
	} {
		if err := b.AddEntry(row, 0, lexicon.Origin{}); err != nil {
			t.Fatal(err)
		}
	}
	words, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return words
}

func written(t *testing.T, counts weigh.Counts) string {
	t.Helper()
	var out strings.Builder
	if err := counts.Write(&out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestCount(t *testing.T) {
	l := testLexicon(t)
	for _, c := range []struct {
		name string
		pair eval.Pair
		want string
	}{
		{"inflected forms", eval.Pair{"banks", "البنوك"}, "bank\tn\tبنك\t1\n"},
		{"an entry of one direction", eval.Pair{"bank", "مصرف"}, "bank\tn\tمصرف\t1\n"},
		{"one side only", eval.Pair{"bank", "بطاقة"}, ""},
		{"closed classes", eval.Pair{"in", "في"}, ""},
		{"a phrase takes its words", eval.Pair{"credit card", "بطاقة ائتمان"}, "credit card\tn\tبطاقة ائتمان\t1\n"},
		{"a noun before a verbal noun", eval.Pair{"meeting", "اجتماع"}, "meeting\tn\tاجتماع\t1\n"},
		{"the nearer rival", eval.Pair{"bank in town", "بنك قرب ضفة"}, "bank\tn\tبنك\t1\n"},
		{"a separated particle", eval.Pair{"turn it off", "أطفأ"}, "turn ~off\tv\tأَطْفَأَ\t1\n"},
		{"no particle", eval.Pair{"turn it", "أطفأ"}, ""},
	} {
		if got := written(t, weigh.Count(l, []eval.Pair{c.pair})); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestChanceMeetingsDoNotCount(t *testing.T) {
	corpus := slices.Concat(
		slices.Repeat([]eval.Pair{{"bank", "بنك"}, {"shore", "ضفة"}}, 1000),
		slices.Repeat([]eval.Pair{{"bank", "ضفة"}}, 2))
	if got := written(t, weigh.Count(testLexicon(t), corpus)); strings.Contains(got, "ضفة") || !strings.Contains(got, "بنك") {
		t.Errorf("got %q, want the frequent pair alone", got)
	}
}

func TestEachCorpusIsDamped(t *testing.T) {
	corpus := slices.Repeat([]eval.Pair{{"card", "بطاقة"}}, 32)
	key := weigh.Key{Class: lexicon.Noun, Lemmas: [2]string{"card", "بطاقة"}}
	if got := weigh.Count(testLexicon(t), corpus, corpus)[key]; math.Abs(got-2*16) > 0.5 {
		t.Errorf("got %.1f, want 16 from each corpus", got)
	}
}

func TestRowsAreSorted(t *testing.T) {
	corpus := []eval.Pair{{"card", "بطاقة"}, {"bank", "ضفة"}, {"bank", "بنك"}}
	want := "bank\tn\tبنك\t1\nbank\tn\tضفة\t1\ncard\tn\tبطاقة\t1\n"
	if got := written(t, weigh.Count(testLexicon(t), corpus)); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
