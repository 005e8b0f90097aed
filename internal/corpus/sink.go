package corpus

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/qalib-mt/qalib/lexicon"
)

// linesKept is how many places a Skip names.
const linesKept = 3

// sink takes what the reader of a format finds, and passes on what is usable.
type sink struct {
	Report
	index      int
	references bool
	yield      func(Pair) error
	stopped    error // from yield
}

// add takes two texts that should be English and Arabic. Their script has the last word on which is which.
func (s *sink) add(line int, english, arabic string) error {
	english, arabic = oneLine(english), oneLine(arabic)
	if lexicon.LanguageOf(english) == lexicon.Arabic && hasLetter(arabic, unicode.Latin) && !hasLetter(arabic, unicode.Arabic) {
		english, arabic = arabic, english
	}
	switch {
	case english == "":
		return s.reject(line, NoEnglish)
	case arabic == "":
		return s.reject(line, NoArabic)
	case s.references: // kept whatever it holds
	case strings.ContainsRune(english, utf8.RuneError) || strings.ContainsRune(arabic, utf8.RuneError):
		return s.reject(line, BadEncoding)
	case !hasLetter(english, unicode.Latin) || !hasLetter(arabic, unicode.Arabic):
		return s.reject(line, WrongScript)
	}
	s.Pairs++
	s.stopped = s.yield(Pair{English: english, Arabic: arabic, Source: s.index})
	return s.stopped
}

// reject skips a faulty entry. Memories and catalogues may have gaps, but a test set in rows or lines may not.
func (s *sink) reject(line int, reason Reason) error {
	if s.references && (s.Format == TSV || s.Format == CSV || s.Format == Lines) {
		return fmt.Errorf("line %d: %s", line, reason)
	}
	s.skip(line, reason)
	return nil
}

func (s *sink) skip(line int, reason Reason) {
	i := slices.IndexFunc(s.Skipped, func(skip Skip) bool { return skip.Reason == reason })
	if i < 0 {
		i, s.Skipped = len(s.Skipped), append(s.Skipped, Skip{Reason: reason})
	}
	skip := &s.Skipped[i]
	if skip.Count++; len(skip.Lines) < linesKept {
		skip.Lines = append(skip.Lines, line)
	}
}

func hasLetter(s string, script *unicode.RangeTable) bool {
	return strings.ContainsFunc(s, func(r rune) bool { return unicode.Is(script, r) && unicode.IsLetter(r) })
}

// oneLine puts one space for each run of spaces, line breaks and control characters. It keeps no-break spaces.
func oneLine(s string) string {
	return strings.TrimSpace(strings.Join(strings.FieldsFunc(s, func(r rune) bool {
		return r == ' ' || unicode.IsControl(r) || r == '\u2028' || r == '\u2029' || r == '\ufeff'
	}), " "))
}

// language is what a code such as ar-EG or en_US stands for.
type language int

const (
	unstated language = iota
	english
	arabic
	other
)

func languageOf(code string) language {
	base, _, _ := strings.Cut(strings.NewReplacer("_", "-", "@", "-", ".", "-", " ", "-").Replace(strings.TrimSpace(code)), "-")
	switch strings.ToLower(base) {
	case "", "und", "x":
		return unstated
	case "en", "eng", "english":
		return english
	case "ar", "ara", "arb", "arabic":
		return arabic
	}
	return other
}
