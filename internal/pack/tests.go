package pack

import (
	"errors"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// Test is a text with the translations that a pack accepts for it.
type Test struct {
	Source  string
	Want    []string
	You, Me string
	Origin  lexicon.Origin
}

// Tests returns the pack's tests. A line is "source => answer || other answer"; with <=> it is a test in each
// direction, whose source is the first text on its side.
func (p *Pack) Tests() ([]Test, error) {
	var tests []Test
	for _, d := range p.whole().documents {
		for i := range d.Tests {
			line, err := d.line(&d.Tests[i])
			if err != nil {
				return nil, err
			}
			origin := d.origin(&d.Tests[i])
			left, right, ok := strings.Cut(line, "=>")
			left, both := strings.CutSuffix(left, "<")
			sources, answers := alternatives(left), alternatives(right)
			if !ok || sources[0] == "" || answers[0] == "" {
				return nil, origin.Wrap(errors.New(`expected "source => translation"`))
			}
			tests = append(tests, Test{sources[0], answers, d.You, d.Me, origin})
			if both {
				tests = append(tests, Test{answers[0], sources, d.You, d.Me, origin})
			}
		}
	}
	return tests, nil
}

func alternatives(side string) []string {
	texts := strings.Split(side, "||")
	for i := range texts {
		texts[i] = strings.TrimSpace(texts[i])
	}
	return texts
}
