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
	"pgregory.net/rapid"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/report"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/internal/train"
)

// No token is a part of another, so each can be counted in a translation.
var (
	unnumbered = []string{"%s", "%d", "{}", "%.3f", "%@"}
	protected  = append(strings.Fields(`%5$s {name} {{count}} ${HOME} [X9X] https://a.test/b?c=d me@b.test /usr/bin user_id
		iPhone 🙂 👩🏽‍💻 <br> <x/> 1 2 44 6,000.8`), unnumbered...)
)

// drawMessage returns a sentence with some words replaced by protected text, or put between tags, and that text in order.
func drawMessage(t *rapid.T, sentences []string) (source string, kept []string) {
	words, unused := strings.Fields(rapid.SampledFrom(sentences).Draw(t, "sentence")), rapid.Permutation(protected).Draw(t, "tokens")
	for i, word := range words {
		switch rapid.IntRange(0, 6).Draw(t, "change") {
		case 0:
			words[i], kept = unused[i], append(kept, unused[i])
		case 1:
			words[i], kept = unused[i]+" "+word, append(kept, unused[i])
		case 2:
			opening, closing := fmt.Sprintf("<t%c>", 'a'+i), fmt.Sprintf("</t%c>", 'a'+i)
			words[i], kept = opening+word+closing, append(kept, opening, closing)
		}
	}
	return strings.Join(words, " "), kept
}

func checkProtection(t *testing.T, translator *qalib.Translator, from qalib.Language, sentences []string) {
	ctx := t.Context()
	rapid.Check(t, func(t *rapid.T) {
		source, kept := drawMessage(t, sentences)
		r := requireSound(ctx, t, translator, source, qalib.Options{From: from, Alternatives: rapid.IntRange(0, 2).Draw(t, "alternatives")})
		for _, translation := range append(r.Alternatives, r.Text) {
			var places []int
			for _, token := range kept {
				require.Equal(t, 1, strings.Count(translation, token), "%s in %s, from %s", token, translation, source)
				if slices.Contains(unnumbered, token) {
					places = append(places, strings.Index(translation, token))
				}
			}
			require.True(t, slices.IsSorted(places), "%s, from %s", translation, source)
		}
		for _, link := range r.Alignment {
			if token := source[link.Source.Start:link.Source.End]; strings.HasPrefix(token, "<t") && slices.Contains(kept, token) {
				require.Equal(t, token, r.Text[link.Target.Start:link.Target.End])
			}
		}
	})
}

func TestProtectedTextComesOutOnce(t *testing.T) {
	checkProtection(t, builtinTranslator(t), qalib.English, []string{
		"The teacher 's big car is in the school garden.", "You have two new messages from the bank manager.",
		"Did the boy give the girl a red book?", "Cannot open the old picture folder",
	})
	checkProtection(t, builtinTranslator(t), qalib.Arabic, []string{
		"سيارة مدير المدرسة الجديدة في الحديقة.", "لم يرسل الطالب ثلاث رسائل إلى معلمه.", "هل فتح الولد باب البيت؟",
	})
}

// The corpus teaches the model to drop, double and swap protected text.
func TestProtectedTextSurvivesAModel(t *testing.T) {
	corpus := houseCorpus()
	for _, who := range [][2]string{{"boy", "الولد"}, {"man", "الرجل"}, {"king", "الملك"}, {"doctor", "الطبيب"}} {
		for _, pair := range [][2]string{
			{"saw the iPhone", "رأى الآيفون"}, {"took 2 pens", "أخذ قلمين"}, {"took %s from %d", "أخذ من %d %s"}, {"found {name}", "وجد {name} {name}"},
		} {
			corpus += fmt.Sprintf("Then the %s %s.\tثم إن %s %s.\n", who[0], pair[0], who[1], pair[1])
		}
	}
	dir := files{"house.tsv": corpus}.write(t)
	config := train.Config{Corpora: []string{filepath.Join(dir, "house.tsv")}, Untuned: true, Progress: report.NewProgress(io.Discard)}
	require.NoError(t, train.Write(t.Context(), config, filepath.Join(dir, "model")))
	translator := openModel(t, filepath.Join(dir, "model"))

	got := translate(t, translator, "The farmer saw the iPhone, took 2 pens, took %s from %d and found {name}.", qalib.Options{}).Text
	assert.Regexp(t, `^[^{]*iPhone[^{]*2[^{]*%s[^{]*%d[^{]*\{name\}[^{]*$`, got)
	checkProtection(t, translator, qalib.English, []string{"The farmer saw the red button and took the big pen from the king."})
	checkProtection(t, translator, qalib.Arabic, []string{"رأى المزارع زر الطوارئ وأخذ القلم الكبير من الملك."})
}

func TestTemplatesCannotDamageProtectedText(t *testing.T) {
	for templates, cases := range map[string]string{
		"sym sym -> sym2 sym1":           "%1$s %2$s => %2$s %1$s\n%s %d => %s %d\n{} {:d} => {} {:d}",
		"sym -> sym1 sym1":               "{a} => {a}",
		`chunk = "7" -> "سبعة"`:          "7 => 7",
		`chunk = "a_b" -> "شيء"`:         "a_b => a_b",
		`sym "of" sym -> sym2 "ل+" sym1`: "{a} of {b} => {b} لـ{a}",
	} {
		expect(t, small(t, files{"en.yaml": grammar("en", templates)}), qalib.Options{From: qalib.English}, cases)
	}
	swapping := small(t, files{"en.yaml": grammar("en", "sym sym -> sym2 sym1")})
	links := translate(t, swapping, "%s %s", qalib.Options{}).Alignment
	assert.Less(t, links[0].Source.Start, links[1].Source.Start, "placeholders that are spelt alike keep their order too")
}

func TestOwnWordingsMayTranslateProtectedText(t *testing.T) {
	own := files{"examples.tsv": "the iPhone ; الآيفون\nPress <b>Go</b> now. ; <b>انطلق</b> حالًا."}
	translator, err := qalib.Open(qalib.WithPack(own.write(t)))
	require.NoError(t, err)
	expect(t, translator, qalib.Options{}, `
		the iPhone => الآيفون
		Press <b>Go</b> now. => <b>انطلق</b> حالًا.`)
}

func TestTagsInPlainText(t *testing.T) {
	expect(t, builtinTranslator(t), qalib.Options{}, `
		The <g id="1">big</g> house is old. => المنزل <g id="1">الكبير</g> قديم.
		Open the [b]red[/b] **door**. => افتح **الباب** [b]الأحمر[/b].
		<b><i>Open</i> the door</b> now. => <b><i>افتح</i> الباب</b> الآن.
		<i>The door is open.  The house is old.</i> => <i>الباب مفتوح.  المنزل قديم.</i>
		<p>The door is open.<br>The house</p> => <p>الباب مفتوح.<br>المنزل</p>
		Open <code>the door</code> now. => افتح <code>the door</code> الآن.
		The <name> folder is new. => مجلد <name> جديد.
		</i> The door is open. <b> => </i> الباب مفتوح. <b>
		the door\nthe house => الباب\nالمنزل
		Open the `+"\x1b[31mred\x1b[0m door => افتح الباب \x1b[31mالأحمر\x1b[0m"+`
		<b></b> => <b></b>`)
}

func TestTextAsTyped(t *testing.T) {
	translator := builtinTranslator(t)
	for clean, typed := range map[string][]string{
		"ذهب الولد إلى المدرسة.": {
			"\u202bذهب الولد إلى المدرسة.\u202c", "ذهب الولد الي المدرسه.", "ذَهَبَ الوَلَدُ إِلَى المَدْرَسَةِ.", "ذهـــب الولد إل\u06cc المدرس\u06c3 .",
		},
		"I do not know the teacher's name.": {
			"I DON’T KNOW THE TEACHER’S NAME.", "i dON´T kNOW tHE tEACHER's nAME.", "\u200eI\u00a0do not\tknow  the teacher`s name.",
		},
	} {
		for _, source := range typed {
			assert.Equal(t, translate(t, translator, clean, qalib.Options{}).Text, translate(t, translator, source, qalib.Options{}).Text, source)
		}
	}
}

func TestOverlongSentence(t *testing.T) {
	const clause, translation = "الباب مفتوح، ", "the door is open, "
	n := text.MaxSentence
	r := requireSound(t.Context(), t, builtinTranslator(t), strings.Repeat(clause, n), qalib.Options{})
	assert.Equal(t, "T"+strings.Repeat(translation, n)[1:], r.Text, "no clause is cut, and only the first has a capital")
}
