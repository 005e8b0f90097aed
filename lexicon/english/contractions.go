package english

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

const (
	negation   = "n't"
	possessive = "'s"
	// bareApostrophe is the possessive of a word in -s.
	bareApostrophe = "'"
)

// expansion is a full word that a contraction may stand for.
type expansion struct {
	word    string
	penalty float64
}

var (
	expansions = map[string][]expansion{
		negation: {{"not", 0}}, "'m": {{"am", 0}}, "'re": {{"are", 0}}, "'ll": {{"will", 0}}, "'ve": {{"have", 0}},
		"'d": {{"would", 0}, {"had", 0.5}}, possessive: {{possessive, 0}, {"is", 1}, {"has", 2.5}},
		bareApostrophe: {{possessive, 0}},
	}
	// After these words 's is never the possessive.
	subjects     = wordSet("he she it that this there here what who where when why how")
	afterSubject = []expansion{{"is", 0}, {"has", 1.5}}
	afterLet     = []expansion{{"us", 0}}

	// negatedStems are the stems that change before n't.
	negatedStems = map[string]string{"wo": "will", "ca": "can", "sha": "shall"}
)

// cutContraction returns the word that a contraction attaches to, written in full, and the contraction.
func cutContraction(word string) (host, ending string, ok bool) {
	if strings.EqualFold(word, "cannot") {
		return word[:len("can")], negation, true
	}
	word = strings.ReplaceAll(word, "’", "'")
	i := strings.LastIndexByte(word, '\'')
	if i < 0 {
		return "", "", false
	}
	host, ending = word[:i], strings.ToLower(word[i:])
	switch {
	case ending == bareApostrophe:
		return host, ending, hasSuffix(host, "s", "S")
	case ending == "'t" && hasSuffix(host, "n", "N"):
		host = host[:i-1]
		if full, changes := negatedStems[strings.ToLower(host)]; changes {
			host = casedLike(host, full)
		}
		return host, negation, true
	}
	return host, ending, expansions[ending] != nil
}

func casedLike(model, word string) string {
	switch {
	case allCapitals(model):
		return strings.ToUpper(word)
	case capitalised(model):
		return capitalise(word)
	}
	return word
}

// clitics returns the known words that a contraction may stand for after its host, as parallel segments.
func (a *analyzer) clitics(host, ending string) []lexicon.Segment {
	choices := expansions[ending]
	if key := fold(host); ending == possessive && key == "let" {
		choices = afterLet
	} else if ending == possessive && subjects[key] {
		choices = afterSubject
	}
	var segments []lexicon.Segment
	for _, choice := range choices {
		readings := grammatical(a.readings(choice.word))
		if len(readings) == 0 {
			continue
		}
		for i := range readings {
			readings[i].Penalty += choice.penalty
		}
		segments = append(segments, lexicon.Segment{To: 1, Text: choice.word, Clitic: true, Analyses: readings})
	}
	return segments
}

// auxiliaries returns the readings of a host that "not" can attach to: the modal "can", and not the noun. The stem
// of "ain't" is any present form of "be".
func (a *analyzer) auxiliaries(host string) []lexicon.Segment {
	words := []string{host}
	if fold(host) == "ai" {
		words = []string{"is", "are", "am"}
	}
	var stems []lexicon.Segment
	for _, word := range words {
		stems = either(stems, segment(word, grammatical(a.readings(word))))
	}
	return stems
}

// grammatical keeps the readings in closed classes, and phrases such as "be born", since only those contract. If
// there are none it keeps all, for a pack may class its auxiliaries as plain verbs.
func grammatical(readings []lexicon.Analysis) []lexicon.Analysis {
	lexical := func(r lexicon.Analysis) bool {
		return r.Lexeme.Class.Open() && (r.Lexeme.Class != lexicon.Verb || !strings.HasPrefix(r.Lexeme.Lemma, "be "))
	}
	if !slices.ContainsFunc(readings, func(r lexicon.Analysis) bool { return !r.Lexeme.Class.Open() }) {
		return readings
	}
	return slices.DeleteFunc(readings, lexical)
}
