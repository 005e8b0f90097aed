package stream

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
)

// MaxLine is the most bytes in a line of plain text.
const MaxLine = 8 << 20

// line is a line of input.
type line struct {
	text string
	// end is "\n", "\r\n", "\r" or, at the end of the input, "".
	end string
	// late marks no line, but a line feed that came after its carriage return had been yielded.
	late bool
}

// lines yields the lines of a text, each as soon as it has ended. An error is the last thing yielded.
func lines(in io.Reader) iter.Seq2[line, error] {
	return func(yield func(line, error) bool) {
		scanner := bufio.NewScanner(in)
		scanner.Buffer(make([]byte, 64<<10), MaxLine)
		scanner.Split(splitLine)
		number, last := 1, ""
		for scanner.Scan() {
			whole := scanner.Text()
			content := whole[:len(bytes.TrimRight(scanner.Bytes(), "\r\n"))]
			l := line{content, whole[len(content):], whole == "\n" && last == "\r"}
			if l.end == "" && scanner.Err() != nil {
				break // the error cut the line short
			}
			if !yield(l, nil) {
				return
			}
			if last = l.end; !l.late {
				number++
			}
		}
		if err := scanner.Err(); errors.Is(err, bufio.ErrTooLong) {
			yield(line{}, fmt.Errorf("line %d is longer than %d MiB: break it at the ends of sentences", number, MaxLine>>20))
		} else if err != nil {
			yield(line{}, err)
		}
	}
}

func splitLine(data []byte, atEOF bool) (advance int, whole []byte, err error) {
	advance = bytes.IndexAny(data, "\r\n") + 1
	switch {
	case advance > 0 && bytes.HasPrefix(data[advance-1:], []byte("\r\n")):
		advance++
	case advance == 0 && atEOF && len(data) > 0:
		advance = len(data)
	case advance == 0:
		return 0, nil, nil
	}
	return advance, data[:advance], nil
}
