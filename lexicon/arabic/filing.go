package arabic

import (
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// The first letters of the keys of an analyzer's two indexes, where they share one file.
const (
	wordFile = "w"
	verbFile = "v"
)

// FileKeys returns the keys under which an analyzer would hold a lexeme.
func (m Morphology) FileKeys(l *lexicon.Lexeme) (keys []string) {
	a := m.NewAnalyzer([]*lexicon.Lexeme{l}).(*analyzer)
	for key := range a.words {
		keys = append(keys, wordFile+key)
	}
	for key := range a.verbs {
		keys = append(keys, verbFile+key)
	}
	slices.Sort(keys)
	return keys
}

// SearchKeys returns the keys under which an analyzer would look for a stem.
func (Morphology) SearchKeys(stem string) []string {
	key := looseKey(stem)
	if bare, definite := strings.CutPrefix(key, "Al"); definite && !strings.HasPrefix(bare, "t") {
		return []string{wordFile + stemKey(key), wordFile + stemKey(bare)}
	}
	return []string{
		wordFile + stemKey(key), wordFile + stemKey(strings.TrimPrefix(key, "Al")),
		verbFile + verbKey(key), verbFile + verbKey(strings.TrimSuffix(strings.TrimRight(key, "Aw"), "tm")),
	}
}
