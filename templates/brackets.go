package templates

import "github.com/qalib-mt/qalib/lexicon"

// condition reads one element of a test. Relations are allowed where there is a list to put them in.
func (p *parser) condition(test *Test, relations *[]Relation) {
	denied := p.takes("!")
	name := p.name("a feature or a mark")
	if !denied && relations != nil && p.takes("=") {
		*relations = append(*relations, p.relation(name))
		return
	}
	values, marks, alternatives := p.valuesOrMarks(name)
	switch {
	case values != 0 && denied:
		test.Denied = append(test.Denied, values)
	case values != 0:
		test.Values = append(test.Values, values)
	case denied:
		test.NoMarks = test.NoMarks.Or(marks)
	case alternatives:
		test.AnyMarks = append(test.AnyMarks, marks)
	default:
		test.Marks = test.Marks.Or(marks)
	}
}

func (p *parser) relation(name string) Relation {
	var r Relation
	switch name {
	case "governed":
		r = Relation{Governed, Copy{From: p.reference()}}
	case "linked":
		r = Relation{Linked, Copy{From: p.reference()}}
	default:
		r = Relation{Shares, p.copy(name)}
		// Humanness decides how a word agrees; it need not be the same.
		if r.Concord {
			r.Dimensions &^= lexicon.Humanness
		}
	}
	if r.From == Outer {
		p.fail("a pattern cannot test what is set from outside")
	}
	return r
}

// valuesOrMarks reads the rest of "acc|gen" or "time|place".
func (p *parser) valuesOrMarks(first string) (values lexicon.Features, marks lexicon.Marks, alternatives bool) {
	names := []string{first}
	word := first
	for p.takes("|") {
		names = append(names, p.name("a feature or a mark"))
		word += "|" + names[len(names)-1]
	}
	if values, ok := lexicon.ParseFeature(word); ok {
		return values, marks, len(names) > 1
	}
	for _, name := range names {
		mark, ok := p.grammar.lexicon.Marks().Find(name)
		if _, feature := lexicon.ParseFeature(name); feature {
			p.fail("%q: alternatives are values of one dimension, or marks", word)
		} else if !ok {
			p.fail("%q is neither a feature nor a declared mark", name)
		}
		marks = marks.Or(lexicon.MarksOf(mark))
	}
	return 0, marks, len(names) > 1
}

// copy reads the item's name after "agree=", "like=", a dimension's name or a mark's.
func (p *parser) copy(name string) Copy {
	var c Copy
	dimension, isDimension := lexicon.ParseDimension(name)
	mark, isMark := p.grammar.lexicon.Marks().Find(name)
	switch {
	case isDimension:
		c.Dimensions = dimension
	case isMark:
		c.Marks = lexicon.MarksOf(mark)
	case name == "agree":
		c.Dimensions, c.Concord = lexicon.Agreement, true
	case name == "like":
		c.Dimensions, c.Concord = lexicon.Agreement|lexicon.Case|lexicon.State, true
	default:
		p.fail("%q is not agree, like, a dimension or a declared mark", name)
	}
	c.From = p.reference()
	return c
}

// setting reads one element of the brackets of a command or a header.
func (p *parser) setting(s *Setting) {
	removed := p.takes("!")
	name := p.name("a feature or a mark")
	if !removed && p.takes("=") {
		c := p.copy(name)
		if c.From >= 0 {
			p.used[c.From] = true
		}
		s.Copies = append(s.Copies, c)
		return
	}
	values, marks, _ := p.valuesOrMarks(name)
	switch {
	case removed && values != 0:
		p.fail("a feature cannot be removed; set another value")
	case removed:
		s.Remove = s.Remove.Or(marks)
	default:
		s.Values, s.Add = s.Values|values, s.Add.Or(marks)
	}
}
