package train

import (
	"context"
	"strings"

	"github.com/qalib-mt/qalib/internal/align"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/parallel"
	"github.com/qalib-mt/qalib/internal/segment"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// Arrays of two are indexed by language throughout this package.
const (
	english = lexicon.English
	arabic  = lexicon.Arabic
)

var languages = [...]lexicon.Language{english, arabic}

// pair is a text and its translation.
type pair struct {
	texts [2]string
	model.Place
	// units holds the numbers of each side's segments in its vocabulary.
	units [2][]int32
	links []align.Link
	// family is the index of the first pair that says nearly the same.
	family int32
	// tuning pairs are left out of the model that is tuned, and dev pairs out of the final one too.
	tuning, dev bool
}

// unit is a segment of one spelling of a word.
type unit struct {
	segment.Segment
	// word is the whole word, and first and last say whether the segment is at its ends.
	word        string
	first, last bool
	// opens is set for the first segment of a sentence.
	opens bool
	// joins is set for a mark that joins two words, and slot for a number that any other may replace.
	joins, slot bool
	// token is its name in the language model; key and lemma number its Key and its Lemma.
	token      string
	key, lemma int32
	// uses counts its places in the pairs.
	uses int32
}

// vocabulary holds the segments of one language.
type vocabulary struct {
	morphology lexicon.Morphology
	units      []unit
	lemmas     []string
}

type spelling struct {
	kind         text.Kind
	text         string
	opens, joins bool
}

// segment sets one side's units in all pairs. Each spelling is analysed once.
func (t *trainer) segment(ctx context.Context, g *templates.Grammar) (*vocabulary, error) {
	pairs := t.pairs
	spellings := numberSpellings(g.From, pairs)
	words := make([][]segment.Segment, len(spellings))
	done := t.stage("analysing "+g.From.String(), len(spellings))
	err := parallel.Each(ctx, len(spellings), func(i int) {
		defer done(1)
		s := &spellings[i]
		if s.opens {
			s.text = segment.Uncapitalise(g, text.Token{Kind: s.kind, Text: s.text})
		}
		words[i] = segment.Split(g, text.Token{Kind: s.kind, Text: s.text, SpaceBefore: true, SpaceAfter: true})
	})
	if err != nil {
		return nil, err
	}
	v := &vocabulary{morphology: g.Lexicon().Morphology(g.From)}
	keys, lemmas := numbering{}, numbering{}
	starts := make([]int32, len(words)+1)
	for i, segments := range words {
		for j, s := range segments {
			slot := s.Class == lexicon.Digits && model.FillsSlot(s.Text)
			if slot {
				s.Key = model.Slot
			}
			u := unit{
				joins: spellings[i].joins, slot: slot,
				Segment: s, word: spellings[i].text, first: j == 0, last: j == len(segments)-1, opens: j == 0 && spellings[i].opens,
				token: model.Token(s.Key, &s.Word), key: keys.of(s.Key), lemma: lemmas.of(s.Lemma),
			}
			if v.units = append(v.units, u); int(u.lemma) == len(v.lemmas) {
				v.lemmas = append(v.lemmas, s.Lemma)
			}
		}
		starts[i+1] = int32(len(v.units))
	}
	for i := range pairs {
		var units []int32
		for _, word := range pairs[i].units[g.From] {
			for u := starts[word]; u < starts[word+1]; u++ {
				units = append(units, u)
				v.units[u].uses++
			}
		}
		pairs[i].units[g.From] = units
	}
	return v, nil
}

// numberSpellings returns the different words of one side, and puts their numbers in place of the units.
func numberSpellings(side lexicon.Language, pairs []pair) []spelling {
	var spellings []spelling
	numbers := map[spelling]int32{}
	for i := range pairs {
		p := &pairs[i]
		for _, sentence := range text.Split(p.texts[side]) {
			for j, token := range sentence.Tokens {
				s := spelling{token.Kind, token.Text, j == 0, model.Joins(token.Text) && !token.SpaceBefore && !token.SpaceAfter}
				if _, ok := numbers[s]; !ok {
					numbers[s], spellings = int32(len(spellings)), append(spellings, s)
				}
				p.units[side] = append(p.units[side], numbers[s])
			}
		}
	}
	return spellings
}

// numbering numbers strings from 0, as it meets them.
type numbering map[string]int32

func (n numbering) of(s string) int32 {
	if _, ok := n[s]; !ok {
		n[s] = int32(len(n))
	}
	return n[s]
}

// key returns the key of a phrase in the table.
func (v *vocabulary) key(units []int32) string {
	keys := make([]string, len(units))
	for i, u := range units {
		keys[i] = v.units[u].Key
	}
	return strings.Join(keys, " ")
}

// write returns a phrase as text, or with slots for its numbers. Whole words are as the corpus spells them, and
// parts as they would be alone.
func (v *vocabulary) write(units []int32, slots bool) string {
	var words []string
	for len(units) > 0 {
		n := 1
		for n < len(units) && !v.units[units[n]].first {
			n++
		}
		first, last := &v.units[units[0]], &v.units[units[n-1]]
		word := first.word
		if !first.first || !last.last {
			word = v.spell(units[:n])
		}
		switch {
		case first.slot && slots:
			word = model.Slot
		case first.Class == lexicon.Punctuation:
			word = v.morphology.Punctuation(word)
		default:
			word = v.morphology.Plain(word)
		}
		if last.Proclitic {
			word += "+"
		}
		words, units = append(words, word), units[n:]
	}
	return strings.Join(words, " ")
}

func (v *vocabulary) spell(units []int32) string {
	words := make([]lexicon.Word, len(units))
	for i, u := range units {
		words[i] = v.units[u].Word
	}
	v.morphology.Spell(words, false)
	var b strings.Builder
	for i, w := range words {
		if i > 0 && w.Text != "" && !w.GlueLeft && !words[i-1].GlueRight {
			b.WriteByte(' ')
		}
		b.WriteString(w.Text)
	}
	return b.String()
}

// light reports whether a segment may be left without a counterpart and no meaning be lost.
func (u *unit) light() bool {
	switch u.Class {
	case lexicon.Article, lexicon.Preposition, lexicon.Conjunction, lexicon.Subordinator, lexicon.Relative,
		lexicon.Pronoun, lexicon.Possessive, lexicon.Be, lexicon.Have, lexicon.Do, lexicon.Punctuation:
		return true
	default:
		return false
	}
}

// learnable reports whether a segment may be in a learnt phrase. Protected text, and punctuation other than commas and
// joining marks, always come from the text that is translated.
func (u *unit) learnable() bool {
	return !u.Class.Token() || u.Class == lexicon.Unknown || u.Key == "," || u.joins || u.slot
}

func tokensOf(s string) (tokens []text.Token) {
	for _, sentence := range text.Split(s) {
		tokens = append(tokens, sentence.Tokens...)
	}
	return tokens
}
