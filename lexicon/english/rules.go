package english

import "strings"

func isVowel(b byte) bool { return strings.IndexByte("aeiou", b|0x20) >= 0 }

// afterConsonant reports whether a word ends in a consonant and the given letter. The u of "qu" is a consonant.
func afterConsonant(word string, letter byte) bool {
	n := len(word)
	return n > 1 && word[n-1] == letter && (!isVowel(word[n-2]) || strings.HasSuffix(word[:n-1], "qu"))
}

// syllables estimates the syllables of a word from its groups of vowels.
func syllables(word string) int {
	word = fold(word)
	count, inVowels := 0, false
	for i := range len(word) {
		vowel := isVowel(word[i]) || word[i] == 'y' && i > 0
		if vowel && !inVowels {
			count++
		}
		inVowels = vowel
	}
	syllabicL := strings.HasSuffix(word, "le") && afterConsonant(word[:len(word)-1], 'l')
	if count > 1 && (afterConsonant(word, 'e') && !syllabicL || hasSuffix(word, "que", "gue")) {
		count--
	}
	return count
}

// doubled doubles the last consonant of a monosyllable with a short vowel: stop, quiz, log.
func doubled(word string) string {
	last := word[strings.LastIndexByte(word, '-')+1:]
	n := len(last)
	if n < 2 || strings.IndexByte("bdfgklmnprstvz", last[n-1]) < 0 || !isVowel(last[n-2]) {
		return word
	}
	if n > 2 && !afterConsonant(last[:n-1], last[n-2]) || syllables(last) != 1 {
		return word
	}
	return word + last[n-1:]
}

// withS adds the -s that plurals and verbs share.
func withS(word string) string {
	switch {
	case strings.HasSuffix(word, "z"):
		return doubled(word) + "es"
	case hasSuffix(word, "s", "x", "ch", "sh"):
		return word + "es"
	case afterConsonant(word, 'y'):
		return word[:len(word)-1] + "ies"
	}
	return word + "s"
}

func plural(noun string) string {
	switch {
	case strings.HasSuffix(noun, "."):
		return noun
	case strings.HasSuffix(noun, "sis"):
		return noun[:len(noun)-len("is")] + "es"
	}
	return withS(noun)
}

func thirdSingular(verb string) string {
	if afterConsonant(verb, 'o') {
		return verb + "es"
	}
	return withS(verb)
}

// withE adds -ed, -er or -est.
func withE(word, suffix string) string {
	switch {
	case strings.HasSuffix(word, "e"):
		return word + suffix[1:]
	case afterConsonant(word, 'y'):
		return word[:len(word)-1] + "i" + suffix
	case strings.HasSuffix(word, "ic"):
		return word + "k" + suffix
	}
	return doubled(word) + suffix
}

func withIng(verb string) string {
	switch n := len(verb); {
	case strings.HasSuffix(verb, "ie"):
		return verb[:n-2] + "ying"
	case n > 2 && verb[n-1] == 'e' && !hasSuffix(verb, "ee", "oe", "ye"):
		return verb[:n-1] + "ing"
	case strings.HasSuffix(verb, "ic"):
		return verb + "king"
	}
	return doubled(verb) + "ing"
}

// takesEr reports whether an adjective compares with -er and -est: one syllable, or two that end in -y.
func takesEr(adjective string) bool {
	if capitalised(adjective) || strings.ContainsAny(adjective, " -") {
		return false
	}
	n := syllables(strings.TrimPrefix(adjective, "un"))
	return n == 2 && afterConsonant(adjective, 'y') || syllables(adjective) == 1
}
