package inexact

import (
	"slices"

	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/lexicon"
)

// The most terms in the key of a learnt phrase, and in that of a sentence.
const (
	LongestPhrase   = 4
	LongestSentence = 12
)

// Term is what the key of a learnt example holds of one segment.
type Term struct {
	model.Key
	Class lexicon.Class
}

// NewTerm returns the term of a segment: its class if any other of the class matches it, and else its lemma's
// cluster. The words that are features of others have none.
func NewTerm(class lexicon.Class, lemma string, cluster func(lemma string) string) (t Term, ok bool) {
	switch class {
	case lexicon.Article, lexicon.Possessive, lexicon.Pronoun:
		return t, false
	case lexicon.Name, lexicon.Digits, lexicon.Numeral:
		return Term{model.Key(class), class}, true
	default:
		if class.Open() {
			lemma = cluster(lemma)
		}
		return Term{model.KeyOf(lemma), class}, true
	}
}

// content reports whether the term is a word that says something and that no other matches by its class.
func (t Term) content() bool { return t.Class.Open() && t.Class != lexicon.Name }

// Terms is the terms of a text, without its final punctuation.
type Terms []Term

// Phrase returns the key of the terms as a phrase, and whether they can be one.
func (terms Terms) Phrase() (model.Key, bool) {
	n := len(terms)
	if n < 2 || n > LongestPhrase || !slices.ContainsFunc(terms, Term.content) || slices.ContainsFunc(terms, func(t Term) bool { return t.Class.Token() }) {
		return 0, false
	}
	// A phrase goes no further than its content, since the small words around that have phrases of their own.
	return terms.key(0), terms[0].Class.Open() && terms[n-1].Class.Open()
}

// Sentence returns the key of the terms as a statement or a question, and whether they can be a sentence.
func (terms Terms) Sentence(question bool) (model.Key, bool) {
	mark := "."
	if question {
		mark = "?"
	}
	return terms.key(model.KeyOf(mark)), len(terms) > 0 && len(terms) <= LongestSentence &&
		!slices.ContainsFunc(terms, func(t Term) bool { return t.Class == lexicon.Punctuation || t.Class == lexicon.Symbol })
}

// Gapped returns the keys of a sentence with each word in turn as its class alone: the morphological level.
func (terms Terms) Gapped(question bool) (keys []model.Key) {
	const fewest = 3
	for i, t := range terms {
		if t.content() && len(terms) >= fewest {
			terms[i].Key = model.Key(t.Class)
			key, _ := terms.Sentence(question)
			keys, terms[i] = append(keys, key), t
		}
	}
	return keys
}

func (terms Terms) key(key model.Key) model.Key {
	for _, t := range terms {
		key = key.Then(t.Key)
	}
	return key
}

// Context is a word beside another, or alone.
type Context struct {
	model.Key
	// Neighbour is the index of the other term, or that of the word itself.
	Neighbour int
	// Weight is what it costs to go against a choice that the corpus always makes there.
	Weight float64
}

// The weights of contexts.
const (
	alone         = 1
	besideContent = 3
	besideOther   = 1.5
	acrossOther   = 2 // content with a small word between
)

// AppendContexts appends those of the term with an index. Only content has any.
func (terms Terms) AppendContexts(contexts []Context, i int) []Context {
	if !terms[i].content() {
		return contexts
	}
	add := func(other int, weight float64) {
		contexts = append(contexts, Context{model.Key(other - i).Then(terms[i].Key).Then(terms[other].Key), other, weight})
	}
	add(i, alone)
	for _, step := range [...]int{-1, 1} {
		switch next, far := i+step, i+2*step; {
		case next < 0 || next >= len(terms) || terms[next].Class == lexicon.Punctuation:
		case terms[next].content():
			add(next, besideContent)
		default:
			if add(next, besideOther); far >= 0 && far < len(terms) && !terms[next].Class.Open() && terms[far].content() {
				add(far, acrossOther)
			}
		}
	}
	return contexts
}
