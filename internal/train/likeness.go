package train

import (
	"context"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/cluster"
	"github.com/qalib-mt/qalib/internal/dictionary"
	"github.com/qalib-mt/qalib/internal/expression"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/parallel"
	"github.com/qalib-mt/qalib/internal/store"
	"github.com/qalib-mt/qalib/internal/thesaurus"
	"github.com/qalib-mt/qalib/lexicon"
)

// addLikeness adds the lemma clusters, the synonymous expressions and the topics' classifier of both languages.
func (t *trainer) addLikeness(ctx context.Context, words *lexicon.Lexicon) error {
	done := t.stage("clustering", len(languages))
	var (
		built [2]sections
		errs  [2][3]error
	)
	err := parallel.Each(ctx, len(languages), func(i int) {
		side, s := languages[i], sections{}
		s[model.ClustersSection+side.String()], errs[i][0] = t.clusters(words, side)
		s[model.ExpressionsSection+side.String()], errs[i][1] = t.expressions(side)
		s[model.TopicsSection+side.String()], errs[i][2] = t.classifier(side)
		maps.DeleteFunc(s, func(_ string, data []byte) bool { return data == nil })
		built[i] = s
		done(1)
	})
	for _, s := range built {
		s.addTo(&t.file)
	}
	return errors.Join(err, errors.Join(errs[0][:]...), errors.Join(errs[1][:]...))
}

// clusters makes its graph from the words of the corpus and their lemmas.
func (t *trainer) clusters(words *lexicon.Lexicon, side lexicon.Language) (table []byte, err error) {
	var g cluster.Graph
	spellings := map[string]bool{}
	for i := range t.pairs {
		for p, j := &t.pairs[i], 0; !p.dev && j < len(p.units[side]); j++ {
			if u := t.unit(p, side, j); u.Entry != nil && u.Class.Open() {
				spellings[u.word], spellings[u.Lemma] = true, true
				g.Count(u.Lemma, 1)
			}
		}
	}
	for word := range spellings {
		g.AddWord(cluster.Lemmas(words.Tagger(side), word))
	}
	table, t.info.Directions[side].Clusters, err = cluster.Encode(cluster.Markov(g.Edges()))
	if err == nil {
		t.lemmaClusters[side].Table, err = store.OpenTable(table)
	}
	return table, err
}

func (t *trainer) expressions(side lexicon.Language) (table []byte, err error) {
	texts := map[string][]string{} // by their folded translation
	for i := range t.pairs {
		if p := &t.pairs[i]; !p.dev {
			translation := strings.TrimRight(t.vocabularies[side.Other()].key(p.units[side.Other()]), " .!")
			texts[translation] = append(texts[translation], p.texts[side])
		}
	}
	m := t.vocabularies[side].morphology
	var groups [][]expression.Sentence
	for _, alike := range texts {
		if len(alike) > 1 {
			group := make([]expression.Sentence, len(alike))
			for i, s := range alike {
				group[i] = expression.NewSentence(m, tokensOf(s))
			}
			groups = append(groups, group)
		}
	}
	spellings := t.commonestSpellings(side)
	table, t.info.Directions[side].Expressions, err = expression.Encode(expression.Mine(groups), func(key string) string {
		return spellings[key]
	})
	return table, err
}

// commonestSpellings returns how the corpus most often writes each folded word.
func (t *trainer) commonestSpellings(side lexicon.Language) map[string]string {
	counts := map[string]int{}
	for i := range t.pairs {
		for p, j := &t.pairs[i], 0; j < len(p.units[side]); j++ {
			if u := t.unit(p, side, j); u.first {
				counts[u.word]++
			}
		}
	}
	spellings := map[string]string{}
	for _, word := range slices.Sorted(maps.Keys(counts)) {
		if key := t.vocabularies[side].morphology.Fold(word); counts[word] > counts[spellings[key]] {
			spellings[key] = word
		}
	}
	return spellings
}

// addThesaurus relates the nouns of a lexicon and of Buckwalter's analyzer, if its folder is given. WordNet may be nil.
func (t *trainer) addThesaurus(words *lexicon.Lexicon, buckwalter string, w *dictionary.WordNet) error {
	stems := thesaurus.Stems(words)
	if buckwalter != "" {
		more, err := dictionary.NounStems(buckwalter, w)
		if err != nil {
			return err
		}
		stems = append(stems, more...)
	}
	table, counts, err := thesaurus.New(stems, w).Encode()
	t.info.Thesaurus = counts
	t.file.Add(model.ThesaurusSection, table)
	return err
}
