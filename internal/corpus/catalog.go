package corpus

import (
	"errors"
	"io"
	"regexp"
	"strings"

	"github.com/qalib-mt/qalib/internal/po"
)

// Of the six plural forms of Arabic, these have the singular and the plural of the noun.
const arabicForms, formOne, formFew = 6, 1, 3

type catalog interface {
	Read() (*po.Entry, error)
}

func readMO(in io.Reader, s *sink) error {
	data, err := io.ReadAll(in)
	if err != nil {
		return err
	}
	r, err := po.NewMOReader(data)
	if err != nil {
		return err
	}
	return readCatalog(r, s)
}

func readCatalog(c catalog, s *sink) error {
	target := unstated
	for {
		switch e, err := c.Read(); {
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		case e.Obsolete:
			s.skip(e.Line, Obsolete)
		case !e.HasMessage:
		case e.IsHeader():
			target = languageOf(e.Field("Language"))
		case target == other:
			s.skip(e.Line, OtherLanguage)
		case e.Fuzzy():
			s.skip(e.Line, Unfinished)
		default:
			if err := addMessage(e, s); err != nil {
				return err
			}
		}
	}
}

func addMessage(e *po.Entry, s *sink) error {
	add := func(source, target string) error {
		source, target = withoutAccelerators(source, target)
		return s.add(e.Line, source, target)
	}
	one, many := 0, len(e.Translations)-1
	if len(e.Translations) == arabicForms {
		one, many = formOne, formFew
	}
	if err := add(e.ID, e.Translations[one]); err != nil || e.Plural == "" {
		return err
	}
	return add(e.Plural, e.Translations[many])
}

var (
	// A translation that lacks the letter of the key gives it in brackets.
	bracketedKey = regexp.MustCompile(` ?\([~_&][\pL\d]\)`)
	// Joiners keep the letters around a mark in their shapes.
	joiners    = strings.NewReplacer("\u200d_\u200d", "_", "\u200d~\u200d", "~", "\u200d&\u200d", "&")
	markedWord = regexp.MustCompile(`[\pL\pM\pN]*[~_&][\pL\pN][\pL\pM\pN~_&]*;?`)
	// Entities, abbreviations such as R&D, and identifiers.
	notAccelerated = regexp.MustCompile(`&[a-zA-Z]+;|^[A-Z]+&[A-Z]$|^[A-Z]{3,}_[A-Z]{3,}$|_.*_|&.*&`)
)

// withoutAccelerators removes the marks that menus and labels put before the letter of their key.
func withoutAccelerators(source, target string) (string, string) {
	if !strings.ContainsAny(source, "~_&") && !strings.ContainsAny(target, "~_&") {
		return source, target
	}
	return withoutAccelerator(source, target), withoutAccelerator(target, source)
}

// withoutAccelerator keeps a mark inside a word that the other side has too, such as file_name.
func withoutAccelerator(s, other string) string {
	return markedWord.ReplaceAllStringFunc(bracketedKey.ReplaceAllString(joiners.Replace(s), ""), func(word string) string {
		mark := strings.IndexAny(word, "~_&")
		if notAccelerated.MatchString(word) || mark > 0 && word[mark] != '~' && strings.Contains(other, word) {
			return word
		}
		return word[:mark] + word[mark+1:]
	})
}
