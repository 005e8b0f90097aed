package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/qalib-mt/qalib"
)

func teachCommand() *cobra.Command {
	var packs packFlags
	var c qalib.Correction
	var direction qalib.Options
	cmd := &cobra.Command{
		Use:     "teach SOURCE TARGET --pack DIR",
		Short:   "Add a correction to a pack: the last one named, which is made if need be",
		Example: `  qalib teach "Mind the gap." "انتبه للفجوة." --pack my-pack`,
		Args:    cobra.ExactArgs(2),
		PreRunE: func(*cobra.Command, []string) error {
			if len(packs.paths) == 0 || packs.paths[len(packs.paths)-1] == "" {
				return errors.New("name the pack to write to, with --pack")
			}
			return direction.Validate()
		},
		RunE: work(func(cmd *cobra.Command, args []string) error {
			c.Source, c.Target, c.From = args[0], args[1], direction.From
			folder := packs.paths[len(packs.paths)-1]
			if _, err := qalib.Teach(cmd.Context(), folder, c, packs.openOptions()...); err != nil {
				return err
			}
			_, err := fmt.Fprintf(cmd.ErrOrStderr(), "Taught. It applies wherever you give --pack %s\n", folder)
			return err
		}),
	}
	packs.register(cmd)
	cmd.Flags().StringVar((*string)(&direction.From), "from", "", "the source's language: `en|ar` (default: by the script)")
	cmd.Flags().BoolVar(&c.OneWay, "one-way", false, "do not also translate TARGET as SOURCE")
	return cmd
}
