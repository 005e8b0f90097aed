package english

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/qalib-mt/qalib/lexicon"
)

// Spell places each particle after its verb, attaches clitics and closing marks, chooses between "a" and "an",
// joins "cannot" and, with capital set, capitalises the first word, as it always does in a quotation after a colon.
// It never turns a capital into a small letter.
func (Morphology) Spell(words []lexicon.Word, capital bool) {
	dropDoBeforeBe(words)
	var previous *lexicon.Word
	for i := range words {
		w := &words[i]
		if w.Tail != "" {
			w.Text, w.Tail = strings.TrimPrefix(w.Text+" "+w.Tail, " "), ""
		}
		if w.Text == "" {
			continue
		}
		w.GlueLeft = w.GlueLeft || w.Enclitic
		w.GlueRight = w.GlueRight || w.Proclitic
		if w.Text == `"` && previous != nil && previous.Text == ":" {
			capitaliseFirst(words[i+1:])
		}
		if !w.Verbatim {
			adjust(previous, w, words[i+1:])
		}
		if w.Text != "" {
			previous = w
		}
	}
	if capital {
		capitaliseFirst(words)
	}
}

// dropDoBeforeBe turns "did not be late" into "was not late": a template that adds "do" to a verb cannot know that
// its entry starts with "be".
func dropDoBeforeBe(words []lexicon.Word) {
	var do *lexicon.Word
	for i := range words {
		switch w := &words[i]; {
		case w.Class == lexicon.Do && w.Features.Has(lexicon.Present|lexicon.Past):
			do = w
		case w.Class == lexicon.Verb && w.Features.Has(lexicon.Base):
			if do != nil && firstWord(w.Text) == "be" {
				do.Text, w.Text = finiteBe(do.Features), strings.TrimSpace(w.Text[len("be"):])
			}
			do = nil
		}
	}
}

func finiteBe(f lexicon.Features) string {
	cell := verbCell(f)
	switch singular := cell.Has(lexicon.Singular) && !cell.Has(lexicon.Second); {
	case cell.Has(lexicon.Past) && singular:
		return "was"
	case cell.Has(lexicon.Past):
		return "were"
	case !singular:
		return "are"
	case cell.Has(lexicon.First):
		return "am"
	}
	return "is"
}

// adjust fits a word to its neighbours. Previous is nil at the start.
func adjust(previous, w *lexicon.Word, following []lexicon.Word) {
	switch w.Text {
	case ",", ";", ".", "?", "!":
		w.GlueLeft = true
	case "a", "an", "A", "An":
		if next := firstSpoken(following); next != nil && (w.Class == lexicon.Article || !capitalised(w.Text)) {
			w.Text = w.Text[:1]
			if startsWithVowelSound(next.Text) {
				w.Text += "n"
			}
		}
	case possessive:
		w.GlueLeft = true
		if previous != nil && previous.Features&lexicon.Number == lexicon.Plural && hasSuffix(previous.Text, "s") {
			w.Text = bareApostrophe
		}
	case "not":
		if previous == nil || previous.Verbatim || previous.Class.Open() || !strings.EqualFold(previous.Text, "can") {
			return
		}
		if next := firstSpoken(following); next == nil || next.Text != "only" {
			previous.Text, previous.GlueRight, w.Text = previous.Text+w.Text, w.GlueRight, ""
		}
	}
}

// firstSpoken returns the first word that is not empty, punctuation, a picture or a tag, or nil.
func firstSpoken(words []lexicon.Word) *lexicon.Word {
	for i := range words {
		text := words[i].Text
		tag := strings.HasPrefix(text, "<") && strings.HasSuffix(text, ">")
		if !tag && (text == "{}" || strings.ContainsFunc(text, isAlphanumeric)) {
			return &words[i]
		}
	}
	return nil
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// capitaliseFirst leaves alone copied text and a word that has its own capital inside: eBay.
func capitaliseFirst(words []lexicon.Word) {
	if w := firstSpoken(words); w != nil && !w.Verbatim && !strings.ContainsFunc(firstWord(w.Text), unicode.IsUpper) {
		w.Text = capitalise(w.Text)
	}
}

func startsWithVowelSound(text string) bool {
	word := strings.TrimLeftFunc(firstWord(text), func(r rune) bool { return !isAlphanumeric(r) })
	if end := strings.IndexAny(word, "-'"); end > 0 {
		word = word[:end]
	}
	key := fold(word)
	switch {
	case key == "" || key[0] >= utf8.RuneSelf:
		return false
	case unicode.IsDigit(rune(key[0])):
		return numberStartsWithVowel(key)
	case spelledOut(word):
		return strings.IndexByte("aefhilmnorsx", key[0]) >= 0
	case hasPrefix(key, "hour", "honest", "honor", "honour", "heir"):
		return true
	case hasPrefix(key, "eu", "ewe", "once", "ouija"), key == "one", hasPrefix(key, "onet", "ones"):
		return false
	case key[0] == 'u':
		return !startsLikeYou(key)
	}
	return isVowel(key[0])
}

// numberStartsWithVowel is true of numbers that are read from "eight", "eleven" or "eighteen" on.
func numberStartsWithVowel(number string) bool {
	digits := len(number) - len(strings.TrimLeft(number, "0123456789"))
	const yearDigits = 4
	return number[0] == '8' || hasPrefix(number, "11", "18") && (digits%3 == 2 || digits == yearDigits)
}

// spelledOut reports whether a word is read letter by letter: X, FBI, HTML and MP3, but not NATO.
func spelledOut(word string) bool {
	letters := strings.TrimRight(word, "0123456789.")
	if len(letters) == 1 {
		return true
	}
	if !allCapitals(letters) {
		return false
	}
	const longestSpelled = 3
	return len(letters) <= longestSpelled || strings.Contains(letters, ".") ||
		!strings.ContainsAny(letters[:longestSpelled], "AEIOU")
}

// startsLikeYou reports whether a word in u- starts with the sound of "you". That takes one consonant and then a
// vowel, and no negative un-.
func startsLikeYou(word string) bool {
	switch {
	case hasPrefix(word, "unim", "unin", "unid", "unir", "unis") && !hasPrefix(word, "unidir", "unise", "unison"):
		return false
	case hasPrefix(word, "uni", "unanim", "unesco", "ukr"):
		return true
	case hasPrefix(word, "un", "up"):
		return false
	}
	return len(word) > 2 && !isVowel(word[1]) && isVowel(word[2])
}
