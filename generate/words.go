package generate

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/lexicon"
)

func (w *writer) write(word lexicon.Word, source *lexicon.SourceWord) {
	w.words, w.sources = append(w.words, word), append(w.sources, source)
	w.links = append(w.links, w.link)
	if w.drafting {
		w.authors = append(w.authors, w.author)
	}
}

// word translates one reading.
func (w *writer) word(c *chunks.Chunk, set change, holes []*hole) {
	r := c.Head
	source := &w.lattice.Covered(r.From, r.To)[0]
	w.link = w.linkTo(r.From, r.To)
	lexeme := set.word
	w.author = author{chunk: c}
	if lexeme == nil && r.Entry != nil {
		lexeme = r.Entry.Words[w.from.Other()]
	}
	if lexeme == nil {
		w.copy(r.Text, r.Class, source)
	} else if lexeme.Lemma != "" {
		start := len(w.words)
		w.author.features, w.author.capital = w.apply(set, c.Tag).Features, set.add.Has(lexicon.MarkCapital)
		w.author.chosen, w.author.holes = set.word == nil, len(holes) > 0
		w.inflect(lexeme, w.author.features, source, holes)
		if set.add.Has(lexicon.MarkCapital) {
			w.words[start].Text = capitalise(w.words[start].Text)
		}
	}
}

// capitalise gives a capital to the first and the last word of a phrase: "Prime Minister", "Secretary of State".
func capitalise(phrase string) string {
	for _, i := range [...]int{strings.LastIndexByte(phrase, ' ') + 1, 0} {
		if r, size := utf8.DecodeRuneInString(phrase[i:]); unicode.IsLower(r) {
			phrase = phrase[:i] + string(unicode.ToUpper(r)) + phrase[i+size:]
		}
	}
	return phrase
}

// inflect writes a form, with the holes between a phrase's head and its tail.
func (w *writer) inflect(lexeme *lexicon.Lexeme, f lexicon.Features, source *lexicon.SourceWord, holes []*hole) {
	word := w.target.Inflect(lexeme, f)
	if word.Tail == "" || len(holes) == 0 {
		w.write(word, source)
		w.fill(holes)
		return
	}
	tail := lexicon.Word{Text: word.Tail, Features: f & lexicon.Case}
	word.Tail, w.author.chosen = "", false
	w.write(word, source)
	link := w.link
	w.fill(holes)
	w.link = link
	w.write(tail, source)
}

// copy writes what has no entry: a token, or an unknown word, which it reports.
func (w *writer) copy(text string, class lexicon.Class, source *lexicon.SourceWord) {
	word := lexicon.Word{Text: text, Class: class, Verbatim: true}
	switch class {
	case lexicon.Symbol:
		word.GlueLeft, word.GlueRight = w.tagClings(source)
	case lexicon.Digits:
		word.Text = w.digits(text)
	case lexicon.Punctuation:
		word.Text = w.target.Punctuation(text)
		word.GlueLeft, word.GlueRight = !source.SpaceBefore, !source.SpaceAfter
	case lexicon.Name:
		if name := w.target.Transliterate(text); name != "" {
			word.Text, word.Verbatim = name, false
		}
		fallthrough
	default:
		w.unknown = append(w.unknown, Unknown{Word: source, Name: class == lexicon.Name})
	}
	w.write(word, source)
}

// dummy writes a word that no chunk covers.
func (w *writer) dummy(row *chunks.Row) {
	source := &w.lattice.Covered(row.From, row.To)[0]
	readings := slices.DeleteFunc(slices.Clone(w.lattice.Nodes[row.From].Readings), func(r lexicon.Reading) bool {
		return r.To != row.To
	})
	w.link = w.linkTo(row.From, row.To)
	class := lexicon.Unknown
	for _, r := range readings {
		if r.Entry != nil && r.Entry.Words[w.from.Other()].Lemma == "" {
			return
		}
		if r.Class.Token() || r.Class == lexicon.Name && len(readings) == 1 {
			class = r.Class
		}
	}
	w.copy(source.Text, class, source)
}

// digits writes a number for the target language. English suffixes, as in 21st, are left to the templates.
func (w *writer) digits(number string) string {
	if w.from != lexicon.English {
		return number
	}
	number = strings.TrimRightFunc(number, unicode.IsLetter)
	if !w.ArabicDigits {
		return number
	}
	const zero, decimal, thousands = '\u0660', '\u066b', '\u066c'
	amount := strings.Count(number, ".") <= 1
	return strings.Map(func(r rune) rune {
		switch {
		case '0' <= r && r <= '9':
			return zero + r - '0'
		case r == '.' && amount:
			return decimal
		case r == ',' && amount:
			return thousands
		}
		return r
	}, number)
}

// preposition returns the target language's preposition with the given key.
func (w *writer) preposition(key string) *lexicon.Lexeme {
	if found := w.lexicon.Lexemes(w.from.Other(), lexicon.Preposition, key); len(found) > 0 {
		return found[0]
	}
	return &lexicon.Lexeme{Lemma: key, Class: lexicon.Preposition}
}
