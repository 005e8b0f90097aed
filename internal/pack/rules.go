package pack

import (
	"fmt"
	"slices"

	"gopkg.in/yaml.v3"

	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

func (c *compiler) compileRules(words *lexicon.Lexicon, layers []Layer) *rules.Set {
	set := rules.NewSet(words)
	for _, layer := range layers {
		layer.Rules = nil
		for _, d := range layer.documents {
			own, errs := set.Add(d.file, &d.Sections)
			layer.Rules = append(layer.Rules, own...)
			c.check(errs...)
		}
	}
	return set
}

// Examples returns those of a compiled layer that translate from a language.
func (l Layer) Examples(marks *lexicon.MarkNames, from lexicon.Language) []templates.Example {
	var examples []templates.Example
	c := &compiler{marks: marks}
	for origin, row := range l.rows(examplesTable) {
		if e, applies, err := c.parseExample(row, from); err == nil && applies {
			e.Layer, e.Origin = l.Strength, origin
			examples = append(examples, e)
		}
	}
	return examples
}

// misspeltRules returns the likely fix for a file that was meant to hold rules and has no key for them, or nil.
func misspeltRules(file, content string) error {
	var root yaml.Node
	if yaml.Unmarshal([]byte(content), &root) != nil || len(root.Content) == 0 {
		return nil //nolint:nilerr // the caller reports what the decoder found
	}
	top, keys := root.Content[0], []string{"rules", "disable", "matching"}
	if top.Kind == yaml.SequenceNode {
		return fmt.Errorf(`%s:%d:%d: a list with no key; put a line such as "rules:" above it`, file, top.Line, top.Column)
	}
	for pair := range slices.Chunk(top.Content, 2) {
		key := pair[0]
		if key.Value == "when" || key.Value == "do" {
			return fmt.Errorf(`%s:%d:%d: %q is a part of a rule; indent it, in a list under "rules:"`, file, key.Line, key.Column, key.Value)
		}
		if near := rules.Nearest(key.Value, keys); near != "" && near != key.Value {
			return fmt.Errorf("%s:%d:%d: unknown key %q; did you mean %q?", file, key.Line, key.Column, key.Value, near)
		}
	}
	return nil
}
