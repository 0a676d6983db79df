// Package cli is the command line: it turns arguments into calls of package
// app, and results into output and an exit code.
//
// Results go to standard output. Diagnostics, and progress on a terminal, go to standard error.
package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/report"
)

// Streams are a process's standard streams.
type Streams struct {
	In       io.Reader
	Out, Err io.Writer
}

// The exit codes.
const (
	exitDone    = 0
	exitNo      = 1
	exitTrouble = 2
)

// errNo ends a command whose answer is no, once it has said why.
var errNo = errors.New("the answer is no")

// application holds what all commands share: the streams, and the flags that choose the database.
type application struct {
	Streams
	database, asOf string
	// started says that the arguments were accepted.
	started bool
	// args are the command line, and flags those that its command has.
	args  []string
	flags *pflag.FlagSet
}

// Commands returns the tree of commands, for what describes them: man pages and checks of the manual.
func Commands(version string) *cobra.Command { return new(application).root(version) }

func (a *application) root(version string) *cobra.Command {
	root := &cobra.Command{
		Use:   "ontodb",
		Short: "Compile an ontology into a database that reasons",
		Long: `ontodb compiles an ontology into a PostgreSQL, MySQL, MariaDB or SQLite database
that reasons by itself: a plain SELECT returns inferred answers, a contradictory
INSERT is refused, and every fact has a proof.

Exit codes: 0 done, 1 the answer is no, 2 bad usage, unreadable input or a database error.`,
		Example: `  ontodb examples demo
  ontodb load demo/sisters-data.ttl --ontology demo/sisters.ttl
  ontodb explain 'Male(paul)'`,
		Version: version, SilenceErrors: true, SilenceUsage: true,
		PersistentPreRun: func(cmd *cobra.Command, _ []string) { a.started, a.flags = true, cmd.Flags() },
	}
	root.SetVersionTemplate("ontodb {{.Version}}\n")
	root.SetIn(a.In)
	root.SetOut(a.Out)
	root.SetErr(a.Err)
	addGroup(root, "Make and change a database", a.compile(), a.load(), a.sync(), a.retract(), a.update(), a.migrate(), a.derive(), a.bootstrap())
	addGroup(root, "Ask a database", a.query(), a.search(), a.explain(), a.paths(), a.draw(), a.export(), a.history(), a.info(), a.serve())
	addGroup(root, "Ask about annotations, in a database or in files", a.genes(), a.terms(), a.slim(), a.enrich())
	addGroup(root, "Work with files alone", a.check(), a.qc(), a.classify(), a.convert(), a.examples())
	addGroup(root, "Bridges, graphs and benchmarks", a.exchange(), a.graph(), a.bench())
	return root
}

// addGroup adds commands that --help lists under one title.
func addGroup(root *cobra.Command, title string, commands ...*cobra.Command) {
	root.AddGroup(&cobra.Group{ID: title, Title: title + ":"})
	for _, command := range commands {
		command.GroupID = title
	}
	root.AddCommand(commands...)
}

// Run runs one command, and returns its exit code.
func Run(ctx context.Context, version string, args []string, streams Streams) int {
	streams.Out = harmless(streams.Out)
	a := &application{Streams: streams, args: args}
	root := a.root(version)
	root.SetArgs(args)
	command, err := root.ExecuteContextC(ctx)
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, errNo):
		return exitNo
	case errors.Is(err, app.ErrNotProvable):
		a.note("%v", err)
		return exitNo
	case errors.Is(err, app.ErrNoConflict):
		a.note("%v.", err)
		return exitNo
	case errors.Is(err, app.ErrReferenced) || errors.Is(err, app.ErrBreaks):
		a.note("Refused: %v", err)
		return exitNo
	case ctx.Err() != nil:
		a.note("ontodb: interrupted; nothing was changed")
	case !a.started:
		a.note("ontodb: %s\n  remedy: see %s --help", strings.TrimSpace(err.Error()), command.CommandPath())
	default:
		a.note("ontodb: %v", err)
	}
	return exitTrouble
}

// These match a password in a URL, which may have been given where something else belongs.
var (
	passwordParameter = regexp.MustCompile(`([?&](?:ssl)?password=)[^&\s]+`)
	passwordOfUser    = regexp.MustCompile(`(?i)((?:mysql|mariadb|postgres|postgresql)://[^:/@\s]*:)\S*@`)
)

func hidePasswords(text string) string {
	return passwordOfUser.ReplaceAllString(passwordParameter.ReplaceAllString(text, "$1***"), "$1***@")
}

// note writes to standard error. If that fails there is nowhere left to say so.
func (a *application) note(format string, args ...any) {
	_ = say(a.Err, "%s", hidePasswords(fmt.Sprintf(format, args...)))
}

// say writes lines that may hold a user's text.
func say(w io.Writer, format string, args ...any) error {
	lines := strings.Split(fmt.Sprintf(format, args...), "\n")
	for i, line := range lines {
		lines[i] = report.Visible(strings.ReplaceAll(line, "\t", "  "))
	}
	_, err := io.WriteString(w, strings.Join(lines, "\n")+"\n")
	return err
}

func (a *application) target() string { return cmp.Or(a.database, os.Getenv("ONTODB_DB"), "ontodb.db") }

// withDB opens the database for the length of a function.
func (a *application) withDB(ctx context.Context, use func(*app.DB) error) error {
	db, err := app.Open(ctx, a.target())
	if err != nil {
		return err
	}
	defer func() { _ = db.Close() }()
	if a.asOf == "" {
		return use(db)
	}
	return a.withPast(ctx, db, use)
}
