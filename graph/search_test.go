package graph_test

import (
	"flag"
	"math"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	gonum "gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/topo"
	"pgregory.net/rapid"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/graph"
	"github.com/qalib-mt/qalib/lexicon"
)

// TestMain sets defaults that -rapid.seed and -rapid.checks override.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "500"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

var searches = rapid.SampledFrom([]graph.Search{graph.Weighted, graph.Classic})

// randomMatrix has words with clitics, parallel rows, ties and negative costs.
func randomMatrix(t *rapid.T) *chunks.Matrix {
	m := &chunks.Matrix{Boundaries: []int{0}}
	last := 0
	for _, segments := range rapid.SliceOfN(rapid.SampledFrom([]int{1, 1, 1, 2, 3}), 1, 7).Draw(t, "words") {
		last += segments
		m.Boundaries = append(m.Boundaries, last)
	}
	for number := range rapid.IntRange(0, 20).Draw(t, "rows") {
		from := rapid.IntRange(0, last-1).Draw(t, "from")
		row := chunk(number+1, from, rapid.IntRange(from+1, min(from+4, last)).Draw(t, "to"))
		row.Cost = lexicon.Cost(1000 * rapid.IntRange(-5, 8).Draw(t, "cost"))
		m.Rows = append(m.Rows, row)
	}
	return m
}

// unpruned returns a copy of a matrix with a dummy over every word.
func unpruned(m *chunks.Matrix) *chunks.Matrix {
	all := &chunks.Matrix{Boundaries: m.Boundaries, Rows: slices.Clone(m.Rows)}
	for i, to := range m.Boundaries[1:] {
		all.Rows = append(all.Rows, chunks.Row{From: m.Boundaries[i], To: to, Dummy: true})
	}
	return all
}

// weight puts a search's criteria into one number, without the package's help. Each factor exceeds all that the
// weaker criteria can add up to in a random matrix.
func weight(search graph.Search, rows ...*chunks.Row) float64 {
	sum := 0.0
	for _, r := range rows {
		cost, square := (r.Cost + graph.ChunkCost).Float(), float64((r.To-r.From)*(r.To-r.From))
		switch {
		case r.Dummy:
			sum += 1e9
		case search == graph.Classic:
			sum += 1e6 - 1e3*square + cost
		default:
			sum += 1e3*cost - square
		}
	}
	return sum
}

// bruteForce returns every path, the best first, and equals in the matrix's order.
func bruteForce(m *chunks.Matrix, search graph.Search) []graph.Path {
	var paths []graph.Path
	var walk func(node int, rows []*chunks.Row)
	walk = func(node int, rows []*chunks.Row) {
		if node == m.Nodes()-1 {
			paths = append(paths, graph.Path{Rows: slices.Clone(rows)})
		}
		for i := range m.Rows {
			if r := &m.Rows[i]; r.From == node {
				walk(r.To, append(rows, r))
			}
		}
	}
	walk(0, nil)
	slices.SortStableFunc(paths, func(a, b graph.Path) int { return int(weight(search, a.Rows...) - weight(search, b.Rows...)) })
	return paths
}

func TestBestEqualsBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, search, n := unpruned(randomMatrix(t)), searches.Draw(t, "search"), rapid.IntRange(1, 12).Draw(t, "n")
		all, best := bruteForce(m, search), graph.New(m).Best(search, n)
		require.Len(t, best, min(n, len(all)))
		for i := range best {
			require.Equal(t, all[i].Rows, best[i].Rows, "path %d", i)
		}
		require.EqualValues(t, len(all), graph.New(m).CountPaths())
	})
}

// weighted gives gonum the lightest line between two nodes.
type weighted struct {
	*graph.Graph
	search graph.Search
}

func (g weighted) Weight(from, to int64) (float64, bool) {
	if from == to {
		return 0, true
	}
	least := math.Inf(1)
	for _, line := range gonum.LinesOf(g.Lines(from, to)) {
		least = min(least, weight(g.search, line.(graph.Line).Row))
	}
	return least, g.HasEdgeFromTo(from, to)
}

func TestBestEqualsGonum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, search := unpruned(randomMatrix(t)), searches.Draw(t, "search")
		g := graph.New(m)
		tree, ok := path.BellmanFordAllFrom(g.Node(0), weighted{g, search})
		require.True(t, ok)
		shortest, least := tree.AllTo(int64(m.Nodes() - 1))

		best := g.Best(search, 1)[0]
		nodes := []gonum.Node{g.Node(0)}
		for _, row := range best.Rows {
			nodes = append(nodes, g.Node(int64(row.To)))
		}
		require.Equal(t, least, weight(search, best.Rows...))
		require.Contains(t, shortest, nodes)
	})
}

func TestPruningKeepsTheBestPaths(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, search := randomMatrix(t), searches.Draw(t, "search")
		all := bruteForce(unpruned(m), search)
		fewest := slices.DeleteFunc(slices.Clone(all), func(p graph.Path) bool {
			return weight(search, p.Rows...)-weight(search, all[0].Rows...) > 5e8
		})
		m.Prune()
		g := graph.New(m)
		require.Equal(t, spell(fewest), spell(g.Best(search, len(all))))
		require.Equal(t, spell(all[:1]), spell(g.Merged().Best(search, 1)))

		for _, row := range m.Rows {
			used := slices.ContainsFunc(fewest, func(p graph.Path) bool {
				return slices.ContainsFunc(p.Rows, func(r *chunks.Row) bool {
					return r.From == row.From && r.To == row.To && r.Dummy == row.Dummy
				})
			})
			require.Equal(t, used, row.Status == chunks.Kept || row.Status == chunks.Repeated, "%+v", row)
		}
	})
}

func TestGonumInterfaces(t *testing.T) {
	g := graph.New(sentence(2, chunk(1, 0, 1), chunk(2, 0, 1), chunk(3, 1, 2), chunk(4, 0, 2)))
	order, err := topo.Sort(g)
	require.NoError(t, err)
	assert.Equal(t, gonum.NodesOf(g.Nodes()), order)
	assert.Equal(t, order[:2], gonum.NodesOf(g.To(2)))
	assert.True(t, g.HasEdgeBetween(2, 1))
	assert.Nil(t, g.Edge(2, 1))
	assert.Nil(t, g.Node(3))

	lines := gonum.LinesOf(g.Lines(0, 1))
	require.Len(t, lines, 2)
	assert.NotEqual(t, lines[0].ID(), lines[1].ID())
	assert.Equal(t, order[:2], []gonum.Node{lines[1].From(), lines[1].To()})
}

// JSON has no infinity.
func TestCountPathsStaysFinite(t *testing.T) {
	const words = 2000
	var rows []chunks.Row
	for node := range words {
		rows = append(rows, chunk(1, node, node+1), chunk(2, node, min(node+2, words)))
	}
	assert.Equal(t, math.MaxFloat64, graph.New(sentence(words, rows...)).CountPaths())
}
