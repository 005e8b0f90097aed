package lexicon

import (
	"fmt"
	"slices"
	"strings"
	"sync"
)

// rowReader turns the rows of a lexicon file into entries. docs/lexicon.md gives their format.
type rowReader struct {
	morphologies [2]Morphology
	marks        *MarkNames
	forms        map[wordKey][]layeredForm

	mu      sync.Mutex
	lexemes map[string][]*Lexeme // by lemma
}

type layeredForm struct {
	Form
	layer int
}

type wordKey struct {
	class Class
	key   string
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

// parse returns a row's entry, without its words, and those words.
func (r *rowReader) parse(row []string) (e *Entry, words [2]Lexeme, err error) {
	row, class, err := columns(row, 3, "english", "class", "arabic", "rank", "grammar")
	if err != nil {
		return nil, words, err
	}
	e = &Entry{Class: class}
	if e.Ranks, err = parseRanks(row[3]); err != nil {
		return nil, words, err
	}
	words = [2]Lexeme{{Lemma: row[0], Class: class}, {Lemma: row[2], Class: class}}
	for word := range strings.FieldsSeq(row[4]) {
		if err := r.describe(e, &words, word); err != nil {
			return nil, words, err
		}
	}
	if _, particle, ok := strings.Cut(row[0], "~"); ok {
		e.Governed[English] = Key(particle)
	}
	if class == Noun || class == Name {
		words[Arabic].Inherent = (Masculine | NonHuman).With(words[Arabic].Inherent)
	}
	for i := range words {
		if e.Keys[i] = Key(words[i].Lemma); e.Keys[i] == "" {
			return nil, words, fmt.Errorf("%q is no word", words[i].Lemma)
		}
		if words[i].Lemma == "-" {
			words[i].Lemma, e.Keys[i], e.Ranks[i] = "", "", Never
		}
	}
	return e, words, nil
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
func (r *rowReader) describe(e *Entry, words *[2]Lexeme, word string) error {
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
		} else if mark, ok := r.marks.Find(word); ok {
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

// share gives an entry, for each of its words, the one lexeme that all entries with that description use.
func (r *rowReader) share(e *Entry, words *[2]Lexeme) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for language := range words {
		word := &words[language]
		known := r.lexemes[word.Lemma]
		if i := slices.IndexFunc(known, func(l *Lexeme) bool { return l.describedAs(word) }); i >= 0 {
			e.Words[language] = known[i]
			continue
		}
		shared := new(*word)
		for _, f := range r.listed(Language(language), shared, e.Keys[language]) {
			shared.Listed = append(shared.Listed, f.Form)
		}
		e.Words[language], r.lexemes[word.Lemma] = shared, append(known, shared)
	}
}

func (l *Lexeme) describedAs(m *Lexeme) bool {
	return l.Class == m.Class && l.Inherent == m.Inherent && slices.Equal(l.Plurals, m.Plurals) &&
		l.Feminine == m.Feminine && l.Elative == m.Elative && slices.Equal(l.VerbalNouns, m.VerbalNouns) &&
		l.Imperfect == m.Imperfect && l.Diptote == m.Diptote && l.Fixed == m.Fixed
}

// listed returns the listed forms of a word with the given key.
func (r *rowReader) listed(language Language, word *Lexeme, key string) []layeredForm {
	if word.Class.Open() && strings.Contains(key, " ") {
		key = Key(r.morphologies[language].Head(word.Lemma, word.Class))
	}
	return r.forms[wordKey{word.Class, key}]
}
