// Package stream reads the input of commands, and answers plain text line by line, as it arrives.
package stream

import (
	"cmp"
	"context"
	"fmt"
	"io"

	"golang.org/x/sync/semaphore"

	"github.com/qalib-mt/qalib"
)

// Sink takes the translations of lines, in order.
type Sink interface {
	// Add takes a result and the end of its line. With no result, the end completes that of the last line.
	Add(r *qalib.Result, end string) error
	// Flush is called whenever the next result is not ready.
	Flush() error
}

// The bounds on what has been read and not yet written. A longer line goes through alone.
const (
	backlogLines = 256
	backlogBytes = 256 << 10
)

// job is a line on its way. Its result and error are set before done is closed.
type job struct {
	line
	result *qalib.Result
	err    error
	done   chan struct{}
}

func (j *job) weight() int64 { return int64(min(len(j.text), backlogBytes)) }

// Translate translates up to jobs lines at once, in memory that does not grow with their number.
func Translate(ctx context.Context, t *qalib.Translator, o qalib.Options, jobs int, in *Input, sink Sink) (err error) {
	defer func() { err = cmp.Or(err, sink.Flush()) }()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	ordered, waiting := make(chan *job, backlogLines), make(chan *job, backlogLines)
	room := semaphore.NewWeighted(backlogBytes)
	go feed(ctx, in, room, ordered, waiting)
	for range min(jobs, backlogLines) {
		go func() {
			for j := range waiting {
				if j.err == nil && !j.late {
					j.result, j.err = t.Translate(ctx, j.text, o)
				}
				close(j.done)
			}
		}()
	}
	for {
		j, err := await(ctx, ordered, sink)
		if j == nil {
			return err
		}
		if _, err := await(ctx, j.done, sink); err != nil {
			return err
		}
		if j.err != nil {
			return fmt.Errorf("%s: %w", in.Name, j.err)
		}
		if err := sink.Add(j.result, j.end); err != nil {
			return err
		}
		room.Release(j.weight())
		in.advance(j.line)
	}
}

// feed sends each line to all the queues, when there is room for it, and then closes them.
func feed(ctx context.Context, in io.Reader, room *semaphore.Weighted, queues ...chan<- *job) {
	for _, queue := range queues {
		defer close(queue)
	}
	for line, err := range lines(in) {
		j := &job{line: line, err: err, done: make(chan struct{})}
		if room.Acquire(ctx, j.weight()) != nil {
			return
		}
		for _, queue := range queues {
			select {
			case queue <- j:
			case <-ctx.Done():
				return
			}
		}
	}
}

// await receives from a channel. If it has to wait, it first flushes the sink.
func await[T any](ctx context.Context, from <-chan T, sink Sink) (value T, err error) {
	select {
	case value = <-from:
		return value, ctx.Err()
	default:
	}
	if err := sink.Flush(); err != nil {
		return value, err
	}
	select {
	case value = <-from:
	case <-ctx.Done():
	}
	return value, ctx.Err()
}
