package lexicon

import "fmt"

// Mistake is an error at a place in a pack.
type Mistake struct {
	Origin
	// Column counts characters from 1. It is 0 where the whole line is meant.
	Column int
	Err    error
}

func (m *Mistake) Error() string { return fmt.Sprintf("%s: %v", m.Origin, m.Err) }

func (m *Mistake) Unwrap() error { return m.Err }
