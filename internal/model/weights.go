package model

import (
	"encoding/json"
	"fmt"
	"slices"
)

// Feature is something that the search measures of a translation. docs/training.md describes each.
type Feature int

// The features. Those from Phrases on measure learnt phrases.
const (
	Grammar Feature = iota
	Chunks
	Language
	Unseen
	Letters
	Tokens
	Copied
	Transliterated
	Senses
	SenseCost
	UnlikeSenses
	Cuts

	Phrases
	InnerPhrases
	Covered
	InnerCovered
	Clauses
	Capitals
	Direct
	Inverse
	WordsDirect
	WordsInverse
	Once
	Rarity
	Unaligned
	LooseSource
	LooseTarget
	OffTopic
	Favoured
	Familiar
	Shared
	VerbClashes
	NominalClashes
	Particles
	Pronouns
	Articles

	FeatureCount
)

var featureNames = [FeatureCount]string{
	"grammar", "chunks", "language", "unseen", "letters", "tokens", "copied", "transliterated",
	"senses", "senseCost", "unlikeSenses", "cuts",
	"phrases", "innerPhrases", "covered", "innerCovered", "clauses", "capitals",
	"direct", "inverse", "wordsDirect", "wordsInverse", "once", "rarity", "unaligned", "looseSource", "looseTarget",
	"offTopic", "favoured", "familiar", "shared", "verbClashes", "nominalClashes", "particles", "pronouns", "articles",
}

func (f Feature) String() string { return featureNames[f] }

// Vector holds a value, or a weight, for each feature. A translation costs the sum of their products.
type Vector [FeatureCount]float32

// Dot returns the sum of the products of two vectors' values.
func (v *Vector) Dot(w *Vector) float64 {
	var sum float32
	for i := range v {
		sum += float32(v[i] * w[i]) // the conversion forbids a fused operation, which only some machines have
	}
	return float64(sum)
}

// Add adds another vector to v.
func (v *Vector) Add(w *Vector) {
	for i := range v {
		v[i] += w[i]
	}
}

// Towards returns the vector that lies the given share of the way from v to w.
func (v Vector) Towards(w Vector, share float64) Vector {
	for i := range v {
		v[i] += float32(float32(share) * (w[i] - v[i]))
	}
	return v
}

// MarshalJSON writes the values by the names of their features.
func (v Vector) MarshalJSON() ([]byte, error) {
	named := make(map[string]float32, len(v))
	for f, value := range v {
		named[featureNames[f]] = value
	}
	return json.Marshal(named)
}

// UnmarshalJSON reads what MarshalJSON writes.
func (v *Vector) UnmarshalJSON(data []byte) error {
	var named map[string]float32
	if err := json.Unmarshal(data, &named); err != nil {
		return err
	}
	for name, value := range named {
		f := slices.Index(featureNames[:], name)
		if f < 0 {
			return fmt.Errorf("unknown feature %q", name)
		}
		v[f] = value
	}
	return nil
}

// Weights holds the weights of one direction. The grammar is surer of short sentences, so they have their own.
type Weights struct {
	Short Vector `json:"short"`
	Long  Vector `json:"long"`
}

// For returns the weights for a sentence.
func (w *Weights) For(long bool) *Vector {
	if long {
		return &w.Long
	}
	return &w.Short
}

// Cautious returns the weights with which the search follows the packs, and takes learnt phrases only for words that
// the packs do not know.
func Cautious() Vector {
	return Vector{
		Grammar: 1, Chunks: 3, Copied: 16, Transliterated: 8, Senses: 0.5, SenseCost: 1, UnlikeSenses: 1,
		Phrases: 9, InnerPhrases: 4, Covered: 3, InnerCovered: 1.5,
		Direct: 0.5, Inverse: 0.3, WordsDirect: 0.3, WordsInverse: 0.3, Once: 1, Rarity: 1, Unaligned: 2,
		Cuts: 3, LooseSource: 1, LooseTarget: 2, VerbClashes: 7, NominalClashes: 4, Particles: 4, Pronouns: 3, Articles: 1,
	}
}
