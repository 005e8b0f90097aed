package main

import (
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/qalib-mt/qalib/internal/atomicfile"
	"github.com/qalib-mt/qalib/internal/progress"
	"github.com/qalib-mt/qalib/internal/report"
	"github.com/qalib-mt/qalib/internal/stream"
)

func translateCommand() *cobra.Command {
	var (
		flags         translationFlags
		document      documentFlags
		input, output string
		asJSON        bool
	)
	cmd := &cobra.Command{
		Use:   "translate [TEXT...]",
		Short: "Translate TEXT, a file or standard input, a line out for each line in",
		Long: "Translate TEXT, a file or standard input, a line out for each line in.\n" +
			"In a document (see --format) the text is translated and the rest kept.\n" +
			"Unknown words are copied, or transliterated if they are names, and listed on standard error.\n" +
			"Alternatives follow the translation on its line, with tabs between.",
		Example: `  qalib translate "The old bridge is closed."
  qalib translate --you f --digits arabic "You have 3 new messages."
  qalib translate --to en --json -i letter.txt -o letter.jsonl
  qalib translate --encoding windows-1256 -i old.txt -o new.txt
  qalib translate -i page.html -o page.ar.html`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 0 && input != "" {
				return errors.New("give TEXT or -i, not both")
			}
			return document.resolve(input, flags.options)
		},
		RunE: work(func(cmd *cobra.Command, args []string) error {
			in, err := stream.Open(args, input, cmd.InOrStdin(), flags.decoder())
			if err != nil {
				return err
			}
			defer func() { _ = in.Close() }()
			translator, err := flags.open()
			if err != nil {
				return err
			}
			translate := func(out io.Writer) error {
				if document.isDocument() {
					return document.translate(cmd, translator, flags.jobs, in, out, asJSON)
				}
				bar := progress.New(cmd.ErrOrStderr(), "translating (kB)")
				if !progress.IsTerminal(out) && (input != "" || !progress.IsTerminal(cmd.InOrStdin())) {
					in.Progress = bar.Set
				}
				printer := report.NewTranslations(out, asJSON)
				err := stream.Translate(cmd.Context(), translator, flags.options, flags.jobs, in, printer)
				bar.Clear()
				return errors.Join(err, printer.WriteUnknown(cmd.ErrOrStderr()))
			}
			if output != "" && output != "-" {
				return atomicfile.Write(output, translate)
			}
			return translate(cmd.OutOrStdout())
		}),
	}
	flags.register(cmd)
	document.register(cmd)
	cmd.Flags().StringVarP(&input, "input", "i", "", "read `FILE`")
	cmd.Flags().StringVarP(&output, "output", "o", "", "write `FILE`, which is replaced only on success")
	cmd.Flags().BoolVar(&asJSON, "json", false, "write one object a line: text, confidence, unknown, chunks")
	return cmd
}
