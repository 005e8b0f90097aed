package main

import (
	"github.com/spf13/cobra"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/report"
)

func analyzeCommand() *cobra.Command {
	var (
		packs    packFlags
		asJSON   bool
		synonyms bool
	)
	cmd := &cobra.Command{
		Use:     "analyze WORD...",
		Short:   "List every reading of each word",
		Example: "  qalib analyze leaves وبكتابها\n  qalib analyze --synonyms سيارة",
		Args:    cobra.MinimumNArgs(1),
		RunE: work(func(cmd *cobra.Command, args []string) error {
			translator, err := packs.open()
			if err != nil {
				return err
			}
			if synonyms {
				return report.Synonyms(cmd.OutOrStdout(), translator, args, asJSON)
			}
			var readings []qalib.Reading
			for _, word := range args {
				readings = append(readings, translator.Analyze(word)...)
			}
			if asJSON {
				return report.JSONLines(cmd.OutOrStdout(), readings...)
			}
			return report.Readings(cmd.OutOrStdout(), readings)
		}),
	}
	packs.register(cmd)
	cmd.Flags().BoolVar(&asJSON, "json", false, "write one object for each reading")
	cmd.Flags().BoolVar(&synonyms, "synonyms", false, "list the synonyms of Arabic nouns, the surest first")
	return cmd
}
