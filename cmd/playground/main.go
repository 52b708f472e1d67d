// Command playground builds a static site on which sem runs in the browser, and serves it or writes it to a folder.
//
//	go run ./cmd/playground              serve it on loopback
//	go run ./cmd/playground --out DIR    write it, for any web host
//
// It runs in a clone of the repository, and needs Go and npm. The site has four parts:
//
//	web                the page: an editor, and panes beside it. web/main.js has an account of its modules
//	internal/service   sem as the page sees it, in plain Go
//	worker             that service as WebAssembly, which the page runs in web workers
//	internal/site      the build, which compiles and bundles the others
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/signal"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem/cmd/playground/internal/site"
)

// defaultPort is fixed, because a browser keeps programs by the address of their page.
const defaultPort = 8642

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := command(site.Build).ExecuteContext(ctx)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "playground:", err)
		os.Exit(2)
	}
}

// A builder makes the site, and says what it is doing.
type builder func(ctx context.Context, progress io.Writer) (site.Site, error)

func command(build builder) *cobra.Command {
	var folder string
	var port uint16
	cmd := &cobra.Command{
		Use:   "playground",
		Short: "Build the site on which sem runs in a browser, and serve it on this computer",
		Example: `  go run ./cmd/playground
  go run ./cmd/playground --out public/sem`,
		Args:          cobra.NoArgs,
		SilenceUsage:  true,
		SilenceErrors: true,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if cmd.Flags().Changed("out") {
				return write(cmd, build, folder)
			}
			return serve(cmd, build, port)
		},
	}
	cmd.Flags().StringVar(&folder, "out", "", "write the site into this `folder`, and do not serve it")
	cmd.Flags().Uint16Var(&port, "port", defaultPort, "serve on this `port` of 127.0.0.1; 0 takes any that is free")
	cmd.MarkFlagsMutuallyExclusive("out", "port")
	return cmd
}

func write(cmd *cobra.Command, build builder, folder string) error {
	if folder == "" {
		return errors.New("--out needs the name of a folder")
	}
	built, err := build(cmd.Context(), cmd.ErrOrStderr())
	if err != nil {
		return err
	}
	if err := built.Write(folder); err != nil {
		return err
	}
	fmt.Fprintf(cmd.OutOrStdout(), "The playground is in %s. Put that folder on any web host.\n", folder)
	return nil
}

// serve takes its port first, so that nobody waits for a build only to be told that the port is taken.
func serve(cmd *cobra.Command, build builder, port uint16) error {
	listener, err := net.Listen("tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(int(port))))
	if err != nil {
		return fmt.Errorf("%w; --port chooses another port", err)
	}
	defer func() { _ = listener.Close() }()
	built, err := build(cmd.Context(), cmd.ErrOrStderr())
	if err != nil {
		return err
	}
	server := &http.Server{Handler: built, ReadHeaderTimeout: time.Minute}
	context.AfterFunc(cmd.Context(), func() { _ = server.Close() })
	fmt.Fprintf(cmd.OutOrStdout(), "The playground is at http://%s/ until you press Ctrl-C.\n", listener.Addr())
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}
