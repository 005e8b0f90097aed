package pack

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// review looks for what is valid in a layer and yet of no use. It walks all entries and templates, so it is for
// checking a pack and not for opening one.
type review struct {
	Layer
	*Compiled
	files    map[string]bool
	warnings []error
}

// Warnings returns the layer's duplicates, and what in it can never apply, given all that was compiled with it.
func (l Layer) Warnings(c *Compiled) []error {
	r := &review{Layer: l, Compiled: c, files: map[string]bool{}}
	for _, d := range l.documents {
		r.files[d.file] = true
	}
	for _, kind := range l.whole().tables {
		for _, t := range kind {
			r.files[t.file] = true
			for _, name := range t.ignored {
				r.warn(lexicon.Origin{File: t.file, Line: t.header}, "the column %q is ignored", name)
			}
		}
	}
	r.entries()
	r.formsAndWeights()
	r.examples()
	for _, g := range c.Grammars {
		r.templates(g)
	}
	return r.warnings
}

func (r *review) warn(origin lexicon.Origin, format string, args ...any) {
	r.warnings = append(r.warnings, origin.Wrap(fmt.Errorf(format, args...)))
}

func (r *review) owns(layer int, origin lexicon.Origin) bool {
	return layer == r.Strength && r.files[origin.File]
}

func (r *review) entries() {
	type word struct {
		from  int
		class lexicon.Class
		key   string
	}
	strongest := map[word]*lexicon.Entry{}
	for _, e := range r.Lexicon.Entries() {
		for from, key := range e.Keys {
			if w := (word{from, e.Class, key}); e.Ranks[from] != lexicon.Never && (strongest[w] == nil || e.Layer > strongest[w].Layer) {
				strongest[w] = e
			}
		}
	}
	earlier, written := map[string][]*lexicon.Entry{}, r.writtenLexemes()
	for _, e := range r.Lexicon.Entries() {
		if !r.owns(e.Layer, e.Origin) {
			continue
		}
		identity := fmt.Sprint(e.Class, e.Marks, e.Governed, e.Links, e.Words[0].Inherent, e.Words[1].Inherent, "\t", e.Words[0].Lemma, "\t", e.Words[1].Lemma)
		// A pair may have a row for each direction.
		if i := slices.IndexFunc(earlier[identity], func(o *lexicon.Entry) bool {
			return min(o.Ranks[0], e.Ranks[0]) != lexicon.Never || min(o.Ranks[1], e.Ranks[1]) != lexicon.Never
		}); i >= 0 {
			r.warn(e.Origin, "repeats the entry at %s", earlier[identity][i].Origin)
			continue
		}
		earlier[identity] = append(earlier[identity], e)
		var causes []string
		directions := 0
		for from, rank := range e.Ranks {
			if rank == lexicon.Never {
				continue
			}
			directions++
			if winner := strongest[word{from, e.Class, e.Keys[from]}]; winner.Layer > e.Layer {
				causes = append(causes, fmt.Sprintf("%s hides it", winner.Origin))
			} else if !r.readable(e, lexicon.Language(from)) {
				r.warn(e.Origin, "never applies from %s: no text is read as %q; a glossary can hold it", lexicon.Language(from), e.Words[from].Lemma)
			}
		}
		switch {
		case directions == 0 && !written[e.Words[0]] && !written[e.Words[1]]:
			r.warn(e.Origin, "never applies: its rank allows neither direction")
		case directions > 0 && len(causes) == directions:
			r.warn(e.Origin, "never applies: %s", strings.Join(slices.Compact(causes), ", and "))
		}
	}
}

// writtenLexemes returns the lexemes that templates inflect. An entry may exist just to describe one of them.
func (r *review) writtenLexemes() map[*lexicon.Lexeme]bool {
	written := map[*lexicon.Lexeme]bool{}
	var visit func([]templates.Command)
	visit = func(commands []templates.Command) {
		for i := range commands {
			written[commands[i].Lexeme] = true
			for _, fill := range commands[i].Fills {
				visit(fill.Commands)
			}
			for _, branch := range commands[i].Branches {
				visit(branch.Commands)
			}
		}
	}
	for _, g := range r.Grammars {
		for _, t := range g.Templates() {
			visit(t.Commands)
		}
	}
	return written
}

// readable reports whether the tagger finds an entry in its own lemma. Only signs and digits can prevent that.
func (r *review) readable(e *lexicon.Entry, from lexicon.Language) bool {
	var tokens []text.Token
	for _, sentence := range text.Split(r.Lexicon.Morphology(from).Plain(e.Words[from].Lemma)) {
		tokens = append(tokens, sentence.Tokens...)
	}
	if !e.Class.Open() || !slices.ContainsFunc(tokens, func(t text.Token) bool { return t.Kind != text.Word || lexicon.LanguageOf(t.Text) != from }) {
		return true
	}
	return slices.ContainsFunc(r.Lexicon.Tagger(from).Tag(tokens).Nodes[0].Readings, func(reading lexicon.Reading) bool {
		return reading.Entry != nil && reading.Entry.Order == e.Order
	})
}

// formsAndWeights finds the rows that are repeated, and the weights of no entry. A listed form needs none, since it
// also serves the words of glossaries and of a model's dictionaries.
func (r *review) formsAndWeights() {
	known := map[[3]string]bool{}
	for _, e := range r.Lexicon.Entries() {
		known[[3]string{e.Words[0].Lemma, e.Class.String(), e.Words[1].Lemma}] = true
	}
	earlier := map[string]lexicon.Origin{}
	repeats := func(origin lexicon.Origin, cells []string) bool {
		first, found := earlier[strings.Join(cells, "\t")]
		if found {
			r.warn(origin, "repeats the row at %s", first)
		} else {
			earlier[strings.Join(cells, "\t")] = origin
		}
		return found
	}
	for origin, row := range r.rows(formsTable) {
		repeats(origin, row)
	}
	for origin, row := range r.rows(weightsTable) {
		if !repeats(origin, row[:3]) && !known[[3]string(row)] {
			r.warn(origin, "never applies: no entry is written just so")
		}
	}
}

// examples finds those that are of use in neither direction. One that loses only one is a synonym.
func (r *review) examples() {
	causes, alive := map[lexicon.Origin]string{}, map[lexicon.Origin]bool{}
	for _, g := range r.Grammars {
		winners := map[string]*templates.Template{}
		examples := slices.DeleteFunc(slices.Clone(g.Templates()), func(t *templates.Template) bool { return !t.Example || t.Layer < r.Strength })
		slices.SortStableFunc(examples, func(a, b *templates.Template) int { return b.Layer - a.Layer })
		for _, t := range examples {
			pattern := fmt.Sprint(t.Category, t.Exports, t.Pattern)
			winner := cmp.Or(winners[pattern], t)
			winners[pattern] = winner
			source, _, _ := strings.Cut(t.Text, " = ")
			switch {
			case !r.owns(t.Layer, t.Origin):
			case winner != t && winner.Text == t.Text && winner.Layer == t.Layer:
				causes[t.Origin] = fmt.Sprintf("repeats the example at %s", winner.Origin)
			case winner != t:
				causes[t.Origin] = cmp.Or(causes[t.Origin], fmt.Sprintf("never applies: the example at %s has the same source", winner.Origin))
			case len(text.Split(source)) > 1:
				causes[t.Origin] = "never applies: it is more than one sentence; qalib teach takes several"
			case leastWords(t) > chunks.MaxSpan:
				causes[t.Origin] = fmt.Sprintf("never applies: it is longer than %d words; qalib teach takes any length", chunks.MaxSpan)
			default:
				alive[t.Origin] = true
			}
		}
	}
	for origin, cause := range causes {
		if !alive[origin] {
			r.warn(origin, "%s", cause)
		}
	}
}

func leastWords(t *templates.Template) (n int) {
	for _, item := range t.Pattern {
		if item.Symbol == templates.Literal {
			n += len(item.Spellings[0])
		} else {
			n++
		}
	}
	return n
}

func (r *review) templates(g *templates.Grammar) {
	used, earlier := usedSymbols(g), map[string]*templates.Template{}
	for _, t := range g.Templates() {
		if !r.owns(t.Layer, t.Origin) {
			continue
		}
		switch first := earlier[t.Text]; {
		case t.Example && used[t.Category]:
		case !used[t.Category]:
			r.warn(t.Origin, "never applies from %s: no template in use has a slot for %q", g.From, g.Name(t.Category))
		case first != nil:
			r.warn(t.Origin, "repeats the template at %s", first.Origin)
		default:
			earlier[t.Text] = t
			r.items(g, t)
		}
	}
}

// items finds the items of a pattern that nothing can match.
func (r *review) items(g *templates.Grammar, t *templates.Template) {
	for _, item := range t.Pattern {
		switch lemmas := item.Test.Lemmas; {
		case item.Optional || item.Symbol == templates.Literal:
		case !item.Test.Marks.And(item.Test.NoMarks).Empty():
			r.warn(t.Origin, "never applies: %s must both have a mark and lack it", item.Name)
		case len(lemmas) > 0 && item.Symbol < templates.Top && !slices.ContainsFunc(lemmas, func(lemma string) bool {
			class := lexicon.Class(item.Symbol)
			// Tokens, unknown words and names have lemmas without entries.
			return class.Token() || class == lexicon.Name || r.hasLemma(g.From, class, lemma)
		}):
			r.warn(t.Origin, "never applies: no %s entry from %s has the lemma %s", g.Name(item.Symbol), g.From, strings.Join(lemmas, " or "))
		}
	}
}

// hasLemma asks the tagger too, which knows derived words.
func (r *review) hasLemma(from lexicon.Language, class lexicon.Class, lemma string) bool {
	return len(r.Lexicon.Lexemes(from, class, lemma)) > 0 || slices.ContainsFunc(text.Split(lemma), func(s text.Sentence) bool {
		return slices.ContainsFunc(r.Lexicon.Tagger(from).Tag(s.Tokens).Nodes[0].Readings, func(reading lexicon.Reading) bool {
			return reading.Class == class && reading.Lemma == lemma
		})
	})
}

// usedSymbols returns whether each class and category can be a part of an edge of the graph.
func usedSymbols(g *templates.Grammar) []bool {
	used := make([]bool, g.Symbols())
	for s := range templates.Top + 1 {
		used[s] = true
	}
	for grew := true; grew; {
		grew = false
		for _, t := range g.Templates() {
			for _, item := range t.Pattern {
				if used[t.Category] && !used[item.Symbol] {
					used[item.Symbol], grew = true, true
				}
			}
		}
	}
	return used
}
