package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/qalib-mt/qalib/internal/report"
	"github.com/qalib-mt/qalib/internal/stream"
)

func inflectCommand() *cobra.Command {
	var packs packFlags
	cmd := &cobra.Command{
		Use:   "inflect [LEMMA [TAGS]]",
		Short: "Write one form of a word, or its whole paradigm",
		Long: "Write the form of LEMMA that UniMorph TAGS select, or its whole paradigm.\n" +
			"With no arguments, read LEMMA<TAB>TAGS lines and write a form a line, empty if there is none.",
		Example: `  qalib inflect قَالَ "V;3;PL;FEM;SBJV;ACT"
  qalib inflect child`,
		Args: cobra.MaximumNArgs(2),
		RunE: work(func(cmd *cobra.Command, args []string) error {
			translator, err := packs.open()
			if err != nil {
				return err
			}
			switch len(args) {
			case 0:
				return stream.Inflect(translator, packs.decoder().NewReader("input", cmd.InOrStdin()), cmd.OutOrStdout(), cmd.ErrOrStderr())
			case 1:
				forms, err := translator.Paradigm(args[0])
				if err != nil {
					return err
				}
				return report.Paradigm(cmd.OutOrStdout(), forms)
			}
			form, err := translator.Inflect(args[0], args[1])
			if err == nil {
				_, err = fmt.Fprintln(cmd.OutOrStdout(), form)
			}
			return err
		}),
	}
	packs.register(cmd)
	return cmd
}
