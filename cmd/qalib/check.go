package main

import (
	"github.com/spf13/cobra"

	"github.com/qalib-mt/qalib/internal/report"
)

func checkCommand() *cobra.Command {
	var packs packFlags
	cmd := &cobra.Command{
		Use:     "check [PATH...]",
		Short:   "Validate packs and run their tests; with no PATH, the built-in pack's",
		Example: "  qalib check my-pack",
		RunE: work(func(cmd *cobra.Command, args []string) error {
			packs.paths = append(packs.paths, args...)
			translator, err := packs.open()
			if err != nil {
				return err
			}
			results, err := translator.RunTests(cmd.Context())
			if err != nil {
				return err
			}
			return report.Tests(cmd.OutOrStdout(), results)
		}),
	}
	packs.register(cmd)
	return cmd
}
