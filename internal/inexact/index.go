package inexact

import (
	"slices"
	"strings"
	"sync"

	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// Example is an example that can match inexactly.
type Example struct {
	templates.Example

	// source and target are without a final stop. An example that had one matches only a whole clause.
	source, target   string
	clause, question bool
	lattice          *lexicon.Lattice
	units            []unit
	// These read the translation, on first use. An example that cannot be lifted has a nil lifting.
	linked  func() *linking
	aligned func() rules.Target
	lifted  func() *lifting
}

// index finds examples by the clusters of their words.
type index struct {
	examples []*Example
	// places holds, for a cluster, the examples with such a word among their first two that are no token or name.
	places map[string][]place
	// guessed holds the readings of the forms of the examples' unknown words.
	guessed map[string][]lexicon.Reading
}

type place struct{ example, word int }

// maxWords is the most words of an example that matches inexactly.
const maxWords = 16

func (m *Matcher) newIndex(examples []templates.Example) *index {
	ix := &index{places: map[string][]place{}, guessed: map[string][]lexicon.Reading{}}
	for _, given := range examples {
		e := m.newExample(given, ix.guessed)
		if e == nil {
			continue
		}
		// Either of two anchors finds the example, since one word may be a substitute.
		anchors := 0
		for word := 0; word < len(e.units) && anchors < 2; word++ {
			if u := &e.units[word]; !u.readings[0].Class.Token() && u.readings[0].Class != lexicon.Name {
				anchors++
				for _, cluster := range m.clusters(nil, u) {
					ix.places[cluster] = append(ix.places[cluster], place{len(ix.examples), word})
				}
			}
		}
		ix.examples = append(ix.examples, e)
	}
	return ix
}

// newExample returns nil for an example with slots, which is a template already.
func (m *Matcher) newExample(given templates.Example, guessed map[string][]lexicon.Reading) *Example {
	const stops = ".!?؟"
	e := &Example{Example: given, source: strings.TrimRight(given.Sides[m.from], stops), target: given.Sides[m.to]}
	if ending := given.Sides[m.from][len(e.source):]; ending != "" {
		e.clause, e.question, e.target = true, strings.ContainsAny(ending, "?؟"), strings.TrimRight(e.target, stops)
	}
	if strings.Contains(e.source, "{") {
		return nil
	}
	e.lattice = m.tag(given.Sides[m.from])
	for _, node := range e.lattice.Nodes {
		if len(node.Readings) > 0 && node.Readings[0].Class == lexicon.Unknown && guessed != nil {
			m.guess(node.Readings[0].Text, guessed)
		}
	}
	for _, s := range m.slots(e.lattice, guessed) {
		if e.lattice.Words[e.lattice.Nodes[s[0].from].Word].Start < len(e.source) {
			e.units = append(e.units, s[0])
		}
	}
	if len(e.units) == 0 || len(e.units) > maxWords {
		return nil
	}
	e.linked = sync.OnceValue(func() *linking { return m.link(e) })
	e.aligned = sync.OnceValue(func() rules.Target { return m.align(e) })
	e.lifted = sync.OnceValue(func() *lifting { return m.newLifting(e) })
	return e
}

// guess adds the forms that an unknown word has as a noun and as an adjective.
func (m *Matcher) guess(word string, guessed map[string][]lexicon.Reading) {
	if guessed[m.source.Fold(word)] != nil {
		return
	}
	lemma := m.withoutArticle(m.from, word)
	for _, class := range []lexicon.Class{lexicon.Noun, lexicon.Adjective} {
		entry := &lexicon.Entry{Class: class}
		entry.Words[m.from], entry.Words[m.to], entry.Keys[m.from] = m.source.Guess(lemma, class), &lexicon.Lexeme{}, lexicon.Key(lemma)
		for _, form := range m.source.Paradigm(entry.Words[m.from]) {
			key, tag := m.source.Fold(form.Text), lexicon.Tag{Features: form.Features}
			if class == lexicon.Noun {
				tag.Features = (lexicon.Third | lexicon.Singular).With(tag.Features)
			}
			guessed[key] = append(guessed[key], lexicon.Reading{Class: class, Tag: tag, Entry: entry, Lemma: entry.Keys[m.from]})
		}
	}
}

// withoutArticle returns a word without an article that is written on it.
func (m *Matcher) withoutArticle(language lexicon.Language, word string) string {
	for _, e := range m.lexicon.Select(func(c lexicon.Class, _ int) bool { return c == lexicon.Article }) {
		if article, attached := strings.CutSuffix(e.Words[language].Lemma, "+"); attached && word != article {
			return strings.TrimPrefix(word, article)
		}
	}
	return word
}

// clusters adds those of a unit's readings to a list.
func (m *Matcher) clusters(list []string, u *unit) []string {
	for _, r := range u.readings {
		list = m.addCluster(list, r.Lemma)
	}
	return list
}

func (m *Matcher) addCluster(list []string, lemma string) []string {
	if cluster := m.rules.Cluster(m.from, lemma); !slices.Contains(list, cluster) {
		return append(list, cluster)
	}
	return list
}

// keys returns the clusters under which examples of a word are looked for.
func (s *Sentence) keys(word slot) []string {
	var keys []string
	for i := range word {
		keys = s.clusters(keys, &word[i])
		for _, r := range word[i].readings {
			for _, synonym := range s.synonymsOf(r) {
				keys = s.addCluster(keys, synonym.Lemma)
			}
		}
	}
	return keys
}

func (s *Sentence) synonymsOf(r *lexicon.Reading) []Synonym {
	if s.synonyms == nil || !r.Class.Open() {
		return nil
	}
	return s.synonyms(r)
}

// search adds the matches of an index's examples.
func (s *Sentence) search(ix *index) {
	if len(ix.examples) == 0 {
		return
	}
	s.eachWording(ix.guessed, func(slots []slot, first, last int) {
		tried := map[place]bool{}
		for at := max(last-maxWords, 0); at < min(first+maxWords, len(slots)) || first == last && at < len(slots); at++ {
			for _, key := range s.keys(slots[at]) {
				for _, p := range ix.places[key] {
					e, start := ix.examples[p.example], at-p.word
					end := start + len(e.units)
					if start >= 0 && end <= len(slots) && (first == last || start <= first && last <= end) && !tried[place{p.example, start}] {
						tried[place{p.example, start}] = true
						s.try(e, slots[start:end])
					}
				}
			}
		}
	})
}

// eachWording visits the sentence's own slots, and then those with each paraphrase in place from one index to before
// another. The two indexes are 0 for the sentence's own.
func (s *Sentence) eachWording(guessed map[string][]lexicon.Reading, visit func(slots []slot, first, last int)) {
	slots := s.slots(s.lattice, guessed)
	if visit(slots, 0, 0); s.Paraphrases == nil {
		return
	}
	for _, p := range s.Paraphrases(s.lattice, s.on) {
		// The paraphrase is read among its neighbours, which may be features of its words.
		var words []string
		start, end := 0, 0
		for _, w := range s.lattice.Words {
			if w.From == p.From {
				start, words = len(words), append(words, strings.Fields(p.Text)...)
				end = len(words)
			} else if w.From < p.From || w.From >= p.To {
				words = append(words, w.Text)
			}
		}
		l := s.tag(strings.Join(words, " "))
		if start == end || len(l.Words) != len(words) {
			continue
		}
		from, to := l.Words[start].From, l.Words[end-1].To
		other := s.slots(l, guessed)
		first := slices.IndexFunc(other, func(word slot) bool { return word[0].to > from })
		last := first
		for i, word := range other {
			for j := range word {
				u := &word[j]
				if u.to > from && u.from < to {
					u.paraphrase, last = &p, i+1
				}
				u.from, u.to = shift(u.from, from, to, &p, p.From), shift(u.to, from, to, &p, p.To)
			}
		}
		if first >= 0 {
			visit(other, first, last)
		}
	}
}

// shift returns the sentence's node for that of a wording which has a paraphrase between two nodes.
func shift(node, from, to int, p *Paraphrase, inside int) int {
	switch {
	case node <= from:
		return node
	case node >= to:
		return node - to + p.To
	}
	return inside
}
