package terms

import (
	"cmp"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// otherUse is what it costs to read a term's one word as something else: the verb "file", where the term is the noun.
const otherUse lexicon.Cost = 400

// claim is a span of a sentence that a term matches.
type claim struct {
	from, to, layer int
	// Either the term has a reading, or its phrase becomes a chunk.
	reading *lexicon.Reading
	phrase  *phrase
	// owners holds the readings of the rest of the span, where the term's covers only its start.
	owners []lexicon.Reading
}

func (c claim) overlaps(from, to int) bool { return from < c.to && c.from < to }

// Claim leaves to the terms in a sentence the words that they match.
func (s *Set) Claim(l *lexicon.Lattice) {
	if s.Empty(l.From) {
		return
	}
	all := s.claims(l)
	for i := range l.Nodes {
		l.Nodes[i].Readings = slices.DeleteFunc(l.Nodes[i].Readings, func(r lexicon.Reading) bool {
			return isTerm(&r) && !capitalsFit(l, &r) && len(l.Nodes[i].Readings) > 1
		})
	}
	for _, winners := range choose(l, all) {
		settle(l, winners)
	}
}

func isTerm(r *lexicon.Reading) bool { return r.Entry != nil && r.Entry.Layer >= taughtLayer }

// capitalsFit keeps the term "WHO" from the word "who", and the name "Word" from "word".
func capitalsFit(l *lexicon.Lattice, r *lexicon.Reading) bool {
	lemma := r.Entry.Words[l.From].Lemma
	if IsAcronym(lemma) {
		return strings.Contains(typed(l, r.From, r.To), lemma)
	}
	return r.Class != lexicon.Name || !hasCapital(lemma) || hasCapital(typed(l, r.From, r.To))
}

func (s *Set) claims(l *lexicon.Lattice) []claim {
	all := s.ownedClaims(l)
	for i := range l.Nodes {
		for j := range l.Nodes[i].Readings {
			if r := &l.Nodes[i].Readings[j]; isTerm(r) && capitalsFit(l, r) {
				all = append(all, claim{from: r.From, to: r.To, layer: r.Entry.Layer, reading: new(*r)})
			}
		}
	}
	s.eachPhrase(l, func(p *phrase, from, to int) {
		c := claim{from: from, to: to, phrase: p}
		switch {
		case p.entry != nil:
			c.layer, c.reading = p.entry.Layer, new(s.lexicon.Tagger(l.From).ReadForm(p.entry, p.form))
		case p.term.Keep:
			kept := p.term.Sides[l.From]
			if written := typed(l, from, to); strings.EqualFold(written, kept) {
				kept = written
			}
			c.layer, c.reading = p.term.layer(), &lexicon.Reading{Class: lexicon.Symbol, Text: kept, Lemma: kept}
		default:
			c.layer = p.term.layer()
		}
		if c.reading != nil {
			c.reading.From, c.reading.To = from, to
		}
		if p.entry == nil || capitalsFit(l, c.reading) {
			all = append(all, c)
		}
	})
	return all
}

// choose returns groups of claims, no two groups overlapping. A glossary's go first, then the longer, then the earlier.
// The claims of a group are on the same words, and may differ in what they take for a clitic.
func choose(l *lexicon.Lattice, all []claim) [][]claim {
	first := func(c claim) int { return l.Nodes[c.from].Word }
	order := func(a, b claim) int {
		return cmp.Or(b.layer-a.layer, len(l.Covered(b.from, b.to))-len(l.Covered(a.from, a.to)), first(a)-first(b))
	}
	slices.SortStableFunc(all, func(a, b claim) int { return cmp.Or(order(a, b), a.from-b.from, b.to-a.to) })
	var groups [][]claim
	taken := make([]bool, len(l.Nodes))
	for len(all) > 0 {
		n := 1
		for n < len(all) && order(all[0], all[n]) == 0 && core(all[:n]).overlaps(all[n].from, all[n].to) {
			n++
		}
		if c := core(all[:n]); !slices.Contains(taken[c.from:c.to], true) {
			for node := c.from; node < c.to; node++ {
				taken[node] = true
			}
			groups = append(groups, all[:n])
		}
		all = all[n:]
	}
	return groups
}

// core returns the first of some claims, cut down to the span that they all cover.
func core(group []claim) claim {
	c := group[0]
	for _, other := range group {
		c.from, c.to = max(c.from, other.from), min(c.to, other.to)
	}
	return c
}

// settle gives a span to the terms that match it. A single word keeps, at a cost, the readings that are another part
// of speech, and a function word keeps all that it had.
func settle(l *lexicon.Lattice, winners []claim) {
	c, own := core(winners), readingsOf(l.From, winners)
	words := l.Covered(c.from, c.to)
	single := len(words) == 1 && c.reading != nil && c.reading.Entry != nil
	functionWord := false
	isOtherUse := func(r *lexicon.Reading) bool {
		if !single || r.Entry == nil || isTerm(r) || r.From < words[0].From || r.To > words[0].To {
			return false
		}
		return !slices.ContainsFunc(own, func(o lexicon.Reading) bool { return replaces(&o, r) })
	}
	for i := max(0, c.from-longestReading); i < c.to; i++ {
		node := &l.Nodes[i]
		kept := node.Readings[:0]
		for _, r := range node.Readings {
			switch {
			case !c.overlaps(r.From, r.To):
			case !isOtherUse(&r):
				continue
			case !r.Class.Open() && r.From == words[0].From && r.To == words[0].To && own[0].Class.Open():
				functionWord = true
			default:
				r.Cost += otherUse
			}
			kept = append(kept, r)
		}
		node.Readings = kept
	}
	for _, winner := range winners {
		own = append(own, winner.owners...)
	}
	for _, r := range own {
		l.Nodes[r.From].Readings = append(l.Nodes[r.From].Readings, r)
	}
	if functionWord || c.reading == nil {
		return
	}
	for i := words[0].From; i < c.to; i++ {
		l.Nodes[i].Literals = slices.DeleteFunc(l.Nodes[i].Literals, func(w lexicon.Literal) bool { return c.overlaps(i, w.To) })
	}
}

// longestReading bounds, in nodes, how far back a phrase of the lexicon may start.
const longestReading = 48

// replaces reports whether a term's reading does the work of another. A participle does that of an adjective,
// and a verbal noun that of a noun.
func replaces(term, r *lexicon.Reading) bool {
	return term.From == r.From && term.To == r.To && (term.Class == r.Class || isNominal(term.Class) && isNominal(r.Class) ||
		term.Class == lexicon.Verb && term.Tag.Features.Has(lexicon.Participle|lexicon.Ing) && r.Class == lexicon.Adjective ||
		term.Class == lexicon.Verb && term.Tag.Features.Has(lexicon.VerbalNoun) && r.Class == lexicon.Noun)
}

func isNominal(c lexicon.Class) bool { return c == lexicon.Noun || c == lexicon.Name }

// readingsOf returns the readings of a span's terms, the likeliest at no cost. A term that is written in the plural
// puts aside the plural of one that is written in the singular.
func readingsOf(from lexicon.Language, winners []claim) []lexicon.Reading {
	var own []lexicon.Reading
	for _, c := range winners {
		if c.reading == nil {
			continue
		}
		r := *c.reading
		r.Term = r.Entry == nil || r.Class.Open()
		if r.Entry != nil && r.Class == lexicon.Noun && r.Entry.Words[from].Fixed { // its one form is no dual
			r.Tag.Features = r.Tag.Features.With(cmp.Or(r.Entry.Words[from].Inherent&lexicon.Number, lexicon.Singular))
		}
		own = append(own, r)
	}
	writtenPlural := func(r lexicon.Reading) bool {
		return r.Entry != nil && r.Entry.Words[from].Inherent.Has(lexicon.Plural)
	}
	if slices.ContainsFunc(own, writtenPlural) {
		own = slices.DeleteFunc(own, func(r lexicon.Reading) bool { return r.Class == lexicon.Noun && !writtenPlural(r) })
	}
	// Letters that are a part of one term are no clitic on another.
	for _, whole := range slices.Clone(own) {
		if whole.Class != lexicon.Verb && whole.Tag.Features.Has(lexicon.Singular) {
			own = slices.DeleteFunc(own, func(r lexicon.Reading) bool { return r.From == whole.From && r.To < whole.To })
		}
	}
	if best := likeliest(own, func(*lexicon.Reading) bool { return true }); best != nil {
		excess := max(best.Cost, 0)
		for i := range own {
			own[i].Cost -= excess
		}
	}
	return own
}
