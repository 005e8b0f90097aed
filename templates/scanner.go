package templates

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// SyntaxError is a mistake at a character of a template, counted from 1.
type SyntaxError struct {
	Character int
	Err       error
}

func (e *SyntaxError) Error() string { return fmt.Sprintf("character %d: %v", e.Character, e.Err) }

func (e *SyntaxError) Unwrap() error { return e.Err }

// scanner reads a template's text. After its first error it is at the end, so parsers need not check at each step.
type scanner struct {
	text string
	pos  int
	err  error
}

// fail records an error at the current column, unless there is one already.
func (s *scanner) fail(format string, args ...any) {
	if s.err == nil {
		column := utf8.RuneCountInString(s.text[:s.pos]) + 1
		s.err = &SyntaxError{column, fmt.Errorf(format, args...)}
	}
	s.pos = len(s.text)
}

func (s *scanner) rest() string {
	rest := strings.TrimLeftFunc(s.text[s.pos:], unicode.IsSpace)
	s.pos = len(s.text) - len(rest)
	return rest
}

func (s *scanner) atEnd() bool { return s.rest() == "" }

func (s *scanner) sees(prefix string) bool { return strings.HasPrefix(s.rest(), prefix) }

func (s *scanner) takes(prefix string) bool {
	if !s.sees(prefix) {
		return false
	}
	s.pos += len(prefix)
	return true
}

func (s *scanner) expect(prefix string) {
	if !s.takes(prefix) {
		s.unexpected(fmt.Sprintf("%q", prefix))
	}
}

func (s *scanner) unexpected(wanted string) {
	if s.atEnd() {
		s.fail("expected %s before the end", wanted)
		return
	}
	s.fail("expected %s, found %q", wanted, strings.Fields(s.rest())[0])
}

func isNameRune(r rune) bool {
	return 'a' <= r && r <= 'z' || '0' <= r && r <= '9' || r == '_'
}

// name reads a run of small Latin letters, digits and underscores.
func (s *scanner) name(wanted string) string {
	rest := s.rest()
	name := rest[:len(rest)-len(strings.TrimLeftFunc(rest, isNameRune))]
	if name == "" {
		s.unexpected(wanted)
	}
	s.pos += len(name)
	return name
}

// takesName consumes the given name if it stands whole at the current place.
func (s *scanner) takesName(name string) bool {
	after, ok := strings.CutPrefix(s.rest(), name)
	if next, _ := utf8.DecodeRuneInString(after); !ok || isNameRune(next) {
		return false
	}
	s.pos += len(name)
	return true
}

// until reads up to a closing delimiter and consumes it.
func (s *scanner) until(closing string) string {
	inner, _, ok := strings.Cut(s.text[s.pos:], closing)
	if !ok || strings.TrimSpace(inner) == "" {
		s.fail("expected a word and then %s", closing)
		return ""
	}
	s.pos += len(inner) + len(closing)
	return strings.TrimSpace(inner)
}

// list calls item for each element of a bracketed list, if one comes next. Commas between elements are optional.
func (s *scanner) list(item func()) {
	if !s.takes("[") {
		return
	}
	for !s.takes("]") {
		if s.atEnd() {
			s.unexpected(`"]"`)
			return
		}
		item()
		s.takes(",")
	}
}
