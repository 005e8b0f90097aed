package qalib

import (
	"slices"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/graph"
	"github.com/qalib-mt/qalib/internal/decode"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/terms"
	"github.com/qalib-mt/qalib/lexicon"
)

// choice is a translation of a sentence.
type choice struct {
	generate.Output
	rows       []*chunks.Row
	confidence float64
}

// choices is what a search found for a sentence.
type choices struct {
	best choice
	// recalled says that the best is from the model's memory.
	recalled bool
	// lattice is set if a model's phrases took part, and paths if its weights chose.
	// The first path is the best, unless that was recalled.
	lattice *decode.Lattice
	paths   []decode.Path
}

// choose finds the best translation of a sentence and, with a model, up to n paths.
func (t *Translator) choose(l *lexicon.Lattice, matches []*chunks.Chunk, s settings, n int) (c choices) {
	if terms.IsWhole(l, matches) {
		rows := []*chunks.Row{{To: matches[0].To, Chunk: matches[0]}}
		return choices{best: choice{generate.Sentence(t.lexicon, l, rows, s.Options), rows, 1}}
	}
	if decoder := t.decoder(l.From, s); decoder != nil {
		m, lattice := decoder.Model(), decoder.Lattice(l, matches, s.inexact, s.Options)
		if s.search == graph.Weighted {
			c.lattice, c.paths = lattice, lattice.Best(m.Weights.For(lattice.Long), n)
		}
		if stored := decode.Recall(m, l); stored != nil && !lattice.Bound {
			rows := []*chunks.Row{{To: stored.To, Chunk: stored}}
			c.best, c.recalled = choice{generate.Sentence(t.lexicon, l, rows, s.Options), rows, 1}, true
			return c
		}
		if c.paths != nil {
			signs := c.paths[0].Signs()
			c.best = choice{c.paths[0].Write(), c.paths[0].Rows(), m.Confidence.Predict(&signs)}
			return c
		}
		if s.search == graph.Cover && !lattice.Bound {
			c = t.choosePlain(l, slices.Concat(matches, lattice.Learnt()), s)
			c.lattice = lattice
			return c
		}
	}
	return t.choosePlain(l, matches, s)
}

// choosePlain finds the best translation by the packs alone.
func (t *Translator) choosePlain(l *lexicon.Lattice, matches []*chunks.Chunk, s settings) (c choices) {
	_, g := t.prune(l, matches, s)
	rows := g.Best(s.search, 1)[0].Rows
	out := generate.Sentence(t.lexicon, l, rows, s.Options)
	signs := decode.PlainSigns(l, rows, out.Unknown)
	c.best = choice{out, rows, model.PlainConfidence[l.From].Predict(&signs)}
	return c
}

// recycle ends the use of the choices.
func (c *choices) recycle() {
	if c.lattice != nil {
		c.lattice.Recycle()
	}
}

// texts returns up to n different translations, the best first.
func (c *choices) texts(n int) []string {
	texts := append([]string{c.best.Text}, c.best.Offered[:min(len(c.best.Offered), n-1)]...)
	for _, path := range c.paths {
		if len(texts) == n {
			break
		}
		if text := path.Text(); !slices.Contains(texts, text) {
			texts = append(texts, text)
		}
	}
	return texts
}

// learnt returns the chunks that the model added.
func (c *choices) learnt() (learnt []*chunks.Chunk) {
	if c.lattice != nil {
		learnt = c.lattice.Learnt()
	}
	if c.recalled {
		learnt = append(learnt, c.best.rows[0].Chunk)
	}
	return learnt
}

// addModelPaths explains the choice of a model: up to n paths with different texts, the steps of the best, and then
// the revisions that the model made to the words of its chunks.
func (x *explainer) addModelPaths(e *Explanation, m *chunks.Matrix, c choices, n int) {
	add := func(rows []*chunks.Row, text string, cost float64) {
		p := Path{Cost: lexicon.CostOf(cost).Float(), Optimal: e.Paths == nil, Text: text}
		for _, like := range rows {
			row := m.Find(like)
			if row == nil || row.Status != chunks.Kept && row.Status != chunks.Repeated {
				return // it has more dummies than the best
			}
			if p.Numbers = append(p.Numbers, row.Number); row.Dummy {
				p.Dummies++
			}
		}
		p.Chunks = len(rows) - p.Dummies
		if len(e.Paths) < n && !slices.ContainsFunc(e.Paths, func(other Path) bool { return other.Text == text }) {
			e.Paths = append(e.Paths, p)
		}
	}
	if c.recalled {
		add(c.best.rows, c.best.Text, 0)
	}
	for _, path := range c.paths {
		add(path.Rows(), path.Text(), path.Weighted())
	}
	e.Text, e.Rules = c.best.Text, firedRules(c.best.Fired)
	for _, step := range x.write(c.best.rows, true).Steps {
		e.Steps = append(e.Steps, x.step(step))
	}
	if c.recalled {
		return
	}
	for _, revision := range c.paths[0].Revisions() {
		step := x.step(generate.Step{Chunk: revision.Chunk, Text: revision.Text})
		step.Tag = "revision"
		e.Steps = append(e.Steps, step)
	}
}
