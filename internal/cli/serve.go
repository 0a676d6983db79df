package cli

import (
	"context"
	"net"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/serve"
	"github.com/ontodb/ontodb/internal/serve/pages"
)

// serveRequest holds the arguments of the command serve.
type serveRequest struct {
	*application
	options                              serve.Options
	qc                                   app.QCOptions
	listen, tokenFile, certFile, keyFile string
}

func (a *application) serve() *cobra.Command {
	s := &serveRequest{application: a, options: serve.Options{Timeout: serve.DefaultTimeout}}
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Give the database to SPARQL clients and browsers over HTTP",
		Long: `Serve answers the SPARQL 1.1 Protocol at /sparql, and has pages for a browser at /, until it
gets a signal. It prints its address, and logs a line for each request to standard error.
--metadata and the other flags of qc are for the page /qc.

It listens on loopback and only reads, unless flags say otherwise. --write and --private
take their token from --token-file or $ONTODB_TOKEN.`,
		Example: `  ontodb serve --db go.db
  ontodb serve --write --token-file token.txt
  ontodb serve --listen :443 --tls-cert cert.pem --tls-key key.pem --cors https://example.org`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return s.run(cmd.Context()) },
	}
	a.databaseFlag(cmd)
	flags, o := cmd.Flags(), &s.options
	flags.StringVar(&s.listen, "listen", serve.DefaultAddress, "the `ADDRESS` to listen on, as HOST:PORT; port 0 picks a free one")
	flags.BoolVar(&o.Write, "write", false, "take updates at /update from those who send the token")
	flags.BoolVar(&o.Declare, "declare", false, "let an update add the classes and properties that the ontology lacks")
	flags.BoolVar(&o.Private, "private", false, "ask readers for the token too")
	flags.StringVar(&s.tokenFile, "token-file", "", "read the token from this `FILE` (default $ONTODB_TOKEN)")
	flags.StringArrayVar(&o.Hosts, "host", nil, "answer to this `NAME` too, besides localhost and the server's own")
	flags.StringArrayVar(&o.Origins, "cors", nil, "let the scripts of this `ORIGIN` read, as in https://example.org, or * for all")
	flags.StringVar(&s.certFile, "tls-cert", "", "speak HTTPS, with the certificates in this PEM `FILE`")
	flags.StringVar(&s.keyFile, "tls-key", "", "the PEM `FILE` with the key of --tls-cert")
	cmd.MarkFlagsRequiredTogether("tls-cert", "tls-key")
	flags.Var((*seconds)(&o.Timeout), "timeout", "stop a request after this `TIME`, as in 30s or 10m")
	flags.Int64Var(&o.MaxBody, "max-body", serve.DefaultMaxBody, "refuse a request of more than so many `BYTES`")
	flags.IntVar(&o.MaxRequests, "max-requests", serve.DefaultMaxRequests, "run at most this `NUMBER` of requests at once; four times as many may wait")
	qcRuleFlags(cmd, &s.qc)
	return cmd
}

func (s *serveRequest) run(ctx context.Context) error {
	if err := s.completeOptions(); err != nil {
		return err
	}
	tuneForServing()
	// The server outlives whatever reads its address or its log.
	signal.Ignore(syscall.SIGPIPE)
	return s.withDB(ctx, func(db *app.DB) error {
		content, err := app.NewPages(ctx, db, s.qc)
		if err != nil {
			return err
		}
		s.options.Pages, s.options.KeepWarm = pages.New(content), content.KeepWarm
		server, err := serve.New(db, s.options)
		if err != nil {
			return err
		}
		listener, err := serve.Listen(s.listen)
		if err != nil {
			return err
		}
		return server.Serve(ctx, listener, func() { s.announce(listener) })
	})
}

// completeOptions checks the flags, and reads the files that they name.
func (s *serveRequest) completeOptions() (err error) {
	o := &s.options
	switch {
	case o.Timeout <= 0 || o.MaxBody <= 0 || o.MaxRequests <= 0:
		return diag.New(diag.Usage, "--timeout, --max-body and --max-requests must be above 0")
	case o.Declare && !o.Write:
		return diag.New(diag.Usage, "--declare goes with --write")
	case s.tokenFile != "" && !o.Write && !o.Private:
		return diag.New(diag.Usage, "--token-file alone guards nothing").Fix("add --write, --private or both")
	}
	o.Log = s.Err
	o.Hosts = append(o.Hosts, serve.NamesOf(s.listen)...)
	if o.Write || o.Private {
		o.Token, err = serve.ReadToken(s.tokenFile, os.Getenv("ONTODB_TOKEN"))
	}
	if err == nil && s.certFile != "" {
		o.Certificate, err = serve.ReadCertificate(s.certFile, s.keyFile)
	}
	return err
}

func (s *serveRequest) announce(listener net.Listener) {
	secure := s.options.Certificate != nil
	if s.options.Token != "" && !secure && !serve.IsLoopback(listener) {
		s.note("warning: the token will cross the network unencrypted; add --tls-cert and --tls-key, or a proxy that speaks HTTPS")
	}
	// The server is of use even if no one reads this.
	_ = say(s.Out, "%s", serve.URL(listener, secure))
}
