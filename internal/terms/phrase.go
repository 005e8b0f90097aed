package terms

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// phrase is a run of words that the tagger cannot find: a term that is no entry, or a form of an entry with digits or
// signs in it.
type phrase struct {
	words []string // as a lattice's literals spell them
	// Either term is set, or entry and form are.
	term  *Term
	entry *lexicon.Entry
	form  lexicon.Form
	// A clause matches only between punctuation marks, and a question only in a question.
	clause, question bool
}

func (s *Set) add(from lexicon.Language, source string, p phrase) {
	for _, token := range tokens(source) {
		p.words = append(p.words, s.lexicon.LiteralKey(from, token))
	}
	if len(p.words) > 0 {
		s.sides[from].phrases[p.words[0]] = append(s.sides[from].phrases[p.words[0]], &p)
	}
}

func (s *Set) addFixed(t *Term) {
	for from, source := range t.Sides {
		if !t.From[from] {
			continue
		}
		p := phrase{term: t}
		if p.clause = t.Taught && isSentence(t.Sides[lexicon.English]); p.clause {
			p.question = strings.HasSuffix(lexicon.PunctuationKey(source), "?")
			source = strings.TrimRight(source, stops)
		}
		s.add(lexicon.Language(from), source, p)
	}
}

func (s *Set) addForms() {
	for _, e := range s.lexicon.Select(func(_ lexicon.Class, layer int) bool { return layer >= taughtLayer }) {
		for side, word := range e.Words {
			from := lexicon.Language(side)
			if e.Ranks[from] == lexicon.Never || isPlain(s.lexicon.Morphology(from).Plain(word.Lemma), from) {
				continue
			}
			for _, form := range s.lexicon.Morphology(from).Paradigm(word) {
				s.add(from, form.Text, phrase{entry: e, form: form})
			}
		}
	}
}

// isPlain reports whether a text is only words of one language, with spaces between.
func isPlain(s string, language lexicon.Language) bool {
	return !strings.ContainsAny(s, "-'’.") && !slices.ContainsFunc(tokens(s), func(t text.Token) bool {
		return t.Kind != text.Word || lexicon.LanguageOf(t.Text) != language
	})
}

// eachPhrase visits the phrases that a sentence holds, with the nodes between which they lie.
func (s *Set) eachPhrase(l *lexicon.Lattice, visit func(p *phrase, from, to int)) {
	for from := range l.Nodes {
		for _, first := range l.Nodes[from].Literals {
			for _, p := range s.sides[l.From].phrases[first.Text] {
				if to := l.Follow(first.To, p.words[1:]); to >= 0 && p.fits(l, from, to) {
					visit(p, from, to)
				}
			}
		}
	}
}

func (p *phrase) fits(l *lexicon.Lattice, from, to int) bool {
	if p.clause {
		return l.Nodes[from].Opens && l.Nodes[to].Closes &&
			(p.question == l.Marks.Has(lexicon.MarkQuestion) || l.Marks.Has(lexicon.MarkUnstopped))
	}
	// Words that do not inflect take no suffix.
	if p.term != nil && !p.term.Keep && l.Nodes[to].Word == l.Nodes[to-1].Word {
		return false
	}
	return p.term == nil || !p.term.Keep || !hasCapital(p.term.Sides[l.From]) || hasCapital(typed(l, from, to))
}

// typed returns the words that a span touches.
func typed(l *lexicon.Lattice, from, to int) string {
	var b strings.Builder
	for i, w := range l.Covered(from, to) {
		if i > 0 && w.SpaceBefore {
			b.WriteByte(' ')
		}
		b.WriteString(w.Text)
	}
	return b.String()
}
