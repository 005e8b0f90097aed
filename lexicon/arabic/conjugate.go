package arabic

import (
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// A subject is a row of the conjugation, with its affixes.
type subject struct {
	features                         lexicon.Features
	past                             string
	prefix                           string
	indicative, subjunctive, jussive string
}

var subjects = [...]subject{
	{lexicon.Third | lexicon.Singular | lexicon.Masculine, "a", "y", "u", "a", ""},
	{lexicon.Third | lexicon.Singular | lexicon.Feminine, "at", "t", "u", "a", ""},
	{lexicon.Third | lexicon.Dual | lexicon.Masculine, "A", "y", "Ani", "A", "A"},
	{lexicon.Third | lexicon.Dual | lexicon.Feminine, "atA", "t", "Ani", "A", "A"},
	{lexicon.Third | lexicon.Plural | lexicon.Masculine, "U|", "y", "Una", "U|", "U|"},
	{lexicon.Third | lexicon.Plural | lexicon.Feminine, "na", "y", "na", "na", "na"},
	{lexicon.Second | lexicon.Singular | lexicon.Masculine, "ta", "t", "u", "a", ""},
	{lexicon.Second | lexicon.Singular | lexicon.Feminine, "ti", "t", "Ina", "I", "I"},
	{lexicon.Second | lexicon.Dual | lexicon.Gender, "tumA", "t", "Ani", "A", "A"},
	{lexicon.Second | lexicon.Plural | lexicon.Masculine, "tum", "t", "Una", "U|", "U|"},
	{lexicon.Second | lexicon.Plural | lexicon.Feminine, "tunna", "t", "na", "na", "na"},
	{lexicon.First | lexicon.Singular | lexicon.Gender, "tu", "'", "u", "a", ""},
	{lexicon.First | lexicon.Plural | lexicon.Gender, "nA", "n", "u", "a", ""},
}

// subjectOf returns the row for a cell that finiteCell has completed.
func subjectOf(f lexicon.Features) *subject {
	for i := range subjects {
		if s := subjects[i].features & f; s.Has(lexicon.Person) && s.Has(lexicon.Number) && s.Has(lexicon.Gender) {
			return &subjects[i]
		}
	}
	return &subjects[0]
}

// ending returns the one for a cell's tense and mood.
func (s *subject) ending(f lexicon.Features) string {
	switch {
	case f.Has(lexicon.Past):
		return s.past
	case f.Has(lexicon.Indicative):
		return s.indicative
	case f.Has(lexicon.Subjunctive):
		return s.subjunctive
	}
	return s.jussive
}

// finiteCell completes features into one cell of the conjugation.
func finiteCell(f lexicon.Features) lexicon.Features {
	cell := pick(f, lexicon.Singular, lexicon.Plural, lexicon.Dual) | pick(f, lexicon.Masculine, lexicon.Feminine)
	if f.Has(lexicon.Base) {
		f |= lexicon.Present
	}
	tense := pick(f, lexicon.Present, lexicon.Past, lexicon.Imperative)
	if tense == lexicon.Imperative {
		return cell | tense | lexicon.Second | lexicon.Active
	}
	cell |= tense | pick(f, lexicon.Third, lexicon.First, lexicon.Second) | pick(f, lexicon.Active, lexicon.Passive)
	if tense == lexicon.Present {
		cell |= pick(f, lexicon.Indicative, lexicon.Subjunctive, lexicon.Jussive)
	}
	if cell.Has(lexicon.First) && cell.Has(lexicon.Dual) {
		cell = cell.With(lexicon.Plural)
	}
	return cell
}

// finiteCells lists the cells of the conjugation, in the order of a paradigm.
var finiteCells = func() (cells []lexicon.Features) {
	for _, voice := range []lexicon.Features{lexicon.Active, lexicon.Passive} {
		for _, tense := range []lexicon.Features{
			lexicon.Past, lexicon.Present | lexicon.Indicative, lexicon.Present | lexicon.Subjunctive,
			lexicon.Present | lexicon.Jussive, lexicon.Imperative,
		} {
			for _, s := range subjects {
				if tense != lexicon.Imperative || voice == lexicon.Active && s.features.Has(lexicon.Second) {
					cells = append(cells, s.features|tense|voice)
				}
			}
		}
	}
	return cells
}()

// A conjugation holds the stems of a verb.
type conjugation struct {
	*verb
	past, pastPassive, present, presentPassive verbStem
}

func (v *verb) conjugation() conjugation {
	return conjugation{v, v.pastStem(false), v.pastStem(true), v.presentStem(false), v.presentStem(true)}
}

// has reports whether a cell is in the verb's paradigm. A passive lemma has one voice and no imperative; Inflect
// writes the jussive for that.
func (v *verb) has(cell lexicon.Features) bool {
	return !v.passiveOnly || !cell.Has(lexicon.Passive|lexicon.Imperative)
}

// isPassive reports whether a cell is written in the passive.
func (v *verb) isPassive(f lexicon.Features) bool { return v.passiveOnly || f.Has(lexicon.Passive) }

// conjugate returns the sounds of a cell.
func (c *conjugation) conjugate(f lexicon.Features) string {
	ending := subjectOf(f).ending(f)
	switch {
	case f.Has(lexicon.Past) && c.isPassive(f):
		return c.pastPassive.withPastEnding(ending)
	case f.Has(lexicon.Past):
		return c.past.withPastEnding(ending)
	case ending == "" && c.weakness == doubled:
		ending = "a"
	}
	return c.withPrefix(f, ending)
}

// uncontracted returns the second form that a doubled verb has where there is no ending: yamdud beside yamudda.
func (c *conjugation) uncontracted(f lexicon.Features) (string, bool) {
	if c.weakness != doubled || !f.Has(lexicon.Jussive|lexicon.Imperative) || subjectOf(f).jussive != "" {
		return "", false
	}
	return c.withPrefix(f, ""), true
}

func (c *conjugation) withPrefix(f lexicon.Features, ending string) string {
	if c.isPassive(f) {
		return subjectOf(f).prefix + "u" + c.presentPassive.withPresentEnding(ending)
	}
	body := c.present.withPresentEnding(ending)
	switch {
	case f.Has(lexicon.Imperative):
		return c.imperative(body)
	case c.pattern == formII || c.pattern == formIII || c.pattern == formIV:
		return subjectOf(f).prefix + "u" + body
	}
	return subjectOf(f).prefix + "a" + body
}

// imperative makes a jussive that has lost its prefix pronounceable.
func (v *verb) imperative(body string) string {
	switch {
	case v.pattern == formIV:
		return "'a" + body
	case v.root == rootTake || v.root == rootEat || v.root == rootOrder:
		return body[1:]
	case !isConsonant(at(body, 1)):
		return body
	case v.presentVowel == 'u':
		return "u" + body
	}
	return "i" + body
}

func (s verbStem) withRegularEnding(ending string) string {
	if isVowel(at(ending, 0)) {
		return s.open + ending
	}
	return s.closed + ending
}

func (s verbStem) withPastEnding(ending string) string {
	switch {
	case s.vowel == 0:
		return s.withRegularEnding(ending)
	case s.vowel == 'a' && ending == "a" && s.glide == 'w':
		return s.open + "A"
	case s.vowel == 'a' && ending == "a":
		return s.open + "Y"
	case s.vowel == 'a' && ending[0] == 'a':
		return s.open + ending
	}
	return s.withGlide(ending)
}

func (s verbStem) withPresentEnding(ending string) string {
	switch {
	case s.vowel == 0:
		return s.withRegularEnding(ending)
	case ending == "":
		return s.open + string(s.vowel)
	case s.vowel == 'a' && isShortVowel(ending[0]):
		return s.open + "Y"
	case ending == "u":
		return s.open + string(lengthen(s.vowel))
	}
	return s.withGlide(ending)
}

// withGlide joins a defective stem to an ending. The last radical shows, except before I and U.
func (s verbStem) withGlide(ending string) string {
	long := strings.IndexByte("IU", ending[0])
	switch {
	case long < 0:
		return s.open + string(s.vowel) + string(s.glide) + ending
	case s.vowel == 'a':
		return s.open + "a" + string("yw"[long]) + ending[1:]
	}
	return s.open + ending
}
