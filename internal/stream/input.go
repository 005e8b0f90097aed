package stream

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"sync/atomic"

	"github.com/qalib-mt/qalib/internal/text"
)

// Input is the text that a command translates, as UTF-8.
type Input struct {
	io.Reader
	// Name is for messages.
	Name string
	// Progress, if set, is told how many kilobytes of the input have been translated. The total is -1 for a pipe.
	Progress func(done, total int)

	file *os.File
	size int64
	// raw and decoded count the bytes that have been read, and done those of the decoded that have been translated.
	raw, decoded atomic.Int64
	done         int64
}

// Open returns the words of a command line, or else the named file, or else standard input. The decoder's encoding, if
// it has one, is that of the whole input.
func Open(words []string, name string, stdin io.Reader, decoder text.Decoder) (*Input, error) {
	in, source := &Input{Name: "input"}, stdin
	decoder.Force = len(words) == 0
	if len(words) > 0 {
		source = strings.NewReader(strings.Join(words, " ") + "\n")
	} else if name != "" && name != "-" {
		file, err := os.Open(name)
		if err != nil {
			return nil, err
		}
		in.Name, in.file, source = name, file, file
	}
	if file, ok := source.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			in.size = info.Size()
		} else if err == nil && info.IsDir() {
			return nil, errors.Join(fmt.Errorf("%s is a folder: name a file", in.Name), in.Close())
		}
	}
	in.Reader = counter{decoder.NewReader(in.Name, counter{source, &in.raw}), &in.decoded}
	return in, nil
}

// advance reports that a line has been translated.
func (in *Input) advance(l line) {
	const kilobyte = 1000
	if in.done += int64(len(l.text) + len(l.end)); in.Progress == nil {
		return
	}
	done := float64(in.done) * float64(in.raw.Load()) / float64(max(in.decoded.Load(), 1))
	in.Progress(int(done/kilobyte), cmp.Or(int((in.size+kilobyte-1)/kilobyte), -1))
}

// Close closes the file that Open opened, if it did.
func (in *Input) Close() error {
	if in.file == nil {
		return nil
	}
	return in.file.Close()
}

type counter struct {
	source io.Reader
	count  *atomic.Int64
}

func (c counter) Read(p []byte) (int, error) {
	n, err := c.source.Read(p)
	c.count.Add(int64(n))
	return n, err
}
