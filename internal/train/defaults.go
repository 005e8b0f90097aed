package train

import "github.com/qalib-mt/qalib/internal/model"

var tunedWeights = [2]model.Weights{
	{Short: model.Vector{2, 4.6, 1, -3.7, -2.9, -4.1, 12, 4, 3.6, 5, 1.9, 3, 3.7, 4.8, 0.7, -0.2, -0.3, 0.7, 1.1, 0.6, 1, -0.6, 2.2, 2, 0.8, 0.8, 2, 2.4, -0.3, -0.5, 0.7, 7, 4, 4, 3, 1},
		Long: model.Vector{1, 4, 0.8, -0.2, -3, -1.2, 12, 4.6, 0.9, 2.8, 0.8, 1.4, 2.8, 1.7, -1, -0.3, -0.4, 0, 0.9, 0.5, 0.1, 0.3, 1.2, 1.4, 1.5, 0.6, 1.1, 1.2, -1.3, -1.1, -1.4, 3, 1.5, 2.5, 1.5, 0.6}},
	{Short: model.Vector{2.5, 6.5, 1.1, -2.6, -1.5, -2.5, 12, 4.3, 3.9, 3.2, 1.5, 3.3, 4.5, 3, -1.8, -1.7, 0.7, 0, 2.6, 0.4, 0.1, 0.5, 2.5, 3.3, 1.2, 0.9, 1.4, 1.9, 0.1, -0.3, -1.8, 7, 4, 4, 3, 1.8},
		Long: model.Vector{1.5, 3.5, 1, -1, -2, -1, 12, 4.6, 1.1, 2.8, 0.2, 1, 3, 1.4, -1.4, -0.3, 0, 0, 1, 0.5, 0, 0.1, 0.7, 1.3, 1.5, 0.6, 0.8, 1.4, -0.5, -1.3, -0.6, 3, 1.5, 2.5, 1.5, 0.2}},
}

var tunedConfidence = [2]model.Confidence{{0.7, 0, -2.8, 0, -1.2, -0.05, -0.14, 0.6}, {1, 0.09, -2.3, -0.6, -1.2, -0.05, -0.2, 0.5}}

// floors holds the least that tuning may charge for going against the grammar. A wrong ending or a lost negation costs
// a reader far more than it costs chrF.
var floors = model.Weights{
	Short: model.Vector{model.Cuts: 3, model.VerbClashes: 7, model.NominalClashes: 4, model.Particles: 4, model.Pronouns: 3},
	Long:  model.Vector{model.Cuts: 1, model.VerbClashes: 3, model.NominalClashes: 1.5, model.Particles: 2.5, model.Pronouns: 1.5},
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
		for _, long := range []bool{false, true} {
			*info.Weights.For(long) = model.Cautious().Towards(*tunedWeights[from].For(long), size/(size+halfTrusted))
		}
		info.Confidence = tunedConfidence[from]
	}
}
