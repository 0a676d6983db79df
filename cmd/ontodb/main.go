// Command ontodb compiles an ontology into a database that reasons.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"github.com/ontodb/ontodb/internal/cli"
)

// version is set by the Makefile.
var version = "dev"

func main() {
	cli.TuneCollector()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first signal rolls back; a second one ends the process at once.
	context.AfterFunc(ctx, stop)
	os.Exit(cli.Run(ctx, version, os.Args[1:], cli.Streams{In: os.Stdin, Out: os.Stdout, Err: os.Stderr}))
}
