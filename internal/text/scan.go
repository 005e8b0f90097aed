package text

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// scanner cuts text into tokens, a line at a time.
type scanner struct {
	src    string
	pos    int
	tokens []Token // of the current line
	quoted bool    // a single quotation mark is open
}

// line returns the tokens up to the next line break, and moves past it.
func (sc *scanner) line() []Token {
	sc.tokens, sc.quoted = nil, false
	spaced := true
	for sc.pos < len(sc.src) {
		r, size := runeAt(sc.src, sc.pos)
		switch {
		case isLineBreak(r):
			sc.pos += size
			return sc.tokens
		case unicode.IsSpace(r), r == zeroWidthSpace:
			sc.pos += size
			spaced = true
		case isInvisible(r), isVowelMark(r):
			sc.pos += size
		default:
			kind, end := sc.next(r, size, spaced)
			sc.emit(kind, end, spaced)
			spaced = false
		}
	}
	return sc.tokens
}

func (sc *scanner) emit(kind Kind, end int, spaced bool) {
	text := sc.src[sc.pos:end]
	switch kind {
	case Word:
		text = normalWord(text)
	case Number:
		text = strings.Map(westernDigit, text)
	}
	if n := len(sc.tokens); n > 0 {
		sc.tokens[n-1].SpaceAfter = spaced
	}
	sc.tokens = append(sc.tokens, Token{Kind: kind, Text: text, Start: sc.pos, End: end, SpaceBefore: spaced})
	sc.pos = end
}

// follows reports whether the last token is of the given kind.
func (sc *scanner) follows(kind Kind) bool {
	return len(sc.tokens) > 0 && sc.tokens[len(sc.tokens)-1].Kind == kind
}

// next returns the kind and the end of the token that starts with r.
func (sc *scanner) next(r rune, size int, spaced bool) (Kind, int) {
	s, i := sc.src, sc.pos
	if end := protectedEnd(s, i); end > i {
		return Protected, end
	}
	switch scriptOf(r) {
	case latin:
		return sc.latinWord()
	case arabic:
		return sc.arabicWord()
	case otherScript:
		return Protected, lettersEnd(s, i, otherScript)
	}
	switch {
	case isDigit(r):
		return number(s, i)
	case isApostrophe(r):
		if end := possessiveEnd(s, i); end > i && !spaced && sc.follows(Protected) {
			return Word, end
		}
		after, _ := runeAt(s, i+size)
		sc.quoted = r == '‘' || r == '\'' && (spaced || !sc.quoted && sc.follows(Punctuation)) && unicode.IsLetter(after)
		return Punctuation, runEnd(s, i)
	case unicode.IsPunct(r) && !strings.ContainsRune(symbolMarks, r):
		return Punctuation, runEnd(s, i)
	case r == utf8.RuneError:
		return Protected, span(s, i, func(r rune) bool { return r == utf8.RuneError })
	case r < utf8.RuneSelf:
		return Protected, runEnd(s, i)
	}
	return Protected, symbolEnd(s, i)
}

// symbolMarks are punctuation to Unicode, but stand for words or for markup.
const symbolMarks = "%\u066a‰#&@*\\_§¶†‡•"

// runEnd returns the end of a run of one mark. The run stops short of protected text, as in [[X1X]].
func runEnd(s string, i int) int {
	_, size := runeAt(s, i)
	end := i + size
	for strings.HasPrefix(s[end:], s[i:i+size]) && protectedEnd(s, end) == end {
		end += size
	}
	return end
}

// symbolEnd returns the end of a symbol with its modifiers: a whole flag, or a whole joined emoji.
func symbolEnd(s string, i int) int {
	first, size := runeAt(s, i)
	end := i + size
	if second, n := runeAt(s, end); unicode.Is(unicode.Regional_Indicator, first) &&
		unicode.Is(unicode.Regional_Indicator, second) {
		end += n
	}
	for {
		end = span(s, end, isEmojiModifier)
		joiner, n := runeAt(s, end)
		joined, m := runeAt(s, end+n)
		if joiner != zeroWidthJoiner || joined == utf8.RuneError || !isPictograph(joined) {
			return end
		}
		end += n + m
	}
}

func isEmojiModifier(r rune) bool {
	skinTone, flagTag := 0x1f3fb <= r && r <= 0x1f3ff, 0xe0020 <= r && r <= 0xe007f
	return skinTone || flagTag || r == keycap || unicode.Is(unicode.Variation_Selector, r)
}

// isPictograph covers whole blocks, so that emoji newer than Go's tables stay in one piece.
func isPictograph(r rune) bool { return 0x2190 <= r && r <= 0x2bff || 0x1f000 <= r && r <= 0x1faff }

// number reads digits with their separators and any suffix. Other letters after them make an identifier: 4K.
func number(s string, i int) (Kind, int) {
	end := span(s, i, isDigit)
	for {
		separator, n := runeAt(s, end)
		if after, _ := runeAt(s, end+n); !isDigit(after) || !strings.ContainsRune(".,/:-\u066b\u066c", separator) {
			break
		}
		end = span(s, end+n, isDigit)
	}
	if decade := possessiveEnd(s, end); decade > end {
		return Number, decade
	}
	if b := byteAt(s, end); !isASCIILetter(b) && (b != '_' || !isASCIIAlnum(byteAt(s, end+1))) {
		return Number, end
	}
	suffixEnd := span(s, end, isIdentifierRune)
	switch strings.ToLower(s[end:suffixEnd]) {
	case "st", "nd", "rd", "th":
		return Number, suffixEnd
	case "s":
		if s[end-1] == '0' {
			return Number, suffixEnd
		}
	}
	return Protected, identifierEnd(s, end)
}

// possessiveEnd returns the end of an 's at byte i, or i.
func possessiveEnd(s string, i int) int {
	if r, n := runeAt(s, i); isApostrophe(r) && byteAt(s, i+n) == 's' && scriptAt(s, i+n+1) == noScript {
		return i + n + 1
	}
	return i
}
