package generate

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/qalib-mt/qalib/lexicon"
)

// glue decides the spaces that do not depend on the language. Closing marks cling to what is before them and opening
// marks to what follows. Copied tokens that touched in the source, and are still neighbours, touch again.
func (w *writer) glue() {
	quoting := false
	for i := range w.words {
		word := &w.words[i]
		if word.Class == lexicon.Punctuation {
			switch lexicon.PunctuationKey(word.Text) {
			case ".", ",", ";", ":", "!", "?", ")", "]":
				word.GlueLeft, word.GlueRight = true, false
			case "(", "[":
				word.GlueLeft, word.GlueRight = false, true
			case `"`:
				// A quotation mark that touched both neighbours clings only to what it quotes.
				if quoting = !quoting; word.GlueLeft && word.GlueRight {
					word.GlueLeft, word.GlueRight = !quoting, quoting
				}
			}
		}
		if i == 0 || w.sources[i] == nil || w.sources[i-1] == nil || w.sources[i-1].End != w.sources[i].Start {
			continue
		}
		previous := &w.words[i-1]
		if first, _ := utf8.DecodeRuneInString(word.Text); !previous.Verbatim && unicode.IsLetter(first) {
			continue // a clitic on a foreign word has become a word of its own
		}
		if previous.Class == lexicon.Symbol || word.Class == lexicon.Symbol || previous.Verbatim && word.Verbatim &&
			lexicon.PunctuationKey(previous.Text) != "," {
			word.GlueLeft = true
		}
	}
}

// tagClings says on which side a tag of markup clings: to what it encloses, if it touched that in the source.
func (w *writer) tagClings(tag *lexicon.SourceWord) (left, right bool) {
	switch {
	case !strings.HasPrefix(tag.Text, "<") || !strings.HasSuffix(tag.Text, ">"):
		return false, false
	case strings.HasPrefix(tag.Text, "</"):
		return !tag.SpaceBefore, false
	}
	// Only a tag that is closed later encloses anything. One such as <name> stands for a word.
	name, _, _ := strings.Cut(tag.Text[1:len(tag.Text)-1], " ")
	return false, !tag.SpaceAfter && slices.ContainsFunc(w.lattice.Words, func(end lexicon.SourceWord) bool {
		return end.Start > tag.Start && end.Text == "</"+name+">"
	})
}

// join returns spelt words as text.
func join(words []lexicon.Word) string {
	var b strings.Builder
	size := 0
	for i := range words {
		size += 1 + len(words[i].Text)
	}
	b.Grow(size)
	glued := true
	for i := range words {
		word := &words[i]
		if word.Text == "" {
			continue
		}
		if !glued && !word.GlueLeft {
			b.WriteByte(' ')
		}
		b.WriteString(word.Text)
		glued = word.GlueRight
	}
	return b.String()
}

// Spell returns words that are not yet spelt as text, with no capital at its start.
func Spell(language lexicon.Morphology, words []lexicon.Word) string {
	return (&writer{target: language}).spell(words)
}
