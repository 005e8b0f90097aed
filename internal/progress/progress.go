// Package progress shows how far a long job has come, on a terminal only.
package progress

import (
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// Bar is a line that shows a job's progress. It is not safe for concurrent use.
type Bar struct {
	// out is nil if nothing is to be shown.
	out   io.Writer
	label string
	start time.Time
	bar   *progressbar.ProgressBar
}

// quiet is how long a job runs before its bar appears.
const quiet = 300 * time.Millisecond

// New returns a bar that draws on out if that is a terminal, and otherwise does nothing.
func New(out io.Writer, label string) *Bar {
	if !IsTerminal(out) {
		return &Bar{}
	}
	return &Bar{out: out, label: label, start: time.Now()}
}

// IsTerminal reports whether a reader or a writer is a terminal.
func IsTerminal(stream any) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// Set shows how much is done, of a total that does not change. A total of -1 is unknown.
func (b *Bar) Set(done, total int) {
	if b.out == nil || time.Since(b.start) < quiet {
		return
	}
	if b.bar == nil {
		b.bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(b.out), progressbar.OptionSetDescription(b.label),
			progressbar.OptionThrottle(quiet/3), progressbar.OptionSetWidth(30), progressbar.OptionShowCount(),
			progressbar.OptionClearOnFinish())
	}
	_ = b.bar.Set(done) // a bar that cannot be drawn is no reason to stop
}

// Clear takes the bar off the screen.
func (b *Bar) Clear() {
	if b.bar != nil {
		_ = b.bar.Clear()
	}
}
