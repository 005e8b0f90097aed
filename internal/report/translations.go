package report

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib"
)

// listedUnknown is how many different unknown words the note on plain output lists.
const listedUnknown = 20

// Translations writes the translations of lines, as text or as JSON.
type Translations struct {
	out     *bufio.Writer
	asJSON  bool
	unknown []string
	more    bool
}

// NewTranslations returns a writer of translations.
func NewTranslations(out io.Writer, asJSON bool) *Translations {
	return &Translations{out: bufio.NewWriter(out), asJSON: asJSON}
}

// Flush writes what is waiting.
func (t *Translations) Flush() error { return t.out.Flush() }

// Add writes one line or, with no result, just an end.
func (t *Translations) Add(r *qalib.Result, end string) error {
	switch {
	case r == nil && t.asJSON:
		return nil
	case r == nil:
		r = &qalib.Result{}
	case t.asJSON:
		return JSONLines(t.out, r)
	}
	for _, word := range r.Unknown {
		switch {
		case slices.Contains(t.unknown, word):
		case len(t.unknown) < listedUnknown:
			t.unknown = append(t.unknown, word)
		default:
			t.more = true
		}
	}
	_, err := io.WriteString(t.out, strings.Join(append([]string{r.Text}, r.Alternatives...), "\t")+end)
	return err
}

// WriteUnknown writes a line that lists the unknown words of the plain output, if it had any.
func (t *Translations) WriteUnknown(notes io.Writer) error {
	if len(t.unknown) == 0 {
		return nil
	}
	list := strings.Join(t.unknown, ", ")
	if t.more {
		list += " and more (--json lists all)"
	}
	_, err := fmt.Fprintln(notes, "qalib: unknown words:", list)
	return err
}
