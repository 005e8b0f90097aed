package qalib

import (
	"context"
	"math"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/internal/coverage"
	"github.com/qalib-mt/qalib/internal/inexact"
	"github.com/qalib-mt/qalib/internal/pack"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// MatchMethods returns the names of the methods of inexact matching. docs/matching.md describes them.
func MatchMethods() []string { return slices.Clone(inexact.MethodNames) }

func (o Options) methods() (inexact.Methods, error) {
	on, err := inexact.ParseMethods(o.Match)
	if err != nil {
		return 0, err
	}
	off, err := inexact.ParseMethods(o.NoMatch)
	return inexact.Default&^off | on, err
}

// openInexact makes the matchers. They read no example until a translation needs them.
func (t *Translator) openInexact() {
	for _, g := range t.grammars {
		examples := func(own bool) func() []templates.Example {
			return func() (all []templates.Example) {
				for _, layer := range slices.Backward(t.layers) {
					if layer.Strength > 0 == own {
						all = append(all, taught(layer, g.From)...)
						all = append(all, layer.Examples(t.lexicon.Marks(), g.From)...)
					}
				}
				return all
			}
		}
		t.inexact[g.From] = inexact.New(g, t.matchers[g.From], t.rules, examples(true), examples(false))
		if t.model != nil {
			t.inexact[g.From].Model = t.model.From(g.From)
		}
	}
	if t.inexact[lexicon.Arabic].Thesaurus = t.synonyms; t.model != nil {
		t.rules.Cluster = t.model.Cluster
	}
}

// taught returns a layer's corrections of more than one word as examples, the latest first.
func taught(layer pack.Layer, from lexicon.Language) (examples []templates.Example) {
	corrections, _ := layer.Corrections() // Open has reported any mistake
	for _, c := range slices.Backward(corrections) {
		if c.From[from] && strings.Contains(c.Sides[from], " ") {
			examples = append(examples, templates.Example{Sides: c.Sides, Layer: layer.Strength, Origin: c.Origin})
		}
	}
	return examples
}

// match returns a sentence's chunks: those of the grammar, and those of the examples that were rewritten.
func (t *Translator) match(ctx context.Context, l *lexicon.Lattice, s settings, breadth chunks.Breadth) ([]*chunks.Chunk, error) {
	matches, err := t.matchers[l.From].Match(ctx, l, breadth)
	if err != nil {
		return nil, err
	}
	return s.inexact.Rewrite(matches), nil
}

// Match is an example that matched inexactly.
type Match struct {
	Source string `json:"source"`
	// Example is as it was written, and Origin its file and line.
	Example string `json:"example"`
	Origin  string `json:"origin"`
	// Levels holds the match level of each word, and Score their mean.
	Levels []string `json:"levels"`
	Score  float64  `json:"score"`
	// Differences names each with its position: "first:+conjunction".
	Differences []string `json:"differences"`
	// Target is the rewritten translation. It is empty if the example's words were lifted into the grammar.
	Target string `json:"target,omitempty"`
	// Rules holds those that rewrote the translation or, if it was lifted, that allowed the differences.
	Rules []FiredRule `json:"rules"`
	// Used is set if the chosen translation has the match.
	Used bool `json:"used"`
}

// matches explains the inexact matches of a sentence.
func (x *explainer) matches(c choices) []Match {
	if x.settings.inexact == nil {
		return nil
	}
	var chosen []*chunks.Chunk
	for _, row := range c.best.rows {
		if !row.Dummy {
			row.Chunk.Walk(func(part *chunks.Chunk, _ int) { chosen = append(chosen, part) })
		}
	}
	if c.paths != nil && !c.recalled {
		for _, revision := range c.paths[0].Revisions() {
			chosen = append(chosen, revision.Chunk)
		}
	}
	var shown []Match
	for _, m := range x.settings.inexact.Matches {
		words, from := x.lattice.Covered(m.From, m.To), x.lattice.From
		base := Match{
			Source: x.source[words[0].Start:words[len(words)-1].End], Score: math.Round(m.Score*1000) / 1000,
			Example: m.Example.Sides[from] + " = " + m.Example.Sides[from.Other()], Origin: m.Example.Origin.String(),
		}
		for _, level := range m.Levels {
			base.Levels = append(base.Levels, level.String())
		}
		for _, d := range m.Differences {
			base.Differences = append(base.Differences, d.String())
		}
		if lifted := base; m.Entries != nil {
			lifted.Rules = firedRules(m.Permits)
			lifted.Used = slices.ContainsFunc(chosen, func(c *chunks.Chunk) bool { return slices.Contains(m.Entries, c.Entry()) })
			shown = append(shown, lifted)
		}
		for _, offer := range m.Offers {
			base.Target, base.Rules, base.Used = offer.Text, firedRules(offer.Fired), slices.Contains(chosen, offer.Chunk)
			shown = append(shown, base)
		}
	}
	return shown
}

// cover reports to the context's counter, if it has one, where a model's examples and inexact matches lie.
func cover(ctx context.Context, l *lexicon.Lattice, s settings, c *choices) {
	counter := coverage.From(ctx)
	if counter == nil {
		return
	}
	var spans [][2]int
	for _, chunk := range c.learnt() {
		spans = append(spans, [2]int{chunk.From, chunk.To})
	}
	if s.inexact != nil {
		for _, m := range s.inexact.Matches {
			if m.Entries != nil || m.Offers != nil {
				spans = append(spans, [2]int{m.From, m.To})
			}
		}
	}
	counter.Add(l, spans)
}
