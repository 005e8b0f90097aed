package draw

import (
	"fmt"
	"io"
	"strings"

	"gonum.org/v1/gonum/graph/encoding"
	"gonum.org/v1/gonum/graph/encoding/dot"
	"gonum.org/v1/gonum/graph/multi"
)

// DOT writes a Graphviz digraph for each picture, with the edges that SVG shows.
func DOT(out io.Writer, pictures []Picture) error {
	for i := range pictures {
		data, err := dot.MarshalMulti(newDOTGraph(&pictures[i]), fmt.Sprint("sentence", i+1), "", "  ")
		if err == nil {
			_, err = fmt.Fprintf(out, "%s\n", data)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

type dotGraph struct {
	*multi.DirectedGraph
	attributes encoding.Attributes
}

func (g dotGraph) DOTAttributers() (graph, node, edge encoding.Attributer) {
	return &g.attributes, &encoding.Attributes{{Key: "shape", Value: "circle"}}, &encoding.Attributes{}
}

type dotLine struct {
	multi.Line
	attributes []encoding.Attribute
}

func (l dotLine) Attributes() []encoding.Attribute { return l.attributes }

func newDOTGraph(p *Picture) dotGraph {
	direction := "LR"
	if p.RightToLeft {
		direction = "RL"
	}
	g := dotGraph{multi.NewDirectedGraph(), encoding.Attributes{{Key: "rankdir", Value: direction}, {Key: "label", Value: dotText(p.Text)}}}
	kept, pruned := p.arcs()
	for id, a := range append(kept, pruned...) {
		var source []string
		for _, w := range p.Words {
			if w.From < a.To && a.From < w.To {
				source = append(source, w.Text)
			}
		}
		lines := []string{strings.Join(source, " "), a.Target}
		var attributes []encoding.Attribute
		if a.Chosen {
			attributes = append(attributes, encoding.Attribute{Key: "penwidth", Value: "3"})
		}
		if a.Dummy {
			attributes = append(attributes, encoding.Attribute{Key: "style", Value: "dashed"})
		}
		if a.Pruned != "" {
			lines, attributes = append(lines, a.Pruned), append(attributes, encoding.Attribute{Key: "color", Value: "gray"})
		}
		g.SetLine(dotLine{
			multi.Line{F: multi.Node(a.From), T: multi.Node(a.To), UID: int64(id)},
			append(attributes, encoding.Attribute{Key: "label", Value: dotText(lines...)}),
		})
	}
	return g
}

var dotEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")

// dotText quotes lines of text. The encoder would take text that starts with < for markup.
func dotText(lines ...string) string {
	quoted := make([]string, len(lines))
	for i, line := range lines {
		quoted[i] = dotEscapes.Replace(isolate(line))
	}
	return `"` + strings.Join(quoted, `\n`) + `"`
}
