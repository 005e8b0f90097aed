package train

import (
	"cmp"
	"math"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/qalib-mt/qalib/internal/dictionary"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// What a pair of words needs to become an entry in a direction: so many links, and such a share of its source's. A
// word that the lexicon already has needs more for a further sense.
const (
	newWordLinks, newWordShare   = 2, 0.3
	newSenseLinks, newSenseShare = 4, 0.15
)

// proposal is an entry that the links suggest.
type proposal struct {
	grammar string
	marks   lexicon.Marks
	links   int
	// lemmas numbers the linked words, and known says whether the built-in lexicon has each.
	lemmas lemmaPair
	known  [2]bool
}

func (u *unit) known() bool { return u.Entry != nil && !u.Entry.Reserved }

// learnEntries returns the rows of a lexicon file, and those of a weights file, for pairs of words that are linked
// one to one and that no entry explains.
func (t *trainer) learnEntries(words *lexicon.Lexicon) (entries, weights []string) {
	proposals, seen := t.propose(words), t.countLinks(func(p *pair) bool { return !p.tuning }).totals
	for s, p := range proposals {
		row := dictionary.Row{English: s.lemmas[english], Class: s.class, Arabic: s.lemmas[arabic], Grammar: p.grammar}
		for _, from := range languages {
			switch share := float64(p.links) / seen[from][p.lemmas[from]]; {
			case !p.known[from] && p.links >= newWordLinks && share >= newWordShare:
				row.Ranks[from] = 1
			case p.known[from] && p.links >= newSenseLinks && share >= newSenseShare:
				row.Ranks[from] = 2
			}
		}
		if row.Ranks != [2]lexicon.Rank{} && words.ReadRows([]lexicon.Row{{Cells: row.Cells()}})[0] != nil {
			entries, weights = append(entries, row.String()), append(weights, s.row(math.Pow(float64(p.links), damping)))
			t.marks = t.marks.Or(p.marks)
		}
	}
	return entries, weights
}

func (t *trainer) propose(words *lexicon.Lexicon) map[sense]*proposal {
	existing := map[sense]bool{}
	for _, e := range words.Entries() {
		existing[sense{e.Class, e.Keys}] = true
	}
	proposals := map[sense]*proposal{}
	t.eachLink(func(p *pair, places [2]int, units [2]*unit, sole bool) {
		if !sole || slices.ContainsFunc(t.explaining(p, places, units), func(e *lexicon.Entry) bool {
			return !e.Reserved || !units[english].known() && !units[arabic].known() && len(units[arabic].Entries) == 1
		}) {
			return
		}
		e := t.entryFor(units)
		if e == nil || existing[sense{e.Class, [2]string{lexicon.Key(e.Words[english].Lemma), lexicon.Key(e.Words[arabic].Lemma)}}] {
			return
		}
		if proposals[senseOf(e)] == nil {
			proposals[senseOf(e)] = &proposal{
				grammar: words.Grammar(e), marks: e.Marks, lemmas: lemmaPair{units[english].lemma, units[arabic].lemma},
				known: [2]bool{units[english].known(), units[arabic].known()},
			}
		}
		proposals[senseOf(e)].links++
	})
	return proposals
}

// entryFor returns the entry that two linked words suggest, or nil. A word that has a reading gives its lexeme, and
// tells the class and the form of one that has none.
func (t *trainer) entryFor(units [2]*unit) *lexicon.Entry {
	guide := cmp.Or(units[arabic].Entry, units[english].Entry)
	e := &lexicon.Entry{Class: lexicon.Noun}
	first, _ := utf8.DecodeRuneInString(units[english].Text)
	switch {
	case units[english].Entry != nil:
		e.Class = units[english].Entry.Class
	case unicode.IsUpper(first) && (guide == nil || guide.Class != lexicon.Adjective):
		e.Class = lexicon.Name
	case guide != nil:
		e.Class = guide.Class
	}
	for _, side := range languages {
		u, m := units[side], t.vocabularies[side].morphology
		own := slices.IndexFunc(u.Entries, func(o *lexicon.Entry) bool { return o.Class == e.Class && o.Keys[side] == u.Lemma })
		switch {
		case own >= 0:
			o := u.Entries[own]
			if e.Words[side] = o.Words[side]; side == english {
				e.Marks = o.Marks.Without(lexicon.MarksOf(lexicon.MarkGoverns))
			} else if e.Class == lexicon.Verb {
				e.Marks, e.Governed[arabic] = o.Marks, o.Governed[arabic]
			}
		case e.Class == lexicon.Name:
			e.Words[side] = m.Guess(text.StripMarks(u.Text), e.Class)
		case u.known() || side == arabic && e.Class == lexicon.Verb: // a verb's vowels cannot be guessed
			return nil
		default:
			e.Words[side] = guessLexeme(m, m.Plain(u.Text), e.Class, units[side.Other()].Features&lexicon.Number)
		}
		if e.Words[side] == nil {
			return nil
		}
	}
	if e.Class == lexicon.Verb && units[english].known() && units[arabic].known() {
		return nil // which objects the pair takes is more than links can tell
	}
	return e
}

// guessLexeme returns the lexeme with the shortest lemma of which a word is a regular form, in the given number if it
// is a noun. A lemma is what is left of the word without an article and an ending.
// With no such lexeme it returns nil.
func guessLexeme(m lexicon.Morphology, word string, class lexicon.Class, number lexicon.Features) *lexicon.Lexeme {
	const shortest, longestArticle, longestEnding = 3, 2, 3
	if class != lexicon.Noun {
		number = 0
	} else if number == 0 {
		number = lexicon.Singular
	}
	letters := []rune(word)
	for _, start := range []int{longestArticle, 0} {
		for end := max(len(letters)-longestEnding, start+shortest); end <= len(letters); end++ {
			lexeme := m.Guess(string(letters[start:end]), class)
			if slices.ContainsFunc(m.Paradigm(lexeme), func(f lexicon.Form) bool {
				return f.Text == word && f.Features.Fits(number) && !f.Features.Has(lexicon.Dual|lexicon.Comparative|lexicon.Superlative) &&
					(class != lexicon.Noun || end == len(letters) || number != lexicon.Singular || f.Features&lexicon.Case == lexicon.Acc)
			}) {
				return lexeme
			}
		}
	}
	return nil
}
