package dictionary

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// Entries translates English words that a lexicon lacks, as it translates a synonym. The commonest sense of the word
// must be that of the synonym too, since that is the sense that the lexicon's entry most likely has.
func (w *WordNet) Entries(known *lexicon.Lexicon) (rows []Row) {
	best := map[word]*lexicon.Entry{}
	for _, e := range known.Entries() {
		key, rank := word{e.Keys[lexicon.English], e.Class}, e.Ranks[lexicon.English]
		if rank != lexicon.Never && (best[key] == nil || rank < best[key].Ranks[lexicon.English]) {
			best[key] = e
		}
	}
	for _, lemma := range w.lemmas {
		sense := w.synsets[w.senses[lemma][0]]
		english := sense.spelling(lemma.key)
		if best[lemma] != nil || capitalised(english) || strings.Contains(english, " ") || len(english) < 4 || !englishWords.MatchString(english) {
			continue
		}
		for _, synonym := range sense.Words {
			e, senses := best[word{synonym, lemma.class}], w.Senses(synonym, lemma.class)
			if e != nil && senses != nil && senses[0] == sense.ID && e.Keys[lexicon.Arabic] != "" &&
				e.Words[lexicon.English].Inherent&lexicon.Plural == 0 {
				rows = append(rows, Row{
					English: english, Class: lemma.class, Arabic: e.Words[lexicon.Arabic].Lemma,
					Ranks: [2]lexicon.Rank{lexicon.English: 1}, Grammar: grammarOf(e, known.Marks()),
				})
				break
			}
		}
	}
	return rows
}

// grammarOf writes the grammar column for the Arabic side of an entry.
func grammarOf(e *lexicon.Entry, marks *lexicon.MarkNames) string {
	arabic := e.Words[lexicon.Arabic]
	var words []string
	add := func(word string, holds bool) {
		if holds {
			words = append(words, word)
		}
	}
	gender := arabic.Inherent & lexicon.Gender
	add("m", gender == lexicon.Masculine)
	add("f", gender == lexicon.Feminine)
	add("mf", gender == lexicon.Gender)
	add("human", arabic.Inherent&lexicon.Human != 0)
	add("arpl", arabic.Inherent&lexicon.Plural != 0)
	add("diptote", arabic.Diptote)
	add("fixed", arabic.Fixed)
	add("pl="+strings.Join(arabic.Plurals, ","), arabic.Plurals != nil)
	add("f="+arabic.Feminine, arabic.Feminine != "")
	add("el="+arabic.Elative, arabic.Elative != "")
	add("vn="+strings.Join(arabic.VerbalNouns, ","), arabic.VerbalNouns != nil)
	add("impf="+string(arabic.Imperfect), arabic.Imperfect != 0)
	add("obj="+e.Governed[lexicon.Arabic], e.Governed[lexicon.Arabic] != "")
	for _, name := range []string{"mass", "intr", "place", "time"} {
		mark, declared := marks.Find(name)
		add(name, declared && e.Marks.Has(mark))
	}
	return strings.Join(words, " ")
}

// Forms returns the irregular forms of the English words that a lexicon lacks. WordNet does not say which form each
// is, so the ending decides.
func (w *WordNet) Forms(known *lexicon.Lexicon) (forms []Form) {
	pasts := map[string][]string{}
	for _, f := range w.exceptions {
		if f.Class == lexicon.Verb && !hasSuffix(f.Text, "ing", "s") {
			pasts[f.Lemma] = append(pasts[f.Lemma], f.Text)
		}
	}
	for _, f := range w.exceptions {
		if f.Text == f.Lemma || strings.Contains(f.Lemma+f.Text, " ") || !w.Has(f.Lemma, f.Class) ||
			known.Lexemes(lexicon.English, f.Class, f.Lemma) != nil {
			continue
		}
		for _, f.Features = range formFeatures(f, pasts[f.Lemma]) {
			forms = append(forms, f)
		}
	}
	return forms
}

func formFeatures(f Form, pasts []string) []string {
	participle := func(form string) bool {
		return hasSuffix(form, "en", "wn", "rn", "ne", "ain") || len(pasts) > 1 && hasSuffix(form, "un", "um", "ung", "unk")
	}
	switch {
	case f.Class == lexicon.Noun:
		return []string{"pl"}
	case f.Class != lexicon.Verb && hasSuffix(f.Text, "st"):
		return []string{"sup"}
	case f.Class != lexicon.Verb:
		return []string{"cmp"}
	case hasSuffix(f.Text, "ing"):
		return []string{"ing"}
	case hasSuffix(f.Text, "s"):
		return []string{"pres 3 s"}
	case participle(f.Text):
		return []string{"pp"}
	case slices.ContainsFunc(pasts, participle):
		return []string{"past"}
	}
	return []string{"past", "pp"}
}
