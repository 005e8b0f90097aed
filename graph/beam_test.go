package graph_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/qalib-mt/qalib/graph"
)

const labelCount = 3

// bigrams prices a label by the one before it. The last row is for the start, and the last column for the end.
type bigrams [labelCount + 1][labelCount + 1]float64

func (*bigrams) Begin() graph.Context          { return labelCount }
func (b *bigrams) End(c graph.Context) float64 { return b[c][labelCount] }
func (b *bigrams) Extend(c graph.Context, label int32) (float64, graph.Context) {
	return b[c][label], graph.Context(label)
}

// cheapest tries every way from a node that has the given labels, or any if that is nil.
func (b *bigrams) cheapest(l graph.Lattice, node int32, c graph.Context, labels []int32) float64 {
	if int(node) == len(l)-1 && len(labels) == 0 {
		return b.End(c)
	}
	least := math.Inf(1)
	for _, arc := range l[node] {
		rest := labels
		if labels != nil {
			if len(labels) == 0 || labels[0] != arc.Label {
				continue
			}
			rest = labels[1:]
		}
		cost, next := b.Extend(c, arc.Label)
		least = min(least, cost+b.cheapest(l, arc.To, next, rest))
	}
	return least
}

func TestAWideBeamFindsTheCheapestWalk(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var b bigrams
		for i := range b {
			for j := range b[i] {
				b[i][j] = float64(rapid.IntRange(-3, 9).Draw(t, "cost"))
			}
		}
		l := make(graph.Lattice, rapid.IntRange(2, 7).Draw(t, "nodes"))
		for node := range len(l) - 1 {
			for range rapid.IntRange(1, 3).Draw(t, "arcs") {
				to, label := rapid.IntRange(node+1, len(l)-1).Draw(t, "to"), rapid.Int32Range(0, labelCount-1).Draw(t, "label")
				l[node] = append(l[node], graph.Arc{To: int32(to), Label: label})
			}
		}
		beam := graph.Beam{Width: labelCount, Margin: 1000}
		walks := l.Search(&b, beam, 6)
		require.Equal(t, b.cheapest(l, 0, b.Begin(), nil), walks[0].Cost)
		require.Equal(t, walks[:1], l.Search(&b, beam, 1))
		for i, walk := range walks {
			require.Equal(t, b.cheapest(l, 0, b.Begin(), walk.Labels), walk.Cost, "a walk is in the lattice, at its cost")
			require.GreaterOrEqual(t, walk.Cost, walks[max(i-1, 0)].Cost)
		}
	})
}
