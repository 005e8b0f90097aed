package main

import (
	"cmp"
	"fmt"
	"net"
	"os"

	"github.com/spf13/cobra"

	"github.com/qalib-mt/qalib/internal/server"
)

func serveCommand() *cobra.Command {
	var (
		packs  packFlags
		config server.Config
		addr   string
	)
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Serve LibreTranslate's protocol, and a workbench for the browser",
		Example: `  qalib serve --teach my-pack
  QALIB_API_KEY=secret qalib serve --addr :5000 --allow-host qalib.internal`,
		Args: cobra.NoArgs,
		PreRunE: func(*cobra.Command, []string) error {
			config.APIKey = cmp.Or(config.APIKey, os.Getenv("QALIB_API_KEY"))
			return config.Validate(addr)
		},
		RunE: work(func(cmd *cobra.Command, _ []string) error {
			ctx := cmd.Context()
			host, _, _ := net.SplitHostPort(addr)
			config.Hosts = append(config.Hosts, host)
			config.Open, config.Watch, config.Log = packs.openOptions(), packs.sources(), cmd.ErrOrStderr()
			s, err := server.New(config)
			if err != nil {
				return err
			}
			listener, err := net.Listen("tcp", addr)
			if err != nil {
				return err
			}
			_, _ = fmt.Fprintf(cmd.ErrOrStderr(), "Serving on http://%s (Ctrl+C stops)\n", listener.Addr())
			return s.Serve(ctx, listener)
		}),
	}
	packs.register(cmd)
	registerSearch(cmd, &config.Options)
	registerWording(cmd, &config.Options)
	flags := cmd.Flags()
	flags.StringVar(&addr, "addr", server.DefaultAddr, "listen at `HOST:PORT`; port 0 takes a free one")
	flags.StringVar(&config.TeachPack, "teach", "", "let the workbench write to the pack in `DIR`, which is the strongest")
	flags.StringVar(&config.APIKey, "api-key", "", "require `KEY` (default: $QALIB_API_KEY)")
	flags.StringArrayVar(&config.Hosts, "allow-host", nil, "answer to `NAME`, beside localhost and IP addresses (repeatable)")
	flags.StringArrayVar(&config.Origins, "cors", nil, "let the pages of `ORIGIN`, or of any with *, translate (repeatable)")
	flags.Int64Var(&config.MaxBody, "max-body", server.DefaultMaxBody, "refuse a request of more than `BYTES`")
	flags.IntVar(&config.MaxBatch, "max-batch", server.DefaultMaxBatch, "refuse more than `N` texts in a request")
	flags.DurationVar(&config.Timeout, "timeout", server.DefaultTimeout, "give up a request after `TIME`")
	return cmd
}
