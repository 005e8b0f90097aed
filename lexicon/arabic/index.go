package arabic

import (
	"slices"
	"strings"
	"sync"

	"github.com/qalib-mt/qalib/lexicon"
)

// An analyzer finds lexemes by keys that inflection does not change. Only its tables' caches are ever written.
type analyzer struct {
	verbs map[string][]*verbTables // by verbKey
	words map[string][]*table      // all but finite verbs, by stemKey
	// Clitics, in the order of the lexicon.
	proclitics, enclitics []clitic
	// phraseEnds holds, by stemKey, the last words of the closed-class phrases that take an enclitic.
	phraseEnds map[string][]phraseEnd
}

// A table is a part of a lexeme's paradigm, expanded when a word first needs it.
type table struct {
	lexeme *lexicon.Lexeme
	// part is a value of VerbForm for a verb (all of finite for its listed forms), Comparative for an elative, and 0
	// for the rest.
	part lexicon.Features
	// prefix is the loose sound that starts each cell of a present tense.
	prefix byte
	once   sync.Once
	cells  []cell
}

// verbTables holds a verb's finite forms, divided so that a word's first letter rules out most of them.
type verbTables struct {
	initial          byte // the loose sound that starts the past
	past, imperative table
	present          [len(presentPrefixes)]table
}

const presentPrefixes = "ytAn"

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

type clitic struct {
	cell
	lexeme *lexicon.Lexeme
	text   string
}

type phraseEnd struct {
	word  string
	class lexicon.Class
}

// NewAnalyzer indexes lexemes by the keys of their principal parts.
func (Morphology) NewAnalyzer(lexemes []*lexicon.Lexeme) lexicon.Analyzer {
	a := &analyzer{
		verbs:      map[string][]*verbTables{},
		words:      make(map[string][]*table, len(lexemes)),
		phraseEnds: map[string][]phraseEnd{},
	}
	for _, l := range lexemes {
		if v, ok := newVerbLexeme(l); ok {
			a.addVerb(v)
			continue
		}
		if declines(l) {
			a.addNominal(l)
		} else {
			a.addFixed(l)
		}
		if hasElative(l) {
			a.addWord(&table{lexeme: l, part: lexicon.Comparative}, l.Elative)
		} else if l.Class == lexicon.Adjective && len(l.VerbalNouns) > 0 && l.VerbalNouns[0] != "-" {
			a.addWord(&table{lexeme: l, part: lexicon.VerbalNoun}, l.VerbalNouns[0])
		}
	}
	return a
}

// addWord files a table under the first word of a text.
func (a *analyzer) addWord(t *table, text string) {
	word, _ := cutWord(text)
	key := stemKey(looseKey(word))
	if tables := a.words[key]; len(tables) == 0 || tables[len(tables)-1] != t {
		a.words[key] = append(tables, t)
	}
}

func (a *analyzer) addVerb(v verbLexeme) {
	l := v.lexeme
	key := looseKey(headWord(l.Lemma, l.Class))
	tables := &verbTables{initial: key[0]}
	tables.past.lexeme, tables.past.part = l, lexicon.Past
	tables.imperative.lexeme, tables.imperative.part = l, lexicon.Imperative
	for i := range tables.present {
		t := &tables.present[i]
		t.lexeme, t.part, t.prefix = l, lexicon.Present, presentPrefixes[i]
	}
	key = verbKey(key)
	a.verbs[key] = append(a.verbs[key], tables)
	for _, kind := range derivedKinds {
		t := &table{lexeme: l, part: kind}
		for _, word := range v.derivedWords(kind) {
			a.addWord(t, word)
		}
		for _, listed := range l.Listed {
			if listed.Features.Has(kind) {
				a.addWord(t, listed.Text)
			}
		}
	}
	// A listed finite form can be anything, so it is found by its own key.
	if len(l.Listed) > 0 {
		t := &table{lexeme: l, part: finite}
		for _, listed := range l.Listed {
			a.addWord(t, listed.Text)
		}
	}
}

func (a *analyzer) addNominal(l *lexicon.Lexeme) {
	t := &table{lexeme: l}
	add := func(text string) {
		if text == "" || text == "-" || text == masculinePlural || text == femininePlural {
			return
		}
		a.addWord(t, text)
		if word, ok := cutArticle(text); ok {
			a.addWord(t, word)
		}
	}
	add(unsigned(l.Lemma))
	add(l.Feminine)
	for _, plural := range l.Plurals {
		add(plural)
	}
	for _, listed := range l.Listed {
		add(listed.Text)
	}
}

func (a *analyzer) addFixed(l *lexicon.Lexeme) {
	t := &table{lexeme: l}
	for _, f := range fixedForms(l) {
		w := lexicon.NewWord(f.word, l.Class, f.features)
		if f.word = w.Text; newCell(f).key == "" || w.Text == "-" {
			continue
		}
		switch before, last := cutLastWord(w.Text); {
		case w.Enclitic:
			a.enclitics = append(a.enclitics, clitic{newCell(f), l, bare(w.Text)})
		case w.Proclitic:
			a.proclitics = append(a.proclitics, clitic{newCell(f), l, bare(w.Text)})
		case before != "" && !l.Class.Open() && governs(l.Class, f.features) != 0:
			key, end := stemKey(looseKey(last)), phraseEnd{bare(last), l.Class}
			if !slices.Contains(a.phraseEnds[key], end) {
				a.phraseEnds[key] = append(a.phraseEnds[key], end)
			}
		}
		if !w.Enclitic {
			a.addWord(t, w.Text)
		}
	}
}

// candidates returns the tables that may hold a word with the given loose key, with or without an enclitic's changes
// to its end.
func (a *analyzer) candidates(tables []*table, key string, verbs bool) []*table {
	tables = append(tables, a.words[stemKey(key)]...)
	if stem, ok := strings.CutPrefix(key, "Al"); ok {
		own := len(tables)
		for _, t := range a.words[stemKey(stem)] {
			if !slices.Contains(tables[:own], t) {
				tables = append(tables, t)
			}
		}
	}
	if !verbs {
		return tables
	}
	whole := verbKey(key)
	for _, v := range a.verbs[whole] {
		if key[0] == v.initial {
			tables = append(tables, &v.past)
		}
		if i := strings.IndexByte(presentPrefixes, key[0]); i >= 0 {
			tables = append(tables, &v.present[i])
		}
		// An imperative may gain a connecting alef, or lose a weak first letter.
		if key[0] == v.initial || key[0] == 'A' || v.initial == 'w' || v.initial == 'A' {
			tables = append(tables, &v.imperative)
		}
	}
	if stem, ok := strings.CutSuffix(strings.TrimRight(key, "Aw"), "tm"); ok && verbKey(stem) != whole {
		for _, v := range a.verbs[verbKey(stem)] {
			if key[0] == v.initial {
				tables = append(tables, &v.past)
			}
		}
	}
	return tables
}

func newCell(f form) cell {
	c := cell{word: f.word, features: f.features}
	if f.lead != "" || f.rest != "" || f.tail != "" || strings.Contains(f.word, " ") {
		var rest string
		c.word, rest = cutWord(joinWords(joinWords(f.lead, f.word), f.rest))
		c.sealed = rest != ""
		c.rest = strings.Fields(fold(joinWords(rest, f.tail)))
	}
	c.key = looseKey(c.word)
	return c
}

func (t *table) load() []cell {
	t.once.Do(t.expand)
	return t.cells
}

func (t *table) add(f form) { t.cells = append(t.cells, newCell(f)) }

func (t *table) expand() {
	l := t.lexeme
	switch v, isVerb := newVerbLexeme(l); {
	case isVerb && t.part.Has(finite):
		t.addFinite(v)
	case isVerb:
		t.addDeclined(v.derive(t.part))
	case t.part == lexicon.Comparative:
		t.addDeclined(newElative(l.Elative))
	case t.part == lexicon.VerbalNoun: // the second word of an adjective's two-word comparative
		t.add(newVerbalNoun(l.VerbalNouns[:1], l, "").inflect(lexicon.Acc | lexicon.Indefinite))
	case declines(l):
		t.addDeclined(newNominal(l))
	default:
		t.addFixed()
	}
}

type finitePart struct {
	part   lexicon.Features
	prefix byte
}

// finiteParts lists the cells of each kind of finite table.
var finiteParts = func() map[finitePart][]lexicon.Features {
	parts := map[finitePart][]lexicon.Features{{part: finite}: finiteCells}
	for _, f := range finiteCells {
		key := finitePart{part: f & lexicon.VerbForm}
		if f.Has(lexicon.Present) {
			key.prefix = looseSound(letterOfSound[subjectOf(f).prefix[0]])
		}
		parts[key] = append(parts[key], f)
	}
	return parts
}()

// addFinite adds the finite cells that belong to the table. Listed ones have a table of their own.
func (t *table) addFinite(v verbLexeme) {
	c, cells := v.conjugation(), finiteParts[finitePart{t.part, t.prefix}]
	t.cells = make([]cell, 0, len(cells))
	for _, f := range cells {
		if _, listed := v.listedForm(f); listed != (t.part == finite) || !v.has(f) {
			continue
		}
		t.add(v.finiteForm(&c, f))
		if sounds, ok := c.uncontracted(f); ok && t.part != finite {
			t.add(form{word: script(sounds), tail: agree(v.rest, f), features: f})
		}
	}
}

func (t *table) addDeclined(n *nominal) {
	t.cells = make([]cell, 0, len(n.rows)*cellsInRow)
	n.each(func(f form) {
		t.add(f)
		if d := f.stem.declension; (d == weak || d == weakDiptote) && finalVowel(f.word, kasratan) {
			// Many writers keep the yeh of a defective noun.
			f.word = f.stem.extended()
			t.add(f)
			t.cells[len(t.cells)-1].informal = true
		}
		if takesStrayAlef(f) {
			f.word = bare(f.word) + accusative
			t.add(f)
			t.cells[len(t.cells)-1].informal = true
		}
	})
}

// takesStrayAlef reports whether writers often add the alef of the indefinite accusative to a form that should lack
// it: a diptote plural, or a word that ends in alef and hamza.
func takesStrayAlef(f form) bool {
	if !f.features.Has(lexicon.Acc) || !f.features.Has(lexicon.Indefinite) || f.features.Has(lexicon.Dual) {
		return false
	}
	return f.stem.declension == diptote && f.features.Has(lexicon.Plural) || strings.HasSuffix(bare(f.word), alefAndHamza)
}

// addFixed adds the forms that are not enclitics. Numerals, ordinals and quantifiers may also take the article.
func (t *table) addFixed() {
	class := t.lexeme.Class
	for _, f := range fixedForms(t.lexeme) {
		w := lexicon.NewWord(f.word, class, f.features)
		if f.word = w.Text; w.Enclitic {
			continue
		}
		t.add(f)
		t.cells[len(t.cells)-1].sealed = w.Proclitic || strings.Contains(w.Text, " ") || class.Open()
		counts := class == lexicon.Numeral || class == lexicon.Ordinal || class == lexicon.Determiner
		if counts && !f.features.Has(lexicon.State) && !hasArticle(f.word) && !strings.Contains(f.word, " ") {
			t.add(form{word: article + f.word, features: f.features | lexicon.Definite})
		}
	}
}
