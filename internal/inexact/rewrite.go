package inexact

import (
	"math"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

const (
	// perLaterOffer keeps a rule's order among its offers, where nothing else chooses.
	perLaterOffer lexicon.Cost = 100
	// besideLifting is what a rewritten translation costs if the grammar, which is surer, has the example's words too.
	besideLifting lexicon.Cost = 6000
	// rewrittenOrder puts rewritten examples after the templates of any grammar.
	rewrittenOrder = 1 << 29
	// leastScore keeps a logarithm finite, whatever scores a pack sets.
	leastScore = 0.01
)

// Kind names a match's combination of differences, with their positions.
func (m *Match) Kind() string {
	names := make([]string, len(m.Differences))
	for i, d := range m.Differences {
		names[i] = d.String()
	}
	slices.Sort(names)
	if m.Example.clause {
		names = append(names, "sentence")
	}
	return strings.Join(slices.Compact(names), " ")
}

// penalty returns what a match costs beyond an exact one.
func (s *Sentence) penalty(m *Match) lexicon.Cost {
	return lexicon.CostOf(-math.Log(max(m.Score, leastScore)))
}

// rewrite sets and returns the offers of a match.
func (s *Sentence) rewrite(m *Match) []Offer {
	if !s.countsAlike(m) {
		return nil
	}
	penalty := s.penalty(m)
	if m.Entries != nil {
		penalty += besideLifting
	}
	for _, v := range s.rules.Adapt(s.to, m.Example.aligned(), m.Differences) {
		offer := Offer{Fired: slices.Compact(v.Fired), Penalty: penalty + perLaterOffer*lexicon.Cost(len(m.Offers))}
		offer.Words, offer.sources = v.Target.Words()
		offer.Text = s.spell(offer.Words)
		if offer.Text != "" && !slices.ContainsFunc(m.Offers, func(o Offer) bool { return o.Text == offer.Text }) {
			offer.Chunk = s.chunk(m, &offer)
			m.Offers = append(m.Offers, offer)
		}
	}
	return m.Offers
}

// chunk returns an offer as an edge. A number or an unknown name that comes from the text is an item of it, and so is
// written and reported as anywhere else.
func (s *Sentence) chunk(m *Match, offer *Offer) *chunks.Chunk {
	e := m.Example
	t := &templates.Template{
		Category: templates.Top, Head: templates.None, Text: e.Sides[s.from] + " = " + e.Sides[s.to], Example: true,
		Origin: e.Origin, Layer: e.Layer, Order: rewrittenOrder,
		Cost: s.cost(m) + offer.Penalty, Doubt: 1 - (m.Score+s.translationScore(e))/2,
	}
	c := &chunks.Chunk{Symbol: templates.Top, From: m.From, To: m.To, Cost: t.Cost, Template: t}
	for i, word := range offer.Words {
		command := templates.Command{Op: templates.WriteWords, Words: offer.Words[i : i+1]}
		if at := offer.sources[i]; at != rules.Unaligned && !m.words[at].unit.paraphrased {
			if p := m.words[at]; p.now.Entry == nil && p.now.Lemma != p.was.Lemma && word.Class == p.now.Class {
				command = templates.Command{Op: templates.WriteItem, Item: len(c.Parts), LinkedTo: templates.None}
				t.Pattern = append(t.Pattern, templates.Item{Symbol: templates.Symbol(word.Class)})
				c.Parts = append(c.Parts, &chunks.Chunk{Symbol: templates.Symbol(word.Class), From: p.now.From, To: p.now.To, Head: p.now})
			}
		}
		t.Commands = append(t.Commands, command)
	}
	return c
}

// translationScore is the share of an example's words that have a counterpart in its translation.
func (s *Sentence) translationScore(e *Example) float64 {
	covered := 0
	for word := range e.units {
		if slices.ContainsFunc(e.aligned(), func(it rules.Item) bool { return it.Source == word }) {
			covered++
		}
	}
	return float64(covered) / float64(len(e.units))
}

// insideBasePhrases reports, for each node, whether a path has it inside a base phrase.
func (s *Sentence) insideBasePhrases(path []*chunks.Row) []bool {
	inside := make([]bool, len(s.lattice.Nodes))
	for _, row := range path {
		if row.Dummy {
			continue
		}
		row.Chunk.Walk(func(c *chunks.Chunk, _ int) {
			if slices.Contains(s.rules.Phrases, s.grammar.Name(c.Symbol)) {
				for node := c.From + 1; node < c.To; node++ {
					inside[node] = true
				}
			}
		})
	}
	return inside
}
