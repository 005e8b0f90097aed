package text

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// ErrNotText reports input that has NUL bytes and is not UTF-16.
var ErrNotText = errors.New("input is not text in UTF-8, UTF-16, Windows-1256 or Windows-1252")

var utf8BOM = []byte("\ufeff")

// Decode returns data as UTF-8 with no byte order mark. It reads UTF-8 and UTF-16, and otherwise the more plausible
// of Windows-1256 and Windows-1252. Stray bytes in what is mostly UTF-8 are kept as they are.
func Decode(data []byte) (string, error) {
	decoder, bom, err := detect(data)
	if err != nil {
		return "", err
	}
	decoded, err := decoder.Bytes(data[bom:])
	if err != nil {
		return "", fmt.Errorf("decode text: %w", err)
	}
	return string(decoded), nil
}

// detect returns the decoder for a text that starts with sample, and the length of its byte order mark.
func detect(sample []byte) (decoder *encoding.Decoder, bom int, err error) {
	little := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	big := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	switch {
	case bytes.HasPrefix(sample, utf8BOM):
		return encoding.Nop.NewDecoder(), len(utf8BOM), nil
	case bytes.HasPrefix(sample, []byte("\xff\xfe\x00\x00")): // UTF-32
		return nil, 0, ErrNotText
	case bytes.HasPrefix(sample, []byte("\xff\xfe")):
		return little.NewDecoder(), 2, nil
	case bytes.HasPrefix(sample, []byte("\xfe\xff")):
		return big.NewDecoder(), 2, nil
	case highBytesAt(sample, 1):
		return little.NewDecoder(), 0, nil
	case highBytesAt(sample, 0):
		return big.NewDecoder(), 0, nil
	case bytes.Count(sample, []byte{0}) > max(1, len(sample)/100):
		return nil, 0, ErrNotText
	case mostlyUTF8(sample):
		return encoding.Nop.NewDecoder(), 0, nil
	case looksArabic(sample):
		return charmap.Windows1256.NewDecoder(), 0, nil
	}
	return charmap.Windows1252.NewDecoder(), 0, nil
}

// highBytesAt reports whether every other byte, from the offset on, is mostly the high byte of a Latin or an Arabic
// letter in UTF-16, and the bytes between are not.
func highBytesAt(sample []byte, offset int) bool {
	var counts [2]int
	for i, b := range sample {
		if b == 0x00 || b == 0x06 {
			counts[i%2]++
		}
	}
	return counts[offset] > len(sample)/4 && counts[offset] > 4*counts[1-offset]
}

func mostlyUTF8(sample []byte) bool {
	if utf8.Valid(sample) {
		return true
	}
	balance := 0
	for len(sample) > 0 {
		r, n := utf8.DecodeRune(sample)
		if n > 1 {
			balance++
		} else if r == utf8.RuneError {
			balance--
		}
		sample = sample[n:]
	}
	return balance > 0
}

// looksArabic tells the two code pages apart: Arabic letters stand beside each other, and accented letters beside
// ASCII ones.
func looksArabic(sample []byte) bool {
	const firstLetter = 0xc0
	balance := 0
	for i := 1; i < len(sample); i++ {
		switch a, b := sample[i-1], sample[i]; {
		case a >= firstLetter && b >= firstLetter:
			balance++
		case a >= firstLetter && isASCIILetter(b), b >= firstLetter && isASCIILetter(a):
			balance--
		}
	}
	return balance > 0
}

// NewReader decodes a stream as Decode does. It never waits for more than a line: lines of ASCII pass at once, and
// the first other line, with whatever has arrived after it, settles the encoding.
func NewReader(r io.Reader) io.Reader { return &reader{source: r} }

// sampleSize bounds what a reader holds before it settles the encoding.
const sampleSize = 32 << 10

type reader struct {
	source  io.Reader
	pending []byte    // read from the source and not yet returned
	plain   int       // how much of pending is ASCII that may be returned
	err     error     // what ended the source
	decoded io.Reader // set once the encoding is settled
}

func (r *reader) Read(p []byte) (int, error) {
	if r.decoded == nil && r.plain == 0 {
		r.examine()
	}
	if r.decoded != nil {
		return r.decoded.Read(p)
	}
	n := copy(p, r.pending[:r.plain])
	r.pending, r.plain = r.pending[n:], r.plain-n
	return n, nil
}

// examine waits for a line, and either finds it plain or settles the encoding.
func (r *reader) examine() {
	for r.err == nil && len(r.pending) < sampleSize && bytes.IndexByte(r.pending, '\n') < 0 {
		r.pending = slices.Grow(r.pending, sampleSize)
		var n int
		n, r.err = r.source.Read(r.pending[len(r.pending):cap(r.pending)])
		r.pending = r.pending[:len(r.pending)+n]
	}
	ascii := slices.IndexFunc(r.pending, func(b byte) bool { return b >= utf8.RuneSelf || b == 0x00 || b == 0x06 })
	switch {
	case ascii < 0:
		r.plain = len(r.pending)
	case ascii > 2: // an earlier NUL may be half of a line break in UTF-16
		r.plain = bytes.LastIndexByte(r.pending[:ascii], '\n') + 1
	}
	if r.plain > 0 {
		return
	}
	decoder, bom, err := detect(withoutCutRune(r.pending, r.err == nil))
	if err != nil {
		r.decoded = endedReader{err}
		return
	}
	rest := r.source
	if r.err != nil {
		rest = endedReader{r.err}
	}
	r.decoded = transform.NewReader(io.MultiReader(bytes.NewReader(r.pending[bom:]), rest), decoder)
}

// withoutCutRune drops the start of a UTF-8 sequence from the end of a sample, if more is to come.
func withoutCutRune(sample []byte, more bool) []byte {
	for i := len(sample) - 1; more && i >= max(0, len(sample)-utf8.UTFMax); i-- {
		if !utf8.FullRune(sample[i:]) {
			return sample[:i]
		}
	}
	return sample
}

// endedReader repeats the error that ended a source. A terminal would wait again if it were read after its end.
type endedReader struct{ err error }

func (e endedReader) Read([]byte) (int, error) { return 0, e.err }
