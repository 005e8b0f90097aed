package expression

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

// The paper's thresholds, and a bound on the pairs that one group gives.
const (
	shortestSentence = 3
	maxDistance      = 2
	fewestGroups     = 2
	// overlapShare is 5%: a pair must be in one of so many of the groups that its rarer expression is in.
	overlapShare = 20
	largestGroup = 100
)

// Mine returns the clusters of synonymous expressions in groups of sentences, where the sentences of a group share a
// translation. An expression is the keys of its words, with spaces between. In a cluster all have the same first and
// last word, and the commonest is first.
func Mine(groups [][]Sentence) [][]string {
	pairs, frequencies := map[[2]string]int{}, map[string]int{}
	for _, group := range groups {
		found, expressions := compare(group)
		for pair := range found {
			pairs[pair]++
		}
		for e := range expressions {
			frequencies[e]++
		}
	}
	neighbours := map[string][]string{}
	for pair, count := range pairs {
		a, b := pair[0], pair[1]
		if count >= fewestGroups && count*overlapShare >= min(frequencies[a], frequencies[b]) {
			neighbours[a], neighbours[b] = append(neighbours[a], b), append(neighbours[b], a)
		}
	}
	var clusters [][]string
	for _, first := range slices.Sorted(maps.Keys(neighbours)) {
		if members := takeCluster(neighbours, first); len(members) > 1 {
			slices.SortFunc(members, func(a, b string) int { return cmp.Or(frequencies[b]-frequencies[a], cmp.Compare(a, b)) })
			clusters = append(clusters, members)
		}
	}
	return clusters
}

// takeCluster removes and returns all that can be reached from an expression.
func takeCluster(neighbours map[string][]string, first string) (members []string) {
	for queue := []string{first}; len(queue) > 0; queue = queue[1:] {
		if next, ok := neighbours[queue[0]]; ok {
			delete(neighbours, queue[0])
			members, queue = append(members, queue[0]), append(queue, next...)
		}
	}
	return members
}

// compare returns the pairs of expressions that a group gives, and all expressions in those of its sentences that are
// near another.
func compare(group []Sentence) (pairs map[[2]string]bool, expressions map[string]bool) {
	group = slices.DeleteFunc(slices.Clone(group), func(s Sentence) bool { return len(s)-2 < shortestSentence })
	slices.SortFunc(group, slices.Compare)
	group = slices.CompactFunc(group, slices.Equal)
	group = group[:min(len(group), largestGroup)]
	pairs, expressions = map[[2]string]bool{}, map[string]bool{}
	near := make([]bool, len(group))
	for i, a := range group {
		for j, b := range group[:i] {
			for _, d := range differences(a, b) {
				near[i], near[j] = true, true
				if x, y := strings.Join(d[0], " "), strings.Join(d[1], " "); onlyWords(d[0]) && onlyWords(d[1]) {
					pairs[[2]string{min(x, y), max(x, y)}] = true
				}
			}
		}
	}
	for i, s := range group {
		if near[i] {
			for from, to := range s.spans() {
				expressions[strings.Join(s[from:to], " ")] = true
			}
		}
	}
	return pairs, expressions
}

// onlyWords reports whether all between the context words of an expression is words. A number or a placeholder is
// never the synonym of another.
func onlyWords(e Sentence) bool {
	return !slices.ContainsFunc(e[1:len(e)-1], func(key string) bool { return strings.HasPrefix(key, notWord) })
}

// differences returns each stretch in which two sentences differ, with the common word on either side. There are none
// if the edit distance is more than maxDistance.
func differences(a, b Sentence) (found [][2]Sentence) {
	for budget := 1; budget <= maxDistance; budget++ {
		matches, ok := align(a, b, 0, 0, budget, nil)
		if !ok {
			continue
		}
		for k, next := range matches[1:] {
			if last := matches[k]; next[0] > last[0]+1 || next[1] > last[1]+1 {
				found = append(found, [2]Sentence{a[last[0] : next[0]+1], b[last[1] : next[1]+1]})
			}
		}
		break
	}
	return found
}

// align appends the places of the words that match, from i and j on, if so many edits are enough. With two edits at
// most, trying each is less work than the table of a dynamic programme, and gives the same distance.
func align(a, b Sentence, i, j, budget int, matches [][2]int) ([][2]int, bool) {
	for ; i < len(a) && j < len(b) && a[i] == b[j]; i, j = i+1, j+1 {
		matches = append(matches, [2]int{i, j})
	}
	if i >= len(a) || j >= len(b) || budget == 0 {
		return matches, i == len(a) && j == len(b)
	}
	for _, edit := range [...][2]int{{1, 1}, {1, 0}, {0, 1}} {
		if all, ok := align(a, b, i+edit[0], j+edit[1], budget-1, matches); ok {
			return all, true
		}
	}
	return nil, false
}
