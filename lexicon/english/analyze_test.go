package english

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib/lexicon"
)

func newAnalyzer(t *testing.T) lexicon.Analyzer {
	forms := listedForms(t)
	var lexemes []*lexicon.Lexeme
	for entry := range strings.SplitSeq("be/be,have/have,do/do,can/modal,can/n,will/modal,would/modal,not/part,"+
		"+'s/part,I/pron,we/pron,it/pron,US/name,May/name,may/modal,let/v,cook/n,walk/v,travel/v,turn ~off/v,"+
		"ice cream/n,email/n,red/adj,hot/adj,point of view/n", ",") {
		lexemes = append(lexemes, forms.lexeme(t, entry))
	}
	return m.NewAnalyzer(lexicon.NewCatalogue(m, lexemes))
}

func outline(segments []lexicon.Segment) string {
	var parts []string
	for _, s := range segments {
		sign := ":"
		if s.Clitic {
			sign = "+"
		}
		parts = append(parts, fmt.Sprintf("%d%d%s%s", s.From, s.To, sign, s.Text))
	}
	return strings.Join(parts, " ")
}

func TestSegments(t *testing.T) {
	a := newAnalyzer(t)
	for word, want := range map[string]string{
		"Don't": "01:Do 12+not", "Won't": "01:Will 12+not", "cannot": "01:can 12+not", "I'm": "01:I 12+am",
		"we'd": "01:we 12+would 12+had", "it's": "01:it 12+is 12+has", "let's": "01:let 12+us",
		"cook's": "01:cook 12+'s 12+is 12+has", "cooks'": "01:cooks 12+'s", "'s": "01+'s 01+is 01+has",
		"wouldn't've": "01:would 12+not 23+have", "ain't": "01:is 01:are 01:am 12+not",
		"ice-creams": "01:ice-creams", "e-mails": "01:e-mails", "red-hot": "01:red 12:hot",
		"red-zorp": "", "zorp's": "", "walkd": "", "hoter": "", "": "", "-": "", "'": "",
	} {
		assert.Equal(t, want, outline(a.Analyze(word)), word)
	}
	assert.Equal(t, "01:Zorp 12+'s 12+is 12+has", outline(a.Split("Zorp's")))
	assert.Equal(t, "01:zorp", outline(a.Split("zorp")))
}

func TestAnalyses(t *testing.T) {
	a := newAnalyzer(t)
	for word, want := range map[string][]string{
		"walk":      {"walk base [] 0", "walk 1|2,pres [] 0", "walk 3,pl,pres [] 0"},
		"Walks":     {"walk 3,s,pres [] 0"},
		"travelled": {"travel past [] 0", "travel pp [] 0"},
		"turning":   {"turn ~off ing [off] 0", "turn ~off ing [] 0 split"},
		"ice":       {"ice cream 3,s [cream] 0", "ice cream 3,pl [creams] 0"},
		"ice-cream": {"ice cream 3,s [] 0"},
		"points":    {"point of view 3,pl [of view] 0"},
		"hottest":   {"hot sup [] 0"},
		"us":        {"we 1,pl,acc [] 0", "US 3,s [] 5"},
		"may":       {"May 3,s [] 3", "may  [] 0"},
		"can't":     {"can  [] 0"},
	} {
		var got []string
		for _, r := range a.Analyze(word)[0].Analyses {
			line := fmt.Sprint(r.Lexeme.Lemma, " ", r.Features, " ", r.Rest, " ", r.Penalty)
			if r.Split {
				line += " split"
			}
			got = append(got, line)
		}
		assert.Equal(t, want, got, word)
	}
}

// inventedLexemes returns made-up words and phrases, with the endings that spelling rules look at.
func inventedLexemes(n int) []*lexicon.Lexeme {
	random := rand.New(rand.NewPCG(1, 2))
	one := func(choices string) string {
		all := strings.Split(choices, ",")
		return all[random.IntN(len(all))]
	}
	lexemes := make([]*lexicon.Lexeme, n)
	for i := range lexemes {
		lemma := one(",,,ba,re-,Mo,fli,dé,su,wo,old ") + one("b,qu,st,y,,tr,m,d,l,gr,h,k,n,p") + one("a,e,i,o,u,ea,oo") +
			one("p,t,z,s,x,ch,y,ry,te,e,ie,c,sis,lo,w,ble,nd") + one(",,,, of it")
		class := lexicon.Noun + lexicon.Class(random.IntN(int(lexicon.Interjection)))
		if class == lexicon.Verb {
			lemma += one(",, ~up")
		}
		lexemes[i] = m.Guess(lemma, class)
	}
	return lexemes
}

func TestGeneratedFormsAnalyseBack(t *testing.T) {
	forms, lexemes := listedForms(t), inventedLexemes(2000)
	for _, key := range slices.SortedFunc(maps.Keys(forms), func(a, b [2]string) int { return slices.Compare(a[:], b[:]) }) {
		lexemes = append(lexemes, forms.lexeme(t, key[0]+"/"+key[1]))
	}
	a, random := m.NewAnalyzer(lexicon.NewCatalogue(m, lexemes)), rand.New(rand.NewPCG(3, 4))
	for _, l := range lexemes {
		generated := m.Paradigm(l)
		for range 8 {
			w := m.Inflect(l, lexicon.Features(random.Uint64()&random.Uint64()))
			if l.Class.Open() {
				generated = append(generated, lexicon.Form{Text: w.Text + " " + w.Tail, Features: w.Features})
			}
		}
		for _, form := range generated {
			if hasPrefix(form.Text, more+l.Lemma, most+l.Lemma) {
				continue
			}
			words := strings.Fields(form.Text)
			segments := a.Analyze(words[0])
			require.NotEmpty(t, segments, form.Text)
			require.True(t, slices.ContainsFunc(segments[0].Analyses, func(r lexicon.Analysis) bool {
				return r.Lexeme == l && r.Features.Fits(form.Features) && r.Penalty == 0 &&
					slices.Equal(r.Rest, foldWords(strings.Join(words[1:], " ")))
			}), "%s [%s] of %s", form.Text, form.Features, l.Lemma)
		}
	}
}
