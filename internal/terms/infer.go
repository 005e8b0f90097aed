package terms

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// inference works out the grammar of terms from what a lexicon knows of their words.
type inference struct {
	*lexicon.Lexicon
	// seen, unless it is nil, keeps the readings of single words, which a glossary repeats many times.
	seen map[string]word
}

// word is the readings of the whole of a word.
type word []lexicon.Reading

func (in inference) read(language lexicon.Language, s string) word {
	key := language.String() + s
	w, found := in.seen[key]
	if found {
		return w
	}
	l := in.Tagger(language).Tag(tokens(s))
	w = slices.DeleteFunc(slices.Clone(l.Nodes[0].Readings), func(r lexicon.Reading) bool {
		return r.To != len(l.Nodes)-1 || r.Entry == nil || r.Tag.Marks.Has(lexicon.MarkSplit)
	})
	if in.seen != nil && !strings.Contains(s, " ") {
		in.seen[key] = w
	}
	return w
}

// as returns the likeliest reading in one of some classes, or in any if none is named. It may be nil.
func (w word) as(classes ...lexicon.Class) *lexicon.Reading {
	return likeliest(w, func(r *lexicon.Reading) bool { return len(classes) == 0 || slices.Contains(classes, r.Class) })
}

// mostly reports whether the likeliest reading is in one of some classes.
func (w word) mostly(classes ...lexicon.Class) bool {
	return len(w) > 0 && slices.Contains(classes, w.as().Class)
}

// english is the English side of a term.
type english struct {
	words []string
	// lead is the article or the "to" that it was written with.
	lead        string
	whole, head word
}

// leads are the words before an English term that only tell its class.
var leads = []string{"a", "an", "the", "to"}

func (in inference) readEnglish(s string) english {
	e := english{words: strings.Fields(s)}
	if first := strings.ToLower(e.words[0]); len(e.words) > 1 && slices.Contains(leads, first) && !hasCapital(e.words[0][1:]) {
		// "A record" and "to the point" keep their first word.
		if first != "to" && e.words[0] != "A" || first == "to" && in.read(lexicon.English, e.words[1]).as(lexicon.Verb) != nil {
			e.lead, e.words = first, e.words[1:]
		}
	}
	lemma := in.uncapitalised(strings.Join(e.words, " "))
	e.words, e.whole = strings.Fields(lemma), in.read(lexicon.English, lemma)
	e.head = in.read(lexicon.English, in.Morphology(lexicon.English).Head(lemma, lexicon.Noun))
	return e
}

// uncapitalised takes the capital from a common word that has it only for standing first.
func (in inference) uncapitalised(s string) string {
	all := tokens(s)
	if len(all) == 0 || all[0].Start > 0 || all[0].Kind != text.Word || hasCapital(s[1:]) && !isSentence(s) || IsAcronym(all[0].Text) {
		return s
	}
	if r := in.read(lexicon.English, all[0].Text).as(); r == nil || hasCapital(r.Entry.Words[lexicon.English].Lemma) {
		return s
	}
	return strings.ToLower(s[:all[0].End]) + s[all[0].End:]
}

// longestEntry is the most words of a term that inflects.
const longestEntry = 12

// entry returns a term as a row of a lexicon, unless it is no word or phrase of any class.
func (in inference) entry(t *Term) ([]string, bool) {
	for _, s := range t.Sides {
		if strings.ContainsAny(s, "+=~{}<>%\\\t\n") || lexicon.Key(strings.Trim(s, "- ")) == "" || len(strings.Fields(s)) > longestEntry {
			return nil, false
		}
	}
	en, ar := in.readEnglish(t.Sides[lexicon.English]), strings.Fields(t.Sides[lexicon.Arabic])
	class := t.Class
	if class == lexicon.NoClass {
		class = in.class(t, en, ar)
	}
	lemma, grammar := strings.Join(ar, " "), []string(nil)
	switch class {
	case lexicon.NoClass:
		return nil, false
	case lexicon.Noun:
		lemma, grammar = in.noun(t, en, ar)
	case lexicon.Name:
		grammar = in.name(t, en, ar)
	case lexicon.Adjective:
		lemma, grammar = in.adjective(t, ar)
	case lexicon.Verb:
		var ok bool
		if lemma, grammar, ok = in.verb(ar); !ok {
			return nil, false
		}
		if r := in.read(lexicon.English, en.words[0]).as(lexicon.Verb); r != nil && !strings.Contains(r.Lemma, " ") {
			en.words[0] = r.Lemma
		}
	default:
	}
	if r := en.whole.as(class); r != nil {
		grammar = append(grammar, in.usage(r.Entry)...)
	}
	rank := map[bool]string{true: "1", false: "-"}
	return []string{
		strings.Join(en.words, " "), class.String(), lemma,
		rank[t.From[lexicon.English]] + "/" + rank[t.From[lexicon.Arabic]], strings.Join(grammar, " "),
	}, true
}

// usage returns the words of an entry's grammar that tell how its English is used.
func (in inference) usage(e *lexicon.Entry) []string {
	marks := in.Marks().Format(lexicon.Tag{Marks: e.Marks.Without(lexicon.MarksOf(lexicon.MarkGoverns))})
	words := strings.Split(marks, ",")
	for _, link := range e.Links {
		words = append(words, "prep="+link[lexicon.English]+":"+link[lexicon.Arabic])
	}
	return slices.DeleteFunc(words, func(w string) bool { return w == "" || w == "mass" || strings.Contains(w, " ") })
}

// class returns the class of a term, or NoClass for words that are no phrase of one.
func (in inference) class(t *Term, en english, ar []string) lexicon.Class {
	head := in.read(lexicon.Arabic, ar[0])
	switch {
	case en.lead == "to":
		return lexicon.Verb
	case t.Gender != 0 || t.Plural != "":
		return lexicon.Noun
	case len(en.whole) > 0 && en.lead == "":
		return in.classOfKnown(en, head, ar)
	case en.lead == "" && len(en.words) > 1 && in.read(lexicon.English, en.words[0]).mostly(lexicon.Preposition):
		return lexicon.Adverb
	case en.lead == "" && len(en.words) > 1 && in.isVerbPhrase(t, en, head):
		return lexicon.Verb
	case !in.isNounPhrase(t, en, head):
		return lexicon.NoClass
	case in.isName(en) && !in.isKind(en, ar):
		return lexicon.Name
	case en.lead == "" && en.head.as(lexicon.Noun) == nil && len(en.words) == 1 && in.isAdjectivePhrase(ar):
		return lexicon.Adjective
	}
	return lexicon.Noun
}

// classOfKnown chooses, among the classes that the lexicon has for the English, the one that the Arabic can be.
func (in inference) classOfKnown(en english, head word, ar []string) lexicon.Class {
	adjective, noun := en.whole.as(lexicon.Adjective) != nil, en.whole.as(lexicon.Noun) != nil
	verb := en.whole.as(lexicon.Verb)
	switch best := en.whole.as(); {
	case in.isKind(en, ar):
		return lexicon.Noun
	case best.Class == lexicon.Name || IsAcronym(en.words[0]) && len(en.words) == 1:
		return lexicon.Name
	case !best.Class.Open():
		if noun && head.mostly(lexicon.Noun) {
			return lexicon.Noun
		}
		return lexicon.NoClass
	case best.Class == lexicon.Noun && best.Tag.Features.Has(lexicon.Human): // an Arabic adjective names a person too
		return lexicon.Noun
	case adjective && (!noun && verb == nil || in.isAttribute(ar) && (head.as(lexicon.Noun) == nil || best.Class == lexicon.Adjective)):
		return lexicon.Adjective
	case verb != nil && isFinite(head.as(lexicon.Verb)) && (head.as(lexicon.Noun) == nil || best.Class == lexicon.Verb && head.mostly(lexicon.Verb)):
		return lexicon.Verb
	case verb != nil && !noun && verb.Tag.Features.Has(lexicon.Ing):
		return lexicon.Noun
	case noun && best.Class != lexicon.Adverb && best.Class != lexicon.Interjection:
		return lexicon.Noun
	default:
		return best.Class
	}
}

func isFinite(r *lexicon.Reading) bool {
	return r != nil && r.Class == lexicon.Verb && r.Tag.Features.Has(lexicon.Past|lexicon.Present)
}

// isVerbPhrase reports whether both sides start with a verb. A correction must have them as a dictionary does, since
// it is more often a clause.
func (in inference) isVerbPhrase(t *Term, en english, arabicHead word) bool {
	first := in.read(lexicon.English, en.words[0])
	if !t.Taught {
		return isFinite(arabicHead.as()) && first.mostly(lexicon.Verb)
	}
	verb, past := first.as(lexicon.Verb), arabicHead.as()
	return verb != nil && first.as().Class.Open() && verb.Lemma == en.words[0] && past != nil && past.Class == lexicon.Verb &&
		past.Tag.Features.Has(lexicon.Past) && past.Tag.Features.Has(lexicon.Third) && past.Tag.Features.Has(lexicon.Masculine) &&
		past.Tag.Features.Has(lexicon.Singular) && !strings.ContainsAny(t.Sides[lexicon.English], ",;:") &&
		(first.mostly(lexicon.Verb) || in.read(lexicon.English, en.words[1]).mostly(lexicon.Article, lexicon.Preposition))
}

// isNounPhrase reports whether a term holds no pronoun or auxiliary and has a noun at its head.
func (in inference) isNounPhrase(t *Term, en english, arabicHead word) bool {
	for i, s := range en.words {
		w := in.read(lexicon.English, s)
		joins := i > 0 && i < len(en.words)-1 && w.mostly(lexicon.Preposition, lexicon.Conjunction, lexicon.Article) &&
			!in.read(lexicon.English, en.words[0]).mostly(lexicon.Verb)
		if len(w) > 0 && !w.as().Class.Open() && !w.mostly(lexicon.Numeral, lexicon.Ordinal) && !joins && !IsAcronym(s) ||
			strings.ContainsAny(s, ",;:!?") || t.Taught && strings.Contains(s, "'") && !strings.HasSuffix(s, "'s") {
			return false
		}
	}
	if t.Taught && len(arabicHead) > 0 && arabicHead.as(lexicon.Noun, lexicon.Name, lexicon.Adjective) == nil && isFinite(arabicHead.as()) {
		return false
	}
	return len(en.head) == 0 || en.head.as(lexicon.Noun, lexicon.Name) != nil ||
		slices.ContainsFunc(en.head, func(r lexicon.Reading) bool { return r.Tag.Features.Has(lexicon.Ing) }) ||
		!t.Taught && arabicHead.mostly(lexicon.Noun)
}

// isName reports whether the English ends in a word with a capital that is no common noun.
func (in inference) isName(en english) bool {
	last := en.words[len(en.words)-1]
	return hasCapital(last) && (IsAcronym(last) || !in.read(lexicon.English, last).mostly(lexicon.Noun, lexicon.Verb, lexicon.Adjective))
}

// isKind reports whether an acronym stands for a common noun, as NGO does: its Arabic is a known noun, and indefinite.
func (in inference) isKind(en english, ar []string) bool {
	return IsAcronym(en.words[len(en.words)-1]) && in.read(lexicon.Arabic, ar[0]).mostly(lexicon.Noun) &&
		!slices.ContainsFunc(ar, func(w string) bool { return isArticled(w) || !isPlain(w, lexicon.Arabic) })
}

// withMark adds a mark to an entry's grammar, if the packs declare it.
func (in inference) withMark(grammar []string, name string) []string {
	if _, declared := in.Marks().Find(name); declared {
		return append(grammar, name)
	}
	return grammar
}

func (in inference) hasMark(r *lexicon.Reading, name string) bool {
	mark, declared := in.Marks().Find(name)
	return declared && r != nil && r.Entry.Marks.Has(mark)
}
