package dictionary

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// Groups of Buckwalter's categories.
var (
	bothGenders      = []string{"Nall", "N-ap", "N/ap"}
	takesMasculine   = []string{"Nall", "N/ap", "Nuwn_Niyn"} // the sound plural
	takesFeminine    = []string{"N/At", "NAt", "NapAt", "NduAt"}
	brokenCategories = []string{"N", "Ndip", "N0", "N0_Nh", "Nap"}
)

// nominal returns the nouns, adjectives, names and adverbs of a lemma.
func (l lemma) nominal(w *WordNet) (candidates []candidate) {
	seen := map[stem]bool{}
	for i, s := range l.stems {
		sense := stem{gloss: s.gloss, tag: s.tag}
		if seen[sense] {
			continue
		}
		seen[sense] = true
		switch {
		case s.tag == "ADV" && hasPrefix(s.category, "NF", "FW"):
			adverb := unvowelled(s.text)
			if hasPrefix(s.category, "NF") && !hasSuffix(adverb, "F") {
				adverb += "AF"
			}
			for place, gloss := range s.glosses() {
				candidates = append(candidates, l.entry(gloss, place, lexicon.Adverb, strings.Replace(adverb, "AF", "FA", 1), "", w)...)
			}
		case !hasPrefix(s.category, "N") || s.category == "Numb" || !slices.Contains([]string{"", "NOUN", "ADJ", "NOUN_PROP"}, s.tag):
		case i == 0 || s.text == l.stems[0].text && s.category == l.stems[0].category:
			candidates = append(candidates, l.senses(s, w)...)
		case s.tag == "ADJ" && hasSuffix(s.text, "iy~") && slices.Contains(bothGenders, s.category):
			candidates = append(candidates, lemma{text: s.text, stems: []stem{s}}.senses(s, w)...)
		}
	}
	return candidates
}

// senses returns an entry for each gloss of a singular stem.
func (l lemma) senses(s stem, w *WordNet) (candidates []candidate) {
	arabic := unvowelled(l.text)
	if hasSuffix(l.text, "iy") && l.has("NK") {
		arabic = strings.TrimSuffix(arabic, "y") + "K"
	}
	for place, gloss := range s.glosses() {
		class, grammar := l.class(s, gloss, w), ""
		switch class {
		case lexicon.NoClass:
			continue
		case lexicon.Name:
			if grammar = "m"; hasSuffix(arabic, "p") {
				grammar = "f"
			}
		case lexicon.Adjective:
			grammar = l.adjectiveGrammar(s)
		default:
			grammar = l.nounGrammar(s, gloss, w)
		}
		candidates = append(candidates, l.entry(gloss, place, class, arabic, grammar, w)...)
	}
	return candidates
}

func (l lemma) has(categories ...string) bool {
	return slices.ContainsFunc(l.stems, func(s stem) bool { return slices.Contains(categories, s.category) })
}

// inflectsForGender reports whether the stem is a masculine that adds an ending for the feminine.
func (l lemma) inflectsForGender(s stem) bool {
	return !hasSuffix(l.text, "p") && (slices.Contains(bothGenders, s.category) || l.has("Nuwn_Niyn"))
}

func (l lemma) class(s stem, gloss string, w *WordNet) lexicon.Class {
	noun, adjective := w.Has(gloss, lexicon.Noun), w.Has(gloss, lexicon.Adjective)
	switch {
	case s.category == "Nel" && (l.feminine() == "" || strings.Contains(s.gloss, "/")):
		return lexicon.NoClass // an elative is a form of another word
	case s.category == "Nel" || s.tag == "ADJ" && !hasSuffix(l.text, "p"):
		return lexicon.Adjective
	case s.category == "Nprop" || s.tag == "NOUN_PROP" || capitalised(gloss) && hasPrefix(s.category, "N0", "Ndip"):
		return lexicon.Name
	case s.tag == "NOUN" || !l.inflectsForGender(s):
		return lexicon.Noun
	case noun != adjective && noun && !hasSuffix(gloss, "ing"):
		return lexicon.Noun
	case !adjective && (classByEnding(gloss) == lexicon.Noun || s.category == "N/ap" && classByEnding(gloss) == lexicon.NoClass):
		return lexicon.Noun
	}
	return lexicon.Adjective
}

// feminine returns that of a colour or a defect.
func (l lemma) feminine() string {
	for _, s := range l.stems[1:] {
		if hasPrefix(l.text, ">a") && hasSuffix(s.text, "A'") && !hasPrefix(s.text, ">") {
			return s.text
		}
	}
	return ""
}

func (l lemma) adjectiveGrammar(s stem) string {
	if s.category == "Nel" {
		return joinWords(part("f", l.feminine()), part("pl", l.brokenPlurals(s)...), "diptote")
	}
	return part("pl", l.brokenPlurals(s)...)
}

func (l lemma) nounGrammar(s stem, gloss string, w *WordNet) string {
	gender, plurals := "m", l.brokenPlurals(s)
	english := looksPlural(gloss) && !w.Has(gloss, lexicon.Noun)
	switch {
	case hasSuffix(l.text, "At") && s.category == "NAt" && english:
		return "f arpl enpl"
	case hasSuffix(l.text, "At") && s.category == "NAt":
		return "f mass arpl"
	case english && plurals == nil && slices.Contains(brokenCategories, s.category):
		return "m arpl enpl"
	case hasSuffix(l.text, "p"):
		gender = "f"
	case l.inflectsForGender(s) && (l.has(takesMasculine...) || w.isPerson(gloss)):
		gender = "mf human"
	case w.isPerson(gloss):
		gender = "m human"
	}
	if l.has(takesMasculine...) {
		plurals = append(plurals, soundMasculine)
	} else if l.has(takesFeminine...) && gender != "mf human" {
		plurals = append(plurals, soundFeminine)
	}
	if plurals == nil && !strings.Contains(s.category, "du") && !hasSuffix(gender, "human") {
		return gender + " mass"
	}
	if s.category == "Ndip" {
		gender += " diptote"
	}
	return joinWords(gender, part("pl", plurals...))
}

// brokenPlurals returns the later stems that are not the singular, in another spelling or before a suffix.
func (l lemma) brokenPlurals(singular stem) (plurals []string) {
	for _, s := range l.stems[1:] {
		plural := unvowelled(s.text)
		if s.category == "Nap" {
			plural += "p"
		} else if hasSuffix(s.text, "iy") && l.has("NK") {
			plural = strings.TrimSuffix(plural, "y") + "K"
		}
		respelt := s.gloss == singular.gloss && s.category == singular.category
		same := strings.TrimRight(unvowelled(s.text), "AYy") == strings.TrimRight(unvowelled(singular.text), "AYy") &&
			s.category != "Nap" || s.text == singular.text
		glossed := s.gloss == singular.gloss || slices.ContainsFunc(strings.FieldsFunc(s.gloss, notLetter), pluralGloss)
		if slices.Contains(brokenCategories, s.category) && glossed && !respelt && !same && s.text != l.feminine() &&
			plural != unvowelled(l.text) && !slices.Contains(plurals, plural) {
			plurals = append(plurals, plural)
		}
	}
	return plurals
}

func notLetter(r rune) bool { return r < 'A' }

func pluralGloss(word string) bool {
	return hasSuffix(word, "s", "men", "ren", "eet", "eeth", "ice", "eese", "ple", "a", "i", "ae")
}
