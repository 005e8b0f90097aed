package pack

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/lexicon"
)

// Format is the version of the pack format that this program reads.
const Format = 1

// document is a YAML file of a pack. Any file may hold any of the sections.
type document struct {
	Format      int       `yaml:"format"`
	Name        string    `yaml:"name"`
	Description string    `yaml:"description"`
	Marks       yaml.Node `yaml:"marks"`

	From        string       `yaml:"from"`
	Templates   []yaml.Node  `yaml:"templates"`
	Costs       yaml.Node    `yaml:"costs"`
	Derivations []derivation `yaml:"derivations"`

	You   string      `yaml:"you"`
	Me    string      `yaml:"me"`
	Tests []yaml.Node `yaml:"tests"`

	rules.Sections `yaml:",inline"`

	file, content string
	from          lexicon.Language
}

type derivation struct {
	Base    yaml.Node `yaml:"base"`
	Class   string    `yaml:"class"`
	English []string  `yaml:"english"`
	Arabic  []string  `yaml:"arabic"`
	Grammar string    `yaml:"grammar"`
}

var (
	yamlLine         = regexp.MustCompile(`^(?:yaml: )?line (\d+): `)
	yamlUnknownField = regexp.MustCompile(`field (\S+) not found in type \S+`)
)

func parseDocument(file, content string) (*document, error) {
	d := &document{file: file, content: content}
	whole := lexicon.Origin{File: file}
	if strings.Contains(content, "&") { // without an anchor, the work is bounded by the size
		if err := checkShape(file, content); err != nil {
			return d, err
		}
	}
	decoder := yaml.NewDecoder(strings.NewReader(content))
	decoder.KnownFields(true)
	err := decoder.Decode(d)
	if err == nil && !errors.Is(decoder.Decode(new(yaml.Node)), io.EOF) {
		return d, whole.Wrap(errors.New("holds several YAML documents; put each in a file of its own"))
	}
	if d.Format > Format {
		return d, whole.Wrap(fmt.Errorf("pack format %d is newer than this program's, %d", d.Format, Format))
	}
	if err != nil && !errors.Is(err, io.EOF) {
		return d, cmp.Or(checkShape(file, content), rules.SyntaxError(file, content), misspeltRules(file, content), yamlError(file, err))
	}
	if len(d.Templates)+len(d.Costs.Content)+len(d.Derivations) > 0 {
		if d.from, err = lexicon.ParseLanguage(d.From); err != nil {
			return d, lexicon.Origin{File: file, Line: 1}.Wrap(
				errors.New(`say which language this file translates from, with "from: en" or "from: ar"`))
		}
	}
	return d, nil
}

// yamlError puts the decoder's first complaint into the form of all other messages.
func yamlError(file string, err error) error {
	message := err.Error()
	if typeError, ok := errors.AsType[*yaml.TypeError](err); ok {
		message = typeError.Errors[0]
	}
	message = yamlUnknownField.ReplaceAllString(message, `unknown key "$1"`)
	origin := lexicon.Origin{File: file}
	if m := yamlLine.FindStringSubmatch(message); m != nil {
		origin.Line, _ = strconv.Atoi(m[1])
		message = message[len(m[0]):]
	}
	if message = strings.TrimPrefix(message, "yaml: "); origin.Line == 0 && strings.HasPrefix(message, "found ") {
		origin.Line = 1 // which the scanner leaves unsaid
	}
	return origin.Wrap(errors.New(message))
}

func (d *document) origin(n *yaml.Node) lexicon.Origin {
	return lexicon.Origin{File: d.file, Line: n.Line}
}

// line returns the text of a list's item, with each run of white space as one space.
func (d *document) line(n *yaml.Node) (string, error) {
	if n.Kind == yaml.AliasNode {
		n = n.Alias
	}
	if n.Kind != yaml.ScalarNode {
		return "", d.origin(n).Wrap(errors.New(`expected a line of text; put it in single quotes if it holds ": "`))
	}
	return strings.Join(strings.Fields(n.Value), " "), nil
}

// eachPair calls visit with the keys and values of a mapping.
func (d *document) eachPair(n *yaml.Node, visit func(key, value *yaml.Node) error) []error {
	if n.Kind != yaml.MappingNode && n.Kind != 0 && n.Tag != "!!null" {
		return []error{d.origin(n).Wrap(errors.New(`expected lines of the form "key: value"`))}
	}
	var errs []error
	for i := 0; i+1 < len(n.Content); i += 2 {
		errs = append(errs, visit(n.Content[i], n.Content[i+1]))
	}
	return errs
}
