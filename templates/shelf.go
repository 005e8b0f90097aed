package templates

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"sync/atomic"

	"github.com/qalib-mt/qalib/internal/store"
	"github.com/qalib-mt/qalib/lexicon"
)

// exampleShelf holds checked examples as bytes that are read where they lie. Each is filed under its rarest word, and
// is parsed when a sentence first has all of its words.
type exampleShelf struct {
	grammar *Grammar
	// filed leads from a folded word to examples: the number of each, how many words it has, and their hashes.
	filed *store.Table
	// records holds the examples, and starts where each begins in it.
	records, starts []byte
	// outline holds the numbers of examples among which is each way to arrange slots.
	outline []byte
	tries   []atomic.Pointer[Trie]
}

// Trie is the trie of one example.
type Trie struct {
	Node
	Template *Template
}

// addedExample is an example that has been parsed.
type addedExample struct {
	Example
	template *Template
}

var le = binary.LittleEndian

// SaveExamples returns the examples that were added, with their index.
func (g *Grammar) SaveExamples() ([]byte, error) {
	var filed store.TableBuilder
	var records, starts, outline []byte
	counts, shapes := map[string]int{}, map[string]bool{}
	for _, e := range g.added {
		for _, word := range e.template.words() {
			counts[word]++
		}
	}
	for number, e := range g.added {
		words := e.template.words()
		card := store.AppendNumbers(nil, number, len(words))
		for _, word := range words {
			card = le.AppendUint32(card, hash(word))
		}
		filed.Append(slices.MinFunc(words, func(a, b string) int { return cmp.Or(counts[a]-counts[b], len(b)-len(a)) }), card)
		starts, records = le.AppendUint32(starts, uint32(len(records))), e.appendTo(records)
		if shape := e.shape(g.From); !shapes[shape] {
			shapes[shape], outline = true, store.AppendNumbers(outline, number)
		}
	}
	var file store.Writer
	file.Add("records", records)
	file.Add("starts", starts)
	file.Add("outline", outline)
	err := file.AddTable("filed", &filed)
	return file.Bytes(), err
}

// AddSavedExamples adds those that a grammar with the same templates, lexicon and marks saved.
func (g *Grammar) AddSavedExamples(data []byte) error {
	s, err := g.openShelf(data)
	if err != nil {
		return err
	}
	g.saved, g.count = s, g.count+len(s.tries)
	for r := store.Numbers(s.outline); len(r) > 0; {
		g.parsed = append(g.parsed, s.trie(r.Next()).Template)
	}
	return nil
}

func (g *Grammar) openShelf(data []byte) (*exampleShelf, error) {
	file, err := store.Load(data)
	if err != nil {
		return nil, err
	}
	s := &exampleShelf{grammar: g, records: file.Section("records"), starts: file.Section("starts"), outline: file.Section("outline")}
	s.tries = make([]atomic.Pointer[Trie], len(s.starts)/4)
	s.filed, err = store.OpenTable(file.Section("filed"))
	return s, err
}

// exampleShelves returns the saved examples and the added ones.
func (g *Grammar) exampleShelves() (shelves []*exampleShelf) {
	if g.saved != nil {
		shelves = append(shelves, g.saved)
	}
	if len(g.added) == 0 {
		return shelves
	}
	data, unsaved := g.SaveExamples()
	s, unopened := g.openShelf(data)
	if err := errors.Join(unsaved, unopened); err != nil {
		panic(fmt.Sprintf("examples: %v", err)) // it takes 4 GB of words, which is beyond the limits on packs
	}
	return append(shelves, s)
}

// words returns those of an example's pattern.
func (t *Template) words() (words []string) {
	for _, item := range t.Pattern {
		if item.Symbol == Literal {
			words = append(words, item.Spellings[0]...)
		}
	}
	return words
}

// shape is equal for examples whose patterns differ only in their words.
func (e *Example) shape(from lexicon.Language) string {
	return fmt.Sprint(e.Header, exampleSlot.FindAllString(e.Sides[from], -1))
}

func (e *addedExample) appendTo(data []byte) []byte {
	for _, s := range [...]string{e.Sides[0], e.Sides[1], e.Header, e.Origin.File} {
		data = store.AppendText(data, s)
	}
	data = store.AppendNumbers(data, e.Origin.Line, e.Layer, e.template.Order)
	for mark := range e.Marks.All() {
		data = store.AppendNumbers(data, 1+int(mark))
	}
	return store.AppendNumbers(data, 0)
}

func (s *exampleShelf) trie(number int) *Trie {
	if trie := s.tries[number].Load(); trie != nil {
		return trie
	}
	r := store.Numbers(s.records[le.Uint32(s.starts[4*number:]):])
	e := Example{Sides: [2]string{r.Text(), r.Text()}, Header: r.Text(), Origin: lexicon.Origin{File: r.Text(), Line: r.Next()}, Layer: r.Next()}
	order := r.Next()
	for mark := r.Next(); mark > 0; mark = r.Next() {
		e.Marks = e.Marks.Or(lexicon.MarksOf(lexicon.Mark(mark - 1)))
	}
	t, _ := s.grammar.parseExample(e) // it was checked before it was shelved
	t.Order = order
	trie := &Trie{Template: t}
	trie.insert(t, 0, nil)
	trie.setGates()
	s.tries[number].CompareAndSwap(nil, trie)
	return s.tries[number].Load()
}

// AppendExamples adds the examples whose words may all be in a sentence, in the grammar's order.
func (ix *Index) AppendExamples(tries []*Trie, l *lexicon.Lattice) []*Trie {
	const bits = 1 << 12
	var words [bits / 64]uint64
	for node := range l.Nodes {
		for _, literal := range l.Nodes[node].Literals {
			h := hash(literal.Text) >> 20
			words[h/64] |= 1 << (h % 64)
		}
	}
	hasAll := func(hashes []byte) bool {
		for ; len(hashes) > 0; hashes = hashes[4:] {
			if h := le.Uint32(hashes) >> 20; words[h/64]&(1<<(h%64)) == 0 {
				return false
			}
		}
		return true
	}
	for _, s := range ix.examples {
		for node := range l.Nodes {
			for _, literal := range l.Nodes[node].Literals {
				for r := store.Numbers(s.filed.Get(literal.Text)); len(r) > 0; {
					number, size := r.Next(), 4*r.Next()
					if hasAll(r[:size]) {
						tries = append(tries, s.trie(number))
					}
					r = r[size:]
				}
			}
		}
	}
	slices.SortFunc(tries, func(a, b *Trie) int { return a.Template.Order - b.Template.Order })
	return slices.Compact(tries)
}
