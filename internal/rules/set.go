package rules

import (
	"slices"
	"strconv"

	"gopkg.in/yaml.v3"

	"github.com/qalib-mt/qalib/internal/thesaurus"
	"github.com/qalib-mt/qalib/lexicon"
)

// Sections is the part of a pack's YAML file that this package reads.
type Sections struct {
	Rules    yaml.Node `yaml:"rules"`
	Disable  yaml.Node `yaml:"disable"`
	Matching yaml.Node `yaml:"matching"`
}

// Set is the rules of some packs. Once it is filled, it is safe for concurrent use.
type Set struct {
	// Cluster returns the name of the cluster of a source lemma's key. At first each lemma is a cluster of its own.
	Cluster func(from lexicon.Language, lemma string) string
	Matching

	lexicon *lexicon.Lexicon
	// rules holds the rules in force: a later file's before an earlier one's, and each file's in order.
	rules []*Rule
	names []string // of all that were ever added
	// styles holds the rules of style by target language, and adaptations the others by feature.
	styles      [2][]*Rule
	adaptations [FeatureCount][]*Rule
}

// Matching holds the settings of inexact matching.
type Matching struct {
	// Scores holds what a word earns, from 0 to 1, at each level.
	Scores [LevelCount]float64
	// Threshold is the least mean score of a match's words.
	Threshold float64
	// Synonyms is the last of the thesaurus's levels that matches.
	Synonyms int
	// Phrases names the categories of chunks that are base phrases.
	Phrases []string
	// Negations holds the keys of the lemmas that negate the verb after them.
	Negations []string
	// Article names the mark that keeps the article of a lifted noun, where the example has one.
	Article string
}

var matchingKeys = []string{"scores", "threshold", "synonyms", "phrases", "negations", "article"}

// NewSet returns a set with no rules.
func NewSet(words *lexicon.Lexicon) *Set {
	return &Set{
		lexicon: words, Matching: Matching{Scores: [LevelCount]float64{TextLevel: 1}},
		Cluster: func(_ lexicon.Language, lemma string) string { return lemma },
	}
}

// Add reads a file that is stronger than those before it, and returns its rules. A rule takes the place of an earlier
// file's of the same name. Each error gives the line, the column and the likely fix.
func (s *Set) Add(file string, sections *Sections) ([]*Rule, []error) {
	r := &reader{file: file}
	var own, added []*Rule
	for _, n := range list(&sections.Rules) {
		rule := r.rule(n, s.lexicon)
		if rule == nil {
			continue
		}
		named := func(other *Rule) bool { return other.Name == rule.Name }
		if i := slices.IndexFunc(own, named); i >= 0 {
			r.fail(n, "the rule at line %d is also named %q; rename one", own[i].Origin.Line, rule.Name)
		} else if i := slices.IndexFunc(s.rules, named); i >= 0 {
			s.rules[i] = rule
		} else {
			added, s.names = append(added, rule), append(s.names, rule.Name)
		}
		own = append(own, rule)
	}
	s.rules = append(added, s.rules...)
	for _, n := range list(&sections.Disable) {
		if name := r.text(n); name != "" && !slices.Contains(s.names, name) {
			r.fail(n, "no rule is named %q; %s", name, Suggest(name, s.names))
		} else {
			s.rules = slices.DeleteFunc(s.rules, func(rule *Rule) bool { return rule.Name == name })
		}
	}
	if !absent(&sections.Matching) {
		s.read(r, &sections.Matching)
	}
	s.index()
	return own, r.errs
}

// InForce reports whether a rule is neither overridden nor disabled.
func (s *Set) InForce(r *Rule) bool { return slices.Contains(s.rules, r) }

func (s *Set) index() {
	s.styles, s.adaptations = [2][]*Rule{}, [FeatureCount][]*Rule{}
	for _, r := range s.rules {
		for _, f := range r.when.differs {
			s.adaptations[f] = append(s.adaptations[f], r)
		}
		for to, applies := range r.To {
			if applies && !r.Adapts() {
				s.styles[to] = append(s.styles[to], r)
			}
		}
	}
}

func (m *Matching) read(r *reader, n *yaml.Node) {
	share := func(n *yaml.Node, value *float64) {
		if n == nil {
			return
		}
		number, err := strconv.ParseFloat(n.Value, 64)
		if *value = number; err != nil || !(0 <= number && number <= 1) {
			r.fail(n, "expected a number from 0 to 1, such as 0.8")
		}
	}
	f := r.fields(n, matchingKeys...)
	share(f["threshold"], &m.Threshold)
	if f["scores"] != nil {
		scores := r.fields(f["scores"], levelNames...)
		for level, name := range levelNames {
			share(scores[name], &m.Scores[level])
		}
	}
	if n := f["synonyms"]; n != nil {
		if m.Synonyms, _ = strconv.Atoi(n.Value); m.Synonyms < 1 || m.Synonyms > thesaurus.Levels {
			r.fail(n, "expected a level of the thesaurus, from 1 to %d", thesaurus.Levels)
		}
	}
	if f["article"] != nil {
		m.Article = r.text(f["article"])
	}
	for _, item := range list(f["phrases"]) {
		m.Phrases = append(m.Phrases, r.text(item))
	}
	for _, item := range list(f["negations"]) {
		m.Negations = append(m.Negations, lexicon.Key(r.text(item)))
	}
}
