package text

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// The most bytes and hyphens in a word. What has more is copied.
const maxWord, maxHyphens = 256, 8

// scanner cuts text into tokens, a line at a time.
type scanner struct {
	src    string
	pos    int
	tokens []Token // of the current line
	quoted bool    // a single quotation mark is open
}

// line returns the tokens up to the next line break, and moves past it.
func (sc *scanner) line() []Token {
	const bytesPerToken, mostReserved = 5, 512
	length := strings.IndexByte(sc.src[sc.pos:min(len(sc.src), sc.pos+mostReserved)], '\n')
	if length < 0 {
		length = min(len(sc.src)-sc.pos, mostReserved)
	}
	sc.tokens, sc.quoted = make([]Token, 0, (length+bytesPerToken-1)/bytesPerToken), false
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
		case r >= utf8.RuneSelf && (isInvisible(r) || isVowelMark(r)):
			sc.pos += size
		default:
			sc.token(r, size, spaced)
			spaced = false
		}
	}
	return sc.tokens
}

// token reads the token that starts with r.
func (sc *scanner) token(r rune, size int, spaced bool) {
	kind := Protected
	end, role := protectedEnd(sc.src, sc.pos)
	if end == sc.pos {
		kind, end = sc.next(r, size, spaced)
		role = roleOf(kind, r, sc.src[sc.pos:end])
	}
	text := sc.src[sc.pos:end]
	switch {
	case kind == Number:
		text = WesternDigits(text)
	case kind != Word:
	case r < utf8.RuneSelf:
		text = normalWord(text)
	default:
		if text = unstretched(normalWord(text)); sc.clitics(text, end, spaced) {
			return
		}
	}
	if kind == Word && len(text) > 2*maxHyphens && (len(text) > maxWord || strings.Count(text, "-") > maxHyphens) {
		kind, text = Protected, sc.src[sc.pos:end]
	}
	sc.emit(Token{Kind: kind, Role: role, Text: text, End: end, SpaceBefore: spaced})
}

// roleOf returns the role of a token that starts with r, if that is no placeholder, tag or address.
func roleOf(kind Kind, r rune, text string) Role {
	switch {
	case kind != Protected, unicode.IsLetter(r), isDigit(r), len(text) > 1 && isASCIIDigit(text[1]), r == '.', r == '_', r == utf8.RuneError:
		return Thing
	case r >= firstPicture && isPictograph(r), strings.ContainsRune(text, emojiSelector):
		return Picture
	case unicode.Is(unicode.Sm, r) && r != '~':
		return Operator
	}
	return Sign
}

// emit adds a token that starts at the scanner's place, and moves past it.
func (sc *scanner) emit(t Token) {
	if n := len(sc.tokens); n > 0 {
		sc.tokens[n-1].SpaceAfter = t.SpaceBefore
	}
	t.Start, sc.pos = sc.pos, t.End
	sc.tokens = append(sc.tokens, t)
}

// follows reports whether the last token is of the given kind.
func (sc *scanner) follows(kind Kind) bool {
	return len(sc.tokens) > 0 && sc.tokens[len(sc.tokens)-1].Kind == kind
}

// next returns the kind and the end of the word, number, mark or symbol that starts with r.
func (sc *scanner) next(r rune, size int, spaced bool) (Kind, int) {
	s, i := sc.src, sc.pos
	switch scriptOf(r) {
	case latin:
		return sc.latinWord()
	case arabic:
		return sc.arabicWord()
	case otherScript:
		return Protected, lettersEnd(s, i, otherScript)
	}
	const shortestBlank = "...."
	switch {
	case isDigit(r), oneOf(s, i, ".-+") && isASCIIDigit(byteAt(s, i+1)) && (spaced || oneOf(s, i-1, "(=")):
		return number(s, i)
	case isApostrophe(r):
		if end := possessiveEnd(s, i); end > i && !spaced && sc.follows(Protected) {
			return Word, end
		}
		after, _ := runeAt(s, i+size)
		sc.quoted = r == '‘' || r == '\'' && (spaced || !sc.quoted && sc.follows(Punctuation)) && unicode.IsLetter(after)
		return Punctuation, runEnd(s, i)
	case spaced && strings.HasPrefix(s[i:], shortestBlank):
		return Protected, runEnd(s, i)
	case unicode.IsPunct(r) && !strings.ContainsRune(symbolMarks, r):
		return Punctuation, runEnd(s, i)
	case r == utf8.RuneError:
		return Protected, span(s, i, func(r rune) bool { return r == utf8.RuneError })
	case r == '°' && oneOf(s, i+size, "CF") && scriptAt(s, i+size+1) == noScript:
		return Protected, i + size + 1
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
	for strings.HasPrefix(s[end:], s[i:i+size]) {
		if protected, _ := protectedEnd(s, end); protected > end {
			break
		}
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

// firstPicture comes after the arrows and the signs of mathematics.
const firstPicture = '\u2600'

// isPictograph covers whole blocks, so that emoji newer than Go's tables stay in one piece.
func isPictograph(r rune) bool { return 0x2190 <= r && r <= 0x2bff || 0x1f000 <= r && r <= 0x1faff }

// possessiveEnd returns the end of an 's at byte i, or i.
func possessiveEnd(s string, i int) int {
	if r, n := runeAt(s, i); isApostrophe(r) && byteAt(s, i+n)|0x20 == 's' && scriptAt(s, i+n+1) == noScript {
		return i + n + 1
	}
	return i
}
