// Package text turns raw text into sentences of typed tokens.
package text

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

// Token is a piece of a sentence.
type Token struct {
	Kind Kind
	// Text is the token in normal form. For a Protected token it is the source's own bytes.
	Text string
	// Start and End are byte offsets into the text that was split.
	Start, End int
	// SpaceBefore and SpaceAfter say whether white space, or the edge of the sentence, is on that side.
	SpaceBefore, SpaceAfter bool
}

// Sentence is a run of tokens that is translated as one. What lies between sentences is white space.
type Sentence struct {
	Start, End int
	Tokens     []Token
}
