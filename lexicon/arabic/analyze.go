package arabic

import (
	"iter"
	"slices"
	"strings"
	"sync"

	"github.com/qalib-mt/qalib/lexicon"
)

// shortestUnknownStem is the fewest letters that Split leaves for a stem: those of a root.
const shortestUnknownStem = 3

type analyzer struct{ find lexicon.Catalogue }

// NewAnalyzer returns the analyzer of the lexemes in a catalogue.
func (Morphology) NewAnalyzer(find lexicon.Catalogue) lexicon.Analyzer { return &analyzer{find} }

// A parse is the work on one word: the clitics that it may have, then the stems between them.
type parse struct {
	*analyzer
	word span
	lattice
	clitics []*lexicon.Listing
	// starts holds the nodes at which a stem may start, and suffixes the enclitics that may follow one.
	starts   []node
	suffixes []suffix

	// The memory that readings works in.
	search   search
	listings []*lexicon.Listing
	read     []reading
}

// parses holds finished parses, whose memory can be used again.
var parses = sync.Pool{New: func() any { return &parse{} }}

// A suffix is an enclitic at an offset, from which the rest of the word can be read.
type suffix struct {
	offset int
	text   string
}

func (a *analyzer) newParse(word string) *parse {
	p := parses.Get().(*parse)
	p.analyzer, p.word, p.clitics = a, newSpan(word), a.find(cliticFile)
	p.starts, p.suffixes, p.edges = append(p.starts[:0], node{}), p.suffixes[:0], p.edges[:0]
	p.end = node{len(p.word.key), atEnd}
	p.readProclitics()
	p.readEnclitics(p.end)
	return p
}

// proclitics yields those that the word has at an offset.
func (p *parse) proclitics(offset int) iter.Seq[*clitic] {
	return func(yield func(*clitic) bool) {
		for _, l := range p.clitics {
			t := tableOf(l).(*fixedTable)
			for i := range t.proclitics {
				if c := &t.proclitics[i]; strings.HasPrefix(p.word.key[offset:], c.key) && !yield(c) {
					return
				}
			}
		}
	}
}

// enclitics yields those that the word has before an offset.
func (p *parse) enclitics(offset int) iter.Seq[*clitic] {
	return func(yield func(*clitic) bool) {
		for _, l := range p.clitics {
			t := tableOf(l).(*fixedTable)
			for i := range t.enclitics {
				if c := &t.enclitics[i]; strings.HasSuffix(p.word.key[:offset], c.key) && !yield(c) {
					return
				}
			}
		}
	}
}

// Analyze reads a word as proclitics, a stem and enclitics. The last word of a closed-class phrase is offered before
// an enclitic with no analyses of its own, beside paths that are wholly known.
func (a *analyzer) Analyze(word string) []lexicon.Segment {
	p := a.newParse(word)
	defer parses.Put(p)
	p.eachStem(func(from node, stem span) {
		for _, r := range p.readings(query{span: stem, after: from.slot}) {
			p.add(from, p.end, spelling(r), false, r.Analysis)
		}
		p.readContraction(from, stem)
		for _, s := range p.suffixes {
			if host, ok := p.hostOf(stem, s); ok {
				p.readHost(from, host, s)
			}
		}
	})
	p.linkPrepositions()
	segments := p.segments()
	if len(segments) > 0 && p.addPhraseEnds() {
		return p.segments()
	}
	return segments
}

// spelling returns a reading's word as it is written alone.
func spelling(r reading) string {
	if !r.Features.Has(lexicon.Case) || strings.HasSuffix(r.word, accusative) {
		return written(r.word)
	}
	return bare(r.word)
}

// Split reads a word as known clitics around an unknown stem.
func (a *analyzer) Split(word string) []lexicon.Segment {
	p := a.newParse(word)
	defer parses.Put(p)
	if p.end.offset == 0 {
		return []lexicon.Segment{{To: 1, Text: word}}
	}
	p.add(node{}, p.end, textOf(p.word.letters), false)
	p.eachStem(func(from node, stem span) {
		verbal := from.slot == afterFuture || from.slot == afterPurpose
		definite := strings.HasPrefix(stem.key, "Al")
		if len(stem.key) < shortestUnknownStem || from.slot == afterQuestion ||
			verbal && (definite || !strings.Contains(presentPrefixes, stem.key[:1])) {
			return
		}
		p.add(from, p.end, textOf(stem.letters), false)
		for _, s := range p.suffixes {
			if host, ok := p.hostOf(stem, s); ok && len(host.key) >= shortestUnknownStem && !definite {
				for _, text := range unbind(textOf(host.letters)) {
					p.add(from, node{s.offset, beforeEither}, text, false)
				}
			}
		}
	})
	p.addPhraseEnds()
	return p.segments()
}

// unbind returns the words that an unknown stem before an enclitic may be.
func unbind(host string) []string {
	switch before, last := cutLast(host); {
	case last == taMarbuta || last == alefMaqsura:
		return nil
	case last == teh && lastLetter(before) != alef:
		return []string{before + string(taMarbuta), host}
	case (last == yehHamza || last == wawHamza) && lastLetter(before) == alef:
		return []string{before + string(hamza)}
	}
	return []string{host}
}

// readProclitics finds the chains of proclitics: a question, a conjunction, then one other.
func (p *parse) readProclitics() {
	for i := 0; i < len(p.starts); i++ {
		from := p.starts[i]
		for c := range p.proclitics(from.offset) {
			end := from.offset + len(c.key)
			if end >= p.end.offset {
				continue
			}
			next, ok := slotAfter(c)
			if !ok || next <= from.slot || from.slot > afterConjunction || textOf(p.word.letters[from.offset:end]) != c.text {
				continue
			}
			to := node{end, next}
			p.add(from, to, c.text, true, lexicon.Analysis{Listing: c.Listing, Features: c.features})
			if !slices.Contains(p.starts, to) {
				p.starts = append(p.starts, to)
			}
		}
	}
}

// readEnclitics finds the enclitics that end at a node. A third person may follow another pronoun.
func (p *parse) readEnclitics(to node) {
	for c := range p.enclitics(to.offset) {
		offset := to.offset - len(c.key)
		if offset < 1 || to != p.end && c.features&lexicon.Person == lexicon.Third {
			continue
		}
		penalty := c.penalty(p.word.letters[offset:to.offset])
		if penalty >= impossibleSpelling {
			continue
		}
		link := func(from node, cases lexicon.Features) {
			if c.features.Fits(cases) {
				f := c.features.With(c.features & cases)
				p.add(from, to, c.text, true, lexicon.Analysis{Listing: c.Listing, Features: f, Penalty: penalty})
			}
		}
		link(node{offset, beforeAccusative}, lexicon.Acc)
		if s := (suffix{offset, c.text}); !slices.Contains(p.suffixes, s) {
			p.suffixes = append(p.suffixes, s)
		}
		if to != p.end {
			continue
		}
		link(node{offset, beforeGenitive}, lexicon.Gen)
		link(node{offset, beforeEither}, lexicon.Acc|lexicon.Gen)
		if between := (node{offset, betweenEnclitics}); c.features&lexicon.Person == lexicon.Third {
			if !p.leaves(between) {
				p.readEnclitics(between)
			}
			link(between, lexicon.Acc)
		}
	}
}

// penalty compares typed letters with an enclitic. The vowel of a heh follows the sound before it, and tells nothing.
func (c *clitic) penalty(typed []letter) float64 {
	want := appendLetters(nil, c.word)
	if want[0].char == heh {
		want[0].vowel = 0
	}
	penalty := spellingPenalty(typed, want) + markPenalty(typed, want, false)
	if slices.ContainsFunc(typed, func(l letter) bool { return isTanwin(l.vowel) }) {
		penalty += wrongMark
	}
	return penalty
}

// eachStem visits the rest of the word from each start, and after the preposition lam also with the letters that it
// takes from the article.
func (p *parse) eachStem(visit func(from node, stem span)) {
	if p.end.offset == 0 {
		return
	}
	for _, from := range p.starts {
		stem := p.word.slice(from.offset, p.end.offset)
		visit(from, stem)
		if from.slot == afterPreposition && p.word.key[from.offset-1] == 'l' && stem.key[0] == 'l' && len(stem.key) > 1 {
			visit(from, span{append([]letter{{char: alef}}, stem.letters...), "A" + stem.key})
			visit(from, span{append([]letter{{char: alef}, {char: lam}}, stem.letters...), "Al" + stem.key})
		}
	}
}

// hostOf returns the part of a stem that stands before a suffix. A stem with a restored article has none.
func (p *parse) hostOf(stem span, s suffix) (span, bool) {
	n := len(stem.key) - (p.end.offset - s.offset)
	if n < 1 || !strings.HasSuffix(p.word.key, stem.key) {
		return span{}, false
	}
	return stem.slice(0, n), true
}

// readHost adds the readings of a stem that an enclitic follows.
func (p *parse) readHost(from node, host span, s suffix) {
	last := s.offset+countLetters(s.text) == p.end.offset
	for _, r := range p.readings(query{host, from.slot, s.text}) {
		if last || r.Lexeme.Class == lexicon.Verb {
			to := node{s.offset, slotBefore(governs(r.Lexeme.Class, r.Features))}
			p.add(from, to, spelling(r), false, r.Analysis)
		}
	}
	if last && from.slot <= afterConjunction && host.key == carrierKey {
		p.readCarrier(from, host, s)
	}
}

var carrierKey = looseKey(wordCarrier)

// readCarrier reads an object pronoun that stands alone, on its carrier.
func (p *parse) readCarrier(from node, carrier span, s suffix) {
	penalty := spellingPenalty(carrier.letters, appendLetters(nil, wordCarrier))
	for _, e := range p.edges {
		if e.from != (node{s.offset, beforeEither}) || penalty >= impossibleSpelling {
			continue
		}
		for _, a := range e.Analyses {
			if a.Lexeme.Class == lexicon.Pronoun {
				a.Features, a.Penalty = a.Features.With(lexicon.Acc), a.Penalty+penalty
				p.add(from, p.end, wordCarrier+s.text, false, a)
			}
		}
	}
}

// linkPrepositions lets a proclitic preposition carry an enclitic directly. It is then the stem.
func (p *parse) linkPrepositions() {
	for _, e := range p.edges {
		if to := (node{e.to.offset, beforeGenitive}); e.to.slot == afterPreposition && e.Text != string(kaf) && p.leaves(to) {
			for _, a := range e.Analyses {
				a.Suffixed = true
				p.add(e.from, to, e.Text, false, a)
			}
		}
	}
}

var contractionKeys = func() (keys [len(contractions)]string) {
	for i, c := range contractions {
		keys[i] = looseKey(c.joined)
	}
	return keys
}()

// readContraction reads two particles that are written as one word.
func (p *parse) readContraction(from node, stem span) {
	i := slices.Index(contractionKeys[:], stem.key)
	if i < 0 {
		return
	}
	c, middle := contractions[i], node{from.offset + 1, insideContraction}
	penalty := spellingPenalty(stem.letters, appendLetters(nil, c.joined))
	if from.slot == afterPreposition && textOf(p.word.letters[from.offset-1:]) == lest {
		penalty = 0
	}
	for _, r := range p.readings(query{span: newSpan(c.first), after: from.slot}) {
		class := r.Lexeme.Class
		if r.Penalty == 0 && penalty < impossibleSpelling && (class == lexicon.Preposition || class == lexicon.Subordinator) {
			r.Penalty = penalty
			p.add(from, middle, c.first, false, r.Analysis)
		}
	}
	if p.leaves(middle) {
		return
	}
	for _, r := range p.readings(query{span: newSpan(c.second)}) {
		if class := r.Lexeme.Class; r.Penalty == 0 && !class.Open() && class != lexicon.Preposition {
			p.add(middle, p.end, c.second, false, r.Analysis)
		}
	}
}

// addPhraseEnds offers the last word of a closed-class phrase before an enclitic, and reports whether it found any.
func (p *parse) addPhraseEnds() bool {
	before := len(p.edges)
	for _, s := range p.suffixes {
		host := p.word.slice(0, s.offset)
		for _, l := range p.find(phraseEndFile + stemKey(host.key)) {
			for _, word := range tableOf(l).(*fixedTable).phraseEnds {
				if class := l.Lexeme.Class; looseKey(bind(word, class, lexicon.Gen, s.text)) == host.key {
					p.add(node{}, node{s.offset, slotBefore(governs(class, 0))}, word, false)
				}
			}
		}
	}
	return len(p.edges) > before
}
