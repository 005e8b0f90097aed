package arabic

import "strings"

// The words that the rules of inflection and spelling single out, one to a line.
const (
	wordMore    = "أكثر"
	wordOwner   = "ذو"
	wordOwnerF  = "ذات"
	wordOwners  = "ذوو"
	wordOwnersF = "ذوات"
	wordCarrier = "إيا" // carries an object pronoun that has no host
	wordLike    = "مثل" // stands in for the proclitic kaf before a pronoun
	wordFrom    = "من"
	wordAbout   = "عن"
	wordIn      = "في"
	wordThat    = "أن"
	wordNot     = "لا"
	wordWhat    = "ما"
	wordWho     = "من"

	thatNot   = "ألا"
	lest      = "لئلا"
	fromWhat  = "مما"
	fromWhom  = "ممن"
	aboutWhat = "عما"
	aboutWhom = "عمن"
	inWhat    = "فيما"
)

// contractions lists the pairs of particles that are written as one word.
var contractions = [...]struct{ first, second, joined string }{
	{wordThat, wordNot, thatNot},
	{wordFrom, wordWhat, fromWhat},
	{wordFrom, wordWho, fromWhom},
	{wordAbout, wordWhat, aboutWhat},
	{wordAbout, wordWho, aboutWhom},
	{wordIn, wordWhat, inWhat},
}

var (
	// longCaseNouns show their case by a long vowel in the construct state.
	longCaseNouns = wordSet("أب أخ حم")
	// adjectiveLeads stand before the adjective that inflects.
	adjectiveLeads = wordSet("غير شبه")
	// yehParticles turn their alef maqsura into yeh before a pronoun, where other words turn it into alef.
	yehParticles = wordSet("على إلى لدى")
	// boundPrepositions are spelt as they stand before a pronoun.
	boundPrepositions = wordSet("ب ل في من عن مع علي إلي")
	// notObjects are the prepositions and adverbs that may follow the verb of a phrase.
	notObjects = wordSet("في إلى على عن من مع ما أمام خارج داخل فوق تحت حول ثانية فجأة سدى مرة " +
		"أولا جانبا معا بعيدا جيدا قدما علما سرا جوا أرضا مليا مجددا مسبقا مؤقتا مبكرا يمينا يسارا جوعا خوفا غضبا فرحا")
	// colourAdjectives have the shape of an elative but the feminine of a colour.
	colourAdjectives = wordSet("أبيض أسود أحمر أخضر أزرق أصفر أسمر أشقر أعمى أصم أعرج أحمق أصلع أعزب أجوف أملس")
)

func wordSet(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}
