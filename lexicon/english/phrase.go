package english

import (
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// particleSign comes before a particle that may follow the object: "turn ~off".
const particleSign = " ~"

var prepositions = wordSet("about against at by for from in of on per to under with without")

// phrase is a lemma cut around the word that inflects. Before and after include their spaces.
type phrase struct {
	before, head, after string
	particle            string
}

func parse(lemma string, class lexicon.Class) phrase {
	if !strings.Contains(lemma, " ") {
		return phrase{head: lemma}
	}
	body, particle, _ := strings.Cut(lemma, particleSign)
	start, end := 0, len(body)
	switch class {
	case lexicon.Verb, lexicon.Be, lexicon.Have, lexicon.Do:
		end = len(firstWord(body))
	case lexicon.Noun:
		end = nounHeadEnd(body)
		start = strings.LastIndexByte(body[:end], ' ') + 1
	}
	return phrase{body[:start], body[start:end], body[end:], strings.ReplaceAll(particle, particleSign, " ")}
}

// nounHeadEnd returns the end of the word before the first inner preposition, or else of the last word.
func nounHeadEnd(lemma string) int {
	end := len(firstWord(lemma))
	for end < len(lemma) {
		word, _, inner := strings.Cut(lemma[end+1:], " ")
		if inner && prepositions[word] {
			break
		}
		end += 1 + len(word)
	}
	return end
}

func firstWord(s string) string {
	word, _, _ := strings.Cut(s, " ")
	return word
}

// around returns the phrase, without its particle, around a form of its head.
func (p phrase) around(head string) string { return p.before + head + p.after }

// whole returns the whole phrase around a form of its head.
func (p phrase) whole(head string) string {
	if p.particle == "" {
		return p.around(head)
	}
	return p.around(head) + " " + p.particle
}
