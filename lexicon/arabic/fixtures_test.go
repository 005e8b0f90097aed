package arabic_test

import (
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/lexicon/arabic"
)

var morphology arabic.Morphology

// features reads feature names separated by spaces.
func features(names string) lexicon.Features {
	var all lexicon.Features
	for name := range strings.FieldsSeq(names) {
		f, ok := lexicon.ParseFeature(name)
		if !ok {
			panic("unknown feature " + name)
		}
		all |= f
	}
	return all
}

// lexeme builds a lexeme from a class, a lemma and the grammar words of a lexicon file.
func lexeme(class, lemma, grammar string, listed ...lexicon.Form) *lexicon.Lexeme {
	c, ok := lexicon.ParseClass(class)
	if !ok {
		panic("unknown class " + class)
	}
	l := &lexicon.Lexeme{Lemma: lemma, Class: c, Listed: listed}
	for word := range strings.FieldsSeq(grammar) {
		key, value, _ := strings.Cut(word, "=")
		switch {
		case key == "pl" && value != "":
			l.Plurals = strings.Split(value, ",")
		case key == "f" && value != "":
			l.Feminine = value
		case key == "el":
			l.Elative = value
		case key == "vn":
			l.VerbalNouns = strings.Split(value, ",")
		case key == "impf":
			l.Imperfect = value[0]
		case key == "diptote":
			l.Diptote = true
		case key == "fixed":
			l.Fixed = true
		default:
			l.Inherent |= features(key)
		}
	}
	return l
}

func listed(text, names string) lexicon.Form {
	return lexicon.Form{Text: text, Features: features(names)}
}

var pronoun = lexeme("pron", "هو", "",
	listed("هو", "3 s m nom"), listed("أنا", "1 s nom"),
	listed("+ني", "1 s acc"), listed("+ي", "1 s gen"), listed("+نا", "1 pl acc|gen"), listed("+ك", "2 s acc|gen"),
	listed("+ه", "3 s m acc|gen"), listed("+ها", "3 s f acc|gen"), listed("+هم", "3 pl m acc|gen"))

// words holds the test lexicon by English gloss.
var words = map[string]*lexicon.Lexeme{
	"write": lexeme("v", "كَتَبَ", "impf=u vn=كتابة"), "study": lexeme("v", "دَرَسَ", "impf=u vn=دراسة,درس"),
	"teach": lexeme("v", "دَرَّسَ", ""), "say": lexeme("v", "قَالَ", "impf=u vn=قول"),
	"sell": lexeme("v", "بَاعَ", "impf=i"), "sleep": lexeme("v", "نَامَ", "impf=a"), "be": lexeme("v", "كَانَ", "impf=u"),
	"call": lexeme("v", "دَعَا", "impf=u"), "throw": lexeme("v", "رَمَى", "impf=i"), "forget": lexeme("v", "نَسِيَ", "impf=a"),
	"arrive": lexeme("v", "وَصَلَ", "impf=i"), "put": lexeme("v", "وَضَعَ", "impf=a"), "guard": lexeme("v", "وَقَى", "impf=i"),
	"extend": lexeme("v", "مَدَّ", "impf=u"), "wish": lexeme("v", "وَدَّ", "impf=a"), "read": lexeme("v", "قَرَأَ", "impf=a"),
	"ask": lexeme("v", "سَأَلَ", "impf=a"), "take": lexeme("v", "أَخَذَ", "impf=u"), "come": lexeme("v", "جَاءَ", "impf=i"),
	"approach": lexeme("v", "أَتَى", "impf=i"), "see": lexeme("v", "رَأَى", "impf=a vn=رؤية"), "show": lexeme("v", "أَرَى", ""),
	"die": lexeme("v", "تُوُفِّيَ", "vn=وفاة"), "contract": lexeme("v", "أُصِيبَ", ""), "exist": lexeme("v", "وُجِدَ", "impf=i"),
	"recover": lexeme("v", "عُوفِيَ", ""), "rave": lexeme("v", "جُنَّ", "impf=u"), "must": lexeme("v", "اُضْطُرَّ", ""),
	"seal": lexeme("v", "خَتَمَ", "impf=i"), "dwell": lexeme("v", "سَكَنَ", "impf=u"), "live": lexeme("v", "حَيِيَ", "impf=a"),
	"name": lexeme("v", "سَمَّى", ""), "confirm": lexeme("v", "أَكَّدَ", ""), "meet": lexeme("v", "قَابَلَ", ""),
	"blame": lexeme("v", "آخَذَ", "vn=مؤاخذة"), "believe": lexeme("v", "آمَنَ", ""), "give": lexeme("v", "أَعْطَى", ""),
	"want": lexeme("v", "أَرَادَ", ""), "love": lexeme("v", "أَحَبَّ", ""), "stop": lexeme("v", "أَوْقَفَ", ""),
	"found": lexeme("v", "أَنْشَأَ", ""), "archive": lexeme("v", "أَرْشَفَ", "vn=أرشفة"), "hope": lexeme("v", "تَمَنَّى", ""),
	"wonder": lexeme("v", "تَسَاءَلَ", ""), "break": lexeme("v", "اِنْكَسَرَ", ""), "choose": lexeme("v", "اِخْتَارَ", ""),
	"phone": lexeme("v", "اِتَّصَلَ", ""), "buy": lexeme("v", "اِشْتَرَى", ""), "commit": lexeme("v", "اِلْتَزَمَ", ""),
	"redden": lexeme("v", "اِحْمَرَّ", ""), "blush": lexeme("v", "اِحْمَارَّ", ""), "can": lexeme("v", "اِسْتَطَاعَ", ""),
	"continue": lexeme("v", "اِسْتَمَرَّ", ""), "green": lexeme("v", "اِعْشَوْشَبَ", ""), "translate": lexeme("v", "تَرْجَمَ", ""),
	"roll": lexeme("v", "تَدَحْرَجَ", ""), "relax": lexeme("v", "اِطْمَأَنَّ", ""), "decide": lexeme("v", "اِتَّخَذَ قرارًا", ""),
	"storm out": lexeme("v", "خَرَجَ +غاضب", "impf=u"), "perish": lexeme("v", "لَقِيَ حتف+ه", "impf=a"),
	"disputed": lexeme("adj", "متنازع علي+ه", ""), "premature": lexeme("adj", "سابق لأوان+ه", ""),
	"unwanted": lexeme("adj", "غير مرغوب في+ه", ""), "suspect": lexeme("n", "مشتبه =ب+ه", "m|f human"),
	"bring": lexeme("v", "أَحْضَرَ", "", listed("هات", "imp s m")),

	"book": lexeme("n", "كتاب", "m pl=كتب"), "school": lexeme("n", "مدرسة", "f pl=مدارس"), "car": lexeme("n", "سيارة", "f"),
	"teacher": lexeme("n", "معلم", "m|f human"), "judge": lexeme("n", "قاضٍ", "m|f human pl=قضاة"),
	"lawyer": lexeme("n", "محامٍ", "m|f human"), "night": lexeme("n", "ليلة", "f pl=ليالٍ"),
	"father": lexeme("n", "أب", "m human pl=آباء"), "hospital": lexeme("n", "مستشفى", "m"), "stick": lexeme("n", "عصا", "f pl=عصي"),
	"desert": lexeme("n", "صحراء", "f pl=صحارٍ,ات"), "thing": lexeme("n", "شيء", "m pl=أشياء"), "part": lexeme("n", "جزء", "m pl=أجزاء"),
	"principle": lexeme("n", "مبدأ", "m pl=مبادئ"), "friend": lexeme("n", "صديق", "m|f human pl=أصدقاء"),
	"voice": lexeme("n", "صوت", "m pl=أصوات"), "art": lexeme("n", "فن", "m pl=فنون"), "year": lexeme("n", "سنة", "f pl=سنوات"),
	"key": lexeme("n", "مفتاح", "m pl=مفاتيح"), "substance": lexeme("n", "مادة", "f pl=مواد"), "canal": lexeme("n", "قناة", "f"),
	"language": lexeme("n", "لغة", "f"), "opinion": lexeme("n", "رأي", "m pl=آراء"), "rice": lexeme("n", "أرز", "m pl=-"),
	"information": lexeme("n", "معلومات", "f pl"), "flag": lexeme("n", "عَلَم", "m"), "science": lexeme("n", "عِلْم", "m"),
	"page":     lexeme("n", "صَفْحَة", "f"),
	"woman":    lexeme("n", "امرأة", "f human pl=نساء", listed("المرأة", "s def")),
	"passport": lexeme("n", "جواز سفر", "m pl=جوازات"), "football": lexeme("n", "كرة القدم", "f"),
	"smartphone": lexeme("n", "هاتف +ذكي", "m pl=هواتف"), "card": lexeme("n", "بطاقة +ذكية", "f"),
	"e-learning": lexeme("n", "تعلم =عن بعد", "m pl=-"), "internet": lexeme("n", "الإنترنت", "m pl=-"),

	"big": lexeme("adj", "كبير", "pl=كبار el=أكبر"), "red": lexeme("adj", "أحمر", "f=حمراء pl=حمر diptote"),
	"high": lexeme("adj", "عالٍ", "el=أعلى"), "slow": lexeme("adj", "بطيء", ""), "Egyptian": lexeme("adj", "مصري", ""),
	"crowded": lexeme("adj", "مزدحم", "vn=ازدحام"), "informal": lexeme("adj", "غير رسمي", ""),
	"fragile": lexeme("adj", "قابل للكسر", ""), "long-term": lexeme("adj", "طويل الأمد", ""),
	"experienced": lexeme("adj", "ذو خبرة", ""), "alive": lexeme("adj", "على قيد الحياة", "fixed"),

	"Cairo": lexeme("name", "القاهرة", "f"), "often": lexeme("adv", "غالبًا", ""),

	"and": lexeme("conj", "و+", ""), "with": lexeme("prep", "ب+", ""), "for": lexeme("prep", "ل+", ""),
	"like": lexeme("prep", "ك+", ""), "so that": lexeme("sub", "ل+", ""), "will": lexeme("part", "س+", ""),
	"question": lexeme("part", "أ+", ""), "the": lexeme("art", "ال+", ""), "on": lexeme("prep", "على", ""),
	"from": lexeme("prep", "من", ""), "in": lexeme("prep", "في", ""), "that": lexeme("sub", "أن", ""),
	"not": lexeme("part", "لا", ""), "what": lexeme("rel", "ما", ""), "all": lexeme("det", "كل", ""),
	"for the sake of": lexeme("prep", "من أجل", ""), "pronoun": pronoun,
	"is not": lexeme("be", "ليس", "", listed("ليس", "3 s m"), listed("ليست", "3 s f"), listed("لست", "1|2 s")),
}

// spell inflects and spells a sentence. Each item is a gloss with any features after a colon, an enclitic that starts
// with a plus sign, or verbatim text that starts with a quote.
func spell(items ...string) string {
	var sentence []lexicon.Word
	for _, item := range items {
		gloss, names, _ := strings.Cut(item, ":")
		switch item[0] {
		case '+':
			sentence = append(sentence, lexicon.NewWord(item, lexicon.Pronoun, 0))
		case '"':
			sentence = append(sentence, lexicon.Word{Text: item[1:], Class: lexicon.Unknown, Verbatim: true})
		default:
			sentence = append(sentence, morphology.Inflect(words[gloss], features(names)))
		}
	}
	return render(sentence)
}

func render(sentence []lexicon.Word) string {
	morphology.Spell(sentence, false)
	var text string
	glued := true
	for _, w := range sentence {
		if w.Text == "" {
			continue
		}
		if !glued && !w.GlueLeft {
			text += " "
		}
		text, glued = text+w.Text+w.Tail, w.GlueRight
	}
	return text
}
