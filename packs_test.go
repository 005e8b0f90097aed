package qalib_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/qalib-mt/qalib"
)

// wordForWord adds a template for each open class, in both directions.
func wordForWord(f files) files {
	const templates = "n -> n1\nadj -> adj1\nadv -> adv1\nv -> v1\nname -> name1"
	f["words-en.yaml"], f["words-ar.yaml"] = grammar("en", templates), grammar("ar", templates)
	return f
}

func TestEntries(t *testing.T) {
	translator := small(t, wordForWord(files{"lexicon/more.tsv": `
		# Ranks.
		sea ; n ; يم ; 3/1
		sea ; n ; بحر ; 1/- ; pl=بحار
		ocean ; n ; بحر ; -/2

		passport ; n ; جواز سفر ; 1/1 ; pl=جوازات
		point of view ; n ; رأي ; 1/1 ; pl=آراء
		flag ; n ; عَلَم
		science ; n ; عِلْم
		alive ; adj ; على قيد الحياة ; 1/1 ; fixed
		child ; n ; طفل ; 1/1 ; m human pl=أطفال`,
		"forms/more.tsv": "child ; n ; children ; pl",
	}))
	expect(t, translator, qalib.Options{}, `
		seas => بحار
		ocean => ocean
		بحر => Ocean
		يم => Sea
		passports => جوازات سفر
		جواز السفر => Passport
		points of view => آراء
		آراء => Points of view
		عَلَم => Flag
		عِلْم => Science
		alive => على قيد الحياة
		children => أطفال
		أطفال => Children
		bigger => أكبر
		معلومات => Information
		مقص => Scissors`)
}

func TestPackAsSavedElsewhere(t *testing.T) {
	const table = "english\tclass\tarabic\trank\tgrammar\r\nmoon\tn\tقمر\t1/1\tm pl=أقمار,ات\r\n"
	encode := func(e encoding.Encoding) string {
		encoded, err := e.NewEncoder().String(table)
		require.NoError(t, err)
		return encoded
	}
	for name, content := range map[string]string{
		"UTF-16":        encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"Windows-1256":  encode(charmap.Windows1256),
		"decomposed":    norm.NFD.String(table),
		"commas":        "English,Class,Arabic,Rank,Grammar\nmoon,n,قمر,1/1,\"m pl=أقمار,ات\"",
		"semicolons":    "moon;n;قمر;;m pl=أقمار,ات\r",
		"title":         "Words of the sky, 2nd list\n\n\t\t\n" + table,
		"other columns": "ID\tAR\tgrammar\tNotes\tPOS\tEN\n7\tقمر\tpl=أقمار\tround\tn\tmoon\n8",
		"swapped":       "قمر\tn\tmoon\t\tpl=أقمار",
		"quoted":        strings.Replace(table, "m pl=أقمار,ات", `"m pl=أقمار,ات"`, 1),
	} {
		t.Run(name, func(t *testing.T) {
			expect(t, small(t, wordForWord(files{"lexicon/sky.tsv": content})), qalib.Options{}, "moons => أقمار")
		})
	}
}

func TestWeights(t *testing.T) {
	expect(t, small(t, wordForWord(files{})), qalib.Options{}, "house => بيت")
	expect(t, small(t, wordForWord(files{"weights.tsv": "house ; n ; منزل ; 40\nhouse ; n ; بيت ; 2"})),
		qalib.Options{}, "house => منزل")
}

func TestWordCosts(t *testing.T) {
	base := wordForWord(files{"lexicon/more.tsv": "book ; v ; حَجَزَ ; 2/1 ; impf=i"})
	expect(t, small(t, base), qalib.Options{}, "books => كتب")
	base["costs.yaml"] = "from: en\ncosts:\n  n[pl]: 2.5"
	expect(t, small(t, base), qalib.Options{}, "books => يحجز\nbook => كتاب")
}

func TestDerivations(t *testing.T) {
	translator := small(t, wordForWord(files{
		"lexicon/more.tsv": "newly ; adv ; حديثًا",
		"t.yaml":           grammar("en", `"at" adv[time] -> adv1 "وقت"`),
		"derive.yaml": `
from: en
derivations:
  - {base: adj, class: adv, english: ["*y > *ily", "* > *ly"], arabic: ["* > بشكل *"], grammar: time}
  - {base: n, class: n, english: ["* > mini*"], arabic: ["* > * +صغير"]}`,
	}))
	expect(t, translator, qalib.Options{}, `
		happily => بشكل سعيد
		happyly => happyly
		at redly => بشكل أحمر وقت
		newly => حديثًا
		minibooks => كتب صغيرة`)
}

func TestLayers(t *testing.T) {
	t.Run("an entry hides weaker ones", func(t *testing.T) {
		first, second := files{"lexicon.tsv": "house ; n ; دار ; 3/3"}, files{"lexicon.tsv": "house ; n ; مسكن ; 3/3"}
		expect(t, small(t, wordForWord(files{}), first), qalib.Options{}, "house => دار\nبيت => House")
		expect(t, small(t, wordForWord(files{}), first, second), qalib.Options{}, "house => مسكن")
	})
	t.Run("templates", func(t *testing.T) {
		layer := func(template string) files { return files{"t.yaml": grammar("en", template)} }
		base := wordForWord(files{})
		expect(t, small(t, base, layer(`n -> n1[def] @2`)), qalib.Options{}, "book => الكتاب")
		expect(t, small(t, base, layer(`n -> n1[def] @2.1`)), qalib.Options{}, "book => كتاب")
		expect(t, small(t, base, layer(`n -> n1[def]`), layer(`n -> n1[pl]`)), qalib.Options{}, "book => كتب")
	})
	t.Run("listed forms", func(t *testing.T) {
		base := files{"t.yaml": grammar("ar", "v[past,act] -> v1\npron -> pron1")}
		layer := files{"forms.tsv": "write ; v ; writ ; past\nhe ; pron ; thou ; 2"}
		expect(t, small(t, base, layer), qalib.Options{}, "كتبنا => Writ\nأنت => Thou\nهي => She")
	})
	t.Run("examples", func(t *testing.T) {
		base := files{"t.yaml": grammar("en", "adj n -> n1 adj1 @-20"), "examples.tsv": "red car ; أول"}
		first := files{"examples.tsv": "big book ; مجلد\nred car ; ثان"}
		expect(t, small(t, base, first), qalib.Options{}, "big book => مجلد\nred car => ثان")
		expect(t, small(t, base, first, files{"examples.tsv": "big book ; سفر"}), qalib.Options{}, "big book => سفر")
	})
	t.Run("above the built-in pack", func(t *testing.T) {
		translator, err := qalib.Open(qalib.WithPack(files{"examples.tsv": "The door is open. ; تفضل."}.write(t)))
		require.NoError(t, err)
		expect(t, translator, qalib.Options{}, "The door is open. => تفضل.")
	})
}

func TestExamples(t *testing.T) {
	translator := small(t, wordForWord(files{
		"en.yaml": grammar("en", nounPhrases+"\n"+`v adv[time] -> adv1 v1[3,s,m]`),
		"ar.yaml": grammar("ar", `np = ^n -> {if n1[def] "the"} n1`),
		"examples.tsv": `
			english ; arabic ; kind ; only
			Good day. ; نهارك سعيد.
			Good day. ; طاب يومك.
			What now? ; ما العمل؟
			Do not worry. ; لا تقلق. ;  ; you=m
			Do not worry. ; لا تقلقي. ;  ; you=f
			Cheers. ; بيت سعيد. ;  ; en
			Farewell. ; وداعًا. ;  ; ar
			once in a while ; من حين لآخر ; adv[time]
			thanks to {np} ; بفضل {np[gen]}
			armed with {np} ; مسلح ب+{np[gen]}
			{np1} before {np2} ; {np2} بعد {np1}
			lots of {n[pl]} ; كثير من {n[def]} ;  ; en`,
	}))
	expect(t, translator, qalib.Options{}, `
		Good day. => نهارك سعيد.
		good day! => نهارك سعيد!
		Book, good day => كتاب، نهارك سعيد
		book good day. => كتاب good يوم.
		طاب يومك. => Good day.
		What now? => ما العمل؟
		what now. => what now.
		Don't worry. => لا تقلق.
		لا تقلقي. => Do not worry.
		Cheers. => بيت سعيد.
		بيت سعيد. => House happy.
		farewell. => farewell.
		وداعا. => Farewell.
		wrote once in a while => من حين لآخر كتب
		thanks to the new teachers => بفضل المعلمين الجدد
		بفضل البنت => Thanks to the girl
		armed with the book => مسلح بالكتاب
		مسلح بالكتاب => Armed with the book
		the book before the car => السيارة بعد الكتاب
		السيارة بعد الكتاب => The book before the car
		lots of books => كثير من الكتب
		lots of book => lots of كتاب`)
	expect(t, translator, qalib.Options{You: qalib.Feminine}, "Do not worry. => لا تقلقي.")
}

func TestRunTests(t *testing.T) {
	translator := small(t, wordForWord(files{"tests.yaml": `you: f
tests:
  - house => منزل || بَيْت
  - Car <=> سيارة
  - book => دفتر
  - you happy => سعيدة
`, "t.yaml": grammar("en", "pron adj -> adj1[agree=pron1]")}))
	results, err := translator.RunTests(t.Context())
	require.NoError(t, err)
	var got []string
	for _, r := range results {
		got = append(got, fmt.Sprintf("%s %s %t", filepath.Base(r.Origin), r.Got, r.Passed))
	}
	assert.Equal(t, []string{
		"tests.yaml:3 بيت true", "tests.yaml:4 سيارة true", "tests.yaml:4 Car true", "tests.yaml:5 كتاب false",
		"tests.yaml:6 سعيدة true",
	}, got)

	for yaml, want := range map[string]string{
		"tests:\n  - book":                    `tests.yaml:2: expected "source => translation"`,
		"you: they\ntests:\n  - book => كتاب": `tests.yaml:3: unknown listener "they"`,
	} {
		_, err := small(t, files{"tests.yaml": yaml}).RunTests(t.Context())
		assert.ErrorContains(t, err, want)
	}
}

func TestPackFiles(t *testing.T) {
	dir := files{
		"lexicon.tsv": "sun ; n ; شمس", "lexicon/sky.tsv": "moon ; n ; قمر", "notes.txt": "ignored",
		".git/config.yaml": "]", ".backup.tsv": "ignored",
	}.write(t)
	for name, want := range map[string]string{".": "شمس قمر", "lexicon.tsv": "شمس moon", "lexicon/sky.tsv": "sun قمر"} {
		translator, err := qalib.Open(qalib.WithoutBuiltin(), qalib.WithPack(wordForWord(files{}).write(t)),
			qalib.WithPack(filepath.Join(dir, name)))
		require.NoError(t, err, name)
		expect(t, translator, qalib.Options{}, "sun moon => "+want)
	}
	_, err := qalib.Open(qalib.WithoutBuiltin(), qalib.WithPack(t.TempDir()))
	assert.ErrorContains(t, err, "no .tsv or .yaml file")
}

var packErrors = []struct{ file, content, want string }{
	{"lexicon.tsv", "# comment\n\nsun n شمس", ":3: found 1 columns; expected, with tabs between: english, class"},
	{"lexicon.tsv", "sun ; noun ; شمس", `:1: unknown class "noun"`},
	{"lexicon.tsv", "sun ; digits ; شمس", `:1: unknown class "digits"`},
	{"lexicon.tsv", "sun ; n ;  ; 1/1", ":1: the english and arabic columns must be filled"},
	{"lexicon.tsv", "+ ; n ; شمس", `:1: "+" is no word`},
	{"lexicon.tsv", "sun ; n ; شمس ; 4/1", `:1: rank "4/1"`},
	{"lexicon.tsv", "sun ; n ; شمس ; 1/1 ; hot", `:1: "hot" is neither a feature nor a declared mark`},
	{"lexicon.tsv", "sun ; n ; شمس ; 1/1 ; pl=", ":1: pl= has no value"},
	{"lexicon.tsv", "sun ; n ; شمس ; 1/1 ; plural=شموس", `:1: unknown key "plural"`},
	{"lexicon.tsv", "go ; v ; ذَهَبَ ; 1/1 ; impf=o", ":1: impf=o: expected a, i or u"},
	{"lexicon.tsv", "go ; v ; ذَهَبَ ; 1/1 ; prep=to", ":1: prep=to: expected pairs"},
	{"forms.tsv", "go ; v ; went ; preterite", `:1: unknown feature "preterite"`},
	{"weights.tsv", "sun ; n ; شمس ; -1", ":1: the count must be a number"},
	{"examples.tsv", "Hello.", ":1: found 1 columns"},
	{"examples.tsv", "hello ; مرحبا ;  ; you=du", `:1: "you=du": expected en, ar`},
	{"examples.tsv", "hello {n} ; مرحبا", ":1: each slot must stand once on each side"},
	{"examples.tsv", "hello {N} ; مرحبا {n}", ":1: each slot must stand once on each side"},
	{"examples.tsv", "{n} ; {n}", ":1: an example needs a word besides its slots"},
	{"examples.tsv", "hello {n[big]} ; مرحبا {n} ;  ; en", `:1: in a slot or the kind: "big" is neither`},
	{"examples.tsv", `hello ; مرحبا ; x = n -> n1 "`, ":1: the kind "},
	{"lexicon.tsv", "english ; arabic\nsun ; شمس", `:1: the header names no column "class"`},
	{"lexicon.csv", "class,english,arabic,rank,grammar\nn,sun,شمس,1/1,pl=شموس,ات", ":2: found 6 columns"},
	{"taught.tsv", "Hello. ; مرحبا. ; fr", ":1: "},
	{"a.yaml", "name: &a [*a]", `:1: the anchor "a" holds an alias of itself`},
	{"a.yaml", aliasBomb(), ":6: the aliases stand for more than 100000 values"},
	{"a.yaml", "name: " + strings.Repeat("[", 100) + strings.Repeat("]", 100), ":1: nested more than 32 levels deep"},
	{"a.yaml", "name: " + strings.Repeat("[", 100_000), ":1:1: exceeded max depth"},
	{"a.yaml", strings.Repeat("# comment\n", 500_000), ": larger than 4 MB"},
	{"a.yaml", grammar("en", "x = n y -> n1 y1\ny = ^z -> z1\nz = ^y n -> y1 n1"), ":4: a cycle of templates: y needs z, which needs y;"},
	{"a.yaml", grammar("en", "x = ^n -> n1\nx = ^y -> y1\ny = ^x n -> x1 x1 n1"), ":5: a cycle of templates: this one writes a slot more than once"},
	{"examples.tsv", "a {n1} {n2} ; {n1[agree=n2,$x=n<]} {n2[>]} ;  ; en", ":1: a slot's brackets leave something open"},
	{"words.tsv", "sun ; n ; شمس", ": a table, or the folder that it is in, must be named one of"},
	{"a.yaml", "format: 2", ": pack format 2 is newer"},
	{"a.yaml", "name: a\ntemplate: []", `:2: unknown key "template"`},
	{"a.yaml", "name: a\n---\nname: b", ": holds several YAML documents"},
	{"a.yaml", "name: a\n---\n]", ": holds several YAML documents"},
	{"a.yaml", "templates:\n  - n -> n1", ":1: say which language"},
	{"a.yaml", "from: en\ntemplates:\n  - n -> n1 \"a: b\"", ":3: expected a line of text"},
	{"a.yaml", "marks:\n  Big: x", `:2: mark "Big": use small Latin letters`},
	{"a.yaml", "marks:\n  past: x", `:2: mark "past": a feature has that name`},
	{"a.yaml", "marks: [a]", `:1: expected lines of the form "key: value"`},
	{"a.yaml", "from: en\ncosts:\n  n: dear", `:3: the cost "dear" is not a number`},
	{"a.yaml", "from: en\ncosts:\n  np: 1", ":3: character 3: expected one word class"},
	{"a.yaml", "from: en\nderivations:\n  - {base: prep, class: n}", ":3: a derivation's base and class must be open"},
	{"a.yaml", "from: en\nderivations:\n  - {base: n, class: n, english: [a > b]}", `:3: "a > b": expected a star`},
	{"a.yaml", "from: en\nderivations:\n  - {base: n, class: n, english: ['* > *s']}", ":3: a derivation needs rewritings"},
}

// aliasBomb returns nine lines that stand for a thousand million values.
func aliasBomb() string {
	yaml := "rules:\n  - &a0 [x, x, x, x, x, x, x, x, x, x]\n"
	for i := range 8 {
		yaml += fmt.Sprintf("  - &a%d [%s]\n", i+1, strings.Repeat(fmt.Sprintf("*a%d, ", i), 10))
	}
	return yaml
}

func TestPackErrors(t *testing.T) {
	for _, c := range packErrors {
		dir := files{c.file: c.content}.write(t)
		_, err := qalib.Open(qalib.WithoutBuiltin(), qalib.WithPack(dir))
		if assert.ErrorContains(t, err, filepath.Join(dir, c.file)+c.want) {
			assert.NotContains(t, err.Error(), "\n", "one mistake gets one message")
		}
	}
}

func TestAllMistakesAreReported(t *testing.T) {
	_, err := trySmall(t, files{"lexicon/a.tsv": "a ; b ; c\nd", "t.yaml": grammar("ar", "n -> n2")})
	require.Error(t, err)
	assert.Len(t, strings.Split(err.Error(), "\n"), 3)
}

func TestMarkLimit(t *testing.T) {
	declare := func(n int) error {
		yaml := "marks:\n"
		for i := range n {
			yaml += fmt.Sprintf("  x_%c%c: a mark\n", 'a'+i/26, 'a'+i%26)
		}
		_, err := qalib.Open(qalib.WithoutBuiltin(), qalib.WithPack(files{"a.yaml": yaml}.write(t)))
		return err
	}
	assert.NoError(t, declare(150))
	assert.ErrorContains(t, declare(300), "marks in all")
}
