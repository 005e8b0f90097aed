package po

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/qalib-mt/qalib/internal/text"
)

// Reader streams the entries of a PO file.
type Reader struct {
	lines *text.Lines
	raw   string // the line that is next, or "" at the end
	line  string // the same without space around it
}

// NewReader reads a PO file in any encoding that package text knows. Its entries are in UTF-8.
func NewReader(source io.Reader) *Reader {
	r := &Reader{lines: text.NewLines(source)}
	r.take(nil)
	return r
}

// take moves the next line to a list.
func (r *Reader) take(to *[]string) {
	if to != nil {
		*to = append(*to, r.raw)
	}
	r.raw = r.lines.Next()
	r.line = strings.TrimSpace(r.raw)
}

// Read returns the next entry, or io.EOF. Other errors name their line.
func (r *Reader) Read() (*Entry, error) {
	e := &Entry{}
	r.comments(e)
	var err error
	if r.raw != "" && !e.Obsolete {
		err = r.message(e)
	}
	switch {
	case r.lines.Err() != nil:
		return nil, r.lines.Err()
	case err != nil:
		return nil, fmt.Errorf("line %d: %w", r.lines.Number(), err)
	case !e.HasMessage && e.comments == nil:
		return nil, io.EOF
	}
	return e, nil
}

func (r *Reader) comments(e *Entry) {
	for r.raw != "" && (r.line == "" || r.line[0] == '#') {
		obsolete := strings.HasPrefix(r.line, "#~")
		if e.Obsolete && !obsolete {
			return
		}
		if obsolete && !e.Obsolete {
			e.Obsolete, e.Line = true, r.lines.Number()
		}
		if flags, ok := strings.CutPrefix(r.line, "#,"); ok {
			e.Flags = append(e.Flags, strings.Fields(strings.ReplaceAll(flags, ",", " "))...)
		}
		r.take(&e.comments)
	}
}

func (r *Reader) message(e *Entry) (err error) {
	if e.Context, e.hasContext, err = r.field("msgctxt", &e.source); err != nil {
		return err
	}
	e.Line = r.lines.Number()
	if e.ID, e.HasMessage, err = r.field("msgid", &e.source); err != nil {
		return err
	} else if !e.HasMessage {
		return errors.New("expected msgid")
	}
	if e.Plural, e.hasPlural, err = r.field("msgid_plural", &e.source); err != nil {
		return err
	}
	for {
		keyword := "msgstr"
		if e.hasPlural {
			keyword = fmt.Sprintf("msgstr[%d]", len(e.Translations))
		}
		translation, found, err := r.field(keyword, &e.target)
		if err == nil && !found && e.Translations == nil {
			return errors.New("expected " + keyword)
		}
		if found {
			e.Translations = append(e.Translations, translation)
		}
		if err != nil || !found || !e.hasPlural {
			return err
		}
	}
}

// field reads a keyword and its strings, if it is next. Blank lines inside a message stay with its source.
func (r *Reader) field(keyword string, raw *[]string) (value string, found bool, err error) {
	rest, found := strings.CutPrefix(r.line, keyword)
	if !found || strings.HasPrefix(rest, "_") || strings.HasPrefix(rest, "[") {
		return "", false, nil
	}
	var joined []byte
	for rest = strings.TrimSpace(rest); ; rest = r.line {
		if rest != "" {
			if joined, err = unquote(joined, rest); err != nil {
				return "", false, err
			}
		}
		r.take(raw)
		gap := r.raw != "" && r.line == "" && !strings.HasPrefix(keyword, "msgstr")
		if !gap && !strings.HasPrefix(r.line, `"`) {
			return string(joined), true, nil
		}
	}
}
