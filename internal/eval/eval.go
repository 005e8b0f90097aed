// Package eval measures a translator against reference translations.
package eval

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/corpus"
	"github.com/qalib-mt/qalib/internal/score"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// Pair is a text in both languages, indexed by language.
type Pair [2]string

// ReadPairs reads a test set in any format of package corpus.
func ReadPairs(decoder text.Decoder, name string) ([]Pair, error) {
	references, err := corpus.ReadReferences(decoder, name)
	if err != nil {
		return nil, err
	}
	pairs := make([]Pair, len(references))
	for i, reference := range references {
		pairs[i] = Pair{lexicon.English: reference.English, lexicon.Arabic: reference.Arabic}
	}
	return pairs, nil
}

// Result holds the measures. Rates are percentages of the source words.
type Result struct {
	Pairs         int     `json:"pairs"`
	Words         int     `json:"words"`
	ChrF          float64 `json:"chrF"`
	ChrFSignature string  `json:"chrFSignature"`
	BLEU          float64 `json:"bleu"`
	BLEUSignature string  `json:"bleuSignature"`
	// UnknownRate counts the words that were copied, and NameRate those that were transliterated as names.
	UnknownRate    float64 `json:"unknownRate"`
	NameRate       float64 `json:"nameRate"`
	WordsPerSecond float64 `json:"wordsPerSecond"`
	// Unknown is ordered by falling count, and Worst by rising chrF.
	Unknown []UnknownWord `json:"unknown"`
	Worst   []Sentence    `json:"worst"`
}

// UnknownWord is a word that the packs could not translate.
type UnknownWord struct {
	Word  string `json:"word"`
	Count int    `json:"count"`
	Name  bool   `json:"name"`
}

// Sentence is one pair with its translation.
type Sentence struct {
	ChrF      float64 `json:"chrF"`
	Source    string  `json:"source"`
	Output    string  `json:"output"`
	Reference string  `json:"reference"`
}

// Run translates the pairs, jobs at a time, in the direction that the options give.
func Run(ctx context.Context, t *qalib.Translator, o qalib.Options, jobs int, pairs []Pair) (*Result, error) {
	from := lexicon.English
	if strings.EqualFold(string(o.From), "ar") || strings.EqualFold(string(o.To), "en") {
		from = lexicon.Arabic
	}
	results := make([]*qalib.Result, len(pairs))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(jobs)
	start := time.Now()
	for i, pair := range pairs {
		group.Go(func() (err error) {
			results[i], err = t.Translate(ctx, pair[from], o)
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	seconds := max(time.Since(start), time.Microsecond).Seconds()

	r := &Result{Pairs: len(pairs)}
	var chrF score.ChrF
	var bleu score.BLEU
	for i, result := range results {
		s := Sentence{Source: pairs[i][from], Output: result.Text, Reference: pairs[i][from.Other()]}
		var own score.ChrF
		own.Add(s.Output, s.Reference)
		chrF.Add(s.Output, s.Reference)
		bleu.Add(s.Output, s.Reference)
		s.ChrF, r.Words = own.Score(), r.Words+result.Words
		r.Worst = append(r.Worst, s)
	}
	slices.SortStableFunc(r.Worst, func(a, b Sentence) int { return cmp.Compare(a.ChrF, b.ChrF) })
	r.ChrF, r.ChrFSignature, r.BLEU, r.BLEUSignature = chrF.Score(), chrF.Signature(), bleu.Score(), bleu.Signature()
	r.WordsPerSecond = float64(r.Words) / seconds
	r.countUnknown(results)
	return r, nil
}

func (r *Result) countUnknown(results []*qalib.Result) {
	counts := map[UnknownWord]int{}
	for _, result := range results {
		for _, word := range result.Unknown {
			counts[UnknownWord{Word: word, Name: slices.Contains(result.Names, word)}]++
		}
	}
	copied, names := 0, 0
	for word, count := range counts {
		word.Count = count
		if r.Unknown = append(r.Unknown, word); word.Name {
			names += count
		} else {
			copied += count
		}
	}
	r.UnknownRate, r.NameRate = 100*float64(copied)/float64(max(r.Words, 1)), 100*float64(names)/float64(max(r.Words, 1))
	slices.SortFunc(r.Unknown, func(a, b UnknownWord) int {
		return cmp.Or(b.Count-a.Count, cmp.Compare(a.Word, b.Word), cmp.Compare(fmt.Sprint(a.Name), fmt.Sprint(b.Name)))
	})
}

// Trim keeps the commonest unknown words and the worst sentences.
func (r *Result) Trim(unknown, worst int) {
	r.Unknown, r.Worst = r.Unknown[:min(unknown, len(r.Unknown))], r.Worst[:min(worst, len(r.Worst))]
}
