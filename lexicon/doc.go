// Package lexicon holds words: their features, the bilingual entries of packs, and the readings of a sentence.
// The packages english and arabic implement its Morphology.
package lexicon
