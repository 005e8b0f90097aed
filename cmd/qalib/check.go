package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/qalib-mt/qalib/internal/pack"
	"github.com/qalib-mt/qalib/internal/report"
)

func checkCommand() *cobra.Command {
	var packs packFlags
	var strict bool
	cmd := &cobra.Command{
		Use:     "check [PATH...]",
		Short:   "Validate packs and glossaries, and run their tests; with no PATH, the built-in pack's",
		Example: "  qalib check my-pack\n  qalib check --strict my-pack terms.csv",
		RunE: work(func(cmd *cobra.Command, args []string) error {
			for _, path := range args {
				if pack.IsGlossary(path) {
					packs.glossaries = append(packs.glossaries, path)
				} else {
					packs.paths = append(packs.paths, path)
				}
			}
			translator, err := packs.open()
			if err != nil {
				return err
			}
			results, err := translator.RunTests(cmd.Context())
			if err != nil {
				return err
			}
			warnings := translator.Warnings()
			for _, w := range warnings {
				w.Message = "warning: " + w.Message
				cmd.PrintErrln(w)
			}
			if err := report.Tests(cmd.OutOrStdout(), results); err != nil || !strict || len(warnings) == 0 {
				return err
			}
			return errors.New("there are warnings, and --strict allows none")
		}),
	}
	packs.register(cmd)
	cmd.Flags().BoolVar(&strict, "strict", false, "fail if there is a warning")
	return cmd
}
