package lexicon

import (
	"fmt"
	"strings"
)

// uniMorphClasses names the classes that UniMorph has a tag for. The first class with a tag is the one that is read.
var uniMorphClasses = [...]struct {
	tag   string
	class Class
}{
	{"N", Noun}, {"PROPN", Name}, {"V", Verb}, {"ADJ", Adjective}, {"ADV", Adverb}, {"INTJ", Interjection},
	{"ART", Article}, {"DET", Determiner}, {"PRO", Pronoun}, {"NUM", Numeral}, {"ADP", Preposition},
	{"CONJ", Conjunction}, {"COMP", Subordinator}, {"PART", Particle}, {"AUX", Modal},
	{"DET", Demonstrative}, {"DET", Possessive}, {"PRO", QuantifiedPronoun}, {"PRO", Relative}, {"PRO", Question},
	{"NUM", Ordinal}, {"AUX", Be}, {"AUX", Have}, {"AUX", Do},
}

// uniMorphValues lists the tags in the order in which they are written.
var uniMorphValues = [...]namedFeatures{
	{"V.PTCP;ACT", Ing}, {"V.PTCP;PASS", Participle}, {"V.MSDR", VerbalNoun}, {"NFIN", Base},
	{"1", First}, {"2", Second}, {"3", Third}, {"SG", Singular}, {"DU", Dual}, {"PL", Plural},
	{"MASC", Masculine}, {"FEM", Feminine}, {"HUM", Human}, {"NHUM", NonHuman},
	{"PST", Past}, {"PRS", Present}, {"IMP", Imperative},
	{"IND", Indicative}, {"SBJV", Subjunctive}, {"LGSPEC1", Jussive}, {"ACT", Active}, {"PASS", Passive},
	{"DEF", Definite}, {"NDEF", Indefinite}, {"PSSD", Construct}, {"NOM", Nom}, {"ACC", Acc}, {"GEN", Gen},
	{"CMPR", Comparative}, {"SPRL", Superlative},
}

// uniMorphSynonyms are read but not written.
var uniMorphSynonyms = [...]namedFeatures{{"PRF", Past}, {"PFV", Past}, {"IPFV", Present}, {"JUS", Jussive}, {"INDF", Indefinite}}

// ParseUniMorph reads a bundle of UniMorph tags, such as "V;3;PL;FEM;SBJV;ACT", in any order and either case. A tag
// may offer alternatives: "ACC/GEN". The class is NoClass if no tag names one.
//
// It follows UniMorph's Arabic data, in which LGSPEC1 is the jussive, PSSD the construct state, and INFM a form with
// no case ending. A dual or a sound plural cannot go without one, and has the oblique.
func ParseUniMorph(tags string) (Class, Features, error) {
	var class Class
	var f Features
	var participle, informal bool
	for tag := range strings.FieldsFuncSeq(strings.ToUpper(tags), func(r rune) bool { return r == ';' || r == '/' }) {
		tag = strings.TrimSpace(tag)
		value, isValue := uniMorphValue(tag)
		named, isClass := uniMorphClass(tag)
		switch {
		case isValue:
			f |= value
		case isClass && (class == NoClass || class == named):
			class = named
		case isClass:
			return NoClass, 0, fmt.Errorf("UniMorph tags %q name two word classes", tags)
		case tag == "V.PTCP":
			participle = true
		case tag == "INFM":
			informal = true
		default:
			return NoClass, 0, fmt.Errorf("unknown UniMorph tag %q", tag)
		}
	}
	switch {
	case participle && f.Has(Past|Passive):
		f = f&^(VerbForm|Voice) | Participle
	case participle:
		f = f&^(VerbForm|Voice) | Ing
	case f.Has(Past | Imperative):
		f &^= Mood
	case f.Has(Mood):
		f |= Present
	}
	if informal && f.Has(Dual|Plural) {
		f = f.With(Acc | Gen)
	}
	if class == NoClass && f.Has(VerbForm) {
		class = Verb
	}
	return class, f, nil
}

func uniMorphValue(tag string) (Features, bool) {
	if value, ok := lookUp(uniMorphValues[:], tag); ok {
		return value, true
	}
	return lookUp(uniMorphSynonyms[:], tag)
}

func uniMorphClass(tag string) (Class, bool) {
	for _, row := range uniMorphClasses {
		if row.tag == tag {
			return row.class, true
		}
	}
	return NoClass, false
}

// UniMorph writes a class and features as tags that ParseUniMorph reads back. Several values of one dimension are
// joined by a slash. The positive degree has no tag.
func UniMorph(class Class, f Features) string {
	var b strings.Builder
	for _, row := range uniMorphClasses {
		if row.class == class {
			b.WriteString(row.tag)
		}
	}
	var previous Features
	for _, row := range uniMorphValues {
		if !f.Has(row.value) {
			continue
		}
		if previous.Dimensions().Has(row.value) {
			b.WriteByte('/')
		} else if b.Len() > 0 {
			b.WriteByte(';')
		}
		b.WriteString(row.name)
		previous = row.value
	}
	return b.String()
}
