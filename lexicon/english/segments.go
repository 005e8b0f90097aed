package english

import (
	"slices"

	"github.com/qalib-mt/qalib/lexicon"
)

// The functions here build the segment graphs that an Analyzer returns. An empty graph has no path.

// segment returns the graph of one word, which is empty if the word has no readings.
func segment(text string, readings []lexicon.Analysis) []lexicon.Segment {
	if len(readings) == 0 {
		return nil
	}
	return []lexicon.Segment{{To: 1, Text: text, Analyses: readings}}
}

func lastNode(graph []lexicon.Segment) int {
	last := 0
	for _, s := range graph {
		last = max(last, s.To)
	}
	return last
}

// then returns the paths of a followed by those of b.
func then(a, b []lexicon.Segment) []lexicon.Segment {
	if len(a) == 0 || len(b) == 0 {
		return nil
	}
	offset := lastNode(a)
	for _, s := range b {
		s.From, s.To = s.From+offset, s.To+offset
		a = append(a, s)
	}
	return a
}

// either returns the paths of a and those of b.
func either(a, b []lexicon.Segment) []lexicon.Segment {
	if len(a) == 0 {
		return b
	}
	if len(b) == 0 {
		return a
	}
	endA := lastNode(a)
	end := endA - 1 + lastNode(b)
	for i := range a {
		if a[i].To == endA {
			a[i].To = end
		}
	}
	for _, s := range b {
		if s.From > 0 {
			s.From += endA - 1
		}
		s.To += endA - 1
		a = append(a, s)
	}
	slices.SortStableFunc(a, func(x, y lexicon.Segment) int { return x.From - y.From })
	return a
}
