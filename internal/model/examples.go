package model

import (
	"strings"

	"github.com/qalib-mt/qalib/internal/lm"
	"github.com/qalib-mt/qalib/internal/store"
	"github.com/qalib-mt/qalib/templates"
)

// FromExamples returns a direction that has only a language model, of the targets of the weakest layer's examples.
func FromExamples(g *templates.Grammar) (*Direction, error) {
	const order = 2 // there are too few for more
	b, target := lm.NewBuilder(order), g.Lexicon().Morphology(g.From.Other())
	var tokens []string
	for _, t := range g.Templates() {
		if !t.Example || t.Layer > 0 {
			continue
		}
		for _, c := range t.Commands {
			tokens = tokens[:0]
			for i := range c.Words {
				tokens = append(tokens, Token(target.Fold(strings.TrimSpace(c.Words[i].Text)), &c.Words[i]))
			}
			if len(tokens) > 0 {
				b.Add(tokens)
			}
		}
	}
	language, err := lm.Open(b.Bytes())
	none := &store.Table{}
	return &Direction{DirectionInfo: &DirectionInfo{}, Language: language, PhraseTable: none, reserve: none, memory: none, tokens: none}, err
}
