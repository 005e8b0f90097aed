package arabic

import (
	"slices"
	"strings"
	"sync/atomic"

	"github.com/qalib-mt/qalib/lexicon"
)

// A cell is a form made ready for comparison.
type cell struct {
	key      string // of word
	word     string // the first word of the form, with its marks
	features lexicon.Features
	rest     []string
	// sealed is set if an enclitic would go on a later word.
	sealed bool
	// informal is set for a spelling that is understood but never written.
	informal bool
}

func newCell(f form) cell {
	c := unkeyedCell(f)
	c.key = looseKey(c.word)
	return c
}

func unkeyedCell(f form) cell {
	c := cell{word: f.word, features: f.features}
	if f.lead != "" || f.rest != "" || f.tail != "" || strings.Contains(f.word, " ") {
		var rest string
		c.word, rest = cutWord(joinWords(joinWords(f.lead, f.word), f.rest))
		c.sealed = rest != ""
		c.rest = strings.Fields(fold(joinWords(rest, f.tail)))
	}
	return c
}

// A block is a few cells of a paradigm, which are made when a word that could be one of them is first seen.
type block struct{ unmarked, marked atomic.Pointer[[]cell] }

// A search is for the blocks that may hold a word, with or without an enclitic's changes to its end.
type search struct {
	key string // loose
	// marked is set if the word has vowel marks.
	marked bool
	found  [][]cell
	// made holds the cells of the block that is being made.
	made []cell
}

// add adds a block, which expand makes. Most words have no marks, and for those it has none either, and cells that
// only marks tell apart are joined.
func (s *search) add(b *block, expand func()) {
	kept := &b.unmarked
	if s.marked {
		kept = &b.marked
	}
	if cells := kept.Load(); cells != nil {
		s.found = append(s.found, *cells)
		return
	}
	s.made = s.made[:0]
	if expand(); !s.marked {
		s.made = joinUnmarked(s.made)
	}
	cells := slices.Clone(s.made)
	for i := range cells {
		c := &cells[i]
		if !s.marked && !strings.HasSuffix(c.word, accusative) {
			c.word = bare(c.word)
		}
		c.key = looseKey(c.word)
	}
	s.found = append(s.found, cells)
	kept.Store(&cells)
}

// joinUnmarked joins, in place, any two cells with the same letters that differ in just their case, state or mood. The
// case of a word that ends in hamza shows before an enclitic.
func joinUnmarked(cells []cell) []cell {
	for _, dimension := range mergeableDimensions {
		kept := cells[:0]
		for _, c := range cells {
			i := slices.IndexFunc(kept, func(k cell) bool {
				return (k.features^c.features)&^dimension == 0 && k.informal == c.informal && sameLetters(k.word, c.word) &&
					slices.Equal(k.rest, c.rest) && (dimension != lexicon.Case || !isHamza(lastLetter(c.word)))
			})
			if i < 0 {
				kept = append(kept, c)
			} else {
				kept[i].features |= c.features
			}
		}
		cells = kept
	}
	return cells
}

// A table is the cells of one listing.
type table interface{ blocks(s *search) }

func tableOf(l *lexicon.Listing) table {
	if t, ok := l.Memo.Load().(table); ok {
		return t
	}
	t := newTable(l)
	l.Memo.Store(t)
	return t
}

func newTable(listing *lexicon.Listing) table {
	l := listing.Lexeme
	switch listing.Part {
	case declinedPart:
		return newDeclinedTable(newNominal(l))
	case fixedPart:
		return newFixedTable(listing)
	case elativePart:
		return newDeclinedTable(newElative(l.Elative))
	case qualityPart:
		return &fixedTable{cells: []cell{newCell(newVerbalNoun(l.VerbalNouns[:1], l, "").inflect(lexicon.Acc | lexicon.Indefinite))}}
	}
	v, _ := newVerbLexeme(l)
	switch listing.Part {
	case conjugatedPart:
		return &finiteTable{verbLexeme: v, initial: looseKey(headWord(l.Lemma, l.Class))[0]}
	case listedFinitePart:
		t := &fixedTable{cells: v.addCells(nil, finiteCells, true)}
		for i := range t.cells {
			t.cells[i].key = looseKey(t.cells[i].word)
		}
		return t
	}
	return newDeclinedTable(v.derive(derivedKinds[listing.Part-firstDerivedPart]))
}

// A fixedTable holds forms that no rule gives.
type fixedTable struct {
	cells                 []cell
	proclitics, enclitics []clitic
	// phraseEnds holds the last words of the phrases that take an enclitic.
	phraseEnds []string
}

type clitic struct {
	cell
	*lexicon.Listing
	text string
}

func (t *fixedTable) blocks(s *search) { s.found = append(s.found, t.cells) }

// newFixedTable lets numerals, ordinals and quantifiers take the article too.
func newFixedTable(l *lexicon.Listing) *fixedTable {
	t, class := &fixedTable{}, l.Lexeme.Class
	for _, f := range fixedForms(l.Lexeme) {
		w := lexicon.NewWord(f.word, class, f.features)
		f.word = w.Text
		c := newCell(f)
		switch last, ends := phraseEnd(w); {
		case c.key == "":
			continue
		case w.Enclitic:
			t.enclitics = append(t.enclitics, clitic{c, l, bare(w.Text)})
			continue
		case w.Proclitic:
			t.proclitics = append(t.proclitics, clitic{c, l, bare(w.Text)})
		case ends && !slices.Contains(t.phraseEnds, last):
			t.phraseEnds = append(t.phraseEnds, last)
		}
		c.sealed = w.Proclitic || strings.Contains(w.Text, " ") || class.Open()
		t.cells = append(t.cells, c)
		counts := class == lexicon.Numeral || class == lexicon.Ordinal || class == lexicon.Determiner
		if counts && !f.features.Has(lexicon.State) && !hasArticle(f.word) && !strings.Contains(f.word, " ") {
			t.cells = append(t.cells, newCell(form{word: article + f.word, features: f.features | lexicon.Definite}))
		}
	}
	return t
}

// A declinedTable has, for each row of a nominal, a block for the definite state and one for the others.
type declinedTable struct {
	*nominal
	rows []declinedRow
	// regular is set if each cell starts with its row's stem, after any article. plain is set if, besides, just those
	// of the definite state have the article.
	regular, plain bool
}

type declinedRow struct {
	key             string // of the stem
	other, definite block
}

func newDeclinedTable(n *nominal) *declinedTable {
	t, p := &declinedTable{nominal: n, rows: make([]declinedRow, len(n.rows))}, &n.phrase
	t.regular = len(n.listed) == 0 && p.lead == "" && !isImpersonal(p.complement) && !isImpersonal(p.fixed)
	t.plain = t.regular && !p.definite && len(p.genitives) == 0
	for i, r := range n.rows {
		t.rows[i].key = looseKey(r.stem.base)
		t.regular = t.regular && t.rows[i].key != "" && !strings.Contains(r.stem.base, " ")
	}
	return t
}

// holds reports whether a word may be a stem with an ending. An ending or an enclitic may change a weak last letter.
func (r *declinedRow) holds(key string) bool {
	n := len(r.key)
	if len(key) < n-1 || len(key) > n+2 || key[:n-1] != r.key[:n-1] {
		return false
	}
	last := r.key[n-1]
	return at(key, n-1) == last || last == 'h' || last == 'y' || last == 'A' || last == 'w'
}

func (t *declinedTable) blocks(s *search) {
	stem, hasArticle := strings.CutPrefix(s.key, "Al")
	for i := range t.rows {
		r := &t.rows[i]
		other, definite := !t.regular || r.holds(s.key), !t.regular || hasArticle && r.holds(stem)
		if other || definite && !t.plain {
			s.add(&r.other, func() { s.made = t.addCells(t.addCells(s.made, i, lexicon.Indefinite), i, lexicon.Construct) })
		}
		if definite || other && !t.plain {
			s.add(&r.definite, func() { s.made = t.addCells(s.made, i, lexicon.Definite) })
		}
	}
}

// addCells adds the three cases of a row in one state.
func (t *declinedTable) addCells(cells []cell, row int, state lexicon.Features) []cell {
	for _, c := range cases {
		f := t.form(t.nominal.rows[row], state|c)
		cells = append(cells, unkeyedCell(f))
		addInformal := func(word string) {
			f.word = word
			cells = append(cells, unkeyedCell(f))
			cells[len(cells)-1].informal = true
		}
		if d := f.stem.declension; (d == weak || d == weakDiptote) && finalVowel(f.word, kasratan) {
			addInformal(f.stem.extended()) // many writers keep the yeh of a defective noun
		}
		if takesStrayAlef(f) {
			addInformal(bare(f.word) + accusative)
		}
	}
	return cells
}

// takesStrayAlef reports whether writers often add the alef of the indefinite accusative to a form that should lack
// it: a diptote plural, or a word that ends in alef and hamza.
func takesStrayAlef(f form) bool {
	if !f.features.Has(lexicon.Acc) || !f.features.Has(lexicon.Indefinite) || f.features.Has(lexicon.Dual) {
		return false
	}
	return f.stem.declension == diptote && f.features.Has(lexicon.Plural) ||
		lastLetter(f.word) == hamza && strings.HasSuffix(bare(f.word), alefAndHamza)
}

// A finiteTable divides a conjugation so that a word's first and last letters rule out most of it.
type finiteTable struct {
	verbLexeme
	initial byte // the loose sound that starts the past
	// parts is indexed as finiteBlocks is.
	parts [finiteStarts]atomic.Pointer[[finiteEnds]block]
}

// A finite form starts as the past does, as the imperative does, or with a prefix of the present. It ends with its
// stem, or with one of the sounds of the endings.
const (
	presentPrefixes = "ytAn"
	endingSounds    = "tAnmy"

	pastStart, imperativeStart, firstPresentStart = 0, 1, 2
	finiteStarts                                  = firstPresentStart + len(presentPrefixes)
	finiteEnds                                    = 1 + len(endingSounds)
)

// finiteBlocks holds the cells of the conjugation by how they start and end.
var finiteBlocks = func() (blocks [finiteStarts][finiteEnds][]lexicon.Features) {
	for _, f := range finiteCells {
		s, start := subjectOf(f), pastStart
		if f.Has(lexicon.Imperative) {
			start = imperativeStart
		} else if f.Has(lexicon.Present) {
			start = firstPresentStart + strings.IndexByte(presentPrefixes, looseSound(letterOfSound[s.prefix[0]]))
		}
		letters := looseKey(ending(s.ending(f)))
		end := 1 + strings.IndexByte(endingSounds, at(letters, len(letters)-1))
		blocks[start][end] = append(blocks[start][end], f)
	}
	return blocks
}()

func (t *finiteTable) blocks(s *search) {
	first := s.key[0]
	if first == t.initial {
		t.blocksFrom(s, pastStart)
	}
	if i := strings.IndexByte(presentPrefixes, first); i >= 0 {
		t.blocksFrom(s, firstPresentStart+i)
	}
	// An imperative may gain a connecting alef, or lose a weak first letter.
	if first == t.initial || first == 'A' || t.initial == 'w' || t.initial == 'A' {
		t.blocksFrom(s, imperativeStart)
	}
}

func (t *finiteTable) blocksFrom(s *search, start int) {
	if t.parts[start].Load() == nil {
		t.parts[start].CompareAndSwap(nil, new([finiteEnds]block))
	}
	last := s.key[len(s.key)-1]
	for end, cells := range &finiteBlocks[start] {
		// Before an enclitic, -uu loses its alef and -tum gains a waw.
		if sound := at(endingSounds, end-1); len(cells) > 0 && (end == 0 || sound == last || last == 'w' && (sound == 'A' || sound == 'm')) {
			s.add(&t.parts[start].Load()[end], func() { s.made = t.addCells(s.made, cells, false) })
		}
	}
}

// addCells adds those of some finite cells that are listed, or those that are not.
func (v verbLexeme) addCells(cells []cell, wanted []lexicon.Features, listed bool) []cell {
	c := v.conjugation()
	for _, f := range wanted {
		if _, isListed := v.listedForm(f); isListed != listed || !v.has(f) {
			continue
		}
		cells = append(cells, unkeyedCell(v.finiteForm(&c, f)))
		if sounds, ok := c.uncontracted(f); ok && !listed {
			cells = append(cells, unkeyedCell(form{word: script(sounds), tail: agree(v.rest, f), features: f}))
		}
	}
	return cells
}
