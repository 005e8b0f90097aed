package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
	"gopkg.in/yaml.v3"

	"github.com/qalib-mt/qalib/lexicon"
)

// reader reads the YAML nodes of one file, and gathers the mistakes in them.
type reader struct {
	file string
	errs []error
}

func (r *reader) fail(n *yaml.Node, format string, args ...any) {
	r.errs = append(r.errs, mistake{&lexicon.Mistake{Origin: r.origin(n), Column: n.Column, Err: fmt.Errorf(format, args...)}})
}

// mistake names its column too, since one line of a rule may hold several keys.
type mistake struct{ *lexicon.Mistake }

func (m mistake) Error() string { return fmt.Sprintf("%s:%d: %v", m.Origin, m.Column, m.Err) }

func (m mistake) Unwrap() error { return m.Mistake }

func (r *reader) origin(n *yaml.Node) lexicon.Origin {
	return lexicon.Origin{File: r.file, Line: n.Line}
}

func resolve(n *yaml.Node) *yaml.Node {
	if n.Kind == yaml.AliasNode {
		return n.Alias
	}
	return n
}

func absent(n *yaml.Node) bool { return n == nil || n.Kind == 0 || n.Tag == "!!null" }

// list returns a list's items. Anything else is a list of one.
func list(n *yaml.Node) []*yaml.Node {
	if absent(n) {
		return nil
	}
	if n = resolve(n); n.Kind != yaml.SequenceNode {
		return []*yaml.Node{n}
	}
	items := make([]*yaml.Node, len(n.Content))
	for i, item := range n.Content {
		items[i] = resolve(item)
	}
	return items
}

// fields returns a mapping's values by their keys, which must be among those given.
func (r *reader) fields(n *yaml.Node, keys ...string) map[string]*yaml.Node {
	fields := map[string]*yaml.Node{}
	if n = resolve(n); n.Kind != yaml.MappingNode {
		r.fail(n, `expected lines of the form "key: value", with keys among: %s`, strings.Join(keys, ", "))
		return fields
	}
	for pair := range slices.Chunk(n.Content, 2) {
		switch key, value := pair[0], resolve(pair[1]); {
		case !slices.Contains(keys, key.Value):
			r.fail(key, "unknown key %q; %s", key.Value, Suggest(key.Value, keys))
		case fields[key.Value] != nil:
			r.fail(key, "%q is given twice; write one list: %s: [a, b]", key.Value, key.Value)
		case absent(value) || value.Kind != yaml.ScalarNode && len(value.Content) == 0:
			r.fail(key, "%q has no value; give it one, or remove it", key.Value)
		default:
			fields[key.Value] = value
		}
	}
	return fields
}

// text returns a line of text, with each run of white space as one space.
func (r *reader) text(n *yaml.Node) string {
	text := strings.Join(strings.Fields(n.Value), " ")
	if n.Kind != yaml.ScalarNode || text == "" {
		r.fail(n, `expected a line of text; put it in quotes if it holds ": " or starts with a bracket`)
	}
	return text
}

// choice returns the index of a node's text among some names.
func (r *reader) choice(n *yaml.Node, what string, names []string) int {
	text := r.text(n)
	i := slices.Index(names, text)
	if i < 0 && text != "" {
		r.fail(n, "unknown %s %q; %s", what, text, Suggest(text, names))
	}
	return max(i, 0)
}

func choices[T ~uint8](r *reader, n *yaml.Node, what string, names []string) []T {
	var values []T
	for _, item := range list(n) {
		values = append(values, T(r.choice(item, what, names)))
	}
	return values
}

func (r *reader) flag(n *yaml.Node) bool {
	return n != nil && r.choice(n, "value", []string{"false", "true"}) == 1
}

// Suggest returns the likely fix for a word that is not among the names: the nearest of them, or else all.
func Suggest(word string, names []string) string {
	if near := Nearest(word, names); near != "" {
		return fmt.Sprintf("did you mean %q?", near)
	}
	const mostListed = 30
	if len(names) > mostListed {
		names = append(slices.Clone(names[:mostListed]), "...")
	}
	return "use one of: " + strings.Join(names, ", ")
}

// Nearest returns the name that a word is most likely a slip for, or "".
func Nearest(word string, names []string) string {
	word = strings.ToLower(word)
	nearest, least := "", min(len(word)/3, 2)+1
	for _, name := range names {
		if d := levenshtein.ComputeDistance(word, name); d < least && name != "" {
			nearest, least = name, d
		}
	}
	if nearest != "" {
		return nearest
	}
	for _, name := range names { // "noun" for "n", "past-tense" for "past"
		if name != "" && len(name) > len(nearest) && strings.HasPrefix(word, name) && len(word) > len(name)+2 {
			nearest = name
		}
	}
	return nearest
}
