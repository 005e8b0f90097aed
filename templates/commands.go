package templates

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// commands reads commands up to a closing sign or the end.
func (p *parser) commands() []Command {
	var list []Command
	for !p.atEnd() && !strings.ContainsAny(p.rest()[:1], ")}|@]") {
		list = append(list, p.command()...)
	}
	return list
}

// command reads one command, or the commands of one group.
func (p *parser) command() []Command {
	if p.depth++; p.depth > maxNesting {
		p.fail("nested more than %d deep", maxNesting)
		return nil
	}
	defer func() { p.depth-- }()
	switch {
	case p.takes("("):
		return p.group()
	case p.takes("{"):
		return []Command{p.choice()}
	case p.takes(`"`):
		return []Command{{Op: WriteWords, Words: fixedWords(p.until(`"`))}}
	case p.takes("$"):
		c := Command{Op: WriteHole, Hole: p.name("a hole's name"), LinkedTo: None}
		p.brackets(&c)
		return []Command{c}
	case p.takesName("add"):
		p.expect("[")
		return []Command{{Op: WriteWords, Words: fixedWords(p.until("]"))}}
	}
	return []Command{p.inflected()}
}

// group reads an add-class-add command. What it adds before its class is a prefix, and what it adds after a suffix.
func (p *parser) group() []Command {
	var list []Command
	var added []int
	for !p.atEnd() && !p.sees(")") {
		if start := p.pos; p.takesName("add") {
			p.pos, added = start, append(added, len(list))
		}
		list = append(list, p.command()...)
		p.takes(",")
	}
	p.expect(")")
	class := slices.IndexFunc(list, func(c Command) bool { return c.Op == WriteItem || c.Op == WriteLexeme })
	for _, i := range added {
		if p.err != nil || class < 0 || len(list[i].Words) == 0 {
			break
		}
		if words := list[i].Words; i < class {
			words[len(words)-1].Proclitic = true
		} else {
			words[0].Enclitic = true
		}
	}
	return list
}

func (p *parser) choice() Command {
	c := Command{Op: Choose}
	for more := true; more; more = p.takes("|") {
		var b Branch
		for joiner := "if"; p.takesName(joiner); joiner = "and" {
			b.Conditions = append(b.Conditions, p.branchCondition())
		}
		b.Commands = p.commands()
		c.Branches = append(c.Branches, b)
	}
	p.expect("}")
	return c
}

func (p *parser) branchCondition() Condition {
	if p.takes("$") {
		return Condition{Hole: p.name("a hole's name")}
	}
	c := Condition{Item: Outer}
	if !p.sees("[") && !p.sees("<") {
		c.Item = p.reference()
	}
	c.Test.Lemmas = p.lemmas()
	p.list(func() { p.condition(&c.Test, nil) })
	return c
}

// inflected reads a command that writes an item, a lexeme or a governed preposition.
func (p *parser) inflected() Command {
	c := Command{Op: WriteItem, LinkedTo: None}
	start := p.pos
	if name := p.name("a command"); p.takes("<") {
		c.Op, c.Lexeme = WriteLexeme, p.lexeme(name, p.until(">"))
	} else if p.err == nil {
		p.pos = start
		if c.Item = p.reference(); p.takes(".prep") {
			c.Op = WritePreposition
			return c
		} else if c.Item >= 0 {
			p.used[c.Item] = true
		}
	}
	p.brackets(&c)
	return c
}

func (p *parser) brackets(c *Command) {
	p.list(func() {
		switch {
		case p.takes("^"):
			c.Inherits = true
		case p.takes("$"):
			fill := Fill{Hole: p.name("a hole's name")}
			p.expect("=")
			fill.Commands = p.command()
			c.Fills = append(c.Fills, fill)
		case p.takes("linked="):
			c.LinkedTo = p.reference()
		default:
			p.setting(&c.Setting)
		}
	})
}

func (p *parser) lexeme(className, lemma string) *lexicon.Lexeme {
	class, ok := lexicon.ParseClass(className)
	if !ok {
		p.fail("%q is no word class; in a command, <> names a word of the target language", className)
		return nil
	}
	words, to := p.grammar.lexicon, p.grammar.From.Other()
	if found := words.Lexemes(to, class, lemma); len(found) > 0 {
		return found[0]
	}
	if !class.Open() {
		p.fail("the lexicon has no %s %q", class, lemma)
		return nil
	}
	return words.Morphology(to).Guess(lemma, class)
}

// fixedWords returns the words of target text, in which a plus sign marks a clitic.
func fixedWords(s string) []lexicon.Word {
	var words []lexicon.Word
	for field := range strings.FieldsSeq(s) {
		word := lexicon.NewWord(field, lexicon.NoClass, 0)
		var tokens []text.Token
		for _, sentence := range text.Split(word.Text) {
			tokens = append(tokens, sentence.Tokens...)
		}
		if word.Proclitic || word.Enclitic || len(tokens) == 0 {
			words = append(words, word)
			continue
		}
		for i, token := range tokens {
			w := lexicon.Word{Text: word.Text[token.Start:token.End], GlueLeft: i > 0}
			if w.Verbatim = token.Kind != text.Word; token.Kind == text.Punctuation {
				w.Class = lexicon.Punctuation
			}
			words = append(words, w)
		}
	}
	return words
}
