package model

import "math"

// Sign is something about a translation that tells of its quality.
type Sign int

// The signs. All but the first two are divided by the number of source words.
const (
	SignConstant Sign = iota
	SignLength        // the logarithm of the number of words
	SignCopied
	SignTransliterated
	SignBreaks   // places where chunks meet with no punctuation at hand
	SignGrammar  // the cost of the chunks
	SignLanguage // the language model's cost, but for each of its tokens
	SignCovered  // segments that learnt phrases translate
	SignExamples // segments that the packs' examples translate
	SignDoubt    // the chance, summed over words, that another sense was meant
	SignRare     // the same for the rarity of their senses
	SignDirect   // the cost of the learnt phrases' targets
	SignRarity   // one over their counts
	SignShared   // words on which they and the grammar agree
	SignCount
)

// Signs holds a value for each sign.
type Signs [SignCount]float64

// Confidence holds the coefficients of a logistic model of a sentence's chrF.
type Confidence Signs

// Predict returns the chrF that the signs promise, from 0 to 1.
func (c *Confidence) Predict(s *Signs) float64 {
	sum := 0.0
	for i := range c {
		sum += float64(c[i] * s[i])
	}
	return 1 / (1 + math.Exp(-sum))
}

// PlainConfidence holds, by source language, the coefficients for translations that no model chose.
// They were fitted on the corpora that docs/measurements.md credits.
var PlainConfidence = [2]Confidence{
	{
		SignConstant: 0.19, SignLength: -0.04, SignCopied: -2.5, SignBreaks: -0.3,
		SignExamples: 0.34, SignDoubt: -0.73, SignRare: -0.24,
	},
	{
		SignConstant: 0.55, SignLength: -0.03, SignCopied: -1.7, SignTransliterated: -0.6, SignBreaks: -1.4,
		SignExamples: 0.21, SignDoubt: -0.66, SignRare: -0.57,
	},
}
