package rules

import (
	"regexp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/qalib-mt/qalib/lexicon"
)

// The keys of each kind of mapping.
var (
	ruleKeys      = []string{"name", "description", "to", "when", "do", "examples"}
	conditionKeys = []string{
		"word", "lemma", "class", "features", "source", "cluster", "after", "before", "position",
		"differs", "level", "was", "now",
	}
	actionKeys  = append(slices.Clone(verbNames[:keep]), "at", "side", "over", "find", "optional")
	exampleKeys = []string{"given", "text", "offers"}
)

var classNames = func() []string {
	names := make([]string, lexicon.ClassCount)
	for class := range lexicon.ClassCount {
		names[class] = class.String()
	}
	return names
}()

var valueNames = strings.FieldsFunc((^lexicon.Features(0)).String(), func(r rune) bool { return r == ',' || r == '|' })

// parser reads one rule.
type parser struct {
	*reader
	lexicon *lexicon.Lexicon
	rule    *Rule
	to      lexicon.Language
	// worded is a node that makes sense in one language only.
	worded *yaml.Node
}

func (r *reader) rule(n *yaml.Node, words *lexicon.Lexicon) *Rule {
	before := len(r.errs)
	f := r.fields(n, ruleKeys...)
	p := &parser{reader: r, lexicon: words, rule: &Rule{Origin: r.origin(n), To: [2]bool{true, true}}}
	if len(r.errs) == before { // else the key is likely there, misspelt
		for _, need := range [][2]string{{"name", "my-rule"}, {"when", "{word: color}"}, {"do", "{replace: colour}"}} {
			if f[need[0]] == nil {
				r.fail(n, "the rule has no %q; add a line such as: %s: %s", need[0], need[0], need[1])
			}
		}
	}
	if len(r.errs) > before {
		return nil
	}
	p.rule.Name = r.text(f["name"])
	if f["to"] != nil {
		p.to = lexicon.Language(r.choice(f["to"], "language", []string{"en", "ar"}))
		p.rule.To[p.to.Other()] = false
	}
	p.condition(f["when"])
	if len(r.errs) > before && f["to"] != nil {
		return nil
	}
	p.rule.actions = p.actions(f["do"], false)
	for _, example := range list(f["examples"]) {
		p.example(example)
	}
	if p.worded != nil && f["to"] == nil {
		r.errs = r.errs[:before]
		r.fail(n, `say which language the rule writes; add "to: %s"`, lexicon.LanguageOf(p.worded.Value))
	}
	if len(r.errs) > before {
		return nil
	}
	return p.rule
}

func (p *parser) condition(n *yaml.Node) {
	before := len(p.errs)
	f, c := p.fields(n, conditionKeys...), &p.rule.when
	c.differs = choices[Feature](p.reader, f["differs"], "feature", featureNames)
	c.levels = choices[Level](p.reader, f["level"], "level", levelNames)
	c.positions = choices[Position](p.reader, f["position"], "position", positionNames)
	c.classes = p.classes(f["class"])
	c.was, c.now = p.valueTests(f["was"]), p.valueTests(f["now"])
	c.features, _ = p.features(f["features"], false)
	c.sources, c.clusters = p.sourceLemmas(f["source"]), p.sourceLemmas(f["cluster"])
	c.after, c.before = p.phrases(f["after"], nil), p.phrases(f["before"], nil)
	c.words = p.phrases(f["word"], f["lemma"])
	if c.differs != nil || len(p.errs) > before {
		return
	}
	for _, key := range []string{"level", "was", "now"} {
		if f[key] != nil {
			p.fail(f[key], `%q describes a difference; add "differs:" with the feature, such as word or number`, key)
		}
	}
	if c.words == nil && c.classes == nil && c.sources == nil && c.clusters == nil {
		p.fail(n, "the condition picks no words; add one of: word, lemma, class, source, cluster, differs")
	}
}

func (p *parser) classes(n *yaml.Node) []lexicon.Class {
	classes := choices[lexicon.Class](p.reader, n, "class", classNames[1:])
	for i := range classes {
		classes[i]++
	}
	return classes
}

func (p *parser) valueTests(n *yaml.Node) []valueTest {
	var tests []valueTest
	for _, item := range list(n) {
		word := p.text(item)
		t := valueTest{none: word == "none", some: word == "some"}
		if t.Features, _ = lexicon.ParseFeature(word); t.Features == 0 && !t.none && !t.some {
			t.Lemma = lexicon.Key(word)
			known := func(l lexicon.Language) bool { return len(p.lexicon.Lexemes(l, lexicon.NoClass, word)) > 0 }
			if !known(lexicon.English) && !known(lexicon.Arabic) {
				p.fail(item, "%q is no value and no lemma; %s", word, Suggest(word, append([]string{"none", "some"}, valueNames...)))
			}
		}
		tests = append(tests, t)
	}
	return tests
}

var dimensionNames = []string{"person", "number", "gender", "humanness", "case", "state", "form", "mood", "voice", "degree"}

// features reads values such as "pl,def" and, where they are allowed, the names of dimensions.
func (p *parser) features(n *yaml.Node, allowDimensions bool) (values, dimensions lexicon.Features) {
	for _, item := range list(n) {
		for word := range strings.SplitSeq(p.text(item), ",") {
			word = strings.TrimSpace(word)
			value, isValue := lexicon.ParseFeature(word)
			dimension, isDimension := lexicon.ParseDimension(word)
			switch {
			case isDimension && !allowDimensions:
				p.fail(item, "%q names no value; use one of: %s", word, strings.ReplaceAll(dimension.String(), "|", ", "))
			case !isValue && !isDimension:
				p.fail(item, "unknown value %q; %s", word, Suggest(word, slices.Concat(valueNames, dimensionNames)))
			}
			values, dimensions = values|value, dimensions|dimension
		}
	}
	return values, dimensions
}

func (p *parser) sourceLemmas(n *yaml.Node) []string {
	var keys []string
	for _, item := range list(n) {
		keys = append(keys, lexicon.Key(p.text(item)))
	}
	return keys
}

// phrases reads words of the target language, as they are written or in all their forms.
func (p *parser) phrases(words, lemmas *yaml.Node) *phrases {
	if words == nil && lemmas == nil {
		return nil
	}
	texts := func(n *yaml.Node) (all []string) {
		for _, item := range list(n) {
			text := p.text(item)
			if p.worded = item; p.to == lexicon.English && lexicon.LanguageOf(text) == lexicon.Arabic {
				p.fail(item, `%q is Arabic, and the rule is "to: en"; write "to: ar", or use "source:" for a word of the source`, text)
			}
			all = append(all, text)
		}
		return all
	}
	return newPhrases(p.lexicon, p.to, texts(words), texts(lemmas))
}

func (p *parser) actions(n *yaml.Node, offered bool) []action {
	items := list(n)
	if len(items) == 0 {
		p.fail(n, `expected an action; write "keep" for none`)
	}
	var actions []action
	ways := 1
	for _, item := range items {
		a := p.action(item, offered)
		if a.verb == refuse && (len(items) > 1 || offered || !p.rule.Adapts()) {
			p.fail(item, `"refuse" stands alone, in a rule with "differs:"; to drop a word, write "delete"`)
		}
		if ways = min(ways*max(len(a.choices), 1), maxVersions+1); ways > maxVersions && a.verb == offer {
			p.fail(item, "the rule offers more than %d translations; remove some", maxVersions)
		}
		actions = append(actions, a)
	}
	return actions
}

func (p *parser) action(n *yaml.Node, offered bool) (a action) {
	if n.Kind == yaml.ScalarNode {
		before := len(p.errs)
		if a.verb = verb(p.choice(n, "action", verbNames)); a.verb != remove && a.verb < keep && len(p.errs) == before {
			p.fail(n, `%q needs a value; write "%s: ..."`, n.Value, n.Value)
		}
		return a
	}
	before := len(p.errs)
	f := p.fields(n, actionKeys...)
	var value *yaml.Node
	for v, name := range verbNames {
		if f[name] != nil && value != nil {
			p.fail(f[name], `two actions in one item; start each with "- "`)
		} else if f[name] != nil {
			a.verb, value = verb(v), f[name]
		}
	}
	if value == nil {
		if len(p.errs) == before {
			p.fail(n, "no action; add one of: %s", strings.Join(verbNames[:keep], ", "))
		}
		return a
	}
	sides := []string{"before", "after"}
	a.over, a.find, a.optional = p.classes(f["over"]), p.classes(f["find"]), p.flag(f["optional"])
	a.after = f["side"] != nil && p.choice(f["side"], "side", sides) == 1
	if f["at"] != nil {
		a.atEnd = p.choice(f["at"], "edge", []string{"start", "end"}) == 1
		a.atStart = !a.atEnd
	}
	switch a.verb {
	case insert, replace:
		a.text = p.wording(value)
	case remove:
		if value.Value != "true" {
			p.fail(value, `write "delete: true", and name the word under "when:"`)
		}
	case inflect:
		a.values, a.dimensions = p.features(value, p.rule.Adapts())
	case move:
		if a.after = p.choice(value, "side", sides) == 1; a.find != nil || f["side"] != nil || f["at"] != nil {
			p.fail(n, `"move" takes only "over" and "optional"; remove the other keys`)
		}
	case offer:
		if offered {
			p.fail(n, "an offer inside an offer; list all the choices in the outer one")
			break
		}
		for _, choice := range list(value) {
			a.choices = append(a.choices, p.actions(choice, true))
		}
	}
	return a
}

var inflectedWord = regexp.MustCompile(`^([a-z]+)<([^<>]+)>(?:\[([^\]]*)\])?$`)

func (p *parser) wording(n *yaml.Node) wording {
	text := p.text(n)
	if text == "$new" {
		if !p.rule.Adapts() {
			p.fail(n, `$new is what differs from an example; add "differs:" to the condition`)
		}
		return wording{isNew: true}
	}
	p.worded = n
	m := inflectedWord.FindStringSubmatch(text)
	if m == nil {
		return wording{text: text}
	}
	part := func(value string) *yaml.Node {
		return &yaml.Node{Kind: yaml.ScalarNode, Value: value, Line: n.Line, Column: n.Column}
	}
	w := wording{lexeme: lexemeOf(p.lexicon, p.to, p.classes(part(m[1]))[0], m[2])}
	if m[3] != "" {
		w.features, _ = p.features(part(m[3]), false)
	}
	return w
}

func (p *parser) example(n *yaml.Node) {
	e := Example{Origin: p.origin(n)}
	if !p.rule.Adapts() {
		source, answers, ok := strings.Cut(p.text(n), "=>")
		for answer := range strings.SplitSeq(answers, "||") {
			e.Want = append(e.Want, strings.TrimSpace(answer))
		}
		if e.Text = strings.TrimSpace(source); n.Value != "" && (!ok || e.Text == "" || e.Want[0] == "") {
			p.fail(n, `expected "source => translation"`)
		}
		p.rule.Examples = append(p.rule.Examples, e)
		return
	}
	before := len(p.errs)
	f := p.fields(n, exampleKeys...)
	if len(p.errs) > before {
		return
	}
	if f["given"] == nil || f["text"] == nil {
		p.fail(n, `the example needs "given: SOURCE = TRANSLATION" and "text:", and "offers:" unless the match is refused`)
		return
	}
	e.Text = p.text(f["text"])
	from := lexicon.LanguageOf(e.Text)
	source, target, ok := strings.Cut(p.text(f["given"]), " = ")
	if e.Given[from], e.Given[from.Other()] = source, target; !ok || lexicon.LanguageOf(source) != from {
		p.fail(f["given"], `expected "SOURCE = TRANSLATION", with the source in the language of the text`)
	}
	for _, want := range list(f["offers"]) {
		e.Want = append(e.Want, p.text(want))
	}
	p.rule.Examples = append(p.rule.Examples, e)
}
