package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/qalib-mt/qalib/internal/report"
)

func explainCommand() *cobra.Command {
	var (
		flags  translationFlags
		asJSON bool
		detail report.Detail
	)
	cmd := &cobra.Command{
		Use:     "explain TEXT...",
		Short:   "Show the tags, matrix, pruning, paths and commands behind a translation",
		Example: `  qalib explain "My sister bought two old maps."`,
		Args:    cobra.MinimumNArgs(1),
		RunE: work(func(cmd *cobra.Command, args []string) error {
			translator, err := flags.open()
			if err != nil {
				return err
			}
			explanations, err := translator.Explain(cmd.Context(), strings.Join(args, " "), flags.options)
			if err != nil {
				return err
			}
			if asJSON {
				return report.JSONLines(cmd.OutOrStdout(), explanations...)
			}
			return report.Explanations(cmd.OutOrStdout(), explanations, detail)
		}),
	}
	flags.register(cmd)
	cmd.Flags().BoolVar(&asJSON, "json", false, "write one object for each sentence")
	cmd.Flags().BoolVar(&detail.All, "all", false, "list every reading and row, however many")
	cmd.Flags().BoolVar(&detail.CommandsOnly, "commands", false, "show only the last stage")
	return cmd
}
