package arabic

import (
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// A nominal is a word that declines: a noun, an adjective, an elative, a participle or a verbal noun.
type nominal struct {
	// constant holds the features that every cell has.
	constant lexicon.Features
	rows     []row
	listed   []lexicon.Form
	phrase   phrase
}

// A row is a stem with the genders and numbers that it serves. Where two rows serve the same, the first is written.
type row struct {
	features lexicon.Features
	stem     stem
}

func (n *nominal) add(f lexicon.Features, s stem) { n.rows = append(n.rows, row{f, s}) }

// addGender adds the rows of one gender, given plurals in the lexicon's notation.
func (n *nominal) addGender(gender lexicon.Features, singular stem, plurals ...string) {
	n.add(gender|lexicon.Singular, singular)
	n.add(gender|lexicon.Dual, singular.dual())
	for _, plural := range plurals {
		switch plural {
		case "", "-":
		case masculinePlural:
			n.add(gender|lexicon.Plural, singular.masculinePlural())
		case femininePlural:
			n.add(gender|lexicon.Plural, singular.femininePlural())
		default:
			n.add(gender|lexicon.Plural, pluralStem(n.phrase.headOf(plural), singular.base))
		}
	}
}

// addBothGenders adds the rows of a word that has a feminine, regular if none is given.
func (n *nominal) addBothGenders(masculine stem, feminine string, plurals []string) {
	if len(plurals) == 0 {
		plurals = []string{masculinePlural}
	}
	n.addGender(lexicon.Masculine, masculine, plurals...)
	other, plural := masculine.feminine(), femininePlural
	if feminine != "" {
		other = feminineStem(n.phrase.headOf(feminine))
	}
	if plurals[0] == "-" {
		plural = "-"
	}
	n.addGender(lexicon.Feminine, other, plural)
}

// feminineStem reads a word known to be feminine. Those that end in the suffix -A' are diptotes.
func feminineStem(word string) stem {
	long := countLetters(word) > 4 || strings.ContainsRune(word, shadda)
	return newStem(word, long && strings.HasSuffix(bare(word), alefAndHamza))
}

// addOwner adds the rows of dhU, "having", which exists only in the construct state.
func (n *nominal) addOwner() {
	before, _ := cutLast(wordOwners)
	n.add(lexicon.Masculine|lexicon.Singular, stem{string(thal), longCase})
	n.add(lexicon.Masculine|lexicon.Dual, stem{wordOwner, dual})
	n.add(lexicon.Masculine|lexicon.Plural, stem{before, soundPlural})
	n.add(lexicon.Feminine|lexicon.Singular, stem{wordOwnerF, triptote})
	n.add(lexicon.Feminine|lexicon.Dual, stem{wordOwnersF, dual})
	n.add(lexicon.Feminine|lexicon.Plural, stem{wordOwnersF, soundFeminine})
}

func newNoun(l *lexicon.Lexeme) *nominal {
	n := &nominal{constant: l.Inherent&lexicon.Humanness | lexicon.Third, listed: l.Listed}
	head := n.phrase.parseNoun(l.Lemma)
	gender := l.Inherent & lexicon.Gender
	if gender == 0 {
		gender = likelyGender(head)
	}
	switch {
	case bare(head) == wordOwner:
		n.addOwner()
	case l.Inherent&lexicon.Number == lexicon.Plural:
		s := pluralStem(head, "")
		if l.Diptote || s.declension == soundPlural && !l.Inherent.Has(lexicon.Human) {
			s = newStem(head, l.Diptote)
		}
		n.add(gender|lexicon.Plural, s)
	case gender == lexicon.Gender || l.Feminine != "" && gender == lexicon.Masculine:
		n.addBothGenders(newStem(head, l.Diptote), l.Feminine, l.Plurals)
	default:
		s, plurals := newStem(head, l.Diptote), l.Plurals
		if gender == lexicon.Feminine && !l.Diptote {
			s = feminineStem(head)
		}
		if len(plurals) == 0 {
			plurals = []string{femininePlural}
		}
		n.addGender(gender, s, plurals...)
	}
	n.addListedPlural(gender)
	return n
}

// addListedPlural gives a row to a noun whose only plural is a listed form.
func (n *nominal) addListedPlural(gender lexicon.Features) {
	for _, form := range n.listed {
		if form.Features.Has(lexicon.Plural) && !n.row(gender|lexicon.Plural).features.Has(lexicon.Plural) {
			n.add(gender|lexicon.Plural, pluralStem(form.Text, n.rows[0].stem.base))
		}
	}
}

func newAdjective(l *lexicon.Lexeme) *nominal {
	n := &nominal{constant: lexicon.Positive, listed: l.Listed}
	head := n.phrase.parseAdjective(l.Lemma)
	if bare(head) == wordOwner {
		n.addOwner()
		return n
	}
	// The masculines of fa'lA' and fa'lY are diptotes, whether or not the entry says so.
	last := lastLetter(l.Feminine)
	n.addBothGenders(newStem(head, l.Diptote || last == hamza || last == alefMaqsura), l.Feminine, l.Plurals)
	return n
}

// newElative returns the comparative and superlative, which agree with nothing.
func newElative(elative string) *nominal {
	n := &nominal{constant: lexicon.Comparative | lexicon.Superlative}
	n.add(lexicon.Gender|lexicon.Number, newStem(n.phrase.parseAdjective(elative), true))
	return n
}

// newParticiple returns a participle, given its masculine singular and the fixed rest of its verb's phrase.
func newParticiple(word string, f lexicon.Features, l *lexicon.Lexeme, rest string) *nominal {
	n := &nominal{constant: f, listed: l.Listed, phrase: phrase{fixed: rest}, rows: make([]row, 0, 6)}
	n.addBothGenders(newStem(word, false), "", nil)
	return n
}

func newVerbalNoun(words []string, l *lexicon.Lexeme, rest string) *nominal {
	n := &nominal{constant: lexicon.VerbalNoun | lexicon.Third, listed: l.Listed, phrase: phrase{fixed: rest}}
	for _, word := range words {
		n.add(likelyGender(word)|lexicon.Singular, newStem(word, false))
	}
	return n
}

func likelyGender(word string) lexicon.Features {
	if lastLetter(word) == taMarbuta {
		return lexicon.Feminine
	}
	return lexicon.Masculine
}

// row returns the row that best fits the features. Gender counts before number, and the singular stands in for a
// number that is missing.
func (n *nominal) row(f lexicon.Features) row {
	gender := pick(f, lexicon.Masculine, lexicon.Feminine)
	number := pick(f, lexicon.Singular, lexicon.Plural, lexicon.Dual)
	if n.constant.Has(lexicon.VerbalNoun) {
		return n.rows[0]
	}
	best, bestScore := n.rows[0], 0
	for _, r := range n.rows {
		score := 0
		if r.features.Has(gender) {
			score += 2
		}
		if r.features.Has(number) {
			score++
		}
		if score > bestScore {
			best, bestScore = r, score
		}
	}
	return best
}

// caseOf picks one case. The accusative, which may add an alef, is written only when nothing else fits.
func caseOf(f lexicon.Features) lexicon.Features {
	return pick(f, lexicon.Nom, lexicon.Gen, lexicon.Acc)
}

func stateOf(f lexicon.Features) lexicon.Features {
	return pick(f, lexicon.Indefinite, lexicon.Definite, lexicon.Construct)
}

// inflect returns the form that the features select.
func (n *nominal) inflect(f lexicon.Features) form {
	if n.constant.Has(lexicon.VerbalNoun) && stateOf(f) != lexicon.Construct && startsWithObject(n.phrase.fixed) {
		// With nothing else to govern, a verbal noun governs the object of its phrase.
		out := n.form(n.row(f), caseOf(f)|lexicon.Construct)
		out.rest, out.tail = withoutTanwin.Replace(out.tail), ""
		return out
	}
	return n.form(n.row(f), caseOf(f)|stateOf(f))
}

var withoutTanwin = strings.NewReplacer(accusative, "", string(fathatan), "")

// form declines a row in one case and state.
func (n *nominal) form(r row, caseAndState lexicon.Features) form {
	f := n.constant | r.features | caseAndState
	own, definite := n.phrase.headFeatures(caseAndState)
	s := r.stem
	if isImpersonal(n.phrase.complement) || isImpersonal(n.phrase.fixed) {
		s = n.rows[0].stem
	}
	for _, listed := range n.listed {
		if !listed.Features.Fits(f) || !n.owns(listed.Features) {
			continue
		}
		switch {
		case listed.Features.Has(lexicon.State):
			s, definite = stem{listed.Text, invariable}, false
		case listed.Features.Has(lexicon.Case):
			s = stem{listed.Text, invariable}
		case listed.Features.Has(lexicon.Plural):
			s = pluralStem(listed.Text, n.rows[0].stem.base)
		default:
			s = newStem(listed.Text, false)
		}
		break
	}
	out := form{word: s.decline(own), stem: s, features: f}
	if definite {
		out.word = article + out.word
	}
	n.phrase.complete(&out)
	return out
}

// owns reports whether a listed form belongs to this part of its lexeme's paradigm.
func (n *nominal) owns(listed lexicon.Features) bool {
	return listed.Has(lexicon.VerbForm) == n.constant.Has(lexicon.VerbForm)
}

var cases = [...]lexicon.Features{lexicon.Nom, lexicon.Acc, lexicon.Gen}

// each visits every cell.
func (n *nominal) each(visit func(form)) {
	for _, r := range n.rows {
		for _, state := range [...]lexicon.Features{lexicon.Indefinite, lexicon.Definite, lexicon.Construct} {
			for _, c := range cases {
				visit(n.form(r, state|c))
			}
		}
	}
}
