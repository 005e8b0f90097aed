package report

import (
	"fmt"
	"io"
	"sync"

	"github.com/qalib-mt/qalib/internal/progress"
)

// Progress writes notes on long work and, on a terminal, a bar for each of its stages.
type Progress struct {
	out io.Writer
	bar *progress.Bar
}

// NewProgress returns a Progress that writes to out.
func NewProgress(out io.Writer) *Progress { return &Progress{out: out, bar: &progress.Bar{}} }

// Note writes a line.
func (p *Progress) Note(message string) {
	p.End()
	_, _ = fmt.Fprintln(p.out, message)
}

// Stage ends the last stage and starts one of so many steps. The function that it returns counts finished steps, from
// any goroutine.
func (p *Progress) Stage(name string, steps int) func(int) {
	p.End()
	bar, done := progress.New(p.out, name), 0
	p.bar = bar
	var mu sync.Mutex
	return func(n int) {
		mu.Lock()
		defer mu.Unlock()
		done += n
		bar.Set(done, steps)
	}
}

// End takes the bar off the screen.
func (p *Progress) End() { p.bar.Clear() }
