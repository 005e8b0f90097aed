package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/qalib-mt/qalib/internal/report"
	"github.com/qalib-mt/qalib/internal/train"
)

func trainCommand() *cobra.Command {
	var (
		config   train.Config
		output   string
		encoding encodingFlag
	)
	cmd := &cobra.Command{
		Use:   "train CORPUS... -o FILE",
		Short: "Learn a model from translation memories and dictionaries",
		Long: "Learn a model from translation memories and dictionaries, for use with --model.\n" +
			"A CORPUS is a TMX, XLIFF, PO, MO, TSV or CSV file, two line-aligned files, or a folder of those.",
		Example: `  qalib train memory.tmx strings.po -o work.qalib
  qalib train --wordnet /usr/share/wordnet --freedict /usr/share/dictd -o words.qalib
  qalib translate --model work.qalib "Save the document."`,
		Args: func(_ *cobra.Command, args []string) error {
			switch {
			case len(args) == 0 && config.Dictionaries == train.Dictionaries{}:
				return errors.New("give a corpus or a dictionary")
			case output == "":
				return errors.New("name the model's file with -o")
			case len(config.Dev) > 0 && (config.Untuned || len(args) == 0):
				return errors.New("--dev needs a corpus, and tuning")
			}
			return nil
		},
		RunE: work(func(cmd *cobra.Command, args []string) error {
			progress := report.NewProgress(cmd.ErrOrStderr())
			defer progress.End()
			config.Corpora, config.Progress = args, progress
			config.Decoder = encoding.decoder()
			return train.Write(cmd.Context(), config, output)
		}),
	}
	encoding.register(cmd)
	flags := cmd.Flags()
	flags.StringVarP(&output, "output", "o", "", "write the model to `FILE`, which is replaced only on success")
	flags.StringArrayVar(&config.Dev, "dev", nil, "tune on the pairs in `FILE`, and not on a part of the corpus (repeatable)")
	flags.Func("topic", "give the corpora at a path a topic: `NAME=PATH` (repeatable; default: each file is a topic)", config.AddLabel)
	flags.StringVar(&config.Buckwalter, "buckwalter", "", "add the Buckwalter analyzer's stems, from `DIR`")
	flags.StringVar(&config.WordNet, "wordnet", "", "add WordNet, from `DIR`")
	flags.StringVar(&config.FreeDict, "freedict", "", "add FreeDict's English and Arabic dictionaries, from `DIR`")
	flags.BoolVar(&config.Untuned, "no-tune", false, "keep the default weights")
	return cmd
}
