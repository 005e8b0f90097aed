package stream

import (
	"context"
	"fmt"
	"io"
	"strings"
	"sync/atomic"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/report"
	"github.com/qalib-mt/qalib/internal/text"
)

// run translates with the small pack, which copies numbers.
func run(ctx context.Context, source io.Reader, sink Sink, progress func(done, total int)) error {
	translator, err := qalib.Open(qalib.WithoutBuiltin(), qalib.WithPack("../../testdata/small"))
	if err != nil {
		return err
	}
	in, err := Open(nil, "", source, text.Decoder{})
	if err != nil {
		return err
	}
	in.Progress = progress
	return Translate(ctx, translator, qalib.Options{}, 4, in, sink)
}

func TestOrderAndLineEnds(t *testing.T) {
	var source strings.Builder
	const count = 3 * backlogLines
	for i := range count {
		fmt.Fprint(&source, strings.Repeat("7, ", i%5*10), i, []string{"\n", "\r\n", "\r"}[i%3])
	}
	for _, wrap := range []func(io.Reader) io.Reader{iotest.HalfReader, iotest.OneByteReader} {
		var plain, objects strings.Builder
		done := 0
		require.NoError(t, run(t.Context(), wrap(strings.NewReader(source.String())), report.NewTranslations(&plain, false),
			func(kilobytes, _ int) { done = kilobytes }))
		assert.Equal(t, source.String(), strings.ReplaceAll(plain.String(), "،", ","))
		assert.Equal(t, source.Len()/1000, done)
		require.NoError(t, run(t.Context(), wrap(strings.NewReader(source.String())), report.NewTranslations(&objects, true), nil))
		assert.Equal(t, count, strings.Count(objects.String(), "\n"))
	}
}

func TestEachLineIsAnsweredAsItArrives(t *testing.T) {
	source, typing := io.Pipe()
	screen, out := io.Pipe()
	ctx, interrupt := context.WithCancel(t.Context())
	ended := make(chan error)
	go func() { ended <- run(ctx, source, report.NewTranslations(out, false), nil) }()
	for _, line := range []string{"1\n", "2\r\n", "3\r", "4\n"} {
		_, err := io.WriteString(typing, line)
		require.NoError(t, err)
		answer := make([]byte, len(line))
		_, err = io.ReadFull(screen, answer)
		require.NoError(t, err)
		assert.Equal(t, line, string(answer))
	}
	interrupt()
	require.ErrorIs(t, <-ended, context.Canceled)
	require.NoError(t, typing.Close())
}

// endless repeats a byte or a line for ever, and is a sink that notes how far the reading is ahead.
type endless struct {
	unit           string
	read           atomic.Int64
	written, ahead int64
}

func (e *endless) Read(p []byte) (int, error) {
	n := copy(p, strings.Repeat(e.unit, len(p)/len(e.unit)))
	e.read.Add(int64(n))
	return n, nil
}

func (e *endless) Flush() error { return nil }

func (e *endless) Add(*qalib.Result, string) error {
	if e.written += int64(len(e.unit)); e.written > 8*backlogBytes {
		return io.ErrShortWrite
	}
	e.ahead = max(e.ahead, e.read.Load()-e.written)
	return nil
}

func TestReadingStaysNearWriting(t *testing.T) {
	e := &endless{unit: strings.Repeat(" ", 8<<10-2) + "1\n"}
	require.ErrorIs(t, run(t.Context(), e, e, nil), io.ErrShortWrite)
	assert.Less(t, e.ahead, int64(2*backlogBytes))
}

func TestEndlessLineIsRefused(t *testing.T) {
	var out strings.Builder
	err := run(t.Context(), io.MultiReader(strings.NewReader("1\n"), &endless{unit: "a"}), report.NewTranslations(&out, false), nil)
	require.ErrorContains(t, err, "input: line 2 is longer than 8 MiB")
	assert.Equal(t, "1\n", out.String())
}
