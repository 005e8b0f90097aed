package lexicon

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// Builder collects the rows of packs. docs/lexicon.md gives their formats.
type Builder struct {
	morphologies [2]Morphology
	marks        *MarkNames
	entries      []*Entry
	lexemes      map[string]*Lexeme
	forms        map[wordKey][]layeredForm
	counts       map[pairKey]float64
	derivations  []derivation
}

type layeredForm struct {
	Form
	layer int
}

type wordKey struct {
	class Class
	key   string
}

type pairKey struct {
	class           Class
	english, arabic string
}

// NewBuilder returns a builder for a lexicon whose entries may carry the given marks.
func NewBuilder(english, arabic Morphology, marks *MarkNames) *Builder {
	return &Builder{
		morphologies: [2]Morphology{english, arabic},
		marks:        marks,
		lexemes:      map[string]*Lexeme{},
		forms:        map[wordKey][]layeredForm{},
		counts:       map[pairKey]float64{},
	}
}

// columns checks a row's width, pads it to the most, and reads the class in its second column.
func columns(row []string, least int, names ...string) ([]string, Class, error) {
	if len(row) < least || len(row) > len(names) {
		return nil, NoClass, fmt.Errorf("found %d columns; expected, with tabs between: %s",
			len(row), strings.Join(names, ", "))
	}
	class, ok := ParseClass(row[1])
	if !ok || class.Token() {
		return nil, NoClass, fmt.Errorf("unknown class %q", row[1])
	}
	if row[0] == "" || row[2] == "" {
		return nil, NoClass, fmt.Errorf("the %s and %s columns must be filled", names[0], names[2])
	}
	return append(row, make([]string, len(names)-len(row))...), class, nil
}

// AddEntry adds a row of a lexicon file.
func (b *Builder) AddEntry(row []string, layer int, origin Origin) error {
	row, class, err := columns(row, 3, "english", "class", "arabic", "rank", "grammar")
	if err != nil {
		return err
	}
	e := &Entry{Class: class, Layer: layer, Order: len(b.entries), Origin: origin}
	if e.Ranks, err = parseRanks(row[3]); err != nil {
		return err
	}
	words := [2]Lexeme{{Lemma: row[0], Class: class}, {Lemma: row[2], Class: class}}
	for word := range strings.FieldsSeq(row[4]) {
		if err := b.describe(e, &words, word); err != nil {
			return err
		}
	}
	if _, particle, ok := strings.Cut(row[0], "~"); ok {
		e.Governed[English] = Key(particle)
	}
	if class == Noun || class == Name {
		words[Arabic].Inherent = (Masculine | NonHuman).With(words[Arabic].Inherent)
	}
	for i := range words {
		if Key(words[i].Lemma) == "" {
			return fmt.Errorf("%q is no word", words[i].Lemma)
		}
		if words[i].Lemma == "-" {
			words[i].Lemma, e.Ranks[i] = "", Never
		}
		e.Words[i], e.Keys[i] = b.share(words[i]), Key(words[i].Lemma)
	}
	b.entries = append(b.entries, e)
	return nil
}

func parseRanks(s string) ([2]Rank, error) {
	if s == "" {
		return [2]Rank{1, 1}, nil
	}
	if len(s) == 3 && s[1] == '/' {
		toArabic, toEnglish := strings.IndexByte("-123", s[0]), strings.IndexByte("-123", s[2])
		if toArabic >= 0 && toEnglish >= 0 {
			return [2]Rank{Rank(toArabic), Rank(toEnglish)}, nil
		}
	}
	return [2]Rank{}, fmt.Errorf("rank %q: expected two of 1, 2, 3 and -, as in 1/2", s)
}

// describe applies one word of the grammar column.
func (b *Builder) describe(e *Entry, words *[2]Lexeme, word string) error {
	arabic := &words[Arabic]
	if name, value, ok := strings.Cut(word, "="); ok {
		return describePart(e, arabic, name, value)
	}
	switch word {
	case "mf":
		arabic.Inherent |= Gender
	case "arpl":
		arabic.Inherent |= Plural
	case "enpl":
		words[English].Inherent |= Plural
	case "diptote":
		arabic.Diptote = true
	case "fixed":
		arabic.Fixed = true
	default:
		if value, ok := ParseFeature(word); ok {
			arabic.Inherent |= value
		} else if mark, ok := b.marks.Find(word); ok {
			e.Marks = e.Marks.Or(MarksOf(mark))
		} else {
			return fmt.Errorf("%q is neither a feature nor a declared mark", word)
		}
		if word == "mass" && arabic.Plurals == nil {
			arabic.Plurals = []string{"-"}
		}
	}
	return nil
}

func describePart(e *Entry, arabic *Lexeme, name, value string) error {
	if value == "" {
		return fmt.Errorf("%s= has no value", name)
	}
	switch name {
	case "pl":
		arabic.Plurals = strings.Split(value, ",")
	case "f":
		arabic.Feminine = value
	case "el":
		arabic.Elative = value
	case "vn":
		arabic.VerbalNouns = strings.Split(value, ",")
	case "impf":
		if value != "a" && value != "i" && value != "u" {
			return fmt.Errorf("impf=%s: expected a, i or u", value)
		}
		arabic.Imperfect = value[0]
	case "obj":
		e.Governed[Arabic] = Key(value)
		e.Marks = e.Marks.Or(MarksOf(MarkGoverns))
	case "prep":
		for pair := range strings.SplitSeq(value, ",") {
			english, arabic, ok := strings.Cut(pair, ":")
			if !ok || english == "" || arabic == "" {
				return fmt.Errorf("prep=%s: expected pairs such as of:من", value)
			}
			e.Links = append(e.Links, [2]string{Key(english), Key(arabic)})
		}
	default:
		return fmt.Errorf("unknown key %q: expected pl, f, el, vn, impf, obj or prep", name)
	}
	return nil
}

// share returns the one lexeme that all entries with this description use.
func (b *Builder) share(l Lexeme) *Lexeme {
	key := strings.Join([]string{
		l.Lemma, l.Class.String(), strconv.FormatUint(uint64(l.Inherent), 36), strings.Join(l.Plurals, ","),
		l.Feminine, l.Elative, strings.Join(l.VerbalNouns, ","), string(l.Imperfect),
		strconv.FormatBool(l.Diptote), strconv.FormatBool(l.Fixed),
	}, "\t")
	shared, ok := b.lexemes[key]
	if !ok {
		shared = new(l)
		b.lexemes[key] = shared
	}
	return shared
}

// AddForm adds a row of a file of listed forms. It goes before the forms of weaker layers that it competes with.
func (b *Builder) AddForm(row []string, layer int) error {
	row, class, err := columns(row, 3, "lemma", "class", "form", "features")
	if err != nil {
		return err
	}
	form := Form{Text: row[2]}
	for word := range strings.FieldsSeq(row[3]) {
		value, ok := ParseFeature(word)
		if !ok {
			return fmt.Errorf("unknown feature %q", word)
		}
		form.Features |= value
	}
	key := wordKey{class, Key(row[0])}
	forms := b.forms[key]
	place := slices.IndexFunc(forms, func(f layeredForm) bool { return f.layer < layer && f.Features.Fits(form.Features) })
	if place < 0 {
		place = len(forms)
	}
	b.forms[key] = slices.Insert(forms, place, layeredForm{form, layer})
	return nil
}

// AddCount adds a row of a weights file.
func (b *Builder) AddCount(row []string) error {
	row, class, err := columns(row, 4, "english", "class", "arabic", "count")
	if err != nil {
		return err
	}
	count, err := strconv.ParseFloat(row[3], 64)
	if err != nil || !(count >= 0 && count < 1e12) {
		return errors.New("the count must be a number, 0 or more")
	}
	b.counts[pairKey{class, row[0], row[2]}] = count
	return nil
}

// commonCount returns the count of a function word that has none: that of the hundredth commonest entry. Such words
// often have no word for a translation, so counting pairs would miss them.
func (b *Builder) commonCount() float64 {
	const place = 100
	if len(b.counts) < place {
		return 0
	}
	return slices.Sorted(maps.Values(b.counts))[len(b.counts)-place]
}

// Build returns the lexicon. The builder must not be used afterwards.
func (b *Builder) Build() *Lexicon {
	common := b.commonCount()
	for _, e := range b.entries {
		var counted bool
		e.Count, counted = b.counts[pairKey{e.Class, e.Words[English].Lemma, e.Words[Arabic].Lemma}]
		if !counted && !e.Class.Open() {
			e.Count = common
		}
		b.addListed(e)
	}
	l := newLexicon(b.morphologies, b.marks, b.entries, b.derivations)
	l.forms = b.forms
	return l
}

func (b *Builder) addListed(e *Entry) {
	for language, word := range e.Words {
		key := e.Keys[language]
		if word.Class.Open() && strings.Contains(key, " ") {
			key = Key(b.morphologies[language].Head(word.Lemma, word.Class))
		}
		word.Listed = nil // entries share lexemes
		for _, f := range b.forms[wordKey{word.Class, key}] {
			word.Listed = append(word.Listed, f.Form)
		}
	}
}
