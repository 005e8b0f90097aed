package train

import (
	"context"
	"strings"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/internal/inexact"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/pack"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// weighed holds the methods whose matches are counted.
const weighed = inexact.Default | inexact.Learnt | inexact.Morphological | inexact.Expressions | inexact.Synonyms

// weighDifferences counts, for each combination of differences, how often an example that was adapted to a pair set
// aside is in that pair's translation. The weights of the search are tuned without inexact matching, so a model with
// it switched off loses nothing.
func (t *trainer) weighDifferences(ctx context.Context, compiled *pack.Compiled, m *model.Model, from lexicon.Language) error {
	g, to := compiled.Grammars[from], from.Other()
	matcher := inexact.New(g, chunks.NewMatcher(g), compiled.Rules, nil, nil)
	if matcher.Model = m.From(from); from == arabic {
		matcher.Thesaurus = m.Nouns.Synonyms
	}
	samples, err := t.samples(ctx, g, matcher.Model, matcher, t.stage("weighing differences to "+to.String(), len(t.tuningSet)))
	if err != nil {
		return err
	}
	target := g.Lexicon().Morphology(to)
	fold := func(s string) string {
		var b strings.Builder
		for _, token := range text.Tokens(s) {
			b.WriteString(target.Fold(token.Text) + " ")
		}
		return b.String()
	}
	counts := model.Reliability{}
	for i, s := range samples {
		if s == nil {
			continue
		}
		reference := fold(t.tuningSet[i].texts[to])
		s.lattice.Adapted(func(kind string, words []lexicon.Word) {
			c := counts[kind]
			if c[1]++; strings.Contains(reference, fold(generate.Spell(target, words))) {
				c[0]++
			}
			counts[kind] = c
		})
	}
	t.info.Directions[from].Reliability = counts
	return nil
}
