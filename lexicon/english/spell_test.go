package english

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/qalib-mt/qalib/lexicon"
)

func spelt(capital bool, words ...lexicon.Word) string {
	m.Spell(words, capital)
	var b strings.Builder
	glued := true
	for _, w := range words {
		if w.Text == "" {
			continue
		}
		if !glued && !w.GlueLeft {
			b.WriteByte(' ')
		}
		b.WriteString(w.Text)
		glued = w.GlueRight
	}
	return b.String()
}

func word(text string) lexicon.Word { return lexicon.Word{Text: text} }

func TestIndefiniteArticle(t *testing.T) {
	for article, nouns := range map[string]string{
		"an": "apple hour honest umbrella unimportant unusual upper 8 80th 11 18,000 FBI X-ray MP3 émigré onerous",
		"a":  "book house university user European one-way unanimous 1 110 UN NATO U-turn year",
	} {
		for noun := range strings.FieldsSeq(nouns) {
			assert.Equal(t, article+" "+noun, spelt(false, word("a"), word(noun)))
			assert.Equal(t, article+" "+noun, spelt(false, word("an"), word(noun)))
		}
	}
	assert.Equal(t, "an <b> egg", spelt(false, word("a"), word("<b>"), word("egg")))
	assert.Equal(t, "vitamin A is", spelt(false, word("vitamin"), word("A"), word("is")))
}

func TestSpell(t *testing.T) {
	plural := func(text string) lexicon.Word { return lexicon.Word{Text: text, Features: lexicon.Plural} }
	assert.Equal(t, "cooks' hats", spelt(false, plural("cooks"), word("'s"), word("hats")))
	assert.Equal(t, "men's", spelt(false, plural("men"), word("'s")))
	assert.Equal(t, "boss's", spelt(false, word("boss"), word("'s")))
	assert.Equal(t, "Cannot go.", spelt(true, word("can"), word("not"), word("go"), word(".")))
	assert.Equal(t, "can not only", spelt(false, word("can"), word("not"), word("only")))
	assert.Equal(t, "( Turn off TV", spelt(true, word("("), lexicon.Word{Text: "turn", Tail: "off"}, word("TV")))
	assert.Equal(t, "ls works", spelt(true, lexicon.Word{Text: "ls", Verbatim: true}, word("works")))
	assert.Equal(t, "3 days", spelt(true, word("3"), word("days")))
	assert.Equal(t, "eBay", spelt(true, word("eBay")))
}

func TestDoGivesWayToBe(t *testing.T) {
	do := func(text string, f lexicon.Features) lexicon.Word {
		return lexicon.Word{Text: text, Class: lexicon.Do, Features: f}
	}
	verb := func(text string) lexicon.Word {
		return lexicon.Word{Text: text, Class: lexicon.Verb, Features: lexicon.Base}
	}
	did := do("did", lexicon.Past|lexicon.Third|lexicon.Plural)
	assert.Equal(t, "they were not late", spelt(false, word("they"), did, word("not"), verb("be late")))
	assert.Equal(t, "am I late", spelt(false, do("do", lexicon.Present|lexicon.First), word("I"), verb("be late")))
	assert.Equal(t, "did they want to be late", spelt(false, did, word("they"), verb("want"), word("to"), verb("be late")))
}
