package english

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// Cards files a lexeme under the first word of its lemma and of each listed form.
func (Morphology) Cards(l *lexicon.Lexeme) []lexicon.Card {
	seconds := secondWords(l)
	var cards []lexicon.Card
	add := func(form string) {
		for _, second := range seconds {
			if card := (lexicon.Card{Key: fold(firstWord(unsigned(form))), Next: second}); !slices.Contains(cards, card) {
				cards = append(cards, card)
			}
		}
	}
	add(l.Lemma)
	for _, form := range l.Listed {
		add(form.Text)
	}
	return cards
}

// secondWords returns, folded, those of a lexeme's forms, or just "" if some form needs none.
func secondWords(l *lexicon.Lexeme) []string {
	if !strings.Contains(l.Lemma, " ") {
		return []string{""}
	}
	var seconds []string
	p := phraseOf(l)
	eachForm(l, p, func(form lexicon.Form) {
		_, rest, _ := strings.Cut(unsigned(p.around(form.Text)), " ")
		second := fold(firstWord(strings.TrimSpace(rest)))
		if !slices.Contains(seconds, second) && (!l.Class.Open() || !periphrastic(form, p)) {
			seconds = append(seconds, second)
		}
	})
	if slices.Contains(seconds, "") {
		return []string{""}
	}
	return seconds
}

// unsigned drops a clitic's plus sign.
func unsigned(form string) string { return lexicon.NewWord(form, lexicon.NoClass, 0).Text }

// SearchKeys returns a folded stem, and all that it may be a regular form of.
func (Morphology) SearchKeys(stem string) []string { return possibleLemmas(nil, fold(stem)) }

// NextKey is the folded word.
func (Morphology) NextKey(word string) string { return fold(word) }

// possibleLemmas appends a folded word, and all that it may be a regular form of.
func possibleLemmas(lemmas []string, key string) []string {
	lemmas = append(lemmas, key)
	for _, suffix := range [...]string{"s", "es", "ed", "ing", "er", "est"} {
		if stem, ok := strings.CutSuffix(key, suffix); ok && stem != "" {
			short := stem[:len(stem)-1]
			lemmas = append(lemmas, stem, stem+"e", stem+"is", short, short+"y", short+"ie")
		}
	}
	return lemmas
}
