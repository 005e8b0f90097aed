package inexact

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/expression"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/segment"
	"github.com/qalib-mt/qalib/internal/thesaurus"
	"github.com/qalib-mt/qalib/lexicon"
)

// synonymsOf returns the synonyms that may stand for a reading.
func (s *Sentence) synonymsOf(r *lexicon.Reading) []thesaurus.Synonym {
	if r.Class != lexicon.Noun || s.Thesaurus == nil || !s.on.Has(Synonyms) {
		return nil
	}
	if _, known := s.synonyms[r.Lemma]; !known {
		if s.synonyms == nil {
			s.synonyms = map[string][]thesaurus.Synonym{}
		}
		s.synonyms[r.Lemma] = slices.DeleteFunc(s.Thesaurus(r.Lemma), func(x thesaurus.Synonym) bool { return int(x.Level) > s.rules.Synonyms })
	}
	return s.synonyms[r.Lemma]
}

// synonymous reports whether a word of an example matches one of the text as its synonym.
func (s *Sentence) synonymous(e *Example, was, now *lexicon.Reading) bool {
	return slices.ContainsFunc(s.synonymsOf(now), func(x thesaurus.Synonym) bool { return x.Word == was.Lemma }) && s.onTopic(e.Learnt)
}

// onTopic reports whether the sentence has a topic of a learnt example. A pack's example, which is nil, suits any.
func (s *Sentence) onTopic(f *model.Fragment) bool {
	if f == nil || !s.on.Has(Topics) {
		return true
	}
	if s.topics == nil {
		var terms []string
		for _, r := range s.ownWording().readings {
			terms = model.AppendTerm(terms, &segment.Segment{Word: lexicon.Word{Class: r.Class}, Lemma: r.Lemma})
		}
		topics := s.Model.Classifier.Classify(terms)
		s.topics = &topics
	}
	return s.topics.Admits(s.Model.TopicsOf(f.Target.Place))
}

// wording is the sentence, or the sentence with a synonymous expression in place of some of its words.
type wording struct {
	*lexicon.Lattice
	// was and now are the nodes around those words in the sentence and here. Both are zero for the sentence itself.
	was, now [2]int
	// readings is the likeliest way through, and heads holds those of them that have terms.
	readings, heads []*lexicon.Reading
	terms           Terms
}

// read finds the terms of a wording for a model.
func (s *Sentence) read(w *wording) *wording {
	if s.Model == nil {
		return w
	}
	w.readings = s.likeliest(w.Lattice)
	words := w.readings
	for len(words) > 0 && words[len(words)-1].Class == lexicon.Punctuation {
		words = words[:len(words)-1]
	}
	w.terms, w.heads = make(Terms, 0, len(words)), make([]*lexicon.Reading, 0, len(words))
	for _, r := range words {
		if t, ok := NewTerm(r.Class, r.Lemma, s.Model.LemmaClusters.Of); ok {
			w.terms, w.heads = append(w.terms, t), append(w.heads, r)
		}
	}
	return w
}

// ownWording returns the sentence as it stands.
func (s *Sentence) ownWording() *wording {
	if s.self == nil {
		s.self = s.read(&wording{Lattice: s.lattice})
	}
	return s.self
}

// maxWordings bounds the work that one sentence makes.
const maxWordings = 8

// allWordings returns the sentence's own wording, and then the others.
func (s *Sentence) allWordings() []*wording {
	if s.wordings != nil {
		return s.wordings
	}
	s.wordings = []*wording{s.ownWording()}
	if s.Model == nil || s.Model.Expressions.Clusters == 0 || !s.on.Has(Expressions) {
		return s.wordings
	}
	for _, swap := range s.Model.Swaps.Find(expression.NewSentence(s.source, s.lattice.Tokens())) {
		if w := s.reword(swap); w != nil {
			if s.wordings = append(s.wordings, w); len(s.wordings) == maxWordings {
				break
			}
		}
	}
	return s.wordings
}

// reword returns the wording that a swap makes, or nil.
func (s *Sentence) reword(swap expression.Swap) *wording {
	own := s.lattice.Words
	words := make([]string, len(own))
	for i := range own {
		words[i] = own[i].Text
	}
	words = slices.Replace(words, swap.From, swap.To, swap.Words...)
	from, to, end := swap.From, swap.To, swap.From+len(swap.Words)
	if from == to || from == end { // a neighbour stands in for no words
		if from > 0 {
			from--
		} else {
			to, end = to+1, end+1
		}
	}
	l := s.tag(strings.Join(words, " "))
	if len(l.Words) != len(words) || to > len(own) || end > len(words) {
		return nil
	}
	return s.read(&wording{Lattice: l, was: [2]int{own[from].From, own[to-1].To}, now: [2]int{l.Words[from].From, l.Words[end-1].To}})
}

// within reports whether some words hold all that the wording changed.
func (w *wording) within(words []slot) bool {
	return w.was[1] == 0 || words[0][0].from <= w.was[0] && w.was[1] <= words[len(words)-1][0].to
}

// slotsOf returns the words of a wording, with the sentence's nodes.
func (s *Sentence) slotsOf(w *wording, guessed map[string][]lexicon.Reading) []slot {
	slots := s.slots(w.Lattice, guessed)
	if w.was[1] == 0 {
		return slots
	}
	for _, word := range slots {
		for i := range word {
			u := &word[i]
			u.paraphrased = u.to > w.now[0] && u.from < w.now[1]
			u.from, u.to = w.node(u.from, w.was[0]), w.node(u.to, w.was[1])
			for j, r := range u.readings {
				moved := *r
				moved.From, moved.To = w.node(r.From, w.was[0]), w.node(r.To, w.was[1])
				u.readings[j] = &moved
			}
		}
	}
	return slots
}

// node returns the sentence's node for one of the wording, or the given one if it lies inside the expression.
func (w *wording) node(node, inside int) int {
	switch {
	case node <= w.now[0]:
		return node
	case node >= w.now[1]:
		return node - w.now[1] + w.was[1]
	}
	return inside
}
