package main

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/ontodb/ontodb/internal/cli"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/ontologies"
)

// The files in testdata/release are the command line of release 76f5646, on which users' scripts
// rely. Later versions may add to it, and may take nothing away.
const releasedCommands = "testdata/release/commands.txt"

var (
	record = flag.Bool("record", false, "write "+releasedCommands+"; only for the checkout of a release")
	binary = flag.String("binary", "", "hold the ontodb at this absolute path to the released outputs, and not the one under test")
)

func TestReleasedCommandsAndFlagsStay(t *testing.T) {
	root := cli.Commands("")
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	current := describeCommand(root)
	if *record {
		if err := os.WriteFile(releasedCommands, []byte(strings.Join(current, "\n")+"\n"), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	released, err := os.ReadFile(releasedCommands)
	if err != nil {
		t.Fatal(err)
	}
	for _, promise := range strings.Split(strings.TrimSpace(string(released)), "\n") {
		if !slices.Contains(current, promise) {
			t.Errorf("the release has this, and it is gone or changed: %s", promise)
		}
	}
}

// describeCommand lists what a script may rely on in a command and those below it.
// Each fact has a line of its own, so that an addition changes no line.
func describeCommand(cmd *cobra.Command) []string {
	cmd.InitDefaultHelpFlag()
	cmd.InitDefaultVersionFlag()
	lines := []string{cmd.CommandPath()}
	for _, alias := range cmd.Aliases {
		lines = append(lines, cmd.CommandPath()+" is also called "+alias)
	}
	for _, flags := range []*pflag.FlagSet{cmd.LocalFlags(), cmd.InheritedFlags()} {
		flags.VisitAll(func(f *pflag.Flag) { lines = append(lines, describeFlag(cmd, f)...) })
	}
	for _, below := range cmd.Commands() {
		lines = append(lines, describeCommand(below)...)
	}
	return lines
}

func describeFlag(cmd *cobra.Command, f *pflag.Flag) []string {
	name := cmd.CommandPath() + " --" + f.Name
	// The type tells a switch from a value, and a list that is split at commas from one that is not.
	lines := []string{fmt.Sprintf("%s has the type %s and the default %q", name, f.Value.Type(), f.DefValue)}
	if f.Shorthand != "" {
		lines = append(lines, name+" is also -"+f.Shorthand)
	}
	if complete, ok := cmd.GetFlagCompletionFunc(f.Name); ok {
		words, _ := complete(cmd, nil, "")
		for _, word := range words {
			lines = append(lines, name+" takes "+word)
		}
	}
	return lines
}

func TestReleasedOutputsStay(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	for _, format := range []string{"tsv", "csv"} {
		t.Run(format, func(t *testing.T) { replayRelease(t, "outputs.txtar", format) })
	}
}

// The studies take long, and one writer serves both formats.
func TestReleasedStudiesStay(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	replayRelease(t, "studies.txtar", "tsv")
}

// replayRelease runs a script beside the example ontologies. It has $FORMAT, the conditions
// [tsv] and [csv], and two commands:
//
//	gives CODE ARGUMENT...  ontodb must exit with this code
//	columns NAME...         the header of its output must begin with these names, in this order
func replayRelease(t *testing.T, script, format string) {
	testscript.Run(t, testscript.Params{
		Files: []string{"testdata/release/" + script},
		Setup: func(env *testscript.Env) error {
			env.Setenv("FORMAT", format)
			return os.CopyFS(env.WorkDir, ontologies.Files)
		},
		Condition: func(name string) (bool, error) { return name == format, nil },
		Cmds:      map[string]func(*testscript.TestScript, bool, []string){"gives": gives, "columns": columns},
	})
}

func gives(ts *testscript.TestScript, _ bool, args []string) {
	requireExit(ts, args[0], cmp.Or(*binary, "ontodb"), args[1:])
}

func columns(ts *testscript.TestScript, _ bool, args []string) {
	released := strings.Fields(strings.Join(args, " "))
	separator := map[string]string{"tsv": "\t", "csv": ","}[ts.Getenv("FORMAT")]
	header, _, _ := strings.Cut(ts.ReadFile("stdout"), "\n")
	current := strings.Split(strings.TrimSuffix(header, "\r"), separator)
	if len(current) < len(released) || !slices.Equal(current[:len(released)], released) {
		ts.Fatalf("the columns are %q; a new one must come after those of the release, %q", current, released)
	}
}
