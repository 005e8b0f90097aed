package server

import (
	"context"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/text"
)

// preview is what an edit would do.
type preview struct {
	// Rows holds each sentence of q, and then those of the packs' tests that would change.
	Rows []comparison `json:"rows"`
	// Failures holds the tests that would fail. They do not keep the edit from being saved.
	Failures []failure `json:"failures"`
}

type comparison struct {
	Source string         `json:"source"`
	From   qalib.Language `json:"from"`
	To     qalib.Language `json:"to"`
	Before string         `json:"before"`
	After  string         `json:"after"`
}

type failure struct {
	Origin string `json:"origin"`
	Got    string `json:"got"`
	Want   string `json:"want"`
}

func (s *Server) previewFile(ctx context.Context, r *request) (any, error) {
	err := s.packs.checkEditable(r.File)
	if err != nil {
		return nil, err
	}
	source, o := "", s.config.Options
	if slices.ContainsFunc(r.Q.items, func(q string) bool { return q != "" }) {
		if source, o, err = s.text(r); err != nil {
			return nil, err
		}
	}
	if err := s.packs.previewing.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	defer s.packs.previewing.Release(1)
	draft, tests, err := s.packs.draft(ctx, r.edit)
	if err != nil {
		return nil, err
	}
	before, after := s.packs.translator(r), r.keep(hold(draft))
	p := preview{Rows: []comparison{}, Failures: []failure{}}
	for _, sentence := range text.Split(source) {
		row, err := compare(ctx, before, after, source[sentence.Start:sentence.End], o)
		if err != nil {
			return nil, err
		}
		p.Rows = append(p.Rows, row)
	}
	o.From, o.To = "", ""
	for _, test := range tests {
		row, err := compare(ctx, before, after, test.Source, o)
		if err != nil {
			return nil, err
		}
		if row.Before != row.After && !slices.Contains(p.Rows, row) {
			p.Rows = append(p.Rows, row)
		}
		if !test.Passed {
			p.Failures = append(p.Failures, failure{test.Origin, test.Got, strings.Join(test.Want, " || ")})
		}
	}
	return p, nil
}

func compare(ctx context.Context, before, after *qalib.Translator, source string, o qalib.Options) (comparison, error) {
	was, err := before.Translate(ctx, source, o)
	if err != nil {
		return comparison{}, err
	}
	is, err := after.Translate(ctx, source, o)
	if err != nil {
		return comparison{}, err
	}
	return comparison{source, is.From, is.To, was.Text, is.Text}, nil
}
