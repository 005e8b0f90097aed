// Command cmd writes the tables of inexact matching in docs/measurements.md, for maintainers:
//
//	go run ./internal/compare/cmd [flags] CORPUS TEST...
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/compare"
	"github.com/qalib-mt/qalib/internal/eval"
	"github.com/qalib-mt/qalib/internal/report"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/internal/train"
)

func main() {
	if err := run(context.Background()); err != nil {
		fmt.Fprintln(os.Stderr, "compare:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context) error {
	var dictionaries train.Dictionaries
	flag.StringVar(&dictionaries.Buckwalter, "buckwalter", "", "train with Buckwalter's stems, from `DIR`")
	flag.StringVar(&dictionaries.WordNet, "wordnet", "", "train with WordNet, from `DIR`")
	flag.StringVar(&dictionaries.FreeDict, "freedict", "", "train with FreeDict, from `DIR`")
	small := flag.Int("small", 2000, "the `pairs` of the small corpus")
	keep := flag.String("keep", "", "keep the models in `DIR`, and use those that are there")
	only := flag.String("only", "", "measure only where `REGEXP` matches the corpus and the setting, as in \"full: defaults\"")
	if flag.Parse(); flag.NArg() < 2 || *small < 1 {
		return errors.New("name a corpus and one or more test sets")
	}
	wanted, err := regexp.Compile(*only)
	if err != nil {
		return err
	}
	var pairs []eval.Pair
	for _, name := range flag.Args()[1:] {
		more, err := eval.ReadPairs(text.Decoder{}, name)
		if err != nil {
			return err
		}
		pairs = append(pairs, more...)
	}
	dir, err := os.MkdirTemp("", "qalib-compare")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	if err := compare.Sample(flag.Args()[:1], *small, dir); err != nil {
		return err
	}
	if *keep == "" {
		*keep = dir
	}
	for _, c := range []struct{ name, corpus string }{{"small", dir}, {"full", flag.Arg(0)}} {
		settings := slices.DeleteFunc(compare.Settings(), func(o qalib.Options) bool { return !wanted.MatchString(c.name + ": " + compare.Name(o)) })
		if len(settings) == 0 {
			continue
		}
		fmt.Printf("\nThe %s corpus:\n\n", c.name)
		config := train.Config{Corpora: []string{c.corpus}, Dictionaries: dictionaries}
		if err := measure(ctx, config, filepath.Join(*keep, c.name+".qalib"), pairs, settings); err != nil {
			return err
		}
	}
	return nil
}

// measure trains a model, unless its file is there, and writes its table.
func measure(ctx context.Context, config train.Config, path string, pairs []eval.Pair, settings []qalib.Options) error {
	if _, err := os.Stat(path); err != nil {
		progress := report.NewProgress(os.Stderr)
		config.Progress = progress
		err := train.Write(ctx, config, path)
		if progress.End(); err != nil {
			return err
		}
	}
	t, err := qalib.Open(qalib.WithModel(path))
	if err != nil {
		return err
	}
	return errors.Join(compare.Table(ctx, os.Stdout, t, pairs, settings), t.Close())
}
