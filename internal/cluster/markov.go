package cluster

import (
	"maps"
	"slices"
)

// The limits of the process.
const (
	// negligible is the flow below which a cell is dropped, which keeps the matrix sparse.
	negligible = 1e-6
	// settled is the chaos below which no column changes any more.
	settled   = 1e-6
	maxRounds = 200
)

// cell is the flow to one node, and column all flow from one node, in the order of the nodes.
type (
	cell struct {
		node int32
		flow float64
	}
	column []cell
)

// Markov returns the clusters of a graph whose weights are positive, by van Dongen's algorithm ("Graph Clustering by
// Flow Simulation") with the defaults of his program mcl: a loop as heavy as each node's heaviest edge, and
// inflation 2. A node that flows equally into two clusters joins one. Lemmas and clusters are sorted.
func Markov(edges []Edge) [][]string {
	names, matrix := matrixOf(edges)
	sums := make([]float64, len(names))
	for range maxRounds {
		next, chaos := make([]column, len(matrix)), 0.0
		for i := range matrix {
			next[i] = expand(matrix, i, sums)
			chaos = max(chaos, next[i].chaos())
			next[i] = next[i].inflate()
		}
		if matrix = next; chaos < settled {
			break
		}
	}
	var clusters [][]string
	places := map[int32]int{}
	for node, name := range names {
		system := attractor(matrix, node)
		if _, ok := places[system]; !ok {
			places[system], clusters = len(clusters), append(clusters, nil)
		}
		clusters[places[system]] = append(clusters[places[system]], name)
	}
	return clusters
}

// matrixOf returns the sorted nodes, and the chances of one step from each.
func matrixOf(edges []Edge) ([]string, []column) {
	numbers := map[string]int32{}
	for _, e := range edges {
		numbers[e.A], numbers[e.B] = 0, 0
	}
	names := slices.Sorted(maps.Keys(numbers))
	for i, name := range names {
		numbers[name] = int32(i)
	}
	matrix := make([]column, len(names))
	for _, e := range edges {
		a, b := numbers[e.A], numbers[e.B]
		matrix[a], matrix[b] = append(matrix[a], cell{b, e.Weight}), append(matrix[b], cell{a, e.Weight})
	}
	for i, c := range matrix {
		matrix[i] = append(c, cell{int32(i), c.heaviest().flow})
		matrix[i].sort()
		matrix[i].normalise()
	}
	return names, matrix
}

// expand returns a column of the matrix's square. The sums are all zero, before and after.
func expand(matrix []column, node int, sums []float64) column {
	var c column
	for _, first := range matrix[node] {
		for _, second := range matrix[first.node] {
			if sums[second.node] == 0 {
				c = append(c, cell{node: second.node})
			}
			// The conversion forbids a fused operation, which only some machines have.
			sums[second.node] += float64(first.flow * second.flow)
		}
	}
	for i := range c {
		c[i].flow, sums[c[i].node] = sums[c[i].node], 0
	}
	c.sort()
	return c
}

// inflate makes strong flows stronger and weak ones weaker.
func (c column) inflate() column {
	for i := range c {
		c[i].flow *= c[i].flow
	}
	c.normalise()
	floor := negligible * c.heaviest().flow
	c = slices.DeleteFunc(c, func(x cell) bool { return x.flow < floor })
	c.normalise()
	return c
}

// chaos is 0 if all flows are equal, and so safe from inflation.
func (c column) chaos() float64 {
	squares := 0.0
	for _, x := range c {
		squares += float64(x.flow * x.flow)
	}
	return c.heaviest().flow/squares - 1
}

func (c column) sort() { slices.SortFunc(c, func(a, b cell) int { return int(a.node - b.node) }) }

func (c column) normalise() {
	sum := 0.0
	for _, x := range c {
		sum += x.flow
	}
	for i := range c {
		c[i].flow /= sum
	}
}

func (c column) heaviest() (best cell) {
	for _, x := range c {
		if x.flow > best.flow {
			best = x
		}
	}
	return best
}

// attractor names the system of attractors that a node flows into, by its first member. In the limit each member
// flows to all, and nowhere else.
func attractor(matrix []column, node int) int32 { return matrix[matrix[node].heaviest().node][0].node }
