package text

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

func wordSet(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

var (
	// abbreviations always own the stop that follows them.
	abbreviations = wordSet(`mr mrs ms dr prof sr jr st mt messrs capt col lt sgt maj gov sen pres hon
		inc ltd corp co dept univ ave blvd rd etc vs cf viz approx`)
	// titles own it when capitalised; in lower case they are words.
	titles = wordSet("Gen Rep Rev")
	// labels own it before a number.
	labels = wordSet(`no nos p pp vol fig ch sec art para tel ext est ca
		jan feb mar apr jun jul aug sep sept oct nov dec`)
	// starters show that a capital and a stop were no initial: "Take plan B. The rest can wait."
	starters = wordSet(`A An The This That These Those There Then It He She We They You I My Our His Her Their Your
		In On At But And If When What Why How`)
	// numberPrefixes are words, not the start of an identifier, in "mid-1990s".
	numberPrefixes = wordSet("mid pre post early late top under over")
	// contractions are what follows an apostrophe.
	contractions = wordSet("s t d m ll re ve")
	// closers are the abbreviations without inner stops that may end a sentence.
	closers = wordSet("etc. inc. ltd. corp. co. jr. sr. ave. blvd. rd.")
	// openers are the abbreviations with inner stops that never do.
	openers = wordSet("e.g. i.e. p.s. n.b.")
	// namePrefixes explain a capital inside a name.
	namePrefixes = wordSet("Mc Mac De Di Du La Le Van Fitz Al El")
)

// lettersEnd returns the end of a run of letters of one script with their marks. An invisible mark between two
// letters does not part them.
func lettersEnd(s string, i int, of script) int {
	for {
		if of == latin {
			if i = letters.skip(s, i); byteAt(s, i) < utf8.RuneSelf {
				return i
			}
		}
		i = span(s, i, func(r rune) bool { return scriptOf(r) == of || isMark(r) })
		next := span(s, i, func(r rune) bool { return isInvisible(r) && r != zeroWidthSpace })
		if next == i || scriptAt(s, next) != of {
			return i
		}
		i = next
	}
}

// latinWord reads a word with its inner apostrophes and hyphens, or an identifier that starts like one.
func (sc *scanner) latinWord() (Kind, int) {
	s, start := sc.src, sc.pos
	if end := dottedEnd(s, start, latin); end > start {
		return Word, end
	}
	end := start
	for {
		part := end
		end = lettersEnd(s, part, latin)
		r, n := runeAt(s, end)
		ending := ""
		if isApostrophe(r) || isAccentKey(r) {
			ending = strings.ToLower(s[end+n : letters.skip(s, end+n)])
		}
		if ending != "t" && isIdentifier(s, part, end) {
			return Protected, identifierEnd(s, end)
		}
		if !isApostrophe(r) && !isHyphen(r) && !contractions[ending] || scriptAt(s, end+n) != latin {
			break
		}
		end += n
	}
	switch r, n := runeAt(s, end); {
	case r == '.' && ownsStop(s[start:end], s[end+n:]):
		end += n
	case (r == '\'' || r == '’') && !sc.quoted && s[end-1]|0x20 == 's':
		end += n
	}
	return Word, end
}

// isIdentifier reports whether the letters s[start:end] are camel case, or go on with digits or an underscore.
func isIdentifier(s string, start, end int) bool {
	switch b, after := byteAt(s, end), byteAt(s, end+1); {
	case isASCIIDigit(b), b == '_' && (isASCIIAlnum(after) || after == '_'), b == '(' && after == ')',
		b == ':' && after == ':' && isASCIILetter(byteAt(s, end+2)):
		return true
	case b == '-' && isASCIIDigit(after):
		return !numberPrefixes[strings.ToLower(s[start:end])]
	}
	lower := false
	for i, r := range s[start:end] {
		if lower && unicode.IsUpper(r) && !namePrefixes[s[start:start+i]] {
			return true
		}
		lower = unicode.IsLower(r)
	}
	return false
}

// ownsStop reports whether the stop between a word and the rest of the text is that of an abbreviation.
func ownsStop(word, rest string) bool {
	if strings.HasPrefix(rest, ".") {
		return false
	}
	rest = strings.TrimLeft(rest, " \u00a0")
	key := strings.ToLower(word)
	if abbreviations[key] || titles[word] || labels[key] && isASCIIDigit(byteAt(rest, 0)) {
		return true
	}
	if r, n := utf8.DecodeRuneInString(word); n < len(word) || !unicode.IsUpper(r) || r == 'I' {
		return false
	}
	n := lettersEnd(rest, 0, latin)
	return n > 0 && (!starters[rest[:n]] || n == 1 && byteAt(rest, n) == '.')
}

// dottedEnd returns the end of an abbreviation with inner stops (U.S., e.g., Ph.D.) at byte i, or i.
func dottedEnd(s string, i int, of script) int {
	end, parts := i, 0
	for parts < maxDottedParts {
		r, n := runeAt(s, end)
		if scriptOf(r) != of {
			break
		}
		if b := byteAt(s, end+n); unicode.IsUpper(r) && 'a' <= b && b <= 'z' && byteAt(s, end+n+1) == '.' &&
			slices.Contains([]string{"Ph", "Sc", "Ed"}, s[end:end+n+1]) {
			n++
		}
		if after, _ := runeAt(s, end+n); scriptOf(after) == of || isDigit(after) || isMark(after) {
			break
		}
		end, parts = end+n, parts+1
		if byteAt(s, end) != '.' {
			break
		}
		end++
	}
	if parts < 2 {
		return i
	}
	return possessiveEnd(s, end)
}

const maxDottedParts = 8

// arabicWord reads a word. A single letter before a stop is a title or an initial, unless it is the unit or the era
// of a number.
func (sc *scanner) arabicWord() (Kind, int) {
	s, start := sc.src, sc.pos
	if byteAt(s, start+len(string(alef))) == '.' {
		if end := dottedEnd(s, start, arabic); end > start {
			return Word, end
		}
	}
	end := lettersEnd(s, start, arabic)
	if !strings.ContainsFunc(s[start:end], func(r rune) bool { return r != tatweel && scriptOf(r) == arabic }) {
		return Punctuation, end // tatweel alone serves as a dash
	}
	if _, n := runeAt(s, start); start+n == end && byteAt(s, end) == '.' && !sc.follows(Number) {
		if next := span(s, end+1, func(r rune) bool { return r == ' ' }); scriptAt(s, next) != noScript {
			end++
		}
	}
	return Word, end
}

// clitics reads, a letter at a time, the prefixes that a tatweel ties to a foreign word or a number, if they end in the
// article. It reports whether the word, which ends at the given byte, is such.
func (sc *scanner) clitics(word string, end int, spaced bool) bool {
	const article, conjunctions, prepositions = "\u0627\u0644", "\u0648\u0641", "\u0628\u0643\u0644"
	if raw := sc.src[sc.pos:end]; !strings.HasSuffix(raw, string(tatweel)) || strings.TrimRight(raw, string(tatweel)) != word {
		return false
	}
	prefixes, found := strings.CutSuffix(word, article)
	if !found && strings.HasSuffix(word, string(lam)+string(lam)) {
		prefixes, found = strings.TrimSuffix(word, string(lam)), true
	}
	if !found || runeCount(prefixes) > 2 || strings.TrimLeft(strings.TrimLeft(prefixes, conjunctions), prepositions) != "" {
		return false
	}
	for _, r := range prefixes {
		sc.emit(Token{Text: string(r), End: sc.pos + utf8.RuneLen(r), SpaceBefore: spaced})
		spaced = false
	}
	sc.emit(Token{Text: article, End: end, SpaceBefore: spaced})
	return true
}

// readMixedCase takes the identifiers of a line for words if the line is typed in a jumble of cases, as with Caps Lock
// on: most of it looks like camel case, and so does one of the commonest words.
func readMixedCase(tokens []Token) {
	jumbled := func(t Token) bool {
		return t.Kind == Protected && letters.skip(t.Text, 0) == len(t.Text) && len(t.Text) <= maxWord
	}
	if !slices.ContainsFunc(tokens, jumbled) {
		return
	}
	balance, common := 0, false
	for _, t := range tokens {
		if jumbled(t) {
			balance++
			common = common || starters[strings.ToUpper(t.Text[:1])+strings.ToLower(t.Text[1:])]
		} else if t.Kind == Word && strings.ToLower(t.Text) == t.Text {
			balance--
		}
	}
	for i := 0; i < len(tokens) && common && balance > 0; i++ {
		if t := &tokens[i]; jumbled(*t) {
			t.Kind, t.Text = Word, strings.ToLower(t.Text)
		}
	}
}

// partFinalStops gives a token of its own to the stop of each abbreviation that also ends its sentence: one that some
// words come before, and the end of the line or a word such as "The" after.
func partFinalStops(tokens []Token) []Token {
	const fewestBefore = 3
	ends := func(i int) bool {
		t := &tokens[i]
		if i < fewestBefore || t.Kind != Word || t.Text[len(t.Text)-1] != '.' || !isASCIILetter(t.Text[0]) ||
			i+1 < len(tokens) && (!starters[tokens[i+1].Text] || tokens[i+1].Text == "I") {
			return false
		}
		key := strings.ToLower(t.Text)
		return closers[key] || strings.Count(key, ".") > 1 && !openers[key]
	}
	var parted []Token
	done := 0
	for i := range tokens {
		if ends(i) {
			word := tokens[i]
			stop := Token{Kind: Punctuation, Text: ".", Start: word.End - 1, End: word.End, SpaceAfter: word.SpaceAfter}
			word.End, word.SpaceAfter = stop.Start, false
			parted, done = append(append(parted, tokens[done:i]...), word, stop), i+1
		}
	}
	if parted == nil {
		return tokens
	}
	return append(parted, tokens[done:]...)
}
