// Package po reads gettext catalogues. Entries of a PO file keep their comments and layout: written out in turn, they
// give the text that was read, apart from what has been set.
package po

import (
	"fmt"
	"slices"
	"strings"
)

// Entry is a message with the comments and blank lines before it. Obsolete messages, and whatever follows the last
// message, are entries without a message. Change an entry through its methods.
type Entry struct {
	// Line is that of the msgid, from 1. In an MO file it is the number of the message.
	Line       int
	HasMessage bool
	Obsolete   bool
	Flags      []string

	Context, ID, Plural string
	// Translations has the msgstr, or one for each plural form.
	Translations []string

	hasContext, hasPlural bool
	// The lines as they were read, with their ends.
	comments, source, target []string
}

// IsHeader reports whether the entry describes the catalogue.
func (e *Entry) IsHeader() bool { return e.HasMessage && e.ID == "" && !e.hasContext }

// Fuzzy reports whether the translation is marked as unchecked.
func (e *Entry) Fuzzy() bool { return slices.Contains(e.Flags, "fuzzy") }

// Field returns the value of a field of the header, such as "Language".
func (e *Entry) Field(name string) string {
	for line := range strings.Lines(strings.Join(e.Translations, "")) {
		if key, value, _ := strings.Cut(line, ":"); strings.EqualFold(strings.TrimSpace(key), name) {
			return strings.TrimSpace(value)
		}
	}
	return ""
}

// String returns the entry as it stands in a PO file. An entry from an MO file has no such text.
func (e *Entry) String() string {
	return strings.Join(slices.Concat(e.comments, e.source, e.target), "")
}

// SetTranslations replaces the msgstr, or all the plural forms.
func (e *Entry) SetTranslations(first string, others ...string) {
	translations := append([]string{first}, others...)
	if !e.hasPlural {
		translations = translations[:1]
	}
	if !e.HasMessage || slices.Equal(translations, e.Translations) {
		return
	}
	e.Translations, e.target = translations, nil
	for i, translation := range translations {
		keyword := "msgstr"
		if e.hasPlural {
			keyword = fmt.Sprintf("msgstr[%d]", i)
		}
		lines := slices.Collect(strings.Lines(translation))
		if len(lines) != 1 {
			lines = slices.Insert(lines, 0, "")
		}
		e.target = append(e.target, keyword+" ")
		for _, line := range lines {
			e.target = append(e.target, quote(line)+e.lineEnd())
		}
	}
}

// AddFlag adds a flag such as "fuzzy", unless the entry has it.
func (e *Entry) AddFlag(flag string) {
	if slices.Contains(e.Flags, flag) {
		return
	}
	e.Flags = append(e.Flags, flag)
	for i, line := range e.comments {
		if rest, ok := strings.CutPrefix(strings.TrimLeft(line, " \t"), "#,"); ok {
			e.comments[i] = "#, " + flag + "," + rest
			return
		}
	}
	// Flags stand before the previous source, which msgmerge writes last.
	at := slices.IndexFunc(e.comments, func(line string) bool { return strings.HasPrefix(line, "#|") })
	if at < 0 {
		at = len(e.comments)
	}
	e.comments = slices.Insert(e.comments, at, "#, "+flag+e.lineEnd())
}

func (e *Entry) lineEnd() string {
	if len(e.source) == 0 {
		return "\n"
	}
	return e.source[0][len(strings.TrimRight(e.source[0], "\r\n")):]
}
