package qalib_test

import (
	"cmp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib"
)

const nounPhrases = `
	nbar = ^n -> n1
	nbar = adj ^nbar -> nbar1 adj1[like=nbar1]
	np[def] = art[def] ^nbar -> nbar1
	np[indef] = ^nbar -> nbar1 @1
	np = ^pron -> pron1
	np = ^name -> name1
	np -> np1[nom]`

// Source text that comes out unchanged matched no template.
var templateCases = []struct {
	name, from, templates, cases string
	options                      qalib.Options
}{
	{name: "add-class-add", templates: `
		art [def] n [pl ,f] -> (add [ال] n1 [pmean])
		"our" n -> (n1 add[نا])
		"some" n -> add[بعض] n1[def]`, cases: `
		the cars => السيارات
		our car => سيارتنا
		some books => بعض الكتب`},
	{name: "nesting and agreement", templates: nounPhrases, cases: `
		the big new car => السيارة الجديدة الكبيرة
		the big books => الكتب الكبيرة
		the big boys => الأولاد الكبار
		red car => سيارة حمراء`},
	{name: "features from outside reach the head", templates: nounPhrases + `
		"see" np -> np1[acc]
		"two" nbar -> nbar1[du,nom]`, cases: `
		see big book => كتابًا كبيرًا
		two new cars => سيارتان جديدتان`},
	{name: "a command beats what is set from outside, which beats the header", templates: `
		a[du] = "a" ^n -> n1
		b[du] = "b" ^n -> n1[s]
		a -> a1
		"x" a -> a1[pl]
		"x" b -> b1[pl]`, cases: `
		a book => كتابان
		x a book => كتب
		x b book => كتاب`},
	{name: "other items inherit only when asked", templates: `
		pair = ^n "and" n -> n1 "و+" n2[^]
		pair = ^n "or" n -> n1 "أو" n2
		pair = ^n "then" n -> n1 "ثم" n2[state=^]
		pair -> pair1[def,pl]`, cases: `
		book and car => الكتب والسيارات
		book or car => الكتب أو سيارة
		book then car => الكتب ثم السيارة`},
	{name: "exports", templates: `
		group[number=n2,time=n2,!place] = ^n n -> n1[s] n2
		group[pl,time,!place] -> group1 "نعم"`, cases: `
		house days => بيت أيام نعم
		house day => house day
		house books => house books`},
	{name: "a chunk with no head has only its header", templates: `
		thing[pl] = n -> n1
		thing[pl] -> thing1 "جمع"
		thing[f] -> thing1 "مؤنث" @-1`, cases: `car => سيارة جمع`},
	{name: "a category may be a class", templates: `
		adj = "very" ^adj -> adj1 "جدًا"
		adj n -> n1 adj1[like=n1]`, cases: `very big car => سيارة كبيرة جدًا`},
	{name: "optional items", templates: `
		art? adj? n -> {if art1 n1[def] adj1[def] | n1 adj1}`, cases: `
		book => كتاب
		the book => الكتاب
		new book => كتاب جديد
		the new book => الكتاب الجديد`},
	{name: "literals", templates: `
		n "as well as|and" n -> n1 "و+" n2
		"do not" v[base] -> "لا" v1[pres,juss,2,s,m]
		"please"[first] n -> "أعطني" n1
		n "please"[last] -> n1 "رجاء"
		n -> n1`, cases: `
		book AS WELL AS car => كتاب وسيارة
		book and car => كتاب وسيارة
		don't write => لا تكتب
		please book => أعطني كتاب
		book please => كتاب رجاء
		book please car => كتاب please سيارة`},
	{name: "lemmas", templates: `
		nbar = adj ^n -> n1 adj1[like=n1]
		nbar<car|house> -> nbar1
		n<day> -> "نهار"`, cases: `
		new cars => سيارات جديدة
		new book => new book
		days => نهار`},
	{name: "conditions", templates: `
		"a" n[pl,!human] -> n1
		"b" n[time|place] -> n1
		"c" n[!time|place] -> n1
		"d" n[def] -> n1
		"e" n[!def] -> n1
		"f" pron[acc|gen] -> "ل+" pron1`, cases: `
		a books => كتب
		a book => a book
		a boys => a boys
		b day => يوم
		b book => b book
		c house => c house
		c book => كتاب
		d book => d book
		e book => كتاب
		f her => لها
		f she => f she`},
	{name: "agree as a condition", templates: `n v[pres,agree=n1] -> v1[agree=n1] n1[def]`, cases: `
		girl writes => تكتب البنت
		girls writes => girls writes`},
	{name: "like in Arabic", from: "ar", templates: `n adj[like=n1] -> {if n1[def] "the"} adj1 n1`, cases: `
		السيارة الجديدة => The new car
		سيارات جديدة => New cars
		السيارة جديدة => السيارة جديدة
		السيارة الجديد => السيارة الجديد`},
	{name: "one dimension or mark as a condition", templates: `
		n "x" n[gender=n1] -> n1 n2
		n "y" n[time=n1] -> n1 n2`, cases: `
		car x girls => سيارة بنات
		car x boy => car x boy
		car y boy => سيارة ولد
		car y day => car y day`},
	{name: "a copied gender applies only where it can", templates: `
		nbar = adj ^n -> n1 adj1[like=n1]
		pron nbar -> pron1 nbar1[gender=pron1]`, cases: `
		she new teacher => هي معلمة جديدة
		he new teacher => هو معلم جديد
		she new person => هي شخص جديد`},
	{name: "choices", templates: `
		vp = ^v -> {if [neg,past] "لم" v1[pres,juss] | if [neg] and <write> "لا" v1 | v1}
		pron vp -> vp1[agree=pron1]
		pron "never" vp -> vp1[neg,agree=pron1]`, cases: `
		she wrote => كتبت
		she never wrote => لم تكتب
		she never writes => لا تكتب
		she never seeks => تبحث`},
	{name: "target lexemes", templates: `
		pron "was" adj -> v<كَانَ>[past,agree=pron1] adj1[acc,indef,agree=pron1]
		"many" -> n<كتاب>[pl]`, cases: `
		she was happy => كانت سعيدة
		he was happy => كان سعيدًا
		many => كتب`},
	{name: "holes", templates: nounPhrases + `
		verb = ^v -> v1
		vp = ^verb np -> verb1 np1[acc]
		vp = "also" ^verb -> "أيضًا" {if $subj "إن" $subj} verb1
		np vp -> vp1[agree=np1,$subj=np1[nom]]
		"someone" vp -> vp1[3,s,m]`, cases: `
		the girl wrote the book => كتبت البنت الكتاب
		the girl also wrote => أيضًا إن البنت كتبت
		someone also wrote => أيضًا كتب`},
	{name: "a hole comes before a phrase's tail", templates: nounPhrases + `
		np "'s" n -> n1[cons,$owner=np1[gen]]`, cases: `the boy's smartphone => هاتف الولد الذكي`},
	{name: "a hole is never lost", templates: `
		word = "thing" -> "شيء"
		word adj? n -> word1[$x=("مع" n1)] adj1[$y="بعد"]`, cases: `thing book => شيء مع كتاب بعد`},
	{name: "a hole takes settings and holes", templates: `
		aux = "will" -> "سوف" $main[pres,$subj=$who]
		n aux v -> aux1[$who=n1[def],$main=v1[agree=n1]]`, cases: `girl will write => سوف تكتب البنت`},
	{name: "separable particles", templates: `
		v[!split] n -> v1[3,s,m] n1[def]
		v[split] n part[governed=v1] -> v1[3,s,m] n1[def]`, cases: `
		turned off lamp => أطفأ المصباح
		turned lamp off => أطفأ المصباح`},
	{name: "a particle follows the hole", from: "ar", templates: `v[past,act] pron -> v1[$obj=pron1]`,
		cases: `أطفأها => Turned her off`},
	{name: "governed prepositions", templates: `v[past] n -> v1[3,s,m] v1.prep n1[def] {if v1[governs] "!"}`, cases: `
		sought book => بحث عن الكتاب!
		wrote book => كتب الكتاب`},
	{name: "governed in Arabic", from: "ar", templates: `v[past,act] prep[governed=v1] n -> v1 n1`, cases: `
		بحث عن كتاب => Sought book
		بحث من كتاب => بحث من كتاب`},
	{name: "linked prepositions", templates: `
		pp = ^prep n -> prep1 n1[def]
		v[past] pp[linked=v1] -> v1[3,s,m] pp1[linked=v1]
		v[past] pp -> v1[3,s,m] pp1 @1`, cases: `
		accused of writing => accused of writing
		accused of book => اتهم بالكتاب
		accused about book => اتهم عن الكتاب
		wrote of book => كتب من الكتاب`},
	{name: "linked in Arabic", from: "ar", templates: `v[past,act] prep[linked=v1] n -> v1 prep1[linked=v1] n1`,
		cases: `اتهم بكتاب => Accused of book`},
	{name: "English clitics and punctuation", from: "ar", templates: `n "," n -> n2 "+'s" n1`,
		cases: `كتاب، بنت => Girl's book`},
	{name: "tokens", templates: `
		sym n -> n1 sym1
		unk n -> n1 unk1
		"to" name[unknown] -> "إلى" name1
		punct -> punct1`, cases: `
		%s book => كتاب %s
		blorf book? => كتاب blorf؟
		to Sam => إلى سام`},
	{name: "marks of numbers", templates: `
		digits "a" -> digits1 {if digits1[one] "واحد" | if digits1[two] "اثنان" | if digits1[few] "قليل" | if digits1[many] "كثير"}
		digits "b" -> digits1 {if digits1[nth] "ترتيب" | if digits1[decade] "عقد" | if digits1[year] "سنة" | if digits1[day] "يوم" | if digits1[clock] "وقت"}`, cases: `
		1 a => 1 واحد
		2 a => 2 اثنان
		103 a => 103 قليل
		11 a => 11 كثير
		200 a => 200
		21st b => 21 ترتيب
		1990s b => 1990 عقد
		1990 b => 1990 سنة
		1,990 b => 1,990
		31 b => 31 يوم
		10:30 b => 10:30 وقت`},
	{name: "Arabic digits", options: qalib.Options{Digits: qalib.ArabicDigits}, templates: `digits -> digits1`,
		cases: `1,204.75 => ١٬٢٠٤٫٧٥`},
	{name: "marks of place", templates: `
		n -> n1 {if [question] "سؤال" | if [unstopped] "عنوان"}
		"a" n[cap] -> n1 "علم"`, cases: `
		book? => كتاب سؤال؟
		book => كتاب عنوان
		book. => كتاب.
		a Book. => كتاب علم.
		a book. => a كتاب.`},
	{name: "suffixed", from: "ar", templates: `n[suffixed] pron -> pron1 n1`, cases: `
		سيارتها => Her car
		سيارة هي => سيارة هي`},
	{name: "the translation's own number", templates: `adj n -> n1 {if n1[pl] "جمع"} adj1[like=n1]`, cases: `
		new information => معلومات جمع جديدة
		new scissors => مقص جديد`},
	{name: "listener and speaker", options: qalib.Options{You: qalib.Feminine, Me: qalib.Feminine}, templates: `
		pron adj -> pron1 adj1[agree=pron1]
		"hi"[you_f,me_f] -> "أهلًا"
		"bye"[you_m] -> "وداعًا"`, cases: `
		you happy => أنت سعيدة
		I happy => أنا سعيدة
		hi bye => أهلًا bye`},
	{name: "several listeners", options: qalib.Options{You: qalib.Plural},
		templates: `pron v[past] -> v1[agree=pron1]`, cases: `you wrote => كتبتم`},
	{name: "a chunk costs 3", templates: `
		n -> n1 @0
		n "a"? n<car> -> n2 n1 @2.9
		n n<day> -> n2 n1 @3.1`, cases: `
		book car => سيارة كتاب
		book day => كتاب يوم`},
	{name: "the classic search counts chunks", options: qalib.Options{Search: qalib.Classic}, templates: `
		n -> n1
		n n -> n2 n1 @50`, cases: `book day => يوم كتاب`},
	{name: "fewest dummies comes before cost", templates: `
		n -> n1
		"a" n -> n1 "واحد" @900`, cases: `a book => كتاب واحد`},
	{name: "the earlier of equal templates wins", templates: `
		n -> n1 "أول"
		n -> n1 "آخر"`, cases: `book => كتاب أول`},
	{name: "an empty translation is no unknown word", templates: `n -> n1`, cases: `book off => كتاب`},
	{name: "unary cycles end", templates: `
		a = ^n -> n1
		a = ^a -> a1 @-1
		b[neg] = ^a -> a1 @-1
		a[!neg,pl] = ^b -> b1[s] @-1
		n = ^b -> b1 @-1
		a -> a1[s]`, cases: `book => كتاب`},
}

func TestTemplates(t *testing.T) {
	for _, c := range templateCases {
		t.Run(c.name, func(t *testing.T) {
			expect(t, small(t, files{"t.yaml": grammar(cmp.Or(c.from, "en"), c.templates)}), c.options, c.cases)
		})
	}
}

func TestChunksHaveALongestSpan(t *testing.T) {
	translator := small(t, files{"t.yaml": grammar("en", nounPhrases+"\nadj -> adj1 @5")})
	for words, chunks := range map[int]int{48: 1, 49: 2} {
		r := translate(t, translator, strings.Repeat("big ", words-1)+"book", qalib.Options{})
		assert.Len(t, r.Chunks, chunks)
		assert.Len(t, strings.Fields(r.Text), words)
	}
}

var templateErrors = map[string]string{
	`n`:                          `character 2: expected "->" before the end`,
	`n[plural] -> n1`:            `"plural" is neither a feature nor a declared mark`,
	`n[pl|f] -> n1`:              "alternatives are values of one dimension",
	`n[pl -> n1`:                 "and then ]",
	`n1 -> n1`:                   "items are numbered only where commands name them",
	`n -> n2`:                    `the pattern has no item "n2"`,
	`n adj -> n1`:                "no command uses adj1, so its words would be lost",
	`n digits -> n1`:             "no command uses digits1",
	`np -> np1`:                  `"np" is no word class, and no template from en makes`,
	`chunk -> chunk1`:            "cannot fill a slot",
	`x = ^n ^n -> n1 n2`:         "a pattern has one head",
	`x = adj ^n? -> n1 adj1`:     "the head can be neither optional nor a quoted word",
	`n? -> n1`:                   "needs an item that is not optional",
	`"a||b" -> "x"`:              "an empty alternative",
	`"a"<b> -> "x"`:              "a quoted word has no lemma",
	`"a"[pl] -> "x"`:             "a quoted word can be tested only for its place",
	`"a"[agree=n1] n -> n1`:      "a quoted word can be tested only for its place",
	`n[agree=^] -> n1`:           "a pattern cannot test what is set from outside",
	`x[case=^] = n -> n1`:        "cannot export what is set from outside",
	`n -> n1[!pl]`:               "a feature cannot be removed",
	`n -> n1[size=n1]`:           `"size" is not agree, like, a dimension or a declared mark`,
	`n -> n1 prep<تحت>`:          `the lexicon has no prep "تحت"`,
	`n -> n1 np<تحت>`:            `"np" is no word class`,
	`n -> {if [pl] n1`:           `expected "}" before the end`,
	`n -> n1 )`:                  `expected a command, found ")"`,
	`n -> n1 @cheap`:             "the cost after @ must be a number",
	`n -> n1 @NaN`:               "the cost after @ must be a number",
	`n -> (((((((((((((((((((n1`: "nested more than 16 deep",
	`"a|b|c|d|e|f|g"? "a|b|c|d|e|f|g"? "a|b|c|d|e|f|g"? "a|b" -> "x"`: "more than 512 patterns",
}

func TestTemplateErrors(t *testing.T) {
	for template, want := range templateErrors {
		_, err := trySmall(t, files{"t.yaml": grammar("en", "n -> n1\n"+template)})
		require.ErrorContains(t, err, want, template)
		assert.ErrorContains(t, err, "t.yaml:4: ", template)
	}
}
