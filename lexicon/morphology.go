package lexicon

// Morphology is all that the engine knows of a language. Its methods are safe for concurrent use.
type Morphology interface {
	// Fold returns the key under which a word is looked up. Spellings that people confuse share a key.
	Fold(word string) string
	// Head returns the word of a lemma that inflects, without vowel marks or signs: "go" of "go on".
	Head(lemma string, class Class) string
	// Plain returns a lemma as it is written in text: no phrase signs, no clitic sign and no short vowels.
	Plain(lemma string) string
	// Guess returns the lexeme that a lemma outside the lexicon most likely is. Given NoClass, it guesses the
	// class too.
	Guess(lemma string, class Class) *Lexeme

	// Inflect writes the form that the features select. It always gives a word: where a dimension is unspecified,
	// ambiguous or foreign to the lexeme, it takes the least marked value that fits.
	Inflect(lexeme *Lexeme, f Features) Word
	// Paradigm returns every form of a lexeme, as Inflect spells it, in a fixed order. A phrase's form is the whole
	// phrase.
	Paradigm(lexeme *Lexeme) []Form
	// Concord returns the features that a word takes when it agrees with a noun that has the given ones. In Arabic,
	// a plural of things counts as a feminine singular.
	Concord(f Features) Features

	// Cards returns the cards by which an analyzer finds a lexeme's forms. It expands no paradigm of any size.
	Cards(lexeme *Lexeme) []Card
	// SearchKeys returns the key of a card of each lexeme that a stem, without its clitics, may be a form of.
	SearchKeys(stem string) []string
	// NextKey returns a key, never empty, that the second word of a phrase has in all the phrase's forms.
	NextKey(word string) string
	// NewAnalyzer returns the analyzer of the lexemes in a catalogue. It costs next to nothing.
	NewAnalyzer(find Catalogue) Analyzer

	// Spell applies the spelling rules to a sentence, or to a part of one: it attaches clitics, places each Tail
	// and adjusts words to their neighbours. It sets Text and the glue of each word and empties Tail; a word
	// that merges into another keeps its place, with an empty Text. With capital set, the words start a sentence.
	Spell(words []Word, capital bool)
	// Punctuation returns this language's form of a punctuation mark of either language.
	Punctuation(mark string) string
	// Transliterate writes a name from the other language's script in this one's.
	Transliterate(name string) string
	// LooksLikeName reports whether a word that the lexicon lacks is more likely a name than not.
	LooksLikeName(word string) bool
}

// Analyzer finds the readings of words. It is safe for concurrent use if its catalogue is.
type Analyzer interface {
	// Analyze returns every way to read a word, in a fixed order, as segments that lie on paths from node 0 to the
	// highest node. Nodes are numbered from 0 with no gaps, and a segment ends at a higher node than it starts at.
	// The result is empty if no path is wholly known.
	Analyze(word string) []Segment
	// Split returns the ways to read a word whose stem is unknown, in the same form: known clitics around stems
	// with no analyses. The whole word is always one of the stems.
	Split(word string) []Segment
}

// Segment is a word, or a part of one that has a meaning of its own: a clitic, a stem, a half of a contraction.
type Segment struct {
	From, To int
	// Text is the segment as it would be written alone: "not" for "n't", مدرسة for the stem of مدرستي, على for that
	// of عليه. The Arabic article is part of its noun.
	Text string
	// Clitic is set for the segments around the stem.
	Clitic   bool
	Analyses []Analysis
}

// Analysis is one way to read a segment.
type Analysis struct {
	// Listing is the one through which the lexeme was found.
	*Listing
	// Features includes the lexeme's inherent ones.
	Features Features
	// Rest holds, folded, the words that must follow for a phrase to be complete.
	Rest []string
	// Interruptible is set where other words may come before Rest, as the subject does after an Arabic verb.
	Interruptible bool
	// Suffixed is set for a stem that an enclitic pronoun follows.
	Suffixed bool
	// Split is set for a verb whose particle does not follow directly.
	Split bool
	// Penalty grows with the distance between what was typed and this reading's spelling, vowel marks and
	// capitals. It is 0 for a perfect fit; its unit is the natural logarithm of a probability ratio.
	Penalty float64
}

// Word is a word of the translation.
type Word struct {
	Text string
	// Tail is the part of a phrase that follows the word's enclitics and dependents: in "my smartphone" and "the
	// man's smartphone", the Arabic adjective comes after the owner. In English it is a separable particle.
	Tail     string
	Class    Class
	Features Features
	// Proclitic and Enclitic words attach to the next and to the previous word. Text has no plus sign.
	Proclitic, Enclitic bool
	// Verbatim text was copied from the source, and no spelling rule changes it.
	Verbatim bool
	// GlueLeft and GlueRight say that no space goes on that side.
	GlueLeft, GlueRight bool
}

// NewWord returns the word for a form that may carry a clitic's plus sign.
func NewWord(form string, class Class, f Features) Word {
	w := Word{Text: form, Class: class, Features: f}
	if len(w.Text) > 1 && w.Text[0] == '+' {
		w.Text, w.Enclitic = w.Text[1:], true
	}
	if n := len(w.Text); n > 1 && w.Text[n-1] == '+' {
		w.Text, w.Proclitic = w.Text[:n-1], true
	}
	return w
}
