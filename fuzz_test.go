package qalib_test

import (
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/graph"
	"github.com/qalib-mt/qalib/internal/pack"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon/arabic"
	"github.com/qalib-mt/qalib/lexicon/english"
)

// fuzzPack adds files to testdata/small, in memory. They must be refused with a message that names the file, or else
// carry any text through all stages.
func fuzzPack(f *testing.F, name string, content func(input string) string) {
	words, err := pack.Read(os.DirFS("testdata/small"), "small")
	require.NoError(f, err)
	const rules = "n -> n1\nv -> v1\nadj -> adj1\nnp = ^n -> n1"
	templates, err := pack.Read(fstest.MapFS{
		"en.yaml": {Data: []byte(grammar("en", rules))}, "ar.yaml": {Data: []byte(grammar("ar", rules))},
	}, "rules")
	require.NoError(f, err)

	f.Fuzz(func(t *testing.T, input, source string) {
		var compiled *pack.Compiled
		p, err := pack.Read(fstest.MapFS{name: {Data: []byte(content(input))}}, "")
		if err == nil {
			layers := []pack.Layer{{Pack: words}, {Pack: templates}, {Pack: p, Strength: 1}}
			compiled, err = pack.Compile(english.Morphology{}, arabic.Morphology{}, layers)
		}
		if err != nil {
			require.ErrorContains(t, err, name+":")
			return
		}
		for _, g := range compiled.Grammars {
			for _, sentence := range text.Split(source) {
				// A template that writes a slot twice doubles its output at each level.
				lattice := compiled.Lexicon.Tagger(g.From).Tag(sentence.Tokens[:min(len(sentence.Tokens), 8)])
				matches, err := chunks.NewMatcher(g).Match(t.Context(), lattice, chunks.Rivals)
				require.NoError(t, err)
				m := chunks.NewMatrix(lattice, matches)
				m.Prune()
				paths := graph.New(m).Best(graph.Weighted, 1)
				require.Len(t, paths, 1)
				generate.Sentence(compiled.Lexicon, lattice, paths[0].Rows, generate.Options{Trace: true})
			}
		}
	})
}

func FuzzTemplate(f *testing.F) {
	for _, c := range templateCases {
		source, _, _ := strings.Cut(strings.TrimSpace(c.cases), " => ")
		f.Add(c.templates, source)
	}
	for template := range templateErrors {
		f.Add(template, "a book")
	}
	fuzzPack(f, "t.yaml", func(input string) string { return grammar("en", input) })
}

func FuzzExample(f *testing.F) {
	f.Add("{np1} before {np2[pl]}.\t{np2} ب+{np1[gen]}.", "book before cars.")
	f.Add("What now?\tما العمل؟\t\tyou=m en", "What now?")
	f.Add("a {n}\t{n} ما\tnp[pl,gender=n1]", "a book كتاب ما")
	f.Add("{n[pl] -> n1]} a\t{n[$x=n1]} ما", "books a")
	fuzzPack(f, "examples.tsv", func(input string) string { return input })
}

func FuzzEntry(f *testing.F) {
	f.Add("card game\tn\tلعبة ورق +سريعة\t1/2\tf pl=ألعاب,ات place", "card games لعبة الورق")
	f.Add("give ~up\tv\tوَفَى\t1/1\timpf=i vn=وفاء obj=ب prep=to:ل", "gave up يفي")
	f.Add("high\tadj\tعالٍ\t2/1\tel=أعلى f=عليا diptote", "higher العالية")
	f.Add("at\tprep\tل+\nso\tn\t-", "at so لكتاب")
	fuzzPack(f, "lexicon.tsv", func(input string) string { return input })
}

func FuzzTranslate(f *testing.F) {
	for _, source := range append(allSamples(), "", "a\xff\x00b", "'s ـ ً", "<b>1st</b>\u202e(و)") {
		f.Add(source, true)
		f.Add(source, false)
	}
	translator := builtinTranslator(f)
	f.Fuzz(func(t *testing.T, source string, fromArabic bool) {
		o := qalib.Options{From: qalib.English}
		if fromArabic {
			o.From = qalib.Arabic
		}
		r := requireSound(t.Context(), t, translator, source, o)
		require.Equal(t, strings.Count(source, "\n"), strings.Count(r.Text, "\n"))
	})
}
