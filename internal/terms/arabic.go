package terms

import (
	"cmp"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/lexicon/arabic"
)

func isArticled(word string) bool {
	_, had := arabic.CutArticle(word)
	return had
}

// principalParts returns the words of an entry's grammar that describe a lexeme's paradigm.
func principalParts(l *lexicon.Lexeme) []string {
	var words []string
	for _, part := range [][2]string{
		{"pl", strings.Join(l.Plurals, ",")}, {"f", l.Feminine}, {"el", l.Elative},
		{"vn", strings.Join(l.VerbalNouns, ",")}, {"impf", strings.Trim(string(l.Imperfect), "\x00")},
	} {
		if part[1] != "" {
			words = append(words, part[0]+"="+part[1])
		}
	}
	if l.Diptote {
		words = append(words, "diptote")
	}
	return words
}

// givenPlural returns the grammar for the plural that a term was given, if any.
func givenPlural(t *Term) []string {
	words := strings.Fields(t.Plural)
	if len(words) == 0 {
		return nil
	}
	plural, _ := arabic.CutArticle(strings.Trim(words[0], ",،"))
	return []string{"pl=" + plural}
}

// isAttribute reports whether Arabic words start with an adjective, by the lexicon or else by their shape.
func (in inference) isAttribute(words []string) bool {
	w := in.read(lexicon.Arabic, words[0])
	if len(w) == 0 {
		return arabic.LooksLikeAdjective(words[0])
	}
	const near lexicon.Cost = 1500
	r := likeliest(w, func(r *lexicon.Reading) bool {
		return r.Class == lexicon.Adjective || r.Class == lexicon.Ordinal ||
			r.Class == lexicon.Verb && r.Tag.Features.Has(lexicon.Ing|lexicon.Participle)
	})
	return r != nil && (r.Cost <= w.as().Cost+near || w.as(lexicon.Noun) == nil)
}

// isAdjectivePhrase reports whether Arabic words are an adjective, alone or with a preposition after it.
func (in inference) isAdjectivePhrase(words []string) bool {
	if len(words) > 1 && arabic.LeadsAdjective(words[0]) {
		words = words[1:]
	}
	return in.isAttribute(words) && !isArticled(words[0]) && (len(words) == 1 || in.startsComplement(words[1]))
}

// qualifies reports whether the first of some words, which follow a noun, is an adjective and not a genitive. Where it
// can be both, the English that it translates decides.
func (in inference) qualifies(en english, words []string) bool {
	if len(words) > 1 && isArticled(words[1]) || arabic.LooksPlural(words[0]) && len(in.read(lexicon.Arabic, words[0])) == 0 {
		return false
	}
	w := in.read(lexicon.Arabic, words[0])
	if r := likeliest(w, func(r *lexicon.Reading) bool {
		return slices.Contains(en.words, r.Entry.Keys[lexicon.English]) && (r.Class == lexicon.Noun || r.Class == lexicon.Adjective)
	}); r != nil && !arabic.LooksRelative(words[0]) {
		return r.Class == lexicon.Adjective
	}
	return in.isAttribute(words) || arabic.LooksRelative(words[0]) && w.as(lexicon.Adjective) != nil ||
		len(en.words) == 2 && len(words) == 1 && in.read(lexicon.English, en.words[0]).mostly(lexicon.Adjective) &&
			!arabic.LooksPlural(words[0]) && (len(w) == 0 || w.as(lexicon.Adjective) != nil)
}

// hasClitic reports whether a word that the lexicon lacks is a known noun with an owner, or with a preposition and
// the article. Such a word cannot head a noun phrase that inflects.
func (in inference) hasClitic(word string) bool {
	if len(in.read(lexicon.Arabic, word)) > 0 {
		return false
	}
	l := in.Tagger(lexicon.Arabic).Tag(tokens(word))
	return slices.ContainsFunc(l.Nodes, func(n lexicon.Node) bool {
		return slices.ContainsFunc(n.Readings, func(r lexicon.Reading) bool {
			return r.Entry != nil && r.Class == lexicon.Noun &&
				(r.To < len(l.Nodes)-1 && !arabic.LooksRelative(word) && !arabic.LooksFeminine(word) || r.From > 0 && r.Tag.Features&lexicon.State == lexicon.Definite)
		})
	})
}

// startsComplement reports whether a word is a preposition or has one as a clitic.
func (in inference) startsComplement(word string) bool {
	w := in.read(lexicon.Arabic, word)
	if len(w) > 0 {
		return !w.as().Class.Open() || w.mostly(lexicon.Adverb)
	}
	l := in.Tagger(lexicon.Arabic).Tag(tokens(word))
	// A known word with any clitic stands apart from the head: "and its kin", "for the hands", "itself".
	return slices.ContainsFunc(l.Nodes, func(n lexicon.Node) bool {
		return slices.ContainsFunc(n.Readings, func(r lexicon.Reading) bool { return r.Entry != nil && r.Class.Open() })
	}) && !arabic.LooksLikeAdjective(word) && len(l.Nodes) > 2
}

// headNoun returns the lexeme of a noun as it is written: the lexicon's, or a guess.
func (in inference) headNoun(head string) lexicon.Lexeme {
	r := in.read(lexicon.Arabic, head).as(lexicon.Noun)
	if r == nil || r.Cost > in.read(lexicon.Arabic, head).as().Cost+6000 {
		return *in.Morphology(lexicon.Arabic).Guess(head, lexicon.Noun)
	}
	known := *r.Entry.Words[lexicon.Arabic]
	fold := in.Morphology(lexicon.Arabic).Fold
	switch lemma, _ := arabic.CutArticle(known.Lemma); {
	case fold(lemma) == fold(head):
		return known
	case r.Tag.Features.Has(lexicon.Singular):
		return lexicon.Lexeme{Inherent: in.Morphology(lexicon.Arabic).Guess(head, lexicon.Noun).Inherent | known.Inherent&lexicon.Humanness}
	}
	return lexicon.Lexeme{Inherent: known.Inherent&^lexicon.Number | lexicon.Plural}
}

// noun returns a noun phrase in the lexicon's notation, with its grammar.
func (in inference) noun(t *Term, en english, words []string) (lemma string, grammar []string) {
	head, articled := arabic.CutArticle(words[0])
	l := in.headNoun(head)
	sense := cmp.Or(en.whole.as(lexicon.Noun), en.head.as(lexicon.Noun))
	human := l.Inherent.Has(lexicon.Human)
	if sense != nil {
		human = sense.Tag.Features.Has(lexicon.Human) && (human || !l.Inherent.Has(lexicon.NonHuman))
	}
	gender := cmp.Or(t.Gender, l.Inherent&lexicon.Gender, lexicon.Masculine)
	if gender == lexicon.Gender && !human {
		gender = lexicon.Masculine
	} else if human && gender == lexicon.Masculine && t.Gender == 0 && !l.Inherent.Has(lexicon.Humanness|lexicon.Plural) {
		gender, l.Plurals = lexicon.Gender, nil
	}
	grammar = append(principalParts(&l), strings.Replace(gender.String(), "|", "", 1))
	grammar = append(grammar, givenPlural(t)...)
	if human {
		grammar = append(grammar, "human")
	}
	if l.Inherent.Has(lexicon.Plural) && t.Plural == "" {
		grammar = append(grammar, "arpl")
	}
	countable := sense != nil && !in.hasMark(sense, "mass")
	switch {
	case sense != nil && !sense.Tag.Features.Has(lexicon.Singular) && sense.Tag.Features.Has(lexicon.Plural),
		sense == nil && l.Inherent.Has(lexicon.Plural) && strings.HasSuffix(en.words[len(en.words)-1], "s"):
		grammar = append(grammar, "enpl")
	case en.lead == "" && !countable && (sense != nil || articled || len(en.head) > 0):
		grammar = in.withMark(grammar, "mass")
	}
	rest, inflects := in.modifiers(en, words[1:], articled, gender, l.Inherent.Has(lexicon.Plural))
	if !inflects || !isPlain(head, lexicon.Arabic) || in.hasClitic(words[0]) {
		return strings.Join(words, " "), in.withMark(append(grammar, "fixed"), "nosuffix")
	}
	if t.Taught && en.lead == "the" { // the article is the phrase's own: its plural has it, and its indefinite has not
		grammar = in.withMark(grammar, "specific")
		if len(rest) == 1 && isArticled(rest[0]) && !hasCapital(strings.Join(en.words, " ")) {
			rest[0], _ = arabic.CutArticle(rest[0])
		}
	}
	return strings.Join(append([]string{head}, rest...), " "), grammar
}

// plural returns a second row for a fixed noun that governs a name, such as "API key", since only its first word
// changes in the plural. It returns nil for any other row.
func (in inference) plural(t *Term, row []string) []string {
	grammar := strings.Fields(row[4])
	head, rest, _ := strings.Cut(row[2], " ")
	if row[1] != lexicon.Noun.String() || !slices.Contains(grammar, "fixed") || rest == "" || t.Plural == "-" ||
		slices.ContainsFunc(grammar, func(w string) bool { return w == "mass" || w == "enpl" || w == "arpl" }) ||
		!in.read(lexicon.Arabic, head).mostly(lexicon.Noun) && t.Plural == "" {
		return nil
	}
	noun := in.headNoun(head)
	if noun.Lemma = head; t.Plural != "" {
		noun.Plurals = strings.Fields(t.Plural)[:1]
	}
	english := in.Morphology(lexicon.English).Inflect(&lexicon.Lexeme{Lemma: row[0], Class: lexicon.Noun}, lexicon.Plural)
	arabic := in.Morphology(lexicon.Arabic).Inflect(&noun, lexicon.Plural|lexicon.Construct|lexicon.Gen)
	if arabic.Text == head || english.Text == row[0] {
		return nil
	}
	return []string{strings.TrimSpace(english.Text + " " + english.Tail), row[1], arabic.Text + " " + rest, row[3], row[4] + " enpl arpl"}
}

// modifiers marks the words after a noun as genitives, as adjectives that agree with it, and as a fixed rest. It
// reports false for a noun that governs a name, and so takes no article.
func (in inference) modifiers(en english, words []string, articled bool, gender lexicon.Features, plural bool) (marked []string, inflects bool) {
	annexable := !articled // a genitive may still come
	for i, w := range words {
		bare, definite := arabic.CutArticle(w)
		fixed := append(slices.Clip(marked), "="+strings.Join(words[i:], " "))
		reading := in.read(lexicon.Arabic, w)
		agrees := plural || arabic.LooksFeminine(bare) == (gender == lexicon.Feminine)
		switch {
		case !isPlain(w, lexicon.Arabic):
			return fixed, !annexable
		case arabic.LeadsAdjective(w) && i+1 < len(words) && isPlain(words[i+1], lexicon.Arabic), i > 0 && arabic.LeadsAdjective(words[i-1]):
			marked, annexable = append(marked, "+"+bare), false
		case !definite && in.startsComplement(w), articled && !definite:
			return fixed, true
		case articled, !definite && agrees && in.qualifies(en, words[i:]):
			marked, annexable = append(marked, "+"+bare), false
		case !annexable, !definite && i > 0 && in.qualifies(en, words[i:]):
			return fixed, true
		case definite && i+1 < len(words):
			return append(marked, w, "="+strings.Join(words[i+1:], " ")), true
		case !definite && (reading.mostly(lexicon.Name) || len(reading) == 0 && in.Morphology(lexicon.Arabic).LooksLikeName(w)):
			return nil, false
		default:
			marked = append(marked, w)
		}
	}
	return marked, true
}

func (in inference) name(t *Term, en english, words []string) []string {
	gender := t.Gender
	grammar := in.withMark(nil, "nosuffix")
	if known := en.whole.as(lexicon.Name); known != nil {
		gender = cmp.Or(gender, known.Tag.Features&lexicon.Gender)
		if known.Tag.Features.Has(lexicon.Human) {
			grammar = append(grammar, "human")
		}
	}
	head, _ := arabic.CutArticle(words[0])
	if gender = cmp.Or(gender, in.headNoun(head).Inherent); gender&lexicon.Gender == lexicon.Feminine {
		grammar = append(grammar, "f")
	}
	if en.lead == "the" {
		return in.withMark(grammar, "the")
	}
	return grammar
}

func (in inference) adjective(t *Term, words []string) (lemma string, grammar []string) {
	head, _ := arabic.CutArticle(words[0])
	if !isPlain(head, lexicon.Arabic) || !in.isAttribute(words) && in.startsComplement(words[0]) &&
		in.Morphology(lexicon.Arabic).Head(strings.Join(words, " "), lexicon.Adjective) == text.StripMarks(words[0]) {
		return strings.Join(words, " "), []string{"fixed"}
	}
	l := in.Morphology(lexicon.Arabic).Guess(head, lexicon.Adjective)
	if r := in.read(lexicon.Arabic, head).as(lexicon.Adjective); r != nil && !r.Tag.Features.Has(lexicon.Comparative) && !strings.Contains(r.Lemma, " ") {
		l = r.Entry.Words[lexicon.Arabic]
	}
	return strings.Join(append([]string{l.Lemma}, words[1:]...), " "), append(principalParts(l), givenPlural(t)...)
}

// verb returns a verb's lemma and grammar. The lexicon knows it by any form, its verbal noun too; a verb outside the
// lexicon must be in the past, or in a derived form whose past its shape tells.
func (in inference) verb(words []string) (lemma string, grammar []string, ok bool) {
	m := in.Morphology(lexicon.Arabic)
	var l *lexicon.Lexeme
	vowelled, isPast := arabic.VowelPast(words[0])
	if r := in.read(lexicon.Arabic, words[0]).as(lexicon.Verb); r != nil && (!isPast || vowelled != words[0] || r.Entry.Words[lexicon.Arabic].Lemma == vowelled) {
		l = r.Entry.Words[lexicon.Arabic]
		if governed := r.Entry.Governed[lexicon.Arabic]; governed != "" && len(words) == 1 {
			grammar = append(grammar, "obj="+governed)
		}
	} else {
		if past, derived := arabic.PastOf(words[0]); derived {
			vowelled, isPast = arabic.VowelPast(past)
		}
		if l = m.Guess(vowelled, lexicon.Verb); !isPast {
			return "", nil, false
		}
	}
	if last := len(words) - 1; last > 0 && in.read(lexicon.Arabic, words[last]).mostly(lexicon.Preposition) {
		words, grammar = words[:last], append(grammar, "obj="+words[last])
	}
	return strings.Join(append([]string{l.Lemma}, words[1:]...), " "), append(grammar, principalParts(l)...), true
}
