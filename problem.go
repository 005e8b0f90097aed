package qalib

import (
	"errors"
	"fmt"

	"github.com/qalib-mt/qalib/lexicon"
)

// Problem is a mistake or a warning at a place in a pack or a glossary.
type Problem struct {
	// File is empty, and Line and Column are 0, where they are not known. Both count from 1, Column in characters.
	File    string `json:"file"`
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Message string `json:"message"`
}

func (p Problem) String() string {
	if p.File == "" {
		return p.Message
	}
	return fmt.Sprintf("%s: %s", lexicon.Origin{File: p.File, Line: p.Line}, p.Message)
}

// Problems takes apart an error of Open, Teach or RunTests, for an editor to show each mistake in its place.
func Problems(err error) []Problem {
	if err == nil {
		return nil
	}
	if joined, ok := err.(interface{ Unwrap() []error }); ok { //nolint:errorlint // this level, not the ones below
		var problems []Problem
		for _, part := range joined.Unwrap() {
			problems = append(problems, Problems(part)...)
		}
		return problems
	}
	if m, ok := errors.AsType[*lexicon.Mistake](err); ok {
		return []Problem{{m.File, m.Line, m.Column, m.Err.Error()}}
	}
	return []Problem{{Message: err.Error()}}
}
