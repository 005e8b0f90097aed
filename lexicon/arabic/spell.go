package arabic

import (
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// Spell attaches clitics, joins the particles that are written as one word, and places each tail. Arabic has no
// capitals.
func (Morphology) Spell(words []lexicon.Word, _ bool) {
	// The rules pass over words that have no text.
	present := make([]*lexicon.Word, 0, len(words))
	for i := range words {
		if w := &words[i]; w.Text != "" || w.Tail != "" {
			if w.Text == "" {
				w.Text, w.Tail = w.Tail, ""
			}
			present = append(present, w)
		}
	}
	for i, w := range present {
		switch {
		case w.Enclitic && i == 0:
			detach(w)
		case w.Enclitic:
			attachEnclitic(present[i-1], w)
		case i > 0:
			contractPair(present[i-1], w)
		}
	}
	// Backwards, so that an inner tail comes before an outer one, and the article is on its noun before a
	// preposition meets it.
	var next *lexicon.Word
	for i := len(present) - 1; i >= 0; i-- {
		w := present[i]
		placeTail(present[i:])
		if w.Proclitic && next != nil {
			attachProclitic(w, next)
		}
		if w.Text != "" {
			next = w
		}
	}
}

// detach makes an enclitic pronoun a word of its own.
func detach(pronoun *lexicon.Word) {
	if pronoun.Text == string(noon)+myEnclitic {
		pronoun.Text = myEnclitic
	}
	pronoun.Text, pronoun.Enclitic, pronoun.GlueLeft = wordCarrier+pronoun.Text, false, false
}

func attachEnclitic(host, pronoun *lexicon.Word) {
	if pronoun.GlueLeft && host.GlueRight {
		return // an earlier call, on a part of the sentence, has done it
	}
	canHost := governs(host.Class, host.Features) != 0 || host.Class == lexicon.NoClass
	if host.Proclitic {
		canHost = host.Class != lexicon.Conjunction && host.Class != lexicon.Article && host.Text != string(waw)
	}
	if !canHost || host.Enclitic || host.Verbatim || !isLetter(lastLetter(host.Text)) {
		detach(pronoun)
		return
	}
	if host.Proclitic && host.Text == string(kaf) {
		host.Text = wordLike
	}
	before, word := cutLastWord(host.Text)
	f := host.Features
	if before != "" && host.Class.Open() { // the last word of a noun phrase is a genitive
		f = f.With(lexicon.Gen | lexicon.Singular)
	}
	host.Text = before + bind(word, host.Class, f, pronoun.Text)
	host.GlueRight, pronoun.GlueLeft = true, true
}

// contractPair writes two particles as one word, where the spelling asks for it.
func contractPair(first, second *lexicon.Word) {
	if first.Verbatim || second.Verbatim || first.Tail != "" || second.Class.Open() || first.Class.Open() {
		return
	}
	before, word := cutLastWord(first.Text)
	if word == wordWho && first.Class != lexicon.Preposition || second.Class == lexicon.Preposition {
		return // "who" and "from" are spelt alike
	}
	other, rest := cutWord(second.Text)
	for _, c := range contractions {
		if word == c.first && other == c.second {
			first.Text, second.Text = before+c.joined, rest
			return
		}
	}
}

// placeTail moves the tail of the first word behind its enclitics and the genitives that it governs.
func placeTail(words []*lexicon.Word) {
	w := words[0]
	if w.Tail == "" {
		return
	}
	last := w
	for _, next := range words[1:] {
		governed := last.Features&lexicon.State == lexicon.Construct && !last.Enclitic && isNominal(next)
		if !next.Enclitic && !governed {
			break
		}
		if next.Text != "" {
			last = next
		}
	}
	last.Text, w.Tail = joinWords(last.Text, w.Tail), ""
}

func isNominal(w *lexicon.Word) bool {
	switch w.Class {
	case lexicon.Noun, lexicon.Name, lexicon.Unknown:
		return true
	}
	return false
}

// startsWithArticle is hasArticle for a word whose features may settle the doubtful cases.
func startsWithArticle(w *lexicon.Word) bool {
	if !strings.HasPrefix(w.Text, article) || isFinite(w.Class, w.Features) {
		return false
	}
	if state := w.Features & lexicon.State; state != 0 && strings.HasPrefix(w.Text, article+string(teh)) {
		return state.Has(lexicon.Definite) || w.Class == lexicon.Name
	}
	return true
}

func attachProclitic(clitic, next *lexicon.Word) {
	clitic.GlueRight, next.GlueLeft = true, true
	if next.Verbatim || !isLetter(firstRune(next.Text)) {
		// A letter that would connect cannot connect to another script, and ends in a tatweel.
		if last := lastLetter(clitic.Text); isLetter(last) && joinsLeft(last) && !isLetter(firstRune(next.Text)) {
			clitic.Text += string(tatweel)
		}
		return
	}
	switch {
	case clitic.Text == article:
		if !startsWithArticle(next) {
			next.Text = article + strings.TrimSuffix(next.Text, accusative)
		}
		next.Features = next.Features.With(lexicon.Definite)
		next.GlueLeft = clitic.GlueLeft
		clitic.Text, clitic.GlueRight = "", false
	case clitic.Text != string(lam):
	case next.Text == thatNot:
		next.Text = strings.TrimPrefix(lest, string(lam))
	case startsWithArticle(next) && strings.HasPrefix(next.Text, article+string(lam)):
		next.Text = strings.TrimPrefix(next.Text, article)
	case startsWithArticle(next):
		next.Text = strings.TrimPrefix(next.Text, string(alef))
	}
}
