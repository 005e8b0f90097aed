package qalib_test

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/compare"
	"github.com/qalib-mt/qalib/internal/eval"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/report"
	"github.com/qalib-mt/qalib/internal/train"
)

// likeCorpora are model-written, but for the first pair on law, which is the worked case of Bar and Dershowitz.
var likeCorpora = files{
	"law.tsv": `
		Advisory services and technical cooperation in the field of human rights. ; الخدمات الاستشارية والتعاون التقني في ميدان حقوق الإنسان.
		The judge read the ancient tome in court. ; قرأ القاضي الكتاب القديم في المحكمة.
		The lawyer lost the ancient tome in court. ; فقد المحامي الكتاب القديم في المحكمة.
		The witness signed a solemn pact before the judge. ; وقع الشاهد اتفاقية رسمية أمام القاضي.
		The court annulled a solemn pact. ; ألغت المحكمة اتفاقية رسمية.`,
	"travel.tsv": `
		Can I sit here? ; هل يمكنني الجلوس هنا؟
		May I sit here? ; هل يمكنني الجلوس هنا؟
		Can I pay now? ; هل يمكنني الدفع الآن؟
		May I pay now? ; هل يمكنني الدفع الآن؟
		Can I board the train? ; أتأذن لي بركوب القطار؟
		Room 12 of the hotel is spoken for. ; الغرفة 12 من الفندق محجوزة.
		Tom missed the train. ; فات توم القطار.
		The tourist booked a hotel by the beach. ; حجز السائح فندقا قرب الشاطئ.
		The train reached the last stop. ; وصل القطار إلى المحطة الأخيرة.
		We left at the last stop. ; غادرنا في المحطة الأخيرة.
		The last stop is far. ; المحطة الأخيرة بعيدة.`,
}

func trainOn(t testing.TB, corpora files) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "model")
	config := train.Config{Corpora: []string{corpora.write(t)}, Progress: report.NewProgress(io.Discard)}
	require.NoError(t, train.Write(t.Context(), config, path))
	return path
}

func TestLearntExamplesMatchInexactly(t *testing.T) {
	path := trainOn(t, likeCorpora)
	translator := openModel(t, path, qalib.WithPack(files{"r.yaml": "matching: {synonyms: 5}"}.write(t)))

	t.Run("a fragment's translation is extracted", func(t *testing.T) {
		explained, err := translator.Explain(t.Context(), "ميدان حقوق الإنسان", qalib.Options{})
		require.NoError(t, err)
		assert.True(t, slices.ContainsFunc(explained[0].Rows, func(r qalib.Row) bool {
			return r.Source == "ميدان حقوق الإنسان" && r.Target == "field of human rights" && r.Origin == "law.tsv:1"
		}), explained[0].Rows)
	})

	for _, c := range []struct{ method, source, offer, difference string }{
		{"lemmas", "كتابي القديم", "my ancient tome", "first:+possessive"},
		{"lemmas", "the last stops", "المحطات الأخيرة", "last:number"},
		{"numbers", "الغرفة 40 من الفندق محجوزة.", "room 40 of the hotel is spoken for", "middle:cardinal"},
		{"names", "Zorbin missed the train.", "فات زوربين القطار", "first:proper-noun"},
		{"morphological", "المحطة الأخيرة قريبة.", "the last stop is close", "last:morphological"},
		{"expressions", "May I board the train?", "أتأذن لي بركوب القطار", "first:synonym"},
		{"synonyms", "ألغى القاضي اتفاقا رسميا.", "a solemn pact", "first:synonym"},
	} {
		t.Run(c.method+" "+c.difference, func(t *testing.T) {
			matches := explainMatches(t, translator, c.source, qalib.Options{Match: "learnt," + c.method})
			i := slices.IndexFunc(matches, func(m qalib.Match) bool { return m.Target == c.offer })
			require.GreaterOrEqual(t, i, 0, matches)
			assert.Contains(t, matches[i].Differences, c.difference)
			assert.NotEmpty(t, matches[i].Rules)
			assert.Regexp(t, `^(law|travel)\.tsv:\d+$`, matches[i].Origin)
			assert.NotContains(t, offers(explainMatches(t, translator, c.source, qalib.Options{Match: "learnt", NoMatch: c.method})), c.offer)
			assert.Empty(t, offers(explainMatches(t, translator, c.source, qalib.Options{Match: c.method, NoMatch: "learnt"})))
		})
	}

	t.Run("synonyms match only on the example's topic", func(t *testing.T) {
		const onTravel = "وجد السائح اتفاقا رسميا في القطار قرب الفندق والشاطئ."
		assert.NotContains(t, offers(explainMatches(t, translator, onTravel, qalib.Options{Match: "learnt,synonyms"})), "a solemn pact")
		assert.Contains(t, offers(explainMatches(t, translator, onTravel, qalib.Options{Match: "learnt,synonyms", NoMatch: "topics"})), "a solemn pact")
	})

	t.Run("the cover search takes learnt examples", func(t *testing.T) {
		o := qalib.Options{Search: qalib.Cover, Match: "learnt"}
		expect(t, translator, o, "الغرفة 40 من الفندق محجوزة. => Room 40 of the hotel is spoken for.")
		assert.True(t, slices.ContainsFunc(explainMatches(t, translator, "الغرفة 40 من الفندق محجوزة.", o), func(m qalib.Match) bool { return m.Used }))
	})

	t.Run("a user's rules govern learnt examples", func(t *testing.T) {
		own := openModel(t, path, qalib.WithPack(files{"r.yaml": "disable: [en-possessive]"}.write(t)))
		assert.Empty(t, offers(explainMatches(t, own, "كتابي القديم", qalib.Options{Match: "learnt"})))
		assert.Empty(t, offers(explainMatches(t, own, "ألغى القاضي اتفاقا رسميا.", qalib.Options{Match: "learnt,synonyms"})), "level 5")
	})

	t.Run("a collocation chooses a sense in any form", func(t *testing.T) {
		// A small corpus overrules a built-in sense only by saying a thing often.
		var timetable strings.Builder
		for line := range 300 {
			fmt.Fprintf(&timetable, "Bus %[1]d left the station. ; غادرت الحافلة %[1]d المحطة.\n", line+100)
			fmt.Fprintf(&timetable, "Train %[1]d reached the last stop. ; وصل القطار %[1]d إلى المحطة الأخيرة.\n", line+100)
		}
		translator := openModel(t, trainOn(t, files{"timetable.tsv": timetable.String()}))
		const source = "محطاتنا الأخيرة"
		assert.Equal(t, "Our last stops", translate(t, translator, source, qalib.Options{NoMatch: "learnt"}).Text)
		assert.Equal(t, "Our last stations", translate(t, translator, source, qalib.Options{NoMatch: "learnt,collocations"}).Text)
		matches := explainMatches(t, translator, source, qalib.Options{NoMatch: "learnt"})
		require.NotEmpty(t, matches)
		assert.Equal(t, "محطة أخير = stop", matches[0].Example)
		assert.True(t, matches[0].Used)
	})

	t.Run("the comparison has a row for each setting", func(t *testing.T) {
		var table strings.Builder
		pairs := []eval.Pair{{"I like our last stops", "أحب محطاتنا الأخيرة"}, {"my ancient tome", "كتابي القديم"}}
		require.NoError(t, compare.Table(t.Context(), &table, translator, pairs, compare.Settings()))
		for _, method := range qalib.MatchMethods() {
			assert.Contains(t, table.String(), "match "+method+"`")
		}
		coverage := func(setting string) string {
			_, row, _ := strings.Cut(table.String(), "| "+setting+" |")
			return strings.TrimSpace(strings.Split(row, "|")[5])
		}
		assert.Equal(t, "40.0 / 0.0 / 0.0 / 0.0", coverage("`--no-match all`"))
		assert.Equal(t, "80.0 / 66.7 / 0.0 / 0.0", coverage("`--match all`"))
	})
}

func TestTrainingWeighsEachKindOfDifference(t *testing.T) {
	// The corpus has only definite things. The dev pairs translate a possessive as the rules do, and an indefinite otherwise.
	var corpus strings.Builder
	nouns := [][2]string{{"book", "كتاب"}, {"pen", "قلم"}, {"door", "باب"}, {"key", "مفتاح"}, {"house", "بيت"}, {"shirt", "قميص"}}
	adjectives := [][2]string{{"new", "الجديد"}, {"old", "القديم"}, {"big", "الكبير"}, {"small", "الصغير"}, {"cheap", "الرخيص"}}
	for _, verb := range [][2]string{{"found", "وجد"}, {"bought", "اشترى"}, {"washed", "غسل"}} {
		for _, who := range [][2]string{{"boy", "الولد"}, {"man", "الرجل"}, {"driver", "السائق"}, {"king", "الملك"}, {"doctor", "الطبيب"}} {
			for _, n := range nouns {
				for _, a := range adjectives {
					fmt.Fprintf(&corpus, "The %s %s the %s %s. ; %s %s ال%s %s.\n", who[0], verb[0], a[0], n[0], verb[1], who[1], n[1], a[1])
				}
			}
		}
	}
	var dev strings.Builder
	for _, n := range nouns {
		for _, a := range adjectives {
			fmt.Fprintf(&dev, "my %s %s ; %sي %s\n", a[0], n[0], n[1], a[1])
			fmt.Fprintf(&dev, "some such %s ; %s %s\n", n[0], n[1], strings.TrimPrefix(a[1], "ال"))
		}
	}
	dir := files{"corpus.tsv": corpus.String(), "dev.tsv": dev.String()}.write(t)
	path := filepath.Join(dir, "model")
	require.NoError(t, train.Write(t.Context(), train.Config{
		Corpora: []string{filepath.Join(dir, "corpus.tsv")}, Dev: []string{filepath.Join(dir, "dev.tsv")}, Progress: report.NewProgress(io.Discard),
	}, path))
	m, err := model.Open(path)
	require.NoError(t, err)
	defer func() { assert.NoError(t, m.Close()) }()

	learnt := m.Directions[1].Reliability
	const good, bad = "first:+possessive", "first:-definiteness last:-definiteness"
	assert.Equal(t, [2]int{30, 30}, learnt[good])
	assert.Zero(t, learnt[bad][0])
	assert.Positive(t, learnt[bad][1])
	assert.Less(t, learnt.Cost(good, 0.9), learnt.Cost("unseen", 0.9))
	assert.Greater(t, learnt.Cost(bad, 0.9), learnt.Cost("unseen", 0.9))
}
