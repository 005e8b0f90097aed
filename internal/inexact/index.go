package inexact

import (
	"slices"
	"strings"
	"sync"

	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/lexicon/arabic"
	"github.com/qalib-mt/qalib/templates"
)

// Example is an example that can match inexactly.
type Example struct {
	templates.Example
	// Learnt is set for an example from a model.
	Learnt *model.Fragment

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
	lemma := withoutArticle(word)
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
func withoutArticle(word string) string {
	word, _ = arabic.CutArticle(word)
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
				keys = s.addCluster(keys, synonym.Word)
			}
		}
	}
	return keys
}

// search adds the matches of an index's examples.
func (s *Sentence) search(ix *index) {
	if len(ix.examples) == 0 {
		return
	}
	for _, w := range s.allWordings() {
		slots, tried := s.slotsOf(w, ix.guessed), map[place]bool{}
		for at := range slots {
			for _, key := range s.keys(slots[at]) {
				for _, p := range ix.places[key] {
					e, start := ix.examples[p.example], at-p.word
					if end := start + len(e.units); start >= 0 && end <= len(slots) && !tried[place{p.example, start}] && w.within(slots[start:end]) {
						tried[place{p.example, start}] = true
						if m := s.try(e, slots[start:end]); m != nil {
							s.Matches = append(s.Matches, m)
						}
					}
				}
			}
		}
	}
}
