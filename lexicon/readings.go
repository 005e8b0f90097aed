package lexicon

import (
	"math"
	"slices"
	"strings"
	"sync/atomic"
)

// wordReadings is what a word can be, whatever sentence it is in. Its nodes count from the start of the word.
type wordReadings struct {
	nodes      int
	candidates []candidate
	literals   []spelling
	// segments and rests hold what candidates share. stem is the index of the longest segment that is no clitic.
	segments []span
	rests    [][]string
	stem     int
	// reserved is set if the readings are from the reserve.
	reserved bool
	// recalled is set once the word has been seen again.
	recalled atomic.Bool
	// starts counts what starts at each node.
	starts []struct{ candidates, literals int }
	// heads holds the second words of the phrases that the word may start, which are not among its candidates. leads
	// holds what it may be as the second word of a phrase, and inner what the second half of a contraction may be.
	heads, leads, inner []nextWord
}

// phrasesBefore returns the second words of the word's phrases that are among the words after it.
func (w *wordReadings) phrasesBefore(later []*wordReadings) (found []nextWord) {
	for _, head := range w.heads {
		if slices.Contains(w.inner, head) {
			found = append(found, head)
			continue
		}
		reach := 1
		if head&farWord != 0 {
			reach += mostBetween
		}
		for _, other := range later[:min(reach, len(later))] {
			if slices.Contains(other.leads, head&^farWord) {
				found = append(found, head)
				break
			}
		}
	}
	return found
}

// finish works out what follows from the candidates and the literals.
func (w *wordReadings) finish(m Morphology, contraction bool) {
	w.starts = make([]struct{ candidates, literals int }, w.nodes)
	for i := range w.candidates {
		w.starts[w.segments[w.candidates[i].segment].from].candidates++
	}
	w.starts[w.segments[w.stem].from].candidates++ // room to read it as a name
	for _, s := range w.literals {
		if w.starts[s.from].literals++; s.from == 0 {
			w.leads = append(w.leads, nextWordOf(m.NextKey(s.Text)))
		} else if contraction {
			w.inner = append(w.inner, nextWordOf(m.NextKey(s.Text)))
		}
	}
}

type span struct {
	from, to int
	// lemma is that of a reading with no entry.
	text, lemma string
}

// candidate is a reading, kept small because words have many. If rest is not 0, it is one more than the index of the
// folded words that must follow.
type candidate struct {
	entry    *Entry
	features Features
	// marks holds the first word of the marks, in which are all that the engine sets. The others are the entry's.
	marks         uint64
	cost          Cost
	segment, rest uint32
	class         Class
	interruptible bool
}

func (r *Reading) candidate(segment int) candidate {
	return candidate{entry: r.Entry, features: r.Tag.Features, marks: r.Tag.Marks.a, cost: r.Cost, class: r.Class, segment: uint32(segment)}
}

// reading returns a candidate as a reading of the word.
func (w *wordReadings) reading(c *candidate, from Language) Reading {
	own := &w.segments[c.segment]
	r := Reading{From: own.from, To: own.to, Class: c.class, Entry: c.entry, Text: own.text, Lemma: own.lemma, Cost: c.cost}
	if c.entry != nil {
		r.Lemma, r.Tag.Marks = c.entry.Keys[from], c.entry.Marks
	}
	r.Tag.Features, r.Tag.Marks.a = c.features, c.marks
	return r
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

// readWord reads a word, with the phrases that have one of the given second words.
func (t *Tagger) readWord(m *memory, word string, phrases []nextWord) *wordReadings {
	w := &wordReadings{}
	compound := strings.Contains(word, "-") // it may hold a whole phrase
	listed := m.listed.catalogue(func(next nextWord) bool {
		if phrases == nil && !compound && !slices.Contains(w.heads, next) {
			w.heads = append(w.heads, next)
		}
		return compound || slices.Contains(phrases, next)
	})
	analyzer := t.morphology.NewAnalyzer(listed)
	segments := analyzer.Analyze(word)
	// tryAlso reads the word with more lexemes. The listed ones come along for its clitics.
	tryAlso := func(more Catalogue) bool {
		found := t.morphology.NewAnalyzer(func(key string) []*Listing {
			return append(slices.Clip(listed(key)), more(key)...)
		}).Analyze(word)
		if hasWholeReading(found) {
			segments = found
		}
		return hasWholeReading(found)
	}
	known := hasWholeReading(segments) ||
		!isCapitalised(word) && !t.lexicon.unranked && tryAlso(m.derived.catalogue(func(nextWord) bool { return true }))
	if !known {
		split := analyzer.Split(word)
		if reserved := t.reserved(split); reserved != nil && tryAlso(reserved) {
			w.reserved = true
		} else {
			t.keepPhrases(w, segments, split)
			segments = split
		}
	}
	w.nodes = lastNode(segments)
	t.rank(w, segments)
	w.addWholeSpellings(t.morphology.Fold(word))
	w.finish(t.morphology, strings.ContainsAny(word, "'’"))
	return w
}

func lastNode(segments []Segment) (last int) {
	for i := range segments {
		last = max(last, segments[i].To)
	}
	return last
}

// keepPhrases gives a word that only starts phrases those that lie in the same place as one of its unknown stems.
func (t *Tagger) keepPhrases(w *wordReadings, phrases, unknown []Segment) {
	for _, p := range phrases {
		for i, s := range unknown {
			if !p.Clitic && !s.Clitic && s.To == lastNode(unknown) && t.morphology.Fold(s.Text) == t.morphology.Fold(p.Text) {
				t.addPhrases(w, i, p.Analyses)
			}
		}
	}
}

// hasWholeReading reports whether some stem is a word in itself, and not just the start of a phrase.
func hasWholeReading(segments []Segment) bool {
	return slices.ContainsFunc(segments, func(s Segment) bool {
		return !s.Clitic && slices.ContainsFunc(s.Analyses, func(a Analysis) bool { return len(a.Rest) == 0 })
	})
}

// rank adds the readings of the segments, with costs relative to the likeliest rival: another reading of the same
// clitic, or of any stem that overlaps.
func (t *Tagger) rank(w *wordReadings, segments []Segment) {
	size := len(w.candidates)
	for _, s := range segments {
		if len(s.Analyses) == 0 {
			size++
		}
		for _, a := range s.Analyses {
			size += len(a.entries)
		}
	}
	w.candidates = append(make([]candidate, 0, size), w.candidates...)
	whole := make([][]candidate, len(segments))
	best := make([]Cost, len(segments))
	w.segments = make([]span, len(segments))
	for i, s := range segments {
		start := len(w.candidates)
		w.segments[i] = span{from: s.From, to: s.To, text: s.Text}
		t.addWholeReadings(w, i, s, cliticCost(segments, s, w.nodes))
		whole[i], best[i] = w.candidates[start:], math.MaxInt32/2
		for j := range whole[i] {
			best[i] = min(best[i], whole[i][j].cost)
		}
		t.addPhrases(w, i, s.Analyses)
	}
	w.literals = make([]spelling, 0, len(segments))
	for i, s := range segments {
		floor := best[i]
		for j, rival := range segments {
			sameClitic := s.Clitic && rival.Clitic && s.From == rival.From && s.To == rival.To
			if sameClitic || !s.Clitic && !rival.Clitic && rival.From < s.To && s.From < rival.To {
				floor = min(floor, best[j])
			}
		}
		for j := range whole[i] {
			whole[i][j].cost -= floor
		}
		const dearestSpelling = 3000
		w.literals = append(w.literals, spelling{s.From, Literal{s.To, t.morphology.Fold(s.Text), min(best[i]-floor, dearestSpelling)}})
		if stem := &segments[w.stem]; !s.Clitic && (stem.Clitic || len(s.Text) > len(stem.Text)) {
			w.stem = i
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

// addWholeReadings adds the readings of a segment that need no following word.
func (t *Tagger) addWholeReadings(w *wordReadings, segment int, s Segment, cost float64) {
	if len(s.Analyses) == 0 && !s.Clitic {
		class := Name
		if !t.morphology.LooksLikeName(s.Text) {
			class, cost = Unknown, cost+unknownWord
		}
		r := unknownReading(w.segments[segment], class)
		r.Cost, w.segments[segment].lemma = CostOf(cost), r.Lemma
		w.candidates = append(w.candidates, r.candidate(segment))
	}
	for i := range s.Analyses {
		a := &s.Analyses[i]
		if len(a.Rest) > 0 {
			continue
		}
		share := formShare(t.from, a.Lexeme, s.Analyses)
		for _, e := range a.entries {
			r := t.reading(a, e)
			r.Cost = CostOf(cost + a.Penalty - weightScale*math.Log(e.formWeight(t.from, share)))
			w.candidates = append(w.candidates, r.candidate(segment))
		}
	}
}

func (t *Tagger) addPhrases(w *wordReadings, segment int, analyses []Analysis) {
	for i := range analyses {
		a := &analyses[i]
		if len(a.Rest) == 0 {
			continue
		}
		count := 0.0
		for _, e := range a.entries {
			count = max(count, e.Count)
		}
		w.rests = append(w.rests, a.Rest)
		for _, e := range a.entries {
			r := t.reading(a, e)
			share := e.weight(t.from) / (count + unseenCount)
			r.Cost = CostOf(perPhraseWord*float64(len(a.Rest)) + a.Penalty - weightScale*math.Log(share))
			c := r.candidate(segment)
			c.rest, c.interruptible = uint32(len(w.rests)), a.Interruptible
			w.candidates = append(w.candidates, c)
		}
	}
}

// reading returns the reading of an entry, without its place and its text.
func (t *Tagger) reading(a *Analysis, e *Entry) Reading {
	tag := Tag{Features: a.Features, Marks: e.Marks}
	// Gender and humanness are the Arabic word's, in both directions.
	tag.Features = (e.Words[Arabic].Inherent &^ Number).With(tag.Features)
	if e.Class == Noun || e.Class == Name || e.Class == QuantifiedPronoun {
		tag.Features = (Third | Singular).With(tag.Features)
	}
	marks := make([]Mark, 0, 4)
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
	return Reading{Class: e.Class, Tag: tag, Entry: e, Lemma: e.Keys[t.from]}
}

func unknownReading(s span, class Class) Reading {
	return Reading{
		From: s.from, To: s.to, Class: class, Text: s.text, Lemma: Key(s.text),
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
