package arabic

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// A span is a run of typed letters, with their loose key.
type span struct {
	letters []letter
	key     string
}

func newSpan(word string) span {
	letters := appendLetters(make([]letter, 0, len(word)/2+1), compose(word))
	return span{letters, keyOf(letters)}
}

func (s span) slice(from, to int) span { return span{s.letters[from:to], s.key[from:to]} }

// A reading is an analysis with the word that it spells.
type reading struct {
	lexicon.Analysis
	word string
}

// A query asks for the readings of a stem.
type query struct {
	span
	after slot
	// enclitic is the pronoun that follows, if any.
	enclitic string
}

// readings returns the cells that a stem can be, merged, in the order of the catalogue. The next call overwrites them.
func (p *parse) readings(q query) []reading {
	found := p.read[:0]
	p.search.key = q.key
	p.search.marked = slices.ContainsFunc(q.letters, func(l letter) bool { return l.vowel != 0 || l.shadda })
	p.listings = p.candidates(p.listings[:0], q.key, q.after != afterPreposition)
	for _, l := range p.listings {
		start := len(found)
		p.search.found = p.search.found[:0]
		tableOf(l).blocks(&p.search)
		for _, cells := range p.search.found {
			for i := range cells {
				c := &cells[i]
				if q.enclitic == "" && c.key != q.key || q.enclitic != "" && !mayBind(c, q.key) {
					continue
				}
				if analysis, ok := q.match(l, c); ok {
					found = append(found, reading{analysis, c.word})
				}
			}
		}
		found = found[:start+len(merge(found[start:]))]
	}
	p.read = found
	return found
}

// candidates appends the listings that may hold a word with the given loose key.
func (a *analyzer) candidates(listings []*lexicon.Listing, key string, verbs bool) []*lexicon.Listing {
	listings = append(listings, a.find(wordFile+stemKey(key))...)
	if stem, ok := strings.CutPrefix(key, "Al"); ok {
		own := len(listings)
		for _, l := range a.find(wordFile + stemKey(stem)) {
			if !slices.Contains(listings[:own], l) {
				listings = append(listings, l)
			}
		}
	}
	if !verbs {
		return listings
	}
	whole := verbKey(key)
	listings = append(listings, a.find(verbFile+whole)...)
	if stem, ok := strings.CutSuffix(strings.TrimRight(key, "Aw"), "tm"); ok && verbKey(stem) != whole {
		listings = append(listings, a.find(verbFile+verbKey(stem))...)
	}
	return listings
}

// mayBind is a quick test that lets through every cell that an enclitic could turn into the key. Binding changes the
// last two letters at most.
func mayBind(c *cell, key string) bool {
	n := len(c.key) - len(key)
	if c.sealed || n < -1 || n > 1 || c.features&lexicon.State != 0 && !c.features.Has(lexicon.Construct) && n != 0 {
		return false
	}
	return strings.HasPrefix(c.key, key[:len(key)-1])
}

// match compares the typed stem with one cell.
func (q *query) match(listing *lexicon.Listing, c *cell) (lexicon.Analysis, bool) {
	l := listing.Lexeme
	f, ok := q.after.admit(l.Class, c.features)
	if !ok {
		return lexicon.Analysis{}, false
	}
	var wantSpace, boundSpace [16]letter
	want := appendLetters(wantSpace[:0], c.word)
	spelt, penalty := want, 0.0
	if c.informal {
		penalty = informalSpelling
	}
	if q.enclitic != "" {
		if governs(l.Class, f) == 0 || f.Has(lexicon.State) && !f.Has(lexicon.Construct) {
			return lexicon.Analysis{}, false
		}
		if f.Has(lexicon.State) {
			f = f.With(lexicon.Construct)
		}
		spelt = appendLetters(boundSpace[:0], bind(bare(c.word), l.Class, f, q.enclitic))
		if q.elidesNoon(l.Class, want) {
			spelt, penalty = want[:len(want)-1], informalSpelling
		}
		// The first person's yeh hides the case vowel, and the waw after -tum brings a vowel of its own.
		if q.enclitic == myEnclitic || len(spelt) > len(want) {
			want = want[:len(want)-1]
		}
	}
	if penalty += spellingPenalty(q.letters, spelt); penalty >= impossibleSpelling {
		return lexicon.Analysis{}, false
	}
	penalty += markPenalty(q.letters, want, isFinite(l.Class, f))
	return lexicon.Analysis{
		Listing: listing, Features: f, Rest: c.rest, Suffixed: q.enclitic != "", Penalty: penalty,
		Interruptible: len(c.rest) > 0 && f.Has(lexicon.Past|lexicon.Present) && f.Has(lexicon.Third) && f.Has(lexicon.Singular),
	}, true
}

// elidesNoon reports whether the stem is a particle whose last noon has merged with the pronoun's: 'annI for 'annanI.
func (q *query) elidesNoon(class lexicon.Class, want []letter) bool {
	return (class == lexicon.Subordinator || class == lexicon.Conjunction || class == lexicon.Particle) &&
		firstRune(q.enclitic) == noon && len(want) == len(q.letters)+1 && want[len(want)-1].char == noon
}

var mergeableDimensions = [...]lexicon.Features{lexicon.Case, lexicon.State, lexicon.Mood}

// merge reduces the readings of one table, in place. Of those that differ only in case, state and mood it keeps the
// best spelt, so that typed endings narrow them, and joins any two that differ in one of the three.
func merge(readings []reading) []reading {
	const mergeable = lexicon.Case | lexicon.State | lexicon.Mood
	if len(readings) < 2 {
		return readings
	}
	alike := func(a, b *reading, except lexicon.Features) bool {
		return a.Features&^except == b.Features&^except && slices.Equal(a.Rest, b.Rest)
	}
	for i := range readings {
		r := &readings[i]
		for j := range readings {
			// The informal spelling of one state is no worse a reading for being the formal one of another.
			if other := &readings[j]; r.Penalty > other.Penalty+informalSpelling && alike(r, other, mergeable) {
				r.Listing = nil
			}
		}
	}
	for _, dimension := range mergeableDimensions {
		readings = slices.DeleteFunc(readings, func(r reading) bool { return r.Listing == nil })
		for i := range readings {
			r := &readings[i]
			for j := i + 1; j < len(readings) && r.Listing != nil; j++ {
				other := &readings[j]
				if other.Listing == nil || r.Penalty != other.Penalty || !alike(r, other, dimension) {
					continue
				}
				if !r.Features.Has(dimension) || !other.Features.Has(dimension) {
					r.Features &^= dimension
				} else {
					r.Features |= other.Features
				}
				other.Listing = nil
			}
		}
	}
	return slices.DeleteFunc(readings, func(r reading) bool { return r.Listing == nil })
}
