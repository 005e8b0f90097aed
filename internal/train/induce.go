package train

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// The limits on induced templates.
const (
	longestPattern, longestCommands = 3, 4
	// A template needs so many different phrases, and such a share of those that its pattern matches.
	fewestPhrases, leastShare = 4, 0.4
	mostTemplates             = 100
	// inducedCost, for each item, lets a written template win wherever there is one.
	inducedCost = 1.5
)

// The dimensions that a tag keeps, by language and class. The gender of a noun is always that of the Arabic word.
var tagDimensions = [2]map[lexicon.Class]lexicon.Features{
	english: {lexicon.Noun: lexicon.Number, lexicon.Adjective: lexicon.Degree, lexicon.Verb: lexicon.VerbForm},
	arabic: {
		lexicon.Noun:      lexicon.Number | lexicon.State,
		lexicon.Adjective: lexicon.Number | lexicon.Gender | lexicon.State,
		lexicon.Verb:      lexicon.VerbForm | lexicon.Person | lexicon.Number | lexicon.Gender,
	},
}

// induce returns flat templates in the notation of El-Shishtawy and El-Sammak, the best attested first. In each phrase
// a word that the lexicon translates by its counterpart becomes its feature tag, and the function words of the target
// become add commands. A pattern keeps the commands that most of its phrases agree on.
func (t *trainer) induce(sightings []sighting, g *templates.Grammar) (lines []string) {
	type template struct {
		pattern, commands string
		items             int
	}
	votes, totals := map[template]int{}, map[string]int{}
	for i := range sightings {
		s := &sightings[i]
		if i > 0 && s.hashes == sightings[i-1].hashes {
			continue
		}
		if n := s.spans[g.From].length(); n > 1 && n <= longestPattern && s.spans[g.From.Other()].length() <= longestCommands && t.complete(s) {
			if pattern, commands, ok := t.generalise(s, g.From); ok {
				votes[template{pattern, commands, n}]++
				totals[pattern]++
			}
		}
	}
	var kept []template
	for k, n := range votes {
		if n >= fewestPhrases && float64(n) > leastShare*float64(totals[k.pattern]) {
			kept = append(kept, k)
		}
	}
	slices.SortFunc(kept, func(a, b template) int {
		return cmp.Or(votes[b]-votes[a], cmp.Compare(a.pattern, b.pattern), cmp.Compare(a.commands, b.commands))
	})
	trial := templates.NewGrammar(g.From, g.Lexicon())
	for _, k := range kept {
		cost := inducedCost*float64(k.items) - math.Log(float64(votes[k])/float64(totals[k.pattern]))
		line := fmt.Sprintf("%s -> %s @%.1f", k.pattern, k.commands, cost)
		if strings.HasPrefix(line, `"`) {
			line = "chunk = " + line
		}
		if len(lines) < mostTemplates && trial.AddTemplate(line, 0, lexicon.Origin{}) == nil {
			lines = append(lines, fmt.Sprintf("  - %s # %d of %d phrases", line, votes[k], totals[k.pattern]))
		}
	}
	return lines
}

// complete reports whether a phrase is all words, and has none without a counterpart but articles and those in its
// middle.
func (t *trainer) complete(s *sighting) bool {
	p := &t.pairs[s.pair]
	counts := p.linkCounts()
	for _, side := range languages {
		for i := s.spans[side].from; i < s.spans[side].to; i++ {
			u, first := t.unit(p, side, int(i)), i == s.spans[side].from
			if u.Class.Token() || (first || i+1 == s.spans[side].to) && counts[side][i] == 0 && (!first || u.Class != lexicon.Article) {
				return false
			}
		}
	}
	return true
}

// generalise returns the template of a phrase, unless it has an open-class word that no entry explains, or none.
func (t *trainer) generalise(s *sighting, from lexicon.Language) (pattern, commands string, ok bool) {
	p, to := &t.pairs[s.pair], from.Other()
	var (
		items  []string
		names  [maxPhrase]string // by place in the target
		counts [lexicon.ClassCount]int
	)
	for place := int(s.spans[from].from); place < int(s.spans[from].to); place++ {
		u := t.unit(p, from, place)
		if !u.open() {
			items = append(items, `"`+u.Text+`"`)
			continue
		}
		opposite, found := t.counterpart(p, from, place)
		if !found || names[opposite-int(s.spans[to].from)] != "" {
			return "", "", false
		}
		tag := settled(u.Features & tagDimensions[from][u.Class])
		if u.Class == lexicon.Noun && from == english {
			tag |= settled(t.unit(p, to, opposite).Features & lexicon.Gender)
		}
		counts[u.Class]++
		items, names[opposite-int(s.spans[to].from)], ok = append(items, withTag(u.Class.String(), tag)), fmt.Sprintf("%s%d", u.Class, counts[u.Class]), true
	}
	commands, whole := t.commands(s, to, names)
	return strings.ToLower(strings.Join(items, " ")), commands, ok && whole
}

// counterpart returns the place of the word that is linked with an open-class one, and that an entry of the class of
// both translates it by.
func (t *trainer) counterpart(p *pair, from lexicon.Language, place int) (opposite int, found bool) {
	u := t.unit(p, from, place)
	for _, l := range p.links {
		other := t.unit(p, from.Other(), int(l[from.Other()]))
		if int(l[from]) == place && other.Class == u.Class && slices.ContainsFunc(u.Entries, func(e *lexicon.Entry) bool {
			return e.Class == u.Class && e.Keys[from.Other()] == other.Lemma
		}) {
			return int(l[from.Other()]), true
		}
	}
	return 0, false
}

// commands writes a phrase's target with the given names for its open-class words, and reports whether all have one.
// A word and its clitics make an add-class-add group.
func (t *trainer) commands(s *sighting, to lexicon.Language, names [maxPhrase]string) (string, bool) {
	var commands, group []string
	units, stems := t.unitsOf(s, to), 0
	for i, id := range units {
		switch u := &t.vocabularies[to].units[id]; {
		case names[i] != "":
			group, stems = append(group, withTag(names[i], settled(u.Features&tagDimensions[to][u.Class]))), stems+1
		case u.open() || u.Enclitic && i == 0:
			return "", false
		default:
			group = append(group, "add["+t.vocabularies[to].morphology.Plain(u.Text)+"]")
		}
		u := &t.vocabularies[to].units[id]
		if i+1 < len(units) && (u.Proclitic || t.vocabularies[to].units[units[i+1]].Enclitic) {
			continue
		}
		switch {
		case len(group) > 1 && stems == 1:
			commands = append(commands, "("+strings.Join(group, " ")+")")
		case len(group) > 1 || u.Proclitic:
			return "", false
		default:
			commands = append(commands, group[0])
		}
		group, stems = nil, 0
	}
	return strings.Join(commands, " "), true
}

// settled drops the dimensions in which features have several values.
func settled(f lexicon.Features) lexicon.Features {
	for rest := f; rest != 0; {
		dimension := (rest & -rest).Dimensions()
		if values := f & dimension; values&(values-1) != 0 {
			f &^= dimension
		}
		rest &^= dimension
	}
	return f
}

func withTag(name string, f lexicon.Features) string {
	if f == 0 {
		return name
	}
	return name + "[" + f.String() + "]"
}
