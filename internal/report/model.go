package report

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/qalib-mt/qalib/internal/model"
)

// Model writes a model's sources and counts.
func Model(out io.Writer, m *model.Model) error {
	var b strings.Builder
	fmt.Fprintf(&b, "size\t%d bytes\n", m.Size())
	for _, s := range m.Sources {
		fmt.Fprintf(&b, "%s\t%d\t%s\n", s.Kind, s.Items, s.Name)
	}
	fmt.Fprintf(&b, "\nlearnt entries\t%d\nsense counts\t%d\ntemplates\t%d\ndictionary entries\t%d\n", m.Entries, m.Counts, m.Templates, m.Reserve)
	en, ar := &m.Directions[0], &m.Directions[1]
	fmt.Fprintf(&b, "\n\tto ar\tto en\nsentences\t%d\t%d\nphrases\t%d\t%d\nvocabulary\t%d\t%d\ntuned on\t%d\t%d\n",
		en.Sentences, ar.Sentences, en.Phrases, ar.Phrases, en.Vocabulary, ar.Vocabulary, en.Tuned, ar.Tuned)
	if en.Tuned+ar.Tuned > 0 {
		fmt.Fprintf(&b, "chrF there, packs alone\t%.1f\t%.1f\nchrF there, with the model\t%.1f\t%.1f\n", en.Before, ar.Before, en.After, ar.After)
	}
	likeness(&b, m)
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	if _, err := io.WriteString(table, b.String()); err != nil {
		return err
	}
	return table.Flush()
}

func likeness(b *strings.Builder, m *model.Model) {
	en, ar := &m.Directions[0], &m.Directions[1]
	fmt.Fprintf(b, "lemma clusters\t%d\t%d\nsynonymous expressions\t%d\t%d\nclusters of those\t%d\t%d\n", en.Clusters, ar.Clusters,
		en.Expressions.Expressions, ar.Expressions.Expressions, en.Expressions.Clusters, ar.Expressions.Clusters)
	fmt.Fprintf(b, "\ntopics\t%s\n", strings.TrimSpace(fmt.Sprint(len(m.Topics), "  ", strings.Join(m.Topics, ", "))))
	fmt.Fprintf(b, "nouns with synonyms\t%d\n", m.Thesaurus.Nouns)
	for i, n := range m.Thesaurus.Relations {
		if n > 0 {
			fmt.Fprintf(b, "pairs at level %d\t%d\n", i+1, n)
		}
	}
}
