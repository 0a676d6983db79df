package e2e

import (
	"database/sql"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/sqlgen"
)

const (
	valuePrefixes = "@prefix : <http://example.org/v#> . @prefix owl: <http://www.w3.org/2002/07/owl#> . " +
		"@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> . "
	valueOntology = valuePrefixes + "<http://example.org/v> a owl:Ontology . :C a owl:Class . :has a owl:DatatypeProperty ."
)

func loadValues(t *testing.T, db *dbtest.DB, layout, name, data string) *ontodb.Result {
	t.Helper()
	o := ontodb.Options{Ontologies: []string{writeFile(t, "v.ttl", valueOntology)}, Data: []string{writeFile(t, name, valuePrefixes+data)}, Schema: ontodb.Schema{Layout: layout}}
	return must(ontodb.Load(t.Context(), db.Target, o))(t)
}

// A later load finds the node of a value that a load or a client has stored in another spelling.
func TestSpellingsShareTheirValue(t *testing.T) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		db := dbtest.New(t, e)
		loadValues(t, db, layout, "first.ttl", `:a :has 1, 2.50, 1.0e-3, 12345678901234567890.5, true, "2020-01-01T12:00:00Z"^^xsd:dateTime, "1" .`)
		pool := db.Open(t)
		must(pool.ExecContext(t.Context(), "INSERT INTO ontodb_tell (subject, predicate, object, datatype) VALUES ('a', 'has', '7.25', 'xsd:decimal')"))(t)
		others := `01.0, 2.5, 0.001, 12345678901234567890.50, "1"^^xsd:boolean, "2020-01-01T13:00:00+01:00"^^xsd:dateTime, "1", 7.250`
		loadValues(t, db, layout, "second.ttl", ":a :has "+others+" . :b :has "+others+" .")
		wantCells(t, rowsOf(t, pool, "SELECT count(*), count(DISTINCT object), count(DISTINCT spelling) FROM ontodb_link")[0], "16", "8", "15")

		must(ontodb.Retract(t.Context(), db.Target, ontodb.RetractOptions{Facts: []string{"has(a, 2.500)", "has(b, 1)"}}))(t)
		wantCells(t, rowsOf(t, pool, "SELECT count(*), (SELECT count(*) FROM ontodb_statement WHERE removed IS NOT NULL) FROM ontodb_link")[0], "14", "3")
	})
}

func TestLongNamesArePacked(t *testing.T) {
	t.Parallel()
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db, stem := dbtest.New(t, e), strings.Repeat("n", 5000)
		loadValues(t, db, "packed", "first.ttl", ":"+stem+"1 a :C .")
		loadValues(t, db, "packed", "second.ttl", ":"+stem+"1 a :C . :"+stem+"2 a :C .")
		must(ontodb.Retract(t.Context(), db.Target, ontodb.RetractOptions{Facts: []string{"C(" + stem + "1)"}}))(t)
		wantCells(t, rowsOf(t, db.Open(t), "SELECT count(*), min(id) FROM instance_of WHERE class = 'C'")[0], "1", stem+"2")
	})
}

// The queries and statements that package sqlgen exports fit the database that their Program came from.
func TestExportedSQLFitsEachFormat(t *testing.T) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		for _, db := range sistersInEachFormat(t, e, layout) {
			schema := sqlgen.Open(must(open(t, db.Target).Info(t.Context()))(t).Program, dialectOf(e))
			pool := db.Open(t)
			pool.SetMaxOpenConns(1)
			checkExportedSQL(t, schema, pool)
		}
	})
}

// sistersInEachFormat returns the example in format 2 and upgraded, or on an engine that has no format 2, newly made.
func sistersInEachFormat(t *testing.T, e dbtest.Engine, layout string) []*dbtest.DB {
	if !slices.Contains(dbtest.ReleasedEngines, e) {
		db := dbtest.New(t, e)
		must(ontodb.Load(t.Context(), db.Target, ontodb.Options{
			Ontologies: []string{"../ontologies/sisters.ttl"}, Data: []string{"../ontologies/sisters-data.ttl"}, Schema: ontodb.Schema{Layout: layout},
		}))(t)
		return []*dbtest.DB{db}
	}
	old, upgraded := fromFixture(t, e, layout, "2"), fromFixture(t, e, layout, "2")
	must(ontodb.Migrate(t.Context(), upgraded.Target, ontodb.MigrateOptions{}))(t)
	return []*dbtest.DB{old, upgraded}
}

func dialectOf(e dbtest.Engine) sqlgen.Dialect {
	if e == dbtest.MariaDB {
		return sqlgen.MySQL
	}
	return sqlgen.Dialect(e)
}

func relationNamed(p *compiler.Program, name string) compiler.Relation {
	return compiler.Positive(slices.IndexFunc(p.Predicates, func(q compiler.Predicate) bool { return q.Name == name }))
}

func checkExportedSQL(t *testing.T, s *sqlgen.Schema, pool *sql.DB) {
	t.Helper()
	run := func(statements ...string) {
		for _, statement := range statements {
			must(pool.ExecContext(t.Context(), statement))(t)
		}
	}
	wantCount := func(query string, want int) {
		t.Helper()
		if rows := rowsOf(t, pool, query); len(rows) != want {
			t.Errorf("%s gives %q, and not %d rows", query, rows, want)
		}
	}
	male, siblings, ssn := relationNamed(s.Program, "Male"), relationNamed(s.Program, "siblings"), relationNamed(s.Program, "hasSSN")
	wantCells(t, rowsOf(t, pool, s.Facts(siblings, "jane", "mary"))[0][1:6], "mary", "jane", "", "", "0")
	wantCount(s.Facts(ssn, ""), 3)
	wantCount(s.Exceeds(ssn, 2), 1)
	wantCount(s.Exceeds(ssn, 3), 0)
	wantCount(s.Logged(male, "paul"), 1)

	// These statements share no transaction, and PostgreSQL's gate would end with its own.
	run(strings.Replace(s.Dialect.Gate(true), "SET LOCAL ", "SET ", 1))
	run(s.Assert(male, []sqlgen.Row{{Subject: "paul"}})...)
	wantCells(t, rowsOf(t, pool, s.Facts(male, "", "paul"))[0][5:6], "1")
	wantCount(s.Logged(male, "paul"), 0)
	run(s.DeleteChildrenFirst(map[compiler.Relation][]sqlgen.Row{ssn: {{Subject: "mary", Object: &compiler.Value{Text: "000-00-0001", Datatype: "xsd:string"}}}})...)
	run(s.DropNulls(ssn, []string{"jane"}))
	if s.HasTable(ssn) {
		run(s.OwnTables().DropNulls(ssn, []string{"jane"}))
	}
	wantCount(s.Facts(ssn, ""), 1)
	if !s.Program.RoughValues {
		wantCount("SELECT 1 FROM ontodb_link WHERE relation = "+rowsOf(t, pool, s.Facts(ssn, ""))[0][0], 1)
	}
}

func TestFactWriterFillsNewTables(t *testing.T) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		made := dbtest.New(t, dbtest.SQLite)
		s := sqlgen.Plan(loadValues(t, made, layout, "none.ttl", "").Program, dialectOf(e))
		pool := dbtest.New(t, e).Open(t)
		pool.SetMaxOpenConns(1)
		run := func(statement string) { must(pool.ExecContext(t.Context(), statement))(t) }
		run(s.Dialect.Session()[0])
		for _, o := range s.Tables {
			if o.Kind == "TABLE" {
				run(o.SQL)
			}
		}
		class, has, rows := relationNamed(s.Program, "C"), relationNamed(s.Program, "has"), s.Dialect.Inserts(run)
		s.FactWriter(rows, class)(sqlgen.Row{Subject: "a", Asserted: true})
		write := s.FactWriter(rows, has)
		write(sqlgen.Row{Subject: "a", Object: &compiler.Value{Text: "1", Datatype: "xsd:integer"}, Asserted: true})
		write(sqlgen.Row{Subject: "b", Object: &compiler.Value{Text: "1.0", Datatype: "xsd:decimal"}, Step: 1, Rule: 7})
		rows.Flush()
		wantCells(t, rowsOf(t, pool, s.Facts(class, ""))[0][1:2], "a")
		wantCells(t, rowsOf(t, pool, s.Facts(has, "", "b"))[0][2:4], "1.0", "xsd:decimal")
		wantCells(t, rowsOf(t, pool, s.Logged(has, "b"))[0], "1.0", "xsd:decimal", "", "7")
		wantCells(t, rowsOf(t, pool, "SELECT count(*), count(DISTINCT object) FROM ontodb_link")[0], "2", "1")
	})
}

func wantCells(t *testing.T, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
