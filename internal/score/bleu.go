package score

import (
	"math"
	"regexp"
	"strings"
)

const bleuOrder = 4 // the longest word n-gram

// BLEU is the corpus score of Papineni et al. (2002): cased, unsmoothed, on the tokens of mteval-v13a.
type BLEU struct {
	orders [bleuOrder]overlap
}

// Add counts one segment.
func (b *BLEU) Add(output, reference string) {
	ours, theirs := words(output), words(reference)
	for i := range b.orders {
		b.orders[i].add(ours, theirs, i+1)
	}
}

// Score returns BLEU, from 0 to 100. It is 0 if nothing is shared at some order.
func (b *BLEU) Score() float64 {
	var logPrecision float64
	for _, o := range b.orders {
		if o.shared == 0 {
			return 0
		}
		logPrecision += math.Log(float64(o.shared) / float64(o.output))
	}
	logBrevity := min(0, 1-float64(b.orders[0].reference)/float64(b.orders[0].output))
	return 100 * math.Exp(logBrevity+logPrecision/bleuOrder)
}

// Signature names the metric's settings, in sacreBLEU's notation.
func (*BLEU) Signature() string { return "BLEU|nrefs:1|case:mixed|eff:no|tok:13a|smooth:none" }

func words(text string) sequence {
	var joined strings.Builder
	bounds := []int{0}
	for _, token := range tokenize(text) {
		joined.WriteString(token)
		joined.WriteByte(' ')
		bounds = append(bounds, joined.Len())
	}
	return sequence{joined.String(), bounds}
}

// entities are undone one after another, so "&amp;lt;" ends as "<".
var entities = [...][2]string{{"&quot;", `"`}, {"&amp;", "&"}, {"&lt;", "<"}, {"&gt;", ">"}}

// separations are the passes of the 13a tokenizer, in order. None parts a sign that is outside ASCII.
var separations = [...]struct {
	pattern *regexp.Regexp
	spaced  string
}{
	{regexp.MustCompile("[\x00-&(-+/:-@[-`{-\x7f]"), " $0 "}, // every sign but . , ' and -
	{regexp.MustCompile(`(\D)([.,])`), "$1 $2 "},
	{regexp.MustCompile(`([.,])(\D)`), " $1 $2"},
	{regexp.MustCompile(`(\d)-`), "$1 - "},
}

func tokenize(text string) []string {
	for _, entity := range entities {
		text = strings.ReplaceAll(text, entity[0], entity[1])
	}
	text = " " + text + " "
	for _, pass := range separations {
		text = pass.pattern.ReplaceAllString(text, pass.spaced)
	}
	return strings.FieldsFunc(text, isSpace)
}
