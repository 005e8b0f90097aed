package english

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// Penalties for a word that lacks the capitals of its reading.
const (
	missingCapital  = 3 // may for May
	missingCapitals = 5 // us for US
)

type analyzer struct{ find lexicon.Catalogue }

// NewAnalyzer returns the analyzer of the lexemes in a catalogue.
func (Morphology) NewAnalyzer(find lexicon.Catalogue) lexicon.Analyzer { return &analyzer{find} }

// candidates returns, in order, the listings that a folded word may be a form of.
func (a *analyzer) candidates(key string) []*lexicon.Listing {
	var found []*lexicon.Listing
	for _, lemma := range possibleLemmas(make([]string, 0, 16), key) {
		for _, l := range a.find(lemma) {
			if !slices.Contains(found, l) {
				found = append(found, l)
			}
		}
	}
	slices.SortStableFunc(found, func(a, b *lexicon.Listing) int { return a.Order - b.Order })
	return found
}

// readings returns the analyses of a word as the first word of a form.
func (a *analyzer) readings(word string) []lexicon.Analysis {
	key := fold(word)
	var all []lexicon.Analysis
	for _, listing := range a.candidates(key) {
		l := listing.Lexeme
		p := phraseOf(l)
		eachForm(l, p, func(form lexicon.Form) {
			first, rest, _ := strings.Cut(unsigned(p.around(form.Text)), " ")
			if fold(first) != key || l.Class.Open() && periphrastic(form, p) {
				return
			}
			reading := lexicon.Analysis{Listing: listing, Features: l.Inherent.With(form.Features), Penalty: capitalPenalty(word, first)}
			reading.Rest = append(foldWords(rest), foldWords(p.particle)...)
			if all = append(all, reading); p.particle != "" {
				reading.Rest, reading.Split = foldWords(rest), true
				all = append(all, reading)
			}
		})
	}
	return all
}

// periphrastic reports a form such as "more useful", which templates read as two words.
func periphrastic(form lexicon.Form, p phrase) bool {
	return form.Text == more+p.head || form.Text == most+p.head
}

func foldWords(s string) []string {
	var words []string
	for word := range strings.FieldsSeq(s) {
		words = append(words, fold(word))
	}
	return words
}

// capitalPenalty charges for missing capitals only. Extra ones may come from the word's place in the sentence.
func capitalPenalty(typed, spelt string) float64 {
	acronym := allCapitals(strings.TrimSuffix(spelt, "s"))
	switch {
	case acronym && !capitalised(typed):
		return missingCapitals
	case acronym && !allCapitals(strings.TrimSuffix(typed, "s")), capitalised(spelt) && !capitalised(typed):
		return missingCapital
	}
	return 0
}

// Analyze reads a word whole, as its hyphenated parts and as a contraction.
//
// A separable verb has two readings. One has the particle at the end of Rest; the other is Split, and leaves it out.
func (a *analyzer) Analyze(word string) []lexicon.Segment { return a.analyze(word, maxContractions) }

// maxContractions allows for "shouldn't've".
const maxContractions = 2

func (a *analyzer) analyze(word string, contractions int) []lexicon.Segment {
	whole := a.uncontracted(word)
	if contractions == 0 {
		return whole
	}
	host, ending, ok := cutContraction(word)
	if !ok {
		return whole
	}
	clitics := a.clitics(host, ending)
	if host == "" {
		if clitics == nil {
			return whole
		}
		return clitics
	}
	if ending == negation {
		return either(whole, then(a.auxiliaries(host), clitics))
	}
	return either(whole, then(a.analyze(host, contractions-1), clitics))
}

// uncontracted reads a word as it stands and, failing that, with its hyphens taken as nothing, spaces or breaks.
func (a *analyzer) uncontracted(word string) []lexicon.Segment {
	readings := a.readings(word)
	if slices.ContainsFunc(readings, complete) || !strings.Contains(word, "-") {
		return segment(word, readings)
	}
	parts := strings.Split(word, "-")
	readings = append(readings, a.readings(strings.Join(parts, ""))...)
	rest := foldWords(strings.Join(parts[1:], " "))
	for _, reading := range a.readings(parts[0]) {
		if !reading.Split && len(reading.Rest) >= len(rest) && slices.Equal(reading.Rest[:len(rest)], rest) {
			reading.Rest = reading.Rest[len(rest):]
			readings = append(readings, reading)
		}
	}
	if slices.ContainsFunc(readings, complete) {
		return segment(word, readings)
	}
	return either(segment(word, readings), a.inSequence(parts))
}

// inSequence reads parts one after another, if each is a word.
func (a *analyzer) inSequence(parts []string) []lexicon.Segment {
	segments := make([]lexicon.Segment, len(parts))
	for i, part := range parts {
		readings := a.readings(part)
		if !slices.ContainsFunc(readings, complete) {
			return nil
		}
		segments[i] = lexicon.Segment{From: i, To: i + 1, Text: part, Analyses: readings}
	}
	return segments
}

func complete(reading lexicon.Analysis) bool { return len(reading.Rest) == 0 && !reading.Split }

// Split returns the whole word and, if it ends in a contraction or a possessive, the stem before that.
func (a *analyzer) Split(word string) []lexicon.Segment {
	whole := []lexicon.Segment{{To: 1, Text: word}}
	host, ending, ok := cutContraction(word)
	if !ok || host == "" {
		return whole
	}
	split := then([]lexicon.Segment{{To: 1, Text: host}}, a.clitics(host, ending))
	if ending == possessive { // no name ends in 's
		return split
	}
	return either(whole, split)
}
