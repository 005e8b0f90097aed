package lexicon

import (
	"math"
	"slices"
	"strings"
)

// wordReadings is what a word can be, whatever sentence it is in. Its nodes count from the start of the word.
type wordReadings struct {
	nodes      int
	candidates []candidate
	literals   []spelling
	// stem is the longest segment that is no clitic.
	stem Segment
	// reserved is set if the readings are from the reserve.
	reserved bool
}

// candidate is a reading that holds if the folded words of rest follow.
type candidate struct {
	Reading
	rest          []string
	interruptible bool
}

type spelling struct {
	from int
	Literal
}

// The costs that rank the readings of a word, in natural logarithm units.
const (
	perClitic        = 1.2  // a word is more likely whole than split
	perUnknownSuffix = 2.5  // most of what looks like a suffix on an unknown word is not one
	perPhraseWord    = -1.5 // words that make a phrase are seldom side by side by chance
	unknownWord      = 1.0  // so that an unknown word is read as a name where it looks like one
	// weightScale flattens the counts, which know nothing of the sentence, against the costs of templates.
	weightScale = 0.6
)

func (t *Tagger) readWord(word string) *wordReadings {
	ix := t.known
	segments := ix.analyzer.Analyze(word)
	if !hasWholeReading(segments) && !isCapitalised(word) {
		derived := t.derived()
		if more := derived.analyzer.Analyze(word); hasWholeReading(more) {
			ix, segments = derived, more
		}
	}
	w := &wordReadings{}
	if !hasWholeReading(segments) {
		if reserved := t.reserved(word); reserved != nil {
			if more := reserved.analyzer.Analyze(word); hasWholeReading(more) {
				ix, segments, w.reserved = reserved, more, true
			}
		}
	}
	var phrases []Segment
	if !hasWholeReading(segments) {
		phrases, segments = segments, t.known.analyzer.Split(word)
	}
	for _, s := range segments {
		w.nodes = max(w.nodes, s.To)
	}
	// A word that only starts phrases keeps them, where they lie in the same place as an unknown stem.
	for _, p := range phrases {
		for _, s := range segments {
			if !p.Clitic && !s.Clitic && s.To == w.nodes && t.morphology.Fold(s.Text) == t.morphology.Fold(p.Text) {
				p.From, p.To = s.From, s.To
				w.candidates = append(w.candidates, t.phrases(ix, p)...)
			}
		}
	}
	t.rank(w, ix, segments)
	w.addWholeSpellings(t.morphology.Fold(word))
	return w
}

// hasWholeReading reports whether some stem is a word in itself, and not just the start of a phrase.
func hasWholeReading(segments []Segment) bool {
	return slices.ContainsFunc(segments, func(s Segment) bool {
		return !s.Clitic && slices.ContainsFunc(s.Analyses, func(a Analysis) bool { return len(a.Rest) == 0 })
	})
}

// rank adds the readings of the segments, with costs relative to the likeliest rival: another reading of the same
// clitic, or of any stem that overlaps.
func (t *Tagger) rank(w *wordReadings, ix *index, segments []Segment) {
	readings := make([][]candidate, len(segments))
	best := make([]Cost, len(segments))
	for i, s := range segments {
		best[i] = math.MaxInt32 / 2
		readings[i] = t.wholeReadings(ix, s, cliticCost(segments, s, w.nodes))
		for _, c := range readings[i] {
			best[i] = min(best[i], c.Cost)
		}
	}
	for i, s := range segments {
		floor := best[i]
		for j, rival := range segments {
			sameClitic := s.Clitic && rival.Clitic && s.From == rival.From && s.To == rival.To
			if sameClitic || !s.Clitic && !rival.Clitic && rival.From < s.To && s.From < rival.To {
				floor = min(floor, best[j])
			}
		}
		for _, c := range readings[i] {
			c.Cost -= floor
			w.candidates = append(w.candidates, c)
		}
		w.candidates = append(w.candidates, t.phrases(ix, s)...)
		const dearestSpelling = 3000
		w.literals = append(w.literals, spelling{s.From, Literal{s.To, t.morphology.Fold(s.Text), min(best[i]-floor, dearestSpelling)}})
		if !s.Clitic && len(s.Text) > len(w.stem.Text) {
			w.stem = s
		}
	}
}

// cliticCost returns what a stem pays for the fewest clitics that complete its word.
func cliticCost(segments []Segment, stem Segment, nodes int) float64 {
	if stem.Clitic {
		return 0
	}
	after := float64(cliticsBetween(segments, stem.To, nodes))
	if len(stem.Analyses) == 0 {
		after *= perUnknownSuffix
	}
	return perClitic * (float64(cliticsBetween(segments, 0, stem.From)) + after)
}

func cliticsBetween(segments []Segment, from, to int) int {
	if from == to {
		return 0
	}
	fewest := len(segments)
	for _, s := range segments {
		if s.From == from && s.To <= to {
			fewest = min(fewest, 1+cliticsBetween(segments, s.To, to))
		}
	}
	return fewest
}

// wholeReadings returns the readings of a segment that need no following word.
func (t *Tagger) wholeReadings(ix *index, s Segment, cost float64) []candidate {
	if len(s.Analyses) == 0 && !s.Clitic {
		return t.unknownReadings(s, cost)
	}
	var found []candidate
	for _, a := range s.Analyses {
		if len(a.Rest) > 0 {
			continue
		}
		share := formShare(t.from, a.Lexeme, s.Analyses)
		for _, e := range ix.entries[a.Lexeme] {
			r := t.reading(s, a, e)
			r.Cost = CostOf(cost + a.Penalty - weightScale*math.Log(e.formWeight(t.from, share)))
			found = append(found, candidate{Reading: r})
		}
	}
	return found
}

func (t *Tagger) phrases(ix *index, s Segment) []candidate {
	var found []candidate
	for _, a := range s.Analyses {
		if len(a.Rest) == 0 {
			continue
		}
		entries := ix.entries[a.Lexeme]
		count := 0.0
		for _, e := range entries {
			count = max(count, e.Count)
		}
		for _, e := range entries {
			r := t.reading(s, a, e)
			share := e.weight(t.from) / (count + unseenCount)
			r.Cost = CostOf(perPhraseWord*float64(len(a.Rest)) + a.Penalty - weightScale*math.Log(share))
			found = append(found, candidate{Reading: r, rest: a.Rest, interruptible: a.Interruptible})
		}
	}
	return found
}

func (t *Tagger) reading(s Segment, a Analysis, e *Entry) Reading {
	tag := Tag{Features: a.Features, Marks: e.Marks}
	// Gender and humanness are the Arabic word's, in both directions.
	tag.Features = (e.Words[Arabic].Inherent &^ Number).With(tag.Features)
	if e.Class == Noun || e.Class == Name || e.Class == QuantifiedPronoun {
		tag.Features = (Third | Singular).With(tag.Features)
	}
	var marks []Mark
	if e.Words[t.from.Other()].Inherent.Has(Plural) {
		marks = append(marks, MarkTargetPlural)
	} else if e.Words[t.from].Inherent.Has(Plural) {
		marks = append(marks, MarkTargetSingular)
	}
	if e.Class == Noun && strings.Contains(e.Words[t.from.Other()].Lemma, " ") {
		marks = append(marks, MarkTargetPhrase)
	}
	if a.Suffixed {
		marks = append(marks, MarkSuffixed)
	}
	if a.Split {
		marks = append(marks, MarkSplit)
	}
	tag.Marks = tag.Marks.Or(MarksOf(marks...))
	return Reading{From: s.From, To: s.To, Class: e.Class, Tag: tag, Entry: e, Text: s.Text, Lemma: e.Keys[t.from]}
}

func (t *Tagger) unknownReadings(s Segment, cost float64) []candidate {
	class := Name
	if !t.morphology.LooksLikeName(s.Text) {
		class, cost = Unknown, cost+unknownWord
	}
	r := unknownReading(s, class)
	r.Cost = CostOf(cost)
	return []candidate{{Reading: r}}
}

func unknownReading(s Segment, class Class) Reading {
	return Reading{
		From: s.From, To: s.To, Class: class, Text: s.Text, Lemma: Key(s.Text),
		Tag: Tag{Features: Third | Singular | Gender, Marks: MarksOf(MarkUnknown)},
	}
}

// addWholeSpellings lets a literal match the whole word, all that follows its first clitic, or all that comes before
// its last, however it is split.
func (w *wordReadings) addWholeSpellings(folded string) {
	whole := []spelling{{0, Literal{To: w.nodes, Text: folded}}}
	for _, s := range w.literals {
		if rest, ok := strings.CutPrefix(folded, s.Text); ok && s.from == 0 && s.To < w.nodes && rest != "" {
			whole = append(whole, spelling{s.To, Literal{w.nodes, rest, CostOf(perClitic)}})
		}
		if host, ok := strings.CutSuffix(folded, s.Text); ok && s.from > 0 && s.To == w.nodes && host != "" {
			whole = append(whole, spelling{0, Literal{s.from, host, CostOf(perClitic)}})
		}
	}
	for _, s := range whole {
		if !slices.ContainsFunc(w.literals, func(o spelling) bool { return o.from == s.from && o.To == s.To && o.Text == s.Text }) {
			w.literals = append(w.literals, s)
		}
	}
}
