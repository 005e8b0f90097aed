package qalib

import "github.com/qalib-mt/qalib/internal/text"

// WithEncoding names the code page of the packs and glossaries that are not in Unicode: "windows-1256", "windows-1252"
// or "iso-8859-6". With an empty name it is detected, and note, if set, is told of each guess that is in doubt.
func WithEncoding(name string, note func(message string)) OpenOption {
	return func(s *openSettings) { s.encoding, s.note = name, note }
}

func (s *openSettings) decoder() (text.Decoder, error) {
	encoding, err := text.ParseEncoding(s.encoding)
	return text.Decoder{Encoding: encoding, Note: s.note}, err
}
