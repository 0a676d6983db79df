package bootstrap_test

import (
	"compress/gzip"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/cli"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/dbtest"
)

var update = flag.Bool("update", false, "write the golden files")

const namespace = "http://example.com/x/"

func TestMain(m *testing.M) { dbtest.Main(m) }

// project is a user's database, the directory of its draft, and the ontodb database that is loaded from them.
type project struct {
	*testing.T
	from    *dbtest.DB
	dir, db string
}

func newProject(t *testing.T, from *dbtest.DB) project {
	dir := t.TempDir()
	return project{t, from, dir, filepath.Join(dir, "loaded.db")}
}

// ontodb runs a command that must succeed, and returns all that it prints.
func (p project) ontodb(args ...string) string {
	p.Helper()
	var out strings.Builder
	if code := cli.Run(p.Context(), "", args, cli.Streams{Out: &out, Err: &out}); code != 0 {
		p.Fatalf("ontodb %s exits with %d:\n%s", args[0], code, &out)
	}
	return out.String()
}

func (p project) bootstrap() string {
	return p.ontodb("bootstrap", "--from", p.from.Target, "-o", p.dir, "--base", namespace)
}

func (p project) load(more ...string) string {
	args := []string{"load", "--db", p.db, "--from", p.from.Target, "--source", "x",
		"--mapping", filepath.Join(p.dir, "mapping.ttl"), "--ontology", filepath.Join(p.dir, "ontology.ttl")}
	return p.ontodb(append(args, more...)...)
}

// expect compares the rows of a query's answer, in any order.
func (p project) expect(query string, want ...string) {
	p.Helper()
	rows := strings.Split(strings.TrimSpace(p.ontodb("query", "--db", p.db, "--format", "csv", query)), "\n")[1:]
	for i, row := range rows {
		rows[i] = strings.ReplaceAll(strings.TrimSpace(row), namespace, "")
	}
	slices.Sort(rows)
	if !slices.Equal(rows, want) {
		p.Errorf("%s\ngot  %q\nwant %q", query, rows, want)
	}
}

func (p project) contains(text string, wanted ...string) {
	p.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			p.Errorf("%q is not in\n%s", want, text)
		}
	}
}

func (p project) read(path string) string {
	text, err := os.ReadFile(path)
	p.check(err)
	return string(text)
}

func (p project) check(err error) {
	p.Helper()
	if err != nil {
		p.Fatal(err)
	}
}

func TestSchool(t *testing.T) {
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		p := newProject(t, nil)
		p.from = dbtest.NewFilled(t, e, p.read("testdata/school.sql"))
		if said := p.bootstrap(); strings.Contains(said, "warning") {
			t.Error(said)
		}
		for _, name := range []string{"ontology.ttl", "mapping.ttl"} {
			got, golden := p.read(filepath.Join(p.dir, name)), filepath.Join("testdata", name)
			if *update && e == dbtest.SQLite {
				p.check(os.WriteFile(golden, []byte(got), 0o666))
			}
			if e == dbtest.Postgres {
				// Only here does a name with a capital need quotes.
				got = strings.ReplaceAll(got, `'"unitPrice"'`, `"unitPrice"`)
			}
			if got != p.read(golden) {
				t.Errorf("%s differs from %s:\n%s", name, golden, got)
			}
		}

		p.load()
		p.expect("SELECT ?x { ?x a :Tutor, :Student, :Teacher, :Person ; :personName 'A' ; :tenured true }", "person/1")
		p.expect("SELECT ?x ?y { ?x a :PersonPhoto ; :personPhotoHasPerson ?y }", "person_photo/1,person/1")
		p.expect("SELECT ?name ?x { [] :courseName ?name ; :hasStudent ?x }", "C,person/2")
		p.expect("SELECT ?x ?y { ?x :knows ?y . ?y :mentoredBy ?x }", "person/1,person/2")
		p.expect("SELECT ?x ?n { ?v a :Visit OPTIONAL { ?v :visitHasPerson ?x } OPTIONAL { ?v :rowNo ?n } }", ",3", "person/1,", "person/1,", "person/2,4")
		p.expect("SELECT ?x ?n { ?x :größe ?n }", "order_line/1,3")
		p.expect("SELECT ?x { ?x a :植物 }", "植物/しそ")
	})
}

func TestRowsThatBreakTheirSchema(t *testing.T) {
	p := newProject(t, dbtest.NewFilled(t, dbtest.SQLite, `
CREATE TABLE kind (code TEXT PRIMARY KEY COLLATE NOCASE, size INTEGER, seen DATE, anything, picture BLOB, far REAL);
CREATE TABLE rare (code TEXT PRIMARY KEY COLLATE NOCASE REFERENCES kind);
CREATE TABLE item (name TEXT PRIMARY KEY, kind_code REFERENCES kind, other REFERENCES nowhere (id));
INSERT INTO kind VALUES ('a', 1, '2020-01-02 03:04:05', 5, X'00FF', 1e999), ('b', 'large', NULL, NULL, NULL, 1);
INSERT INTO rare VALUES ('A');
INSERT INTO item VALUES (NULL, 'a', 1), ('x', 'lost', 2)`))
	p.contains(p.bootstrap(), "kind.size has values that no one datatype takes", "item has a NULL in its primary key", "item(kind_code) has values that kind lacks", "nowhere(id)")
	p.load()
	p.expect("SELECT ?size { [] :size ?size }", "1", "large")
	p.expect("SELECT ?code ?kind { ?i :kindCode ?code ; a :Item OPTIONAL { ?i :itemHasKind ?kind } }", "a,kind/a", "lost,")
	p.expect("SELECT ?rare ?kind { ?rare :rareHasKind ?kind }", "rare/A,kind/a")
}

// chooseDatabase matches the lines by which Chinook's scripts make a database of their own.
var chooseDatabase = regexp.MustCompile(`(?m)^(?:DROP DATABASE|CREATE DATABASE|USE|\\c) .*$`)

func chinook(t *testing.T, e dbtest.Engine) project {
	flavour := map[dbtest.Engine]string{dbtest.SQLite: "sqlite", dbtest.Postgres: "postgresql", dbtest.MariaDB: "mysql", dbtest.MySQL: "mysql"}[e]
	p := newProject(t, nil)
	unpacked, err := gzip.NewReader(strings.NewReader(p.read(corpus.Path(t, "relational/chinook."+flavour+".sql.gz"))))
	p.check(err)
	script, err := io.ReadAll(unpacked)
	p.check(err)
	p.from = dbtest.NewFilled(t, e, chooseDatabase.ReplaceAllString(string(script), ""))
	return p
}

const chinookAxioms = `Prefix: : <http://example.com/x/>
Ontology:
Class: LargeInvoice
Class: KeyAccount
ObjectProperty: hasCustomer
DataProperty: total
Class: Invoice
Class: Customer
Class: LargeInvoice EquivalentTo: total some xsd:decimal[>= 23]
Class: KeyAccount EquivalentTo: inverse hasCustomer some LargeInvoice
`

// TestChinook takes the steps of the how-to. The draft has the same terms from each engine, though PostgreSQL's tables are in snake case.
func TestChinook(t *testing.T) {
	dbtest.Slow(t)
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		p := chinook(t, e)
		p.contains(p.bootstrap(), "the property playlistHasTrack", "with 10 classes and 63 properties")
		axioms := filepath.Join(p.dir, "axioms.omn")
		p.check(os.WriteFile(axioms, []byte(chinookAxioms), 0o600))
		p.contains(p.load("--ontology", axioms), "Loaded 63,278 statements")

		const invoices = "SELECT (COUNT(*) AS ?n) (SUM(?total) = %s AS ?exact) { ?i a :Invoice ; :total ?total }"
		p.expect(fmt.Sprintf(invoices, "2328.60"), "412,true")
		p.expect("SELECT (COUNT(*) AS ?n) { ?playlist :playlistHasTrack ?track }", "8715")
		p.expect("SELECT ?c ?name { ?c a :KeyAccount ; :customerLastName ?name }", "customer/26,Cunningham", "customer/6,Holý")
		table, key := "Invoice", "InvoiceId"
		if e == dbtest.Postgres {
			table, key = "invoice", "invoice_id"
		}
		p.contains(p.ontodb("explain", "--db", p.db, "KeyAccount(customer/6)"), "LargeInvoice(invoice/404)", table+"("+key+"=404)")

		_, err := p.from.Open(t).ExecContext(t.Context(), "UPDATE "+table+" SET total = 5.86 WHERE "+key+" = 404")
		p.check(err)
		p.ontodb("sync", "--db", p.db, "--source", "x", "--from", p.from.Target)
		p.expect(fmt.Sprintf(invoices, "2308.60"), "412,true")
		p.expect("SELECT ?c { ?c a :KeyAccount }", "customer/26")
	})
}
