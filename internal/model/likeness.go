package model

import (
	"github.com/qalib-mt/qalib/internal/cluster"
	"github.com/qalib-mt/qalib/internal/expression"
	"github.com/qalib-mt/qalib/internal/segment"
	"github.com/qalib-mt/qalib/internal/store"
	"github.com/qalib-mt/qalib/internal/topic"
	"github.com/qalib-mt/qalib/lexicon"
)

// The sections that docs/matching.md describes. All but the first are followed by the code of the source language.
const (
	ThesaurusSection    = "thesaurus"
	ClustersSection     = "clusters/"
	ExpressionsSection  = "expressions/"
	TopicsSection       = "topics/"
	FragmentsSection    = "fragments/"
	CollocationsSection = "collocations/"
	KeysSection         = "keys/"
)

// Likeness tells which words and texts of one language are alike. Any part may be empty.
type Likeness struct {
	LemmaClusters cluster.Table
	Swaps         expression.Table
	Classifier    topic.Classifier
	Fragments     Fragments
	Collocations  Collocations
}

func newLikeness(file *store.Reader, table func(name string) *store.Table, code string) Likeness {
	return Likeness{
		cluster.Table{Table: table(ClustersSection + code)},
		expression.Table{Table: table(ExpressionsSection + code)},
		topic.Classifier{Table: table(TopicsSection + code)},
		Fragments{table(KeysSection + code), file.Section(FragmentsSection + code)},
		Collocations{table(CollocationsSection + code)},
	}
}

// TopicsOf returns the topics of the corpus that a place is in.
func (d *Direction) TopicsOf(p Place) topic.Set {
	if p.Source >= len(d.sources) {
		return 0
	}
	return d.sources[p.Source].Topics
}

// AppendTerm appends what the classifier reads of a segment: its lemma, unless it is a stop word or no word.
func AppendTerm(terms []string, s *segment.Segment) []string {
	if s.Class.Open() || s.Class == lexicon.Unknown {
		return append(terms, s.Lemma)
	}
	return terms
}

// Cluster returns the name of the cluster of a source lemma's key.
func (m *Model) Cluster(from lexicon.Language, lemma string) string {
	return m.From(from).LemmaClusters.Of(lemma)
}
