package train

import "github.com/qalib-mt/qalib/internal/model"

// tunedWeights were tuned on the corpora that docs/measurements.md credits. The columns are for short and for long
// sentences from English, and then from Arabic.
var tunedWeights = [model.FeatureCount][4]float32{
	model.Grammar:        {2, 1, 2.5, 1.5},
	model.Chunks:         {4.6, 4, 6.5, 3.5},
	model.Language:       {1, 0.8, 1.1, 1},
	model.Unseen:         {-3.7, -0.2, -2.6, -1},
	model.Letters:        {-2.9, -3, -1.5, -2},
	model.Tokens:         {-4.1, -1.2, -2.5, -1},
	model.Copied:         {12, 12, 12, 12},
	model.Transliterated: {4, 4.6, 4.3, 4.6},
	model.Senses:         {3.6, 0.9, 3.9, 1.1},
	model.SenseCost:      {5, 2.8, 3.2, 2.8},
	model.UnlikeSenses:   {1.9, 0.8, 1.5, 0.2},
	model.Cuts:           {3, 1.4, 3.3, 1},
	model.Phrases:        {3.7, 2.8, 4.5, 3},
	model.InnerPhrases:   {4.8, 1.7, 3, 1.4},
	model.Covered:        {0.7, -1, -1.8, -1.4},
	model.InnerCovered:   {-0.2, -0.3, -1.7, -0.3},
	model.Clauses:        {-0.3, -0.4, 0.7, 0},
	model.Capitals:       {0.7, 0, 0, 0},
	model.Direct:         {1.1, 0.9, 2.6, 1},
	model.Inverse:        {0.6, 0.5, 0.4, 0.5},
	model.WordsDirect:    {1, 0.1, 0.1, 0},
	model.WordsInverse:   {-0.6, 0.3, 0.5, 0.1},
	model.Once:           {2.2, 1.2, 2.5, 0.7},
	model.Rarity:         {2, 1.4, 3.3, 1.3},
	model.Unaligned:      {0.8, 1.5, 1.2, 1.5},
	model.LooseSource:    {0.8, 0.6, 0.9, 0.6},
	model.LooseTarget:    {2, 1.1, 1.4, 0.8},
	model.OffTopic:       {2.4, 1.2, 1.9, 1.4},
	model.Favoured:       {-0.3, -1.3, 0.1, -0.5},
	model.Familiar:       {-0.5, -1.1, -0.3, -1.3},
	model.Shared:         {0.7, -1.4, -1.8, -0.6},
	model.VerbClashes:    {7, 3, 7, 3},
	model.NominalClashes: {4, 1.5, 4, 1.5},
	model.Particles:      {4, 2.5, 4, 2.5},
	model.Pronouns:       {3, 1.5, 3, 1.5},
	model.Articles:       {1, 0.6, 1.8, 0.2},
}

// tunedConfidence was fitted on the same, by source language.
var tunedConfidence = [2]model.Confidence{{0.7, 0, -2.8, 0, -1.2, -0.05, -0.14, 0.6}, {1, 0.09, -2.3, -0.6, -1.2, -0.05, -0.2, 0.5}}

// floors holds the least that tuning may charge for going against the grammar, and for length. A wrong ending or a lost negation costs
// a reader far more than it costs chrF.
var floors = model.Weights{
	Short: model.Vector{
		model.Grammar: 1.5, model.Letters: -3.2,
		model.Cuts: 3, model.VerbClashes: 7, model.NominalClashes: 4, model.Particles: 4, model.Pronouns: 3,
	},
	Long: model.Vector{
		model.Grammar: 0.8, model.Letters: -3.2,
		model.Cuts: 1, model.VerbClashes: 3, model.NominalClashes: 1.5, model.Particles: 2.5, model.Pronouns: 1.5,
	},
}

// halfTrusted is the number of English segments in a corpus whose default weights lie halfway between the cautious
// and the tuned ones.
const halfTrusted = 30_000

// size counts the English segments of the corpus.
func (t *trainer) size() (size float64) {
	for i := range t.pairs {
		if !t.pairs[i].dev {
			size += float64(len(t.pairs[i].units[english]))
		}
	}
	return size
}

// setDefaults gives both directions the weights that suit the size of the corpus.
func (t *trainer) setDefaults() {
	size := t.size()
	for _, from := range languages {
		info := &t.info.Directions[from]
		for column, long := range []bool{false, true} {
			var tuned model.Vector
			for f := range tuned {
				tuned[f] = tunedWeights[f][2*int(from)+column]
			}
			*info.Weights.For(long) = model.Cautious().Towards(tuned, size/(size+halfTrusted))
		}
		info.Confidence = tunedConfidence[from]
	}
}
