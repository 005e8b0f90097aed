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

// derive applies the rules to every entry whose source is one word.
func derive(rules []derivation, from Language, entries []*Entry) []*Entry {
	var derived []*Entry
	for i := range rules {
		for _, base := range entries {
			if rules[i].from != from || base.Class != rules[i].base || strings.Contains(base.Keys[from], " ") {
				continue
			}
			if e, ok := rules[i].apply(base); ok {
				derived = append(derived, e)
			}
		}
	}
	return derived
}

// apply derives an entry. One of its base's class inflects as its base does.
func (d *derivation) apply(base *Entry) (*Entry, bool) {
	e := d.entry
	e.Ranks, e.Count, e.Order = base.Ranks, base.Count, base.Order
	for language, word := range base.Words {
		lemma, ok := respell(word.Lemma, d.spellings[language])
		if !ok {
			return nil, false
		}
		derived := d.words[language]
		if e.Class == base.Class {
			derived = *word
			derived.Listed, derived.Elative = nil, ""
			e.Marks, e.Governed, e.Links = e.Marks.Or(base.Marks), base.Governed, base.Links
		}
		derived.Lemma, derived.Class = lemma, e.Class
		e.Words[language], e.Keys[language] = &derived, Key(lemma)
	}
	return &e, true
}
