// Package inexact makes one example serve many sentences. docs/matching.md describes the methods.
//
// Examples are looked up by the clusters of their words' lemmas and filtered by shared lemmas, after Phillips,
// Cavalli-Sforza and Brown, "Improving Example Based Machine Translation Through Morphological Generalization and
// Adaptation". Each word then matches at one of the levels of Bar and Dershowitz, "Tel Aviv University's System
// Description for IWSLT 2010", and the rules say which differences are allowed. A match is used in one of two ways:
// it is lifted, so that the grammar translates the text with the example's words, or its translation is rewritten.
//
// Three things are left to others, and do nothing until they are set: the clusters (Cluster in rules.Set), and
// Matcher.Synonyms and Matcher.Paraphrases. Each has a switch once it has a constant and a name in methods.go.
package inexact

import (
	"slices"
	"sync"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// Matcher finds the inexact matches in sentences of one language. Once its fields are set, it is safe for concurrent
// use.
type Matcher struct {
	// Synonyms returns, for one sentence, the function that gives the synonyms of a reading, or nil for none. That
	// function is called for the likely readings of each open-class word, and only if there are examples to match.
	Synonyms func(l *lexicon.Lattice, on Methods) func(r *lexicon.Reading) []Synonym
	// Paraphrases returns the spans of a sentence that mean the same as some other text.
	Paraphrases func(l *lexicon.Lattice, on Methods) []Paraphrase

	from, to       lexicon.Language
	lexicon        *lexicon.Lexicon
	source, target lexicon.Morphology
	grammar        *templates.Grammar
	chunker        *chunks.Matcher
	rules          *rules.Set
	// own and builtin are indexed on first use.
	own, builtin func() *index
}

// Synonym is a lemma that can stand for a word. It matches at the synonym level.
type Synonym struct {
	// Lemma is a key, as in a reading.
	Lemma string
	// Score, from 0 to 1, multiplies the level's.
	Score float64
	// Suits, unless nil, reports whether it may match in the example from a place. That of a learnt example is the
	// name of its corpus and the number of its pair.
	Suits func(example lexicon.Origin) bool
}

// Paraphrase is other words for those between two boundaries of a sentence's words. An example that has these words
// matches them at the synonym level.
type Paraphrase struct {
	From, To int
	Text     string
	// Score, from 0 to 1, multiplies the level's.
	Score float64
}

// New returns a matcher for the examples of the user's packs and of the built-in one, each the strongest first. They
// are not asked for until they are needed.
func New(g *templates.Grammar, chunker *chunks.Matcher, set *rules.Set, own, builtin func() []templates.Example) *Matcher {
	m := &Matcher{from: g.From, to: g.From.Other(), lexicon: g.Lexicon(), grammar: g, chunker: chunker, rules: set}
	m.source, m.target = m.lexicon.Morphology(m.from), m.lexicon.Morphology(m.to)
	m.own = sync.OnceValue(func() *index { return m.newIndex(own()) })
	m.builtin = sync.OnceValue(func() *index { return m.newIndex(builtin()) })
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

	words []pairing
}

// Offer is a rewritten translation.
type Offer struct {
	Words []lexicon.Word
	Text  string
	Fired []*rules.Rule
	// Penalty is what it costs beyond an exact match.
	Penalty lexicon.Cost
	// Chunk is its edge of the graph. A learnt example's has none, since the model's search prices it.
	Chunk *chunks.Chunk

	sources []int
}

// Sentence holds the matches in one sentence. A nil one has none.
type Sentence struct {
	*Matcher
	Matches []*Match

	lattice  *lexicon.Lattice
	on       Methods
	synonyms func(*lexicon.Reading) []Synonym
}

// Find returns the matches of a sentence, and adds to its lattice the readings of those that can be lifted. It does
// next to nothing if there are no examples to serve.
func (m *Matcher) Find(l *lexicon.Lattice, on Methods) *Sentence {
	if !on.Has(Lifting|Rewriting) || len(m.own().examples) == 0 && !on.Has(Builtin) {
		return nil
	}
	s := m.newSentence(l, on)
	s.search(m.own())
	if on.Has(Builtin) {
		s.search(m.builtin())
	}
	if on.Has(Lifting) {
		for _, match := range s.Matches {
			s.lift(match)
		}
	}
	return s
}

func (m *Matcher) newSentence(l *lexicon.Lattice, on Methods) *Sentence {
	s := &Sentence{Matcher: m, lattice: l, on: on}
	if m.Synonyms != nil {
		s.synonyms = m.Synonyms(l, on)
	}
	return s
}

// Rewrite adapts the translations of the matches, and returns the grammar's chunks with an edge added for each.
func (s *Sentence) Rewrite(found []*chunks.Chunk) []*chunks.Chunk {
	if s == nil || !s.on.Has(Rewriting) {
		return found
	}
	inside := sync.OnceValue(func() []bool { return s.insideBasePhrases(found) })
	edges := slices.Clip(found)
	for _, match := range s.Matches {
		wanted := match.Offers == nil && !match.exact() && !match.alone()
		if wanted && (!s.on.Has(BasePhrases) || !inside()[match.From] && !inside()[match.To]) {
			s.rewrite(match)
		}
		for _, offer := range match.Offers {
			if offer.Chunk != nil {
				edges = append(edges, offer.Chunk)
			}
		}
	}
	return edges
}

// Offers returns what the rules make of one example for a text that it matches as a whole.
func (m *Matcher) Offers(e templates.Example, source string) []string {
	s := m.newSentence(m.tag(source), Lemmas|Cardinals|Names|Morphological|Rewriting)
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
