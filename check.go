package qalib

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/qalib-mt/qalib/internal/pack"
)

// TestResult is the outcome of one test in a pack.
type TestResult struct {
	// Origin is the test's file and line.
	Origin string
	Source string
	Want   []string
	Got    string
	// Passed is set if Got is among Want, vowel marks aside.
	Passed bool
}

// RunTests runs the tests of the packs that WithPack added or, if no pack or glossary was added, those of the
// built-in pack.
func (t *Translator) RunTests(ctx context.Context) ([]TestResult, error) {
	var results []TestResult
	for _, layer := range t.checkedLayers() {
		tests, err := layer.Tests()
		if err != nil {
			return nil, err
		}
		for _, test := range tests {
			o := Options{You: Person(test.You), Me: Person(test.Me)}
			r, err := t.Translate(ctx, test.Source, o)
			if err != nil {
				return nil, test.Origin.Wrap(err)
			}
			results = append(results, TestResult{test.Origin.String(), test.Source, test.Want, r.Text, among(test.Want, r.Text)})
		}
		ofRules, err := t.testRules(ctx, layer.Rules)
		if err != nil {
			return nil, err
		}
		results = append(results, ofRules...)
	}
	return results, nil
}

// Warnings returns, in the order of files and lines, the duplicates and whatever else can never apply, in the
// glossaries and in the packs that RunTests tests. It reads every entry, so it takes far longer than Open.
func (t *Translator) Warnings() []Problem {
	warnings := t.terms.Warnings()
	for _, layer := range t.checkedLayers() {
		warnings = append(warnings, layer.Warnings(&pack.Compiled{Lexicon: t.lexicon, Grammars: t.grammars})...)
	}
	problems := Problems(errors.Join(warnings...))
	slices.SortStableFunc(problems, func(a, b Problem) int {
		return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line, cmp.Compare(a.Message, b.Message))
	})
	return slices.Compact(problems)
}

func (t *Translator) checkedLayers() []pack.Layer {
	if len(t.layers) > t.own || t.terms.HasGlossary() {
		return t.layers[t.own:]
	}
	return t.layers
}
