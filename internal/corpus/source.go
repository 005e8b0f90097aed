package corpus

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/qalib-mt/qalib/internal/po"
	"github.com/qalib-mt/qalib/internal/table"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// source is a file that is to be read.
type source struct {
	path    string
	given   string // the path as the user gave it: the file or a folder above it
	format  Format
	ignored string
	decoder text.Decoder
	pipe    *input // kept open, as it cannot be opened twice

	// For line-aligned files.
	language language
	partner  *source
	follows  bool // read with its partner, which comes first
}

var extensions = map[string]Format{
	".tmx": TMX, ".xlf": XLIFF, ".xliff": XLIFF, ".sdlxliff": XLIFF, ".mqxliff": XLIFF, ".mxliff": XLIFF,
	".po": PO, ".mo": MO, ".gmo": MO, ".tsv": TSV, ".tab": TSV, ".csv": CSV,
}

var (
	xmlRoot = regexp.MustCompile(`(?s)^\s*(?:(?:<\?.*?\?>|<!--.*?-->)\s*)*<(?:!DOCTYPE\s+)?(?:\w+:)?(tmx|xliff)\b`)
	poStart = regexp.MustCompile(`(?:^|[\r\n])msgid\s+"`)
)

func (f *source) inFolder() bool { return f.path != f.given }

func (f *source) extension() string {
	return filepath.Ext(strings.TrimSuffix(strings.ToLower(f.path), ".gz"))
}

// find lists the files of the paths, each with its format and its partner.
func find(decoder text.Decoder, paths []string) (sources []*source, err error) {
	for _, given := range paths {
		info, err := os.Stat(given)
		if err != nil {
			return sources, fmt.Errorf("%s: %w", given, errors.Unwrap(err))
		}
		files := []*source{{path: given, given: given}}
		if info.IsDir() {
			if files, err = list(given); err != nil {
				return sources, err
			}
		}
		for _, f := range files {
			sources, f.decoder = append(sources, f), decoder
			if err := f.identify(); err != nil {
				return sources, fmt.Errorf("%s: %w", f.path, err)
			}
		}
	}
	return sources, match(sources)
}

// list returns the files in and under a folder, in the order of their names, without hidden ones.
func list(folder string) (files []*source, err error) {
	root := folder + string(filepath.Separator) // so that a link to a folder is followed
	err = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		hidden := path != root && err == nil && strings.HasPrefix(entry.Name(), ".")
		if hidden && entry.IsDir() {
			return fs.SkipDir
		}
		if err != nil || hidden || entry.IsDir() {
			return err
		}
		f := &source{path: path, given: folder}
		_, named := nameWithoutLanguage(path, folder)
		if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
			f.ignored = "it is not a plain file"
		} else if extension := f.extension(); extensions[extension] == "" && extension != ".txt" && !named {
			f.ignored = "its name is not that of a corpus"
		}
		files = append(files, f)
		return nil
	})
	return files, err
}

// identify finds the format from the start of the file, and else from its name.
func (f *source) identify() error {
	if f.ignored != "" {
		return nil
	}
	in, err := open(f.path)
	if err != nil {
		return err
	}
	if info, err := in.file.Stat(); err == nil && info.Mode().IsRegular() {
		defer in.close()
	} else {
		f.pipe = in
	}
	sample, err := in.sample()
	if err != nil {
		return err
	}
	if po.IsMO(sample) {
		f.format = MO
		return nil
	}
	start, err := text.Decoder{Encoding: f.decoder.Encoding}.Decode(f.path, sample)
	if bytes.HasPrefix(sample, []byte("PK\x03\x04")) {
		err = errors.New("it is a ZIP archive or a workbook; unpack it, or save the sheet as CSV")
	}
	if err != nil && f.inFolder() && extensions[f.extension()] == "" {
		f.ignored, err = "it is not text", nil
	}
	if err != nil || f.ignored != "" {
		return err
	}
	f.format = f.formatOf(start)
	if f.language = english; lexicon.LanguageOf(start) == lexicon.Arabic {
		f.language = arabic
	}
	return nil
}

func (f *source) formatOf(start string) Format {
	if root := xmlRoot.FindStringSubmatch(start); root != nil {
		return extensions["."+root[1]]
	}
	if poStart.MatchString(start) {
		return PO
	}
	if format := extensions[f.extension()]; format != "" {
		return format
	}
	const tabular = 0.5 // the share of rows that must have both languages
	if t, err := table.NewReader(strings.NewReader(start)); err == nil && t.Bilingual > tabular {
		return TSV
	}
	return Lines
}

func (f *source) open() (*input, error) {
	if f.pipe != nil {
		return f.pipe, nil
	}
	return open(f.path)
}

func (f *source) report() Report {
	switch {
	case f.ignored != "":
		return Report{Name: f.path, Ignored: f.ignored}
	case f.partner != nil:
		return Report{Name: f.path + " + " + f.partner.path, Format: f.format}
	}
	return Report{Name: f.path, Format: f.format}
}

func (f *source) read(s *sink) error {
	if f.ignored != "" {
		return nil
	}
	in, err := f.open()
	if err != nil {
		return err
	}
	defer in.close()
	decoded := f.decoder.NewReader(f.path, in)
	switch f.format {
	case TMX, XLIFF:
		return readXML(decoded, s)
	case PO:
		return readCatalog(po.NewReader(decoded), s)
	case MO:
		return readMO(in, s)
	case Lines:
		return f.readLines(decoded, s)
	}
	return readTable(decoded, s)
}

func closeAll(sources []*source) {
	for _, f := range sources {
		if f.pipe != nil {
			f.pipe.close()
		}
	}
}
