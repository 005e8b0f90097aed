package model

import (
	"strings"

	"github.com/qalib-mt/qalib/internal/lm"
	"github.com/qalib-mt/qalib/internal/segment"
	"github.com/qalib-mt/qalib/internal/store"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/templates"
)

// FromExamples returns a direction that has only a language model, of the examples' sides in the language that a
// grammar reads. Its weights let that choose where the templates hardly care.
func FromExamples(target *templates.Grammar, examples []templates.Example) *Direction {
	const order, weight, usualCost = 2, 0.1, 7
	b, known := lm.NewBuilder(order), map[string][]string{}
	for _, e := range examples {
		var tokens []string
		for _, token := range text.Tokens(strings.ReplaceAll(e.Sides[target.From], "+", " ")) {
			if known[token.Text] == nil {
				for _, s := range segment.Split(target, token) {
					known[token.Text] = append(known[token.Text], Token(s.Key, &s.Word))
				}
			}
			tokens = append(tokens, known[token.Text]...)
		}
		b.Add(tokens)
	}
	weights := Cautious()
	weights[Language], weights[Tokens], weights[Senses] = weight, -weight*usualCost, weight
	info := &DirectionInfo{Weights: Weights{weights, weights}, Confidence: PlainConfidence[target.From.Other()]}
	none := &store.Table{}
	return &Direction{DirectionInfo: info, Language: b.Model(), PhraseTable: none, reserve: none, memory: none, tokens: none}
}
