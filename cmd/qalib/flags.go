package main

import (
	"errors"
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/text"
)

// encodingFlag says how files are decoded.
type encodingFlag struct {
	encoding text.Encoding
	note     func(message string)
}

func (f *encodingFlag) register(cmd *cobra.Command) {
	cmd.Flags().Var(&f.encoding, "encoding", "read files in the encoding `NAME`, such as windows-1256 (default: detected)")
	f.note = func(message string) { cmd.PrintErrln("qalib:", message) }
}

func (f *encodingFlag) decoder() text.Decoder {
	return text.Decoder{Encoding: f.encoding, Note: f.note}
}

// packFlags choose the packs.
type packFlags struct {
	encodingFlag
	paths      []string
	noBuiltin  bool
	model      string
	glossaries []string
}

func (f *packFlags) register(cmd *cobra.Command) {
	f.encodingFlag.register(cmd)
	cmd.Flags().StringArrayVar(&f.paths, "pack", nil, "add the pack at `PATH` (repeatable; a later one is stronger)")
	cmd.Flags().StringVar(&f.model, "model", "", "use the model in `FILE`, which qalib train wrote")
	cmd.Flags().StringArrayVar(&f.glossaries, "glossary", nil, "use the terms in `FILE`: CSV, TSV or TBX (repeatable; a later one is stronger)")
	cmd.Flags().BoolVar(&f.noBuiltin, "no-builtin", false, "leave out the built-in pack")
}

func (f *packFlags) open() (*qalib.Translator, error) { return qalib.Open(f.openOptions()...) }

// sources returns the files and folders that are read.
func (f *packFlags) sources() []string {
	return slices.Concat(f.paths, f.glossaries, []string{f.model})
}

func (f *packFlags) openOptions() []qalib.OpenOption {
	options := []qalib.OpenOption{qalib.WithEncoding(string(f.encoding), f.note)}
	for _, path := range f.paths {
		options = append(options, qalib.WithPack(path))
	}
	if f.model != "" {
		options = append(options, qalib.WithModel(f.model))
	}
	for _, path := range f.glossaries {
		options = append(options, qalib.WithGlossary(path))
	}
	if f.noBuiltin {
		options = append(options, qalib.WithoutBuiltin())
	}
	return options
}

// translationFlags are shared by the commands that translate.
type translationFlags struct {
	packFlags
	options qalib.Options
	jobs    int
}

func (f *translationFlags) register(cmd *cobra.Command) {
	f.packFlags.register(cmd)
	flags, o := cmd.Flags(), &f.options
	flags.StringVar((*string)(&o.From), "from", "", "source language: `en|ar` (default: by the script)")
	flags.StringVar((*string)(&o.To), "to", "", "target language: `ar|en`")
	registerSearch(cmd, o)
	flags.IntVar(&o.Alternatives, "alternatives", 0, "also give up to `N` other translations")
	registerWording(cmd, o)
	flags.IntVar(&f.jobs, "jobs", 0, "translate `N` lines or segments at once (default: one for each core)")
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if f.jobs < 0 {
			return errors.New("--jobs cannot be negative")
		}
		if f.jobs == 0 {
			f.jobs = runtime.GOMAXPROCS(0)
		}
		return o.Validate()
	}
}

// registerSearch adds the flags for how chunks are found and chosen.
func registerSearch(cmd *cobra.Command, o *qalib.Options) {
	flags := cmd.Flags()
	flags.StringVar((*string)(&o.Search), "search", string(qalib.Weighted), "choice among the paths with fewest dummies: `weighted|classic|cover`")
	flags.Var((*list)(&o.Match), "match", "switch on `METHODS` of inexact matching: all, "+strings.Join(qalib.MatchMethods(), ", "))
	flags.Var((*list)(&o.NoMatch), "no-match", "switch off `METHODS`; with all, examples match only exactly")
}

// registerWording adds the flags for what the source leaves open.
func registerWording(cmd *cobra.Command, o *qalib.Options) {
	flags := cmd.Flags()
	flags.StringVar((*string)(&o.You), "you", string(qalib.Masculine), "who \"you\" is in Arabic: `m|f|pl`")
	flags.StringVar((*string)(&o.Me), "me", string(qalib.Masculine), "who \"I\" is in Arabic: `m|f`")
	flags.StringVar((*string)(&o.Domain), "domain", "", "prefer the senses of `auto|general|software` (default: software for PO and JSON, else auto)")
	flags.StringVar((*string)(&o.Digits), "digits", string(qalib.WesternDigits), "digits in Arabic output: `western|arabic`")
}

// list is a flag whose values add up, with commas between them.
type list string

func (l *list) String() string { return string(*l) }
func (l *list) Type() string   { return "list" }

func (l *list) Set(value string) error {
	*l = list(strings.TrimPrefix(string(*l)+","+value, ","))
	return nil
}
