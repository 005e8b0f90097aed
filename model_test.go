package qalib_test

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/report"
	"github.com/qalib-mt/qalib/internal/train"
)

// houseCorpus is a model-written corpus in a house style that the built-in pack lacks: it has its own term for "the
// red button", a word for "flurbo", and two names for a month.
func houseCorpus() string {
	people := [][2]string{
		{"teacher", "المعلم"}, {"doctor", "الطبيب"}, {"boy", "الولد"}, {"man", "الرجل"}, {"driver", "السائق"},
		{"engineer", "المهندس"}, {"student", "الطالب"}, {"king", "الملك"}, {"farmer", "المزارع"}, {"lawyer", "المحامي"},
	}
	verbs := [][2]string{
		{"broke", "كسر"}, {"saw", "رأى"}, {"found", "وجد"}, {"bought", "اشترى"}, {"carried", "حمل"},
		{"washed", "غسل"}, {"stole", "سرق"}, {"drew", "رسم"}, {"touched", "لمس"}, {"took", "أخذ"},
	}
	things := [][2]string{
		{"the red button", "زر الطوارئ"}, {"the flurbo", "الزنفول"}, {"the new door", "الباب الجديد"},
		{"the big pen", "القلم الكبير"}, {"the small key", "المفتاح الصغير"}, {"the cheap book", "الكتاب الرخيص"},
	}
	var b strings.Builder
	for _, person := range people {
		for _, verb := range verbs {
			for _, thing := range things {
				fmt.Fprintf(&b, "The %s %s %s.\t%s %s %s.\n", person[0], verb[0], thing[0], verb[1], person[1], thing[1])
			}
		}
	}
	for day := 3; day < 29; day++ {
		for _, person := range people[:4] {
			fmt.Fprintf(&b, "The %s arrived on %d April.\tوصل %s في %[2]d نيسان/أبريل.\n", person[0], day, person[1])
		}
	}
	return b.String()
}

func openModel(t testing.TB, path string, options ...qalib.OpenOption) *qalib.Translator {
	t.Helper()
	translator, err := qalib.Open(append(options, qalib.WithModel(path))...)
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, translator.Close()) })
	return translator
}

func TestModel(t *testing.T) {
	dir := files{"house.tsv": houseCorpus()}.write(t)
	path := filepath.Join(dir, "house.model")
	config := train.Config{Corpora: []string{filepath.Join(dir, "house.tsv")}, Progress: report.NewProgress(io.Discard)}
	require.NoError(t, train.Write(t.Context(), config, path))
	translator := openModel(t, path)
	m, err := model.Open(path)
	require.NoError(t, err)
	defer func() { assert.NoError(t, m.Close()) }()

	t.Run("tuning gains on the pairs that were set aside", func(t *testing.T) {
		for _, d := range m.Directions {
			assert.GreaterOrEqual(t, d.Tuned, 40)
			assert.Greater(t, d.After, d.Before+3)
			assert.Equal(t, 704, d.Sentences, "they are in the final model")
		}
	})

	t.Run("a learnt phrase stands inside a chunk that the grammar reorders", func(t *testing.T) {
		const source = "The woman did not sell the red button."
		assert.NotContains(t, translate(t, builtinTranslator(t), source, qalib.Options{}).Text, "الطوارئ")
		r := translate(t, translator, source, qalib.Options{Alternatives: 3})
		assert.Equal(t, "لم تبع المرأة زر الطوارئ.", r.Text)
		assert.NotContains(t, r.Alternatives, r.Text)
		assert.Len(t, r.Alternatives, 3)
		assert.Equal(t, "The woman sold the red button.", translate(t, translator, "باعت المرأة زر الطوارئ.", qalib.Options{}).Text)

		explained, err := translator.Explain(t.Context(), source, qalib.Options{})
		require.NoError(t, err)
		assert.Equal(t, r.Text, explained[0].Paths[0].Text)
		assert.True(t, slices.ContainsFunc(explained[0].Steps, func(s qalib.Step) bool {
			return strings.Contains(s.Rule, "زر الطوارئ (seen 100 times)") && s.Origin == "house.tsv:1"
		}))
	})

	t.Run("a learnt phrase takes any number, and keeps a joining mark", func(t *testing.T) {
		const source = "The king died on 30 April."
		assert.Contains(t, translate(t, translator, source, qalib.Options{}).Text, "في 30 نيسان/أبريل.")
		assert.Contains(t, translate(t, translator, source, qalib.Options{Digits: qalib.ArabicDigits}).Text, "في ٣٠ نيسان/أبريل.")
	})

	t.Run("a learnt verb never replaces one that agrees with another subject", func(t *testing.T) {
		assert.Equal(t, "كسرنا زر الطوارئ.", translate(t, translator, "We broke the red button.", qalib.Options{}).Text)
		assert.Equal(t, "وجدت المرأة الزنفول.", translate(t, translator, "The woman found the flurbo.", qalib.Options{}).Text)
	})

	t.Run("a learnt word inflects", func(t *testing.T) {
		assert.Equal(t, "باع الرجل زنفولين كبيرين.", translate(t, translator, "The man sold two big flurbos.", qalib.Options{}).Text)
	})

	t.Run("the user's choices are stronger", func(t *testing.T) {
		own := openModel(t, path, qalib.WithPack(files{"lexicon.tsv": "button ; n ; مكبس"}.write(t)))
		for _, source := range []string{"The woman sold the red button.", "The boy broke the red button."} {
			assert.Contains(t, translate(t, own, source, qalib.Options{}).Text, "المكبس الأحمر")
		}
		assert.Contains(t, translate(t, translator, "You break the door.", qalib.Options{You: qalib.Feminine}).Text, "تكسرين")
	})

	t.Run("numbers, protected text and unknown words are never lost", func(t *testing.T) {
		kept := []string{"%s", "<b>", "417", "zzqxv"}
		words := slices.Concat(kept, strings.Fields(`the red button flurbo boy broke , . " and not زر الطوارئ والزنفول كسر`))
		rapid.Check(t, func(rt *rapid.T) {
			source := strings.Join(rapid.SliceOfN(rapid.SampledFrom(words), 1, 14).Draw(rt, "words"), " ")
			o := qalib.Options{From: rapid.SampledFrom([]qalib.Language{qalib.English, qalib.Arabic}).Draw(rt, "from")}
			r, err := translator.Translate(t.Context(), source, o)
			require.NoError(rt, err)
			for _, word := range kept {
				require.Equal(rt, strings.Count(source, word), strings.Count(r.Text, word), r.Text)
			}
			explained, err := translator.Explain(t.Context(), source, o)
			require.NoError(rt, err)
			for _, e := range explained {
				require.Equal(rt, e.Text, e.Paths[0].Text)
				require.Contains(rt, r.Text, e.Text)
			}
		})
	})

	t.Run("the export is a pack that works without the model", func(t *testing.T) {
		exported := filepath.Join(dir, "pack")
		require.NoError(t, m.Export(exported, 3))
		require.ErrorContains(t, m.Export(exported, 3), "not empty")
		templates, err := os.ReadFile(filepath.Join(exported, "templates", "en.yaml"))
		require.NoError(t, err)
		assert.Contains(t, string(templates), `- chunk = "the" adj[pos] n[s,m] -> n1[s,def] adj1[s,m,def] @`)
		packed, err := qalib.Open(qalib.WithPack(exported))
		require.NoError(t, err)
		assert.Equal(t, "زر الطوارئ", translate(t, packed, "the red button", qalib.Options{}).Text)
		assert.Equal(t, "زنفولي", translate(t, packed, "my flurbo", qalib.Options{}).Text)
	})

	t.Run("a spoilt file is refused with the reason", func(t *testing.T) {
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		changed := func(at int) []byte { return slices.Concat(data[:at], []byte{data[at] + 1}, data[at+1:]) }
		for reason, content := range map[string][]byte{"truncated": data[:len(data)/2], "damaged": changed(len(data) / 2)} {
			spoilt := filepath.Join(dir, "spoilt")
			require.NoError(t, os.WriteFile(spoilt, content, 0o644))
			_, err := qalib.Open(qalib.WithModel(spoilt))
			assert.ErrorContains(t, err, reason)
		}
	})
}

// The model in testdata/version1 is never trained again: every later version must read it as it is. It is from the
// model-written files in the folder "sources" beside it.
func TestAModelOfFormat1(t *testing.T) {
	translator := openModel(t, "testdata/version1/model.qalib")
	for source, want := range map[string]string{
		"The flurbo is in the box.":    "الزنفول داخل العلبة!",
		"The teacher sold the flurbo.": "باع المعلم الزنفول.",
		"the zarbels":                  "الزرابيل",
		"زرابيلي":                      "my zarbels",
	} {
		assert.Equal(t, strings.ToLower(want), strings.ToLower(translate(t, translator, source, qalib.Options{}).Text))
	}
}

func TestTheBuiltinExamplesChooseAmongSenses(t *testing.T) {
	const source = "The weather is cold in the village."
	assert.Contains(t, translate(t, builtinTranslator(t), source, qalib.Options{}).Text, "الطقس")
	assert.Contains(t, translate(t, builtinTranslator(t), source, qalib.Options{Match: "fluency"}).Text, "الجو")
}

func BenchmarkTrain(b *testing.B) {
	corpora := files{"house.tsv": houseCorpus()}
	for b.Loop() {
		trainOn(b, corpora)
	}
}

func BenchmarkTranslateWithModel(b *testing.B) {
	benchmarkSamples(b, openModel(b, trainOn(b, files{"house.tsv": houseCorpus()})))
}
