package train

import (
	"context"
	"math"
	"slices"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/internal/decode"
	"github.com/qalib-mt/qalib/internal/inexact"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/parallel"
	"github.com/qalib-mt/qalib/internal/score"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

const (
	tuningRounds = 4
	// candidatesPerRound is how many translations of a sentence each round looks at.
	candidatesPerRound = 24
	// fewestToTune is the fewest sentences that weights are tuned on.
	fewestToTune = 40
)

// sample is a sentence to tune on, with the translations of it that have been seen.
type sample struct {
	lattice *decode.Lattice
	// reference is the pair's translation, and own that of the packs alone.
	reference, own *score.Reference
	candidates     []candidate
	known          map[model.Vector]int
	// best is the index of the candidate that the latest weights chose, and signs are those of it.
	best  int
	signs model.Signs
	// plain is the packs' own translation.
	plain candidate
}

type candidate struct {
	features model.Vector
	// aim is what tuning raises: the counts of chrF, with a share of those against the packs' own translation. So the
	// model departs from the grammar only where that pays well.
	chrF, aim score.ChrF
}

// How many times as much the reference counts as the packs' own translation, which is surer in a short sentence.
const shortFaith, longFaith = 6, 25

func (s *sample) rate(features model.Vector, text string) candidate {
	c, times := candidate{features, s.reference.ChrF(text), s.own.ChrF(text)}, shortFaith
	if s.lattice.Long {
		times = longFaith
	}
	c.aim = c.aim.Plus(&c.chrF, times)
	return c
}

// tune sets a direction's weights and confidence, from a model that has not seen the pairs that are tuned on.
func (t *trainer) tune(ctx context.Context, g *templates.Grammar, m *model.Direction) error {
	info := &t.info.Directions[g.From]
	done := t.stage("tuning to "+g.From.Other().String(), (tuningRounds+2)*len(t.tuningSet))
	all, err := t.samples(ctx, g, m, nil, done)
	if err != nil {
		return err
	}
	var before, after score.ChrF
	var tuned []*sample
	for _, long := range []bool{false, true} {
		samples := slices.DeleteFunc(slices.Clone(all), func(s *sample) bool { return s == nil || s.lattice.Long != long })
		if len(samples) < fewestToTune {
			continue
		}
		weights := info.Weights.For(long)
		if *weights, err = tuneWeights(ctx, samples, *weights, done); err != nil {
			return err
		}
		for _, s := range samples {
			before, after = before.Plus(&s.plain.chrF, 1), after.Plus(&s.candidates[s.best].chrF, 1)
		}
		tuned = append(tuned, samples...)
	}
	info.Tuned, info.Before, info.After = len(tuned), before.Score(), after.Score()
	info.Confidence = fitConfidence(tuned, info.Confidence)
	return nil
}

// samples returns a sample for each pair to tune on whose source is one sentence, and nil for the others.
// Examples match inexactly unless similar is nil.
func (t *trainer) samples(ctx context.Context, g *templates.Grammar, m *model.Direction, similar *inexact.Matcher, done func(int)) ([]*sample, error) {
	matcher, decoder := chunks.NewMatcher(g), decode.New(g.Lexicon(), g.From, m)
	man := lexicon.Masculine | lexicon.Singular
	samples := make([]*sample, len(t.tuningSet))
	return samples, parallel.Each(ctx, len(samples), func(i int) {
		defer done(1)
		texts := t.tuningSet[i].texts
		sentences := slices.DeleteFunc(text.Split(texts[g.From]), func(s text.Sentence) bool { // a paragraph's number is none
			return !slices.ContainsFunc(s.Tokens, func(token text.Token) bool { return token.Kind == text.Word })
		})
		if len(sentences) != 1 {
			return
		}
		l := g.Lexicon().Tagger(g.From).Tag(sentences[0].Tokens)
		l.Marks = l.Marks.Or(lexicon.MarksOf(lexicon.MarkYouMasculine, lexicon.MarkMeMasculine))
		found := similar.Find(l, weighed)
		matches, err := matcher.Match(ctx, l, chunks.Rivals)
		if err != nil {
			return // the context has ended, which Each reports
		}
		options := generate.Options{Listener: man, Speaker: man}
		s := &sample{lattice: decoder.Lattice(l, matches, found, options), reference: score.NewReference(texts[g.From.Other()])}
		plain := generate.Sentence(g.Lexicon(), l, s.lattice.Plain, options).Text
		s.own = score.NewReference(plain)
		s.plain = s.rate(model.Vector{}, plain)
		s.lattice.Detach()
		matcher.Recycle(matches)
		s.known, samples[i] = map[model.Vector]int{}, s
	})
}

// tuneWeights translates the samples and improves the weights by turns, and returns the weights that did best. Weights
// that do no better than the packs alone give way to the cautious ones.
func tuneWeights(ctx context.Context, samples []*sample, prior model.Vector, done func(int)) (model.Vector, error) {
	var plain score.ChrF
	for _, s := range samples {
		plain = plain.Plus(&s.plain.aim, 1)
	}
	best, bestScore := model.Cautious(), plain.Score()
	weights := prior
	for round := range tuningRounds + 1 {
		n := candidatesPerRound
		if round == tuningRounds {
			n = 1
		}
		total, err := translateAll(ctx, samples, &weights, n)
		if err != nil {
			return best, err
		}
		if total.Score() > bestScore {
			best, bestScore = weights, total.Score()
		}
		if round < tuningRounds {
			weights = improve(samples, total, weights, prior)
		}
		done(len(samples))
	}
	_, err := translateAll(ctx, samples, &best, 1)
	return best, err
}

// translateAll adds up to n translations to each sample, and returns the score of the best ones.
func translateAll(ctx context.Context, samples []*sample, weights *model.Vector, n int) (total score.ChrF, err error) {
	err = parallel.Each(ctx, len(samples), func(i int) {
		s := samples[i]
		for rank, path := range s.lattice.Best(weights, n) {
			features := path.Features()
			if _, ok := s.known[features]; !ok {
				s.known[features] = len(s.candidates)
				s.candidates = append(s.candidates, s.rate(features, path.Text()))
			}
			if rank == 0 {
				s.best, s.signs = s.known[features], path.Signs()
			}
		}
	})
	if err != nil {
		return total, err
	}
	for _, s := range samples {
		total = total.Plus(&s.candidates[s.best].aim, 1)
	}
	return total, nil
}

// improve raises the expected chrF of the samples' candidates, where a candidate's probability falls with its cost
// (Smith and Eisner, "Minimum Risk Annealing for Training Log-Linear Models"). A pull towards the prior weights, which
// is the stronger the fewer the samples, keeps it from fitting chance.
func improve(samples []*sample, total score.ChrF, weights, prior model.Vector) model.Vector {
	const steps, stride, pull = 60, 0.02, 10.0
	gains := make([][]float64, len(samples)) // what each candidate adds to the score of all
	for i, s := range samples {
		rest := total.Plus(&s.candidates[s.best].aim, -1)
		for j := range s.candidates {
			with := rest.Plus(&s.candidates[j].aim, 1)
			gains[i] = append(gains[i], with.Score()-total.Score())
		}
	}
	floor := floors.For(samples[0].lattice.Long)
	var climber ascent
	for range steps {
		slope := make([]float64, len(weights))
		for i, s := range samples {
			s.addSlope(slope, &weights, gains[i])
		}
		for f := range slope {
			slope[f] -= pull * float64(weights[f]-prior[f]) / float64(len(samples))
		}
		for f, step := range climber.next(slope) {
			weights[f] += float32(stride * step)
			if floor[f] != 0 {
				weights[f] = max(weights[f], floor[f])
			}
		}
	}
	return weights
}

// addSlope adds the derivative of the sample's expected gain by each weight.
func (s *sample) addSlope(slope []float64, weights *model.Vector, gains []float64) {
	const negligible = 1e-4
	odds := make([]float64, len(gains))
	for j := range odds {
		odds[j] = s.candidates[j].features.Dot(weights)
	}
	least, sum, expected := slices.Min(odds), 0.0, 0.0
	for j, cost := range odds {
		odds[j] = math.Exp(least - cost)
		sum, expected = sum+odds[j], expected+odds[j]*gains[j]
	}
	for j, odd := range odds {
		if odd > negligible {
			share := odd / sum * (gains[j] - expected/sum)
			for f, value := range &s.candidates[j].features {
				slope[f] -= share * float64(value)
			}
		}
	}
}

// ascent turns slopes into steps of about 1, after Kingma and Ba, "Adam: A Method for Stochastic Optimization".
type ascent struct {
	mean, square []float64
	steps        float64
}

func (a *ascent) next(slope []float64) []float64 {
	const meanKept, squareKept, tiny = 0.8, 0.99, 1e-9
	if a.steps++; a.mean == nil {
		a.mean, a.square = make([]float64, len(slope)), make([]float64, len(slope))
	}
	for i, s := range slope {
		a.mean[i] = meanKept*a.mean[i] + (1-meanKept)*s
		a.square[i] = squareKept*a.square[i] + (1-squareKept)*s*s
		slope[i] = a.mean[i] / (1 - math.Pow(meanKept, a.steps)) / (math.Sqrt(a.square[i]/(1-math.Pow(squareKept, a.steps))) + tiny)
	}
	return slope
}

// fitConfidence fits the coefficients to the chrF of the samples' translations by least squares, with a pull towards
// the prior ones.
func fitConfidence(samples []*sample, prior model.Confidence) model.Confidence {
	const steps, stride, pull = 600, 0.01, 0.05
	if len(samples) == 0 {
		return prior
	}
	c := prior
	var climber ascent
	for range steps {
		slope := make([]float64, len(c))
		for _, s := range samples {
			p := c.Predict(&s.signs)
			miss := (s.candidates[s.best].chrF.Score()/100 - p) * p * (1 - p)
			for i, sign := range s.signs {
				slope[i] += miss * sign
			}
		}
		for i := range slope {
			slope[i] -= pull * (c[i] - prior[i])
		}
		for i, step := range climber.next(slope) {
			c[i] += stride * step
		}
	}
	return c
}
