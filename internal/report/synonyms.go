package report

import (
	"io"
	"strings"

	"github.com/qalib-mt/qalib"
)

// Synonyms writes the synonyms of words: a line for each lemma and level, or an object for each synonym.
func Synonyms(out io.Writer, t *qalib.Translator, words []string, asJSON bool) error {
	var (
		p   page
		all []qalib.Synonym
	)
	for _, word := range words {
		synonyms := t.Synonyms(word)
		if all = append(all, synonyms...); synonyms == nil {
			p.line("%s\t(no synonyms)", word)
		}
		var line []string
		for i, s := range synonyms {
			line = append(line, s.Synonym)
			if i+1 == len(synonyms) || synonyms[i+1].Lemma != s.Lemma || synonyms[i+1].Level != s.Level {
				p.line("%s\t%s\tlevel %d\t%s", word, s.Lemma, s.Level, strings.Join(line, " "))
				line = nil
			}
		}
	}
	if asJSON {
		return JSONLines(out, all...)
	}
	return p.flush(out)
}
