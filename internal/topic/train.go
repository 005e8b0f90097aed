package topic

import (
	"encoding/binary"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/qalib-mt/qalib/internal/store"
)

// Document is a text to learn from.
type Document struct {
	// Terms holds its words, with repeats and without stop words.
	Terms  []string
	Topics Set
}

// The settings of the solver.
const (
	// penalty is the SVM's C: the price of a document on the wrong side of the margin.
	penalty   = 1.0
	tolerance = 0.1
	maxEpochs = 30
)

// feature is a term's number and its value in a document. Term 0 is the bias.
type feature struct {
	term  int32
	value float64
}

// Train returns the table of a Classifier for topics that are numbered from 0. Each topic has a machine of its own,
// against all the rest.
func Train(documents []Document, topics int) ([]byte, error) {
	terms, rarities, vectors := vectorise(documents)
	values := make([][]byte, len(terms))
	for term, rarity := range rarities {
		values[term] = binary.LittleEndian.AppendUint32(nil, math.Float32bits(rarity))
	}
	for topic := range topics {
		for term, weight := range solve(vectors, len(terms), func(i int) bool { return documents[i].Topics.Has(topic) }) {
			values[term] = binary.LittleEndian.AppendUint32(values[term], math.Float32bits(float32(weight)))
		}
	}
	var b store.TableBuilder
	for term, value := range values {
		b.Add(terms[term], value)
	}
	return b.Bytes()
}

// vectorise returns the terms, their inverse document frequencies, and each document's tf-idf vector of length 1.
func vectorise(documents []Document) (terms []string, rarities []float32, vectors [][]feature) {
	terms, vectors = []string{bias}, make([][]feature, len(documents))
	numbers, frequencies := map[string]int32{}, []int{len(documents)}
	for i, d := range documents {
		for term, count := range tally(d.Terms) {
			if numbers[term] == 0 {
				numbers[term], terms, frequencies = int32(len(terms)), append(terms, term), append(frequencies, 0)
			}
			frequencies[numbers[term]]++
			vectors[i] = append(vectors[i], feature{numbers[term], float64(count)})
		}
	}
	for _, frequency := range frequencies {
		rarities = append(rarities, float32(1+math.Log(float64(1+len(documents))/float64(1+frequency))))
	}
	for i, vector := range vectors {
		squares := 0.0
		for j := range vector {
			vector[j].value *= float64(rarities[vector[j].term])
			squares += float64(vector[j].value * vector[j].value) // the conversion forbids a fused operation
		}
		for j := range vector {
			vector[j].value /= math.Sqrt(squares)
		}
		vectors[i] = slices.Clip(append(vector, feature{0, 1}))
	}
	return terms, rarities, vectors
}

// solve minimises the squared hinge loss by Hsieh and others' method, "A Dual Coordinate Descent Method for
// Large-scale Linear SVM".
func solve(vectors [][]feature, terms int, positive func(int) bool) []float64 {
	const diagonal = 1 / (2 * penalty)
	weights, alphas := make([]float64, terms), make([]float64, len(vectors))
	random := rand.New(rand.NewPCG(1, 1))
	for range maxEpochs {
		steepest := 0.0
		for _, i := range random.Perm(len(vectors)) {
			label, score, squares := -1.0, 0.0, diagonal
			if positive(i) {
				label = 1
			}
			for _, f := range vectors[i] {
				score, squares = score+float64(weights[f.term]*f.value), squares+float64(f.value*f.value)
			}
			gradient := float64(label*score) - 1 + float64(diagonal*alphas[i])
			if alphas[i] == 0 && gradient >= 0 {
				continue
			}
			steepest = max(steepest, math.Abs(gradient))
			step := max(-gradient/squares, -alphas[i])
			alphas[i] += step
			for _, f := range vectors[i] {
				weights[f.term] += float64(step * label * f.value)
			}
		}
		if steepest < tolerance {
			break
		}
	}
	return weights
}
