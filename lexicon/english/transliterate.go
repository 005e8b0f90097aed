package english

import (
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const (
	alefMadda      = '\u0622'
	alefHamza      = '\u0623'
	wawHamza       = '\u0624'
	alefHamzaBelow = '\u0625'
	yehHamza       = '\u0626'
	alef           = '\u0627'
	taMarbuta      = '\u0629'
	ain            = '\u0639'
	waw            = '\u0648'
	alefMaqsura    = '\u0649'
	yeh            = '\u064a'
	fatha          = '\u064e'
	damma          = '\u064f'
	kasra          = '\u0650'
	shadda         = '\u0651'
	sukun          = '\u0652'

	article = "\u0627\u0644"
	// servant starts compound names, which are often written as one word: Abd Al-Karim.
	servant = "\u0639\u0628\u062f"
)

// consonants is in the order of the Arabic alphabet, followed by the letters for foreign sounds.
var consonants = map[rune]string{
	'\u0628': "b", '\u062a': "t", '\u062b': "th", '\u062c': "j", '\u062d': "h", '\u062e': "kh", '\u062f': "d",
	'\u0630': "dh", '\u0631': "r", '\u0632': "z", '\u0633': "s", '\u0634': "sh", '\u0635': "s", '\u0636': "d",
	'\u0637': "t", '\u0638': "z", '\u063a': "gh", '\u0641': "f", '\u0642': "q", '\u0643': "k", '\u0644': "l",
	'\u0645': "m", '\u0646': "n", '\u0647': "h",
	'\u067e': "p", '\u0686': "ch", '\u0698': "zh", '\u06a4': "v", '\u06a8': "v", '\u06a9': "k", '\u06af': "g",
}

var vowels = map[rune]string{
	alef: "a", alefMadda: "a", alefHamza: "a", alefHamzaBelow: "i", alefMaqsura: "a", taMarbuta: "a",
	wawHamza: "u", yehHamza: "i", fatha: "a", damma: "u", kasra: "i",
}

// nativeLetters are rare in foreign names. A name with one follows Arabic syllables, which have few clusters.
const nativeLetters = "\u0629\u062d\u062e\u0630\u0635\u0636\u0637\u0638\u0639\u0642"

var (
	foreignOnsets = wordSet("bl br dr fl fr ghl ghr gl gr kl kr pl pr sk sp st tr tsh")
	foreignCodas  = wordSet("dz ft ks kt ld lf lm ls lt lz mb ms mz nd ngh nj nk ns nt nz " +
		"rb rd rf rgh rj rk rl rm rn rs rt rz sk st ts tsh tz")
)

// europeanSpellings turn the letter-for-letter spelling of a foreign name into a likelier one, in order. Arabic has
// one letter for f and v, writes g as gh and ch as tsh, and has no letter for e.
var europeanSpellings = []struct {
	pattern *regexp.Regexp
	with    string
}{
	{regexp.MustCompile(`gh`), "g"},
	{regexp.MustCompile(`tsh`), "ch"},
	{regexp.MustCompile(`ks([^k]|$)`), "x$1"},
	{regexp.MustCompile(`([aeio])f([aeio])`), "${1}v$2"},
	{regexp.MustCompile(`(...o)f(a?)$`), "${1}v$2"},
	{regexp.MustCompile(`(^|[^s])k([aolr])`), "${1}c$2"},
	{regexp.MustCompile(`([dlmnr])z$`), "${1}s"},
	{regexp.MustCompile(`([aeio])z([aeio])`), "${1}s$2"},
	{regexp.MustCompile(`([nr])j$`), "${1}ge"},
	{regexp.MustCompile(`(..)ih$`), "${1}e"},
	{regexp.MustCompile(`^i([dlmnr][^aeio])`), "e$1"},
	{regexp.MustCompile(`([^aeio])i(r[^aeio]|[lr]$)`), "${1}e$2"},
}

// sound is a consonant or a vowel of a name.
type sound struct {
	latin string
	vowel bool
	bare  bool // a sukun says that no vowel follows
}

// Transliterate spells an Arabic name in ASCII letters. Short vowels that are not written are guessed, as few as
// make the name pronounceable. A hyphen follows the article, and the words of a name keep their spaces.
func (Morphology) Transliterate(name string) string {
	var words []string
	for word := range strings.FieldsSeq(strings.ReplaceAll(norm.NFKC.String(name), servant+article, servant+" "+article)) {
		if word == servant {
			words = append(words, "Abd")
			continue
		}
		prefix := ""
		if rest, ok := cutArticle(word); ok {
			prefix, word = "Al-", rest
		}
		if latin := romanise(word, prefix != "" || strings.ContainsAny(word, nativeLetters)); latin != "" {
			words = append(words, prefix+capitalise(latin))
		}
	}
	return strings.Join(words, " ")
}

func cutArticle(word string) (string, bool) {
	const shortestStem = 3
	rest, ok := strings.CutPrefix(word, article)
	rest = strings.TrimLeftFunc(rest, unicode.IsMark)
	return rest, ok && len([]rune(rest)) >= shortestStem
}

func romanise(word string, native bool) string {
	sounds := soundsOf([]rune(word))
	native = native || startsLikeArabic(sounds)
	if !native {
		markDiphthongs(sounds)
	}
	var b strings.Builder
	for i := 0; i < len(sounds); {
		end := i
		for end < len(sounds) && !sounds[end].vowel {
			end++
		}
		if end == i {
			b.WriteString(sounds[i].latin)
			i++
			continue
		}
		// The -i of a family name does not change the syllables before it.
		nisba := native && i == 0 && end == len(sounds)-1 && sounds[end].latin == "i" && end > 2
		writeCluster(&b, sounds[i:end], i == 0, end == len(sounds) || nisba, native)
		i = end
	}
	if native {
		return strings.ReplaceAll(b.String(), "o", "u")
	}
	latin := b.String()
	for _, s := range europeanSpellings {
		latin = s.pattern.ReplaceAllString(latin, s.with)
	}
	return latin
}

// startsLikeArabic reports whether a short name leaves its first vowel unwritten, which foreign names seldom do.
func startsLikeArabic(sounds []sound) bool {
	const longest = 5
	if len(sounds) < 3 || len(sounds) > longest || sounds[0].vowel || sounds[1].vowel {
		return false
	}
	return !foreignOnsets[sounds[0].latin+sounds[1].latin]
}

// markDiphthongs makes a vowel of each w or y that comes between a vowel and a consonant or the end.
func markDiphthongs(sounds []sound) {
	for i := 1; i < len(sounds); i++ {
		s, before := &sounds[i], sounds[i-1]
		if s.latin != "w" && s.latin != "y" || !before.vowel || i+1 < len(sounds) && sounds[i+1].vowel {
			continue
		}
		s.vowel = true
		if before.latin == "i" && s.latin == "w" {
			s.latin = "o"
		}
	}
}

// soundsOf reads the letters of a word. Waw and yeh are consonants at the start and beside a vowel.
func soundsOf(letters []rune) []sound {
	var sounds []sound
	vowel := func(latin string) {
		if n := len(sounds); n == 0 || sounds[n-1].latin != latin {
			sounds = append(sounds, sound{latin: latin, vowel: true})
		}
	}
	for i, r := range letters {
		var next rune
		if i+1 < len(letters) {
			next = letters[i+1]
		}
		n := len(sounds)
		switch {
		case consonants[r] != "":
			sounds = append(sounds, sound{latin: consonants[r]})
		case r == waw || r == yeh:
			sounds = appendGlide(sounds, r, next)
		case i == 0 && vowels[r] != "" && (next == damma || next == kasra || next == waw || next == yeh && r != alefHamza):
			// The alef only carries the vowel that follows.
			sounds = append(sounds, sound{vowel: true})
		case vowels[r] != "":
			vowel(vowels[r])
		case r == ain && next != damma && next != kasra:
			vowel("a")
		case r == sukun && n > 0:
			sounds[n-1].bare = true
		case r == shadda && n > 0:
			geminate(sounds)
		case r < unicode.MaxASCII && unicode.IsLetter(r):
			sounds = append(sounds, sound{latin: string(r), vowel: true})
		}
	}
	return sounds
}

func appendGlide(sounds []sound, r, next rune) []sound {
	consonant, long, short := "w", "o", "u"
	if r == yeh {
		consonant, long, short = "y", "i", "i"
	}
	if len(sounds) == 0 {
		return append(sounds, sound{latin: consonant})
	}
	previous := sounds[len(sounds)-1]
	beforeVowel := vowels[next] != "" || r == waw && next == yeh
	switch {
	case previous.latin == short && !beforeVowel:
		return sounds
	case previous.vowel && previous.latin != "" && (r != yeh || previous.latin == "a"), r == waw && beforeVowel:
		return append(sounds, sound{latin: consonant})
	}
	return append(sounds, sound{latin: long, vowel: true})
}

// geminate doubles the last consonant, which normal form may have put before its vowel mark.
func geminate(sounds []sound) {
	for i := len(sounds) - 1; i >= max(0, len(sounds)-2); i-- {
		if s := &sounds[i]; !s.vowel {
			if len(s.latin) == 1 {
				s.latin += s.latin
			}
			return
		}
	}
}

func isLiquid(s sound) bool { return s.latin == "l" || s.latin == "r" }

// writeCluster writes a run of consonants, with vowels where they could not be said together.
func writeCluster(b *strings.Builder, run []sound, initial, final, native bool) {
	filler := "e"
	if native {
		filler = "a"
	}
	pair := func(i int, allowed map[string]bool) bool {
		return !native && i+1 < len(run) && allowed[run[i].latin+run[i+1].latin]
	}
	inSyllable := !initial // a vowel has been written, and this consonant can close its syllable
	for i, s := range run {
		b.WriteString(s.latin)
		left := len(run) - 1 - i
		var open bool // a vowel must follow
		switch {
		case left == 0 || s.bare:
		case !native && isLiquid(run[i+1]) && !isLiquid(s) && (left > 1 || final):
			// An l or r with no vowel after it closes a syllable: Fernando, Anderson.
			open = true
		case !inSyllable:
			open = !pair(i, foreignOnsets) || final && (left == 1 || left == 2 && pair(i+1, foreignCodas))
		case final && left == 1:
			open = !pair(i, foreignCodas)
		}
		if open {
			b.WriteString(filler)
		}
		// A foreign syllable may close with two consonants, where more follow.
		inSyllable = open || inSyllable && left > 1 && pair(i, foreignCodas) && !pair(i+1, foreignOnsets)
	}
}
