package store

import (
	"hash/crc32"
	"io"
	"maps"
	"slices"

	"github.com/qalib-mt/qalib/internal/atomicfile"
)

// Writer collects the sections of a model. The zero value is ready, and the order of additions does not show in the
// file.
type Writer struct {
	sections map[string][]byte
}

// Add sets a section, in place of any with the same name. The data must not change until the model is written.
func (w *Writer) Add(name string, data []byte) {
	if w.sections == nil {
		w.sections = map[string][]byte{}
	}
	w.sections[name] = data
}

// AddTable sets a section that holds a table.
func (w *Writer) AddTable(name string, table *TableBuilder) error {
	data, err := table.Bytes()
	w.Add(name, data)
	return err
}

// WriteFile writes the model to a path. If that fails, an existing file stays as it was.
func (w *Writer) WriteFile(path string) error {
	return atomicfile.Write(path, func(out io.Writer) error {
		_, err := w.WriteTo(out)
		return err
	})
}

// WriteTo writes the model to a stream.
func (w *Writer) WriteTo(out io.Writer) (written int64, err error) {
	for _, piece := range w.pieces() {
		n, err := out.Write(piece)
		if written += int64(n); err != nil {
			return written, err
		}
	}
	return written, nil
}

// Bytes returns the model.
func (w *Writer) Bytes() []byte { return slices.Concat(w.pieces()...) }

// pieces returns the parts of the file in order, without a copy of the sections.
func (w *Writer) pieces() [][]byte {
	header := make([]byte, headerSize)
	pieces := [][]byte{header}
	for _, name := range slices.Sorted(maps.Keys(w.sections)) {
		data := w.sections[name]
		lengths := le.AppendUint64(le.AppendUint64(nil, uint64(len(data))), uint64(len(name)))
		label := slices.Concat(lengths, []byte(name), make([]byte, padding(len(name))))
		pieces = append(pieces, label, data, make([]byte, padding(len(data))))
	}
	length, sum := uint64(headerSize), uint32(0)
	for _, piece := range pieces[1:] {
		length, sum = length+uint64(len(piece)), crc32.Update(sum, castagnoli, piece)
	}
	copy(header, magic)
	le.PutUint32(header[versionAt:], Version)
	le.PutUint32(header[countAt:], uint32(len(w.sections)))
	le.PutUint64(header[lengthAt:], length)
	le.PutUint32(header[bodySumAt:], sum)
	le.PutUint32(header[headerSumAt:], crc32.Checksum(header[:headerSumAt], castagnoli))
	return pieces
}
