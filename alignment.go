package qalib

import "github.com/qalib-mt/qalib/generate"

// Span is a range of bytes.
type Span struct {
	Start int `json:"start"`
	End   int `json:"end"`
}

// Link ties a word, a clitic or a fixed phrase of a translation to the source words that it comes from. A source word
// may have several links, or none, as "the" mostly has in Arabic.
type Link struct {
	Source Span `json:"source"`
	Target Span `json:"target"`
	// Added is set for a word that a template or an example wrote itself. Its source is the literal words of that
	// chunk, or the whole chunk if it has none.
	Added bool `json:"added,omitempty"`
}

// align adds the links of a sentence whose translation starts at the given byte of the text.
func (r *Result) align(links []generate.Link, at int) {
	for _, l := range links {
		r.Alignment = append(r.Alignment, Link{Span{l.SourceStart, l.SourceEnd}, Span{at + l.Start, at + l.End}, l.Added})
	}
}
