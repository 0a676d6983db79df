//go:build linux

package e2e

import (
	"database/sql"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/dbtest"
)

// These benchmarks write by SQL, one row a transaction, with prepared statements on one warm connection.

// writingClient is a connection to a database that some program has made.
type writingClient struct {
	*testing.B
	pool *sql.DB
}

func clientOf(b *testing.B, e dbtest.Engine, program string, args ...string) writingClient {
	db := dbtest.New(b, e)
	outputOf(b, "", program, append(args, "--db", db.Target)...)
	pool := db.Open(b)
	pool.SetMaxOpenConns(1)
	return writingClient{b, pool}
}

// medianSeconds runs a statement once for each of some rows, and gives the median time.
func (c writingClient) medianSeconds(statement string, rows int, row func(i int) []any) float64 {
	prepared := must(c.pool.PrepareContext(c.Context(), statement))(c)
	defer func() { _ = prepared.Close() }()
	times := make([]float64, rows)
	for i := range times {
		start := time.Now()
		must(prepared.ExecContext(c.Context(), row(i)...))(c)
		times[i] = time.Since(start).Seconds()
	}
	slices.Sort(times)
	return times[rows/2]
}

// members times the telling and the untelling of new members of a class.
func (c writingClient) members(class string, rows int) (tell, untell float64) {
	member := func(i int) []any { return []any{fmt.Sprint("member", i), class, nil, 0} }
	return c.medianSeconds(tellSQL, rows, member), c.medianSeconds(untellSQL, rows, member)
}

func (c writingClient) plainInsert() float64 {
	must(c.pool.ExecContext(c.Context(), "CREATE TABLE plain (id VARCHAR(100) PRIMARY KEY)"))(c)
	return c.medianSeconds("INSERT INTO plain VALUES (?)", 200, func(i int) []any { return []any{fmt.Sprint("member", i)} })
}

// seconds times one statement about a link, its preparing included.
func (c writingClient) seconds(statement, subject, property, object string) float64 {
	start := time.Now()
	must(c.pool.ExecContext(c.Context(), statement, subject, property, object, 0))(c)
	return time.Since(start).Seconds()
}

// BenchmarkTellAMember gives a tell and an untell as multiples of a plain insert, and the release's as multiples of those.
func BenchmarkTellAMember(b *testing.B) {
	current, release := buildPrograms(b)
	for _, ontology := range []struct{ name, file, class string }{
		{"gist", corpus.Path(b, "applications/gist-14.1.0.ttl"), "Person"},
		{"sisters", "../ontologies/sisters.ttl", "Female"},
	} {
		for _, e := range dbtest.Engines {
			for _, layout := range []string{"tables", "packed"} {
				b.Run(ontology.name+"/"+string(e)+"/"+layout, func(b *testing.B) {
					for b.Loop() {
						client := clientOf(b, e, current, "compile", ontology.file, "--layout", layout)
						plain := client.plainInsert()
						tell, untell := client.members(ontology.class, 101)
						b.ReportMetric(0, "ns/op")
						b.ReportMetric(tell*1e3, "ms/tell")
						b.ReportMetric(untell*1e3, "ms/untell")
						b.ReportMetric(tell/plain, "tell/plain")
						b.ReportMetric(untell/plain, "untell/plain")
						if e == dbtest.Postgres {
							// The release has no such engine.
							continue
						}
						oldTell, oldUntell := clientOf(b, e, release, "compile", ontology.file, "--layout", layout).members(ontology.class, 7)
						b.ReportMetric(oldTell/tell, "release/tell")
						b.ReportMetric(oldUntell/untell, "release/untell")
					}
				})
			}
		}
	}
}

// BenchmarkCopyMembers gives a client's COPY of 100,000 members as a multiple of their load. Each goes into a database that has only its ontology.
func BenchmarkCopyMembers(b *testing.B) {
	const members = 100_000
	w := newWorkbench(b, buildCurrent(b))
	for _, ontology := range []struct {
		name, file, namespace, class string
		isDirect                     bool
	}{
		{"gist", corpus.Path(b, "applications/gist-14.1.0.ttl"), "https://w3id.org/semanticarts/ns/ontology/gist/", "Person", false},
		{"sisters", "../ontologies/sisters.ttl", "http://example.org/sisters#", "Female", true},
	} {
		data := filepath.Join(w.dir, w.turtle(ontology.name+".ttl", numberedLines(members, ":n%[2]d a <"+ontology.namespace+ontology.class+"> .")))
		told := "COPY ontodb_tell (subject, predicate) FROM STDIN;\n" + numberedLines(members, "http://example.org/#n%[2]d\t"+ontology.class)
		direct := "COPY " + strings.ToLower(ontology.class) + " (id) FROM STDIN;\n" + numberedLines(members, "http://example.org/#n%[2]d")
		for _, way := range []struct{ name, layout, script string }{{"tables", "tables", told}, {"direct", "tables", direct}, {"packed", "packed", told}} {
			if way.script == direct && !ontology.isDirect {
				continue
			}
			b.Run(ontology.name+"/"+way.name, func(b *testing.B) {
				seconds := func(write func(db *dbtest.DB)) float64 {
					db := dbtest.New(b, dbtest.Postgres)
					outputOf(b, "", w.program, "compile", ontology.file, "--layout", way.layout, "--db", db.Target)
					start := time.Now()
					write(db)
					taken := time.Since(start).Seconds()
					if got := valueOf(b, db.Open(b), "SELECT count(*) FROM ontodb_statement WHERE subject LIKE '%#n%' AND predicate = '"+ontology.class+"'"); got != fmt.Sprint(members) {
						b.Fatalf("%s members", got)
					}
					return taken
				}
				for b.Loop() {
					load := seconds(func(db *dbtest.DB) { outputOf(b, "", w.program, "load", data, "--db", db.Target) })
					copied := seconds(func(db *dbtest.DB) {
						client := db.Client(b, "--set=ON_ERROR_STOP=1")
						client.Stdin, client.Stderr = strings.NewReader(way.script), b.Output()
						must(client.Output())(b)
					})
					b.ReportMetric(0, "ns/op")
					b.ReportMetric(load, "s/load")
					b.ReportMetric(copied/load, "copy/load")
				}
			})
		}
	}
}

// BenchmarkTellIntoALargerDatabase compares a tell beside 100,000 individuals with one beside 1,000.
func BenchmarkTellIntoALargerDatabase(b *testing.B) {
	w := newWorkbench(b, buildCurrent(b))
	for _, e := range dbtest.Engines {
		b.Run(string(e), func(b *testing.B) {
			tellBeside := func(individuals int) float64 {
				data := w.turtle("data.ttl", numberedLines(individuals, ":n%[2]d a <http://example.org/sisters#Female> ."))
				tell, _ := clientOf(b, e, w.program, "load", filepath.Join(w.dir, data), "--ontology", "../ontologies/sisters.ttl").members("Female", 301)
				return tell
			}
			for b.Loop() {
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(tellBeside(100_000)/tellBeside(1_000), "large/small")
			}
		})
	}
}

// BenchmarkUntellALink cuts a closure of 300 individuals in two, as a multiple of the time of its load.
func BenchmarkUntellALink(b *testing.B) {
	w := newWorkbench(b, buildCurrent(b))
	links := filepath.Join(w.dir, w.turtle("links.ttl", numberedLines(299, ":n%d :p :n%d .")))
	for _, closure := range [][2]string{{"chain", ":p a owl:TransitiveProperty ."}, {"group", ":p a owl:TransitiveProperty, owl:SymmetricProperty ."}} {
		ontology := filepath.Join(w.dir, w.turtle(closure[0]+".ttl", closure[1]))
		for _, e := range dbtest.Engines {
			b.Run(closure[0]+"/"+string(e), func(b *testing.B) {
				for b.Loop() {
					start := time.Now()
					client := clientOf(b, e, w.program, "load", links, "--ontology", ontology)
					load := time.Since(start).Seconds()
					b.ReportMetric(0, "ns/op")
					b.ReportMetric(load, "s/load")
					b.ReportMetric(client.seconds(untellSQL, "n150", "p", "n151")/load, "untell/load")
					b.ReportMetric(client.seconds(tellSQL, "n150", "p", "n151")/load, "tell/load")
				}
			})
		}
	}
}

// BenchmarkTellAFather gives a newborn's first fact, and its untelling, as parts of the time that the release takes to build the family history.
func BenchmarkTellAFather(b *testing.B) {
	const father = "fhkb:david_bright_1934"
	ontology := corpus.Path(b, "applications/fhkb.owl")
	current, release := buildPrograms(b)
	for b.Loop() {
		start := time.Now()
		clientOf(b, dbtest.SQLite, release, "compile", ontology, "--domain-range", "infer")
		built := time.Since(start).Seconds()
		client := clientOf(b, dbtest.SQLite, current, "compile", ontology, "--domain-range", "infer")
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(built, "s/release")
		b.ReportMetric(client.seconds(tellSQL, "newborn", "hasFather", father)/built, "tell/release")
		b.ReportMetric(client.seconds(untellSQL, "newborn", "hasFather", father)/built, "untell/release")
	}
}
