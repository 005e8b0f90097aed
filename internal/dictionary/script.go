package dictionary

import (
	"strings"

	"golang.org/x/text/unicode/norm"
)

// Buckwalter's transliteration gives an ASCII sign to each Arabic letter and mark. The importers work in it.
const (
	signsFromHamza = "'|>&<}AbptvjHxd*rzs$SDTZEg" // U+0621 on
	signsFromFeh   = "fqklmnhwYyFNKaui~o"         // U+0641 on
	hamza, feh     = '\u0621', '\u0641'
	tatweel        = '\u0640'
)

// spellings maps the signs of a connecting alef and of foreign sounds to plain letters, and drops the dagger alef.
var spellings = strings.NewReplacer("{", "A", "`", "", "P", "b", "J", "j", "V", "f", "G", "g")

// toArabic converts from the transliteration. Spaces and plus signs stay; any other sign makes it fail.
func toArabic(s string) (arabic string, ok bool) {
	ok = s != ""
	arabic = strings.Map(func(r rune) rune {
		if i := strings.IndexRune(signsFromHamza, r); i >= 0 {
			return hamza + rune(i)
		}
		if i := strings.IndexRune(signsFromFeh, r); i >= 0 {
			return feh + rune(i)
		}
		ok = ok && (r == ' ' || r == '+')
		return r
	}, spellings.Replace(s))
	return norm.NFC.String(arabic), ok
}

// fromArabic converts to the transliteration. It fails on all but Arabic letters, marks and spaces.
func fromArabic(arabic string) (s string, ok bool) {
	ok = arabic != ""
	return strings.Map(func(r rune) rune {
		switch {
		case hamza <= r && int(r-hamza) < len(signsFromHamza):
			return rune(signsFromHamza[r-hamza])
		case feh <= r && int(r-feh) < len(signsFromFeh):
			return rune(signsFromFeh[r-feh])
		case r == tatweel:
			return -1
		}
		ok = ok && r == ' '
		return r
	}, arabic), ok
}

func without(s, signs string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(signs, r) {
			return -1
		}
		return r
	}, s)
}

// unvowelled keeps, of the marks, only the tanwin that a lexicon needs.
func unvowelled(s string) string { return without(s, "auio~N`") }

// skeleton keeps the consonants that all forms of a word share.
func skeleton(s string) string { return without(unvowelled(s), "AwyYp'|>&<}{FK") }

// part writes a principal part for the grammar column, or nothing if it has no value.
func part(name string, values ...string) string {
	var written []string
	for _, value := range values {
		if arabic, ok := toArabic(unvowelled(value)); ok && !strings.Contains(arabic, " ") {
			written = append(written, arabic)
		}
	}
	if written == nil {
		return ""
	}
	return name + "=" + strings.Join(written, ",")
}

// The endings that stand for the sound plurals.
const soundMasculine, soundFeminine = "wn", "At"
