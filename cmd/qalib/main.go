// Qalib translates between English and Modern Standard Arabic, offline.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/spf13/cobra"
)

// The exit codes.
const (
	exitFailure = 1
	exitUsage   = 2
)

// failure is an error of the work itself. Any other error is one of usage.
type failure struct{ error }

func (f failure) Unwrap() error { return f.error }

// work marks the errors of a command's body as failures.
func work(run func(cmd *cobra.Command, args []string) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		if err := run(cmd, args); err != nil {
			return failure{err}
		}
		return nil
	}
}

func main() {
	tuneHeap()
	os.Exit(run())
}

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "qalib",
		Short: "Translate between English and Modern Standard Arabic, offline",
		Example: `  qalib translate "The old bridge is closed."
  qalib explain "The old bridge is closed."
  qalib train memory.tmx -o work.qalib`,
		Version:            version(),
		SilenceErrors:      true,
		SilenceUsage:       true,
		DisableSuggestions: true,
	}
	root.AddCommand(
		translateCommand(), explainCommand(), graphCommand(), analyzeCommand(), inflectCommand(), evalCommand(),
		trainCommand(), modelCommand(), teachCommand(), packCommand(), checkCommand(), serveCommand(),
	)
	addCompletion(root)
	return root
}

func run() int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	// A second interrupt ends the process, even while it waits for input.
	context.AfterFunc(ctx, stop)

	cmd, err := rootCommand().ExecuteContextC(ctx)
	if err == nil {
		return 0
	}
	if _, failed := errors.AsType[failure](err); !failed {
		fmt.Fprintf(os.Stderr, "qalib: %v (see %s --help)\n", err, cmd.CommandPath())
		return exitUsage
	}
	if ctx.Err() != nil && errors.Is(err, context.Canceled) {
		err = errors.New("interrupted")
	}
	for line := range strings.SplitSeq(err.Error(), "\n") {
		fmt.Fprintln(os.Stderr, "qalib:", line)
	}
	return exitFailure
}
