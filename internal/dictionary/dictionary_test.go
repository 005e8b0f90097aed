package dictionary

import (
	"compress/gzip"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/lexicon/arabic"
	"github.com/qalib-mt/qalib/lexicon/english"
)

// The fixtures were written for these tests, in the formats of the dictionaries.

func folder(t *testing.T, files map[string]string) string {
	dir := t.TempDir()
	for name, content := range files {
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600))
	}
	return dir
}

// lines writes rows with | between the columns.
func lines[T fmt.Stringer](rows []T) (out []string) {
	for _, row := range rows {
		out = append(out, strings.ReplaceAll(row.String(), "\t", "|"))
	}
	return out
}

func load(t *testing.T, rows ...string) *lexicon.Lexicon {
	marks := lexicon.NewMarkNames()
	require.NoError(t, marks.Declare("mass"))
	require.NoError(t, marks.Declare("intr"))
	b := lexicon.NewBuilder(english.Morphology{}, arabic.Morphology{}, marks)
	for _, row := range rows {
		require.NoError(t, b.AddEntry(strings.Split(row, "|"), 0, lexicon.Origin{}), row)
	}
	words, err := b.Build()
	require.NoError(t, err)
	return words
}

func requireForms(t *testing.T, l *lexicon.Lexicon, lemma string, forms ...string) {
	lexemes := l.Lexemes(lexicon.Arabic, lexicon.NoClass, lemma)
	require.NotEmpty(t, lexemes, lemma)
	var paradigm []string
	for _, form := range (arabic.Morphology{}).Paradigm(lexemes[0]) {
		paradigm = append(paradigm, form.Text)
	}
	require.Subset(t, paradigm, forms)
}

var stems = strings.ReplaceAll(`; a comment
;; waEaZ-i_1
wEZ|waEaZ|PV|preach (to a crowd);speak to/at
EZ|EiZ|IV|preach (to a crowd);speak to/at
wEZ|wuEiZ|PV_Pass|be preached at
;; qinodiyl_1
qndyl|qinodiyl|Ndu|oil lamp;lantern
qnAdyl|qanAdiyl|Ndip|oil lamps;lanterns
;; sAqiyap_1
sAqy|sAqiy|Napdu|waterwheel
swAqy|sawAqiy|N0_Nh|waterwheels
swAq|sawAq|NK|waterwheels
;; xaz~Af_1
xzAf|xaz~Af|Nall|potter
;; >a$ohab_1
>$hb|>a$ohab|Nel|ashen
$hbA'|$ahobA'|N0_Nh|ashen
$hb|$uhob|N|ashen
;; qiromiziy~_1
qrmzy|qiromiziy~|N-ap|crimson  <pos>qiromiziy~/ADJ</pos>
;; zanobaq_1
znbq|zanobaq|Nprop|Zanbaq;Zanb`+"\xe9"+`k
;; layota_1
lyt|layota|FW-Wa|if only  <pos>layota/FUNC_WORD</pos>
`, "|", "\t")

func TestBuckwalter(t *testing.T) {
	rows, err := Buckwalter(folder(t, map[string]string{"dictStems": stems}), nil)
	require.NoError(t, err)
	require.Equal(t, []string{
		"preach|v|وَعَظَ|1/1|impf=i",
		"speak to|v|وَعَظَ|-/2|impf=i",
		"oil lamp|n|قنديل|-/1|m pl=قناديل",
		"lantern|n|قنديل|1/2|m pl=قناديل",
		"waterwheel|n|ساقية|1/1|f pl=سواقٍ",
		"potter|n|خزاف|1/1|mf human pl=ون",
		"ashen|adj|أشهب|1/1|f=شهباء pl=شهب diptote",
		"crimson|adj|قرمزي|1/1|",
		"Zanbaq|name|زنبق|1/1|m",
		"Zanbék|name|زنبق|1/2|m",
	}, lines(rows))
	l := load(t, lines(rows)...)
	requireForms(t, l, "وعظ", "يعظون", "وعظت")
	requireForms(t, l, "ساقية", "السواقي", "ساقيتان")
	requireForms(t, l, "خزاف", "خزافة", "الخزافين")
}

func dictd(articles ...string) (index, body string) {
	number := func(n int) string { return string([]byte{base64Digits[n/64], base64Digits[n%64]}) }
	for _, article := range articles {
		index += "headword\t" + number(len(body)) + "\t" + number(len(article)) + "\n"
		body += article
	}
	return index, body
}

func TestFreeDict(t *testing.T) {
	files := map[string]string{}
	files["freedict-eng-ara.index"], files["freedict-eng-ara.dict"] = dictd(
		"Lantern /x/\n1. القنديل (قديم)\n2. شيء يضيء به الناس الطريق\n", "Lanterns /x/\nالقناديل\n",
		"Hourglass /x/\nالسّاعة الرّمليّة\n", "Glaze /x/\nزجّج\n", "Wick /x/\nالفتيل*\n", "Glazes /x/\nيزجّج\n", "Glazed /x/\nمزجّج\n",
		"Dreamily /x/\nبشكل حالم\n", "Zanbak /x/\nزنبك\n", "Withdrawment /x/\nالإنسحاب\n")
	files["freedict-ara-eng.index"], files["freedict-ara-eng.dict"] = dictd("حالم /x/\n1. Dreamful\n2. Dreamish one two three\n")
	rows, err := FreeDict(folder(t, files), nil)
	require.NoError(t, err)
	require.Equal(t, []string{
		"lantern|n|قنديل|1/1|m pl=قناديل",
		"hourglass|n|ساعة +رملية|1/-|f",
		"glaze|v|زَجَّجَ|1/1|",
		"dreamily|adv|بشكل حالم|1/-|",
		"Zanbak|name|زنبك|1/1|",
		"withdrawment|n|انسحاب|1/1|m",
		"dreamful|adj|حالم|1/1|",
	}, lines(rows))
	l := load(t, lines(rows)...)
	requireForms(t, l, "زجج", "يزججون")
	requireForms(t, l, "ساعة رملية", "الساعات الرملية")
}

func wordNetFixture() map[string]string {
	return map[string]string{
		"data.noun": "  1 a licence\n01 06 n 03 lamp 0 glim 0 night_light 0 001 @ 02 n 0000 | gives light\n" +
			"02 06 n 01 gadget 0 000 | a thing\n03 08 n 02 ocellus 0 lamp 1 000 | an eye\n",
		"index.noun": "gadget n 1 0 1 0 02\nglim n 1 0 1 0 01\nlamp n 2 1 @ 2 0 01 03\nnight_light n 1 0 1 0 01\nocellus n 1 0 1 0 03\n",
		"noun.exc":   "ocelli ocellus\nlampen lamp\n",
		"data.verb":  "01 30 v 01 smite 0 000 | hit\n", "index.verb": "smite v 1 0 1 0 01\n",
		"verb.exc": "smitten smite\nsmote smite\n",
		"data.adj": "", "index.adj": "", "adj.exc": "", "data.adv": "", "index.adv": "", "adv.exc": "",
	}
}

func TestWordNet(t *testing.T) {
	w, err := OpenWordNet(folder(t, wordNetFixture()))
	require.NoError(t, err)
	require.Equal(t, []string{"glim", "night light", "ocellus"}, w.Synonyms("Lamp", lexicon.Noun))
	require.Empty(t, w.Synonyms("lamp", lexicon.Verb))
	lamp := w.Synset(w.Senses("lamp", lexicon.Noun)[0])
	require.Equal(t, []string{"gadget"}, w.Synset(lamp.Hypernyms[0]).Words)

	known := load(t, "lamp|n|سراج|2/1|m", "lamp|n|مصباح|1/1|m pl=مصابيح")
	require.Equal(t, []string{"glim|n|مصباح|1/-|m pl=مصابيح"}, lines(w.Entries(known)), "an ocellus is a lamp only in a rare sense")
	require.Equal(t, []string{"ocellus|n|ocelli|pl", "smite|v|smitten|pp", "smite|v|smote|past"}, lines(w.Forms(known)))
}

func TestWidenHidesNothing(t *testing.T) {
	row := func(english, arabic string) Row {
		return Row{English: english, Class: lexicon.Noun, Arabic: arabic, Ranks: [2]lexicon.Rank{1, 1}}
	}
	rows := Widen(load(t, "lamp|n|مصباح|1/1|m pl=مصابيح"),
		[]Row{row("lamp", "سراج"), row("glim", "مصباح"), row("lamps", "مصابيح"), row("wick", "فتيل"), row("wick", "ذبالة")},
		[]Row{row("wick", "فتيلة"), row("glim", "سراج")})
	require.Equal(t, []string{
		"lamp|n|سراج|-/1|", "glim|n|مصباح|1/-|", "wick|n|فتيل|1/1|", "wick|n|ذبالة|1/1|", "wick|n|فتيلة|-/1|",
	}, lines(rows))
}

func TestErrorsNameThePlace(t *testing.T) {
	_, err := Buckwalter(t.TempDir(), nil)
	require.ErrorContains(t, err, "dictStems")
	_, err = Buckwalter(folder(t, map[string]string{"dictStems": ";; bAb_1\nbAb bAb\n"}), nil)
	require.ErrorContains(t, err, "dictStems:2: expected")
	_, err = FreeDict(t.TempDir(), nil)
	require.ErrorContains(t, err, "neither freedict-eng-ara.index")
	_, err = FreeDict(folder(t, map[string]string{"eng-ara.index": "door\tA\tzz\n", "eng-ara.dict": "Door\n"}), nil)
	require.ErrorContains(t, err, "eng-ara.index:1: the article lies outside")
	_, err = FreeDict(folder(t, map[string]string{"eng-ara.index": "", "eng-ara.dict.dz": "Door\n"}), nil)
	require.ErrorContains(t, err, "truncated or damaged")
	var bomb strings.Builder
	packer := gzip.NewWriter(&bomb)
	_, err = packer.Write(make([]byte, 10<<20))
	require.NoError(t, errors.Join(err, packer.Close()))
	_, err = FreeDict(folder(t, map[string]string{"eng-ara.index": "", "eng-ara.dict.dz": bomb.String()}), nil)
	require.ErrorContains(t, err, "unpacks to over 4 MB")
	files := wordNetFixture()
	files["index.verb"] = "smite v 1 0 1 0 09\n"
	_, err = OpenWordNet(folder(t, files))
	require.ErrorContains(t, err, "index.verb:1:")
}
