package train

import (
	"context"
	"errors"

	"github.com/qalib-mt/qalib/internal/lm"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/parallel"
	"github.com/qalib-mt/qalib/internal/store"
	"github.com/qalib-mt/qalib/lexicon"
)

// languageOrder is the length of the language models' longest n-grams.
const languageOrder = 4

// sections holds parts of a model, by name.
type sections map[string][]byte

func (s sections) addTo(w *store.Writer) {
	for name, data := range s {
		w.Add(name, data)
	}
}

// tables returns the language models and phrase tables that some pairs give. With forTuning set, those are the pairs
// not set aside, and only the phrases that the others can use are kept.
func (t *trainer) tables(ctx context.Context, sightings []sighting, forTuning bool) ([2]sections, error) {
	use := func(p *pair) bool { return !p.dev && (!forTuning || !p.tuning) }
	if forTuning {
		all := sightings
		sightings = make([]sighting, 0, len(all))
		for _, s := range all {
			if use(&t.pairs[s.pair]) {
				sightings = append(sightings, s)
			}
		}
	}
	done := t.stage("scoring", len(sightings)*len(languages))
	phrases, words := groupPhrases(sightings), t.countLinks(use)
	var (
		built [2]sections
		errs  [2]error
	)
	err := parallel.Each(ctx, len(languages), func(i int) {
		wanted := func(uint64) bool { return true }
		if forTuning {
			wanted = t.tuningPhrases(languages[i])
		}
		own := &tabulator{trainer: t, from: languages[i], phrases: phrases, words: words, done: done}
		if built[i], errs[i] = own.sections(use, wanted); errs[i] == nil {
			errs[i] = own.addFragments(built[i], use, forTuning)
		}
	})
	return built, errors.Join(err, errs[0], errs[1])
}

func (t *tabulator) sections(use func(*pair) bool, wanted func(uint64) bool) (s sections, err error) {
	code, info := t.from.String(), &t.info.Directions[t.from]
	s = sections{model.LanguageSection + code: t.languageModel(t.from.Other(), use)}
	if t.language, err = lm.Open(s[model.LanguageSection+code]); err != nil {
		return nil, err
	}
	if s[model.TokensSection+code], err = t.vocabularies[t.from.Other()].splits(t.language); err != nil {
		return nil, err
	}
	s[model.ShapesSection+code] = t.vocabularies[t.from.Other()].shapes(t.language)
	info.Vocabulary = t.language.Words()
	s[model.PhrasesSection+code], info.Phrases, err = t.table(wanted)
	return s, err
}

// tuningPhrases returns a test for the phrases on one side of the pairs that are tuned on.
func (t *trainer) tuningPhrases(side lexicon.Language) func(uint64) bool {
	hashes := map[uint64]bool{}
	for i := range t.pairs {
		for units := t.pairs[i].units[side]; t.pairs[i].tuning && len(units) > 0; units = units[1:] {
			for n := 1; n <= min(maxPhrase, len(units)); n++ {
				hashes[t.vocabularies[side].hash(units[:n])] = true
			}
		}
	}
	return func(hash uint64) bool { return hashes[hash] }
}

// languageModel counts each text once, since repeats, as of a sentence with several translations, would upset the
// discounts.
func (t *trainer) languageModel(side lexicon.Language, use func(*pair) bool) []byte {
	b, seen := lm.NewBuilder(languageOrder), map[string]bool{}
	var tokens []string
	for i := range t.pairs {
		p := &t.pairs[i]
		if !use(p) || seen[p.texts[side]] {
			continue
		}
		seen[p.texts[side]] = true
		for j := range p.units[side] {
			if tokens = append(tokens, t.unit(p, side, j).token); j+1 == len(p.units[side]) || t.unit(p, side, j+1).opens {
				b.Add(tokens)
				tokens = tokens[:0]
			}
		}
	}
	return b.Bytes()
}

// splits returns the table of the words that the language model knows only as their segments. It is for the fixed
// words of templates and entries, which are written with their clitics.
func (v *vocabulary) splits(language *lm.Model) ([]byte, error) {
	var (
		b      store.TableBuilder
		tokens []lm.ID
	)
	for i := range v.units {
		u := &v.units[i]
		if u.first {
			tokens = tokens[:0]
		}
		if tokens = append(tokens, language.Word(u.token)); u.last && !u.first {
			if word := v.morphology.Fold(u.word); language.Word(word) == lm.Unknown {
				b.Add(word, model.AppendTokens(nil, tokens))
			}
		}
	}
	return b.Bytes()
}

// memory returns the table of whole texts. Of a text's translations it keeps the commonest, and of equals the first.
func (t *trainer) memory(from lexicon.Language) ([]byte, error) {
	var b store.TableBuilder
	votes, most := map[[2]string]int{}, map[string]int{}
	for i := range t.pairs {
		p := &t.pairs[i]
		if p.dev {
			continue
		}
		key, translation := model.TextKey(p.texts[from]), p.texts[from.Other()]
		vote := [2]string{key, translation}
		if votes[vote]++; votes[vote] > most[key] {
			most[key] = votes[vote]
			b.Add(key, model.EncodeMemory(translation, p.Place))
		}
	}
	t.info.Directions[from].Sentences = len(most)
	return b.Bytes()
}
