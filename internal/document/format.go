package document

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
)

// Format is a kind of document.
type Format string

// The formats.
const (
	Text     Format = "text"
	HTML     Format = "html"
	Markdown Format = "markdown"
	SRT      Format = "srt"
	VTT      Format = "vtt"
	PO       Format = "po"
	XLIFF    Format = "xliff"
	JSON     Format = "json"
)

var readers = map[Format]func(*Document) error{
	Text: readText, HTML: readHTML, Markdown: readMarkdown, SRT: readSRT, VTT: readVTT,
	PO: readPO, XLIFF: readXLIFF, JSON: readJSON,
}

var extensions = map[string]Format{
	".html": HTML, ".htm": HTML, ".xhtml": HTML, ".md": Markdown, ".markdown": Markdown, ".srt": SRT, ".vtt": VTT,
	".po": PO, ".pot": PO, ".xlf": XLIFF, ".xliff": XLIFF, ".json": JSON, ".arb": JSON,
}

// Extensions returns, in order, the extensions that stand for a format other than Text.
func Extensions() []string { return slices.Sorted(maps.Keys(extensions)) }

// FormatOf returns the format that a file's extension stands for, or Text.
func FormatOf(name string) Format {
	if format, ok := extensions[strings.ToLower(filepath.Ext(name))]; ok {
		return format
	}
	return Text
}

// Validate reports a name that is not a format's.
func (f Format) Validate() error {
	if readers[f] == nil {
		return fmt.Errorf("unknown format %q: use text, html, markdown, srt, vtt, po, xliff or json", string(f))
	}
	return nil
}

// readText makes a segment of each line.
func readText(d *Document) error {
	r := d.newRun(boundary, unescaped)
	r.words(d.source)
	d.replace(0, len(d.source), r.finish())
	return nil
}
