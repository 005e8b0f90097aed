package stream

import (
	"fmt"
	"io"
	"strings"

	"github.com/qalib-mt/qalib"
)

// Inflect writes a form for each LEMMA<TAB>TAGS line. A line that has none gets an empty line, and a note.
func Inflect(t *qalib.Translator, in io.Reader, out, notes io.Writer) error {
	number := 0
	for line, err := range lines(in) {
		if err != nil {
			return err
		}
		if line.late {
			continue
		}
		number++
		form := ""
		if lemma, tags, _ := strings.Cut(line.text, "\t"); strings.TrimSpace(line.text) != "" {
			if form, err = t.Inflect(lemma, strings.TrimSpace(tags)); err != nil {
				_, _ = fmt.Fprintf(notes, "qalib: line %d: %v\n", number, err)
			}
		}
		if _, err := fmt.Fprintln(out, form); err != nil {
			return err
		}
	}
	return nil
}
