package report

import (
	"errors"
	"fmt"
	"io"

	"github.com/qalib-mt/qalib"
)

// Document writes the translation of a document, or one JSON object that holds it. Notes on it go to notes.
func Document(out, notes io.Writer, name string, r *qalib.DocumentResult, asJSON bool) error {
	if asJSON {
		return JSONLines(out, r)
	}
	printer := NewTranslations(out, false)
	if err := errors.Join(printer.Add(&qalib.Result{Text: r.Text, Unknown: r.Unknown}, ""), printer.Flush()); err != nil {
		return err
	}
	for _, note := range r.Notes {
		if _, err := fmt.Fprintf(notes, "qalib: %s: %s\n", name, note); err != nil {
			return err
		}
	}
	return printer.WriteUnknown(notes)
}
