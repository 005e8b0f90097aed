package templates

import "slices"

// neighbours records the categories that templates use only beside a literal word, or not at all. The
// matcher need not build such a chunk where none of those words is beside it.
type neighbours struct {
	// free holds, by symbol, whether some pattern has it with no literal beside it.
	free []bool
	// after and before hold, by folded word, the symbols that patterns have after it, and before it.
	after, before map[string][]Symbol
}

func newNeighbours(symbols int) neighbours {
	return neighbours{free: make([]bool, symbols), after: map[string][]Symbol{}, before: map[string][]Symbol{}}
}

func (n *neighbours) add(t *Template) {
	for i, item := range t.Pattern {
		switch {
		case item.Symbol <= Top:
		case i > 0 && isRequiredLiteral(t.Pattern[i-1]):
			for _, words := range t.Pattern[i-1].Spellings {
				note(n.after, words[len(words)-1], item.Symbol)
			}
		case i+1 < len(t.Pattern) && isRequiredLiteral(t.Pattern[i+1]):
			for _, words := range t.Pattern[i+1].Spellings {
				note(n.before, words[0], item.Symbol)
			}
		default:
			n.free[item.Symbol] = true
		}
	}
}

func isRequiredLiteral(item Item) bool {
	return item.Symbol == Literal && !item.Optional
}

func note(symbols map[string][]Symbol, word string, s Symbol) {
	if !slices.Contains(symbols[word], s) {
		symbols[word] = append(symbols[word], s)
	}
}

// UsableAnywhere reports whether a chunk with this symbol may be of use whatever words are beside it.
func (ix *Index) UsableAnywhere(s Symbol) bool { return s <= Top || ix.neighbours.free[s] }

// UsableBeside returns the other symbols that are of use right after a folded word, and right before it.
func (ix *Index) UsableBeside(word string) (after, before []Symbol) {
	return ix.neighbours.after[word], ix.neighbours.before[word]
}
