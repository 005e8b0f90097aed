package graph

import (
	gonum "gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/qalib-mt/qalib/chunks"
)

// Graph is a gonum directed multigraph. A line's ID is its place among the edges that leave its first node.
var (
	_ gonum.Directed           = (*Graph)(nil)
	_ gonum.DirectedMultigraph = (*Graph)(nil)
)

// Line is an edge as gonum sees it.
type Line struct {
	Row *chunks.Row
	id  int64
}

// From returns the node that the line leaves.
func (l Line) From() gonum.Node { return simple.Node(l.Row.From) }

// To returns the node that the line enters.
func (l Line) To() gonum.Node { return simple.Node(l.Row.To) }

// ID returns the line's ID.
func (l Line) ID() int64 { return l.id }

// ReversedLine returns the line itself, since a chunk cannot be read backwards.
func (l Line) ReversedLine() gonum.Line { return l }

func (g *Graph) has(id int64) bool { return 0 <= id && id < int64(len(g.leaving)) }

// Node returns the node with the given ID, or nil.
func (g *Graph) Node(id int64) gonum.Node {
	if !g.has(id) {
		return nil
	}
	return simple.Node(id)
}

func (g *Graph) nodesWhere(keep func(id int64) bool) gonum.Nodes {
	var nodes []gonum.Node
	for id := range int64(len(g.leaving)) {
		if keep(id) {
			nodes = append(nodes, simple.Node(id))
		}
	}
	return iterator.NewOrderedNodes(nodes)
}

// Nodes returns all nodes.
func (g *Graph) Nodes() gonum.Nodes { return g.nodesWhere(g.has) }

// From returns the nodes that edges lead to from a node.
func (g *Graph) From(id int64) gonum.Nodes {
	return g.nodesWhere(func(to int64) bool { return g.HasEdgeFromTo(id, to) })
}

// To returns the nodes from which edges lead to a node.
func (g *Graph) To(id int64) gonum.Nodes {
	return g.nodesWhere(func(from int64) bool { return g.HasEdgeFromTo(from, id) })
}

// Lines returns the edges from one node to another, as values of type Line.
func (g *Graph) Lines(from, to int64) gonum.Lines {
	var lines []gonum.Line
	if g.has(from) {
		for i, r := range g.leaving[from] {
			if int64(r.To) == to {
				lines = append(lines, Line{r, int64(i)})
			}
		}
	}
	return iterator.NewOrderedLines(lines)
}

// HasEdgeFromTo reports whether an edge leads from one node to another.
func (g *Graph) HasEdgeFromTo(from, to int64) bool { return g.Lines(from, to).Len() > 0 }

// HasEdgeBetween reports whether an edge joins two nodes, in either direction.
func (g *Graph) HasEdgeBetween(x, y int64) bool { return g.HasEdgeFromTo(min(x, y), max(x, y)) }

// Edge returns the link from one node to another, or nil.
func (g *Graph) Edge(from, to int64) gonum.Edge {
	if !g.HasEdgeFromTo(from, to) {
		return nil
	}
	return simple.Edge{F: simple.Node(from), T: simple.Node(to)}
}
