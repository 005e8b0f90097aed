package dictionary

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/qalib-mt/qalib/lexicon"
)

var (
	brackets     = regexp.MustCompile(`\([^)]*\)|\[[^]]*]`)
	englishWords = regexp.MustCompile(`^\p{Latin}{2,}(?:['-]\p{Latin}+)*(?: \p{Latin}+(?:['-]\p{Latin}+)*){0,2}$`)
)

// withoutRemarks drops what stands in brackets.
func withoutRemarks(s string) string {
	if strings.ContainsAny(s, "([") {
		s = brackets.ReplaceAllString(s, "")
	}
	return strings.Join(strings.Fields(s), " ")
}

func capitalised(s string) bool {
	first, _ := utf8.DecodeRuneInString(s)
	return unicode.IsUpper(first)
}

// classByEnding returns the class that the ending of an English word suggests, or NoClass.
func classByEnding(s string) lexicon.Class {
	switch {
	case hasSuffix(s, "ness", "ion", "ment", "ity", "ism", "ship", "ance", "ence", "ogy") || looksPersonal(s):
		return lexicon.Noun
	case hasSuffix(s, "ed", "ing", "ous", "ful", "ive", "al", "ic", "ble", "less", "ish", "ary", "ory", "like"):
		return lexicon.Adjective
	case hasSuffix(s, "ly"):
		return lexicon.Adverb
	}
	return lexicon.NoClass
}

func looksPersonal(s string) bool { return hasSuffix(s, "er", "or", "ist", "man", "cian") }

func looksPlural(s string) bool {
	return hasSuffix(s, "s") && !hasSuffix(s, "ss", "us", "is", "ics", "as", "'s")
}

// withoutS returns the words that an English plural or third person may come from, the likeliest first.
func withoutS(s string) []string {
	switch {
	case !hasSuffix(s, "s") || hasSuffix(s, "ss"):
		return nil
	case hasSuffix(s, "ies"):
		return []string{s[:len(s)-3] + "y", s[:len(s)-1]}
	case hasSuffix(s, "sses", "xes", "ches", "shes", "zzes", "oes"):
		return []string{s[:len(s)-2], s[:len(s)-1]}
	case hasSuffix(s, "ses"):
		return []string{s[:len(s)-1], s[:len(s)-2]}
	}
	return []string{s[:len(s)-1]}
}

// sourceDoubt rules out an English phrase as a source, unless WordNet has it as a noun: most phrases in dictionaries
// are explanations, which would hide the translations of their words.
func sourceDoubt(english string, class lexicon.Class, w *WordNet) float64 {
	if !strings.Contains(english, " ") || class == lexicon.Name || class == lexicon.Noun && w.Has(english, class) {
		return 0
	}
	return unusable
}
