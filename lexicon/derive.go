package lexicon

import (
	"errors"
	"fmt"
	"strings"
)

// Derivation is a rule that makes entries for words that the lexicon lacks from entries that it has: "slowly" from
// "slow". Its fields are as a pack writes them.
type Derivation struct {
	From Language
	// Base and Class name the class of the known word and of the new one.
	Base, Class string
	// Spellings holds each language's rewritings of the base lemma, such as "*y > *ily". The first that fits applies;
	// a base that none fits derives nothing.
	Spellings [2][]string
	// Grammar is added to the new entry, as in an entry's last column.
	Grammar string
	Origin  Origin
}

// derivation is a Derivation, parsed.
type derivation struct {
	from      Language
	base      Class
	spellings [2][]respelling
	// entry and words hold what the rule's grammar says.
	entry Entry
	words [2]Lexeme
}

type respelling struct {
	oldPrefix, oldSuffix, newPrefix, newSuffix string
}

// AddDerivation adds a rule of derivation.
func (b *Builder) AddDerivation(rule Derivation) error {
	base, isBase := ParseClass(rule.Base)
	class, isClass := ParseClass(rule.Class)
	if !isBase || !isClass || !base.Open() || !class.Open() {
		return errors.New("a derivation's base and class must be open word classes")
	}
	d := derivation{from: rule.From, base: base, entry: Entry{Class: class, Origin: rule.Origin}}
	for language, spellings := range rule.Spellings {
		for _, s := range spellings {
			before, after, _ := strings.Cut(s, ">")
			if strings.Count(before, "*") != 1 || strings.Count(after, "*") != 1 {
				return fmt.Errorf(`%q: expected a star on each side of >, as in "*y > *ily"`, s)
			}
			var r respelling
			r.oldPrefix, r.oldSuffix, _ = strings.Cut(strings.TrimSpace(before), "*")
			r.newPrefix, r.newSuffix, _ = strings.Cut(strings.TrimSpace(after), "*")
			d.spellings[language] = append(d.spellings[language], r)
		}
	}
	if d.spellings[English] == nil || d.spellings[Arabic] == nil {
		return errors.New("a derivation needs rewritings under both english and arabic")
	}
	for word := range strings.FieldsSeq(rule.Grammar) {
		if err := b.describe(&d.entry, &d.words, word); err != nil {
			return err
		}
	}
	b.derivations = append(b.derivations, d)
	return nil
}

func respell(lemma string, rules []respelling) (string, bool) {
	for _, r := range rules {
		stem, starts := strings.CutPrefix(lemma, r.oldPrefix)
		stem, ends := strings.CutSuffix(stem, r.oldSuffix)
		if starts && ends && stem != "" {
			return r.newPrefix + stem + r.newSuffix, true
		}
	}
	return "", false
}

// source returns the word of one language that the rule derives from an entry, if it applies to it.
func (d *derivation) source(from Language, base *Entry) (Lexeme, bool) {
	if d.from != from || base.Class != d.base || base.Ranks[from] == Never || strings.Contains(base.Keys[from], " ") {
		return Lexeme{}, false
	}
	return d.word(from, base)
}

// word derives one side of an entry. A word of its base's class inflects as its base does.
func (d *derivation) word(language Language, base *Entry) (Lexeme, bool) {
	lemma, ok := respell(base.Words[language].Lemma, d.spellings[language])
	derived := d.words[language]
	if d.entry.Class == base.Class {
		derived = *base.Words[language]
		derived.Listed, derived.Elative = nil, ""
	}
	derived.Lemma, derived.Class = lemma, d.entry.Class
	return derived, ok
}

// apply derives an entry, or returns nil if the spelling of a side fits none of the rule's.
func (d *derivation) apply(base *Entry) *Entry {
	e := d.entry
	e.Ranks, e.Count, e.Order = base.Ranks, base.Count, base.Order
	if e.Class == base.Class {
		e.Marks, e.Governed, e.Links = e.Marks.Or(base.Marks), base.Governed, base.Links
	}
	for language := range base.Words {
		derived, ok := d.word(Language(language), base)
		if !ok {
			return nil
		}
		e.Words[language], e.Keys[language] = &derived, Key(derived.Lemma)
	}
	return &e
}
