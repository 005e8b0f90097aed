package decode

import (
	"math"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// Signs returns what tells of the path's quality.
func (p Path) Signs() model.Signs {
	features := p.Features()
	return signs(p.lattice.source, p.Rows(), &features, p.lattice.lexical)
}

// PlainSigns returns the same for a path that the packs alone chose, and that left some words unknown.
func PlainSigns(l *lexicon.Lattice, rows []*chunks.Row, unknown []generate.Unknown) model.Signs {
	var features model.Vector
	for _, row := range rows {
		features[model.Grammar] += float32(row.Cost.Float())
	}
	for _, u := range unknown {
		if u.Name {
			features[model.Transliterated]++
		} else {
			features[model.Copied]++
		}
	}
	return signs(l, rows, &features, lexicalSigns(l, rows))
}

// lexicalSigns returns the sums for the signs that the words and examples of the packs' own path give.
func lexicalSigns(l *lexicon.Lattice, rows []*chunks.Row) (s model.Signs) {
	for _, row := range rows {
		if row.Dummy {
			continue
		}
		row.Chunk.Walk(func(c *chunks.Chunk, _ int) {
			if c.Template != nil && c.Template.Example {
				s[model.SignExamples] += float64(c.To - c.From)
				for _, part := range c.Parts {
					if part != nil {
						s[model.SignExamples] -= float64(part.To - part.From)
					}
				}
			} else if e := c.Entry(); c.Template == nil && e != nil && e.Class.Open() {
				s[model.SignDoubt] += doubt(l, c.Head)
				s[model.SignRare] += 1 / math.Sqrt(1+e.Count)
			}
		})
	}
	return s
}

// doubt returns the share that other entries have of the likelihood of a reading's span.
func doubt(l *lexicon.Lattice, chosen *lexicon.Reading) float64 {
	others, last := 0.0, chosen.Entry
	readings := l.Nodes[chosen.From].Readings
	for i := range readings {
		if r := &readings[i]; r.Entry != last && r.Entry != chosen.Entry && r.To == chosen.To {
			others, last = others+math.Exp((chosen.Cost-r.Cost).Float()), r.Entry
		}
	}
	return others / (others + 1)
}

// signs adds the other signs to the lexical ones.
func signs(l *lexicon.Lattice, rows []*chunks.Row, f *model.Vector, s model.Signs) model.Signs {
	s[model.SignCopied], s[model.SignTransliterated] = float64(f[model.Copied]), float64(f[model.Transliterated])
	s[model.SignGrammar], s[model.SignCovered] = float64(f[model.Grammar]), float64(f[model.Covered]+f[model.InnerCovered])
	s[model.SignDirect], s[model.SignRarity], s[model.SignShared] = float64(f[model.Direct]), float64(f[model.Rarity]), float64(f[model.Shared])
	for _, row := range rows {
		if node := &l.Nodes[row.From]; !node.Opens && !node.Closes {
			s[model.SignBreaks]++
		}
	}
	words := 0.0
	for _, w := range l.Words {
		if w.Kind == text.Word {
			words++
		}
	}
	words = max(words, 1)
	for i := range s {
		s[i] /= words
	}
	s[model.SignConstant], s[model.SignLength] = 1, math.Log(words)
	s[model.SignLanguage] = float64(f[model.Language] / (f[model.Tokens] + 1))
	return s
}
