package main

import (
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/stretchr/testify/assert"
)

func TestEveryCommandShowsItselfInAnExample(t *testing.T) {
	var visit func(*cobra.Command)
	visit = func(cmd *cobra.Command) {
		assert.Regexp(t, cmd.CommandPath()+`\b`, cmd.Example)
		for line := range strings.Lines(cmd.Example) {
			_, arguments, _ := strings.Cut(line, "qalib ")
			words := strings.Fields(arguments)
			shown, _, err := cmd.Root().Find(words)
			if !assert.NoError(t, err, line) {
				continue
			}
			for _, word := range words {
				if name, isFlag := strings.CutPrefix(word, "--"); isFlag {
					assert.NotNil(t, shown.Flag(name), "%s in %s", word, line)
				}
			}
		}
		for _, below := range cmd.Commands() {
			visit(below)
		}
	}
	visit(rootCommand())
}
