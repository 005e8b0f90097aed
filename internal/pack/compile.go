package pack

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// Layer is a pack with its strength: 0 for the built-in pack, and more for each pack that a user adds.
type Layer struct {
	*Pack
	Strength int
}

// Compiled is what translation needs of some packs.
type Compiled struct {
	Lexicon *lexicon.Lexicon
	// Grammars is indexed by source language.
	Grammars [2]*templates.Grammar
	Rules    *rules.Set
}

// compiler gathers errors, so that one run reports all that a stage finds.
type compiler struct {
	marks    *lexicon.MarkNames
	errs     []error
	reported map[string]bool
}

func (c *compiler) check(errs ...error) {
	for _, err := range errs {
		// Both directions find the same fault in an example.
		if err != nil && !c.reported[err.Error()] {
			c.errs, c.reported[err.Error()] = append(c.errs, err), true
		}
	}
}

func (c *compiler) checkAt(origin lexicon.Origin, err error) {
	if err != nil {
		c.check(origin.Wrap(err))
	}
}

// Compile merges packs. Its error joins one error for each mistake, each naming a file and a line.
//
// If the first is an embedded pack, the work on it and on the other layers of strength 0 is done once and cached.
func Compile(english, arabic lexicon.Morphology, layers []Layer) (*Compiled, error) {
	var base *compiledBase
	weakest := 0
	if len(layers) > 0 && layers[0].embedded != nil {
		for weakest < len(layers) && layers[weakest].Strength == 0 {
			weakest++
		}
		var err error
		if base, err = openBase(english, arabic, layers[:weakest]); err != nil {
			return nil, err
		}
		layers[0].documents = base.documents
	}
	c := newCompiler(layers)
	b := lexicon.NewBuilder(english, arabic, c.marks)
	c.addParadigms(b, layers[:weakest])
	if base != nil {
		c.check(b.AddSaved(base.words))
	}
	c.addParadigms(b, layers[weakest:])
	c.addEntries(b, layers[weakest:])
	words, err := b.Build()
	if err != nil {
		return nil, err
	}
	out := &Compiled{Lexicon: words}
	var compiling sync.WaitGroup
	var directions [2]*compiler
	for from := range directions {
		own, g := c.fork(), templates.NewGrammar(lexicon.Language(from), words)
		directions[from], out.Grammars[from] = own, g
		compiling.Go(func() {
			if own.addTemplates(g, layers[:weakest]...); base != nil {
				own.check(g.AddSavedExamples(base.examples[from]))
			}
			for _, layer := range layers[weakest:] {
				own.addTemplates(g, layer)
				own.addExamples(g, layer)
			}
		})
	}
	compiling.Wait()
	for from, own := range directions {
		if c.check(own.errs...); len(c.errs) == 0 {
			c.check(out.Grammars[from].Check())
		}
	}
	out.Rules = c.compileRules(words, layers)
	return out, errors.Join(c.errs...)
}

func newCompiler(layers []Layer) *compiler {
	c := &compiler{marks: lexicon.NewMarkNames(), reported: map[string]bool{}}
	for _, layer := range layers {
		for _, d := range layer.documents {
			c.check(d.eachPair(&d.Marks, func(name, _ *yaml.Node) error {
				c.checkAt(d.origin(name), c.marks.Declare(name.Value))
				return nil
			})...)
		}
	}
	return c
}

// fork returns a compiler with the same marks and no errors, for work that goes on beside other work.
func (c *compiler) fork() *compiler { return &compiler{marks: c.marks, reported: map[string]bool{}} }

func (c *compiler) addEntries(b *lexicon.Builder, layers []Layer) {
	for _, layer := range layers {
		for origin, row := range layer.rows(lexiconTable) {
			c.checkAt(origin, b.AddEntry(row, layer.Strength, origin))
		}
		for _, e := range layer.entries {
			c.checkAt(e.Origin, b.AddEntry(e.Cells, layer.Strength, e.Origin))
		}
		for origin, row := range layer.rows(weightsTable) {
			c.checkAt(origin, b.AddCount(row))
		}
	}
}

// addParadigms adds the listed forms and the derivations.
func (c *compiler) addParadigms(b *lexicon.Builder, layers []Layer) {
	for _, layer := range layers {
		for origin, row := range layer.rows(formsTable) {
			c.checkAt(origin, b.AddForm(row, layer.Strength))
		}
		for _, d := range layer.documents {
			for _, rule := range d.Derivations {
				origin := d.origin(&rule.Base)
				c.checkAt(origin, b.AddDerivation(lexicon.Derivation{
					From: d.from, Base: rule.Base.Value, Class: rule.Class, Grammar: rule.Grammar,
					Spellings: [2][]string{rule.English, rule.Arabic}, Origin: origin,
				}))
			}
		}
	}
}

func (c *compiler) addTemplates(g *templates.Grammar, layers ...Layer) {
	for _, layer := range layers {
		for _, d := range layer.documents {
			if d.from == g.From {
				c.addDocument(g, d, layer.Strength)
			}
		}
	}
}

func (c *compiler) addDocument(g *templates.Grammar, d *document, strength int) {
	for i := range d.Templates {
		source, err := d.line(&d.Templates[i])
		if err == nil {
			err = d.locate(&d.Templates[i], g.AddTemplate(source, strength, d.origin(&d.Templates[i])))
		}
		c.check(err)
	}
	c.check(d.eachPair(&d.Costs, func(item, value *yaml.Node) error {
		cost, err := strconv.ParseFloat(value.Value, 64)
		if err != nil {
			return d.origin(value).Wrap(fmt.Errorf("the cost %q is not a number", value.Value))
		}
		return g.AddWordCost(item.Value, cost, d.origin(item))
	})...)
}

func (c *compiler) addExamples(g *templates.Grammar, layer Layer) {
	for origin, row := range layer.rows(examplesTable) {
		e, applies, err := c.parseExample(row, g.From)
		c.checkAt(origin, err)
		if err == nil && applies {
			e.Layer, e.Origin = layer.Strength, origin
			c.check(g.AddExample(e))
		}
	}
}

func (c *compiler) parseExample(row []string, from lexicon.Language) (e templates.Example, applies bool, err error) {
	if len(row) < 2 || len(row) > 4 {
		return e, false, fmt.Errorf("found %d columns; expected, with tabs between: english, arabic, kind, only", len(row))
	}
	row = append(row, "", "")
	e, applies = templates.Example{Sides: [2]string{row[0], row[1]}, Header: row[2]}, true
	for word := range strings.FieldsSeq(strings.ToLower(row[3])) {
		language, notLanguage := lexicon.ParseLanguage(word)
		person, isPerson := c.marks.Find(strings.Replace(word, "=", "_", 1))
		switch {
		case notLanguage == nil:
			applies = language == from
		case !isPerson || !strings.Contains(word, "="):
			return e, false, fmt.Errorf("%q: expected en, ar, you=m, you=f, you=pl, me=m or me=f", word)
		case from == lexicon.English:
			e.Marks = e.Marks.Or(lexicon.MarksOf(person))
		}
	}
	return e, applies, nil
}
