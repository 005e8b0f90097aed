package arabic_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestSpell(t *testing.T) {
	for _, c := range []struct{ items, want string }{
		{"for,book:def", "للكتاب"},
		{"for,language:def", "للغة"},
		{"for,the,book", "للكتاب"},
		{"and,the,book:def", "والكتاب"},
		{"for,commit:vn gen", "لالتزام"},
		{"for,commit:vn def", "للالتزام"},
		{"for,Cairo", "للقاهرة"},
		{"and,will,write", "وسيكتب"},
		{"for,\"5", "لـ5"},
		{"the,\"PDF", "الـPDF"},
		{"for,the,\"PDF", "للـPDF"},
		{"and,\"Go", "وGo"},
		{"school:cons,+ي", "مدرستي"},
		{"hospital:cons,+ه", "مستشفاه"},
		{"throw:past,+ها", "رماها"},
		{"see:past,+ه", "رآه"},
		{"write:past pl,+ه", "كتبوه"},
		{"call:past,+ه", "دعاه"},
		{"write:past 2 pl,+ها", "كتبتموها"},
		{"seal:past,+ه", "ختمه"},
		{"friend:pl cons nom,+ه", "أصدقاؤه"},
		{"friend:pl cons acc,+ه", "أصدقاءه"},
		{"friend:pl cons gen,+ه", "أصدقائه"},
		{"friend:pl cons,+ي", "أصدقائي"},
		{"teacher:pl cons,+ي", "معلمي"},
		{"book:du cons,+ي", "كتاباي"},
		{"father:cons,+ي", "أبي"},
		{"father:cons,+ك", "أبوك"},
		{"opinion:cons,+ي", "رأيي"},
		{"lawyer:cons,+ي", "محامي"},
		{"book:acc,+ه", "كتابه"},
		{"on,+ه", "عليه"},
		{"on,+ي", "علي"},
		{"in,+ي", "في"},
		{"from,+ي", "مني"},
		{"from,+نا", "منا"},
		{"for,+ي", "لي"},
		{"with,+ها", "بها"},
		{"like,+ه", "مثله"},
		{"that,+نا", "أننا"},
		{"for the sake of,+ك", "من أجلك"},
		{"give:past 1,+ك,+ه", "أعطيتك إياه"},
		{"+ك", "إياك"},
		{"and,+ني", "وإياي"},
		{"Cairo,+ه", "القاهرة إياه"},
		{"that,not", "ألا"},
		{"for,that,not", "لئلا"},
		{"from,what", "مما"},
		{"with,what", "بما"},
		{"passport:cons,+ي", "جواز سفري"},
		{"smartphone:cons,+ي", "هاتفي الذكي"},
		{"smartphone:cons,teacher:def gen", "هاتف المعلم الذكي"},
	} {
		assert.Equal(t, c.want, spell(strings.Split(c.items, ",")...), c.items)
	}
}

func TestPunctuation(t *testing.T) {
	assert.Equal(t, "؟!", morphology.Punctuation("?!"))
	assert.Equal(t, "،", morphology.Punctuation(","))
	assert.Equal(t, "،", morphology.Punctuation("،"))
}

func TestTransliterate(t *testing.T) {
	for name, want := range map[string]string{
		"Norbert":     "نوربرت",
		"Smith":       "سميث",
		"Jackson":     "جاكسون",
		"Christopher": "كريستوفر",
		"Charles":     "تشارلز",
		"Mike":        "مايك",
		"Edward":      "إدوارد",
		"Müller":      "مولر",
		"Mary-Jane":   "ماري-جين",
		"Fernando":    "فرناندو",
		"Evans":       "إيفانز",
		"Paul":        "بول",
		"Klein":       "كلاين",
		"BBC":         "بي بي سي",
		"":            "",
	} {
		assert.Equal(t, want, morphology.Transliterate(name), name)
	}
}

func TestLooksLikeName(t *testing.T) {
	for _, name := range strings.Fields("نوربرت جاكسون كريستوفر ماريو هاوس لوس مونت المتروبوليتان عبدالرحمن \u067Eيتر") {
		assert.True(t, morphology.LooksLikeName(name), name)
	}
	for _, word := range strings.Fields("مكتوب استخدام مدرسة يكتبون تدريب انتشار مجانًا وجود متفاوت خمسينيات يتبوأ المكتب Tom") {
		assert.False(t, morphology.LooksLikeName(word), word)
	}
}
