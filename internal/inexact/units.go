package inexact

import (
	"slices"

	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// unit is a stem with the clitics and small words that matching takes for its features.
type unit struct {
	from, to int
	// key is the folded stem, and readings are its likely ones, the likeliest first.
	key      string
	readings []*lexicon.Reading
	// cost is that of the clitics' readings.
	cost     lexicon.Cost
	attached [rules.FeatureCount]*lexicon.Reading
	// paraphrased is set if the text has other words that mean the same.
	paraphrased bool
}

// slot holds the ways to cut one word, the likeliest first.
type slot []unit

// likelyMargin is how much dearer than a word's likeliest reading one may be, for it to match.
const likelyMargin lexicon.Cost = 3000

func (m *Matcher) tag(s string) *lexicon.Lattice {
	return m.lexicon.Tagger(m.from).Tag(text.Tokens(s))
}

func (u *unit) is(classes ...lexicon.Class) *lexicon.Reading {
	for _, r := range u.readings {
		if slices.Contains(classes, r.Class) {
			return r
		}
	}
	return nil
}

// slots returns a sentence's words as units. Guessed gives more readings, by folded spelling, to unknown words.
func (m *Matcher) slots(l *lexicon.Lattice, guessed map[string][]lexicon.Reading) []slot {
	slots := make([]slot, 0, len(l.Words))
	for _, w := range l.Words {
		if m.from == lexicon.Arabic {
			slots = append(slots, m.cuts(l, w, guessed))
			continue
		}
		halves := rules.Likeliest(l, w.From, w.To) // those of a contraction are words
		if halves == nil {
			slots = append(slots, m.opaque(w))
		}
		for _, r := range halves {
			slots = append(slots, slot{m.stem(l, r.From, r.To, guessed)})
		}
	}
	return m.attachWords(slots)
}

// opaque returns a word that matches only its own spelling: one with a clitic that is no feature, such as that of the
// future, or one that a user's term has claimed.
func (m *Matcher) opaque(w lexicon.SourceWord) slot {
	r := &lexicon.Reading{From: w.From, To: w.To, Class: lexicon.Particle, Text: w.Text, Lemma: m.source.Fold(w.Text)}
	return slot{{from: w.From, to: w.To, key: r.Lemma, readings: []*lexicon.Reading{r}}}
}

func (m *Matcher) stem(l *lexicon.Lattice, from, to int, guessed map[string][]lexicon.Reading) unit {
	u := unit{from: from, to: to, readings: rules.Readings(l, from, to)}
	best := u.readings[0]
	u.key = m.source.Fold(best.Text)
	u.readings = slices.DeleteFunc(u.readings, func(r *lexicon.Reading) bool { return r.Cost > best.Cost+likelyMargin })
	if best.Class == lexicon.Unknown {
		var own []*lexicon.Reading
		for _, r := range guessed[u.key] {
			r.From, r.To, r.Text, r.Cost = from, to, best.Text, best.Cost
			own = append(own, &r)
		}
		u.readings = append(own, u.readings...)
	}
	return u
}

// cuts returns the likely ways to read an Arabic word as a conjunction, a preposition, a stem and a pronoun.
func (m *Matcher) cuts(l *lexicon.Lattice, w lexicon.SourceWord, guessed map[string][]lexicon.Reading) slot {
	var cuts slot
	for from := w.From; from < w.To; from++ {
		for to := w.To; to > from; to-- {
			before, after := rules.Likeliest(l, w.From, from), rules.Likeliest(l, to, w.To)
			if from > w.From && before == nil || to < w.To && (len(after) != 1 || after[0].Class != lexicon.Pronoun) ||
				!slices.ContainsFunc(l.Nodes[from].Readings, func(r lexicon.Reading) bool { return r.To == to }) {
				continue
			}
			u := m.stem(l, from, to, guessed)
			if u.from, u.to = w.From, w.To; from > w.From && u.readings[0].Class == lexicon.Pronoun && !u.readings[0].Tag.Features.Has(lexicon.Nom) {
				continue // the preposition is the stem
			}
			if u.attachClitics(before, after) {
				cuts = append(cuts, u)
			}
		}
	}
	cost := func(u unit) lexicon.Cost { return u.cost + u.readings[0].Cost }
	slices.SortStableFunc(cuts, func(a, b unit) int { return int(cost(a) - cost(b)) })
	if len(cuts) == 0 {
		return m.opaque(w)
	}
	least := cost(cuts[0])
	return slices.DeleteFunc(cuts, func(u unit) bool { return cost(u) > least+likelyMargin })
}

// attachClitics reports whether all the clitics are features.
func (u *unit) attachClitics(before, after []*lexicon.Reading) bool {
	for _, r := range before {
		feature := rules.Conjunction
		if r.Class == lexicon.Preposition {
			feature = rules.Preposition
		} else if r.Class != lexicon.Conjunction {
			return false
		}
		if u.attached[feature] != nil {
			return false
		}
		u.attached[feature], u.cost = r, u.cost+r.Cost
	}
	for _, r := range after {
		feature := rules.Object
		if u.readings[0].Class == lexicon.Noun {
			feature = rules.Possessive
		}
		u.attached[feature] = r
	}
	return true
}

var verbs = []lexicon.Class{lexicon.Verb, lexicon.Be, lexicon.Have, lexicon.Do, lexicon.Modal}

// attachWords makes features of the articles, possessives, pronouns and negations that are words of their own.
func (m *Matcher) attachWords(slots []slot) []slot {
	for i := len(slots) - 1; i >= 0; i-- {
		small := &slots[i][0]
		r := small.readings[0]
		if small.attached[rules.Object] != nil || small.attached[rules.Possessive] != nil {
			continue
		}
		var next *unit
		if i+1 < len(slots) {
			next = &slots[i+1][0]
		}
		beforeVerb := next != nil && next.is(verbs...) != nil
		beforeNoun := next != nil && next.is(lexicon.Noun, lexicon.Adjective, lexicon.Unknown) != nil
		host, feature := i+1, rules.Word
		switch pronoun := r.Class == lexicon.Pronoun; {
		case beforeNoun && r.Class == lexicon.Article:
			feature = rules.Definiteness
		case beforeNoun && small.is(lexicon.Possessive) != nil && m.from == lexicon.English:
			feature, r = rules.Possessive, small.is(lexicon.Possessive)
		case beforeVerb && slices.Contains(m.rules.Negations, r.Lemma):
			feature = rules.Negation
		case beforeVerb && pronoun && r.Tag.Features.Has(lexicon.Nom):
			feature = rules.Subject
		case i > 0 && m.from == lexicon.English && small.is(lexicon.Pronoun) != nil &&
			small.is(lexicon.Pronoun).Tag.Features.Has(lexicon.Acc) && slots[i-1][0].is(lexicon.Verb, lexicon.Preposition) != nil:
			host, feature, r = i-1, rules.Object, small.is(lexicon.Pronoun)
		}
		if feature == rules.Word || slots[host][0].attached[feature] != nil ||
			host > i && (next.attached[rules.Conjunction] != nil || next.attached[rules.Preposition] != nil) {
			continue
		}
		for j := range slots[host] {
			u := &slots[host][j]
			u.from, u.to, u.attached[feature] = min(u.from, small.from), max(u.to, small.to), r
			for f, clitic := range small.attached {
				if clitic != nil {
					u.attached[f] = clitic
				}
			}
		}
		slots = slices.Delete(slots, i, i+1)
	}
	return slots
}
