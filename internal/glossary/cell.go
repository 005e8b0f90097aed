package glossary

import (
	"slices"
	"strings"
	"unicode"

	"github.com/qalib-mt/qalib/internal/terms"
	"github.com/qalib-mt/qalib/lexicon"
)

// The signs between synonyms in one cell. An English comma or slash is too often a part of the term.
var synonymSigns = [2]string{lexicon.English: ";|", lexicon.Arabic: ";؛|,،/"}

const (
	pluralLabels = "ج جمع الجمع جمعه جمعها pl plural"
	bothGenders  = "/ة"
)

// unfold returns the terms that a row stands for, when its cells hold synonyms and notes as dictionaries print them.
// The first synonym is written, and all are understood.
func unfold(t terms.Term) []terms.Term {
	if t.Keep || strings.ContainsAny(t.Sides[lexicon.English][len(t.Sides[lexicon.English])-1:], ".!?") {
		return []terms.Term{t}
	}
	if masculine, ok := strings.CutSuffix(t.Sides[lexicon.Arabic], bothGenders); ok && masculine != "" {
		t.Sides[lexicon.Arabic], t.Gender = masculine, lexicon.Gender
	}
	acronym := takeNotes(&t)
	english, arabic := t.Sides[lexicon.English], t.Sides[lexicon.Arabic]
	sides := [2][]string{synonyms(english, lexicon.English), synonyms(arabic, lexicon.Arabic)}
	if len(sides[lexicon.English]) == 1 && (strings.ContainsAny(english, ",/&") ||
		slices.ContainsFunc(strings.Fields(english), func(w string) bool { return isAmong(w, "and or") })) {
		sides[lexicon.Arabic] = []string{arabic} // both sides list several things
	}
	if acronym != "" {
		sides[lexicon.English] = append(sides[lexicon.English], acronym)
	}
	var list []terms.Term
	for i, english := range sides[lexicon.English] {
		for j, arabic := range sides[lexicon.Arabic] {
			if one := t; i == 0 || j == 0 {
				one.Sides, one.From = [2]string{english, arabic}, [2]bool{j == 0, i == 0}
				if j > 0 {
					one.Gender, one.Plural = 0, ""
				}
				list = append(list, one)
			}
		}
	}
	return list
}

func synonyms(cell string, language lexicon.Language) []string {
	parts := strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune(synonymSigns[language], r) })
	for i := range parts {
		parts[i] = strings.TrimSpace(parts[i])
		if !strings.ContainsFunc(parts[i], unicode.IsLetter) || lexicon.LanguageOf(parts[i]) != language ||
			strings.Count(parts[i], "(") != strings.Count(parts[i], ")") {
			return []string{cell}
		}
	}
	if len(parts) == 0 {
		return []string{cell}
	}
	return parts
}

// takeNotes removes what stands in brackets at the end of one side: a plural, a class, a field or an acronym, which it
// returns. Brackets on both sides are a part of the term, and so are Latin letters in the Arabic's.
func takeNotes(t *terms.Term) (acronym string) {
	english, englishNote := cutNote(t.Sides[lexicon.English])
	arabic, arabicNote := cutNote(t.Sides[lexicon.Arabic])
	if label, plural, _ := strings.Cut(arabicNote, " "); plural != "" && isAmong(label, pluralLabels) {
		t.Sides[lexicon.Arabic], t.Plural, arabicNote = arabic, plural, ""
	}
	if class := parseClass(englishNote); class != lexicon.NoClass {
		t.Sides[lexicon.English], t.Class, englishNote = english, class, ""
	}
	switch {
	case englishNote != "" && arabicNote == "":
		if t.Sides[lexicon.English] = english; terms.IsAcronym(englishNote) {
			return englishNote
		}
	case englishNote == "" && arabicNote != "" && lexicon.LanguageOf(arabicNote) == lexicon.Arabic:
		t.Sides[lexicon.Arabic] = arabic
	}
	return ""
}

func cutNote(cell string) (term, note string) {
	term, note, found := strings.Cut(cell, " (")
	if note, closed := strings.CutSuffix(note, ")"); found && closed && !strings.ContainsAny(note, "()") {
		return term, strings.TrimSpace(note)
	}
	return cell, ""
}
