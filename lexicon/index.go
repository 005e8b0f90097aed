package lexicon

import (
	"slices"
	"sync"

	"github.com/qalib-mt/qalib/internal/store"
)

// index finds the listed or the derived words of one source language on a lexicon's shelves. It keeps what it has
// found, and is safe for concurrent use.
type index struct {
	lexicon *Lexicon
	from    Language
	kind    int

	mu       sync.RWMutex
	drawers  map[string]*drawer
	listings map[listingKey]*Listing
	derived  map[[2]int]*Entry // by base entry and rule
}

// drawer is what is filed under one key.
type drawer struct {
	words []*Listing
	// phrases are not looked at until their second word is seen.
	phrases []filed
}

type listingKey struct {
	lexeme *Lexeme
	part   uint8
}

func newIndex(l *Lexicon, from Language, kind int) *index {
	return &index{
		lexicon: l, from: from, kind: kind,
		drawers: map[string]*drawer{}, listings: map[listingKey]*Listing{}, derived: map[[2]int]*Entry{},
	}
}

// catalogue returns the words, and the phrases whose second word passes a test.
func (ix *index) catalogue(follows func(nextWord) bool) Catalogue {
	return func(key string) []*Listing {
		d := ix.drawer(key)
		if d == nil {
			return nil
		}
		listings := slices.Clip(d.words)
		for _, f := range d.phrases {
			if follows(f.next) {
				ix.mu.Lock()
				listings = ix.list(listings, f)
				ix.mu.Unlock()
			}
		}
		return listings
	}
}

func (ix *index) drawer(key string) *drawer {
	ix.mu.RLock()
	d := ix.drawers[key]
	ix.mu.RUnlock()
	if d != nil {
		return d
	}
	var space [16]filed
	cards := space[:0]
	for _, s := range ix.lexicon.shelves {
		for r := store.Numbers(s.cards[ix.kind][ix.from].Get(key)); len(r) > 0; {
			cards = append(cards, readFiled(&r))
		}
	}
	if len(cards) == 0 {
		return nil
	}
	d = &drawer{}
	ix.mu.Lock()
	defer ix.mu.Unlock()
	for _, f := range cards {
		if f.next == 0 {
			d.words = ix.list(d.words, f)
		} else {
			d.phrases = append(d.phrases, f)
		}
	}
	ix.drawers[string([]byte(key))] = d
	return d
}

// list adds a card's listing to some others, unless they have it or a stronger layer hides it.
func (ix *index) list(listings []*Listing, f filed) []*Listing {
	e := ix.lexicon.entry(f.entry)
	if ix.kind == derivedWords {
		if e = ix.derive(e, f.rule); e == nil {
			return listings
		}
	}
	key := listingKey{e.Words[ix.from], f.part}
	l := ix.listings[key]
	if l == nil {
		l = &Listing{Lexeme: key.lexeme, Part: f.part, Order: e.Order + f.rule*len(ix.lexicon.entries), entries: []*Entry{e}}
		if ix.kind == listedWords {
			l.entries = ix.lexicon.senses(ix.from, e)
		}
		ix.listings[key] = l
	}
	if len(l.entries) == 0 || slices.Contains(listings, l) {
		return listings
	}
	return append(listings, l)
}

func (ix *index) derive(base *Entry, rule int) *Entry {
	key := [2]int{base.Order, rule}
	e, known := ix.derived[key]
	if !known {
		if base = ix.lexicon.usable(ix.from, base); base != nil {
			e = ix.lexicon.derivations[rule].apply(base)
		}
		ix.derived[key] = e
	}
	return e
}
