package lexicon

import (
	"cmp"
	"slices"
	"strings"
	"sync"
)

// Lexicon is the merged entries of some packs. It is safe for concurrent use.
type Lexicon struct {
	morphologies [2]Morphology
	marks        *MarkNames
	entries      []*Entry
	byKey        map[string][]*Entry // by either side's key
	forms        map[wordKey][]layeredForm
	reserve      *reserve
	taggers      [2]func() *Tagger
}

func newLexicon(morphologies [2]Morphology, marks *MarkNames, entries []*Entry, rules []derivation) *Lexicon {
	l := &Lexicon{morphologies: morphologies, marks: marks, entries: entries, byKey: make(map[string][]*Entry, len(entries))}
	for _, e := range entries {
		for _, key := range e.Keys {
			l.byKey[key] = append(l.byKey[key], e)
		}
	}
	for _, from := range []Language{English, Arabic} {
		l.taggers[from] = sync.OnceValue(func() *Tagger { return newTagger(l, from, rules) })
	}
	return l
}

// Morphology returns a language's morphology.
func (l *Lexicon) Morphology(language Language) Morphology { return l.morphologies[language] }

// Marks returns the names of the marks.
func (l *Lexicon) Marks() *MarkNames { return l.marks }

// Entries returns all entries, in the order in which they were added. The caller must not change them.
func (l *Lexicon) Entries() []*Entry { return l.entries }

// Unranked returns a lexicon with the same entries, all equally likely in both directions, and no derivations. The
// costs of its readings come from their spelling alone.
func (l *Lexicon) Unranked() *Lexicon {
	entries := make([]*Entry, len(l.entries))
	for i, e := range l.entries {
		own := *e
		own.Count, own.Layer = 0, 0
		for language, word := range e.Words {
			if word.Lemma != "" {
				own.Ranks[language] = 1
			}
		}
		entries[i] = &own
	}
	return newLexicon(l.morphologies, l.marks, entries, nil)
}

// Tagger returns the tagger for a source language. The first call indexes the entries.
func (l *Lexicon) Tagger(from Language) *Tagger { return l.taggers[from]() }

// Lexemes returns the lexemes that a lemma names, the likeliest first. NoClass stands for any class. A lemma with
// vowel marks or capitals prefers lexemes that are written just so.
func (l *Lexicon) Lexemes(language Language, class Class, lemma string) []*Lexeme {
	key := Key(lemma)
	entries := slices.DeleteFunc(slices.Clone(l.byKey[key]), func(e *Entry) bool {
		return e.Keys[language] != key || class != NoClass && e.Class != class
	})
	merit := func(e *Entry) float64 {
		if e.Words[language].Lemma == lemma {
			return 1e13 + e.weight(language)
		}
		return e.weight(language)
	}
	slices.SortStableFunc(entries, func(a, b *Entry) int { return cmp.Compare(merit(b), merit(a)) })
	var found []*Lexeme
	for _, e := range entries {
		if !slices.Contains(found, e.Words[language]) {
			found = append(found, e.Words[language])
		}
	}
	return found
}

// rankWeights scales an entry's count by its rank. The count starts at unseenCount.
var rankWeights = [...]float64{Never: 0, 1: 1, 2: 0.3, 3: 0.08}

const unseenCount = 2

// weight is proportional to the probability of the entry among those for its source word.
func (e *Entry) weight(from Language) float64 { return e.formWeight(from, 1) }

// formWeight is the weight of a form that has the given share of the entry's count.
func (e *Entry) formWeight(from Language, share float64) float64 {
	return (e.Count*share + unseenCount) * rankWeights[e.Ranks[from]]
}

// usable returns the entries that translate from a language and that no stronger layer hides. An entry that hides
// others takes over their greatest count.
func (l *Lexicon) usable(from Language) []*Entry {
	var usable []*Entry
	for _, e := range l.entries {
		if e.Ranks[from] == Never {
			continue
		}
		hidden, count := false, e.Count
		for _, rival := range l.byKey[e.Keys[from]] {
			if rival.Layer != e.Layer && rival.Class == e.Class && rival.Ranks[from] != Never {
				hidden = hidden || rival.Layer > e.Layer
				count = max(count, rival.Count)
			}
		}
		if !hidden {
			own := *e
			own.Count = count
			usable = append(usable, &own)
		}
	}
	return usable
}

// index finds the entries of one source language by the words of a text.
type index struct {
	analyzer Analyzer
	entries  map[*Lexeme][]*Entry
}

// newIndex also numbers the entries' signatures, from the given one up.
func newIndex(m Morphology, from Language, entries []*Entry, firstSignature int32) *index {
	ix := &index{entries: make(map[*Lexeme][]*Entry, len(entries))}
	signatures := make(map[string]int32, len(entries))
	var lexemes []*Lexeme
	for _, e := range entries {
		word := e.Words[from]
		if ix.entries[word] == nil {
			lexemes = append(lexemes, word)
		}
		ix.entries[word] = append(ix.entries[word], e)

		parts := []string{e.Keys[from], e.Governed[from]}
		for _, link := range e.Links {
			parts = append(parts, link[from])
		}
		key := strings.Join(parts, "\t")
		if signatures[key] == 0 {
			signatures[key] = firstSignature + int32(len(signatures))
		}
		e.signature = signatures[key]
	}
	ix.analyzer = m.NewAnalyzer(lexemes)
	return ix
}
