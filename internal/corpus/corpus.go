// Package corpus streams pairs of English and Arabic from translation memories, catalogues, tables and line-aligned
// files. docs/corpora.md lists the formats.
package corpus

import (
	"errors"
	"fmt"
	"strings"

	"github.com/qalib-mt/qalib/internal/text"
)

// Pair is a text and its translation, each on one line and not empty.
type Pair struct {
	English, Arabic string
	// Source is the index of the Report on the file that it came from.
	Source int
}

// ErrNoPairs reports a file or a folder that gave nothing to learn from.
var ErrNoPairs = errors.New("no usable pairs")

// Read yields the usable pairs of files and folders, in order, and reports on each source. A path without any is an
// error. An error from yield ends the reading, and is returned as it is.
func Read(decoder text.Decoder, paths []string, yield func(Pair) error) ([]Report, error) {
	return read(decoder, paths, false, yield)
}

// ReadReferences returns the pairs of a test set. A score should be for the whole of a set, so pairs are kept whatever
// their script, and a row or a line with a side missing is an error.
func ReadReferences(decoder text.Decoder, paths ...string) ([]Pair, error) {
	var pairs []Pair
	_, err := read(decoder, paths, true, func(p Pair) error {
		pairs = append(pairs, p)
		return nil
	})
	return pairs, err
}

func read(decoder text.Decoder, paths []string, references bool, yield func(Pair) error) ([]Report, error) {
	if len(paths) == 0 {
		return nil, fmt.Errorf("%w: no corpus was given", ErrNoPairs)
	}
	sources, err := find(decoder, paths)
	defer closeAll(sources)
	if err != nil {
		return nil, err
	}
	var reports []Report
	pairs := map[string]int{}
	for _, source := range sources {
		if source.follows {
			continue
		}
		s := &sink{Report: source.report(), index: len(reports), references: references, yield: yield}
		err := source.read(s)
		if errors.Is(err, ErrNoPairs) && source.inFolder() {
			s.Ignored, err = "it has no English and Arabic columns", nil
		}
		reports = append(reports, s.Report)
		switch {
		case s.stopped != nil:
			return reports, s.stopped
		case err != nil:
			return reports, fmt.Errorf("%s: %w", s.Name, err)
		case s.Pairs == 0 && !source.inFolder():
			return reports, fmt.Errorf("%s: %w%s", s.Name, ErrNoPairs, s.reasons())
		}
		if pairs[source.given] += s.Pairs; source.partner != nil {
			pairs[source.partner.given] += s.Pairs
		}
	}
	for _, path := range paths {
		if pairs[path] == 0 {
			return reports, fmt.Errorf("%s: %w in the folder", path, ErrNoPairs)
		}
	}
	return reports, nil
}

// Format is the kind of a source.
type Format string

// The formats.
const (
	TMX   Format = "TMX"
	XLIFF Format = "XLIFF"
	PO    Format = "PO"
	MO    Format = "MO"
	TSV   Format = "TSV"
	CSV   Format = "CSV"
	Lines Format = "line-aligned"
)

// Report tells what came of one file, or of two that are aligned by line.
type Report struct {
	Name    string `json:"name"`
	Format  Format `json:"format,omitempty"`
	Pairs   int    `json:"pairs"`
	Skipped []Skip `json:"skipped,omitempty"`
	// Ignored says why a file in a folder was not read.
	Ignored string `json:"ignored,omitempty"`
}

// Skip counts the entries that were left out for one reason.
type Skip struct {
	Reason Reason `json:"reason"`
	Count  int    `json:"count"`
	// Lines are where the first few are. In an MO file they are numbers of messages.
	Lines []int `json:"lines"`
}

// Reason says why an entry was left out.
type Reason string

// The reasons.
const (
	NoEnglish     Reason = "the English is missing"
	NoArabic      Reason = "the Arabic is missing"
	WrongScript   Reason = "not in the script of its language"
	OtherLanguage Reason = "in another language"
	Unfinished    Reason = "marked as fuzzy or unfinished"
	Obsolete      Reason = "obsolete"
	BadEncoding   Reason = "not valid text"
	ExtraCells    Reason = "more cells than the other rows"
	Title         Reason = "above the table"
)

// String gives the report on one line.
func (r Report) String() string {
	if r.Ignored != "" {
		return r.Name + ": not read: " + r.Ignored
	}
	return fmt.Sprintf("%s: %s, %d %s%s", r.Name, r.Format, r.Pairs, plural("pair", r.Pairs), r.reasons())
}

func (r Report) reasons() string {
	var out strings.Builder
	place := "line"
	if r.Format == MO {
		place = "message"
	}
	for _, skip := range r.Skipped {
		lines := strings.ReplaceAll(strings.Trim(fmt.Sprint(skip.Lines), "[]"), " ", ", ")
		if skip.Count > len(skip.Lines) {
			lines += ", ..."
		}
		fmt.Fprintf(&out, "; skipped %d: %s (%s %s)", skip.Count, skip.Reason, plural(place, skip.Count), lines)
	}
	return out.String()
}

func plural(noun string, n int) string {
	if n == 1 {
		return noun
	}
	return noun + "s"
}
