// Package score measures translations against references with chrF and BLEU.
//
// A metric sums counts over the segments added to it and scores the sums, so one segment gives a sentence score and
// many give a corpus score. The zero value of each metric is ready to use.
package score

import "unicode"

// overlap counts the n-grams of one order.
type overlap struct {
	shared, output, reference int
}

// add counts the n-grams of one segment. An n-gram is shared at most as often as the reference has it.
func (o *overlap) add(output, reference sequence, order int) {
	unmatched := make(map[string]int, reference.count(order))
	for i := range reference.count(order) {
		unmatched[reference.gram(i, order)]++
	}
	for i := range output.count(order) {
		if gram := output.gram(i, order); unmatched[gram] > 0 {
			unmatched[gram]--
			o.shared++
		}
	}
	o.output += output.count(order)
	o.reference += reference.count(order)
}

// sequence is a run of characters or words, held in one string so that an n-gram is a substring.
type sequence struct {
	text   string
	bounds []int // where each item starts, and where the last one ends
}

func (s sequence) count(order int) int { return max(0, len(s.bounds)-order) }

func (s sequence) gram(i, order int) string { return s.text[s.bounds[i]:s.bounds[i+order]] }

// isSpace is white space as Python has it, since published scores come from Python: it takes in the four ASCII
// separators.
func isSpace(r rune) bool { return unicode.IsSpace(r) || '\x1c' <= r && r <= '\x1f' }
