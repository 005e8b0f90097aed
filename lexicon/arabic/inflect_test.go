package arabic_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/qalib-mt/qalib/lexicon"
)

func TestConjugation(t *testing.T) {
	for _, c := range []struct{ cell, want string }{
		{"write:", "يكتب"},
		{"write:base 1 du", "نكتب"},
		{"write:past 3 s f pass", "كُتبت"},
		{"write:past 2 pl f", "كتبتن"},
		{"write:sbjv pl", "يكتبوا"},
		{"write:imp 3 f", "اكتبي"},
		{"write:ing pl gen", "كاتبين"},
		{"write:pp pl nonhuman def", "المكتوبة"},
		{"write:vn def", "الكتابة"},
		{"say:past 1", "قلت"},
		{"say:past pass", "قيل"},
		{"say:juss", "يقل"},
		{"say:imp pl", "قولوا"},
		{"say:ing", "قائل"},
		{"say:pass", "يقال"},
		{"sell:pl f", "يبعن"},
		{"sell:pp", "مبيع"},
		{"sleep:imp", "نم"},
		{"be:juss", "يكن"},
		{"be:past 1 pl", "كنا"},
		{"call:past du", "دعوا"},
		{"call:past f", "دعت"},
		{"call:2 f", "تدعين"},
		{"call:past pass", "دعي"},
		{"call:pp", "مدعو"},
		{"throw:past 1", "رميت"},
		{"throw:juss", "يرم"},
		{"throw:ing", "رامٍ"},
		{"throw:ing acc", "راميًا"},
		{"forget:past pl", "نسوا"},
		{"forget:du", "ينسيان"},
		{"live:", "يحيا"},
		{"arrive:", "يصل"},
		{"arrive:pass", "يوصل"},
		{"put:imp", "ضع"},
		{"guard:imp", "ق"},
		{"extend:past 1", "مددت"},
		{"extend:juss", "يمد"},
		{"wish:1", "أود"},
		{"read:du", "يقرآن"},
		{"read:pl", "يقرؤون"},
		{"read:2 f", "تقرئين"},
		{"read:past pass", "قرئ"},
		{"read:pp", "مقروء"},
		{"ask:past pass", "سئل"},
		{"ask:imp", "اسأل"},
		{"ask:pp", "مسؤول"},
		{"take:1", "آخذ"},
		{"take:imp", "خذ"},
		{"take:pass", "يؤخذ"},
		{"come:past 1", "جئت"},
		{"come:past pl", "جاؤوا"},
		{"come:juss", "يجئ"},
		{"approach:imp", "ائت"},
		{"approach:ing", "آتٍ"},
		{"see:", "يرى"},
		{"see:juss", "ير"},
		{"see:past 1", "رأيت"},
		{"see:pp", "مرئي"},
		{"show:", "يري"},
		{"show:imp", "أر"},
		{"die:past f", "توفيت"},
		{"die:past pl", "توفوا"},
		{"die:", "يتوفى"},
		{"die:ing", "متوفى"},
		{"contract:past 1", "أصبت"},
		{"contract:past f pass", "أصيبت"},
		{"contract:pl", "يصابون"},
		{"contract:vn", "إصابة"},
		{"exist:f", "توجد"},
		{"exist:ing", "موجود"},
		{"recover:past f", "عوفيت"},
		{"recover:", "يعافى"},
		{"rave:past 1", "جننت"},
		{"must:past 1 pl", "اضطررنا"},
		{"teach:vn", "تدريس"},
		{"name:vn", "تسمية"},
		{"confirm:", "يؤكد"},
		{"confirm:vn", "تأكيد"},
		{"meet:past pass", "قوبل"},
		{"meet:vn acc", "مقابلة"},
		{"blame:", "يؤاخذ"},
		{"believe:1", "أؤمن"},
		{"believe:vn", "إيمان"},
		{"give:pp f", "معطاة"},
		{"give:vn", "إعطاء"},
		{"want:past 1", "أردت"},
		{"want:vn", "إرادة"},
		{"love:past 1", "أحببت"},
		{"stop:vn", "إيقاف"},
		{"found:pp f", "منشأة"},
		{"archive:", "يؤرشف"},
		{"hope:vn def", "التمني"},
		{"wonder:vn", "تساؤل"},
		{"break:vn acc", "انكسارًا"},
		{"choose:past pass", "اختير"},
		{"choose:juss", "يختر"},
		{"choose:vn", "اختيار"},
		{"phone:imp", "اتصل"},
		{"buy:ing pl", "مشترون"},
		{"redden:past 1", "احمررت"},
		{"blush:vn", "احميرار"},
		{"can:juss 1", "أستطع"},
		{"can:vn", "استطاعة"},
		{"continue:past 1 pl", "استمررنا"},
		{"green:vn", "اعشيشاب"},
		{"translate:vn", "ترجمة"},
		{"roll:", "يتدحرج"},
		{"relax:", "يطمئن"},
		{"relax:past 1", "اطمأننت"},
		{"relax:vn", "اطمئنان"},
		{"decide:past f", "اتخذت قرارًا"},
		{"decide:vn def", "اتخاذ قرار"},
		{"bring:imp", "هات"},
		{"bring:imp f", "أحضري"},
	} {
		assert.Equal(t, c.want, spell(c.cell), c.cell)
	}
}

func TestDeclension(t *testing.T) {
	for _, c := range []struct{ cell, want string }{
		{"book:acc", "كتابًا"},
		{"book:acc|gen", "كتاب"},
		{"book:acc def", "الكتاب"},
		{"book:f du cons", "كتابا"},
		{"book:pl acc", "كتبًا"},
		{"school:pl acc", "مدارس"},
		{"school:du gen", "مدرستين"},
		{"key:pl acc", "مفاتيح"},
		{"substance:pl acc", "مواد"},
		{"car:pl acc", "سيارات"},
		{"year:pl acc", "سنوات"},
		{"voice:pl acc", "أصواتًا"},
		{"art:pl gen", "فنون"},
		{"canal:pl", "قنوات"},
		{"teacher:pl cons", "معلمو"},
		{"teacher:f pl", "معلمات"},
		{"judge:", "قاضٍ"},
		{"judge:def", "القاضي"},
		{"judge:f", "قاضية"},
		{"lawyer:pl acc", "محامين"},
		{"night:pl", "ليالٍ"},
		{"night:pl acc", "ليالي"},
		{"father:cons acc", "أبا"},
		{"father:du", "أبوان"},
		{"hospital:acc", "مستشفى"},
		{"hospital:pl", "مستشفيات"},
		{"stick:du", "عصوان"},
		{"desert:du", "صحراوان"},
		{"thing:acc", "شيئًا"},
		{"part:acc", "جزءًا"},
		{"principle:du", "مبدآن"},
		{"friend:pl acc", "أصدقاء"},
		{"rice:pl", "أرز"},
		{"information:s acc", "معلومات"},
		{"woman:def", "المرأة"},
		{"woman:pl def", "النساء"},
		{"passport:pl def", "جوازات السفر"},
		{"passport:acc", "جواز سفر"},
		{"football:", "كرة القدم"},
		{"football:cons", "كرة قدم"},
		{"smartphone:acc", "هاتفًا ذكيًا"},
		{"smartphone:pl def", "الهواتف الذكية"},
		{"card:du gen", "بطاقتين ذكيتين"},
		{"e-learning:def", "التعلم عن بعد"},
		{"internet:def", "الإنترنت"},
		{"big:pl", "كبار"},
		{"big:pl nonhuman", "كبيرة"},
		{"big:pl f", "كبيرات"},
		{"big:cmp f acc", "أكبر"},
		{"big:sup def", "الأكبر"},
		{"red:acc", "أحمر"},
		{"red:f du", "حمراوان"},
		{"high:f", "عالية"},
		{"slow:f", "بطيئة"},
		{"Egyptian:pl gen", "مصريين"},
		{"Egyptian:cmp f", "مصرية أكثر"},
		{"crowded:cmp", "أكثر ازدحامًا"},
		{"crowded:sup def", "الأكثر ازدحامًا"},
		{"informal:f def", "غير الرسمية"},
		{"informal:acc", "غير رسمي"},
		{"fragile:f def", "القابلة للكسر"},
		{"long-term:acc", "طويل الأمد"},
		{"experienced:acc", "ذا خبرة"},
		{"experienced:f def", "ذات الخبرة"},
		{"experienced:pl gen", "ذوي خبرة"},
		{"alive:f pl def", "على قيد الحياة"},
		{"Cairo:acc indef", "القاهرة"},
		{"often:", "غالبًا"},
		{"is not:f", "ليست"},
		{"is not:1", "لست"},
		{"pronoun:1 nom", "أنا"},
	} {
		assert.Equal(t, c.want, spell(c.cell), c.cell)
	}
}

func TestRestOfAPhraseAgrees(t *testing.T) {
	for cell, want := range map[string]string{
		"storm out:past":           "خرج غاضبًا",
		"storm out:past f":         "خرجت غاضبة",
		"storm out:1 pl":           "نخرج غاضبين",
		"perish:past pl":           "لقوا حتفهم",
		"perish:1":                 "ألقى حتفي",
		"perish:2 pl f":            "تلقين حتفكن",
		"disputed:pl nonhuman def": "المتنازع عليها",
		"disputed:f acc":           "متنازعًا عليها",
		"unwanted:pl def":          "غير المرغوب فيهم",
		"premature:f":              "سابقة لأوانها",
		"suspect:du def":           "المشتبه بهما",
	} {
		gloss, names, _ := strings.Cut(cell, ":")
		w := morphology.Inflect(words[gloss], features(names))
		assert.Equal(t, want, strings.TrimSpace(w.Text+" "+w.Tail), cell)
	}
}

func TestTailHoldsWhatFollowsAnEnclitic(t *testing.T) {
	w := morphology.Inflect(words["smartphone"], lexicon.Construct)
	assert.Equal(t, "هاتف", w.Text)
	assert.Equal(t, "الذكي", w.Tail)
}

func TestGuess(t *testing.T) {
	for _, c := range []struct {
		class                 lexicon.Class
		lemma, features, want string
	}{
		{lexicon.Verb, "وَعَدَ", "pres", "يعد"},
		{lexicon.Verb, "سَعَى", "pres", "يسعى"},
		{lexicon.Verb, "استخدم", "past 1 pl", "استخدمنا"},
		{lexicon.Verb, "رد", "past 1", "رددت"},
		{lexicon.Noun, "قَلَمٌ", "du", "قلمان"},
		{lexicon.Noun, "مُهَنْدِسٌ", "pl", "مهندسون"},
		{lexicon.Noun, "طَاقَةٌ نَظِيفَةٌ", "def", "الطاقة النظيفة"},
		{lexicon.Adjective, "أخضر", "f", "خضراء"},
		{lexicon.Adjective, "أصغر", "f", "صغرى"},
		{lexicon.Adjective, "كَسْلَانُ", "f", "كسلى"},
	} {
		w := morphology.Inflect(morphology.Guess(c.lemma, c.class), features(c.features))
		assert.Equal(t, c.want, render([]lexicon.Word{w}), c.lemma)
	}
}

func TestConcord(t *testing.T) {
	assert.Equal(t, features("s f nonhuman def"), morphology.Concord(features("pl m nonhuman def")))
	for _, unchanged := range []string{"pl m", "pl m human", "du m nonhuman"} {
		assert.Equal(t, features(unchanged), morphology.Concord(features(unchanged)))
	}
}

func TestLemmaSpellings(t *testing.T) {
	assert.Equal(t, "الاسره", morphology.Fold("الأُسْـرَة"))
	assert.Equal(t, morphology.Fold("يحكي"), morphology.Fold("\u06CCح\u06A9ى"))
	assert.Equal(t, "رسمي", morphology.Head("غير رسميّ", lexicon.Adjective))
	assert.Equal(t, "اتخذ قرارًا", morphology.Plain("اِتَّخَذَ قراراً"))
	assert.Equal(t, "هاتف ذكي", morphology.Plain("هاتف +ذكي"))
	assert.Equal(t, "ب", morphology.Plain("ب+"))
}
