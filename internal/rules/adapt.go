package rules

import (
	"slices"

	"github.com/qalib-mt/qalib/lexicon"
)

// Unaligned is the Source of an item that translates no one word of an example.
const Unaligned = -1

// Permit returns the first rule for a difference, whatever it asks of the translation. It returns nil if there is
// none or if that rule refuses the match.
func (s *Set) Permit(to lexicon.Language, d *Difference) *Rule {
	for _, r := range s.adaptations[d.Feature] {
		if c := &r.when; s.concerns(r, to, d) && (!r.refuses() || c.words == nil && c.after == nil && c.before == nil) {
			if r.refuses() {
				break
			}
			return r
		}
	}
	return nil
}

// concerns reports whether all that a rule asks of the source holds.
func (s *Set) concerns(r *Rule, to lexicon.Language, d *Difference) bool {
	c := &r.when
	return r.To[to] && allows(c.levels, d.Level) && allows(c.positions, d.Position) && allows(c.classes, d.Reading.Class) &&
		passes(c.was, d.Was) && passes(c.now, d.Now) && (d.Reading.Tag.Features&c.features).Dimensions() == c.features.Dimensions() &&
		s.comesFrom(c, to.Other(), d.Reading.Lemma)
}

// Adapt returns the translations that the rules make of an example's, in which each item's Source is the index of the
// source word that it translates. For each difference, the first rule that holds and can be done runs. There is no
// translation if a difference has no such rule, or if that rule refuses.
func (s *Set) Adapt(to lexicon.Language, t Target, differences []Difference) []Version {
	versions := []Version{{Target: t}}
	for i := range differences {
		var next []Version
		for _, v := range versions {
			next = append(next, s.adapt(to, v, &differences[i])...)
		}
		versions = next[:min(len(next), maxVersions)]
	}
	return versions
}

func (s *Set) adapt(to lexicon.Language, v Version, d *Difference) []Version {
	t := slices.Clone(v.Target)
	from, end := -1, -1
	for i := range t {
		if t[i].placed = t[i].Source == d.Index; t[i].placed {
			if end = i + 1; from < 0 {
				from = i
			}
		}
	}
	for _, r := range s.adaptations[d.Feature] {
		c := &r.when
		if !s.concerns(r, to, d) {
			continue
		}
		if (c.words != nil || c.after != nil || c.before != nil) &&
			(from < 0 || !c.words.succeed(t, from) || !c.after.precede(t, from) || !c.before.succeed(t, end)) {
			continue
		}
		var versions []Version
		for _, result := range (&editor{lexicon: s.lexicon, to: to, difference: d}).run(t, r.actions) {
			versions = append(versions, Version{result, append(slices.Clone(v.Fired), r)})
		}
		if versions != nil || r.refuses() {
			return versions
		}
	}
	return nil
}
