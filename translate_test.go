package qalib_test

import (
	"context"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/text"
)

var samples = map[qalib.Language][]string{
	qalib.English: {
		"The manager of the big company did not come.",
		"My sister bought two old maps, and she gave them to our teacher on Monday.",
		"Can't you open %s before 10:30?",
		"If the river rises again, the farmers who live near the bridge will have to leave their houses.",
	},
	qalib.Arabic: {
		"لم يأت مدير الشركة الكبيرة.",
		"اشترت أختي خريطتين قديمتين، وأعطتهما لمعلمنا يوم الاثنين.",
		"ألا تستطيع أن تفتح %s قبل الساعة ١٠:٣٠؟",
		"إذا ارتفع النهر مرة أخرى فسيضطر المزارعون الذين يعيشون قرب الجسر إلى مغادرة بيوتهم.",
	},
}

func allSamples() []string { return slices.Concat(samples[qalib.English], samples[qalib.Arabic]) }

func TestPaperExample1(t *testing.T) {
	const source, want = "the Proteins are necessary for building our bodies", "البروتينيات ضرورية لبناء أجسامنا"
	translator, err := qalib.Open(qalib.WithoutBuiltin(), qalib.WithPack("testdata/paper"))
	require.NoError(t, err)
	o := qalib.Options{Search: qalib.Classic}
	explanations, err := translator.Explain(t.Context(), source, o)
	require.NoError(t, err)
	require.Len(t, explanations, 1)
	e := explanations[0]
	assert.Equal(t, 36, e.Spans)
	assert.Equal(t, 14, e.Found)

	statuses, repeats := map[string][]int{}, map[int][]int{}
	for _, row := range e.Rows {
		switch {
		case row.Dummy:
			statuses["dummy"] = append(statuses["dummy"], row.Number)
		case row.Status == "repeated":
			repeats[row.Repeats] = append(repeats[row.Repeats], row.Number)
		default:
			statuses[row.Status] = append(statuses[row.Status], row.Number)
		}
	}
	// Chunk 4 is a plural noun, and so matches in two places.
	assert.Equal(t, map[string][]int{"kept": {1, 5, 8, 10}, "unreachable": {4, 4}, "dummy": {15}}, statuses)
	assert.Equal(t, map[int][]int{1: {2, 3, 6, 9}, 5: {7, 11, 12, 14}, 8: {13}}, repeats)
	require.Len(t, e.Paths, 1)
	assert.Equal(t, []int{5, 15, 8, 1, 10}, e.Paths[0].Numbers)
	assert.Equal(t, want, e.Text)

	r := translate(t, translator, source, o)
	assert.Equal(t, want, r.Text)
	assert.Empty(t, r.Unknown)
}

func TestResult(t *testing.T) {
	translator := small(t, files{"t.yaml": grammar("en", nounPhrases)})
	r := translate(t, translator, "The new book, blorf Sam 42.", qalib.Options{})
	assert.Equal(t, "الكتاب الجديد، blorf سام 42.", r.Text)
	assert.Equal(t, []qalib.Language{qalib.English, qalib.Arabic}, []qalib.Language{r.From, r.To})
	assert.Equal(t, 5, r.Words)
	assert.Equal(t, []string{"blorf", "Sam"}, r.Unknown)
	assert.Equal(t, []string{"Sam"}, r.Names)
	assert.Equal(t, qalib.Chunk{Source: "blorf", Target: "blorf", Start: 14, End: 19, Dummy: true}, r.Chunks[2])
	assert.Equal(t, "np -> np1[nom]", r.Chunks[0].Template)
	assert.Contains(t, r.Chunks[0].Origin, "t.yaml:9")

	previous := 1.1
	for _, source := range []string{"the new book", "the book the car", "the book blorf", "blorf"} {
		confidence := translate(t, translator, source, qalib.Options{}).Confidence
		assert.Less(t, confidence, previous, source)
		previous = confidence
	}
}

func TestUnknownWordsAreCopiedAndReported(t *testing.T) {
	for source, word := range map[string]string{"She opened the zzqxv.": "zzqxv", "I saw a big zzqxv there.": "zzqxv"} {
		r := translate(t, builtinTranslator(t), source, qalib.Options{})
		assert.Contains(t, r.Text, word)
		assert.Equal(t, []string{word}, r.Unknown)
	}
	r := translate(t, builtinTranslator(t), "هذا ضظغثخ.", qalib.Options{})
	assert.Equal(t, []string{"ضظغثخ"}, r.Unknown)
}

func TestTagsClingToWhatTheyEnclose(t *testing.T) {
	for source, want := range map[string]string{
		"<b>the book</b> 1": "<b>الكتاب</b> 1", "<b> the book </b>": "<b> الكتاب </b>", "<name>'s book 1": "كتاب <name> 1",
	} {
		assert.Equal(t, want, translate(t, builtinTranslator(t), source, qalib.Options{}).Text)
	}
}

func TestWhiteSpaceIsKept(t *testing.T) {
	translator := small(t, wordForWord(files{}))
	for source, want := range map[string]string{
		"": "", " \t\n": " \t\n", "  book.  Car.\t\r\n\n\tday ": "  كتاب.  سيارة.\t\r\n\n\tيوم ",
	} {
		assert.Equal(t, want, translate(t, translator, source, qalib.Options{}).Text)
	}
}

func TestDirection(t *testing.T) {
	translator := small(t, wordForWord(files{}))
	expect(t, translator, qalib.Options{}, "book => كتاب\nكتاب => Book")
	for _, o := range []qalib.Options{{To: qalib.Arabic}, {From: qalib.English}, {From: "EN", To: "AR"}} {
		expect(t, translator, o, "book سيارة => كتاب سيارة")
	}
	expect(t, translator, qalib.Options{To: qalib.English}, "سيارة a big book => Car a big book")
}

func TestWrongOptions(t *testing.T) {
	translator := small(t, nil)
	for want, o := range map[string]qalib.Options{
		`unknown language "fr"`: {From: "fr"}, `unknown language "de"`: {From: "en", To: "de"},
		"are the same": {From: "ar", To: "ar"}, "unknown search": {Search: "best"}, "unknown listener": {You: "du"},
		"unknown speaker": {Me: qalib.Plural}, "unknown digits": {Digits: "roman"},
		"-1 alternatives": {Alternatives: -1}, "101 alternatives": {Alternatives: 101},
	} {
		assert.ErrorContains(t, o.Validate(), want)
		_, err := translator.Translate(t.Context(), "book", o)
		assert.ErrorContains(t, err, want)
		_, err = translator.Explain(t.Context(), "book", o)
		assert.ErrorContains(t, err, want)
	}
}

func TestAlternatives(t *testing.T) {
	translator := small(t, wordForWord(files{"lexicon/more.tsv": "house ; n ; دار ; 3/1"}))
	r := translate(t, translator, "House. Book.", qalib.Options{Alternatives: 5})
	assert.Equal(t, "بيت. كتاب.", r.Text)
	assert.Equal(t, []string{"منزل. كتاب.", "دار. كتاب."}, r.Alternatives)
	assert.Len(t, translate(t, translator, "house", qalib.Options{Alternatives: 1}).Alternatives, 1)

	// The senses stand on the same line of two files.
	translator = small(t, wordForWord(files{"lexicon/a.tsv": "sea ; n ; بحر", "lexicon/b.tsv": "sea ; n ; يم ; 2/1"}))
	assert.Equal(t, []string{"يم"}, translate(t, translator, "sea", qalib.Options{Alternatives: 1}).Alternatives)
}

// endsAfter is a context that ends once it has been asked a number of times.
type endsAfter struct {
	context.Context
	left atomic.Int32
}

func (c *endsAfter) Err() error {
	if c.left.Add(-1) < 0 {
		return context.Canceled
	}
	return nil
}

func TestCancellation(t *testing.T) {
	translator := small(t, files{"t.yaml": grammar("en", nounPhrases)})
	source := strings.Repeat("the new book ", 200)
	want := translate(t, translator, source, qalib.Options{})
	for _, checks := range []int32{0, 3} {
		ctx := &endsAfter{Context: t.Context()}
		ctx.left.Store(checks)
		_, err := translator.Translate(ctx, source, qalib.Options{})
		require.ErrorIs(t, err, context.Canceled)
		_, err = translator.Explain(ctx, source, qalib.Options{})
		require.ErrorIs(t, err, context.Canceled)
	}
	assert.Equal(t, want, translate(t, translator, source, qalib.Options{}), "a cancelled call leaves no trace")
}

// A translator that is first used by many goroutines at once answers as another does alone.
func TestConcurrentUseIsDeterministic(t *testing.T) {
	sources, o := allSamples(), qalib.Options{Alternatives: 2}
	var want []*qalib.Result
	for _, source := range sources {
		want = append(want, translate(t, builtinTranslator(t), source, o))
	}
	fresh, err := qalib.Open()
	require.NoError(t, err)
	var group sync.WaitGroup
	for offset := range 4 {
		group.Go(func() {
			for i := range sources {
				i = (i + 3*offset) % len(sources)
				got, err := fresh.Translate(t.Context(), sources[i], o)
				assert.NoError(t, err)
				assert.Equal(t, want[i], got)
			}
		})
	}
	group.Wait()
}

// requireSound checks what holds of any text's translation.
func requireSound(ctx context.Context, t require.TestingT, translator *qalib.Translator, source string, o qalib.Options) *qalib.Result {
	r, err := translator.Translate(ctx, source, o)
	require.NoError(t, err)
	require.True(t, 0 <= r.Confidence && r.Confidence <= 1, r.Confidence)
	for _, c := range r.Chunks {
		require.Equal(t, source[c.Start:c.End], c.Source)
	}
	for _, sentence := range text.Split(source) {
		for _, token := range sentence.Tokens {
			require.True(t, slices.ContainsFunc(r.Chunks, func(c qalib.Chunk) bool {
				return c.Start <= token.Start && token.End <= c.End
			}), "no chunk covers %q", token.Text)
			// A template may translate a lone sign, such as $.
			if token.Kind == text.Protected && utf8.RuneCountInString(token.Text) > 1 {
				require.Contains(t, r.Text, token.Text)
			}
		}
	}
	require.Subset(t, r.Unknown, r.Names)
	return r
}

func TestAnyWords(t *testing.T) {
	translator, ctx := builtinTranslator(t), t.Context()
	rapid.Check(t, func(t *rapid.T) {
		from := rapid.SampledFrom([]qalib.Language{qalib.English, qalib.Arabic}).Draw(t, "from")
		words := strings.Fields(strings.Join(samples[from], " ") + ` ( ) " zzqxv Zorblat {name} <b> 3 ضظغثخ 🙂`)
		source := strings.Join(rapid.SliceOfN(rapid.SampledFrom(words), 1, 12).Draw(t, "words"), " ")
		o := qalib.Options{From: from, Search: rapid.SampledFrom([]qalib.Search{qalib.Weighted, qalib.Classic}).Draw(t, "search")}
		best := requireSound(ctx, t, translator, source, o)

		explanations, err := translator.Explain(ctx, source, o)
		require.NoError(t, err)
		var sentences []string
		for _, e := range explanations {
			sentences = append(sentences, e.Text)
		}
		require.Equal(t, best.Text, strings.Join(sentences, " "), "Explain shows what Translate does")

		o.Alternatives = 3
		varied := requireSound(ctx, t, translator, source, o)
		require.LessOrEqual(t, len(varied.Alternatives), o.Alternatives)
		require.NotContains(t, varied.Alternatives, best.Text)
		varied.Alternatives = nil
		require.Equal(t, best, varied, "alternatives never change the best")
	})
}

func BenchmarkOpen(b *testing.B) {
	for b.Loop() {
		if _, err := qalib.Open(); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkTranslate(b *testing.B) { benchmarkSamples(b, builtinTranslator(b)) }

func benchmarkSamples(b *testing.B, translator *qalib.Translator) {
	for _, from := range []qalib.Language{qalib.English, qalib.Arabic} {
		b.Run("from="+string(from), func(b *testing.B) {
			source, o := strings.Join(samples[from], " "), qalib.Options{From: from}
			words := translate(b, translator, source, o).Words // also builds the index
			for b.Loop() {
				translate(b, translator, source, o)
			}
			b.ReportMetric(float64(words*b.N)/b.Elapsed().Seconds(), "words/s")
		})
	}
}
