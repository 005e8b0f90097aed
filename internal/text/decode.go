package text

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
)

// ErrNotText reports input that is in no known encoding.
var ErrNotText = errors.New("input is not text in UTF-8, UTF-16, Windows-1256 or Windows-1252")

// Decoder turns files into UTF-8 with no byte order mark. The zero value detects the encoding, and says nothing.
//
// A byte order mark decides. Without one, UTF-16 shows in its NUL bytes; a line that is UTF-8 is read as such; and any
// other line is in the code page that the file declares, or that its letters suggest.
type Decoder struct {
	// Encoding is the code page of lines that are not UTF-8. With Force, it is that of the whole file.
	Encoding Encoding
	Force    bool
	// Note, if set, hears of each guess that is in doubt, at most once a file.
	Note func(message string)
}

// Decode decodes a file by detection.
func Decode(data []byte) (string, error) { return Decoder{}.Decode("", data) }

// NewReader decodes a stream by detection.
func NewReader(r io.Reader) io.Reader { return Decoder{}.NewReader("", r) }

// Decode decodes a whole file. The name is for notes.
func (d Decoder) Decode(name string, data []byte) (string, error) {
	r := &reader{Decoder: d, name: name, pending: data, err: io.EOF}
	if r.begin(); r.rest == nil {
		r.convert()
	}
	if r.rest == nil {
		return string(r.ready), nil
	}
	decoded, err := io.ReadAll(r)
	return string(decoded), err
}

// NewReader decodes a stream. It never waits for more than a line.
func (d Decoder) NewReader(name string, source io.Reader) io.Reader {
	return &reader{Decoder: d, name: name, source: source}
}

// sampleSize bounds what a reader holds.
const sampleSize = 32 << 10

type reader struct {
	Decoder
	name   string
	source io.Reader
	// pending has been read from the source, and ready decoded.
	pending, ready []byte
	err            error // what ended the source
	// rest, once set, gives all that comes after ready.
	rest  io.Reader
	begun bool

	declared Encoding
	evidence evidence
	// lines counts those that have been decoded. Unicode and legacy say which kinds have been seen.
	lines           int
	unicode, legacy bool
}

func (r *reader) Read(p []byte) (int, error) {
	for len(r.ready) == 0 {
		if r.rest == nil && len(r.pending) == 0 && r.err != nil {
			return 0, r.err
		}
		if r.rest != nil {
			return r.rest.Read(p)
		}
		if r.fill(); !r.begun {
			r.begin()
		}
		if r.rest == nil {
			r.convert()
		}
	}
	n := copy(p, r.ready)
	r.ready = r.ready[n:]
	return n, nil
}

// fill waits for the end of a line.
func (r *reader) fill() {
	for seen := 0; r.err == nil && len(r.pending) < sampleSize && !bytes.ContainsAny(r.pending[seen:], "\r\n"); {
		if seen = len(r.pending); seen == cap(r.pending) {
			r.pending = slices.Grow(r.pending, sampleSize)
		}
		var n int
		n, r.err = r.source.Read(r.pending[seen:cap(r.pending)])
		r.pending = r.pending[:seen+n]
	}
}

// begin looks at the first bytes, and sets rest unless the text is to be decoded a line at a time.
func (r *reader) begin() {
	r.begun = true
	if err := refuseBinary(r.pending); err != nil {
		r.rest = endedReader{err}
		return
	}
	encoding, mark := byteOrderMark(r.pending)
	switch r.pending = r.pending[mark:]; {
	case mark > 0:
		r.Force = false
	case r.Force && r.Encoding == UTF16:
		encoding = cmp.Or(byteOrder(r.pending), UTF16LE)
	case r.Force && r.Encoding != "":
		encoding = r.Encoding
	default:
		encoding = byteOrder(r.pending)
	}
	source := r.source
	if r.err != nil {
		source = endedReader{r.err}
	}
	source = io.MultiReader(bytes.NewReader(r.pending), source)
	switch {
	case encoding == UTF16LE:
		r.rest = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewDecoder().Reader(source)
	case encoding == UTF16BE:
		r.rest = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder().Reader(source)
	case bytes.Count(r.pending, []byte{0}) > max(1, len(r.pending)/100):
		r.rest = endedReader{ErrNotText}
	case codePages[encoding] != nil:
		r.rest = codePages[encoding].NewDecoder().Reader(source)
	default:
		r.declared = declaredPage(r.pending)
	}
}

// convert decodes the whole lines that are pending, or else as much as there is.
func (r *reader) convert() {
	block := r.pending
	if end := bytes.LastIndexAny(block, "\r\n"); r.err == nil && end >= 0 {
		block = block[:end+1]
	} else if r.err == nil {
		block = withoutCutRune(block)
	}
	r.pending = r.pending[len(block):]
	if !r.legacy && utf8.Valid(block) {
		r.unicode = r.unicode || slices.ContainsFunc(block, func(b byte) bool { return b >= utf8.RuneSelf })
		r.ready, r.lines = block, r.lines+bytes.Count(block, []byte("\n"))
		return
	}
	for line := range linesOf(block) {
		if long, stray := countUTF8(line); stray > long {
			r.legacy = true
			r.evidence.add(line)
		}
	}
	r.ready = make([]byte, 0, 2*len(block))
	for line := range linesOf(block) {
		if r.convertLine(line); line[len(line)-1] == '\n' {
			r.lines++
		}
	}
}

// linesOf yields the lines of a block, each with the carriage return or the line feed that ends it.
func linesOf(block []byte) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for rest := block; len(rest) > 0; {
			n := cmp.Or(bytes.IndexAny(rest, "\r\n")+1, len(rest))
			if !yield(rest[:n]) {
				return
			}
			rest = rest[n:]
		}
	}
}

func (r *reader) convertLine(line []byte) {
	const mostByChance = 1 // an Arabic letter and a comma in a code page are also one character of UTF-8
	long, stray := countUTF8(line)
	switch {
	case r.rest != nil:
	case stray > 0 && r.Force && r.Encoding == UTF8:
		r.rest = endedReader{fmt.Errorf("line %d is not UTF-8: leave out --encoding, or name another", r.lines+1)}
	case stray == 0 && (long == 0 || long > mostByChance || r.unicode || !r.legacy || r.Force && r.Encoding == UTF8):
		r.unicode, r.ready = r.unicode || long > 0, append(r.ready, line...)
	case stray > 0 && long > stray:
		r.note("has bytes that are not UTF-8, which are written as \ufffd")
		r.ready = append(r.ready, bytes.ToValidUTF8(line, []byte("\ufffd"))...)
	default:
		page := codePages[r.page()]
		for _, b := range line {
			r.ready = utf8.AppendRune(r.ready, page.DecodeByte(b))
		}
	}
}

// page returns the code page of a line that is not UTF-8.
func (r *reader) page() Encoding {
	if codePages[r.Encoding] != nil {
		return r.Encoding
	}
	page, rival := r.evidence.page(r.declared)
	if rival != "" {
		r.note(fmt.Sprintf("is read as %s, but may be %s: give --encoding to settle it", page, rival))
	} else if r.unicode {
		r.note(fmt.Sprintf("is read as %s, though others are UTF-8", page))
	}
	return page
}

func (r *reader) note(doubt string) {
	if r.Note != nil {
		r.Note(fmt.Sprintf("%s: line %d %s", r.name, r.lines+1, doubt))
		r.Note = nil
	}
}

// withoutCutRune drops the start of a UTF-8 sequence from the end of a block.
func withoutCutRune(block []byte) []byte {
	for i := len(block) - 1; i >= max(0, len(block)-utf8.UTFMax); i-- {
		if !utf8.FullRune(block[i:]) {
			return block[:i]
		}
	}
	return block
}

// endedReader repeats the error that ended a source. A terminal would wait again if it were read after its end.
type endedReader struct{ err error }

func (e endedReader) Read([]byte) (int, error) { return 0, e.err }
