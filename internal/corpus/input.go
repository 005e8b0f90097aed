package corpus

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
)

const (
	sampleSize = 64 << 10
	// Text shrinks to a tenth or so. Past the grace, what has grown by more than maxExpansion is refused.
	maxExpansion   = 200
	expansionGrace = 4 << 20
)

// input is an open file, decompressed, whose start can be looked at.
type input struct {
	*bufio.Reader
	file *os.File
}

func open(path string) (*input, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	packed := &countingReader{source: file}
	in := &input{bufio.NewReaderSize(packed, sampleSize), file}
	if start, _ := in.Peek(2); bytes.Equal(start, []byte{0x1f, 0x8b}) {
		unpacked, err := gzip.NewReader(in.Reader)
		if err != nil {
			in.close()
			return nil, gzipError(err)
		}
		in.Reader = bufio.NewReaderSize(&expansionGuard{countingReader{source: unpacked}, packed}, sampleSize)
	}
	return in, nil
}

// sample returns the start of the file, without consuming it.
func (in *input) sample() ([]byte, error) {
	start, err := in.Peek(sampleSize)
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return start, err
}

func (in *input) close() { _ = in.file.Close() }

type countingReader struct {
	source io.Reader
	count  int64
}

func (c *countingReader) Read(p []byte) (int, error) {
	n, err := c.source.Read(p)
	c.count += int64(n)
	return n, err
}

type expansionGuard struct {
	unpacked countingReader
	packed   *countingReader
}

func (g *expansionGuard) Read(p []byte) (int, error) {
	if g.unpacked.count > max(expansionGrace, maxExpansion*g.packed.count) {
		return 0, fmt.Errorf("the gzip data grows to over %d times its size, as no corpus does; unpack it first if it is one", maxExpansion)
	}
	n, err := g.unpacked.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = gzipError(err)
	}
	return n, err
}

func gzipError(err error) error { return fmt.Errorf("the gzip data is truncated or damaged: %w", err) }
