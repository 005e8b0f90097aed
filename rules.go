package qalib

import (
	"cmp"
	"context"
	_ "embed"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// RuleSchema is the JSON Schema of a YAML file of rewrite rules, for editors.
//
//go:embed docs/rules.schema.json
var RuleSchema string

// FiredRule is a rewrite rule that changed a translation.
type FiredRule struct {
	Name string `json:"name"`
	// Origin is the rule's file and line.
	Origin string `json:"origin"`
}

func firedRules(fired []*rules.Rule) []FiredRule {
	var shown []FiredRule
	for _, r := range fired {
		shown = append(shown, FiredRule{r.Name, r.Origin.String()})
	}
	return shown
}

// testRules runs the examples of those rules that are in force.
func (t *Translator) testRules(ctx context.Context, all []*rules.Rule) ([]TestResult, error) {
	var results []TestResult
	for _, rule := range all {
		if !t.rules.InForce(rule) {
			continue
		}
		for _, e := range rule.Examples {
			if rule.Adapts() {
				results = append(results, t.testAdaptation(e))
				continue
			}
			r, err := t.Translate(ctx, e.Text, Options{})
			if err != nil {
				return nil, e.Origin.Wrap(err)
			}
			results = append(results, TestResult{e.Origin.String(), e.Text, e.Want, r.Text, among(e.Want, r.Text)})
		}
	}
	return results, nil
}

// testAdaptation passes if the given example offers just the wanted translations of the text.
func (t *Translator) testAdaptation(e rules.Example) TestResult {
	offers := t.inexact[lexicon.LanguageOf(e.Text)].Offers(templates.Example{Sides: e.Given}, e.Text)
	passed := len(offers) == len(e.Want) && !slices.ContainsFunc(offers, func(s string) bool { return !among(e.Want, s) })
	show := func(texts []string) string { return cmp.Or(strings.Join(texts, " || "), "(no match)") }
	return TestResult{e.Origin.String(), e.Text, []string{show(e.Want)}, show(offers), passed}
}

// among reports whether a text is one of some, vowel marks aside.
func among(texts []string, s string) bool {
	return slices.ContainsFunc(texts, func(other string) bool { return text.StripMarks(other) == text.StripMarks(s) })
}
