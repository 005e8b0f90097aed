package rules

import (
	"slices"
	"strings"
	"sync"

	"github.com/qalib-mt/qalib/lexicon"
)

// phrases is a set of words and runs of words in the target language.
type phrases struct {
	language lexicon.Morphology
	// forms is filled on first use, since that needs the target language's index.
	forms func() []form
}

// form is a run of folded words. That of a lemma has its class and features.
type form struct {
	words    []string
	lexeme   *lexicon.Lexeme
	features lexicon.Features
}

func newPhrases(words *lexicon.Lexicon, to lexicon.Language, texts, lemmas []string) *phrases {
	p := &phrases{language: words.Morphology(to)}
	p.forms = sync.OnceValue(func() []form {
		var forms []form
		for _, s := range texts {
			var cut []string
			for _, item := range Read(words, to, ParseWords(s)) {
				cut = append(cut, p.key(item.Text))
			}
			forms = append(forms, form{words: p.keys(s)}, form{words: cut})
		}
		for _, lemma := range lemmas {
			lexemes := words.Lexemes(to, lexicon.NoClass, lemma)
			if len(lexemes) == 0 {
				lexemes = append(lexemes, p.language.Guess(lemma, lexicon.Noun), p.language.Guess(lemma, lexicon.NoClass))
			}
			for _, lexeme := range lexemes {
				for _, f := range p.language.Paradigm(lexeme) {
					forms = append(forms, form{p.keys(f.Text), lexeme, f.Features})
				}
			}
		}
		forms = slices.DeleteFunc(forms, func(f form) bool { return len(f.words) == 0 })
		slices.SortStableFunc(forms, func(a, b form) int { return len(b.words) - len(a.words) })
		return forms
	})
	return p
}

func (p *phrases) key(word string) string { return p.language.Fold(lexicon.PunctuationKey(word)) }

func (p *phrases) keys(s string) []string {
	var keys []string
	for _, w := range ParseWords(s) {
		keys = append(keys, p.key(w.Text))
	}
	return keys
}

// lexemeOf returns the lexicon's lexeme for a lemma, or else a guess.
func lexemeOf(words *lexicon.Lexicon, language lexicon.Language, class lexicon.Class, lemma string) *lexicon.Lexeme {
	if found := words.Lexemes(language, class, lemma); len(found) > 0 {
		return found[0]
	}
	return words.Morphology(language).Guess(lemma, class)
}

// occurrence is a form in a target, up to before an index.
type occurrence struct {
	form
	end int
	// tail is set if the form takes in the tail of its last item.
	tail bool
}

// at returns the longest form that starts at an item. It prefers that of the item's class.
func (p *phrases) at(t Target, start int) (found occurrence, ok bool) {
	first := &t[start]
	key := p.key(first.Text)
	for _, f := range p.forms() {
		if f.words[0] != key || ok && len(f.words) < len(found.words) {
			continue
		}
		sameClass := f.lexeme == nil || f.lexeme.Class == first.Class
		if !sameClass && (ok || first.generated && len(f.words) == 1 && first.Class != lexicon.Unknown) {
			continue
		}
		if o, follows := p.follow(f, t, start); follows {
			if found, ok = o, true; sameClass {
				break
			}
		}
	}
	return found, ok
}

func (p *phrases) follow(f form, t Target, i int) (occurrence, bool) {
	for n, word := range f.words {
		if i = t.beside(i, 1); i < 0 || p.key(t[i].Text) != word {
			return occurrence{}, false
		}
		if tail := t[i].Tail; tail != "" && strings.Join(f.words[n+1:], " ") == strings.Join(p.keys(tail), " ") {
			return occurrence{f, i + 1, true}, true
		}
		i++
	}
	return occurrence{form: f, end: i}, true
}

// precede reports whether a form ends just before an index. No phrases at all always do.
func (p *phrases) precede(t Target, index int) bool {
	if p == nil {
		return true
	}
	end := t.beside(index-1, -1) + 1
	for start := end - 1; start >= 0; start-- {
		if o, ok := p.at(t[:end], start); ok && o.end == end {
			return true
		}
	}
	return false
}

// succeed reports whether a form starts at an index. No phrases at all always do.
func (p *phrases) succeed(t Target, index int) bool {
	if p == nil {
		return true
	}
	if index = t.beside(index, 1); index < 0 {
		return false
	}
	_, ok := p.at(t, index)
	return ok
}
