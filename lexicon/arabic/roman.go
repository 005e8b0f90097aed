package arabic

import "unicode/utf8"

// Verbs are built from sounds and only then spelt, because the spelling of a hamza or a long vowel depends on the
// affixes. Sounds are written in ASCII, one byte each:
//
//	consonants   ' b t v j H x d * r z s $ S D T Z E g f q k l m n h w y, as in Buckwalter's transliteration
//	vowels       a i u, long A I U, and Y for a final A that is spelt with alef maqsura
//	others       p for ta marbuta, K for kasratan, | for the silent alef of a plural verb
//
// A doubled consonant is written twice, and a word that starts with a vowel takes a connecting alef.

// sounds gives the byte of each character from hamza to yeh.
const sounds = "''''''AbptvjHxd*rzs$SDTZEg??????fqklmnhwYy"

var letterOfSound = func() (table [utf8.RuneSelf]rune) {
	for i := range len(sounds) {
		table[sounds[i]] = hamza + rune(i)
	}
	return table
}()

// soundOf returns a letter's byte, or a question mark for a character that is not an Arabic letter.
func soundOf(r rune) byte {
	if !isLetter(r) {
		return '?'
	}
	return sounds[r-hamza]
}

func isShortVowel(c byte) bool { return c == 'a' || c == 'i' || c == 'u' }

func isVowel(c byte) bool {
	return isShortVowel(c) || c == 'A' || c == 'I' || c == 'U' || c == 'Y' || c == 'K'
}

func isConsonant(c byte) bool { return c != 0 && c != '|' && !isVowel(c) }

func lengthen(vowel byte) byte { return vowel - 'a' + 'A' }

// at returns s[i], or 0 beyond either end.
func at[S string | []byte](s S, i int) byte {
	if i < 0 || i >= len(s) {
		return 0
	}
	return s[i]
}

// contract turns the sequences that Arabic avoids into long vowels: 'a'min is 'Amin, 'iwjAd is 'IjAd, and yuyqin
// is yUqin. The first person 'u'min stays, as modern writers have it.
func contract(out []byte, word string) []byte {
	for i := 0; i < len(word); i++ {
		c, next, after := word[i], at(word, i+1), at(word, i+2)
		closed := isConsonant(after) && after != next
		glide := (c == 'i' || c == 'u') && (next == 'w' || next == 'y')
		twoHamzas := (c == 'a' || c == 'i') && next == '\'' && i == 1 && word[0] == '\''
		if closed && (glide || twoHamzas) {
			c = lengthen(c)
			i++
		}
		out = append(out, c)
	}
	return out
}

// script spells sounds in fully vowelled Arabic.
func script(word string) string {
	var soundSpace [32]byte
	var textSpace [64]byte
	s, out := contract(soundSpace[:0], word), textSpace[:0]
	if isVowel(at(s, 0)) {
		out = utf8.AppendRune(out, alef)
	}
	for i := 0; i < len(s); i++ {
		if !isConsonant(s[i]) {
			out = appendVowel(out, s[i], at(s, i-1))
			continue
		}
		start, char := i, letterOfSound[s[i]]
		if at(s, i+1) == s[i] {
			i++
		}
		if s[i] == '\'' {
			char = hamzaSeat(at(s, start-1), s[i+1:])
		}
		out = utf8.AppendRune(out, char)
		if i > start {
			out = utf8.AppendRune(out, shadda)
		}
		if char == alefMadda {
			i++
		} else if !isVowel(at(s, i+1)) {
			out = utf8.AppendRune(out, sukun)
		}
	}
	return string(out)
}

func appendVowel(out []byte, vowel, before byte) []byte {
	switch vowel {
	case 'a', 'A', 'Y':
		out = utf8.AppendRune(out, fatha)
	case 'i', 'I':
		out = utf8.AppendRune(out, kasra)
	case 'u', 'U':
		out = utf8.AppendRune(out, damma)
	case 'K':
		out = utf8.AppendRune(out, kasratan)
	}
	switch {
	case vowel == 'A' || vowel == '|' || vowel == 'Y' && before == 'y':
		out = utf8.AppendRune(out, alef)
	case vowel == 'Y':
		out = utf8.AppendRune(out, alefMaqsura)
	case vowel == 'I':
		out = utf8.AppendRune(out, yeh)
	case vowel == 'U':
		out = utf8.AppendRune(out, waw)
	}
	return out
}

// hamzaSeat chooses the letter that carries a hamza, given the sound before it and those after it. Inside a word
// the stronger of the two neighbouring vowels decides: i, then u, then a.
func hamzaSeat(before byte, rest []byte) rune {
	after := at(rest, 0)
	if len(rest) == 0 || len(rest) == 1 && (isShortVowel(after) || after == 'K') {
		if before != 0 && !isShortVowel(before) {
			return hamza
		}
		after = 0
	}
	switch {
	case before == 0 && (after == 'i' || after == 'I'):
		return hamzaBelow
	case before == 0 && after != 'A':
		return alefHamza
	case before == 'i' || before == 'I' || after == 'i' || after == 'I':
		return yehHamza
	case before == 'u' || after == 'u' || after == 'U':
		return wawHamza
	case before == 'A' || before == 'U':
		return hamza
	case after == 'A':
		return alefMadda
	}
	return alefHamza
}
