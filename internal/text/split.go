package text

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Split cuts s into sentences of tokens, in time linear in its length.
//
// Every byte lies in exactly one token, except white space, invisible marks and vowel marks that stand on no letter.
// A line break always ends a sentence. Bytes that are not UTF-8 become Protected tokens.
func Split(s string) []Sentence {
	var sentences []Sentence
	for sc := (scanner{src: s}); sc.pos < len(s); {
		tokens := sc.line()
		readMixedCase(tokens)
		for tokens = partFinalStops(tokens); len(tokens) > 0; {
			n := sentenceLength(tokens)
			tokens[0].SpaceBefore, tokens[n-1].SpaceAfter = true, true
			sentences = append(sentences, newSentence(tokens[:n]))
			tokens = tokens[n:]
		}
	}
	return sentences
}

// sentenceLength counts the tokens in the first sentence of a line.
func sentenceLength(tokens []Token) int {
	for i := 0; i < len(tokens); i++ {
		stop := tokens[i]
		if !isTerminal(stop) {
			continue
		}
		enclosed := false
		for i+1 < len(tokens) && !tokens[i].SpaceAfter && (isTerminal(tokens[i+1]) || isCloser(tokens[i+1])) {
			i++
			enclosed = enclosed || isCloser(tokens[i])
		}
		if i+1 < len(tokens) && tokens[i].SpaceAfter && endsSentence(stop, enclosed, tokens[i+1]) {
			return i + 1
		}
	}
	return len(tokens)
}

// endsSentence decides on a stop that a space and another token follow. An enclosed stop is inside quotes or
// brackets, where the sentence may go on: "Why?" he asked.
func endsSentence(stop Token, enclosed bool, next Token) bool {
	first, _ := utf8.DecodeRuneInString(next.Text)
	switch {
	case isTerminal(next), next.Kind == Punctuation && strings.ContainsRune(",;:،؛)]»”", first):
		return false
	case strings.HasPrefix(stop.Text, ".."), strings.HasPrefix(stop.Text, "…"):
		// With a space on both sides, dots are a blank to fill in.
		return !stop.SpaceBefore && unicode.IsUpper(first)
	case enclosed:
		return !unicode.IsLower(first)
	}
	return true
}

func isTerminal(t Token) bool {
	if t.Kind != Punctuation {
		return false
	}
	r, _ := utf8.DecodeRuneInString(t.Text)
	return strings.ContainsRune(".!?…؟۔。！？", r)
}

func isCloser(t Token) bool {
	if t.Kind == Protected {
		return isEndTag(t) || t.Role == Picture || isEmphasis(t)
	}
	r, _ := utf8.DecodeRuneInString(t.Text)
	return t.Kind == Punctuation && (r == '"' || r == '\'' || unicode.In(r, unicode.Pe, unicode.Pf, unicode.Pi))
}

// Tokens returns the tokens of all sentences of a text.
func Tokens(s string) []Token {
	var tokens []Token
	for _, sentence := range Split(s) {
		tokens = append(tokens, sentence.Tokens...)
	}
	return tokens
}
