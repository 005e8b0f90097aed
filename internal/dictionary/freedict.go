package dictionary

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/lexicon/arabic"
)

// maxArabicWords tells a translation from an explanation.
const maxArabicWords = 3

// freeDict holds pairs without classes. The English is inflected, and always capitalised in the files. Arabic nouns
// have the article, and verbs are unvowelled.
type freeDict struct {
	headwords    []string            // in small letters
	translations map[string][]string // transliterated
	wordNet      *WordNet
}

// FreeDict reads freedict-eng-ara and freedict-ara-eng, or either, in dictd form from a folder. Classes come from
// WordNet, and from the shapes of words where that is nil.
func FreeDict(dir string, w *WordNet) ([]Row, error) {
	d := &freeDict{translations: map[string][]string{}, wordNet: w}
	found := false
	for _, name := range []string{"freedict-eng-ara", "freedict-ara-eng", "eng-ara", "ara-eng"} {
		articles, err := readDictd(filepath.Join(dir, name))
		if failed, ok := errors.AsType[*fs.PathError](err); ok && errors.Is(err, fs.ErrNotExist) && hasSuffix(failed.Path, ".index") {
			continue
		} else if err != nil {
			return nil, err
		}
		found = true
		for _, article := range articles {
			d.addArticle(article)
		}
	}
	if !found {
		return nil, fmt.Errorf("%s has neither freedict-eng-ara.index nor freedict-ara-eng.index", dir)
	}
	var candidates []candidate
	for _, english := range d.headwords {
		for place, translation := range d.translations[english] {
			if c, ok := d.entry(english, translation); ok {
				c.doubt[lexicon.English] += float64(place)
				candidates = append(candidates, c)
			}
		}
	}
	if len(candidates) == 0 {
		return nil, fmt.Errorf("%s: no usable entries in FreeDict", dir)
	}
	return ranked(candidates), nil
}

// addArticle reads a headword with its pronunciation, and a translation on each line after it.
func (d *freeDict) addArticle(article string) {
	head, rest, _ := strings.Cut(article, "\n")
	head, _, _ = strings.Cut(head, " /")
	for line := range strings.Lines(rest) {
		english, translation := withoutRemarks(head), withoutRemarks(strings.TrimLeft(line, "0123456789. "))
		if lexicon.LanguageOf(english) == lexicon.Arabic {
			english, translation = translation, english
		}
		translation, ok := fromArabic(translation)
		english = strings.ToLower(english)
		if !ok || strings.Count(translation, " ") >= maxArabicWords ||
			slices.Contains(d.translations[english], translation) || !englishWords.MatchString(english) {
			continue
		}
		if d.translations[english] == nil {
			d.headwords = append(d.headwords, english)
		}
		d.translations[english] = append(d.translations[english], translation)
	}
}

func (d *freeDict) entry(english, translation string) (c candidate, ok bool) {
	w, plain := d.wordNet, needlessHamza.ReplaceAllString(unvowelled(translation), "${1}A$2")
	base := d.base(english)
	switch name := d.name(english, plain); {
	case base != "" && (w == nil || w.Has(base, lexicon.Verb)):
		c.Row = Row{English: base, Class: lexicon.Verb, Arabic: pastOf(translation)}
	case base != "":
		return c, false
	case name != "":
		c.Row = Row{English: name, Class: lexicon.Name, Arabic: plain}
	case d.may(english, lexicon.Adverb) && (hasPrefix(plain, "b") || hasSuffix(plain, "AF", "FA")):
		c.Row = Row{English: english, Class: lexicon.Adverb, Arabic: strings.ReplaceAll(plain, "AF", "FA")}
	case d.may(english, lexicon.Noun) && nounPhrase(plain) != "":
		c.Row = Row{English: english, Class: lexicon.Noun, Arabic: nounPhrase(plain), Grammar: d.nounGrammar(english, plain)}
	case d.may(english, lexicon.Adjective) && adjectivePhrase.MatchString(plain) && !hasPrefix(plain, article, "y"):
		c.Row = Row{English: english, Class: lexicon.Adjective, Arabic: plain}
	default:
		return c, false
	}
	// Of the English words for one Arabic word, the commonest is likeliest: it has more senses, or else is shorter.
	c.doubt = [2]float64{sourceDoubt(c.English, c.Class, w), float64(len(c.English))/10 - float64(w.senseCount(c.English, c.Class))}
	if strings.Contains(c.Arabic, " ") {
		c.doubt[lexicon.Arabic] = unusable
	}
	short := len(c.Arabic) < 3
	c.Arabic, ok = toArabic(c.Arabic)
	return c, ok && !short
}

// base returns the headword that an English word is the plural or the third person of.
func (d *freeDict) base(english string) string {
	for _, base := range withoutS(english) {
		if d.translations[base] != nil && (looksPlural(english) || d.wordNet.hasAny(base) && !d.wordNet.hasAny(english)) {
			return base
		}
	}
	return ""
}

// may reports whether an English word can be of a class.
func (d *freeDict) may(english string, class lexicon.Class) bool {
	if d.wordNet != nil {
		return d.wordNet.Has(english, class)
	}
	ending := classByEnding(english)
	return ending == class && !hasSuffix(english, "ed", "ing") || class == lexicon.Noun && ending == lexicon.NoClass
}

// name returns a headword with its capitals if WordNet has it only as a name, or if the Arabic just spells it.
func (d *freeDict) name(english, translation string) string {
	if name := d.wordNet.properName(english); name != "" || d.wordNet.hasAny(english) || strings.Contains(english, " ") {
		return name
	}
	if english[0] > 'z' || hasPrefix(translation, article) || strings.Contains(translation, " ") {
		return ""
	}
	name := strings.ToUpper(english[:1]) + english[1:]
	if spelt, _ := fromArabic(arabic.Morphology{}.Transliterate(name)); skeleton(spelt) != skeleton(translation) {
		return ""
	}
	return name
}

const article = "Al"

// The verbal nouns of forms VII, VIII and X start with a bare alef, which FreeDict often misspells.
var needlessHamza = regexp.MustCompile(`(^|^Al| | Al)<((?:st.|n.|.t)[^ A]A)`)

// An adjective is one word, or is negated, or says what can be done.
var adjectivePhrase = regexp.MustCompile(`^(?:(?:gyr|\$bh) )?(?:[^ ]*[^ pFA]|qAbl ll[^ ]+)$`)

// nounPhrase rewrites a definite phrase as a lexicon's lemma, and returns nothing for any other.
func nounPhrase(definite string) string {
	words := strings.Fields(definite)
	if len(words) == 0 || !hasPrefix(words[len(words)-1], article) || slices.ContainsFunc(words, func(w string) bool { return len(w) < 3 }) {
		return ""
	}
	if !hasPrefix(words[0], article) { // a genitive follows
		if len(words) != 2 {
			return ""
		}
		return definite
	}
	for i, word := range words {
		bare, ok := strings.CutPrefix(word, article)
		if !ok || len(bare) < 2 {
			return ""
		}
		words[i] = "+" + bare
	}
	return strings.Join(words, " ")[1:]
}

func (d *freeDict) nounGrammar(english, translation string) string {
	head := func(phrase string) string {
		first, _, _ := strings.Cut(nounPhrase(unvowelled(phrase)), " ")
		return first
	}
	singular, gender, plural := head(translation), "m", ""
	for _, form := range []string{english + "s", english + "es", strings.TrimSuffix(english, "y") + "ies"} {
		for _, translation := range d.translations[form] {
			switch other := head(translation); {
			case plural != "" || other == singular:
			case other == singular+soundMasculine:
				plural = soundMasculine
			case other == strings.TrimSuffix(singular, "p")+soundFeminine:
				plural = soundFeminine
			case other != "" && skeleton(other) == skeleton(singular):
				plural = other
			}
		}
	}
	switch {
	case hasSuffix(singular, soundFeminine) && len(singular) > 4 && looksPlural(english):
		return "f arpl enpl"
	case hasSuffix(singular, soundFeminine) && len(singular) > 4:
		return "f arpl"
	case hasSuffix(singular, "p"):
		gender = "f"
	case plural == soundMasculine:
		gender = "mf human"
	case d.wordNet.isPerson(english):
		gender = "m human"
	}
	if plural == "" && hasSuffix(english, "ness", "ity", "ism", "ogy", "ing") {
		return gender + " mass"
	}
	return joinWords(gender, part("pl", plural))
}

// derivedForms rewrite an unvowelled imperfect as the vowelled past, for the sound verbs whose letters show their
// form. Forms I and IV look alike, so they are left out. C stands for a consonant.
var derivedForms = func() (forms []derivedForm) {
	for _, rule := range [][2]string{
		{"ystCCC", "Aisota${1}o${2}a${3}a"},
		{"ytCC~C", "ta${1}a${2}~a${3}a"},
		{"ytCACC", "ta${1}aA${2}a${3}a"},
		{"yCC~C", "${1}a${2}~a${3}a"},
		{"yCACC", "${1}aA${2}a${3}a"},
		{"yCtCC", "Ai${1}ota${2}a${3}a"},
		{"ynCCC", "Aino${1}a${2}a${3}a"},
	} {
		pattern := "^" + strings.ReplaceAll(rule[0], "C", `([btvjHxd*rzs$SDTZEgfqklmnhw])`) + "$"
		forms = append(forms, derivedForm{regexp.MustCompile(pattern), rule[1]})
	}
	return forms
}()

type derivedForm struct {
	imperfect *regexp.Regexp
	past      string
}

func pastOf(imperfect string) string {
	if imperfect = without(imperfect, "auio"); !hasPrefix(imperfect, "y") || hasSuffix(imperfect, "w") {
		return ""
	}
	for _, form := range derivedForms {
		if form.imperfect.MatchString(imperfect) {
			return form.imperfect.ReplaceAllString(imperfect, form.past)
		}
	}
	return ""
}
