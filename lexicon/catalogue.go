package lexicon

import "sync/atomic"

// Card files a part of a lexeme's paradigm, so that an analyzer can find it without holding any lexeme itself.
type Card struct {
	Key string
	// Part says which of the lexeme's forms are meant, in the morphology's own terms.
	Part uint8
	// Next, unless empty, says that these forms are phrases, and is the NextKey of their second word.
	Next string
	// Far is set if other words may come before that second word.
	Far bool
}

// Listing is a part of a lexeme's paradigm that a key has led to.
type Listing struct {
	Lexeme *Lexeme
	Part   uint8
	// Order is the lexeme's place in its lexicon.
	Order int
	// Memo is where an analyzer keeps what it has worked out about the forms.
	Memo atomic.Value

	entries []*Entry
}

// Catalogue returns the listings that are filed under a key, in order. A part of a lexeme is one listing, whatever the
// key. The caller must not change the slice.
type Catalogue func(key string) []*Listing

// NewCatalogue files some lexemes, in memory.
func NewCatalogue(m Morphology, lexemes []*Lexeme) Catalogue {
	drawers := map[string][]*Listing{}
	for order, l := range lexemes {
		parts := map[uint8]*Listing{}
		for _, card := range m.Cards(l) {
			if parts[card.Part] == nil {
				parts[card.Part] = &Listing{Lexeme: l, Part: card.Part, Order: order}
			}
			if drawer := drawers[card.Key]; len(drawer) == 0 || drawer[len(drawer)-1] != parts[card.Part] {
				drawers[card.Key] = append(drawer, parts[card.Part])
			}
		}
	}
	return func(key string) []*Listing { return drawers[key] }
}

// catalogueOf files the source words of some entries, in memory.
func catalogueOf(m Morphology, from Language, entries []*Entry) Catalogue {
	var lexemes []*Lexeme
	senses := map[*Lexeme][]*Entry{}
	for _, e := range entries {
		word := e.Words[from]
		if senses[word] == nil {
			lexemes = append(lexemes, word)
		}
		senses[word] = append(senses[word], e)
	}
	find := NewCatalogue(m, lexemes)
	return func(key string) []*Listing {
		listings := find(key)
		for _, l := range listings {
			l.entries = senses[l.Lexeme]
		}
		return listings
	}
}
