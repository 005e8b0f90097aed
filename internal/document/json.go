package document

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
)

// jsonString is a string that is a value.
type jsonString struct {
	Span
	text string
	// key is that of the innermost object, and depth counts objects and arrays.
	key   string
	depth int
}

type jsonReader struct {
	document *Document
	decoder  *json.Decoder
	strings  []jsonString
}

// messageKeys holds the key of the text in each message of a browser extension and of FormatJS. Beside it are notes.
var messageKeys = set("message defaultMessage")

func readJSON(d *Document) error {
	if strings.TrimSpace(d.source) == "" {
		return nil
	}
	j := &jsonReader{document: d, decoder: json.NewDecoder(strings.NewReader(d.source))}
	j.decoder.UseNumber()
	err := j.value("", 0, false)
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return d.errorAt(len(d.source), errors.New("the JSON ends too early"))
	} else if err == nil && strings.Trim(d.source[j.offset():], " \t\r\n") != "" {
		err = errors.New("text follows the end of the JSON")
	}
	if err != nil {
		return d.errorAt(len(d.source)-len(strings.TrimLeft(d.source[j.offset():], " \t\r\n")), err)
	}
	annotated := j.annotated()
	for _, s := range j.strings {
		if !annotated || s.depth == 2 && messageKeys[s.key] {
			j.translate(s)
		}
	}
	return nil
}

func (j *jsonReader) offset() int { return int(j.decoder.InputOffset()) }

// value reads a value and collects its strings. Those under a key that starts with @ are metadata, as in ARB files.
func (j *jsonReader) value(key string, depth int, metadata bool) error {
	before := j.offset()
	token, err := j.decoder.Token()
	if err != nil {
		return err
	}
	switch token := token.(type) {
	case string:
		place := Span{before + strings.IndexByte(j.document.source[before:], '"'), j.offset()}
		if key == "@@locale" && !isLanguage(token, j.document.From.Other()) {
			j.document.replace(place.Start, place.End, literal(quoteJSON(j.document.target())))
		} else if !metadata {
			j.strings = append(j.strings, jsonString{place, token, key, depth})
		}
	case json.Delim:
		if depth == MaxDepth {
			return errTooDeep
		}
		for j.decoder.More() {
			if token == '{' {
				name, err := j.decoder.Token()
				if err != nil {
					return err
				}
				key = fmt.Sprint(name)
			}
			if err := j.value(key, depth+1, metadata || strings.HasPrefix(key, "@") || key == "$schema"); err != nil {
				return err
			}
		}
		_, err = j.decoder.Token()
	}
	return err
}

// annotated reports whether each message is an object with its text, and perhaps a description and placeholders.
func (j *jsonReader) annotated() bool {
	return slices.ContainsFunc(j.strings, func(s jsonString) bool { return s.depth == 2 && messageKeys[s.key] }) &&
		!slices.ContainsFunc(j.strings, func(s jsonString) bool {
			isPlaceholder := s.depth == 4 && (s.key == "content" || s.key == "example")
			return !isPlaceholder && (s.depth != 2 || !messageKeys[s.key] && s.key != "description" && s.key != "id")
		})
}

func (j *jsonReader) translate(s jsonString) {
	d := j.document
	translation, err := d.icuMessage(s.text)
	d.replace(s.Start, s.End, func() string {
		if err != nil {
			d.note(s.Start, err)
		} else if text := translation(); text != s.text {
			return quoteJSON(text)
		}
		return d.source[s.Start:s.End]
	})
}

func quoteJSON(s string) string {
	var b strings.Builder
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(s) // a string always encodes
	return strings.TrimSuffix(b.String(), "\n")
}
