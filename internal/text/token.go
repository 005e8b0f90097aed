// Package text turns raw text into sentences of typed tokens.
package text

import "strings"

// Kind is the type of a token.
type Kind uint8

// The kinds of token.
const (
	// Word is a run of letters in one script, with its marks and inner apostrophes or hyphens.
	Word Kind = iota
	// Number is a run of digits with its separators: 1,204.75, 12/3/2024, 10:30.
	Number
	// Punctuation is one mark, or a run of the same mark.
	Punctuation
	// Protected text is copied byte for byte: placeholders, tags, URLs, addresses, identifiers, emoji, symbols.
	Protected
)

// Role is what a Protected token does in its sentence.
type Role uint8

// The roles.
const (
	// Thing is an address, a path, an identifier, a blank, a word in another script, or a placeholder for a name.
	Thing Role = iota
	// Sign is a symbol that may be translated, such as & or $.
	Sign
	// Operator is a symbol of mathematics, such as < or =.
	Operator
	// Placeholder stands for a noun or a number: %s, {0}.
	Placeholder
	// Count is a placeholder for a number: %d, {count}.
	Count
	// Tag is a tag of HTML, XML or BBCode, or a terminal's colour code.
	Tag
	// Picture is an emoji or an emoticon.
	Picture
	// Break is an escaped line end or tab: \n.
	Break
)

// Token is a piece of a sentence.
type Token struct {
	// Text is the token in normal form. For a Protected token it is the source's own bytes.
	Text string
	// Start and End are byte offsets into the text that was split.
	Start, End int
	Kind       Kind
	Role       Role
	// SpaceBefore and SpaceAfter say whether white space, or the edge of the sentence, is on that side.
	SpaceBefore, SpaceAfter bool
}

// Parts reports whether a token stands between phrases, as punctuation, operators and emoji do.
func (t Token) Parts() bool { return t.Kind == Punctuation || t.Role == Picture || t.Role == Operator }

// Unnumbered reports whether a token is a placeholder that takes the next argument, so that its order matters.
func (t Token) Unnumbered() bool {
	if t.Role != Placeholder && t.Role != Count {
		return false
	}
	if t.Text[0] == '{' {
		return strings.IndexByte("}:!", t.Text[1]) >= 0
	}
	last := t.Text[len(t.Text)-1]
	return t.Text[0] == '%' && (isASCIILetter(last) || last == '@') && !strings.ContainsAny(t.Text, "$([")
}

// Sentence is a run of tokens that is translated as one.
type Sentence struct {
	Start, End int
	Tokens     []Token
	// Continued is set for a part of a longer sentence, other than the first.
	Continued bool
}

// newSentence returns the sentence of one or more tokens.
func newSentence(tokens []Token) Sentence {
	n := len(tokens)
	return Sentence{Start: tokens[0].Start, End: tokens[n-1].End, Tokens: tokens[:n:n]}
}
