package lexicon

import (
	"cmp"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/qalib-mt/qalib/internal/store"
)

// Lexicon is the merged entries of some packs. It is safe for concurrent use.
type Lexicon struct {
	*rowReader
	shelves []*shelf
	// entries holds, by Order, those that have been parsed.
	entries []atomic.Pointer[Entry]
	// counts holds the weights that replace those on the shelves.
	counts      map[pairKey]float64
	derivations []derivation
	// layered is set if some entries are of a stronger layer than others.
	layered bool
	// unranked is set if the ranks, the counts and the layers of the shelves are to be ignored.
	unranked bool
	reserve  Reserve
	taggers  [2]func() *Tagger
}

func (l *Lexicon) addShelf(s *shelf) {
	l.shelves = append(l.shelves, s)
	for _, source := range s.sources {
		l.layered = l.layered || source.layer != 0
	}
	entries := make([]atomic.Pointer[Entry], s.end())
	for order := range l.entries {
		entries[order].Store(l.entries[order].Load())
	}
	l.entries = entries
}

func (l *Lexicon) addTaggers() {
	for from := range l.taggers {
		l.taggers[from] = sync.OnceValue(func() *Tagger { return newTagger(l, Language(from)) })
	}
}

// Saved returns, for Builder.AddSaved, the entries of a lexicon that was built with no saved ones.
func (l *Lexicon) Saved() []byte { return l.shelves[0].data }

// Morphology returns a language's morphology.
func (l *Lexicon) Morphology(language Language) Morphology { return l.morphologies[language] }

// Marks returns the names of the marks.
func (l *Lexicon) Marks() *MarkNames { return l.marks }

// Tagger returns the tagger for a source language.
func (l *Lexicon) Tagger(from Language) *Tagger { return l.taggers[from]() }

// entry returns the entry with the given Order.
func (l *Lexicon) entry(order int) *Entry {
	if e := l.entries[order].Load(); e != nil {
		return e
	}
	s := l.shelves[slices.IndexFunc(l.shelves, func(s *shelf) bool { return order < s.end() })]
	cells, origin, count := s.row(order)
	e, words, _ := l.parse(cells) // it was checked before it was shelved
	l.share(e, &words)
	_, e.Layer = s.kind(order)
	e.Order, e.Origin, e.Count = order, origin, count
	if count, given := l.counts[e.pair()]; given {
		e.Count = count
	}
	if l.unranked {
		e.unrank()
	}
	l.entries[order].CompareAndSwap(nil, e)
	return l.entries[order].Load()
}

// Entries returns all entries, in the order in which they were added. The caller must not change them. It parses
// every one, which takes longer than opening a translator does.
func (l *Lexicon) Entries() []*Entry { return l.Select(func(Class, int) bool { return true }) }

// Select returns the entries whose class and layer pass a test, in order, and parses no others.
func (l *Lexicon) Select(wanted func(class Class, layer int) bool) []*Entry {
	var entries []*Entry
	for _, s := range l.shelves {
		for order := s.first; order < s.end(); order++ {
			if wanted(s.kind(order)) {
				entries = append(entries, l.entry(order))
			}
		}
	}
	return entries
}

// withKey returns the entries that have a key in a language and, unless that is NoClass, a class.
func (l *Lexicon) withKey(language Language, class Class, key string) []*Entry {
	var entries []*Entry
	for _, s := range l.shelves {
		for r := store.Numbers(s.lemmas.Get(key)); len(r) > 0; {
			order := r.Next()
			if own, _ := s.kind(order); (class == NoClass || own == class) && l.entry(order).Keys[language] == key {
				entries = append(entries, l.entry(order))
			}
		}
	}
	return entries
}

// Unranked returns a lexicon with the same entries, all equally likely in both directions, and no derivations. The
// costs of its readings come from their spelling alone.
func (l *Lexicon) Unranked() *Lexicon {
	u := &Lexicon{rowReader: l.rowReader, shelves: l.shelves, entries: make([]atomic.Pointer[Entry], len(l.entries)), unranked: true}
	u.addTaggers()
	return u
}

func (e *Entry) unrank() {
	e.Count, e.Layer = 0, 0
	for language, word := range e.Words {
		if word.Lemma != "" {
			e.Ranks[language] = 1
		}
	}
}

// Lexemes returns the lexemes that a lemma names, the likeliest first. NoClass stands for any class. A lemma with
// vowel marks or capitals prefers lexemes that are written just so.
func (l *Lexicon) Lexemes(language Language, class Class, lemma string) []*Lexeme {
	entries := l.withKey(language, class, Key(lemma))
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

// senses returns the usable entries that share an entry's source word.
func (l *Lexicon) senses(from Language, of *Entry) []*Entry {
	entries := l.withKey(from, of.Class, of.Keys[from])
	senses := entries[:0]
	for _, e := range entries {
		if e.Words[from] != of.Words[from] {
			continue
		}
		if e = l.usable(from, e); e != nil {
			senses = append(senses, e)
		}
	}
	return senses
}

// usable returns an entry as it translates from a language, or nil if it does not or a stronger layer hides it. An
// entry that hides others takes over their greatest count.
func (l *Lexicon) usable(from Language, e *Entry) *Entry {
	if e.Ranks[from] == Never {
		return nil
	}
	if !l.layered {
		return e
	}
	count := e.Count
	for _, rival := range l.withKey(from, e.Class, e.Keys[from]) {
		switch {
		case rival.Ranks[from] == Never:
		case rival.Layer > e.Layer:
			return nil
		case rival.Layer < e.Layer:
			count = max(count, rival.Count)
		}
	}
	if count == e.Count {
		return e
	}
	own := *e
	own.Count = count
	return &own
}
