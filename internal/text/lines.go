package text

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
)

const maxLine = 1 << 20

// Lines streams the decoded lines of a file. A carriage return alone ends a line only if it ends the first one, so a
// stray one does not shift the numbers.
type Lines struct {
	scanner *bufio.Scanner
	end     byte // of a line; 0 until the first has ended
	number  int
}

// NewLines reads lines of up to a megabyte, decoded as NewReader does.
func NewLines(r io.Reader) *Lines {
	l := &Lines{scanner: bufio.NewScanner(NewReader(r))}
	l.scanner.Buffer(nil, maxLine)
	l.scanner.Split(l.split)
	return l
}

func (l *Lines) split(data []byte, atEOF bool) (advance int, line []byte, err error) {
	if l.end == 0 {
		if i := bytes.IndexAny(data, "\r\n"); i >= 0 && (data[i] == '\n' || i+1 < len(data)) {
			if l.end = '\n'; data[i] == '\r' && data[i+1] != '\n' {
				l.end = '\r'
			}
		}
	}
	if i := bytes.IndexByte(data, l.end); l.end != 0 && i >= 0 {
		return i + 1, data[:i+1], nil
	}
	if atEOF && len(data) > 0 {
		return len(data), data, nil
	}
	return 0, nil, nil
}

// Next returns the next line with its end, or "" after the last one or an error.
func (l *Lines) Next() string {
	if !l.scanner.Scan() {
		return ""
	}
	l.number++
	return l.scanner.Text()
}

// Number returns how many lines have been read.
func (l *Lines) Number() int { return l.number }

// Err returns what stopped the reading, other than the end.
func (l *Lines) Err() error {
	if errors.Is(l.scanner.Err(), bufio.ErrTooLong) {
		return fmt.Errorf("line %d is longer than %d MB", l.number+1, maxLine>>20)
	}
	return l.scanner.Err()
}
