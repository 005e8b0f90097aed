package inexact

import (
	"math"
	"slices"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

func (m *Matcher) servesLearnt(on Methods) bool {
	return m.Model != nil && !m.Model.Fragments.Empty() && on.Has(Learnt) && on.Has(Rewriting)
}

// likeliest returns the likeliest reading of each segment, as training cuts words.
func (m *Matcher) likeliest(l *lexicon.Lattice) []*lexicon.Reading {
	const lastResort = 100_000 // a phrase of the lexicon, whose words have no readings if it is a user's term
	last := len(l.Nodes) - 1
	best, rest := make([]*lexicon.Reading, last), make([]lexicon.Cost, last+1)
	for node := last - 1; node >= 0; node-- {
		rest[node] = math.MaxInt32 / 2
		end := l.Words[l.Nodes[node].Word].To
		for i := range l.Nodes[node].Readings {
			r := &l.Nodes[node].Readings[i]
			cost := r.Cost + m.grammar.WordCost(r.Class, &r.Tag, r.Lemma) + rest[r.To]
			if r.To > end || r.Class == lexicon.PhraseRest {
				cost += lastResort
			}
			if cost < rest[node] {
				best[node], rest[node] = r, cost
			}
		}
	}
	path := best[:0]
	for node := 0; node < last && best[node] != nil; node = path[len(path)-1].To {
		path = append(path, best[node])
	}
	return path
}

// learntSearch looks for a model's examples in one wording.
type learntSearch struct {
	*Sentence
	*wording
	wanted func(from, to int) bool
	inside func() []bool
	// words holds the wording's words, once something is found.
	words []slot
}

// Learnt returns the matches of the model's examples, with their offers. It leaves out the spans that are not wanted,
// and takes base phrases from the grammar's best path.
func (s *Sentence) Learnt(path []*chunks.Row, wanted func(from, to int) bool) []*Match {
	if s == nil || !s.servesLearnt(s.on) {
		return nil
	}
	if s.learnt != nil {
		return s.learnt
	}
	var inside []bool
	first := len(s.Matches)
	for _, w := range s.allWordings() {
		x := &learntSearch{Sentence: s, wording: w, wanted: wanted, inside: func() []bool {
			if inside == nil {
				inside = s.insideBasePhrases(path)
			}
			return inside
		}}
		x.findSentences()
		x.findPhrases()
	}
	s.learnt = append([]*Match{}, s.Matches[first:]...)
	return s.learnt
}

// eachSynonym calls visit once for each synonym of some terms, while that is in its term's place.
func (x *learntSearch) eachSynonym(from, to int, visit func()) {
	for i := from; i < to; i++ {
		own := x.terms[i]
		for _, synonym := range x.synonymsOf(x.heads[i]) {
			if x.terms[i], _ = NewTerm(own.Class, synonym.Word, x.Model.LemmaClusters.Of); x.terms[i] != own {
				visit()
			}
		}
		x.terms[i] = own
	}
}

func (x *learntSearch) findSentences() {
	question := x.lattice.Marks.Has(lexicon.MarkQuestion)
	key, ok := x.terms.Sentence(question)
	if !ok {
		return
	}
	keys := []model.Key{key}
	x.eachSynonym(0, len(x.terms), func() {
		key, _ := x.terms.Sentence(question)
		keys = append(keys, key)
	})
	if x.on.Has(Morphological) {
		keys = append(keys, x.terms.Gapped(question)...)
	}
	for _, key := range keys {
		for f := range x.Model.Fragments.Find(key) {
			words := x.allWords()
			for len(words) > 0 && words[len(words)-1][0].readings[0].Class == lexicon.Punctuation {
				words = words[:len(words)-1]
			}
			x.offer(f, words)
		}
	}
}

func (x *learntSearch) findPhrases() {
	for from := range x.terms {
		for to := from + 2; to <= min(from+LongestPhrase, len(x.terms)); to++ {
			start, end := x.heads[from].From, x.heads[to-1].To
			if _, ok := x.terms[from:to].Phrase(); !ok || x.was[1] != 0 && (start > x.now[0] || end < x.now[1]) {
				continue
			}
			find := func() {
				key, _ := x.terms[from:to].Phrase()
				for f := range x.Model.Fragments.Find(key) {
					if start, end := x.node(start, start), x.node(end, end); x.wanted(start, end) {
						x.offer(f, x.wordsBetween(start, end))
					}
				}
			}
			find()
			x.eachSynonym(from, to, find)
		}
	}
}

func (x *learntSearch) allWords() []slot {
	if x.words == nil {
		x.words = x.slotsOf(x.wording, nil)
	}
	return x.words
}

// wordsBetween returns the words that lie between two stems' outer nodes, or nil if they cut a base phrase. The first is
// without its conjunction and its preposition, which have translations of their own.
func (x *learntSearch) wordsBetween(from, to int) []slot {
	all := x.allWords()
	first := slices.IndexFunc(all, func(word slot) bool { return word[0].to > from })
	last := slices.IndexFunc(all, func(word slot) bool { return word[0].to >= to })
	if first < 0 || last < first {
		return nil
	}
	words := slices.Clone(all[first : last+1])
	if u := words[0][0]; u.attached[rules.Conjunction] != nil || u.attached[rules.Preposition] != nil {
		if u.attached[rules.Subject] != nil || u.attached[rules.Negation] != nil {
			return nil
		}
		u.from, u.attached[rules.Conjunction], u.attached[rules.Preposition] = u.readings[0].From, nil, nil
		words[0] = slot{u}
	}
	if x.on.Has(BasePhrases) && (x.inside()[words[0][0].from] || x.inside()[words[len(words)-1][0].to]) {
		return nil
	}
	return words
}

// offer adds the match of a fragment with some words, if the rules can adapt its translation.
func (x *learntSearch) offer(f *model.Fragment, words []slot) {
	if len(words) == 0 || !x.within(words) {
		return
	}
	given := templates.Example{Origin: x.Model.Origin(f.Target.Place)}
	given.Sides[x.from], given.Sides[x.to] = f.Text, string(f.Target.Text)
	e := x.newExample(given, nil)
	if e == nil || len(e.units) != len(words) {
		return
	}
	if e.Learnt = f; !x.on.Has(Clusters) {
		for i := range e.units {
			u, lemma := &e.units[i], e.units[i].readings[0].Lemma
			u.readings = slices.DeleteFunc(u.readings, func(r *lexicon.Reading) bool { return r.Lemma != lemma })
		}
	}
	m := x.try(e, words)
	if m == nil || m.exact() && !e.clause || slices.ContainsFunc(x.Matches, func(other *Match) bool {
		return other.From == m.From && other.To == m.To && other.Example.Sides == e.Sides
	}) {
		return
	}
	if x.rewrite(m) != nil {
		for _, r := range x.ownWording().readings {
			if m.From <= r.From && r.To <= m.To {
				m.Segments = append(m.Segments, r.Text)
			}
		}
		x.Matches = append(x.Matches, m)
	}
}

// Reliability returns what training found of each kind of match, unless that is switched off.
func (s *Sentence) Reliability() model.Reliability {
	if !s.on.Has(Weights) {
		return nil
	}
	return s.Model.Reliability
}
