package generate

import (
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// change is what enclosing templates have set on a chunk.
type change struct {
	values      lexicon.Features
	add, remove lexicon.Marks
	// word, if set, replaces the translation of the head word.
	word *lexicon.Lexeme
}

// then returns the change that makes c and then later.
func (c change) then(later change) change {
	c.values = c.values.With(later.values)
	c.add = c.add.Without(later.remove).Or(later.add)
	c.remove = c.remove.Without(later.add).Or(later.remove)
	if later.word != nil {
		c.word = later.word
	}
	return c
}

// apply returns a source tag as it is in the translation.
func (w *writer) apply(c change, tag lexicon.Tag) lexicon.Tag {
	if tag.Marks.Has(lexicon.MarkAnaphor) {
		tag.Features = w.resolve(tag.Features)
	}
	switch {
	case tag.Marks.Has(lexicon.MarkTargetDual):
		tag.Features = tag.Features.With(lexicon.Dual)
	case tag.Marks.Has(lexicon.MarkTargetPlural):
		tag.Features = tag.Features.With(lexicon.Plural)
	case tag.Marks.Has(lexicon.MarkTargetSingular):
		tag.Features = tag.Features.With(lexicon.Singular)
	}
	tag.Features = tag.Features.With(c.values)
	tag.Marks = tag.Marks.Without(c.remove).Or(c.add)
	if person := tag.Features & lexicon.Person; w.from == lexicon.English && person == lexicon.Second {
		tag.Features = tag.Features.Narrow(w.Listener)
	} else if w.from == lexicon.English && person == lexicon.First && !tag.Features.Has(lexicon.Plural) {
		tag.Features = tag.Features.Narrow(w.Speaker)
	}
	return tag
}

// evaluate returns the change that a setting makes to something with the given features. A copied gender applies only
// where it can: "she is a person" leaves the masculine noun, and so its adjectives, as they are.
func (w *writer) evaluate(f *frame, s *templates.Setting, own lexicon.Features) change {
	var c change
	for _, from := range s.Copies {
		tag, present := w.tagOf(f, from.From)
		if !present {
			continue
		}
		values := tag.Features
		if from.Concord {
			values = w.target.Concord(values)
		}
		if values &= from.Dimensions; own.Has(lexicon.Gender) {
			values = values&^lexicon.Gender | values&own&lexicon.Gender
		}
		c = c.then(change{values: values, add: tag.Marks.And(from.Marks)})
	}
	return c.then(change{values: s.Values, add: s.Add, remove: s.Remove})
}

// tagOf returns the tag that an item has in the translation, before its own command sets anything.
func (w *writer) tagOf(f *frame, item int) (tag lexicon.Tag, present bool) {
	if item == templates.Outer {
		return w.apply(f.outer, f.chunk.Tag), true
	}
	part := f.chunk.Parts[item]
	if part == nil {
		return tag, false
	}
	return w.apply(f.inherited(item), part.Tag), true
}

// inherited returns what an item gets without its command's asking: the values that its test ruled out are gone,
// and the head gets what the chunk exports and what was set from outside.
func (f *frame) inherited(item int) change {
	t := f.chunk.Template
	before := f.chunk.Parts[item].Tag.Features
	after := t.Pattern[item].Test.Narrow(before)
	c := change{values: after & (before ^ after).Dimensions()}
	if item == t.Head {
		c = c.then(f.exported).then(f.outer)
	}
	return c
}
