package arabic

import (
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// A phrase holds the words of a lemma around the one that declines. docs/lexicon.md gives the notation.
type phrase struct {
	lead      string   // a word such as ghayr, which governs the head
	genitives []string // without the article of the last one
	// definite is set if the lemma is written with the article, on its head or on its last genitive.
	definite bool
	// annexed is set for an adjective that governs a definite noun, and so has no tanwin.
	annexed    bool
	complement string      // what follows an adjective
	adjectives []attribute // those that agree with the head
	fixed      string
}

// An attribute is an adjective of a noun phrase, with the word such as ghayr that governs it, if any.
type attribute struct {
	lead string
	*nominal
}

// hasArticle reports whether a word starts with the article and not with the form VIII of a root in lam: iltizAm.
func hasArticle(word string) bool {
	if firstRune(word) != alef {
		return false
	}
	first, _ := cutWord(word)
	key := looseKey(first)
	if len(key) < 4 || key[1] != 'l' || strings.HasPrefix(word, string(alef)+string(kasra)) {
		return false
	}
	return key[2] != 't' || at(key, 4) != 'A' || len(key) < 6 || len(key) > 6 && key[6:] != "At" && key[6] != 'y'
}

// startsWithObject reports whether the rest of a verb's phrase starts with a direct object, and not with a
// preposition, an adverb or an adjective that agrees with the subject.
func startsWithObject(rest string) bool {
	word, _ := cutWord(rest)
	if word == "" || word[0] == '+' || notObjects[bare(word)] {
		return false
	}
	first := firstRune(word)
	return first != beh && first != lam || strings.ContainsRune(word, fathatan)
}

// cutArticle returns a word without its article, and whether it had one.
func cutArticle(word string) (string, bool) {
	if !hasArticle(word) {
		return word, false
	}
	_, after, _ := strings.Cut(word, string(lam))
	return strings.TrimLeftFunc(after, isMark), true
}

// cutWord splits a phrase after its first word.
func cutWord(text string) (word, rest string) {
	word, rest, _ = strings.Cut(strings.TrimSpace(text), " ")
	return word, strings.TrimSpace(rest)
}

// unsigned returns a lemma or a form without its phrase signs and clitic signs.
func unsigned(lemma string) string {
	if !strings.ContainsAny(lemma, "+=~") {
		return lemma
	}
	words := strings.Fields(lemma)
	for i, word := range words {
		if trimmed := strings.Trim(word, "+=~"); trimmed != "" {
			words[i] = strings.ReplaceAll(trimmed, "+", "")
		}
	}
	return strings.Join(words, " ")
}

// parseNoun fills the phrase from a noun's lemma and returns the head.
func (p *phrase) parseNoun(lemma string) string {
	head, rest := cutWord(lemma)
	head, p.definite = cutArticle(head)
	// A head with tanwin, as a dictionary writes it, cannot govern a genitive.
	onlyAdjectives := finalVowel(head, dammatan)
	for rest != "" {
		word, after := cutWord(rest)
		if adjective, ok := strings.CutPrefix(word, "+"); ok || onlyAdjectives && word[0] != '=' {
			var lead string
			if next, more := cutWord(after); adjectiveLeads[bare(adjective)] && len(next) > 1 && next[0] == '+' {
				lead, adjective, after = bare(adjective), next[1:], more
			}
			p.adjectives = append(p.adjectives, attribute{lead, newAttribute(adjective)})
		} else if word[0] == '=' || p.definite || len(p.adjectives) > 0 {
			p.fixed = restOf(rest)
			break
		} else {
			word, p.definite = cutArticle(word)
			p.genitives = append(p.genitives, written(word))
		}
		rest = after
	}
	return head
}

// parseAdjective fills the phrase from an adjective's lemma and returns the head.
func (p *phrase) parseAdjective(lemma string) string {
	head, rest := cutWord(lemma)
	if rest != "" && adjectiveLeads[bare(head)] {
		p.lead = bare(head)
		head, rest = cutWord(rest)
	}
	head, p.definite = cutArticle(head)
	if bare(head) == wordOwner && rest != "" {
		word, after := cutWord(written(rest))
		word, p.definite = cutArticle(word)
		p.genitives, p.fixed = []string{word}, after
		return head
	}
	p.complement, p.annexed = restOf(rest), hasArticle(rest)
	return head
}

// headOf returns a principal part without the article that the lemma's head is written with.
func (p *phrase) headOf(part string) string {
	if p.definite && len(p.genitives) == 0 {
		part, _ = cutArticle(part)
	}
	return part
}

// newAttribute returns the adjective of a noun phrase, given as it stands beside the singular.
func newAttribute(word string) *nominal {
	word, _ = cutArticle(word)
	n, plain := &nominal{}, bare(word)
	switch before, last := cutLast(word); {
	case last == taMarbuta:
		n.addBothGenders(newStem(before, false), word, nil)
	case strings.HasSuffix(plain, masculinePlural) && lastLetter(strings.TrimSuffix(plain, masculinePlural)) == yeh,
		strings.HasSuffix(plain, femininePlural) && countLetters(plain) > 4:
		n.add(lexicon.Gender|lexicon.Number, pluralStem(word, ""))
	case hasElativeShape(plain):
		n.addBothGenders(newStem(word, true), elativeFeminine(plain), nil)
	case strings.HasSuffix(plain, alefAndHamza), last == alef, last == alefMaqsura && firstRune(plain) != meem:
		n.addGender(lexicon.Gender, feminineStem(word), femininePlural)
	default:
		n.addBothGenders(newStem(word, false), "", nil)
	}
	return n
}

// isDefinite reports whether the phrase takes the article in a state.
func (p *phrase) isDefinite(f lexicon.Features) bool {
	return f.Has(lexicon.Definite) || p.definite && !f.Has(lexicon.Construct)
}

// headFeatures returns the case and state that the head shows, given the phrase's, and whether it takes the article.
func (p *phrase) headFeatures(f lexicon.Features) (lexicon.Features, bool) {
	c, state, definite := f&lexicon.Case, f&lexicon.State, p.isDefinite(f)
	if p.lead != "" {
		c = lexicon.Gen
	}
	switch {
	case len(p.genitives) > 0:
		return c | lexicon.Construct, false
	case p.annexed:
		state = lexicon.Construct
	case definite:
		state = lexicon.Definite
	}
	return c | state, definite
}

// complete adds the other words to a form that holds the head.
func (p *phrase) complete(out *form) {
	f := out.features
	out.lead, out.rest = p.lead, agree(p.complement, f)
	for i, word := range p.genitives {
		if i == len(p.genitives)-1 && p.isDefinite(f) {
			word = article + word
		}
		out.rest = joinWords(out.rest, word)
	}
	if len(p.adjectives) > 0 {
		if !f.Has(lexicon.Human) {
			f |= lexicon.NonHuman
		}
		if p.definite || f.Has(lexicon.Construct) {
			f = f.With(lexicon.Definite)
		}
		for _, adjective := range p.adjectives {
			agreed := concord(f)
			if adjective.lead != "" {
				agreed = agreed.With(lexicon.Gen)
			}
			out.tail = joinWords(joinWords(out.tail, adjective.lead), adjective.inflect(agreed).text())
		}
	}
	out.tail = joinWords(out.tail, agree(p.fixed, out.features))
}
