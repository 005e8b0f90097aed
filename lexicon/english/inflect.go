package english

import (
	"slices"

	"github.com/qalib-mt/qalib/lexicon"
)

// A slot is a cell of an open class's paradigm, named by its features.
var (
	nounSlots = []lexicon.Features{lexicon.Third | lexicon.Singular, lexicon.Third | lexicon.Plural}
	verbSlots = []lexicon.Features{
		lexicon.Base,
		lexicon.Present | lexicon.First | lexicon.Second,
		lexicon.Present | lexicon.Third | lexicon.Singular,
		lexicon.Present | lexicon.Third | lexicon.Plural,
		lexicon.Past, lexicon.Participle, lexicon.Ing,
	}
	degreeSlots = []lexicon.Features{lexicon.Positive, lexicon.Comparative, lexicon.Superlative}
	onlySlot    = []lexicon.Features{0}
)

func slots(l *lexicon.Lexeme) []lexicon.Features {
	switch l.Class {
	case lexicon.Noun, lexicon.Name:
		if l.Inherent.Has(lexicon.Plural) {
			return nounSlots[1:]
		}
		if l.Class == lexicon.Name {
			return nounSlots[:1]
		}
		return nounSlots
	case lexicon.Verb:
		return verbSlots
	case lexicon.Adjective, lexicon.Adverb:
		return degreeSlots
	}
	return onlySlot
}

// Inflect writes the form that the features select. The defaults are the singular, the base form of a verb, the
// third person of a tense and the positive degree. A separable particle is the word's Tail.
func (m Morphology) Inflect(l *lexicon.Lexeme, f lexicon.Features) lexicon.Word {
	f = m.Concord(f)
	f = replace(f, lexicon.Imperative, lexicon.Base)
	f = replace(f, lexicon.VerbalNoun, lexicon.Ing)
	if !l.Class.Open() {
		form := closedForm(l, f)
		return lexicon.NewWord(form.Text, l.Class, l.Inherent.With(form.Features.Narrow(f)))
	}
	p, cell := parse(l.Lemma, l.Class), openCell(l, f)
	w := lexicon.NewWord(p.around(headForm(l, p.head, cell)), l.Class, l.Inherent.With(f).With(cell))
	w.Tail = p.particle
	return w
}

// pick returns the first of the values that f has, or the first of all if it has none.
func pick(f lexicon.Features, values ...lexicon.Features) lexicon.Features {
	return values[max(0, slices.IndexFunc(values, f.Has))]
}

// openCell settles every dimension that the paradigm depends on.
func openCell(l *lexicon.Lexeme, f lexicon.Features) lexicon.Features {
	if l.Class == lexicon.Verb {
		return verbCell(f)
	}
	all := slots(l)
	for _, slot := range all {
		if slot.Fits(f &^ lexicon.Person) {
			return slot
		}
	}
	return all[0]
}

func verbCell(f lexicon.Features) lexicon.Features {
	form := pick(f, lexicon.Base, lexicon.Present, lexicon.Past, lexicon.Participle, lexicon.Ing)
	if !form.Has(lexicon.Present | lexicon.Past) {
		return form
	}
	return form | pick(f, lexicon.Third, lexicon.First, lexicon.Second) | pick(f, lexicon.Singular, lexicon.Plural)
}

// closedForm returns the first listed form that fits. If none does, it gives up a dimension at a time.
func closedForm(l *lexicon.Lexeme, f lexicon.Features) lexicon.Form {
	if l.Class >= lexicon.Be && l.Class <= lexicon.Modal {
		if form, ok := l.ListedForm(f.With(verbCell(f))); ok {
			return form
		}
		if !f.Has(lexicon.VerbForm &^ lexicon.Base) {
			return lexicon.Form{Text: l.Lemma}
		}
	}
	for _, dimension := range [...]lexicon.Features{0, lexicon.Humanness, lexicon.Gender, lexicon.Case, lexicon.Number} {
		f &^= dimension
		if form, ok := l.ListedForm(f); ok {
			return form
		}
	}
	return lexicon.Form{Text: l.Lemma}
}

// listedIn returns the listed forms of an open-class lexeme that belong in a cell. A form must name the cell, and
// not merely fail to contradict it. A past stands in for a participle that is not listed.
func listedIn(l *lexicon.Lexeme, cell lexicon.Features) []lexicon.Form {
	naming := cell & (lexicon.VerbForm | lexicon.Degree)
	if naming == 0 {
		naming = cell & lexicon.Number
	}
	var forms []lexicon.Form
	for _, form := range l.Listed {
		if form.Features.Has(naming) && form.Features.Fits(cell) {
			forms = append(forms, lexicon.Form{Text: form.Text, Features: cell.Narrow(form.Features)})
		}
	}
	if forms == nil && cell == lexicon.Participle {
		forms = listedIn(l, lexicon.Past)
		for i := range forms {
			forms[i].Features = cell
		}
	}
	return forms
}

// headForm spells the head in one settled cell.
func headForm(l *lexicon.Lexeme, head string, cell lexicon.Features) string {
	if l.Inherent.Has(lexicon.Plural) && cell.Has(lexicon.Plural) && l.Class != lexicon.Verb {
		return head
	}
	if listed := listedIn(l, cell); listed != nil {
		return listed[0].Text
	}
	return regularForm(l.Class, head, cell)
}

func regularForm(class lexicon.Class, head string, cell lexicon.Features) string {
	switch {
	case class == lexicon.Noun && cell.Has(lexicon.Plural):
		return plural(head)
	case cell == lexicon.Present|lexicon.Third|lexicon.Singular:
		return thirdSingular(head)
	case cell.Has(lexicon.Past | lexicon.Participle):
		return withE(head, "ed")
	case cell == lexicon.Ing:
		return withIng(head)
	case cell == lexicon.Comparative:
		return compare(class, head, "er", more)
	case cell == lexicon.Superlative:
		return compare(class, head, "est", most)
	}
	return head
}

const more, most = "more ", "most "

// compare gives -er and -est to short adjectives only. The few adverbs that take them list them, or "offer" and
// "upper" would be comparatives.
func compare(class lexicon.Class, head, suffix, adverb string) string {
	if class == lexicon.Adjective && takesEr(head) {
		return withE(head, suffix)
	}
	return adverb + head
}

// eachForm visits every form of a phrase's head: what Inflect writes in each slot, and the listed variants. The forms of
// a closed class are whole phrases.
func eachForm(l *lexicon.Lexeme, p phrase, visit func(lexicon.Form)) {
	if !l.Class.Open() {
		for _, form := range l.Listed {
			visit(form)
		}
		if len(l.Listed) == 0 {
			visit(lexicon.Form{Text: l.Lemma})
		}
		return
	}
	for _, slot := range slots(l) {
		var listed []lexicon.Form
		if !l.Inherent.Has(lexicon.Plural) || l.Class == lexicon.Verb {
			listed = listedIn(l, slot)
		}
		for _, form := range listed {
			visit(form)
		}
		if !covers(listed, slot) {
			visit(lexicon.Form{Text: headForm(l, p.head, unlisted(listed, slot)), Features: slot})
		}
	}
}

func covers(listed []lexicon.Form, slot lexicon.Features) bool {
	return listed != nil && unlisted(listed, slot) == 0
}

// unlisted returns a cell within a slot that none of its listed forms fits, or 0 if there is none.
func unlisted(listed []lexicon.Form, slot lexicon.Features) lexicon.Features {
	if listed == nil {
		return slot
	}
	for _, person := range [...]lexicon.Features{lexicon.First, lexicon.Second, lexicon.Third} {
		for _, number := range [...]lexicon.Features{lexicon.Singular, lexicon.Plural} {
			cell := slot.With(person | number)
			fits := func(form lexicon.Form) bool { return form.Features.Fits(cell) }
			if slot.Fits(cell) && !slices.ContainsFunc(listed, fits) {
				return cell
			}
		}
	}
	return 0
}

// Paradigm returns every form of a lexeme. Where a cell has several spellings, the one that Inflect writes is first.
func (Morphology) Paradigm(l *lexicon.Lexeme) (forms []lexicon.Form) {
	p := phraseOf(l)
	eachForm(l, p, func(form lexicon.Form) {
		forms = append(forms, lexicon.Form{Text: p.whole(form.Text), Features: form.Features})
	})
	return forms
}

// phraseOf returns a lexeme's phrase, which is empty in a closed class.
func phraseOf(l *lexicon.Lexeme) phrase {
	if !l.Class.Open() {
		return phrase{}
	}
	return parse(l.Lemma, l.Class)
}
