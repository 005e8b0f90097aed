package lexicon

// Lexeme is one word or phrase of one language, with all that its paradigm needs. It is not changed once a lexicon
// is built. docs/lexicon.md gives the notation of Lemma and of the principal parts.
type Lexeme struct {
	// Lemma is the dictionary form as the pack writes it, with any vowel marks and phrase signs (~ + =).
	Lemma string
	Class Class
	// Inherent holds what does not vary: a noun's gender (both values if it adds ة for a woman) and humanness,
	// and Plural if the lemma is itself a plural.
	Inherent Features
	// Listed holds the forms that no rule gives. In an open class they belong to the word that inflects and replace
	// the cells that they fit; in a closed class they are the whole paradigm. A closed-class lexeme with none has
	// one form, its lemma.
	Listed []Form

	// The principal parts of an Arabic word. Any may be empty.
	Plurals     []string // the usual one first; "ون" and "ات" are the sound plurals and "-" is none
	Feminine    string
	Elative     string
	VerbalNouns []string
	Imperfect   byte // 'a', 'i' or 'u' for form I
	Diptote     bool
	Fixed       bool
}

// Form is one cell of a paradigm, or several cells with one spelling. A proclitic ends in a plus sign and an enclitic
// starts with one.
type Form struct {
	Text     string
	Features Features
}

// ListedForm returns the first listed form that fits the features.
func (l *Lexeme) ListedForm(f Features) (Form, bool) {
	for _, form := range l.Listed {
		if form.Features.Fits(f) {
			return form, true
		}
	}
	return Form{}, false
}
