package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/report"
)

func modelCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "model",
		Short:   "Look into a model that train wrote",
		Example: "  qalib model info work.qalib\n  qalib model export work.qalib -o learnt",
		Args:    cobra.NoArgs,
		RunE:    func(*cobra.Command, []string) error { return errors.New("give a subcommand: info or export") },
	}
	cmd.AddCommand(modelInfoCommand(), modelExportCommand())
	return cmd
}

// withModel is the body of a command whose first argument is a model.
func withModel(run func(*cobra.Command, *model.Model) error) func(*cobra.Command, []string) error {
	return work(func(cmd *cobra.Command, args []string) error {
		m, err := model.Open(args[0])
		if err != nil {
			return err
		}
		return errors.Join(run(cmd, m), m.Close())
	})
}

func modelInfoCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:     "info FILE",
		Short:   "Show a model's sources and what it learnt",
		Example: "  qalib model info work.qalib",
		Args:    cobra.ExactArgs(1),
		RunE: withModel(func(cmd *cobra.Command, m *model.Model) error {
			if asJSON {
				return report.JSONLines(cmd.OutOrStdout(), &m.Info)
			}
			return report.Model(cmd.OutOrStdout(), m)
		}),
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "write one object, with the weights")
	return cmd
}

func modelExportCommand() *cobra.Command {
	var (
		output string
		fewest int
	)
	cmd := &cobra.Command{
		Use:     "export FILE -o DIR",
		Short:   "Write a model's entries, templates and examples as a pack",
		Example: "  qalib model export work.qalib -o learnt\n  qalib translate --pack learnt \"Save the document.\"",
		Args: cobra.MatchAll(cobra.ExactArgs(1), func(*cobra.Command, []string) error {
			if output == "" {
				return errors.New("name the pack's folder with -o")
			}
			return nil
		}),
		RunE: withModel(func(_ *cobra.Command, m *model.Model) error { return m.Export(output, fewest) }),
	}
	cmd.Flags().StringVarP(&output, "output", "o", "", "write into `DIR`, which must be new or empty")
	cmd.Flags().IntVar(&fewest, "min-count", 3, "leave out phrases that were seen fewer than `N` times")
	return cmd
}
