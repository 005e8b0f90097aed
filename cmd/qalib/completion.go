package main

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// completionExamples says how each shell loads its script.
var completionExamples = map[string]string{
	"bash":       "  source <(qalib completion bash)",
	"zsh":        "  source <(qalib completion zsh)",
	"fish":       "  qalib completion fish | source",
	"powershell": "  qalib completion powershell | Out-String | Invoke-Expression",
}

// addCompletion adds the command that writes the shells' scripts, and has them offer each flag's values.
func addCompletion(root *cobra.Command) {
	completeValues(root)
	root.InitDefaultCompletionCmd()
	completion, _, _ := root.Find([]string{"completion"})
	completion.Example = completionExamples["bash"]
	for _, shell := range completion.Commands() {
		shell.Example = completionExamples[shell.Name()]
	}
}

// completeValues reads what a flag takes from its help, where it is DIR or a list such as ar|en.
func completeValues(cmd *cobra.Command) {
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		// Neither call can fail: the flag exists, and is visited once.
		switch takes, _ := pflag.UnquoteUsage(flag); {
		case takes == "DIR":
			_ = cmd.MarkFlagDirname(flag.Name)
		case strings.Contains(takes, "|"):
			values := cobra.FixedCompletions(strings.Split(takes, "|"), cobra.ShellCompDirectiveNoFileComp)
			_ = cmd.RegisterFlagCompletionFunc(flag.Name, values)
		}
	})
	for _, below := range cmd.Commands() {
		completeValues(below)
	}
}
