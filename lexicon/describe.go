package lexicon

import (
	"slices"
	"strings"
)

// Grammar returns the last column of an entry's row.
func (l *Lexicon) Grammar(e *Entry) string {
	arabic := e.Words[Arabic]
	var words []string
	add := func(word string, holds bool) {
		if holds {
			words = append(words, word)
		}
	}
	part := func(name string, values ...string) {
		add(name+"="+strings.Join(values, ","), strings.Join(values, "") != "")
	}
	gender := arabic.Inherent & Gender
	add("m", gender == Masculine)
	add("f", gender == Feminine)
	add("mf", gender == Gender)
	add("human", arabic.Inherent.Has(Human))
	add("arpl", arabic.Inherent.Has(Plural))
	add("enpl", e.Words[English].Inherent.Has(Plural))
	part("pl", arabic.Plurals...)
	part("f", arabic.Feminine)
	part("el", arabic.Elative)
	part("vn", arabic.VerbalNouns...)
	add("impf="+string(rune(arabic.Imperfect)), arabic.Imperfect != 0)
	add("diptote", arabic.Diptote)
	add("fixed", arabic.Fixed)
	part("obj", e.Governed[Arabic])
	var links []string
	for _, link := range e.Links {
		links = append(links, link[English]+":"+link[Arabic])
	}
	part("prep", links...)
	marks := l.marks.Format(Tag{Marks: e.Marks.Without(MarksOf(MarkGoverns))})
	return strings.Join(slices.Concat(words, strings.FieldsFunc(marks, func(r rune) bool { return r == ',' })), " ")
}
