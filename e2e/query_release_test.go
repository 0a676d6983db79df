package e2e

import (
	"bytes"
	"database/sql"
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ontodb/ontodb/bench"
	"github.com/ontodb/ontodb/internal/dbtest"
)

// These benchmarks put LUBM(5) into two databases, one with this tree's program and one with the last release's, and ask both the same.

const (
	comparedRelease = "76f5646"
	firstDepartment = "http://www.Department0.University0.edu"
	firstProfessor  = firstDepartment + "/FullProfessor0"
	longestWait     = 30 * time.Second
	shortestTurn    = 100 * time.Millisecond
)

var (
	fiveUniversities = bench.Universities{Seed: 1, Count: 5}
	// tenDepartments are a tenth of those, and the first of them.
	tenDepartments = bench.Universities{Seed: 1, Count: 1, Departments: 10}
)

func outputOf(tb testing.TB, dir, program string, args ...string) []byte {
	tb.Helper()
	var problems bytes.Buffer
	command := exec.CommandContext(tb.Context(), program, args...)
	command.Dir, command.Stderr = dir, &problems
	output, err := command.Output()
	if err != nil {
		tb.Fatalf("%s %q: %v\n%s", program, args, err, &problems)
	}
	return output
}

// buildPrograms returns the paths of this tree's program and the release's, which it builds from git.
func buildPrograms(tb testing.TB) (current, release string) {
	tb.Helper()
	if err := exec.CommandContext(tb.Context(), "git", "cat-file", "-e", comparedRelease).Run(); err != nil {
		tb.Skipf("the release is built from a clone that has commit %s: %v", comparedRelease, err)
	}
	dir := tb.TempDir()
	current, release = filepath.Join(dir, "current"), filepath.Join(dir, "release")
	outputOf(tb, "..", "go", "build", "-o", current, "./cmd/ontodb")
	outputOf(tb, "..", "git", "archive", "-o", filepath.Join(dir, "source.tar"), comparedRelease)
	outputOf(tb, dir, "tar", "xf", "source.tar")
	outputOf(tb, dir, "go", "build", "-trimpath", "-o", release, "./cmd/ontodb")
	return current, release
}

// installation is a program, and a database that it has loaded.
type installation struct {
	program string
	db      *dbtest.DB
	pool    *sql.DB
}

func install(b *testing.B, program, dataDir string, e dbtest.Engine, layout string) installation {
	b.Helper()
	db := dbtest.New(b, e)
	outputOf(b, dataDir, program, "load", "data.nt", "--ontology", "ontology.ttl", "--domain-range", "infer", "--layout", layout, "--db", db.Target)
	settle(b, db)
	pool := db.Open(b)
	// A session's settings must reach the statement that follows them.
	pool.SetMaxOpenConns(1)
	return installation{program: program, db: db, pool: pool}
}

// timedWork returns the number of rows that it gave.
type timedWork func() int

// command runs a query as a user does, from the start of the program to its last line.
func (i installation) command(b *testing.B, query string) timedWork {
	return func() int {
		table := outputOf(b, "", i.program, "query", "--db", i.db.Target, "--format", "tsv", query)
		return bytes.Count(table, []byte("\n")) - 1
	}
}

// patientCommand is [installation.command] for a query that may take minutes. It gives up after [longestWait], and then returns -1.
func (i installation) patientCommand(b *testing.B, query string) timedWork {
	return func() int {
		start := time.Now()
		args := []string{"query", "--db", i.db.Target, "--format", "tsv", "--timeout", longestWait.String(), query}
		table, err := exec.CommandContext(b.Context(), i.program, args...).Output()
		if err != nil && time.Since(start) >= longestWait {
			return -1
		}
		return bytes.Count(must(table, err)(b), []byte("\n")) - 1
	}
}

// translated runs the SQL of a query on an open connection.
func (i installation) translated(b *testing.B, query string) timedWork {
	script := outputOf(b, "", i.program, "query", "--db", i.db.Target, "--show-sql", query)
	statements := strings.Split(strings.TrimSuffix(string(script), ";\n"), ";\n")
	last := len(statements) - 1
	for _, setting := range statements[:last] {
		must(i.pool.ExecContext(b.Context(), setting))(b)
	}
	return i.statement(b, statements[last])
}

func (i installation) statement(b *testing.B, statement string) timedWork {
	return func() int { return len(rowsOf(b, i.pool, statement)) }
}

// leastTimes runs some trials by turns, so that other work on the machine slows them alike. It returns their least times in milliseconds, and their rows.
func leastTimes(b *testing.B, trials ...timedWork) (ms []float64, rows []int) {
	ms, rows = slices.Repeat([]float64{time.Hour.Seconds() * 1e3}, len(trials)), make([]int, len(trials))
	for b.Loop() {
		for i, run := range trials {
			// A short trial is repeated, since its first run finds the caches as the one before has left them.
			for turn := time.Now(); time.Since(turn) < shortestTurn; {
				start := time.Now()
				rows[i] = run()
				ms[i] = min(ms[i], time.Since(start).Seconds()*1e3)
			}
		}
	}
	b.ReportMetric(0, "ns/op")
	return ms, rows
}

func requireSameRows(b *testing.B, rows []int) {
	b.Helper()
	if slices.Min(rows) != slices.Max(rows) {
		b.Fatalf("the trials give %v rows", rows)
	}
	b.ReportMetric(float64(rows[0]), "rows")
}

func writeUniversities(b *testing.B, size bench.Universities) string {
	b.Helper()
	dir := b.TempDir()
	return must(dir, size.Write(b.Context(), dir))(b)
}

// BenchmarkQueryBesideTheRelease gives each time as a multiple of the release's, and for the queries that start from what is bound, the reverse.
func BenchmarkQueryBesideTheRelease(b *testing.B) {
	currentProgram, releaseProgram := buildPrograms(b)
	whole, tenth := writeUniversities(b, fiveUniversities), writeUniversities(b, tenDepartments)
	for _, e := range dbtest.ReleasedEngines {
		for _, layout := range []string{"tables", "packed"} {
			b.Run(string(e)+"/"+layout, func(b *testing.B) {
				current, release := install(b, currentProgram, whole, e, layout), install(b, releaseProgram, whole, e, layout)
				b.Run("bound", func(b *testing.B) { compareBound(b, current, release, install(b, currentProgram, tenth, e, layout)) })
				b.Run("lubm", func(b *testing.B) { compareLUBM(b, current, release, whole) })
				b.Run("views", func(b *testing.B) { compareViews(b, current, release, layout) })
			})
		}
	}
}

// compareBound also reports the growth from a tenth of the data, where the answer is the same.
func compareBound(b *testing.B, current, release, small installation) {
	const professor, either = "<" + firstProfessor + ">", "(:advisor|^:advisor|:takesCourse|^:takesCourse)*"
	for _, q := range []struct{ name, where string }{
		{"two-hops", professor + " ?p ?o . ?o ?p2 ?o2"},
		{"chairs", "?s a :Chair . ?s ?p ?o . ?o a ?c"},
		{"alternatives", professor + either + " ?y"},
		{"values", "VALUES ?x { " + professor + " } ?x :subOrganizationOf?/(:advisor|^:advisor)+ ?y"},
	} {
		b.Run(q.name, func(b *testing.B) {
			query := "SELECT * { " + q.where + " }"
			ms, rows := leastTimes(b, release.patientCommand(b, query), current.command(b, query), current.translated(b, query), small.translated(b, query))
			if rows[0] < 0 {
				b.Log("the release was stopped, so the speedup is a lower bound")
				rows[0] = rows[1]
			}
			requireSameRows(b, rows[:3])
			b.ReportMetric(ms[1], "command-ms")
			b.ReportMetric(ms[0]/ms[1], "command-speedup")
			b.ReportMetric(ms[2], "sql-ms")
			if rows[3] == rows[2] {
				b.ReportMetric(ms[2]/ms[3], "growth")
			}
		})
	}
}

func compareLUBM(b *testing.B, current, release installation, dataDir string) {
	for n := 1; n <= 14; n++ {
		name := fmt.Sprintf("q%02d", n)
		b.Run(name, func(b *testing.B) {
			query := textOf(b, filepath.Join(dataDir, "queries", name+".rq"))
			ms, rows := leastTimes(b, current.command(b, query), release.command(b, query), current.translated(b, query), release.translated(b, query))
			requireSameRows(b, rows)
			b.ReportMetric(ms[0], "command-ms")
			b.ReportMetric(ms[0]/ms[1], "command-ratio")
			b.ReportMetric(ms[2], "sql-ms")
			b.ReportMetric(ms[2]/ms[3], "sql-ratio")
		})
	}
}

type namedSelect struct{ name, sql string }

// viewSelects are for both layouts, and layoutSelects for one.
var (
	viewSelects = []namedSelect{
		{"terms", "SELECT * FROM ontodb_term"},
		{"statements-of-one", "SELECT * FROM ontodb_statement WHERE subject = '" + firstProfessor + "'"},
		{"statements-of-a-property", "SELECT * FROM ontodb_statement WHERE predicate = 'advisor'"},
		{"log-of-one", "SELECT DISTINCT instance, conclusion FROM ontodb_log WHERE instance = '" + firstProfessor + "'"},
	}
	layoutSelects = map[string][]namedSelect{
		"tables": {
			{"members", "SELECT * FROM student"},
			{"links", "SELECT * FROM advisor"},
			{"links-of-one", "SELECT * FROM teacher_of WHERE subject = '" + firstProfessor + "'"},
			{"links-to-one", "SELECT * FROM member_of WHERE object = '" + firstDepartment + "'"},
		},
		"packed": {
			{"members", "SELECT * FROM instance_of WHERE class = 'Student'"},
			{"classes-of-one", "SELECT * FROM instance_of WHERE id = '" + firstProfessor + "'"},
			{"class-sizes", "SELECT class, count(*) FROM instance_of GROUP BY class"},
			{"links", "SELECT * FROM related WHERE property = 'advisor'"},
			{"links-of-one", "SELECT * FROM related WHERE subject = '" + firstProfessor + "'"},
			{"links-to-one", "SELECT * FROM related WHERE property = 'memberOf' AND object = '" + firstDepartment + "'"},
			{"join", "SELECT r.subject FROM related r JOIN instance_of i ON i.id = r.subject " +
				"WHERE r.property = 'memberOf' AND r.object = '" + firstDepartment + "' AND i.class = 'Student'"},
		},
	}
)

func compareViews(b *testing.B, current, release installation, layout string) {
	for _, s := range slices.Concat(layoutSelects[layout], viewSelects) {
		b.Run(s.name, func(b *testing.B) {
			ms, rows := leastTimes(b, current.statement(b, s.sql), release.statement(b, s.sql))
			requireSameRows(b, rows)
			b.ReportMetric(ms[0], "sql-ms")
			b.ReportMetric(ms[0]/ms[1], "sql-ratio")
		})
	}
}
