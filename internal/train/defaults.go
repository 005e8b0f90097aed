package train

import "github.com/qalib-mt/qalib/internal/model"

var tunedWeights = [2]model.Weights{
	{Short: model.Vector{1.7, 5, 1.2, -2.5, -3.2, -3, 12, 4, 2, 3, 1.2, 4.2, 3.5, 1, 0.2, -0.5, 1.5, 1, 2, 0.1, -0.3, 1, 1.6, 1.3},
		Long: model.Vector{1.27, 3.5, 0.73, -0.85, -2.8, -1.9, 12, 4.3, 0.7, 2.7, 0.6, 3, 1.9, -0.4, 0.3, -0.3, 0, 0.9, 0.6, -0.1, -0.1, 1, 1.7, 1.5}},
	{Short: model.Vector{2, 5.5, 1.2, -2.3, -2.3, -1.5, 12, 4.3, 2, 2.7, 1.3, 4, 2.5, -1.5, -1.1, 0.5, 0, 2.3, 0.6, -0.4, -0.3, 2.8, 2.8, 1},
		Long: model.Vector{1.4, 3.5, 0.75, -0.8, -1.7, -0.8, 12, 4.6, 1, 1.9, 0.4, 3.2, 1.2, -1.3, -0.45, 0, 0, 1.6, 0, -0.25, 0.1, 1.65, 1.65, 1.7}},
}

var tunedConfidence = [2]model.Confidence{{0.7, 0, -2.4, 0, -0.2, 0, -0.11, -0.3}, {1.3, 0.08, -2, -0.8, -0.7, 0, -0.23, 0}}

// halfTrusted is the number of English segments in a corpus whose default weights lie halfway between the cautious
// and the tuned ones.
const halfTrusted = 30_000

// setDefaults gives both directions the weights that suit the size of the corpus.
func (t *trainer) setDefaults() {
	size := 0.0
	for i := range t.pairs {
		if !t.pairs[i].dev {
			size += float64(len(t.pairs[i].units[english]))
		}
	}
	for _, from := range languages {
		info := &t.info.Directions[from]
		for _, long := range []bool{false, true} {
			*info.Weights.For(long) = model.Cautious().Towards(*tunedWeights[from].For(long), size/(size+halfTrusted))
		}
		info.Confidence = tunedConfidence[from]
	}
}
