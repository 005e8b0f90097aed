package pack

import (
	"errors"
	"strings"
	"unicode"

	"gopkg.in/yaml.v3"

	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// locate gives a syntax error in a template the column of the file at which it lies. A mistake on a later line of a
// long template gets the column at which the template starts.
func (d *document) locate(n *yaml.Node, err error) error {
	mistake, placed := errors.AsType[*lexicon.Mistake](err)
	syntax, ok := errors.AsType[*templates.SyntaxError](err)
	lines := strings.Split(d.content, "\n")
	if !placed || !ok || n.Line > len(lines) {
		return err
	}
	mistake.Column = n.Column
	line, at := []rune(lines[n.Line-1]), n.Column-1
	if n.Style&(yaml.SingleQuotedStyle|yaml.DoubleQuotedStyle) != 0 {
		at++
	}
	// The template is the file's text less quoting and repeated spaces, so each character is the next like it.
	source, _ := d.line(n)
	for i, r := range []rune(source) {
		for at < len(line) && line[at] != r && (r != ' ' || !unicode.IsSpace(line[at])) {
			at++
		}
		if at >= len(line) {
			return err
		}
		if i+1 == syntax.Character {
			break
		}
		at++
	}
	mistake.Column = at + 1
	return err
}
