// Package glossary reads lists of terms from CSV, TSV and TBX files. docs/corrections.md describes them.
package glossary

import (
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/qalib-mt/qalib/internal/terms"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

var startsAsXML = regexp.MustCompile(`^\s*<(?:\?xml|!|martif|tbx|TBX)`)

// Read returns the terms in a file, whose content tells its format, in their order.
func Read(decoder text.Decoder, path string) ([]terms.Term, error) {
	file := lexicon.Origin{File: path}
	data, err := readFile(path)
	if err != nil {
		return nil, file.Wrap(err)
	}
	content, err := decoder.Decode(path, data)
	if err != nil {
		return nil, file.Wrap(err)
	}
	read := readTable
	if startsAsXML.MatchString(content) {
		read = readTBX
	}
	list, err := read(path, content)
	for i := range list {
		for from, side := range list[i].Sides {
			list[i].From[from] = list[i].From[from] && hasWord(side)
		}
	}
	if list = slices.DeleteFunc(list, func(t terms.Term) bool { return t.From == [2]bool{} }); err == nil && len(list) == 0 {
		err = file.Wrap(errors.New("no term has both an English and an Arabic side"))
	}
	return list, err
}

// readFile returns errors without the path.
func readFile(path string) ([]byte, error) {
	const limit = 128 << 20
	file, err := os.Open(path)
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, limit+1))
	if len(data) > limit {
		return nil, fmt.Errorf("larger than %d MB; split it into several glossaries", limit>>20)
	}
	return data, errors.Unwrap(err)
}

// newTerm returns a term, and false if a side is missing. A term that is kept needs one side only, and one whose
// sides are equal is kept.
func newTerm(english, arabic string, keep bool, origin lexicon.Origin) (terms.Term, bool) {
	t := terms.Term{Keep: keep}
	t.Origin, t.From = origin, [2]bool{true, true}
	for i, s := range [...]string{english, arabic} {
		if len(text.Split(s)) > 0 {
			t.Sides[i] = clean(s)
		}
	}
	if t.Keep = keep || t.Sides[0] == t.Sides[1]; t.Keep {
		if t.Sides[0] == "" {
			t.Sides[0] = t.Sides[1]
		}
		t.Sides[1] = t.Sides[0]
	}
	return t, t.Sides[0] != "" && t.Sides[1] != ""
}

// hasWord reports whether a text has a word, or a name such as H1N1. A mere tag, placeholder or number is no source,
// since every text must keep those.
func hasWord(s string) bool {
	return slices.ContainsFunc(text.Split(s), func(sentence text.Sentence) bool {
		return slices.ContainsFunc(sentence.Tokens, func(t text.Token) bool {
			return t.Kind == text.Word || strings.IndexFunc(strings.TrimLeft(t.Text, "0123456789."), unicode.IsLetter) == 0
		})
	})
}

func clean(cell string) string {
	return norm.NFC.String(strings.Join(strings.Fields(strings.Map(visible, cell)), " "))
}

// visible drops the control characters, the direction marks and the tatweel that editors leave in cells.
func visible(r rune) rune {
	if unicode.IsControl(r) && !unicode.IsSpace(r) || strings.ContainsRune("\u200b\u200e\u200f\u061c\u202a\u202b\u202c\u2066\u2067\u2068\u2069\ufeff\u0640", r) {
		return -1
	}
	return r
}

// isAmong reports whether a label, whatever its capitals, spaces and signs, is one of some names.
func isAmong(label, names string) bool {
	label = strings.Map(func(r rune) rune {
		if strings.ContainsRune(" _-.'’?:", r) {
			return -1
		}
		return r
	}, strings.ToLower(label))
	return slices.Contains(strings.Fields(names), label)
}

var classNames = map[lexicon.Class]string{
	lexicon.Noun:         "noun nounphrase np commonnoun اسم",
	lexicon.Name:         "propernoun propername proper propn علم",
	lexicon.Verb:         "verb vb فعل",
	lexicon.Adjective:    "adjective صفة نعت",
	lexicon.Adverb:       "adverb ظرف",
	lexicon.Interjection: "interjection",
	lexicon.Preposition:  "preposition",
	lexicon.Conjunction:  "conjunction",
}

// parseClass returns NoClass, which leaves the class to be inferred, for a label such as "phrase" or "other".
func parseClass(label string) lexicon.Class {
	for class, names := range classNames {
		if isAmong(label, names+" "+class.String()) {
			return class
		}
	}
	return lexicon.NoClass
}

func parseGender(label string) (lexicon.Features, error) {
	switch {
	case isAmong(label, "m masc masculine male مذكر"):
		return lexicon.Masculine, nil
	case isAmong(label, "f fem feminine female مؤنث"):
		return lexicon.Feminine, nil
	case isAmong(label, "mf m/f both"):
		return lexicon.Gender, nil
	case strings.Trim(label, "- ") == "", isAmong(label, "n/a none neuter other othergender"):
		return 0, nil
	}
	return 0, fmt.Errorf("unknown gender %q: use m, f or mf", label)
}

const (
	keepNames = "dnt donottranslate donttranslate notranslate keep untranslatable nontranslatable readonly لايترجم"
	yesNames  = "yes y true 1 x ✓ نعم " + keepNames
	noNames   = "no n false 0 لا"
)
