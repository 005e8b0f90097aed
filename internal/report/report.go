// Package report writes the library's results for people and for programs.
package report

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/eval"
)

// JSONLines writes each value as one line of JSON.
func JSONLines[T any](out io.Writer, values ...T) error {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	for _, value := range values {
		if err := encoder.Encode(value); err != nil {
			return err
		}
	}
	return nil
}

// page collects lines, whose tabs become aligned columns.
type page struct{ bytes.Buffer }

func (p *page) line(format string, args ...any) { fmt.Fprintf(&p.Buffer, format+"\n", args...) }

func (p *page) flush(out io.Writer) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	if _, err := p.WriteTo(w); err != nil {
		return err
	}
	return w.Flush()
}

// Readings writes a reading a line.
func Readings(out io.Writer, readings []qalib.Reading) error {
	var p page
	for _, r := range readings {
		p.reading("", r)
	}
	return p.flush(out)
}

func (p *page) reading(indent string, r qalib.Reading) {
	entry := "(no entry)"
	if r.Lemma != "" {
		entry = r.Lemma + " = " + cmp.Or(r.Translation, "-")
	}
	p.line("%s%s\t%d-%d\t%s\t%s\t%.1f\t%s", indent, r.Word, r.From, r.To, r.Segment, r.Tag, r.Cost, entry)
}

// Paradigm writes each form after its tags, with a tab between.
func Paradigm(out io.Writer, forms []qalib.Form) error {
	var p page
	for _, form := range forms {
		p.line("%s\t%s", form.Tags, form.Text)
	}
	_, err := p.WriteTo(out)
	return err
}

// Tests writes each failure and a summary. It returns an error if there is a failure.
func Tests(out io.Writer, results []qalib.TestResult) error {
	var p page
	failed := 0
	for _, r := range results {
		if !r.Passed {
			failed++
			p.line("%s: %s\n    got   %s", r.Origin, r.Source, r.Got)
			for _, want := range r.Want {
				p.line("    want  %s", want)
			}
		}
	}
	p.line("%d passed, %d failed", len(results)-failed, failed)
	if _, err := p.WriteTo(out); err != nil || failed == 0 {
		return err
	}
	return fmt.Errorf("%d of %d tests failed", failed, len(results))
}

// Evaluation writes the measures, and the lists that are not empty.
func Evaluation(out io.Writer, r *eval.Result) error {
	var p page
	p.line("pairs\t%d\t%d source words", r.Pairs, r.Words)
	p.line("chrF\t%.1f\t%s", r.ChrF, r.ChrFSignature)
	p.line("BLEU\t%.1f\t%s", r.BLEU, r.BLEUSignature)
	p.line("unknown\t%.1f%%\tand %.1f%% transliterated as names", r.UnknownRate, r.NameRate)
	p.line("speed\t%.0f\twords a second", r.WordsPerSecond)
	if len(r.Unknown) > 0 {
		p.line("\nCommonest unknown words")
	}
	for _, u := range r.Unknown {
		p.line("%6d %s%s", u.Count, u.Word, map[bool]string{true: " (name)"}[u.Name])
	}
	if len(r.Worst) > 0 {
		p.line("\nWorst sentences")
	}
	for _, s := range r.Worst {
		p.line("%5.1f  %s\n  got  %s\n  ref  %s", s.ChrF, s.Source, s.Output, s.Reference)
	}
	return p.flush(out)
}
