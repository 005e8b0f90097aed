package qalib

import "context"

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

// RunTests runs the tests of the packs that WithPack added or, if there are none, those of the built-in pack.
func (t *Translator) RunTests(ctx context.Context) ([]TestResult, error) {
	var results []TestResult
	layers := t.layers
	if len(layers) > t.own {
		layers = layers[t.own:]
	}
	for _, layer := range layers {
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
