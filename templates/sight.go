package templates

import "github.com/qalib-mt/qalib/lexicon"

// Sight is what the patterns of a grammar can tell about a chunk with some symbol, directly or through the chunks that
// it becomes a part of. Of the chunks that look alike over a span, only the cheapest can be in the best translation.
type Sight struct {
	lexicon.Tag
	// anyLemma is set if a relation looks at the head word's lemma, and partners if one looks at its prepositions.
	anyLemma, partners bool
}

type sights struct {
	bySymbol []Sight
	// lemmas holds, for each lemma that a test names, the SymbolBit of the symbols in whose heads it is seen.
	lemmas map[string]uint64
	// anyLemma and partners hold the SymbolBit of those whose sight has that field set.
	anyLemma, partners uint64
}

// SymbolBit returns the bit that a symbol shares with few others.
func SymbolBit(s Symbol) uint64 { return 1 << (s & 63) }

// Sight returns what patterns can tell about a chunk with a symbol.
func (ix *Index) Sight(s Symbol) *Sight { return &ix.sights.bySymbol[s] }

// SeenIn returns the SymbolBit of each symbol in whose chunks patterns can tell this head word from most others.
func (ix *Index) SeenIn(r *lexicon.Reading) uint64 {
	seen := ix.sights.lemmas[r.Lemma] | ix.sights.anyLemma
	if e := r.Entry; e != nil && (e.Links != nil || e.Governed != [2]string{} || r.Tag.Marks.Has(lexicon.MarkSplit)) {
		seen |= ix.sights.partners
	}
	return seen
}

func newSights(g *Grammar) sights {
	s := sights{bySymbol: make([]Sight, g.Symbols()), lemmas: map[string]uint64{}}
	heads := make([]uint64, g.Symbols()) // the symbols of a chunk, of its head, of that one's head and so on
	for symbol := range heads {
		heads[symbol] = SymbolBit(Symbol(symbol))
	}
	for _, t := range g.parsed {
		s.addPattern(t)
	}
	for grew := true; grew; {
		grew = false
		for _, t := range g.parsed {
			grew = s.addExports(t) || grew
			if t.Head != None && heads[t.Pattern[t.Head].Symbol]&^heads[t.Category] != 0 {
				heads[t.Category], grew = heads[t.Category]|heads[t.Pattern[t.Head].Symbol], true
			}
		}
	}
	for _, t := range g.parsed {
		for i := range t.Pattern {
			for _, lemma := range t.Pattern[i].Test.Lemmas {
				s.lemmas[lemma] |= heads[t.Pattern[i].Symbol]
			}
		}
	}
	for symbol, sight := range s.bySymbol {
		if sight.anyLemma {
			s.anyLemma |= heads[symbol]
		}
		if sight.partners {
			s.partners |= heads[symbol]
		}
	}
	return s
}

// add widens a sight, and reports whether that changed it.
func (s *Sight) add(dimensions lexicon.Features, marks lexicon.Marks) bool {
	before := s.Tag
	s.Features, s.Marks = s.Features|dimensions.Dimensions(), s.Marks.Or(marks)
	return s.Tag != before
}

// addPattern adds what a pattern's tests and relations look at.
func (s *sights) addPattern(t *Template) {
	for i := range t.Pattern {
		item := &t.Pattern[i]
		own := &s.bySymbol[item.Symbol]
		own.add(0, item.Test.Marks.Or(item.Test.NoMarks))
		for _, marks := range item.Test.AnyMarks {
			own.add(0, marks)
		}
		for _, list := range [...][]lexicon.Features{item.Test.Values, item.Test.Denied} {
			for _, values := range list {
				own.add(values, lexicon.Marks{})
			}
		}
		for _, r := range item.Relations {
			other, dimensions := &s.bySymbol[t.Pattern[r.From].Symbol], r.Dimensions
			if r.Concord {
				dimensions |= lexicon.Number | lexicon.Humanness
			}
			own.add(dimensions, r.Marks)
			other.add(dimensions, r.Marks)
			if r.Kind != Shares {
				own.anyLemma, other.partners = true, true
			}
		}
	}
}

// addExports adds to the sights of a template's items what they give to its chunk, if that is seen there.
func (s *sights) addExports(t *Template) (grew bool) {
	seen := s.bySymbol[t.Category].Tag
	seen.Features &^= t.Exports.Values.Dimensions()
	seen.Marks = seen.Marks.Without(t.Exports.Add).Without(t.Exports.Remove)
	if t.Head != None {
		grew = s.bySymbol[t.Pattern[t.Head].Symbol].add(seen.Features, seen.Marks)
	}
	for _, c := range t.Exports.Copies {
		grew = s.bySymbol[t.Pattern[c.From].Symbol].add(seen.Features&c.Dimensions, seen.Marks.And(c.Marks)) || grew
	}
	return grew
}
