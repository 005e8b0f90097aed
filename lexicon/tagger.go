package lexicon

import (
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"unicode"
	"unicode/utf8"

	"github.com/qalib-mt/qalib/internal/text"
)

// Tagger gives the words of one language their readings. It is safe for concurrent use.
type Tagger struct {
	lexicon    *Lexicon
	from       Language
	morphology Morphology

	lattices sync.Pool
	memory   atomic.Pointer[memory]
}

// longSentence is the most tokens that a sentence without MarkLong has.
const longSentence = 12

// nameInPlaceOfWord is the cost of taking a capitalised word of the lexicon for an unknown name.
const nameInPlaceOfWord Cost = 3500

// nameInPlaceOfRareWord is the same for a word of the reserve, which is more likely a name than not.
const nameInPlaceOfRareWord Cost = -500

func newTagger(l *Lexicon, from Language) *Tagger {
	t := &Tagger{lexicon: l, from: from, morphology: l.morphologies[from]}
	t.memory.Store(newMemory(l, from))
	return t
}

// Tag returns every reading of a sentence's tokens.
func (t *Tagger) Tag(tokens []text.Token) *Lattice {
	space, _ := t.lattices.Get().(*latticeSpace)
	if space == nil {
		space = &latticeSpace{}
	}
	l := &Lattice{From: t.from, Words: take(&space.words, len(tokens)), Marks: sentenceMarks(tokens), space: space}
	if len(tokens) > longSentence {
		l.Marks = l.Marks.Or(MarksOf(MarkLong))
	}
	words := take(&space.read, len(tokens))
	for i, token := range tokens {
		words[i] = t.read(token, nil)
	}
	nodes, readingCount, literalCount := 0, 0, 0
	for i, token := range tokens {
		if phrases := words[i].phrasesBefore(words[i+1:]); phrases != nil {
			words[i] = t.read(token, phrases)
		}
		l.Words[i] = SourceWord{Token: token, From: nodes, To: nodes + words[i].nodes}
		nodes += words[i].nodes
		readingCount, literalCount = readingCount+len(words[i].candidates), literalCount+len(words[i].literals)
	}
	l.Nodes = take(&space.nodes, nodes+1)
	l.Nodes[nodes] = Node{Word: len(tokens), Closes: true}
	readings, literals := take(&space.readings, readingCount+len(tokens)), take(&space.literals, literalCount)
	for i, w := range l.Words {
		for n, own := range words[i].starts {
			l.Nodes[w.From+n] = Node{Word: i, Readings: readings[:0:own.candidates], Literals: literals[:0:own.literals]}
			readings, literals = readings[own.candidates:], literals[own.literals:]
		}
		l.Nodes[w.From].Opens = i == 0 || tokens[i-1].Parts()
		l.Nodes[w.From].Closes = w.Parts()
		for _, s := range words[i].literals {
			node := &l.Nodes[w.From+s.from]
			node.Literals = append(node.Literals, Literal{To: w.From + s.To, Text: s.Text, Cost: s.Cost})
		}
	}
	capitalsTell := capitalsTell(tokens)
	for i, w := range l.Words {
		l.place(w, words[i], capitalsTell && isCapitalised(w.Text) && !startsSentence(tokens[:i]))
	}
	return l
}

// latticeSpace is the memory of a lattice.
type latticeSpace struct {
	words    []SourceWord
	read     []*wordReadings
	nodes    []Node
	readings []Reading
	literals []Literal
}

// take returns n elements of a buffer, with whatever values they had.
func take[T any](buffer *[]T, n int) []T {
	*buffer = slices.Grow((*buffer)[:0], n)
	return (*buffer)[:n:n]
}

// Recycle lets later sentences use the memory of a lattice, which must not be used afterwards. It only saves time, and
// need not be called.
func (t *Tagger) Recycle(l *Lattice) { t.lattices.Put(l.space) }

// place puts a word's readings into the lattice, and those of the phrases that it starts.
func (l *Lattice) place(w SourceWord, word *wordReadings, capital bool) {
	named := false
	for i := range word.candidates {
		c := &word.candidates[i]
		r := word.reading(c, l.From)
		r.From += w.From
		var rest []string
		if c.rest > 0 {
			rest = word.rests[c.rest-1]
		}
		end := l.follow(w.From+r.To, rest)
		if end < 0 {
			if r.To += w.From; c.interruptible {
				l.placeInterrupted(r, rest)
			}
			continue
		}
		r.To = end
		if rest != nil && l.Nodes[r.To].Word == l.Nodes[r.To-1].Word && r.Tag.Features.Has(State) {
			if !r.Tag.Features.Has(Construct) {
				continue
			}
			r.Tag = Tag{r.Tag.Features.With(Construct), r.Tag.Marks.Or(MarksOf(MarkSuffixed))}
		}
		if capital {
			r.Tag.Marks = r.Tag.Marks.Or(MarksOf(MarkCapital))
		}
		named = named || rest == nil && (r.Class == Name || !r.Class.Open())
		l.Nodes[r.From].Readings = append(l.Nodes[r.From].Readings, r)
	}
	if capital && !named {
		r := unknownReading(word.segments[word.stem], Name)
		r.From, r.To, r.Cost = w.From+r.From, w.From+r.To, nameInPlaceOfWord
		if word.reserved {
			r.Cost = nameInPlaceOfRareWord
		}
		r.Tag.Marks = r.Tag.Marks.Or(MarksOf(MarkCapital))
		l.Nodes[r.From].Readings = append(l.Nodes[r.From].Readings, r)
	}
}

// mostBetween is how many words may interrupt a phrase.
const mostBetween = 6

// placeInterrupted adds the first word of a phrase, and its rest, if that comes within a few words.
func (l *Lattice) placeInterrupted(first Reading, rest []string) {
	next := l.Nodes[first.To-1].Word + 1
	for _, w := range l.Words[min(next+1, len(l.Words)):min(next+1+mostBetween, len(l.Words))] {
		if end := l.follow(w.From, rest); end >= 0 {
			first.Tag.Marks = first.Tag.Marks.Or(MarksOf(MarkSplit))
			l.Nodes[first.From].Readings = append(l.Nodes[first.From].Readings, first)
			l.Nodes[w.From].Readings = append(l.Nodes[w.From].Readings,
				Reading{From: w.From, To: end, Class: PhraseRest, Entry: first.Entry, Text: w.Text, Lemma: first.Lemma})
			return
		}
	}
}

// follow returns the node that the folded words lead to, or -1.
func (l *Lattice) follow(node int, words []string) int {
	if len(words) == 0 {
		return node
	}
	for _, literal := range l.Nodes[node].Literals {
		if literal.Text == words[0] {
			if end := l.follow(literal.To, words[1:]); end >= 0 {
				return end
			}
		}
	}
	return -1
}

// read returns the readings of a token, with the phrases that have one of the given second words.
func (t *Tagger) read(token text.Token, phrases []nextWord) *wordReadings {
	if token.Kind != text.Word && token.Kind != text.Punctuation {
		return t.readToken(token)
	}
	var space [64]byte
	key := append(append(space[:0], token.Text...), byte(token.Kind), byte(token.Role))
	for _, next := range phrases {
		key = le.AppendUint32(append(key, cellBreak...), uint32(next))
	}
	m := t.memory.Load()
	if word := m.recall(key); word != nil {
		return word
	}
	var word *wordReadings
	kept := string(key)
	if token.Text = kept[:len(token.Text)]; isWordOf(t.from, token) {
		word = t.readWord(m, token.Text, phrases)
	} else {
		word = t.readToken(token)
	}
	if next := m.remember(kept, word); next != nil {
		t.memory.CompareAndSwap(m, next)
	}
	return word
}

// readToken reads what is not a word of the source language.
func (t *Tagger) readToken(token text.Token) *wordReadings {
	r := tokenReading(token)
	w := &wordReadings{nodes: 1, segments: []span{{0, 1, r.Text, r.Lemma}}, literals: []spelling{{Literal: Literal{To: 1, Text: r.Lemma}}}}
	if token.Kind == text.Protected && token.Parts() {
		w.candidates, r.Cost = append(w.candidates, candidate{class: Punctuation, marks: r.Tag.Marks.a}), pictureAsNoun
	}
	w.candidates = append(w.candidates, r.candidate(0))
	w.finish(t.morphology, false)
	return w
}

func tokenReading(token text.Token) Reading {
	r := Reading{To: 1, Class: Symbol, Text: token.Text, Lemma: token.Text}
	switch token.Kind {
	case text.Number:
		r.Class, r.Tag.Marks = Digits, numberMarks(token.Text)
	case text.Punctuation:
		r.Class, r.Lemma = Punctuation, PunctuationKey(token.Text)
	case text.Word, text.Protected:
		r.Tag.Marks = symbolMarks(token)
	}
	return r
}

// pictureAsNoun is the cost of taking an emoji or an operator for a thing. More often it parts words, as punctuation does.
const pictureAsNoun Cost = 2000

func symbolMarks(token text.Token) Marks {
	switch first, _ := utf8.DecodeRuneInString(token.Text); {
	case token.Role == text.Count:
		return MarksOf(MarkNumeric)
	case token.Role == text.Placeholder:
		return MarksOf(MarkPlaceholder)
	case unicode.IsLetter(first) && !strings.ContainsAny(token.Text, `/\@`):
		return MarksOf(MarkIdentifier)
	}
	return Marks{}
}

// LiteralKey returns the text under which a token is among a lattice's literals.
func (l *Lexicon) LiteralKey(from Language, token text.Token) string {
	if isWordOf(from, token) {
		return l.morphologies[from].Fold(token.Text)
	}
	return tokenReading(token).Lemma
}

func isWordOf(language Language, token text.Token) bool {
	return token.Kind == text.Word && LanguageOf(token.Text) == language
}

var punctuationKeys = strings.NewReplacer("،", ",", "؛", ";", "؟", "?", "“", `"`, "”", `"`, "«", `"`, "»", `"`)

// PunctuationKey returns the mark by which templates name a punctuation mark of either script.
func PunctuationKey(mark string) string { return punctuationKeys.Replace(mark) }

func numberMarks(number string) Marks {
	digits := strings.TrimRightFunc(number, unicode.IsLetter)
	var marks []Mark
	switch suffix := number[len(digits):]; {
	case suffix == "s":
		marks = append(marks, MarkDecade)
	case suffix != "":
		marks = append(marks, MarkNth)
	case strings.Contains(number, ":"):
		marks = append(marks, MarkClock)
	}
	n, err := strconv.Atoi(strings.ReplaceAll(digits, ",", ""))
	if err != nil {
		return MarksOf(marks...)
	}
	for mark, holds := range map[Mark]bool{
		MarkOne: n == 1, MarkTwo: n == 2, MarkFew: n%100 >= 3 && n%100 <= 10, MarkMany: n%100 > 10,
		MarkDay: n >= 1 && n <= 31, MarkYear: n >= 1000 && n < 2100 && len(digits) == 4,
	} {
		if holds {
			marks = append(marks, mark)
		}
	}
	return MarksOf(marks...)
}

func sentenceMarks(tokens []text.Token) Marks {
	stopped := false
	for _, token := range slices.Backward(tokens) {
		if token.Kind != text.Punctuation {
			break
		}
		if strings.Contains(PunctuationKey(token.Text), "?") {
			return MarksOf(MarkQuestion)
		}
		stopped = true
	}
	if stopped {
		return Marks{}
	}
	return MarksOf(MarkUnstopped)
}

func isCapitalised(word string) bool {
	for _, r := range word {
		return unicode.IsUpper(r)
	}
	return false
}

// capitalsTell reports whether capitals mark names in a sentence. They do not in a title or in all-capital text.
func capitalsTell(tokens []text.Token) bool {
	return slices.ContainsFunc(tokens, func(t text.Token) bool { return t.Kind == text.Word && !isCapitalised(t.Text) })
}

// startsSentence reports whether the word after these tokens has its capital from its place.
func startsSentence(before []text.Token) bool {
	if len(before) == 0 {
		return true
	}
	last := before[len(before)-1]
	return last.Kind == text.Punctuation && last.Text != "," && last.Text != "(" && last.Text != "-"
}
