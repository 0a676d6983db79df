package e2e

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/dbtest"
)

// program is a built ontodb, and the database that it is run on.
type program struct {
	path string
	db   *dbtest.DB
}

func (p program) command(t *testing.T, args ...string) *exec.Cmd {
	command := exec.CommandContext(t.Context(), p.path, append(args, "--db", p.db.Target)...)
	command.Dir = "../ontologies"
	return command
}

// run returns what a command prints, its notes included. It may report contradictions, but not fail.
func (p program) run(t *testing.T, args ...string) string {
	t.Helper()
	output, err := p.command(t, args...).CombinedOutput()
	var exit *exec.ExitError
	if err != nil && (!errors.As(err, &exit) || exit.ExitCode() != 1) {
		t.Fatalf("%q: %v\n%s", args, err, output)
	}
	return string(output)
}

func (p program) want(t *testing.T, text string, args ...string) {
	t.Helper()
	if output := p.run(t, args...); !strings.Contains(output, text) {
		t.Errorf("%q does not say %q:\n%s", args, text, output)
	}
}

// state returns the sorted lines of the answers to some questions, each of which is a command or a SELECT.
func (p program) state(t *testing.T, questions ...string) (lines []string) {
	t.Helper()
	for _, question := range questions {
		args := strings.Fields(question)
		if strings.HasPrefix(question, "SELECT") {
			args = []string{"query", "--format", "tsv", "--sql", question}
		}
		output := strings.TrimSpace(string(must(p.command(t, args...).Output())(t)))
		if !strings.Contains(output, "\n") {
			t.Fatalf("%s gives only %q", question, output)
		}
		for line := range strings.SplitSeq(output, "\n") {
			lines = append(lines, question+": "+line)
		}
	}
	slices.Sort(lines)
	return lines
}

func wantState(t *testing.T, stage string, got, want []string) {
	t.Helper()
	if slices.Equal(got, want) {
		return
	}
	only := func(a, b []string) []string {
		return slices.DeleteFunc(slices.Clone(a), func(line string) bool {
			_, found := slices.BinarySearch(b, line)
			return found
		})
	}
	t.Fatalf("%s, there are %d lines for %d. New are %q, and gone %q", stage, len(got), len(want), only(got, want), only(want, got))
}

func formatOf(t *testing.T, db *dbtest.DB) string {
	t.Helper()
	return valueOf(t, db.Open(t), "SELECT value FROM ontodb_meta WHERE name = 'format'")
}

const upgradedNote = "to the current format"

// releaseCase runs with the release's program and this tree's on one empty database.
type releaseCase func(t *testing.T, release, current program, layout string)

// The last release's own program makes each database here.
func TestUpgradesWhatTheReleaseMade(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	current, release := buildPrograms(t)
	for name, test := range map[string]releaseCase{
		"history": upgradeHistory, "bridge": upgradeBridge, "annotations": upgradeAnnotations, "deferred": upgradeDeferred, "killed": upgradeKilled,
	} {
		t.Run(name, func(t *testing.T) {
			eachReleasedStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
				db := dbtest.New(t, e)
				test(t, program{release, db}, program{current, db}, layout)
			})
		})
	}
}

const statementsQuery = "SELECT * FROM ontodb_statement"

// upgradeHistory has releases, a migration, a client's statement, a hold, a graph and objects of the user's.
func upgradeHistory(t *testing.T, release, current program, layout string) {
	const prefix = "@prefix : <http://example.org/sisters#> . "
	release.run(t, "load", "sisters-data.ttl", "--ontology", "sisters.ttl", "--layout", layout, "--release", "first")
	release.run(t, "load", writeFile(t, "more.ttl", prefix+`:ann a :Female ; :sisters :mary . :eve a :Female ; :hasSSN "9" .`), "--release", "second")
	release.run(t, "migrate", "--rules", writeFile(t, "back.swrl", "back: sisters(?x, ?y) -> siblings(?y, ?x)"))
	release.run(t, "retract", "sisters(ann, mary)")
	release.want(t, "held", "retract", "Female(eve)")
	release.run(t, "graph", "create", "genome")
	release.run(t, "graph", "import", "genome", "genome.csv")
	pool := release.db.Open(t)
	must(pool.ExecContext(t.Context(), tellSQL, "zoe", "Female", nil, 0))(t)
	must(pool.ExecContext(t.Context(), "CREATE VIEW my_statements AS SELECT subject, predicate FROM ontodb_statement"))(t)
	questions := []string{
		"export", "export --as-of first", "export --as-of second", "graph edges genome", statementsQuery,
		"SELECT * FROM ontodb_release", "SELECT * FROM my_statements", "SELECT * FROM ontodb_term",
	}
	if layout == "tables" {
		name := map[dbtest.Engine]string{dbtest.SQLite: "TEXT", dbtest.MariaDB: "VARCHAR(381) COLLATE utf8mb4_nopad_bin", dbtest.MySQL: "VARCHAR(381) COLLATE utf8mb4_0900_bin"}[release.db.Engine]
		must(pool.ExecContext(t.Context(), "CREATE TABLE note (who "+name+", FOREIGN KEY (who) REFERENCES female (id) ON DELETE CASCADE)"))(t)
		must(pool.ExecContext(t.Context(), "INSERT INTO note VALUES ('ann'), ('eve')"))(t)
		must(pool.ExecContext(t.Context(), "CREATE INDEX my_index ON female (asserted)"))(t)
		questions = append(questions, "SELECT * FROM note", "SELECT subject, object, asserted FROM has_ssn")
	}
	before := release.state(t, questions...)

	reader := current
	if current.db.Engine != dbtest.SQLite {
		reader.db = current.db.Account(t, "SELECT")
		loader := program{current.path, current.db.Account(t, "SELECT, INSERT, UPDATE, DELETE, TRIGGER")}
		output, err := loader.command(t, "retract", "Female(zoe)").CombinedOutput()
		if err == nil || !strings.Contains(string(output), "have an administrator run ontodb migrate") {
			t.Errorf("an account that may not upgrade hears %v: %s", err, output)
		}
	}
	wantState(t, "as it is", reader.state(t, questions...), before)
	reader.want(t, "sisters SubPropertyOf siblings", "explain", "siblings(mary, jane)")
	reader.want(t, "out of date", "info")
	reader.want(t, "1 statement and 2 facts removed", "retract", "Female(zoe)", "--dry-run")
	reader.run(t, "migrate", "--dry-run")
	if format := formatOf(t, current.db); format != "2" {
		t.Fatalf("reading left format %s", format)
	}

	current.want(t, "was first upgraded to format 3", "load", "sisters-data.ttl")
	wantState(t, "upgraded", current.state(t, questions...), before)
	if info := current.run(t, "info"); strings.Contains(info, "out of date") || strings.Contains(info, "missing") {
		t.Errorf("after the upgrade, info says %s", info)
	}

	// The hold ends with what needed it, and the user's key still acts.
	current.run(t, "retract", `hasSSN(eve, "9")`)
	if facts := current.run(t, "export"); strings.Contains(facts, "eve") {
		t.Errorf("the held statement outlives its reason:\n%s", facts)
	}
	if layout == "tables" {
		wantCells(t, rowsOf(t, pool, "SELECT min(who), max(who) FROM note")[0], "ann", "ann")
	}
}

// upgradeBridge has a queue with a fact that came and one that went.
func upgradeBridge(t *testing.T, release, current program, layout string) {
	school := dbtest.New(t, release.db.Engine)
	release.run(t, "load", "faculty-data.ttl", "--ontology", "faculty.ttl", "--layout", layout)
	program{release.path, school}.run(t, "compile", "school.ttl", "--layout", layout)
	release.run(t, "exchange", "add", "staff", "--to", school.Target, "--rules", "faculty-school.swrl")
	release.run(t, "load", writeFile(t, "more.ttl", `@prefix : <http://example.org/faculty#> . :p2 a :Professor ; :firstname "Second" ; :lastname "One" .`))
	release.run(t, "retract", "advises(p1, s1)")
	questions := []string{"export", "exchange status --format tsv", "SELECT step, change_no, relation, holds FROM ontodb_queue"}
	before := release.state(t, questions...)
	wantState(t, "as it is", current.state(t, questions...), before)
	current.want(t, upgradedNote, "migrate")
	wantState(t, "upgraded", current.state(t, questions...), before)

	current.want(t, upgradedNote, "exchange", "run")
	facts := program{current.path, school}.run(t, "export")
	if !strings.Contains(facts, `"Second One"`) || !strings.Contains(facts, `"First Example"`) || strings.Contains(facts, "teaches") {
		t.Errorf("the target has:\n%s", facts)
	}
}

// upgradeAnnotations has lines that stand, and one that a sync removed.
func upgradeAnnotations(t *testing.T, release, current program, layout string) {
	lines := string(must(os.ReadFile("../ontologies/serotonin.gaf"))(t))
	another := "Example\tG2\tgene-y\tinvolved_in\tGO:0001820\tExample:ref-3\tIPI\tExample:G1\tP\tGene y\t\tprotein\ttaxon:10090\t20100101\tExample\t\t\n"
	release.run(t, "load", writeFile(t, "old.gaf", lines+another), "--ontology", "serotonin.obo", "--layout", layout, "--source", "example", "--release", "first")
	release.run(t, "sync", "serotonin.gaf", "--source", "example")
	questions := []string{"export", "export --as-of first", statementsQuery, "SELECT * FROM ontodb_annotation"}
	before := release.state(t, questions...)
	wantState(t, "as it is", current.state(t, questions...), before)
	current.want(t, upgradedNote, "sync", "serotonin.gaf", "--source", "example")
	wantState(t, "upgraded", current.state(t, questions...), before)
	current.want(t, "Example:ref-2", "explain")
	current.want(t, "Example:G1", "search", "gene-x")

	// Pruning frees all that only the removed line used.
	const leftOver = "SELECT (SELECT count(*) FROM ontodb_node WHERE text = 'Example:G2'), (SELECT count(*) FROM ontodb_product WHERE symbol = 'gene-y'), " +
		"(SELECT count(*) FROM ontodb_citation WHERE reference = 'Example:ref-3'), (SELECT count(*) FROM ontodb_detail WHERE with_from = 'Example:G1')"
	pool := current.db.Open(t)
	wantCells(t, rowsOf(t, pool, leftOver)[0], "1", "1", "1", "1")
	standing := current.state(t, "export", "SELECT * FROM ontodb_annotation")
	current.run(t, "history", "--prune-before", valueOf(t, pool, "SELECT max(change_no) FROM ontodb_change"))
	wantCells(t, rowsOf(t, pool, leftOver)[0], "0", "0", "0", "0")
	wantState(t, "pruned", current.state(t, "export", "SELECT * FROM ontodb_annotation"), standing)
}

// upgradeDeferred has a fact that a deferred rule has added, and one that it holds back.
func upgradeDeferred(t *testing.T, release, current program, layout string) {
	rules := writeFile(t, "back.swrl", "back: sisters(?x, ?y) -> siblings(?y, ?x)")
	release.run(t, "load", "sisters-data.ttl", "--ontology", "sisters.ttl", "--rules", rules, "--defer", "back", "--layout", layout)
	release.run(t, "derive")
	release.run(t, "load", writeFile(t, "more.ttl", "@prefix : <http://example.org/sisters#> . :ann a :Female ; :sisters :mary ."))
	before := release.state(t, "export")
	current.want(t, upgradedNote, "migrate")
	wantState(t, "upgraded", current.state(t, "export"), before)
	current.run(t, "derive")
	current.want(t, "back", "explain", "siblings(mary, ann)")
}

// upgradeKilled kills an upgrade at each of its stages in turn, and then lets the same command finish it.
func upgradeKilled(t *testing.T, release, current program, layout string) {
	data := "@prefix : <http://example.org/sisters#> .\n"
	for i := range 1500 {
		data += fmt.Sprintf(":a%d a :Female ; :hasSSN \"%[1]d\" ; :sisters :b%[1]d . :b%[1]d a :Female .\n", i)
	}
	file := writeFile(t, "many.ttl", data)
	release.run(t, "load", file, "sisters-data.ttl", "--ontology", "sisters.ttl", "--layout", layout, "--release", "first")
	release.run(t, "retract", "sisters(a1, b1)")
	questions := []string{"export", statementsQuery}
	before := release.state(t, questions...)

	for stage, reached := range upgradeStages(t, current.db) {
		killWhen(t, current.command(t, "load", "sisters-data.ttl"), reached)
		if format := formatOf(t, current.db); format != "2" {
			t.Fatalf("stage %d was missed, and left format %s", stage, format)
		}
		if current.db.Engine == dbtest.SQLite {
			wantState(t, "killed", release.state(t, questions...), before)
		}
	}
	current.want(t, "was first upgraded to format 3", "load", "sisters-data.ttl")
	wantState(t, "finished", current.state(t, questions...), before)
	pool := current.db.Open(t)
	must(pool.ExecContext(t.Context(), tellSQL, "a1", "sisters", "b1", 0))(t)
	current.want(t, "sisters SubPropertyOf siblings", "explain", "siblings(a1, b1)")
	if info := current.run(t, "info"); strings.Contains(info, "out of date") || strings.Contains(info, "missing") {
		t.Errorf("after the upgrade, info says %s", info)
	}
}

// upgradeStages returns, in order, the signs that an upgrade has got to some point.
func upgradeStages(t *testing.T, db *dbtest.DB) (stages []func() bool) {
	if db.Engine == dbtest.SQLite {
		return append(stages, func() bool {
			logs, _ := filepath.Glob(db.Target + "-[jw]*")
			return slices.ContainsFunc(logs, func(path string) bool {
				info, err := os.Stat(path)
				return err == nil && info.Size() > 100_000
			})
		})
	}
	pool := db.Open(t)
	const table = "SELECT count(*) FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = "
	for _, query := range []string{
		"SELECT count(*) FROM ontodb_meta WHERE name = 'migration'",
		table + "'ontodb_next_assertion'",
		table + "'ontodb_node'",
		"SELECT count(*) FROM ontodb_change WHERE kind = 'migrate'",
	} {
		stages = append(stages, func() bool { return valueOf(t, pool, query) != "0" })
	}
	return stages
}

func killWhen(t *testing.T, command *exec.Cmd, reached func() bool) {
	t.Helper()
	var output strings.Builder
	command.Stdout, command.Stderr = &output, &output
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	ended := make(chan error, 1)
	go func() { ended <- command.Wait() }()
	for !reached() {
		select {
		case err := <-ended:
			t.Fatalf("the command ended before it could be killed: %v\n%s", err, &output)
		case <-time.After(time.Millisecond):
		}
	}
	_ = command.Process.Kill() // It fails only if the command has ended, which shows below.
	if err := <-ended; err == nil {
		t.Fatalf("the command was killed too late:\n%s", &output)
	}
}
