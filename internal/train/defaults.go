package train

import (
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/lexicon"
)

var base = model.Vector{
	model.Grammar: 1, model.Chunks: 3, model.Language: 0.5, model.Letters: -1.5, model.Tokens: -1, model.Copied: 12, model.Transliterated: 4,
	model.Senses: 0.2, model.SenseCost: 1, model.UnlikeSenses: 0.5,
	model.Phrases: 3, model.InnerPhrases: 0, model.Covered: 0.5, model.InnerCovered: -0.3,
	model.Direct: 0.5, model.Inverse: 0.3, model.WordsDirect: 0.2, model.WordsInverse: 0.3, model.Once: 0.5, model.Rarity: 0.5, model.Unaligned: 1.5,
}

var tunedWeights = [2]model.Weights{{Short: base, Long: base}, {Short: base, Long: base}}

var tunedConfidence = [2]model.Confidence{}

// halfTrusted is the number of English segments in a corpus whose default weights lie halfway between the cautious
// and the tuned ones.
const halfTrusted = 30_000

// setDefaults gives a direction the weights that suit the size of the corpus.
func (t *trainer) setDefaults(from lexicon.Language) {
	size := 0.0
	for i := range t.pairs {
		if !t.pairs[i].dev {
			size += float64(len(t.pairs[i].units[english]))
		}
	}
	info := &t.info.Directions[from]
	for _, long := range []bool{false, true} {
		*info.Weights.For(long) = model.Cautious().Towards(*tunedWeights[from].For(long), size/(size+halfTrusted))
	}
	info.Confidence = tunedConfidence[from]
}
