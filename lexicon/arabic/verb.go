package arabic

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// A pattern is a group of verb forms that conjugate alike.
type pattern uint8

const (
	formI    pattern = iota // kataba
	formII                  // Eallama, and the quadriliteral tarjama
	formIII                 // qAbala
	formIV                  // 'arsala
	formV                   // taEallama, and the quadriliteral tadaHraja
	formVI                  // taqAbala
	formVIII                // ijtamaEa, and forms VII and IX: inkasara, iHmarra
	formX                   // istaqbala, and form XII and the quadriliterals iHranjama and iTma'anna
	formXI                  // iHmArra
)

// A weakness is what keeps the last two radicals from staying as they are.
type weakness uint8

const (
	sound     weakness = iota
	hollow             // the middle radical is a long vowel
	defective          // the last radical is a vowel or a glide
	doubled            // the two are the same and merge
)

// A verb is a lemma taken apart. Each of its stems is an onset, the middle radical, a vowel and the last radical:
// istaq-b-a-l, ka-t-a-b.
type verb struct {
	pattern      pattern
	weakness     weakness
	onset        string // of the active past
	middle, last byte   // a defective verb's last radical is w or y
	// The stem vowels of the active voice.
	pastVowel, presentVowel byte
	// root holds a form I verb's letters, by which the few irregular ones are known.
	root string
	// passiveOnly is set for a lemma in the passive, such as tuwuffiya. Its passive forms serve for both voices.
	passiveOnly bool
}

// The irregular verbs, by their letters.
const (
	rootSee   = "r'Y"
	rootShow  = "'rY"
	rootTake  = "'x*"
	rootEat   = "'kl"
	rootOrder = "'mr"
)

// consonants returns a lemma's letters as sounds, with shadda and madda written out, and the vowel on its second
// letter.
func consonants(lemma string) (s []byte, second byte) {
	var space [12]letter
	letters := appendLetters(space[:0], lemma)
	s = make([]byte, 0, len(letters)+2)
	for i, l := range letters {
		c := soundOf(l.char)
		if i == 0 && l.char == hamzaBelow {
			c = 'A'
		}
		s = append(s, c)
		if l.shadda && i > 0 {
			s = append(s, c)
		}
		if l.char == alefMadda {
			s = append(s, 'A')
		}
	}
	second = 'a'
	if len(letters) == 3 && letters[1].vowel == kasra {
		second = 'i'
	} else if len(letters) == 3 && letters[1].vowel == damma {
		second = 'u'
	}
	return s, second
}

// restoreShadda doubles the letter that must be doubled if an unvowelled lemma is to be long enough for a verb.
func restoreShadda(s []byte) []byte {
	switch connecting := s[0] == 'A'; {
	case len(s) == 4 && connecting && s[2] != 't' && strings.IndexByte("tdT", s[1]) >= 0:
		return slices.Insert(s, 1, s[1])
	case len(s) == 4 && connecting, len(s) == 2:
		return append(s, s[len(s)-1])
	}
	return s
}

// isPassiveLemma reports whether a lemma is vowelled as a passive: it starts with u, or with I if it is hollow.
func isPassiveLemma(letters []letter) bool {
	return letters[0].vowel == damma || len(letters) == 3 && isLongVowel(letters, 1, yeh, kasra)
}

// isLongVowel reports whether the letter at i is the given glide and only lengthens the given vowel before it.
func isLongVowel(letters []letter, i int, glide, vowel rune) bool {
	return i > 0 && letters[i].char == glide && letters[i].vowel == 0 && !letters[i].shadda && letters[i-1].vowel == vowel
}

// restoreAlef puts back the alef of the active where the passive has I, as in 'uSIba, or U, as in EUqiba.
func restoreAlef(s []byte, letters []letter) {
	switch n := len(letters); {
	case n != len(s):
	case isLongVowel(letters, n-2, yeh, kasra):
		s[n-2] = 'A'
	case s[0] != '\'' && isLongVowel(letters, n-3, waw, damma):
		s[n-3] = 'A'
	}
}

// parseVerb takes apart the first word of a lexeme. It goes by the letters and the shadda, so it forgives missing
// vowels. It fails for a word that cannot be an Arabic verb.
func parseVerb(word string, lexeme *lexicon.Lexeme) (*verb, bool) {
	s, second := consonants(word)
	if len(s) < 2 || slices.Contains(s, '?') || slices.Contains(s, 'p') {
		return nil, false
	}
	var space [12]letter
	letters := appendLetters(space[:0], word)
	passiveOnly := isPassiveLemma(letters)
	if passiveOnly {
		restoreAlef(s, letters)
	}
	s = restoreShadda(s)
	if len(s) == 3 && s[0] == 'A' {
		s[0] = '\''
	}
	n := len(s)
	v := &verb{middle: s[n-2], last: s[n-1], pastVowel: 'a', presentVowel: 'i', passiveOnly: passiveOnly}
	v.pattern, v.onset = classify(s, lexeme.VerbalNouns)
	if v.pattern == formI {
		v.root, v.pastVowel = string(s), second
	}
	switch {
	case v.pattern == formI && v.last == 'A' && v.middle != 'y':
		v.weakness, v.last = defective, 'w'
	case v.last == 'A' || v.last == 'Y':
		v.weakness, v.last = defective, 'y'
	case v.last == 'y':
		v.weakness = defective
		if v.pattern == formI {
			v.pastVowel = 'i'
		}
	case v.last == 'w':
		v.weakness = defective
	case v.middle == 'A':
		v.weakness = hollow
	case v.middle == v.last && v.pattern != formII && v.pattern != formV:
		v.weakness = doubled
	}
	switch v.pattern {
	case formI:
		if v.presentVowel = lexeme.Imperfect; !isShortVowel(v.presentVowel) {
			v.presentVowel = v.likelyPresentVowel()
		}
	case formV, formVI:
		v.presentVowel = 'a'
	}
	return v, true
}

// classify finds the pattern and the onset of a verb from its letters. Listed verbal nouns tell the rare verbs that
// start with a hamza of their own from form IV.
func classify(s []byte, verbalNouns []string) (pattern, string) {
	n, front := len(s), string(s[:len(s)-2])
	var noun []byte
	if len(verbalNouns) > 0 && s[0] == '\'' {
		noun, _ = consonants(verbalNouns[0])
	}
	switch {
	case string(s) == rootShow:
		return formIV, "'a"
	case n == 3:
		return formI, front + "a"
	case s[0] == 'A' && n == 5:
		return formVIII, "i" + front[1:] + "a"
	case s[0] == 'A' && n == 6 && s[3] == 'A':
		return formXI, "i" + front[1:]
	case s[0] == 'A' && n == 6:
		return formX, "i" + front[1:3] + "a" + front[3:]
	case n == 4 && s[0] == '\'' && s[1] == 'A' && at(noun, 0) != 'm':
		return formIV, "'a'"
	case n == 4 && s[1] == 'A':
		return formIII, front
	case n == 4 && s[0] == '\'' && s[1] != s[2] && string(noun) != string(s)+"p":
		return formIV, "'a" + front[1:]
	case n == 5 && s[0] == 't' && s[2] == 'A':
		return formVI, "ta" + front[1:]
	case n == 5 && s[0] == 't':
		return formV, "ta" + front[1:2] + "a" + front[2:]
	}
	return formII, front[:1] + "a" + front[1:]
}

func isGuttural(c byte) bool { return strings.IndexByte("'hEHgx", c) >= 0 }

// likelyPresentVowel guesses the one vowel of a form I verb that its past does not give.
func (v *verb) likelyPresentVowel() byte {
	assimilated := v.root[0] == 'w'
	switch {
	case v.pastVowel == 'u':
		return 'u'
	case v.pastVowel == 'i' && assimilated && !isGuttural(v.last):
		return 'i'
	case v.pastVowel == 'i':
		return 'a'
	case v.weakness == defective && v.last == 'y':
		if !assimilated && strings.IndexByte("'hE", v.middle) >= 0 {
			return 'a'
		}
		return 'i'
	case v.weakness != sound:
		return 'u'
	case isGuttural(v.last), !assimilated && isGuttural(v.middle) && v.middle != 'x':
		return 'a'
	case assimilated || v.root[0] == 'y':
		return 'i'
	}
	return 'u'
}

// A verbStem has one shape before a vowel and one before a consonant or nothing: qAl-a and qul-tu. A defective stem
// stops before its vowel, which merges with the ending.
type verbStem struct {
	open, closed string
	vowel, glide byte // of a defective stem
}

func (v *verb) stem(onset string, vowel byte) verbStem {
	middle, last := string(v.middle), string(v.last)
	full := onset + middle + string(vowel) + last
	switch v.weakness {
	case defective:
		return verbStem{open: onset + middle, closed: onset + middle, vowel: vowel, glide: 'y'}
	case hollow:
		onset = strings.TrimRight(onset, "aiu")
		return verbStem{open: onset + string(lengthen(vowel)) + last, closed: onset + string(vowel) + last}
	case doubled:
		if isConsonant(at(onset, len(onset)-1)) {
			onset += string(vowel)
		}
		return verbStem{open: onset + middle + last, closed: full}
	}
	return verbStem{open: full, closed: full}
}

// withVowels returns an onset with each of its vowels changed to the given one, long or short as it was.
func withVowels(onset string, vowel byte) string {
	s := []byte(onset)
	for i, c := range s {
		if isShortVowel(c) {
			s[i] = vowel
		} else if isVowel(c) {
			s[i] = lengthen(vowel)
		}
	}
	return string(s)
}

func (v *verb) pastStem(passive bool) verbStem {
	if passive {
		return v.stem(strings.Replace(withVowels(v.onset, 'u'), "'u'", "'U", 1), 'i')
	}
	s := v.stem(v.onset, v.pastVowel)
	switch {
	case v.pattern == formI && v.weakness == defective:
		s.glide = v.last
	case v.pattern == formI && v.weakness == hollow && v.presentVowel == 'u':
		s.closed = v.stem(v.onset, 'u').closed
	case v.pattern == formI && v.weakness != sound && (v.weakness == hollow || v.presentVowel == 'a'):
		s.closed = v.stem(v.onset, 'i').closed
	}
	return s
}

// presentStem returns what follows the prefix of person and its vowel.
func (v *verb) presentStem(passive bool) verbStem {
	if passive {
		return v.presentStemWith('a', true)
	}
	return v.presentStemWith(v.presentVowel, false)
}

func (v *verb) presentStemWith(vowel byte, passive bool) verbStem {
	onset := v.onset
	switch v.pattern {
	case formI:
		onset = onset[:1]
		if v.root == rootSee {
			return verbStem{open: onset, closed: onset, vowel: 'a', glide: 'y'}
		}
		if !passive && v.losesWaw() {
			onset = ""
		}
	case formIV:
		onset = onset[len("'a"):]
	case formVIII, formX, formXI:
		onset = onset[len("i"):]
	}
	if v.pattern == formVIII && v.weakness == hollow {
		vowel = 'a'
	}
	s := v.stem(onset, vowel)
	if vowel == 'u' {
		s.glide = 'w'
	}
	return s
}

// losesWaw reports whether a form I verb drops its first radical in the active present: waSala, yaSilu.
func (v *verb) losesWaw() bool {
	if v.root[0] != 'w' || v.weakness == doubled {
		return false
	}
	return v.presentVowel == 'i' || v.presentVowel == 'a' && (v.pastVowel == 'a' || isGuttural(v.last))
}
