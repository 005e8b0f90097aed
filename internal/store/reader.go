package store

import (
	"bytes"
	"fmt"
	"hash/crc32"
	"io"
	"maps"
	"os"
	"slices"

	"github.com/edsrzf/mmap-go"
)

// Reader gives the sections of a checked model. It is safe to share, until it is closed.
type Reader struct {
	sections map[string][]byte
	size     int
	mapped   mmap.MMap
}

// Open maps the model at a path into memory, and checks it. What cannot be mapped, such as a pipe, is read.
func Open(path string) (*Reader, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	if info, err := file.Stat(); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s: %w: it is a folder", path, ErrNotModel)
	}
	mapped, err := mmap.Map(file, mmap.RDONLY, 0)
	// Reading the file through a buffer is quicker than touching each mapped page, and leaves none of them resident.
	data, content := []byte(mapped), io.ReaderAt(file)
	if err != nil {
		if data, err = readUnmapped(file); err != nil {
			return nil, err
		}
		content = bytes.NewReader(data)
	}
	r, err := load(data, content)
	if err != nil {
		_ = (&Reader{mapped: mapped}).Close()
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	r.mapped = mapped
	return r, nil
}

// readUnmapped reads a stream, but no further than its magic if that is wrong: a device may never end.
func readUnmapped(file io.Reader) ([]byte, error) {
	start, err := io.ReadAll(io.LimitReader(file, int64(len(magic))))
	if err != nil || string(start) != magic {
		return start, err
	}
	rest, err := io.ReadAll(file)
	return append(start, rest...), err
}

// Load checks a model in memory. The sections point into data, which must not change.
func Load(data []byte) (*Reader, error) { return load(data, bytes.NewReader(data)) }

// load is Load, with another way to the same bytes for the checksum.
func load(data []byte, content io.ReaderAt) (*Reader, error) {
	if err := check(data, content); err != nil {
		return nil, err
	}
	r := &Reader{sections: map[string][]byte{}, size: len(data)}
	rest := data[headerSize:]
	take := func(length uint64) ([]byte, bool) {
		if length > uint64(len(rest)) || int(length)+padding(int(length)) > len(rest) {
			return nil, false
		}
		taken := rest[:length:length]
		rest = rest[len(taken)+padding(len(taken)):]
		return taken, true
	}
	for i := range le.Uint32(data[countAt:]) {
		var name, section []byte
		lengths, ok := take(sectionHeaderSize)
		if ok {
			name, ok = take(le.Uint64(lengths[8:]))
		}
		if ok {
			section, ok = take(le.Uint64(lengths))
		}
		if !ok {
			return nil, fmt.Errorf("%w: section %d runs past the end", ErrDamaged, i+1)
		}
		r.sections[string(name)] = section
	}
	return r, nil
}

func check(data []byte, content io.ReaderAt) error {
	start := min(len(data), len(magic))
	switch {
	case len(data) == 0:
		return fmt.Errorf("%w: the file is empty", ErrTruncated)
	case string(data[:start]) != magic[:start]:
		return fmt.Errorf("%w: a model is what `qalib train` writes", ErrNotModel)
	case len(data) < headerSize:
		return fmt.Errorf("%w: it ends inside its header", ErrTruncated)
	}
	version, length := le.Uint32(data[versionAt:]), le.Uint64(data[lengthAt:])
	switch {
	case version > Version:
		return fmt.Errorf("%w: its format is %d, and this version reads %d", ErrNewer, version, Version)
	case crc32.Checksum(data[:headerSumAt], castagnoli) != le.Uint32(data[headerSumAt:]):
		return fmt.Errorf("%w: the checksum of its header is wrong", ErrDamaged)
	case uint64(len(data)) < length:
		return fmt.Errorf("%w: it has %d of %d bytes", ErrTruncated, len(data), length)
	case uint64(len(data)) > length:
		return fmt.Errorf("%w: it has %d bytes, and should end after %d", ErrDamaged, len(data), length)
	}
	const buffer = 128 << 10
	sum, body := crc32.New(castagnoli), io.NewSectionReader(content, headerSize, int64(len(data)-headerSize))
	if _, err := io.CopyBuffer(sum, body, make([]byte, min(buffer, len(data)))); err != nil {
		return err
	}
	if sum.Sum32() != le.Uint32(data[bodySumAt:]) {
		return fmt.Errorf("%w: its checksum is wrong", ErrDamaged)
	}
	return nil
}

// Section returns the named section, or nil if there is none. The bytes are read-only, and valid until Close.
func (r *Reader) Section(name string) []byte { return r.sections[name] }

// Names returns the names of the sections, in order.
func (r *Reader) Names() []string { return slices.Sorted(maps.Keys(r.sections)) }

// Size returns the length of the file.
func (r *Reader) Size() int { return r.size }

// Close releases the file. Nothing that points into a section may be used after it.
func (r *Reader) Close() error {
	if r.sections = nil; r.mapped == nil {
		return nil
	}
	return r.mapped.Unmap()
}
