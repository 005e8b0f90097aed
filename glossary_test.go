package qalib_test

import (
	"path/filepath"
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
