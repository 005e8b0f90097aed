package arabic

import (
	"regexp"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// A respelling turns English letters into the sounds of roman.go. It applies where its pattern matches the rest of
// the name and, if it has one, its context matches the part before.
type respelling struct {
	context, pattern *regexp.Regexp
	sounds           string
}

// respell builds a rule. The pattern's first group is what the rule consumes; the rest only looks ahead. In both
// expressions V stands for a vowel letter and C for any other. In the sounds, > and < are the hamzas on and under alef.
func respell(context, pattern, sounds string) respelling {
	expand := strings.NewReplacer("V", "[aeiouy]", "C", "[^aeiouy]").Replace
	r := respelling{pattern: regexp.MustCompile("^" + expand(pattern)), sounds: sounds}
	if context != "" {
		r.context = regexp.MustCompile("(?:" + expand(context) + ")$")
	}
	return r
}

// respellings is tried in order at each place in a name, whose doubled consonants have been made single.
var respellings = sync.OnceValue(func() []respelling {
	return []respelling{
		// The start of a name.
		respell("^", "(mc)[ckq]", "mA"), respell("^", "(mc)", "mAk"), respell("^", "(kn)", "n"), respell("^", "(wr)", "r"),
		respell("^", "(ps)", "s"), respell("^", "(x)", "z"), respell("^", "(eu)", "yw"), respell("^", "(au|ou|oo|o|u)", ">w"),
		respell("^", "(ai|ay|ei)", ">y"), respell("^", "(ea|ee)", "<y"), respell("^", "(a)", ">"),
		respell("^", "(e)lV", "<"), respell("^", "([ei])C?V", "<y"), respell("^", "([ei])", "<"),

		// Endings.
		respell("V.*", "(tion)", "$n"), respell("V.*", "(burgh?)$", "bwrg"), respell("V.*", "(berg)$", "byrg"),
		respell("V.*", "(stein)$", "$tAyn"), respell("V.*", "(ham)$", "hAm"), respell("V.*", "(ce)$", "s"),
		respell("V.*", "(d?ge)$", "j"), respell("V.*", "(que)$", "k"), respell("V.*", "(i)ng", ""),
		respell("V.*", "(ey|ie|ee|ye)$", "y"), respell("V.*C", "(e)$", ""), respell("V.*s", "(to)n$", "T"), respell("VC|Vr?l", "(es)$", "z"),
		respell("V.*C", "(e)(?:r[stgd]?|rs[oe]n|[ln]s?)$", ""), respell("V.*", "(ah)$", "A"),
		respell("V.*[dlmnr]", "(s)$", "z"), respell("V.*", "(s)on$", "s"), respell("V.*", "(eaux?)$", "w"),
		respell("V.*", "(aw)$", "w"), respell("[oae]", "(e)$", "y"), respell("", "(ai)(?:n|re?|ne)$", "y"),
		respell("^C+", "(y)Ce$", "Ay"), respell("^C+", "(i)Ce$", "Ay"), respell("^C+", "(a)Ces?$", "y"), respell("", "(igh)", "Ay"),

		// Consonants.
		respell("", "(sch|sh)", "$"), respell("", "(ch)(?:[rl]|ael|ol)", "k"), respell("", "(t?ch)", "t$"), respell("", "(ph)", "f"),
		respell("^", "(th)om", "t"), respell("", "(th)", "v"), respell("", "(kh)", "x"), respell("[ou]", "(gh)(?:t|$)", ""),
		respell("", "(gh)", "g"), respell("", "(zh)", "j"), respell("", "(wh)", "w"), respell("", "(ck)", "k"),
		respell("m", "(p)[st]", ""), respell("n", "(g)k", ""), respell("", "(dt)", "t"), respell("", "(dh)", "d"),
		respell("", "(c?qu)", "kw"), respell("", "(s?c)[eiy]", "s"), respell("", "([cq])", "k"), respell("", "(x)", "ks"),
		respell("", "(ge)o", "j"), respell("", "(d?g)[eiy]", "j"), respell("", "(gu)[ei]", "g"), respell("", "(p)", "b"),
		respell("", "(v)", "f"), respell("V", "(s)V", "z"), respell("V", "(h)(?:C|$)", ""),

		// Vowels.
		respell("", "(ei)n$", "Ay"), respell("", "(ou|ew)i", "w"), respell("C", "(e)(?:r|n|m)C", ""),
		respell("", "(ee|ea|ie|ei|ey)", "y"), respell("", "(oo|ou|oa|oe|ow)(?:C|$)", "w"), respell("", "(ew)(?:C|$)", "yw"),
		respell("", "(au|aw)[lnr]", "w"), respell("", "(au|aw)C", "Aw"), respell("", "(ae)", "Ay"), respell("", "(ue)$", "w"), respell("", "(a)", "A"),
		respell("", "([ou])", "w"), respell("", "([eiy])", "y"),
	}
})

var seatedHamzas = map[rune]rune{'>': alefHamza, '<': hamzaBelow}

// Transliterate writes a name in Arabic letters, going by English spelling. Characters that are not Latin letters
// stay as they are, and a short name in capitals is spelt out letter by letter.
func (Morphology) Transliterate(name string) string {
	var out, word strings.Builder
	flush := func() {
		out.WriteString(transliterateWord(word.String()))
		word.Reset()
	}
	for _, r := range name {
		base := firstRune(norm.NFD.String(string(r)))
		switch plain, ok := plainLatin[unicode.ToLower(r)]; {
		case ok:
			word.WriteString(plain)
		case base < unicode.MaxASCII && unicode.IsLetter(base):
			word.WriteRune(base)
		case word.Len() > 0 && (r == '\'' || r == '’' || unicode.Is(unicode.Mn, r)):
		default:
			flush()
			out.WriteRune(r)
		}
	}
	flush()
	return out.String()
}

// plainLatin spells the letters that are more than a plain one with an accent.
var plainLatin = map[rune]string{
	'ß': "ss", 'ø': "o", 'æ': "ae", 'œ': "oe", 'ł': "l", 'đ': "d", 'ı': "i", 'ñ': "ny", 'ç': "s", 'š': "sh", 'ş': "sh",
	'č': "ch", 'ć': "ch", 'ž': "zh",
}

// letterNames holds the English names of the letters from A to Z.
var letterNames = strings.Fields(
	"<yh by sy dy <y <f jy <t$ >y jyh kyh <l <m <n >w by kyw >r <s ty yw fy dblyw <ks wAy zd")

// longestInitialism is the most capitals that are taken for an abbreviation, and not for a name that is shouted.
const longestInitialism = 3

func transliterateWord(word string) string {
	if word == strings.ToUpper(word) && (len(word) <= longestInitialism || !strings.ContainsAny(word, "AEIOUY")) {
		var spelt string
		for _, r := range word {
			spelt = joinWords(spelt, unvowelled(letterNames[r-'A']))
		}
		return spelt
	}
	var name []byte
	for _, c := range []byte(strings.ToLower(word)) {
		if c != at(name, len(name)-1) || c == 'e' || c == 'o' || c == 's' {
			name = append(name, c)
		}
	}
	var sounds []byte
	for i := 0; i < len(name); {
		next, length := respellAt(name, i)
		// Two letters with one sound are written once, unless both are heard: the w and the o of "wo".
		if len(next) == 1 && next[0] == at(sounds, len(sounds)-1) && next != "w" {
			next = ""
		}
		sounds, i = append(sounds, next...), i+length
	}
	return unvowelled(string(sounds))
}

// respellAt returns the sounds of the letters at an offset, and how many letters they use up.
func respellAt(name []byte, i int) (string, int) {
	const reach = 16 // letters of context on either side, so that a long string costs no more for each letter
	before, after := name[max(0, i-reach):i], name[i:min(len(name), i+reach)]
	for _, r := range respellings() {
		if m := r.pattern.FindSubmatchIndex(after); m != nil && (r.context == nil || r.context.Match(before)) {
			return r.sounds, m[3]
		}
	}
	return string(name[i]), 1
}

// unvowelled spells sounds letter for letter.
func unvowelled(sounds string) string {
	return strings.Map(func(r rune) rune {
		if seated, ok := seatedHamzas[r]; ok {
			return seated
		}
		return letterOfSound[r]
	}, sounds)
}
