// Package inexact makes one example serve many sentences. docs/matching.md describes the methods.
//
// Examples are looked up by the clusters of their words' lemmas and filtered by shared lemmas, after Phillips,
// Cavalli-Sforza and Brown, "Improving Example Based Machine Translation Through Morphological Generalization and
// Adaptation". Each word then matches at one of the levels of Bar and Dershowitz, "Tel Aviv University's System
// Description for IWSLT 2010", and the rules say which differences are allowed. A match is used in one of two ways:
// it is lifted, so that the grammar translates the text with the example's words, or its translation is rewritten.
package inexact

import (
	"slices"
	"sync"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/internal/thesaurus"
	"github.com/qalib-mt/qalib/internal/topic"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// Matcher finds the inexact matches in sentences of one language. Once its fields are set, it is safe for concurrent
// use.
type Matcher struct {
	// Model, unless nil, gives learnt examples, topics and synonymous expressions.
	Model *model.Direction
	// Thesaurus, unless nil, returns the synonyms of a noun's key, the surest first.
	Thesaurus func(lemma string) []thesaurus.Synonym

	from, to       lexicon.Language
	lexicon        *lexicon.Lexicon
	source, target lexicon.Morphology
	grammar        *templates.Grammar
	chunker        *chunks.Matcher
	rules          *rules.Set
	// own and builtin are indexed on first use.
	own, builtin func() *index
}

// New returns a matcher for the examples of the user's packs and of the built-in one, each the strongest first. They
// are not asked for until they are needed, and nil stands for none.
func New(g *templates.Grammar, chunker *chunks.Matcher, set *rules.Set, own, builtin func() []templates.Example) *Matcher {
	m := &Matcher{from: g.From, to: g.From.Other(), lexicon: g.Lexicon(), grammar: g, chunker: chunker, rules: set}
	m.source, m.target = m.lexicon.Morphology(m.from), m.lexicon.Morphology(m.to)
	lazily := func(examples func() []templates.Example) func() *index {
		return sync.OnceValue(func() *index {
			if examples == nil {
				return &index{}
			}
			return m.newIndex(examples())
		})
	}
	m.own, m.builtin = lazily(own), lazily(builtin)
	return m
}

// Match is an example and the span of a sentence that it matches.
type Match struct {
	Example  *Example
	From, To int
	// Levels holds the level of each word, and Score the mean of what they earn.
	Levels      []rules.Level
	Score       float64
	Differences []rules.Difference
	// Entries holds those that lifting gave the words, and Permits the rules that allowed it.
	Entries []*lexicon.Entry
	Permits []*rules.Rule
	// Offers holds the translations that rewriting made.
	Offers []Offer

	// Segments holds, for a learnt example, those of the text that it matches.
	Segments []string

	words []pairing
}

// Offer is a rewritten translation.
type Offer struct {
	Words []lexicon.Word
	Text  string
	Fired []*rules.Rule
	// Penalty is what it costs beyond an exact match.
	Penalty lexicon.Cost
	// Chunk is its edge of the graph.
	Chunk *chunks.Chunk

	sources []int
}

// Sentence holds the matches in one sentence. A nil one has none.
type Sentence struct {
	*Matcher
	Matches []*Match

	lattice *lexicon.Lattice
	on      Methods
	// These are found on first use.
	self     *wording
	wordings []*wording
	learnt   []*Match
	synonyms map[string][]thesaurus.Synonym
	topics   *topic.Set
}

// Find returns the matches of a sentence, and adds to its lattice the readings of those that can be lifted. It does
// next to nothing if there are no examples to serve.
func (m *Matcher) Find(l *lexicon.Lattice, on Methods) *Sentence {
	if m == nil {
		return nil
	}
	packs := on.Has(Lifting|Rewriting) && (len(m.own().examples) > 0 || on.Has(Builtin))
	collocations := m.Model != nil && m.Model.Collocations.Len() > 0 && on.Has(Collocations)
	if !packs && !collocations && !m.servesLearnt(on) {
		return nil
	}
	s := &Sentence{Matcher: m, lattice: l, on: on}
	if packs {
		s.searchPacks()
	}
	if collocations {
		s.collocate()
	}
	return s
}

func (s *Sentence) searchPacks() {
	if s.search(s.own()); s.on.Has(Builtin) {
		s.search(s.builtin())
	}
	if s.on.Has(Lifting) {
		for _, match := range s.Matches {
			s.lift(match)
		}
	}
}

// Rewrite adapts the translations of the matches, and returns the grammar's chunks with an edge added for each.
func (s *Sentence) Rewrite(found []*chunks.Chunk) []*chunks.Chunk {
	if s == nil || len(s.Matches) == 0 || !s.on.Has(Rewriting) {
		return found
	}
	inside := sync.OnceValue(func() []bool { return s.insideBasePhrases(bestPath(s.lattice, found)) })
	edges := slices.Clip(found)
	for _, match := range s.Matches {
		if match.Example.Learnt != nil {
			continue // the model's search has it
		}
		wanted := match.Offers == nil && !match.exact() && !match.alone()
		if wanted && (!s.on.Has(BasePhrases) || !inside()[match.From] && !inside()[match.To]) {
			s.rewrite(match)
		}
		for _, offer := range match.Offers {
			edges = append(edges, offer.Chunk)
		}
	}
	return edges
}

// Offers returns what the rules make of one example for a text that it matches as a whole.
func (m *Matcher) Offers(e templates.Example, source string) []string {
	s := &Sentence{Matcher: m, lattice: m.tag(source), on: Lemmas | Cardinals | Names | Morphological | Synonyms | Rewriting}
	s.search(m.newIndex([]templates.Example{e}))
	var texts []string
	for _, match := range s.Matches {
		if match.From == 0 && s.lattice.Nodes[match.To].Closes && !match.exact() {
			for _, offer := range s.rewrite(match) {
				texts = append(texts, offer.Text)
			}
		}
	}
	return texts
}

func (m *Matcher) spell(words []lexicon.Word) string { return generate.Spell(m.target, words) }
