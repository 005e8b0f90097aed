package generate

import (
	"strings"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/lexicon"
)

// Link ties a word of the translation to the source words that it comes from.
type Link struct {
	// SourceStart and SourceEnd are byte offsets as in the sentence's tokens. Start and End are those in Output.Text.
	SourceStart, SourceEnd int
	Start, End             int
	// Added is set for a word that a template or an example wrote itself.
	Added bool
}

// linkTo returns the link of a word that comes from the text between two nodes.
func (w *writer) linkTo(from, to int) Link {
	words := w.lattice.Covered(from, to)
	return Link{SourceStart: words[0].Start, SourceEnd: words[len(words)-1].End}
}

// added returns the link of a word that a chunk's own commands write.
func (w *writer) added(c *chunks.Chunk) Link {
	link := w.linkTo(ownNodes(c))
	link.Added = true
	return link
}

// ownNodes returns the nodes round a chunk's literal words, or round the whole chunk if it has none.
func ownNodes(c *chunks.Chunk) (from, to int) {
	from, to = c.From, c.To
	for _, part := range c.Parts {
		if part != nil && part.From == from {
			from = part.To
		}
	}
	if from == to {
		return c.From, c.To
	}
	for i := len(c.Parts) - 1; i >= 0; i-- {
		if part := c.Parts[i]; part != nil && part.To == to {
			to = part.From
		}
	}
	return from, to
}

// locate returns the links of the spelt words that have text, with their places in the joined text.
func locate(links []Link, spelt []lexicon.Word, text string) []Link {
	located, at := make([]Link, 0, len(links)), 0
	for i, word := range spelt {
		if word.Text == "" {
			continue
		}
		at += strings.Index(text[at:], word.Text)
		link := links[i]
		link.Start, link.End = at, at+len(word.Text)
		located, at = append(located, link), link.End
	}
	return located
}
