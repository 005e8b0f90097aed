package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/qalib-mt/qalib/internal/pack"
)

func packCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "pack",
		Short:   "Work with packs",
		Example: "  qalib pack init my-pack",
		Args:    cobra.NoArgs,
		RunE:    func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(&cobra.Command{
		Use:     "init DIR",
		Short:   "Write a small commented pack to start from",
		Example: "  qalib pack init my-pack",
		Args:    cobra.ExactArgs(1),
		RunE: work(func(cmd *cobra.Command, args []string) error {
			if err := pack.Init(args[0]); err != nil {
				return err
			}
			_, err := fmt.Fprintf(cmd.ErrOrStderr(), "Wrote a pack. Edit it, then run: qalib check %s\n", args[0])
			return err
		}),
	})
	return cmd
}
