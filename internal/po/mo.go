package po

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/qalib-mt/qalib/internal/text"
)

const (
	moMagic      = 0x950412de
	moHeaderSize = 20
	// moSharing bounds how often the bytes of a file may serve as strings, so that a small file cannot ask for much work.
	moSharing = 4
)

// IsMO reports whether data starts as a compiled catalogue does.
func IsMO(data []byte) bool { return moOrder(data) != nil }

func moOrder(data []byte) binary.ByteOrder {
	for _, order := range []binary.ByteOrder{binary.LittleEndian, binary.BigEndian} {
		if len(data) >= 4 && order.Uint32(data) == moMagic {
			return order
		}
	}
	return nil
}

// MOReader gives the messages of a compiled catalogue.
type MOReader struct {
	data        []byte
	order       binary.ByteOrder
	next, count uint32
	budget      int
}

// NewMOReader reads the header of an MO file.
func NewMOReader(data []byte) (*MOReader, error) {
	order := moOrder(data)
	if order == nil || len(data) < moHeaderSize {
		return nil, errors.New("not a whole MO file")
	}
	return &MOReader{data: data, order: order, count: order.Uint32(data[8:]), budget: moSharing * len(data)}, nil
}

// Read returns the next message, or io.EOF.
func (r *MOReader) Read() (*Entry, error) {
	if r.next == r.count {
		return nil, io.EOF
	}
	const sourcesAt, targetsAt = 12, 16
	e := &Entry{Line: int(r.next) + 1, HasMessage: true}
	source, sourceErr := r.text(sourcesAt)
	target, err := r.text(targetsAt)
	if sourceErr != nil {
		err = sourceErr
	}
	if err != nil {
		return nil, fmt.Errorf("message %d: %w", e.Line, err)
	}
	r.next++
	if context, rest, ok := strings.Cut(source, "\x04"); ok {
		e.Context, e.hasContext, source = context, true, rest
	}
	e.ID, e.Plural, e.hasPlural = strings.Cut(source, "\x00")
	e.Translations = strings.Split(target, "\x00")
	for i, translation := range e.Translations {
		if !utf8.ValidString(translation) {
			if decoded, err := text.Decode([]byte(translation)); err == nil {
				e.Translations[i] = decoded
			}
		}
	}
	return e, nil
}

// text returns the next string of the table that a field of the header points to.
func (r *MOReader) text(field int) (string, error) {
	size := uint64(len(r.data))
	if at := uint64(r.order.Uint32(r.data[field:])) + 8*uint64(r.next); at+8 <= size {
		length, start := uint64(r.order.Uint32(r.data[at:])), uint64(r.order.Uint32(r.data[at+4:]))
		if start+length <= size {
			if r.budget -= int(length); r.budget < 0 {
				return "", errors.New("the MO file is damaged: its strings overlap")
			}
			return string(r.data[start : start+length]), nil
		}
	}
	return "", errors.New("the MO file is truncated or damaged")
}
