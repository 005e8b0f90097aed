package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/qalib-mt/qalib/internal/eval"
	"github.com/qalib-mt/qalib/internal/report"
)

func evalCommand() *cobra.Command {
	var (
		flags          translationFlags
		unknown, worst int
		asJSON         bool
	)
	cmd := &cobra.Command{
		Use:     "eval FILE --to ar|en",
		Short:   "Score translations against a table or a memory of English and Arabic",
		Example: "  qalib eval pairs.tsv --to ar --unknown 30 --worst 10",
		Args: cobra.MatchAll(cobra.ExactArgs(1), func(*cobra.Command, []string) error {
			if flags.options.From == "" && flags.options.To == "" {
				return errors.New("give the direction with --to or --from")
			}
			if unknown < 0 || worst < 0 {
				return errors.New("--unknown and --worst cannot be negative")
			}
			return nil
		}),
		RunE: work(func(cmd *cobra.Command, args []string) error {
			pairs, err := eval.ReadPairs(flags.decoder(), args[0])
			if err != nil {
				return err
			}
			translator, err := flags.open()
			if err != nil {
				return err
			}
			result, err := eval.Run(cmd.Context(), translator, flags.options, flags.jobs, pairs)
			if err != nil {
				return err
			}
			if result.Trim(unknown, worst); asJSON {
				return report.JSONLines(cmd.OutOrStdout(), result)
			}
			return report.Evaluation(cmd.OutOrStdout(), result)
		}),
	}
	flags.register(cmd)
	cmd.Flags().IntVar(&unknown, "unknown", 0, "list the `N` commonest unknown words")
	cmd.Flags().IntVar(&worst, "worst", 0, "list the `N` sentences with the lowest chrF")
	cmd.Flags().BoolVar(&asJSON, "json", false, "write one object")
	return cmd
}
