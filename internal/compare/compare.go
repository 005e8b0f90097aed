// Package compare measures the methods of inexact matching, each on and off, with one model.
package compare

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/corpus"
	"github.com/qalib-mt/qalib/internal/coverage"
	"github.com/qalib-mt/qalib/internal/eval"
	"github.com/qalib-mt/qalib/internal/inexact"
	"github.com/qalib-mt/qalib/internal/text"
)

// Settings returns exact matching, the defaults, the defaults with each method in turn switched over, and all methods.
func Settings() []qalib.Options {
	settings := []qalib.Options{{NoMatch: "all"}, {}}
	for i, name := range inexact.MethodNames {
		switch method := inexact.Methods(1) << i; {
		case method == inexact.Topics: // it is about synonyms
			settings = append(settings, qalib.Options{Match: inexact.Synonyms.String(), NoMatch: name})
		case inexact.Default.Has(method):
			settings = append(settings, qalib.Options{NoMatch: name})
		default:
			settings = append(settings, qalib.Options{Match: name})
		}
	}
	return append(settings, qalib.Options{Match: "all"}, qalib.Options{Search: qalib.Cover})
}

// Name returns a setting as flags.
func Name(o qalib.Options) string {
	var flags []string
	for _, flag := range [][2]string{{"--match", o.Match}, {"--no-match", o.NoMatch}, {"--search", string(o.Search)}} {
		if flag[1] != "" {
			flags = append(flags, "`"+flag[0]+" "+flag[1]+"`")
		}
	}
	return cmp.Or(strings.Join(flags, " "), "defaults")
}

// Table writes a Markdown table with a row for each setting. Changes in BLEU are from the first.
func Table(ctx context.Context, out io.Writer, t *qalib.Translator, pairs []eval.Pair, settings []qalib.Options) error {
	if _, err := io.WriteString(out, "| Setting | To Arabic: chrF | BLEU | Coverage | To English: chrF | BLEU | Coverage |\n|---|---|---|---|---|---|---|\n"); err != nil {
		return err
	}
	first := map[qalib.Language]float64{}
	for i, o := range settings {
		cells := []string{Name(o)}
		for _, o.To = range []qalib.Language{qalib.Arabic, qalib.English} {
			var counter coverage.Counter
			r, err := eval.Run(coverage.With(ctx, &counter), t, o, runtime.GOMAXPROCS(0), pairs)
			if err != nil {
				return err
			}
			bleu := fmt.Sprintf("%.2f", r.BLEU)
			if i == 0 {
				first[o.To] = r.BLEU
			} else if first[o.To] > 0 {
				bleu += fmt.Sprintf(" (%+.1f%%)", 100*(r.BLEU/first[o.To]-1))
			}
			var shares []string
			for n := 1; n <= coverage.Longest; n++ {
				shares = append(shares, fmt.Sprintf("%.1f", counter.Share(n)))
			}
			cells = append(cells, fmt.Sprintf("%.2f", r.ChrF), bleu, strings.Join(shares, " / "))
		}
		if _, err := fmt.Fprintf(out, "| %s |\n", strings.Join(cells, " | ")); err != nil {
			return err
		}
	}
	return nil
}

// Sample writes into a folder n pairs of some corpora, evenly spaced. Each corpus has a file, and so stays a topic.
func Sample(corpora []string, n int, dir string) error {
	var pairs []corpus.Pair
	reports, err := corpus.Read(text.Decoder{}, corpora, func(p corpus.Pair) error {
		pairs = append(pairs, p)
		return nil
	})
	if err != nil {
		return err
	}
	files := make([][]byte, len(reports))
	n = min(n, len(pairs))
	for i := range n {
		p := pairs[i*len(pairs)/n]
		files[p.Source] = fmt.Appendf(files[p.Source], "%s\t%s\n", strings.Join(strings.Fields(p.English), " "), strings.Join(strings.Fields(p.Arabic), " "))
	}
	for i, data := range files {
		if data == nil {
			continue
		}
		if err := os.WriteFile(filepath.Join(dir, fmt.Sprintf("%d-%s.tsv", i+1, filepath.Base(reports[i].Name))), data, 0o600); err != nil {
			return err
		}
	}
	return nil
}
