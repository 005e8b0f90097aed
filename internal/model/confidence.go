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
var PlainConfidence = [2]Confidence{{0.3, -0.1, -2, -0.5, -1}, {0.6, -0.1, -2, -0.5, -1}}
