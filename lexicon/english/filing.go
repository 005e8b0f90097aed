package english

import "github.com/qalib-mt/qalib/lexicon"

// FileKeys returns the keys under which an analyzer would hold a lexeme.
func (Morphology) FileKeys(l *lexicon.Lexeme) []string {
	keys := []string{indexKey(l.Lemma)}
	for _, form := range l.Listed {
		keys = append(keys, indexKey(form.Text))
	}
	return keys
}

// SearchKeys returns the keys under which an analyzer would look for a stem.
func (Morphology) SearchKeys(stem string) []string { return possibleLemmas(nil, fold(stem)) }
