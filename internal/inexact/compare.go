package inexact

import (
	"slices"

	"github.com/qalib-mt/qalib/internal/rules"
	"github.com/qalib-mt/qalib/lexicon"
)

// pairing is how a word of the text matches one of an example.
type pairing struct {
	unit *unit
	// was and now are the readings of the example's word and of the text's.
	was, now    *lexicon.Reading
	level       rules.Level
	score       float64
	differences []rules.Difference
	cost        lexicon.Cost
}

// What a pairing costs beside its readings. They only choose among the pairings of two words.
const (
	perDifference lexicon.Cost = 500
	perSubstitute lexicon.Cost = 10_000
)

func (m *Match) exact() bool { return len(m.Differences) == 0 }

// alone reports whether an inexact match is of one word with no context.
func (m *Match) alone() bool { return len(m.words) == 1 && !m.Example.clause && !m.exact() }

// try returns the match of an example with some words, or nil.
func (s *Sentence) try(e *Example, words []slot) *Match {
	l := s.lattice
	from, to := words[0][0].from, words[len(words)-1][0].to
	asks := !l.Marks.And(lexicon.MarksOf(lexicon.MarkQuestion, lexicon.MarkUnstopped)).Empty()
	if e.clause && (!l.Nodes[from].Opens || !l.Nodes[to].Closes || e.question && !asks) || l.Marks.And(e.Marks) != e.Marks {
		return nil
	}
	for i, word := range words { // most look-ups end here, before the translation is read
		if !s.related(e, i, word) {
			return nil
		}
	}
	m := &Match{Example: e, From: from, To: to}
	substitutes, wholly := 0, 0
	for i, word := range words {
		p, ok := s.pair(e, i, word)
		if !ok || overruled(e, i, &p) {
			return nil
		}
		if m.words = append(m.words, p); p.was.Lemma != p.now.Lemma && p.level != rules.SynonymLevel {
			substitutes++
		}
		if p.level == rules.MorphologicalLevel {
			wholly++
		}
		m.Levels, m.Differences = append(m.Levels, p.level), append(m.Differences, p.differences...)
		m.Score += p.score / float64(len(words))
	}
	if substitutes == len(words) || wholly > 1 || m.Score < s.rules.Threshold || !s.keepsAgreement(m) {
		return nil
	}
	s.giveDeterminersToNouns(m)
	return m
}

// overruled reports whether a stronger layer, such as a glossary, translates a word otherwise than the example does.
func overruled(e *Example, index int, p *pairing) bool {
	if p.now.Entry == nil || p.level != rules.SynonymLevel && p.was.Lemma != p.now.Lemma {
		return false // the text's own entry translates another word
	}
	sense := e.linked().senses[index]
	return slices.ContainsFunc(p.unit.readings, func(r *lexicon.Reading) bool {
		return r.Entry != nil && r.Entry.Layer > e.Layer && r.Class == p.now.Class && (sense == nil || sense.Entry == nil || sense.Entry.Keys != r.Entry.Keys)
	})
}

// related reports whether a word has any level with the example's.
func (s *Sentence) related(e *Example, index int, word slot) bool {
	for i := range word {
		for _, was := range e.units[index].readings {
			for _, now := range word[i].readings {
				if s.relate(e, &pairing{unit: &word[i], was: was, now: now}) {
					return true
				}
			}
		}
	}
	return false
}

// pair returns the likeliest way in which a word matches the example's with an index, that the rules allow.
func (s *Sentence) pair(e *Example, index int, word slot) (best pairing, found bool) {
	own := &e.units[index]
	for i := range word {
		u := &word[i]
		for _, was := range own.readings {
			for _, now := range u.readings {
				p := pairing{unit: u, was: was, now: now, cost: was.Cost + now.Cost + u.cost}
				if found && p.cost >= best.cost || !s.relate(e, &p) || !e.linked().allows(index, own, was) {
					continue
				}
				if s.differ(e, index, &p) && (!found || p.cost < best.cost) {
					best, found = p, true
				}
			}
		}
	}
	return best, found
}

// relate sets the level of two readings, and reports whether they have one that is switched on.
func (s *Sentence) relate(e *Example, p *pairing) bool {
	was, now := p.was, p.now
	if was.Lemma == now.Lemma {
		if p.level = rules.TextLevel; p.unit.paraphrased {
			p.level = rules.SynonymLevel
		}
		return true
	}
	if was.Class != now.Class {
		return false
	}
	p.cost += perSubstitute
	if s.synonymous(e, was, now) {
		p.level = rules.SynonymLevel
		return true
	}
	switch was.Class {
	case lexicon.Digits, lexicon.Numeral:
		p.level = rules.CardinalLevel
		return s.on.Has(Cardinals)
	case lexicon.Name:
		p.level = rules.NameLevel
		return s.on.Has(Names) && (was.Tag.Features & lexicon.Humanness).Fits(now.Tag.Features)
	}
	p.level, p.cost = rules.MorphologicalLevel, p.cost+perSubstitute
	return s.on.Has(Morphological) && was.Class.Open() && now.Entry != nil && now.Entry.Words[s.to].Lemma != "" &&
		!slices.ContainsFunc(p.unit.readings, func(r *lexicon.Reading) bool { return r.Lemma == was.Lemma })
}

var dimensions = [rules.FeatureCount]lexicon.Features{
	rules.Aspect: lexicon.VerbForm, rules.Voice: lexicon.Voice, rules.Degree: lexicon.Degree, rules.Mood: lexicon.Mood,
	rules.Case: lexicon.Case, rules.Gender: lexicon.Gender, rules.Number: lexicon.Number, rules.Person: lexicon.Person,
}

// differ lists a pairing's differences and settles its level. It reports whether the rules allow them all.
func (s *Sentence) differ(e *Example, index int, p *pairing) bool {
	own, other := &e.units[index], p.level != rules.TextLevel
	for feature := range rules.FeatureCount {
		d := rules.Difference{
			Feature: feature, Level: p.level, Index: index, Position: rules.PositionOf(index, len(e.units)),
			Was: value(feature, own, p.was), Now: value(feature, p.unit, p.now), Reading: p.now, New: p.now,
		}
		switch {
		case feature == rules.Word && other:
		case feature == rules.Word, d.Was == d.Now:
			continue
		case feature == rules.Gender && other && p.level != rules.NameLevel && p.now.Class == lexicon.Noun:
			continue // another noun has its own gender
		case dimensions[feature] != 0:
			if own.key == p.unit.key || d.Was.Features.Fits(d.Now.Features) {
				continue
			}
		case feature == rules.Definiteness:
			if own.attached[rules.Possessive] != nil || p.unit.attached[rules.Possessive] != nil || d.Was.Features.Fits(d.Now.Features) {
				continue // the possessive takes the article's place
			}
			d.New = &lexicon.Reading{Tag: lexicon.Tag{Features: p.now.Tag.Features.With(d.Now.Features)}}
		case feature != rules.Class:
			d.New = p.unit.attached[feature]
		}
		if feature != rules.Word && !s.on.Has(Lemmas) || s.rules.Permit(s.to, &d) == nil {
			return false
		}
		p.differences, p.cost = append(p.differences, d), p.cost+perDifference
	}
	if !other && p.differences != nil {
		if p.level = rules.StemLevel; !(p.was.Tag.Features & (lexicon.Number | lexicon.VerbForm)).Fits(p.now.Tag.Features) {
			p.level = rules.LemmaLevel
		}
	}
	p.score = s.rules.Scores[p.level]
	return true
}

// value returns what a unit, read in one way, has for a feature.
func value(feature rules.Feature, u *unit, r *lexicon.Reading) rules.Value {
	attached := u.attached[feature]
	switch {
	case feature == rules.Word:
		return rules.Value{Lemma: r.Lemma}
	case feature == rules.Class:
		return rules.Value{Lemma: r.Class.String()}
	case dimensions[feature] != 0:
		return rules.Value{Features: r.Tag.Features & dimensions[feature]}
	case feature == rules.Definiteness && definite(u, r):
		return rules.Value{Features: lexicon.Definite}
	case feature == rules.Definiteness:
		return rules.Value{Features: lexicon.Indefinite}
	case attached == nil:
		return rules.Value{}
	}
	return rules.Value{Lemma: attached.Lemma, Features: attached.Tag.Features & lexicon.Agreement}
}

func definite(u *unit, r *lexicon.Reading) bool {
	if article := u.attached[rules.Definiteness]; article != nil {
		r = article
	}
	return u.attached[rules.Possessive] != nil || r.Tag.Features&lexicon.State == lexicon.Definite
}

var numberMarks = lexicon.MarksOf(lexicon.MarkOne, lexicon.MarkTwo, lexicon.MarkFew, lexicon.MarkMany)

// keepsAgreement reports whether the text's words go together as the example's do. An adjective that agrees with its
// noun is an attribute, and one that does not is a predicate; and nothing comes between the words of an English noun
// phrase.
func (s *Sentence) keepsAgreement(m *Match) bool {
	units := m.Example.units
	for i := 1; i < len(m.words); i++ {
		before, p := &m.words[i-1], &m.words[i]
		nominal := before.was.Class == lexicon.Noun || before.was.Class == lexicon.Adjective
		if !nominal || p.was.Class != lexicon.Adjective && p.was.Class != lexicon.Noun {
			continue
		}
		for _, f := range []rules.Feature{rules.Conjunction, rules.Preposition, rules.Definiteness, rules.Possessive} {
			inFront := f != rules.Possessive || s.from == lexicon.English
			if inFront && (units[i].attached[f] == nil) != (p.unit.attached[f] == nil) {
				return false
			}
		}
		was := definite(&units[i-1], before.was) == definite(&units[i], p.was)
		now := definite(before.unit, before.now) == definite(p.unit, p.now)
		if s.from == lexicon.Arabic && p.was.Class == lexicon.Adjective && was != now ||
			s.from == lexicon.Arabic && p.was.Class == lexicon.Noun && definite(&units[i-1], before.was) != definite(before.unit, before.now) {
			return false
		}
	}
	return true
}

// countsAlike reports whether each changed number asks the same form of the noun after it as the example's did.
func (s *Sentence) countsAlike(m *Match) bool {
	matters := numberMarks
	if s.to == lexicon.English {
		matters = lexicon.MarksOf(lexicon.MarkOne)
	}
	for i, p := range m.words[:len(m.words)-1] {
		if p.level == rules.CardinalLevel && m.words[i+1].was.Class.Open() && p.was.Tag.Marks.And(matters) != p.now.Tag.Marks.And(matters) {
			return false
		}
	}
	return true
}

// giveDeterminersToNouns moves a difference in an English determiner from the word after it to the head of the phrase.
func (s *Sentence) giveDeterminersToNouns(m *Match) {
	for i := range m.Differences {
		d := &m.Differences[i]
		if s.from != lexicon.English || d.Feature != rules.Definiteness && d.Feature != rules.Possessive {
			continue
		}
		article := m.words[d.Index].unit.attached[rules.Definiteness]
		for next := d.Index + 1; next < len(m.words) && m.words[next].unit.attached == [rules.FeatureCount]*lexicon.Reading{}; next++ {
			if r := m.words[next].now; r.Class == lexicon.Noun {
				d.Index, d.Reading = next, r
			} else if r.Class != lexicon.Adjective {
				break
			}
		}
		if article != nil { // so that a rule can tell what took a possessive's place
			r := *d.Reading
			r.Tag.Features = r.Tag.Features.With(article.Tag.Features & lexicon.State)
			d.Reading = &r
		}
	}
	slices.SortStableFunc(m.Differences, func(a, b rules.Difference) int { return int(a.Feature) - int(b.Feature) })
}
