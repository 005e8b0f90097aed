package qalib

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strconv"

	"github.com/qalib-mt/qalib/graph/draw"
	"github.com/qalib-mt/qalib/lexicon"
)

// GraphFormat is a way to write a chunk graph.
type GraphFormat string

// The formats of graphs.
const (
	GraphSVG  GraphFormat = "svg"
	GraphDOT  GraphFormat = "dot"
	GraphHTML GraphFormat = "html"
	GraphJSON GraphFormat = "json"
)

var graphWriters = map[GraphFormat]func(io.Writer, []draw.Picture) error{
	GraphSVG: draw.SVG, GraphDOT: draw.DOT, GraphHTML: draw.HTML,
	GraphJSON: func(out io.Writer, pictures []draw.Picture) error {
		return json.NewEncoder(out).Encode(struct {
			Sentences []draw.Picture `json:"sentences"`
		}{pictures})
	},
}

// Validate reports a format that does not exist.
func (f GraphFormat) Validate() error {
	if graphWriters[f] == nil {
		return fmt.Errorf("unknown graph format %q: use svg, dot, html or json", string(f))
	}
	return nil
}

// Graph writes the chunk graph that is searched for each sentence of a text. JSON holds every edge; the other formats
// hide the weakest, so that a long sentence stays readable.
func (t *Translator) Graph(ctx context.Context, out io.Writer, source string, format GraphFormat, o Options) error {
	if err := format.Validate(); err != nil {
		return err
	}
	explanations, err := t.Explain(ctx, source, o)
	if err != nil {
		return err
	}
	from, err := o.source(source)
	if err != nil {
		return err
	}
	pictures := make([]draw.Picture, len(explanations))
	for i, e := range explanations {
		pictures[i] = draw.Picture{
			Source: e.Source, Text: e.Text, RightToLeft: from == lexicon.Arabic, Nodes: e.Nodes,
			Words: e.pictureWords(), Edges: e.pictureEdges(),
		}
	}
	return graphWriters[format](out, pictures)
}

func (e *Explanation) pictureWords() []draw.Word {
	words := make([]draw.Word, len(e.words))
	for i, w := range e.words {
		words[i] = draw.Word{Text: w.Text, From: w.From, To: w.To, Tags: []string{}}
		for node := w.From; node < w.To; {
			var tag string
			if tag, node = e.tagAt(node, w.To); tag != "" {
				words[i].Tags = append(words[i].Tags, tag)
			}
		}
	}
	return words
}

// tagAt returns the tag of the reading that the translation used at a node, or else of the likeliest within the word,
// and the node at which it ends. A phrase has its tag at its first word only.
func (e *Explanation) tagAt(node, wordEnd int) (tag string, end int) {
	for _, step := range e.Steps {
		if r := step.reading; r != nil && r.From == node {
			return step.readingTag, r.To
		} else if r != nil && r.From < node && node < r.To {
			return "", r.To
		}
	}
	for _, r := range e.Readings {
		if r.From == node && r.To <= wordEnd {
			return r.Tag, r.To
		}
	}
	return "", wordEnd
}

func (e *Explanation) pictureEdges() []draw.Edge {
	edges := make([]draw.Edge, len(e.Rows))
	for i, r := range e.Rows {
		edges[i] = draw.Edge{
			Number: r.Number, From: r.From, To: r.To, Target: r.Target, Cost: r.Cost, Dummy: r.Dummy,
			Template: r.Template, Origin: r.Origin,
		}
		if r.Repeats != 0 {
			edges[i].Pruned = "repeats " + strconv.Itoa(r.Repeats)
		} else if r.Status != "kept" {
			edges[i].Pruned = r.Status
		}
	}
	node := 0
	for _, number := range e.Paths[0].Numbers {
		if i := slices.IndexFunc(edges, func(e draw.Edge) bool { return e.Number == number && e.From == node }); i >= 0 {
			edges[i].Chosen, edges[i].Pruned, node = true, "", edges[i].To
		}
	}
	return edges
}
