package arabic_test

import (
	"flag"
	"maps"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/qalib-mt/qalib/lexicon"
)

// TestMain seeds the property tests. The command line can choose another seed.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "3000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

var glosses = slices.Sorted(maps.Keys(words))

func newAnalyzer() lexicon.Analyzer {
	var lexemes []*lexicon.Lexeme
	for _, gloss := range glosses {
		lexemes = append(lexemes, words[gloss])
	}
	return morphology.NewAnalyzer(lexicon.NewCatalogue(morphology, lexemes))
}

var analyzer = newAnalyzer()

// paths returns the texts along each path of a lattice, joined by plus signs.
func paths(segments []lexicon.Segment, from int) []string {
	var all []string
	for _, s := range segments {
		if s.From != from {
			continue
		}
		rests := paths(segments, s.To)
		if rests == nil {
			all = append(all, s.Text)
		}
		for _, rest := range rests {
			all = append(all, s.Text+"+"+rest)
		}
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// analyses returns those of a word's analyses that have the lexeme and fit the features.
func analyses(word string, l *lexicon.Lexeme, f lexicon.Features) []lexicon.Analysis {
	var found []lexicon.Analysis
	for _, s := range analyzer.Analyze(word) {
		for _, a := range s.Analyses {
			if a.Lexeme == l && a.Features.Fits(f) && a.Features.Has(f.Dimensions()) == (f != 0) {
				found = append(found, a)
			}
		}
	}
	return found
}

func penalty(word string, l *lexicon.Lexeme, f lexicon.Features) float64 {
	least := math.Inf(1)
	for _, a := range analyses(word, l, f) {
		least = min(least, a.Penalty)
	}
	return least
}

func TestSegmentation(t *testing.T) {
	for _, c := range []struct{ word, want string }{
		{"وللكتاب", "و+ل+الكتاب"},
		{"للغة", "ل+اللغة ل+لغة"},
		{"للقاهرة", "ل+القاهرة"},
		{"وسيكتبونها", "و+س+يكتبون+ها"},
		{"بمدرستها", "ب+مدرسة+ها"},
		{"كتبتموها", "كتبتم+ها"},
		{"أعطيتكه", "أعطيت+ك+ه"},
		{"لأصدقائه", "ل+أصدقاء+ه"},
		{"عليه", "على+ه"},
		{"منا", "من+نا"},
		{"أني", "أن+ني"},
		{"ولها", "و+ل+ها"},
		{"مما", "من+ما"},
		{"وإياه", "و+إياه"},
		{"بالكل", "ب+الكل"},
		{"و", "و"},
		{"ﻛﺘﺎﺏ", "كتاب"},
		{"بيكتب", ""},
		{"سكتاب", ""},
		{"الكتابه", "الكتابة"},
		{"", ""},
	} {
		assert.Equal(t, c.want, strings.Join(paths(analyzer.Analyze(c.word), 0), " "), c.word)
	}
}

func TestMergedFeatures(t *testing.T) {
	for _, c := range []struct {
		word, gloss string
		want        []string
	}{
		{"الكتاب", "book", []string{"3,s,m,nom|acc|gen,def"}},
		{"كتاب", "book", []string{"3,s,m,nom|gen,indef", "3,s,m,nom|acc|gen,cons"}},
		{"الكتابُ", "book", []string{"3,s,m,nom,def"}},
		{"كتابٍ", "book", []string{"3,s,m,gen,indef"}},
		{"بالكتاب", "book", []string{"3,s,m,gen,def"}},
		{"أصدقاؤه", "friend", []string{"3,pl,m,human,nom,cons"}},
		{"يكتبوا", "write", []string{"3,pl,m,pres,sbjv|juss,act", "3,pl,m,pres,sbjv|juss,pass"}},
		{"قالت", "say", []string{"3,s,f,past,act"}},
		{"الأكبر", "big", []string{"s|du|pl,m|f,nom|acc|gen,def,cmp|sup"}},
	} {
		var got []string
		for _, a := range analyses(c.word, words[c.gloss], 0) {
			got = append(got, a.Features.String())
		}
		assert.Equal(t, c.want, got, c.word)
	}
}

func TestPenalties(t *testing.T) {
	for _, c := range []struct {
		word, gloss, features string
		want                  float64
	}{
		{"اصدقاء", "friend", "pl", 0.7},
		{"إصدقاء", "friend", "pl", 2.5},
		{"مدرسه", "school", "s", 2.5},
		{"مستشفي", "hospital", "s", 2.5},
		{"يقرأون", "read", "pl", 0.7},
		{"قاضي", "judge", "indef", 1},
		{"مدارسا", "school", "pl acc", 1},
		{"أصدقاءًا", "friend", "pl acc", 1},
		{"كتبتُ", "write", "1", 0},
		{"كتبتُ", "write", "3 f", 6},
		{"كتبَتْ", "write", "3 f", 0},
		{"كتبَتْ", "write", "1", 6},
		{"كُتبت", "write", "act", 6},
		{"درّس", "teach", "past", 0},
		{"درّس", "study", "past", 6},
		{"دَرَسَ", "teach", "past", 3},
		{"عِلْمٌ", "science", "nom", 0},
		{"عِلْمٌ", "flag", "nom", 6},
		{"كتاباً", "book", "s acc", 0},
		{"كتابًا", "book", "du", 6},
		{"وَبِالسَّيَّارَةِ", "car", "gen", 0},
		{"سَيَكْتُبُونَهَا", "write", "pl act", 0},
		{"كَتَبْتُمُوهُ", "write", "2 pl", 0},
		{"مَدْرَسَتِي", "school", "nom", 0},
		{"صَفَحَات", "page", "pl", 0},
		{"يمدد", "extend", "juss", 0},
	} {
		assert.InDelta(t, c.want, penalty(c.word, words[c.gloss], features(c.features)), 1e-9, "%v", c)
	}
}

func TestPhraseRest(t *testing.T) {
	rests := func(word, gloss, names string) (all []string) {
		for _, a := range analyses(word, words[gloss], features(names)) {
			all = append(all, strings.Join(a.Rest, " "))
		}
		return all
	}
	assert.Equal(t, []string{"السفر"}, rests("جوازات", "passport", "def"))
	assert.Equal(t, []string{"الذكيه"}, rests("هواتفها", "smartphone", "cons"))
	assert.Equal(t, []string{"اجل"}, rests("من", "for the sake of", ""))
	assert.Empty(t, rests("جوازها", "passport", ""))
}

func TestSplit(t *testing.T) {
	assert.Equal(t, []string{"ب+توم", "بتوم"}, paths(analyzer.Split("بتوم"), 0))
	assert.Equal(t, []string{"بلد"}, paths(analyzer.Split("بلد"), 0))
	assert.Contains(t, paths(analyzer.Split("وللبرتغال"), 0), "و+ل+البرتغال")
	assert.Contains(t, paths(analyzer.Split("قطتها"), 0), "قطة+ها")
	assert.Contains(t, paths(analyzer.Split("أجله"), 0), "أجل+ه")
}

func TestEveryFormAnalysesBack(t *testing.T) {
	for _, gloss := range glosses {
		for _, form := range morphology.Paradigm(words[gloss]) {
			if w := lexicon.NewWord(form.Text, 0, 0); !w.Enclitic {
				first, _, _ := strings.Cut(w.Text, " ")
				assert.Zero(t, penalty(first, words[gloss], form.Features), "%s: %v", gloss, form)
			}
		}
	}
}

func TestFormsWithCliticsAnalyseBack(t *testing.T) {
	open := slices.DeleteFunc(slices.Clone(glosses), func(g string) bool { return !words[g].Class.Open() })
	rapid.Check(t, func(t *rapid.T) {
		l := words[rapid.SampledFrom(open).Draw(t, "gloss")]
		f := rapid.SampledFrom(morphology.Paradigm(l)).Draw(t, "form").Features
		stem := morphology.Inflect(l, f)
		if f.Has(lexicon.VerbalNoun) { // of several, the first is written, whatever the gender of the one drawn
			f = stem.Features
		}
		var clitics []*lexicon.Lexeme
		var sentence []lexicon.Word
		for _, option := range []struct {
			glosses []string
			fits    bool
		}{
			{[]string{"and"}, true},
			{[]string{"with", "for", "like"}, f&lexicon.Case == lexicon.Gen},
			{[]string{"will"}, f.Has(lexicon.Indicative)},
			{[]string{"so that"}, f.Has(lexicon.Subjunctive)},
		} {
			if option.fits && rapid.Bool().Draw(t, "proclitic") {
				clitic := words[rapid.SampledFrom(option.glosses).Draw(t, "which")]
				clitics, sentence = append(clitics, clitic), append(sentence, morphology.Inflect(clitic, 0))
			}
		}
		sentence = append(sentence, stem)
		hosts := f.Has(lexicon.Present|lexicon.Past|lexicon.Imperative) || f&lexicon.State == lexicon.Construct
		suffixed := hosts && !strings.Contains(stem.Text, " ") && rapid.Bool().Draw(t, "enclitic")
		if suffixed {
			object := features(rapid.SampledFrom([]string{"1 s", "1 pl", "2 s", "3 s m", "3 s f", "3 pl"}).Draw(t, "object"))
			if f.Has(lexicon.Construct) {
				object |= lexicon.Gen
			} else {
				object |= lexicon.Acc
			}
			clitics, sentence = append(clitics, pronoun), append(sentence, morphology.Inflect(pronoun, object))
		}
		word, _, _ := strings.Cut(render(sentence), " ")
		require.True(t, slices.ContainsFunc(analyses(word, l, f), func(a lexicon.Analysis) bool {
			return a.Penalty == 0 && a.Suffixed == suffixed
		}), word)
		for _, clitic := range clitics {
			require.Zero(t, penalty(word, clitic, 0), word)
		}
	})
}

// requireLattice checks the shape that lexicon.Analyzer promises.
func requireLattice(t *rapid.T, segments []lexicon.Segment) {
	entered, left, last := map[int]bool{0: true}, map[int]bool{}, 0
	for _, s := range segments {
		require.Less(t, s.From, s.To)
		entered[s.To], left[s.From], last = true, true, max(last, s.To)
	}
	for node := range last {
		require.True(t, entered[node] && left[node], "node %d", node)
	}
}

func TestAnyStringIsHandled(t *testing.T) {
	text := rapid.OneOf(rapid.String(), rapid.StringMatching(`[\x{621}-\x{652} +=-]{0,7}`),
		rapid.StringMatching(`[اأويلبكهنتمسىة]{1,8}`))
	rapid.Check(t, func(t *rapid.T) {
		word := text.Draw(t, "word")
		requireLattice(t, analyzer.Analyze(word))
		split := analyzer.Split(word)
		requireLattice(t, split)
		require.NotEmpty(t, split)

		l := morphology.Guess(word, lexicon.Class(rapid.IntRange(1, 5).Draw(t, "class")))
		if rapid.Bool().Draw(t, "parts") {
			part := text.Draw(t, "part")
			l.Plurals, l.Feminine, l.Elative, l.VerbalNouns = []string{part}, part, part, []string{part}
		}
		require.NotEmpty(t, morphology.Paradigm(l))
		requireLattice(t, morphology.NewAnalyzer(lexicon.NewCatalogue(morphology, []*lexicon.Lexeme{l})).Analyze(word))
		w := morphology.Inflect(l, lexicon.Features(rapid.Uint32().Draw(t, "features")))
		render([]lexicon.Word{morphology.Inflect(words["for"], 0), w, morphology.Inflect(pronoun, lexicon.Gen)})
		require.NotRegexp(t, "[a-zA-Z]", morphology.Transliterate(word))
		morphology.LooksLikeName(word)
	})
}

func BenchmarkAnalyze(b *testing.B) {
	for b.Loop() {
		analyzer.Analyze("وسيكتبونها")
	}
}
