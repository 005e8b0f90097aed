package main

import (
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/atomicfile"
)

func graphCommand() *cobra.Command {
	var (
		flags  translationFlags
		format qalib.GraphFormat
		output string
	)
	cmd := &cobra.Command{
		Use:     "graph TEXT...",
		Short:   "Draw the chunk graph that is searched for a text",
		Example: `  qalib graph "The old bridge is closed." --format html -o bridge.html`,
		Args:    cobra.MatchAll(cobra.MinimumNArgs(1), func(*cobra.Command, []string) error { return format.Validate() }),
		RunE: work(func(cmd *cobra.Command, args []string) error {
			translator, err := flags.open()
			if err != nil {
				return err
			}
			draw := func(out io.Writer) error {
				return translator.Graph(cmd.Context(), out, strings.Join(args, " "), format, flags.options)
			}
			if output != "" {
				return atomicfile.Write(output, draw)
			}
			return draw(cmd.OutOrStdout())
		}),
	}
	flags.register(cmd)
	cmd.Flags().StringVar((*string)(&format), "format", string(qalib.GraphSVG), "`svg|dot|html|json`")
	cmd.Flags().StringVarP(&output, "output", "o", "", "write `FILE`, which is replaced only on success")
	return cmd
}
