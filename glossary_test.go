package qalib_test

import (
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib"
)

func withGlossary(t *testing.T, content string) qalib.OpenOption {
	t.Helper()
	return qalib.WithGlossary(filepath.Join(files{"terms.csv": content}.write(t), "terms.csv"))
}

func open(t *testing.T, options ...qalib.OpenOption) *qalib.Translator {
	t.Helper()
	translator, err := qalib.Open(options...)
	require.NoError(t, err)
	return translator
}

const glossary = `English,Arabic,POS,Gender,Plural,DNT
folder,إضبارة,,,أضابير
widget,ودجة
doctor,حكيم
child,صغير
user account,حساب مستخدم
cache,ذاكرة مخبئية
error rate,معدل حالات الخطأ
NGO,منظمة غير حكومية
Wi-Fi network,شبكة واي فاي
API key,مفتاح API
e-mail,رسالة إلكترونية
ready,متأهب
scalable,قابل للتوسع
to sync,زامن
archive,أرشفة,verb
log in,سجّل الدخول
file,إضمامة
quickly,على عجل
good morning,نهارك سعيد
Acme Cloud,,,,,yes
Word,,,,,yes
C++,C++
`

func TestGlossary(t *testing.T) {
	translator := open(t, withGlossary(t, glossary))
	for name, cases := range map[string]string{
		"nouns inflect": `
			my new folder => إضبارتي الجديدة
			I opened two folders. => فتحت إضبارتين.
			The folders are empty. => الأضابير فارغة.
			His widgets are small. => ودجاته صغيرة.
			I sent two e-mails. => أرسلت رسالتين إلكترونيتين.
			إضبارتي الجديدة => My new folder
			ودجاته صغيرة. => His widgets are small.`,
		"phrases inflect": `
			Delete the user accounts. => احذف حسابات المستخدم.
			The cache is big. => الذاكرة المخبئية كبيرة.
			The error rate is small. => معدل حالات الخطأ صغير.
			The NGO is small. => المنظمة غير الحكومية صغيرة.
			The API keys are new. => مفاتيح API جديدة.
			your API key => مفتاح API الخاص بك
			ذاكرتها المخبئية كبيرة. => Her cache is big.
			شبكة واي فاي بطيئة. => The Wi-Fi network is slow.`,
		"other classes": `
			The systems are scalable. => الأنظمة قابلة للتوسع.
			They will sync the folders. => سيزامنون الأضابير.
			We archived the folder. => أرشفنا الإضبارة.
			She logged in yesterday. => سجلت الدخول أمس.
			He left quickly. => غادر على عجل.
			سيزامنون الأضابير. => They will sync the folders.`,
		"over examples and templates": `
			Good morning. => نهارك سعيد.
			The soup is ready. => الحساء متأهب.`,
		"another part of speech is left alone": `
			They filed a complaint. => قدموا شكوى.
			هذا بيت صغير. => This is a small house.`,
		"not translated": `
			Acme Cloud is fast. => Acme Cloud سريع.
			I wrote a word in Word. => كتبت كلمة في Word.
			نستخدم C++. => We use C++.`,
	} {
		t.Run(name, func(t *testing.T) { expect(t, translator, qalib.Options{}, cases) })
	}
	assert.Empty(t, translator.Warnings())
	assert.Empty(t, translate(t, translator, "Acme Cloud has a widget.", qalib.Options{}).Unknown)
}

func TestGlossaryIsTheStrongestLayer(t *testing.T) {
	base := wordForWord(files{
		"lexicon/sky.tsv": "sun ; n ; شمس\nmoon ; n ; قمر\nstar ; n ; نجم",
		"examples.tsv":    "sun moon ; النيران",
		"taught.tsv":      "moon star ; هلال ونجمة\nstar ; كوكب",
	}).write(t)
	translator := open(t, qalib.WithoutBuiltin(), qalib.WithPack(base),
		withGlossary(t, "moon,هلال,\nsun,جونة,"), withGlossary(t, "sun,ذكاء\nsun,غزالة\nstar,نجمة"))
	expect(t, translator, qalib.Options{}, `
		sun moon => ذكاء هلال
		star => نجمة
		غزالة => sun`)
	var warnings []string
	for _, w := range translator.Warnings() {
		warnings = append(warnings, filepath.Base(w.File))
	}
	assert.Subset(t, warnings, []string{"terms.csv", "taught.tsv"})
}

// Whatever a row holds, the glossary opens, and a term with a word in it, alone, gives its translation.
func TestAnyRowIsATerm(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	cell := func(words string) string {
		pool := strings.Fields(words + ` - + = ~ . ? ' 7 %s {0} <b> & : _ © 😀`)
		var b strings.Builder
		for range 1 + random.IntN(4) {
			b.WriteString(pool[random.IntN(len(pool))] + []string{" ", " ", ""}[random.IntN(3)])
		}
		return strings.TrimSpace(b.String())
	}
	table, want := "en\tar\tpos\tplural\n", map[string]string{}
	for range 600 {
		english, arabic := cell("a to the of it run ran red door Zorb NGO went is"), cell("ال و في غير كتب الباب أحمر زرب ة ً يستكتب ه له")
		key := strings.ToLower(strings.ReplaceAll(english, " ", ""))
		if _, seen := want[key]; !seen && english != arabic {
			want[key] = english + "\t" + arabic
			table += want[key] + "\t" + []string{"", "", "n", "v", "adj", "name", "prep"}[random.IntN(7)] + "\t" + []string{"", "", "", "زرابين"}[random.IntN(4)] + "\n"
		}
	}
	translator := open(t, withGlossary(t, table))
	for _, row := range want {
		english, arabic, _ := strings.Cut(row, "\t")
		got := translate(t, translator, english, qalib.Options{From: qalib.English}).Text
		if strings.Contains(" "+english+" ", " door ") {
			assert.Equal(t, arabic, got, english)
		}
		translate(t, translator, "I saw the "+english+" there.", qalib.Options{From: qalib.English})
		translate(t, translator, "رأيت "+arabic+" هناك.", qalib.Options{From: qalib.Arabic})
	}
}
