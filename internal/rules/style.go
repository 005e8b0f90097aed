package rules

import (
	"slices"

	"github.com/qalib-mt/qalib/lexicon"
)

// Version is a translation after some rules.
type Version struct {
	Target Target
	// Fired holds the rules that made it, in order.
	Fired []*Rule
}

// HasStyle reports whether any rule of style applies to translations into a language. A nil set has none.
func (s *Set) HasStyle(to lexicon.Language) bool { return s != nil && len(s.styles[to]) > 0 }

// Restyle runs the rules of style over a sentence. The first version takes the first choice of every offer, and each
// other version differs from it at one place. Lemmas returns the source lemmas of the word with an index.
func (s *Set) Restyle(to lexicon.Language, words []lexicon.Word, lemmas func(word int) []string) []Version {
	versions := []Version{{Target: Read(s.lexicon, to, words)}}
	for _, r := range s.styles[to] {
		for v := range versions {
			first, others := s.pass(r, to, versions[v], lemmas)
			if versions[v] = first; v == 0 {
				versions = append(versions, others[:min(len(others), maxVersions-len(versions))]...)
			}
		}
	}
	return versions
}

// pass runs a rule at each place where it holds, from left to right.
func (s *Set) pass(r *Rule, to lexicon.Language, v Version, lemmas func(int) []string) (first Version, others []Version) {
	// Offers are followed up on the side: choice n of the k-th place, and the first choice at all other places.
	type detour struct{ place, choice int }
	var detours []detour
	walk := func(taken detour) Version {
		t, fired := v.Target, slices.Clone(v.Fired)
		for place, start := range s.places(r, to, t, lemmas) {
			e := &editor{lexicon: s.lexicon, to: to, matched: start.occurrence}
			results := e.run(t.mark(start.id), r.actions)
			if len(results) == 0 {
				continue
			}
			if t, fired = results[0], append(fired, r); taken.place == place && taken.choice < len(results) {
				t = results[taken.choice]
			}
			for choice := 1; choice < len(results) && taken.choice == 0 && len(detours) < maxVersions; choice++ {
				detours = append(detours, detour{place, choice})
			}
		}
		return Version{t, fired}
	}
	first = walk(detour{})
	for _, d := range detours {
		others = append(others, walk(d))
	}
	return first, others
}

// place is an occurrence whose items carry an id.
type place struct {
	occurrence
	id int
}

// places finds where a rule holds before it changes anything, so that it never meets its own work.
func (s *Set) places(r *Rule, to lexicon.Language, t Target, lemmas func(int) []string) []place {
	var found []place
	c := &r.when
	for i := range t {
		t[i].place = 0
	}
	for i := 0; i < len(t); i++ {
		it := &t[i]
		o, ok := occurrence{end: i + 1}, it.Text != ""
		if ok && c.words != nil {
			o, ok = c.words.at(t, i)
		}
		if !ok || slices.ContainsFunc(t[i:o.end], func(it Item) bool { return it.written || it.Class == lexicon.Symbol }) {
			continue
		}
		holds := (c.classes == nil || it.Is(c.classes...)) && (it.Features&c.features).Dimensions() == c.features.Dimensions() &&
			(c.positions == nil || t.standsAt(c.positions, i, o.end)) && c.after.precede(t, i) && c.before.succeed(t, o.end) &&
			(c.sources == nil && c.clusters == nil || s.comesFrom(c, to.Other(), lemmas(it.Source)...))
		if holds {
			found = append(found, place{o, len(found) + 1})
			for j := i; j < o.end; j++ {
				t[j].place = len(found)
			}
			i = o.end - 1
		}
	}
	return found
}

// mark returns a copy in which just the items of one place are placed.
func (t Target) mark(id int) Target {
	t = slices.Clone(t)
	for i := range t {
		t[i].placed = t[i].place == id
	}
	return t
}

// standsAt reports whether a span has one of the positions among the words of a sentence.
func (t Target) standsAt(positions []Position, from, to int) bool {
	isWord := func(it Item) bool { return it.Text != "" && it.Class != lexicon.Punctuation }
	first, last := !slices.ContainsFunc(t[:from], isWord), !slices.ContainsFunc(t[to:], isWord)
	return first && allows(positions, First) || last && allows(positions, Last) || !first && !last && allows(positions, Middle)
}

// comesFrom reports whether one of the source lemmas meets a condition.
func (s *Set) comesFrom(c *condition, from lexicon.Language, lemmas ...string) bool {
	return slices.ContainsFunc(lemmas, func(lemma string) bool {
		return allows(c.sources, lemma) && (c.clusters == nil || slices.ContainsFunc(c.clusters, func(other string) bool {
			return s.Cluster(from, other) == s.Cluster(from, lemma)
		}))
	})
}
