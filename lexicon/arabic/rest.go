package arabic

import (
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// The rest of a phrase may agree with the phrase's head or subject in two ways, each written with a plus sign: an
// adjective of state after a verb, and a pronoun at the end of a word.
const agreeingPronoun = "+ه"

// pronounSuffixes holds the genitive enclitics, the least marked first.
var pronounSuffixes = [...]struct {
	features lexicon.Features
	text     string
}{
	{lexicon.Third | lexicon.Singular | lexicon.Masculine, "ه"},
	{lexicon.Third | lexicon.Singular | lexicon.Feminine, "ها"},
	{lexicon.Third | lexicon.Plural | lexicon.Masculine, "هم"},
	{lexicon.Third | lexicon.Plural | lexicon.Feminine, "هن"},
	{lexicon.Third | lexicon.Dual, "هما"},
	{lexicon.Second | lexicon.Singular, "ك"},
	{lexicon.Second | lexicon.Plural | lexicon.Masculine, "كم"},
	{lexicon.Second | lexicon.Plural | lexicon.Feminine, "كن"},
	{lexicon.Second | lexicon.Dual, "كما"},
	{lexicon.First | lexicon.Singular, "ي"},
	{lexicon.First | lexicon.Plural | lexicon.Dual, "نا"},
}

func withPronoun(host string, f lexicon.Features) string {
	for _, suffix := range pronounSuffixes {
		if suffix.features.Fits(f) {
			if suffix.text == string(yeh) {
				host = strings.TrimSuffix(host, suffix.text)
			}
			return host + suffix.text
		}
	}
	return host
}

// restOf returns the rest of a lemma as it is written, but with the signs that agree reads.
func restOf(rest string) string {
	return written(strings.TrimPrefix(strings.ReplaceAll(rest, " =", " "), "="))
}

// agree writes the rest of a phrase for a head or a subject that has the given features.
func agree(rest string, f lexicon.Features) string {
	if !strings.Contains(rest, "+") {
		return rest
	}
	f = concord(f) & (lexicon.Person | lexicon.Number | lexicon.Gender)
	words := strings.Fields(rest)
	for i, word := range words {
		if adjective, ok := strings.CutPrefix(word, "+"); ok {
			words[i] = newAttribute(adjective).inflect(f | lexicon.Acc | lexicon.Indefinite).text()
		} else if host, ok := strings.CutSuffix(word, agreeingPronoun); ok {
			words[i] = withPronoun(host, f)
		}
	}
	return strings.Join(words, " ")
}

// isImpersonal reports whether a rest starts with a preposition and an agreeing pronoun. The passive participle before
// it then stays masculine singular, and the pronoun alone agrees: al-manATiq al-mutanAzaE EalayhA.
func isImpersonal(rest string) bool {
	first, _ := cutWord(rest)
	host, ok := strings.CutSuffix(first, agreeingPronoun)
	return ok && boundPrepositions[host]
}
