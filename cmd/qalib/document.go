package main

import (
	"cmp"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/progress"
	"github.com/qalib-mt/qalib/internal/report"
	"github.com/qalib-mt/qalib/internal/stream"
)

// documentFlags say whether translate's input is a document, and of what format.
type documentFlags struct {
	options qalib.DocumentOptions
}

func (f *documentFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVar((*string)(&f.options.Format), "format", "",
		"the input is `text|html|markdown|srt|vtt|po|xliff|json` (default: by the extension of -i)")
}

// resolve settles the format, and checks that the options suit it.
func (f *documentFlags) resolve(input string, o qalib.Options) error {
	f.options.Format, f.options.Options = cmp.Or(f.options.Format, qalib.FormatOf(input)), o
	if !f.isDocument() {
		return nil
	}
	return f.options.Validate()
}

func (f *documentFlags) isDocument() bool { return f.options.Format != qalib.FormatText }

func (f *documentFlags) translate(cmd *cobra.Command, t *qalib.Translator, jobs int, in *stream.Input, out io.Writer, asJSON bool) error {
	bar := progress.New(cmd.ErrOrStderr(), "translating")
	f.options.Jobs, f.options.Progress = jobs, bar.Set
	result, err := stream.TranslateDocument(cmd.Context(), t, f.options, in)
	if bar.Clear(); err != nil {
		return fmt.Errorf("%s: %w", in.Name, err)
	}
	return report.Document(out, cmd.ErrOrStderr(), in.Name, result, asJSON)
}
