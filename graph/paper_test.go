package graph_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/graph"
)

// The graphs here are those of El-Shishtawy and El-Sammak, "The Best Templates Match Technique For Example Based
// Machine Translation". Their edges follow from the paper's lists of paths.

func chunk(number, from, to int) chunks.Row { return chunks.Row{Number: number, From: from, To: to} }

func dummy(from int) chunks.Row { return chunks.Row{From: from, To: from + 1, Dummy: true} }

// sentence returns the matrix of a sentence whose words have no clitics.
func sentence(words int, rows ...chunks.Row) *chunks.Matrix {
	m := &chunks.Matrix{Rows: rows}
	for node := range words + 1 {
		m.Boundaries = append(m.Boundaries, node)
	}
	return m
}

// spell writes each path as its rows' numbers, with d for a dummy.
func spell(paths []graph.Path) []string {
	var spelt []string
	for _, path := range paths {
		var names []string
		for _, row := range path.Rows {
			if row.Dummy {
				names = append(names, "d")
			} else {
				names = append(names, strconv.Itoa(row.Number))
			}
		}
		spelt = append(spelt, strings.Join(names, " "))
	}
	return spelt
}

func optima(g *graph.Graph) []string {
	paths := g.Best(graph.Classic, 100)
	n := 0
	for n < len(paths) && graph.Classic.Ties(paths[n].Score, paths[0].Score) {
		n++
	}
	return spell(paths[:n])
}

func TestPaperTable2(t *testing.T) {
	const (
		a, b, c = "1 d 3 12 d", "1 d 3 11", "1 d 3 5 8"
		d, e, f = "2 d 6 12 d", "2 d 6 11", "2 d 6 5 8"
		g, h    = "2 d 9 d 8", "2 d d 10 8"
	)
	found := []chunks.Row{
		chunk(1, 0, 2), chunk(2, 0, 4), chunk(3, 3, 7), chunk(5, 7, 9), chunk(6, 5, 7), chunk(8, 9, 11),
		chunk(9, 5, 8), chunk(10, 6, 9), chunk(11, 7, 11), chunk(12, 7, 10),
	}

	t.Run("with the paper's dummies", func(t *testing.T) {
		rows := append([]chunks.Row{dummy(2), dummy(10), dummy(4), dummy(8), dummy(5)}, found...)
		figure := graph.New(sentence(11, rows...))
		assert.ElementsMatch(t, []string{a, b, c, d, e, f, g, h}, spell(figure.Best(graph.Classic, 100)))
		assert.ElementsMatch(t, []string{b, e}, optima(figure))
	})
	t.Run("pruned", func(t *testing.T) {
		m := sentence(11, found...)
		m.Prune()
		assert.ElementsMatch(t, []string{b, c, e, f}, spell(graph.New(m).Best(graph.Classic, 100)))
		assert.ElementsMatch(t, []string{b, e}, optima(graph.New(m)))
	})
}

func TestPaperExample2(t *testing.T) {
	m := sentence(14,
		chunk(1, 0, 1), chunk(2, 0, 2), chunk(3, 0, 3), chunk(6, 1, 2), chunk(7, 1, 4), chunk(8, 2, 4),
		chunk(11, 4, 5), chunk(12, 4, 7), chunk(13, 3, 5), chunk(14, 5, 7), chunk(15, 7, 8), chunk(16, 7, 11),
		chunk(19, 8, 11), chunk(20, 8, 14), chunk(21, 11, 14), chunk(27, 5, 8))
	m.Prune()
	g := graph.New(m)
	listed := []string{
		"1 6 8 11 14 15 19 21", "2 8 11 14 15 19 21", "3 13 14 15 19 21", "1 7 11 14 15 19 21", "1 6 8 12 15 19 21",
		"1 6 8 11 27 19 21", "1 6 8 11 14 16 21", "1 6 8 11 14 15 20", "2 8 12 15 19 21", "2 8 11 27 19 21",
		"2 8 11 14 16 21", "2 8 11 14 15 20", "3 13 27 19 21", "3 13 14 16 21", "3 13 14 15 20", "1 7 12 15 19 21",
		"1 7 11 27 19 21", "1 7 11 14 16 21", "1 7 11 14 15 20", "1 6 8 12 16 21", "1 6 8 12 15 20",
		"1 6 8 11 27 20", "2 8 12 16 21", "2 8 12 15 20", "2 8 11 27 20", "3 13 27 20", "1 7 12 16 21",
		"1 7 12 15 20", "1 7 11 27 20",
	}
	assert.EqualValues(t, 29, g.CountPaths())
	assert.ElementsMatch(t, listed, spell(g.Best(graph.Classic, 100)))
	assert.Equal(t, []string{"3 13 27 20"}, optima(g))
}

// Node 0 has a way on, so the paper would put no dummy there, and would then need three.
func TestDummyAtALiveNode(t *testing.T) {
	m := sentence(5, chunk(1, 0, 2), chunk(2, 1, 5))
	m.Prune()
	require.Equal(t, []string{"d 2"}, spell(graph.New(m).Best(graph.Classic, 100)))
	assert.Equal(t, chunks.DeadEnd, m.Rows[0].Status)
}
