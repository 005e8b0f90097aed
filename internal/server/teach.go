package server

import (
	"context"
	"errors"
	"net/http"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/pack"
)

var errReadOnly = refuse(http.StatusForbidden, "this server writes nothing: start it with --teach DIR")

// suggest teaches that q is translated as s.
func (s *Server) suggest(ctx context.Context, r *request) (any, error) {
	if s.config.TeachPack == "" {
		return nil, errReadOnly
	}
	source, o, err := s.text(r)
	if err != nil {
		return nil, err
	}
	if r.S == "" {
		return nil, missing("s")
	}
	c := qalib.Correction{Source: source, Target: r.S, From: o.From, OneWay: r.OneWay}
	err = s.packs.change(ctx, pack.TaughtFile, func() (*qalib.Translator, error) {
		t, err := qalib.Teach(ctx, s.config.TeachPack, c, s.packs.below...)
		if errors.Is(err, qalib.ErrRefused) {
			return nil, refuse(http.StatusBadRequest, "%v", err)
		}
		return t, mistakes(err)
	})
	return map[string]bool{"success": true}, err
}

// mistakes turns an error that is about a place in a pack into a refusal that lists the places.
func mistakes(err error) error {
	problems := qalib.Problems(err)
	if len(problems) == 0 || problems[0].File == "" {
		return err
	}
	return broken(problems)
}

func broken(problems []qalib.Problem) error {
	return &refusal{status: http.StatusUnprocessableEntity, Message: problems[0].String(), Problems: problems}
}
