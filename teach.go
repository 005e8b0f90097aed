package qalib

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/qalib-mt/qalib/internal/atomicfile"
	"github.com/qalib-mt/qalib/internal/pack"
	"github.com/qalib-mt/qalib/internal/terms"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// Correction is a sentence or a phrase with the translation that it must have. Both are plain text.
type Correction struct {
	Source string `json:"source"`
	Target string `json:"target"`
	// From is the source's language. Without it the scripts decide.
	From Language `json:"from,omitempty"`
	// OneWay keeps the target from being translated back as the source.
	OneWay bool `json:"oneWay,omitempty"`
}

// ErrRefused is wrapped by the errors of Teach that are the correction's own fault.
var ErrRefused = errors.New("correction refused")

// maxCorrection is the most bytes on one side of a correction.
const maxCorrection = 10_000

// Teach adds a correction to the pack in a folder, which it makes if need be, in place of an earlier correction of
// the same source. It returns a translator that knows the correction, opened with the options and that pack.
//
// Nothing is written unless that translator opens and gives the target. The file changes in one step, so a reader, or
// a crash, finds the old pack or the new one. Calls from any goroutines and processes take turns.
func Teach(ctx context.Context, folder string, c Correction, options ...OpenOption) (*Translator, error) {
	row, from, err := c.row()
	if err != nil {
		return nil, fmt.Errorf("%w: %s", ErrRefused, err.Error())
	}
	unlock, err := pack.Lock(folder)
	if err != nil {
		return nil, err
	}
	defer unlock()

	file := filepath.Join(folder, pack.TaughtFile)
	content, err := amended(file, row, from)
	if err != nil {
		return nil, err
	}
	t, err := Open(append(slices.Clip(options), WithUnsavedFile(folder, pack.TaughtFile, content))...)
	if err != nil {
		return nil, err
	}
	r, err := t.Translate(ctx, row.Sides[from], Options{From: Language(from.String())})
	switch {
	case err != nil:
	case !strings.Contains(r.Text, row.Sides[from.Other()]):
		err = fmt.Errorf("%w: a glossary term, a rule or a stronger pack overrules it, and gives %q", ErrRefused, r.Text)
	default:
		err = atomicfile.Write(file, func(w io.Writer) error {
			_, err := io.WriteString(w, content)
			return err
		})
	}
	if err != nil {
		return nil, errors.Join(err, t.Close())
	}
	return t, nil
}

// row checks a correction and returns it as a pack holds it.
func (c Correction) row() (row pack.Correction, from lexicon.Language, err error) {
	source, target := strings.TrimSpace(c.Source), strings.TrimSpace(c.Target)
	// An Arabic text may be mostly placeholders and names in Latin letters, so one Arabic letter counts first.
	script := lexicon.LanguageOf(source)
	sameScript := script == lexicon.LanguageOf(target)
	if hasArabic(source) != hasArabic(target) {
		script, sameScript = lexicon.English, false
		if hasArabic(source) {
			script = lexicon.Arabic
		}
	}
	if from, err = (Options{From: cmp.Or(c.From, Language(script.String()))}).source(source); err != nil {
		return row, from, err
	}
	row.Sides[from], row.Sides[from.Other()] = source, target
	row.From[from], row.From[from.Other()] = true, !c.OneWay
	switch {
	case !utf8.ValidString(source) || !utf8.ValidString(target):
		err = errors.New("the text is not UTF-8")
	case max(len(source), len(target)) > maxCorrection:
		err = fmt.Errorf("a side is longer than %d bytes", maxCorrection)
	case !strings.ContainsFunc(source, unicode.IsLetter) || len(text.Split(target)) == 0:
		err = errors.New("it needs a source with a word in it, and a translation")
	case sameScript && c.From == "":
		err = errors.New("both sides are in one script; if that is meant, name the source's language")
	case !sameScript && script != from:
		err = fmt.Errorf("the source is not in the language %q", c.From)
	}
	return row, from, err
}

func hasArabic(s string) bool {
	return strings.ContainsFunc(s, func(r rune) bool { return unicode.IsLetter(r) && unicode.Is(unicode.Arabic, r) })
}

// amended returns what a file of corrections holds once the row is in it. An earlier row with the same source gives
// up the directions of the new one, and one with the same target only the way back.
func amended(file string, row pack.Correction, from lexicon.Language) (string, error) {
	data, err := os.ReadFile(file)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return "", err
	}
	content, err := text.Decode(data)
	if err != nil {
		return "", lexicon.Origin{File: file}.Wrap(err)
	}
	back := from.Other()
	source, target := terms.Key(row.Sides[from]), terms.Key(row.Sides[back])
	return pack.Amend(file, content, row, func(earlier *pack.Correction) {
		replaced := earlier.From[from] && terms.Key(earlier.Sides[from]) == source
		if replaced {
			earlier.From[from] = false
		}
		if row.From[back] && (replaced || terms.Key(earlier.Sides[back]) == target) {
			earlier.From[back] = false
		}
	})
}
