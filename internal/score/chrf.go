package score

import (
	"fmt"
	"strings"
)

const (
	chrFOrder = 6 // the longest character n-gram
	chrFBeta  = 2 // how many times as much recall counts as precision
)

// ChrF is the character n-gram F-score of Popović (2015), with case kept and white space ignored.
type ChrF struct {
	orders [chrFOrder]overlap
}

// Add counts one segment. It is left out of each order that its reference is too short for.
func (c *ChrF) Add(output, reference string) {
	ours, theirs := characters(output), characters(reference)
	for order := 1; order <= chrFOrder && theirs.count(order) > 0; order++ {
		c.orders[order-1].add(ours, theirs, order)
	}
}

// Score returns chrF, from 0 to 100. Precision and recall are averaged over the orders that some reference is long
// enough for, so a perfect short sentence scores 100. With no reference text the score is 0.
func (c *ChrF) Score() float64 {
	var precision, recall, orders float64
	for _, o := range c.orders {
		if o.reference > 0 {
			precision += float64(o.shared) / float64(max(o.output, 1))
			recall += float64(o.shared) / float64(o.reference)
			orders++
		}
	}
	if recall == 0 {
		return 0
	}
	precision, recall = precision/orders, recall/orders
	const weight = chrFBeta * chrFBeta
	return 100 * (1 + weight) * precision * recall / (weight*precision + recall)
}

// Signature names the metric's settings, in sacreBLEU's notation.
func (*ChrF) Signature() string {
	return fmt.Sprintf("chrF%d|nrefs:1|case:mixed|eff:yes|nc:%d|nw:0|space:no", chrFBeta, chrFOrder)
}

func characters(text string) sequence {
	s := sequence{text: strings.Join(strings.FieldsFunc(text, isSpace), "")}
	s.bounds = make([]int, 0, len(s.text)+1)
	for i := range s.text {
		s.bounds = append(s.bounds, i)
	}
	s.bounds = append(s.bounds, len(s.text))
	return s
}
