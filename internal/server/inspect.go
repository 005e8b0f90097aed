package server

import (
	"context"
	"unicode/utf8"

	"github.com/qalib-mt/qalib"
)

// maxInspected is the most characters that the workbench explains at once.
const maxInspected = 5000

// text returns the one text of a request, and options with a source language that is not the target.
func (s *Server) text(r *request) (string, qalib.Options, error) {
	items, err := r.texts(1)
	if err != nil {
		return "", qalib.Options{}, err
	}
	if n := utf8.RuneCountInString(items[0]); n > maxInspected {
		return "", qalib.Options{}, invalid("the text has %d characters, and the limit here is %d", n, maxInspected)
	}
	o, err := r.options(s.config.Options)
	if err != nil {
		return "", o, err
	}
	if o.From == auto {
		o.From = detectLanguage(items).Language
	}
	if err := o.Validate(); err != nil {
		return "", o, invalid("%v", err)
	}
	return items[0], o, nil
}

// inspection is a translation with all that wrote it.
type inspection struct {
	*qalib.Result
	Steps []qalib.Step      `json:"steps"`
	Rules []qalib.FiredRule `json:"rules"`
}

func (s *Server) inspect(ctx context.Context, r *request) (any, error) {
	source, o, err := s.text(r)
	if err != nil {
		return nil, err
	}
	translator := s.packs.translator(r)
	answer := inspection{Steps: []qalib.Step{}, Rules: []qalib.FiredRule{}}
	if answer.Result, err = translator.Translate(ctx, source, o); err != nil {
		return nil, err
	}
	o.Alternatives = 0
	explanations, err := translator.Explain(ctx, source, o)
	for _, e := range explanations {
		answer.Steps, answer.Rules = append(answer.Steps, e.Steps...), append(answer.Rules, e.Rules...)
	}
	return answer, err
}
