package text

import (
	"slices"
	"strings"
)

const (
	// MaxSentence is the most tokens that are translated as one.
	MaxSentence = 200
	// maxPart is the most in a part of a longer sentence. Such text is seldom prose, and short parts bound its cost.
	maxPart = 32
)

var (
	// clauseOpeners and phraseOpeners are words before which a sentence parts well, and fairly well.
	clauseOpeners = wordSet(`but because although though while whereas when if unless which who where so and or
		لكن ولكن لأن حيث بينما عندما إذا ثم كما وقد مما الذي التي الذين أو`)
	phraseOpeners = wordSet("the a an in on at for with by from to في من على إلى عن مع بعد قبل خلال")
)

// Divide cuts each sentence of more than MaxSentence tokens into parts of 8 to maxPart, at the best boundaries.
func Divide(sentences []Sentence) []Sentence {
	if !slices.ContainsFunc(sentences, func(s Sentence) bool { return len(s.Tokens) > MaxSentence }) {
		return sentences
	}
	var parts []Sentence
	for _, s := range sentences {
		for overlong := len(s.Tokens) > MaxSentence; overlong && len(s.Tokens) > maxPart; {
			best, highest := 0, -1
			for i := maxPart / 4; i <= maxPart; i++ {
				if strength := boundaryStrength(s.Tokens[i-1], s.Tokens[i]); strength >= highest {
					best, highest = i, strength
				}
			}
			part, rest := newSentence(s.Tokens[:best]), newSentence(s.Tokens[best:])
			part.Continued, rest.Continued = s.Continued, true
			parts, s = append(parts, part), rest
		}
		parts = append(parts, s)
	}
	return parts
}

// boundaryStrength is higher where a cut between two tokens does less harm.
func boundaryStrength(before, after Token) int {
	if !after.SpaceBefore {
		return 0
	}
	strength := 1
	if before.Kind == Punctuation {
		if strength += 4; strings.ContainsAny(before.Text, ";:؛—") {
			strength += 4
		}
	}
	switch word := strings.ToLower(after.Text); {
	case clauseOpeners[word]:
		strength += 3
	case strings.HasPrefix(word, string(waw)):
		strength += 2
	case phraseOpeners[word] && !phraseOpeners[strings.ToLower(before.Text)]:
		strength++
	}
	return strength
}
