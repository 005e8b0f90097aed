package cluster_test

import (
	"fmt"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib/builtin"
	"github.com/qalib-mt/qalib/internal/cluster"
	"github.com/qalib-mt/qalib/internal/pack"
	"github.com/qalib-mt/qalib/internal/store"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/lexicon/arabic"
	"github.com/qalib-mt/qalib/lexicon/english"
)

func builtinLexicon(t *testing.T) *lexicon.Lexicon {
	t.Helper()
	p, err := pack.Read(builtin.Files, "builtin")
	require.NoError(t, err)
	compiled, err := pack.Compile(english.Morphology{}, arabic.Morphology{}, []pack.Layer{{Pack: p}})
	require.NoError(t, err)
	return compiled.Lexicon
}

func tableOf(t *testing.T, g *cluster.Graph) cluster.Table {
	t.Helper()
	data, _, err := cluster.Encode(cluster.Markov(g.Edges()))
	require.NoError(t, err)
	table, err := store.OpenTable(data)
	require.NoError(t, err)
	return cluster.Table{Table: table}
}

func TestThePapersWordHasSeveralLemmasInOneCluster(t *testing.T) {
	tagger := builtinLexicon(t).Tagger(lexicon.Arabic)
	assert.Subset(t, cluster.Lemmas(tagger, "وكتابي"), []string{"كتاب", "كاتب", "كتابي"})
	var g cluster.Graph
	for _, word := range []string{"وكتابي", "الكتاب", "كتابان", "عين", "مدرسة"} {
		g.AddWord(cluster.Lemmas(tagger, word))
	}
	table := tableOf(t, &g)
	assert.Equal(t, table.Of("كتاب"), table.Of("كاتب"))
	assert.Equal(t, table.Of("كتاب"), table.Of("كتابي"))
	assert.NotEqual(t, table.Of("كتاب"), table.Of("مدرسة"))
	assert.Equal(t, "قلم", table.Of("قلم"))
}

func TestWeightsCountSharedWordsAndUse(t *testing.T) {
	var g cluster.Graph
	g.AddWord([]string{"b", "a", "b"})
	g.AddWord([]string{"a", "b", "c"})
	g.AddWord([]string{"alone"})
	g.Count("a", 8)
	assert.Equal(t, []cluster.Edge{{"a", "b", 6}, {"a", "c", 3}, {"b", "c", 1}}, g.Edges())
}

func TestALemmaBetweenTwoGroupsJoinsTheOneInMoreUse(t *testing.T) {
	for _, common := range []string{"a", "x"} {
		var g cluster.Graph
		for range 3 {
			g.AddWord([]string{"a", "b", "c"})
			g.AddWord([]string{"x", "y", "z"})
		}
		g.AddWord([]string{"a", "m"})
		g.AddWord([]string{"x", "m"})
		g.Count(common, 20)
		table := tableOf(t, &g)
		assert.NotEqual(t, table.Of("a"), table.Of("x"))
		assert.Equal(t, table.Of(common), table.Of("m"))
	}
	assert.Empty(t, cluster.Markov(nil))
}

// mcl returns the clusters that van Dongen's program finds. A node that flows into two is in both.
func mcl(t *testing.T, edges []cluster.Edge) (clusters [][]string) {
	t.Helper()
	if _, err := exec.LookPath("mcl"); err != nil {
		t.Skip("mcl is not installed: apt-get install mcl")
	}
	var abc strings.Builder
	for _, e := range edges {
		fmt.Fprintf(&abc, "%s\t%s\t%g\n", e.A, e.B, e.Weight)
	}
	cmd := exec.CommandContext(t.Context(), "mcl", "-", "--abc", "-I", "2", "-overlap", "keep", "-o", "-")
	cmd.Stdin, cmd.Dir = strings.NewReader(abc.String()), t.TempDir()
	out, err := cmd.Output()
	require.NoError(t, err)
	for line := range strings.Lines(string(out)) {
		clusters = append(clusters, slices.Sorted(strings.SplitSeq(strings.TrimSuffix(line, "\n"), "\t")))
	}
	slices.SortFunc(clusters, slices.Compare)
	return clusters
}

func TestRandomGraphsAgreeWithMCL(t *testing.T) {
	for seed := range uint64(10) {
		random := rand.New(rand.NewPCG(seed, 0))
		var edges []cluster.Edge
		for a := range 120 {
			for b := range a {
				if random.IntN(100) < 2 || a/8 == b/8 && random.IntN(100) < 35 {
					edges = append(edges, cluster.Edge{A: fmt.Sprint(a), B: fmt.Sprint(b), Weight: 1 + 9*random.Float64()})
				}
			}
		}
		assert.Equal(t, mcl(t, edges), cluster.Markov(edges), "seed %d", seed)
	}
}

func TestTheLexiconsGraphAgreesWithMCL(t *testing.T) {
	words := builtinLexicon(t)
	var g cluster.Graph
	seen := map[string]bool{}
	for _, e := range words.Entries() {
		word := e.Keys[lexicon.Arabic]
		if g.Count(word, int(e.Count)); !seen[word] && !strings.Contains(word, " ") {
			seen[word] = true
			g.AddWord(cluster.Lemmas(words.Tagger(lexicon.Arabic), word))
		}
	}
	edges := g.Edges()
	theirs, ours := mcl(t, edges), cluster.Markov(edges)
	require.Greater(t, len(ours), 500)
	require.Len(t, ours, len(theirs))
	homes := map[string]int{}
	for _, lemmas := range theirs {
		for _, lemma := range lemmas {
			homes[lemma]++
		}
	}
	withoutTies := func(clusters [][]string) [][]string {
		for i := range clusters {
			clusters[i] = slices.DeleteFunc(clusters[i], func(lemma string) bool { return homes[lemma] > 1 })
		}
		slices.SortFunc(clusters, slices.Compare)
		return clusters
	}
	assert.Equal(t, withoutTies(theirs), withoutTies(ours))
	tied := 0
	for _, n := range homes {
		tied += min(n-1, 1)
	}
	t.Logf("%d lemmas, %d edges, %d clusters, %d ties", len(homes), len(edges), len(ours), tied)
}
