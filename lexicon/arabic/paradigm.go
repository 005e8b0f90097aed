package arabic

import (
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// A form is a cell of a paradigm, in the order of its words: lead, word, rest, tail.
type form struct {
	lead string
	// word is the word that inflects, with all the vowel marks that are known.
	word string
	// stem is set if the word was declined.
	stem       stem
	rest, tail string
	features   lexicon.Features
	// damma is set for a passive that needs its first vowel, to be told from the active.
	damma bool
}

// text returns the form as it is printed, without its tail.
func (f form) text() string {
	word := written(f.word)
	if f.stem.base != "" && f.stem.declension != invariable {
		word = f.stem.write(f.word)
	}
	if f.damma {
		first := string(firstRune(word))
		word = first + string(damma) + strings.TrimPrefix(word, first)
	}
	return joinWords(joinWords(f.lead, word), f.rest)
}

// pick returns the first of the values that f has, or the very first if it has none.
func pick(f lexicon.Features, values ...lexicon.Features) lexicon.Features {
	for _, value := range values {
		if f.Has(value) {
			return value
		}
	}
	return values[0]
}

func concord(f lexicon.Features) lexicon.Features {
	if f&lexicon.Number == lexicon.Plural && f&lexicon.Humanness == lexicon.NonHuman {
		return f.With(lexicon.Singular | lexicon.Feminine)
	}
	return f
}

const (
	finite  = lexicon.Present | lexicon.Past | lexicon.Imperative | lexicon.Base
	derived = lexicon.Ing | lexicon.Participle | lexicon.VerbalNoun
)

// A verbLexeme is a verb with the rest of its phrase.
type verbLexeme struct {
	*verb
	lexeme *lexicon.Lexeme
	rest   string
}

func newVerbLexeme(l *lexicon.Lexeme) (verbLexeme, bool) {
	if l.Class != lexicon.Verb || l.Fixed {
		return verbLexeme{}, false
	}
	word, rest := cutWord(l.Lemma)
	v, ok := parseVerb(word, l)
	return verbLexeme{v, l, restOf(rest)}, ok
}

// listedForm returns the listed form of a finite cell. One that names no voice is active.
func (v verbLexeme) listedForm(cell lexicon.Features) (string, bool) {
	for _, listed := range v.lexeme.Listed {
		if listed.Features.Fits(cell) && (cell.Has(lexicon.Active) || listed.Features.Has(lexicon.Passive)) {
			return listed.Text, true
		}
	}
	return "", false
}

// finiteForm returns a cell of the conjugation, from the listed forms or by rule.
func (v verbLexeme) finiteForm(c *conjugation, cell lexicon.Features) form {
	word, ok := v.listedForm(cell)
	if !ok {
		word = script(c.conjugate(cell))
	}
	return form{word: word, tail: agree(v.rest, cell), features: cell}
}

// printedForm is finiteForm with the damma that a passive may need.
func (v verbLexeme) printedForm(c *conjugation, cell lexicon.Features) form {
	out := v.finiteForm(c, cell)
	// A hollow verb's passive past starts with i, so a damma would be wrong there.
	startsWithKasra := v.pattern == formI && v.weakness == hollow && cell.Has(lexicon.Past)
	if cell.Has(lexicon.Passive) && !v.passiveOnly && !startsWithKasra {
		out.damma = bare(out.word) == bare(v.finiteForm(c, cell.With(lexicon.Active)).word)
	}
	return out
}

// derivedWords returns the dictionary forms of Ing, Participle or VerbalNoun.
func (v verbLexeme) derivedWords(kind lexicon.Features) []string {
	switch {
	case kind == lexicon.Ing && !v.passiveOnly:
		return []string{script(v.activeParticiple())}
	case kind != lexicon.VerbalNoun:
		return []string{script(v.passiveParticiple())}
	case len(v.lexeme.VerbalNouns) > 0 && v.lexeme.VerbalNouns[0] != "-":
		return v.lexeme.VerbalNouns
	}
	return []string{script(v.verbalNoun())}
}

// derive returns a participle or the verbal noun.
func (v verbLexeme) derive(kind lexicon.Features) *nominal {
	words := v.derivedWords(kind)
	if kind == lexicon.VerbalNoun {
		return newVerbalNoun(words, v.lexeme, v.rest)
	}
	return newParticiple(words[0], kind, v.lexeme, v.rest)
}

var derivedKinds = [...]lexicon.Features{lexicon.Ing, lexicon.Participle, lexicon.VerbalNoun}

func (v verbLexeme) inflect(f lexicon.Features) form {
	if f.Has(finite) || !f.Has(derived) {
		c := v.conjugation()
		return v.printedForm(&c, finiteCell(f))
	}
	return v.derive(pick(f, derivedKinds[:]...)).inflect(concord(f))
}

// declines reports whether a lexeme is a noun or an adjective that inflects.
func declines(l *lexicon.Lexeme) bool {
	if l.Fixed || l.Class != lexicon.Noun && l.Class != lexicon.Adjective {
		return false
	}
	return isLetter(lastLetter(headWord(l.Lemma, l.Class))) && isLetter(standard(firstRune(l.Lemma)))
}

func newNominal(l *lexicon.Lexeme) *nominal {
	if l.Class == lexicon.Noun {
		return newNoun(l)
	}
	return newAdjective(l)
}

func hasElative(l *lexicon.Lexeme) bool {
	return l.Class == lexicon.Adjective && l.Elative != "" && l.Elative != "-"
}

// compare returns an adjective's comparative or superlative. One with no elative uses the word for "more".
func compare(l *lexicon.Lexeme, f lexicon.Features) form {
	if hasElative(l) {
		return newElative(l.Elative).inflect(f)
	}
	more := newElative(wordMore).inflect(f)
	if len(l.VerbalNouns) > 0 && l.VerbalNouns[0] != "-" {
		noun := newStem(l.VerbalNouns[0], false)
		more.tail = noun.write(noun.decline(lexicon.Acc | lexicon.Indefinite))
		if !more.features.Has(lexicon.Construct) {
			more.rest, more.tail = more.tail, ""
		}
		return more
	}
	out := inflect(l, f.With(lexicon.Positive))
	out.rest = joinWords(out.rest, more.text())
	out.features = out.features.With(more.features & lexicon.Degree)
	return out
}

func inflect(l *lexicon.Lexeme, f lexicon.Features) form {
	if v, ok := newVerbLexeme(l); ok {
		return v.inflect(f)
	}
	if l.Class == lexicon.Adjective {
		if f = concord(f); f.Has(lexicon.Degree) && !f.Has(lexicon.Positive) {
			return compare(l, f)
		}
	}
	if declines(l) {
		return newNominal(l).inflect(f)
	}
	if listed, ok := l.ListedForm(f); ok {
		return form{word: listed.Text, features: l.Inherent.With(listed.Features).Narrow(f)}
	}
	word := lemmaText(l.Lemma)
	if base, sound := strings.CutSuffix(word, masculinePlural); sound && l.Class == lexicon.Name && l.Inherent.Has(lexicon.Plural) {
		// The name of a people shows its case like any sound plural.
		word = written(stem{base, soundPlural}.decline(caseOf(f) | lexicon.Definite))
	}
	return form{word: word, features: l.Inherent.Narrow(f)}
}

// lemmaText returns a lemma without phrase signs. A clitic keeps its plus sign.
func lemmaText(lemma string) string {
	if strings.Contains(lemma, " ") {
		return unsigned(lemma)
	}
	return lemma
}

// fixedForms returns the paradigm of a lexeme that no rule inflects.
func fixedForms(l *lexicon.Lexeme) []form {
	var open lexicon.Features
	switch l.Class {
	case lexicon.Name:
		open = lexicon.Third | lexicon.Singular | lexicon.Gender | lexicon.Case | lexicon.Definite
	case lexicon.Noun:
		open = lexicon.Third | lexicon.Number | lexicon.Gender | lexicon.Case | lexicon.State
	case lexicon.Adjective:
		open = lexicon.Positive | lexicon.Number | lexicon.Gender | lexicon.Case | lexicon.State
	}
	open = open.With(l.Inherent)
	var forms []form
	if len(l.Listed) == 0 || l.Class.Open() {
		forms = append(forms, form{word: lemmaText(l.Lemma), features: open})
	}
	for _, listed := range l.Listed {
		forms = append(forms, form{word: listed.Text, features: open.With(listed.Features)})
	}
	return forms
}

// eachForm visits the whole paradigm of a lexeme.
func eachForm(l *lexicon.Lexeme, visit func(form)) {
	if v, ok := newVerbLexeme(l); ok {
		c := v.conjugation()
		for _, cell := range finiteCells {
			if v.has(cell) {
				visit(v.printedForm(&c, cell))
			}
		}
		for _, kind := range derivedKinds {
			v.derive(kind).each(visit)
		}
		return
	}
	if declines(l) {
		newNominal(l).each(visit)
	} else {
		for _, f := range fixedForms(l) {
			visit(f)
		}
	}
	if hasElative(l) {
		newElative(l.Elative).each(visit)
	}
}
