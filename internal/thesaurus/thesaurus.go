// Package thesaurus finds Arabic nouns that are synonyms, from their English glosses and WordNet. It follows Bar and
// Dershowitz, "Using Synonyms for Arabic-to-English Example-Based Translation".
package thesaurus

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// Level says how sure it is that two stems are synonyms. A lower level is surer.
type Level uint8

// The levels.
const (
	Unrelated Level = iota
	// SharedGlosses is more than one gloss in common.
	SharedGlosses
	// SharedSenses is more than one sense in common, or one that all glosses of both stems have.
	SharedSenses
	// SameGloss is one gloss each, and the same.
	SameGloss
	// SynonymousGloss is one gloss each, and those are English synonyms.
	SynonymousGloss
	// SharedGloss is one gloss in common.
	SharedGloss

	// Levels is how many levels there are.
	Levels = int(SharedGloss)
)

// Stem is an Arabic noun, by its key, with the English glosses of one dictionary entry.
type Stem struct {
	Word    string
	Glosses []string
}

// Synonym is a word and the surest level at which it is related to another.
type Synonym struct {
	Word  string
	Level Level
}

// WordNet gives the senses of English nouns, as numbers.
type WordNet interface {
	NounSenses(noun string) []uint32
	NounHypernyms(sense uint32) []uint32
}

// Thesaurus relates stems. It is safe for concurrent use.
type Thesaurus struct {
	stems           []stem
	byWord, byGloss map[string][]*stem
	bySynset        map[uint32][]*stem
}

type stem struct {
	Stem
	// synsets holds, for a stem with one gloss, the senses of that gloss.
	synsets []uint32
	// senses holds those on which two or more glosses agree, and whether all do.
	senses map[uint32]bool
}

// New indexes stems. Without WordNet, which may be nil, levels 2 and 4 are empty.
func New(stems []Stem, w WordNet) *Thesaurus {
	t := &Thesaurus{
		stems:  make([]stem, len(stems)),
		byWord: make(map[string][]*stem, len(stems)), byGloss: make(map[string][]*stem, len(stems)), bySynset: map[uint32][]*stem{},
	}
	for i, given := range stems {
		s := &t.stems[i]
		s.Stem = Stem{given.Word, slices.Compact(slices.Sorted(slices.Values(given.Glosses)))}
		t.byWord[s.Word] = append(t.byWord[s.Word], s)
		for _, gloss := range s.Glosses {
			t.byGloss[gloss] = append(t.byGloss[gloss], s)
		}
		if w == nil {
			continue
		}
		if len(s.Glosses) == 1 {
			s.synsets = w.NounSenses(s.Glosses[0])
		} else {
			s.senses = senses(s.Glosses, w)
		}
		for _, id := range s.allSynsets() {
			t.bySynset[id] = append(t.bySynset[id], s)
		}
	}
	return t
}

func (s *stem) allSynsets() []uint32 {
	return slices.AppendSeq(slices.Clone(s.synsets), maps.Keys(s.senses))
}

// senses returns the synsets of each gloss that another gloss has too, or is a hypernym of.
func senses(glosses []string, w WordNet) map[uint32]bool {
	synsets := make([][]uint32, len(glosses))
	for i, gloss := range glosses {
		synsets[i] = w.NounSenses(gloss)
	}
	agreed := map[uint32]bool{}
	for _, id := range slices.Concat(synsets...) {
		fitting, agreeing := append([]uint32{id}, w.NounHypernyms(id)...), 0
		for _, own := range synsets {
			if common(fitting, own) > 0 {
				agreeing++
			}
		}
		if agreeing > 1 {
			agreed[id] = agreeing == len(glosses)
		}
	}
	return agreed
}

func common[T comparable](a, b []T) (n int) {
	for _, x := range a {
		if slices.Contains(b, x) {
			n++
		}
	}
	return n
}

func level(a, b *stem) Level {
	glosses, senses, byAll := common(a.Glosses, b.Glosses), 0, false
	for id, all := range a.senses {
		if allOther, ok := b.senses[id]; ok {
			senses, byAll = senses+1, all && allOther
		}
	}
	switch {
	case glosses > 1:
		return SharedGlosses
	case senses > 1 || byAll:
		return SharedSenses
	case glosses == 1 && len(a.Glosses) == 1 && len(b.Glosses) == 1:
		return SameGloss
	case common(a.synsets, b.synsets) > 0:
		return SynonymousGloss
	case glosses == 1:
		return SharedGloss
	}
	return Unrelated
}

// Synonyms returns the synonyms of a word's key, the surest first.
func (t *Thesaurus) Synonyms(word string) []Synonym {
	var found []Synonym
	for _, s := range t.byWord[word] {
		var others []*stem
		for _, gloss := range s.Glosses {
			others = append(others, t.byGloss[gloss]...)
		}
		for _, id := range s.allSynsets() {
			others = append(others, t.bySynset[id]...)
		}
		for _, other := range others {
			if l := level(s, other); l != Unrelated && other.Word != word {
				found = append(found, Synonym{other.Word, l})
			}
		}
	}
	return Merge(found)
}

// Merge keeps each word at its surest level, and puts the surest first. It reuses the list.
func Merge(list []Synonym) []Synonym {
	slices.SortFunc(list, func(a, b Synonym) int { return cmp.Or(cmp.Compare(a.Word, b.Word), cmp.Compare(a.Level, b.Level)) })
	list = slices.CompactFunc(list, func(a, b Synonym) bool { return a.Word == b.Word })
	slices.SortStableFunc(list, func(a, b Synonym) int { return cmp.Compare(a.Level, b.Level) })
	return list
}

// Stems returns a lexicon's Arabic nouns of one word, each with the English nouns that it translates to.
func Stems(words *lexicon.Lexicon) (stems []Stem) {
	places := map[string]int{}
	for _, e := range words.Entries() {
		word := e.Keys[lexicon.Arabic]
		if e.Class != lexicon.Noun || e.Ranks[lexicon.Arabic] == lexicon.Never || word == "" || strings.Contains(word, " ") {
			continue
		}
		lemma := e.Words[lexicon.Arabic].Lemma
		if _, ok := places[lemma]; !ok {
			places[lemma], stems = len(stems), append(stems, Stem{Word: word})
		}
		s := &stems[places[lemma]]
		s.Glosses = append(s.Glosses, e.Keys[lexicon.English])
	}
	return stems
}
