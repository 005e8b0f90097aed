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
	return signs(p.lattice.source, p.Rows(), &features)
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
	return signs(l, rows, &features)
}

func signs(l *lexicon.Lattice, rows []*chunks.Row, f *model.Vector) model.Signs {
	s := model.Signs{
		model.SignCopied: float64(f[model.Copied]), model.SignTransliterated: float64(f[model.Transliterated]),
		model.SignGrammar: float64(f[model.Grammar]), model.SignCovered: float64(f[model.Covered] + f[model.InnerCovered]),
	}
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
