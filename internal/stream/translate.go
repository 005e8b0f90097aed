// Package stream answers input line by line, as it arrives.
package stream

import (
	"bufio"
	"context"
	"errors"
	"io"
	"iter"
	"strings"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/text"
)

// line is a line of input.
type line struct {
	text string
	// end is "\n", "\r\n" or, at the end of the input, "".
	end string
}

// lines yields the lines of text in any encoding that package text detects. An error is the last thing yielded.
func lines(in io.Reader) iter.Seq2[line, error] {
	return func(yield func(line, error) bool) {
		reader := bufio.NewReader(text.NewReader(in))
		for {
			whole, err := reader.ReadString('\n')
			if err != nil && !errors.Is(err, io.EOF) {
				yield(line{}, err)
				return
			}
			content := strings.TrimSuffix(strings.TrimSuffix(whole, "\n"), "\r")
			if whole == "" || !yield(line{content, whole[len(content):]}, nil) || err != nil {
				return
			}
		}
	}
}

type outcome struct {
	result *qalib.Result
	end    string
	err    error
}

// Translate translates up to jobs lines at once, and hands each result with its line end to emit, in order.
func Translate(ctx context.Context, t *qalib.Translator, o qalib.Options, jobs int, in io.Reader,
	emit func(r *qalib.Result, end string) error,
) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	const backlog = 64 // finished lines that may wait behind a slow one
	ordered := make(chan chan outcome, backlog)
	running := make(chan struct{}, jobs)
	go func() {
		defer close(ordered)
		for line, err := range lines(in) {
			done := make(chan outcome, 1)
			select {
			case ordered <- done:
			case <-ctx.Done():
				return
			}
			if err != nil {
				done <- outcome{err: err}
				return
			}
			running <- struct{}{}
			go func() {
				result, err := t.Translate(ctx, line.text, o)
				done <- outcome{result, line.end, err}
				<-running
			}()
		}
	}()
	for {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case done, more := <-ordered:
			if !more {
				return ctx.Err()
			}
			out := <-done
			if out.err == nil {
				out.err = emit(out.result, out.end)
			}
			if out.err != nil {
				return out.err
			}
		}
	}
}
