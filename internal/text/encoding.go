package text

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Encoding is the name of an encoding. The empty name asks for detection. It serves as the value of a flag.
type Encoding string

// The encodings.
const (
	UTF8        Encoding = "utf-8"
	UTF16       Encoding = "utf-16"
	UTF16LE     Encoding = "utf-16le"
	UTF16BE     Encoding = "utf-16be"
	Windows1256 Encoding = "windows-1256"
	Windows1252 Encoding = "windows-1252"
	ISOArabic   Encoding = "iso-8859-6"
)

var codePages = map[Encoding]*charmap.Charmap{
	Windows1256: charmap.Windows1256, Windows1252: charmap.Windows1252, ISOArabic: charmap.ISO8859_6,
}

// ParseEncoding returns the encoding with a name, in any of its usual spellings.
func ParseEncoding(name string) (Encoding, error) {
	switch strings.NewReplacer("-", "", "_", "", " ", "").Replace(strings.ToLower(name)) {
	case "", "auto":
		return "", nil
	case "utf8", "utf8sig", "utf8bom", "ascii", "usascii":
		return UTF8, nil
	case "utf16", "ucs2":
		return UTF16, nil
	case "utf16le":
		return UTF16LE, nil
	case "utf16be":
		return UTF16BE, nil
	case "windows1256", "cp1256", "win1256", "1256":
		return Windows1256, nil
	case "windows1252", "cp1252", "win1252", "1252", "latin1", "iso88591":
		return Windows1252, nil
	case "iso88596":
		return ISOArabic, nil
	}
	return "", fmt.Errorf("unknown encoding %q: use utf-8, utf-16, utf-16le, utf-16be, windows-1256, windows-1252 or iso-8859-6", name)
}

// Set takes the value of a flag.
func (e *Encoding) Set(name string) (err error) {
	*e, err = ParseEncoding(name)
	return err
}

func (e *Encoding) String() string { return string(*e) }

// Type names the kind of a flag.
func (e *Encoding) Type() string { return "encoding" }

var utf8BOM = []byte("\ufeff")

// byteOrderMark returns the encoding that a text's first bytes announce, and how many they are.
func byteOrderMark(start []byte) (Encoding, int) {
	switch {
	case bytes.HasPrefix(start, utf8BOM):
		return UTF8, len(utf8BOM)
	case bytes.HasPrefix(start, []byte("\xff\xfe")):
		return UTF16LE, 2
	case bytes.HasPrefix(start, []byte("\xfe\xff")):
		return UTF16BE, 2
	}
	return "", 0
}

// byteOrder returns the kind of UTF-16 that a sample is in, or "": every other byte is then mostly the high byte of a
// Latin or an Arabic letter, and the bytes between are not.
func byteOrder(sample []byte) Encoding {
	if bytes.IndexByte(sample, 0x00) < 0 && bytes.IndexByte(sample, 0x06) < 0 {
		return ""
	}
	var counts [2]int
	for i, b := range sample {
		if b == 0x00 || b == 0x06 {
			counts[i%2]++
		}
	}
	for offset, order := range [...]Encoding{UTF16BE, UTF16LE} {
		if counts[offset] > len(sample)/4 && counts[offset] > 4*counts[1-offset] {
			return order
		}
	}
	return ""
}

// refuseBinary names what a text's first bytes show it to be, if that is not text.
func refuseBinary(start []byte) error {
	for _, kind := range [...]struct{ magic, advice string }{
		{"PK\x03\x04", "it is a ZIP archive or an office document; unpack it, or save it as text, HTML or CSV"},
		{"%PDF-", "it is a PDF file; save its text first"},
		{"\x1f\x8b", "it is compressed; unpack it first"},
		{"\xff\xfe\x00\x00", "it is in UTF-32; save it as UTF-8"},
		{"\x00\x00\xfe\xff", "it is in UTF-32; save it as UTF-8"},
	} {
		if bytes.HasPrefix(start, []byte(kind.magic)) {
			return fmt.Errorf("%w: %s", ErrNotText, kind.advice)
		}
	}
	return nil
}

// declaredPage returns the code page that an XML declaration, a meta tag or a PO header names, or "".
func declaredPage(start []byte) Encoding {
	const reach = 2048
	head := strings.ToLower(string(start[:min(len(start), reach)]))
	for _, key := range [...]string{"encoding=", "charset="} {
		if _, value, found := strings.Cut(head, key); found {
			value = strings.TrimLeft(value, `"'`)
			if page, _ := ParseEncoding(value[:optionChars.skip(value, 0)]); codePages[page] != nil {
				return page
			}
		}
	}
	return ""
}

// countUTF8 counts the characters of several bytes, and the bytes that are not UTF-8.
func countUTF8(data []byte) (long, stray int) {
	for len(data) > 0 {
		r, n := utf8.DecodeRune(data)
		if n > 1 {
			long++
		} else if r == utf8.RuneError {
			stray++
		}
		data = data[n:]
	}
	return long, stray
}

// evidence tells code pages apart: Arabic letters stand beside each other, and accented letters beside ASCII ones.
type evidence struct {
	arabic, western int
	// letters counts the bytes that the two Windows pages read differently.
	letters int
	// windowsOnly counts feh, qaf and kaf in Windows-1256, and isoArticles the article in ISO 8859-6.
	windowsOnly, isoArticles int
	// odd counts what is no Arabic in Windows-1256 and yet stands beside another byte that is not ASCII.
	odd int
}

func (e *evidence) add(line []byte) {
	const firstLetter, comma, semicolon, question, isoAlef, isoLam, feh, kaf = 0xc0, 0xa1, 0xba, 0xbf, 0xc7, 0xe4, 0xdd, 0xdf
	for i, b := range line {
		var a byte
		if i > 0 {
			a = line[i-1]
		}
		switch {
		case a >= firstLetter && b >= firstLetter:
			e.arabic++
		case a >= firstLetter && isASCIILetter(b), b >= firstLetter && isASCIILetter(a):
			e.western++
		}
		if b >= firstLetter || b == comma || b == semicolon || b == question {
			e.letters++
		}
		if a >= utf8.RuneSelf && b >= utf8.RuneSelf && !unicode.Is(unicode.Arabic, charmap.Windows1256.DecodeByte(b)) &&
			!unicode.In(charmap.Windows1256.DecodeByte(b), unicode.P, unicode.Mn, unicode.Lm, unicode.Cf, unicode.Z) {
			e.odd++
		}
		if feh <= b && b <= kaf {
			e.windowsOnly++
		}
		if a == isoAlef && b == isoLam && (i == 1 || line[i-2] < firstLetter) {
			e.isoArticles++
		}
	}
}

// page returns the likeliest code page and, if that is in doubt, its rival.
func (e *evidence) page(declared Encoding) (page, rival Encoding) {
	const clearRatio, oddRatio = 3, 10
	arabic := e.arabic > e.western
	certain := max(e.arabic, e.western) > clearRatio*min(e.arabic, e.western)
	switch {
	case declared != "" && (!certain || arabic == (declared != Windows1252)):
		return declared, ""
	case arabic && e.isoArticles > 1 && e.windowsOnly == 0:
		return Windows1256, ISOArabic
	case arabic && e.odd*oddRatio > e.arabic:
		return Windows1256, "another encoding"
	case arabic && certain:
		return Windows1256, ""
	case arabic:
		return Windows1256, Windows1252
	case certain, e.letters == 0:
		return Windows1252, ""
	}
	return Windows1252, Windows1256
}
