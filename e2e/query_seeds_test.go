package e2e

import (
	"database/sql"
	"strconv"
	"strings"
	"testing"

	"modernc.org/sqlite"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
)

// loadIsland loads a few individuals that are linked to each other, and many with long names that are not linked to them.
func loadIsland(t *testing.T, e dbtest.Engine, layout string) *dbtest.DB {
	t.Helper()
	axioms := `:Rare a owl:Class . :Common a owl:Class . :p a owl:ObjectProperty . :q a owl:ObjectProperty . :name a owl:DatatypeProperty . ` +
		numbered(6, ":C# a owl:Class . :r# a owl:ObjectProperty . ")
	island := `:a a :Rare ; :p :b ; :name "a" . :b a :Common ; :p :c ; :name "b" . :d a :Common ; :q :c . `
	// SQLite counts pages, so it takes more rows to tell a scan from a few look-ups.
	bystanders := 3000
	if e == dbtest.SQLite {
		bystanders = 6000
	}
	far := ":" + strings.Repeat("far", 50)
	others := numbered(bystanders, strings.ReplaceAll(`X# a :Common ; :p X#-p ; :q X#-q ; :name "X#" . `, "X", far))
	db := dbtest.New(t, e)
	must(ontodb.Load(t.Context(), db.Target, ontodb.Options{
		Ontologies: []string{writeFile(t, "island.ttl", prefixes+axioms)},
		Data:       []string{writeFile(t, "data.ttl", prefixes+island+others)},
		Schema:     ontodb.Schema{Layout: layout},
	}))(t)
	settle(t, db)
	return db
}

// readsOf runs an answer's statement on a new connection, and returns the rows that a server reads for it, or the pages that SQLite does.
func readsOf(t *testing.T, db *dbtest.DB, session []string, statement string) int {
	t.Helper()
	pool := db.Open(t)
	defer func() { _ = pool.Close() }()
	pool.SetMaxOpenConns(1)
	// SQLite reads its schema for the first statement.
	rowsOf(t, pool, "SELECT count(*) FROM ontodb_meta")
	for _, setting := range session {
		must(pool.ExecContext(t.Context(), setting))(t)
	}
	if db.Engine == dbtest.Postgres {
		// It counts within a transaction, and leaves out what its parallel workers read.
		rowsOf(t, pool, "SET max_parallel_workers_per_gather = 0")
		rowsOf(t, pool, "BEGIN")
	}
	before := readsSoFar(t, db.Engine, pool)
	rowsOf(t, pool, statement)
	return readsSoFar(t, db.Engine, pool) - before
}

func readsSoFar(t *testing.T, e dbtest.Engine, pool *sql.DB) (n int) {
	t.Helper()
	if e == dbtest.Postgres {
		return must(strconv.Atoi(valueOf(t, pool, "SELECT sum(pg_stat_get_xact_tuples_returned(oid)) FROM pg_class WHERE relnamespace = 'public'::regnamespace")))(t)
	}
	if e != dbtest.SQLite {
		for _, row := range rowsOf(t, pool, "SHOW SESSION STATUS LIKE 'Handler_read%'") {
			n += must(strconv.Atoi(row[1]))(t)
		}
		return n
	}
	conn := must(pool.Conn(t.Context()))(t)
	defer func() { _ = conn.Close() }()
	err := conn.Raw(func(driver any) (err error) {
		n, _, err = driver.(sqlite.DBStatus).Status(sqlite.DBStatusCacheMiss, false)
		return err
	})
	return must(n, err)(t)
}

func TestQueriesStartFromWhatIsBound(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	const eitherWay = "(:p|^:p|:q|^:q)"
	cases := []struct {
		name, where string
		solutions   int
	}{
		{"two hops", ":a ?p ?o . ?o ?p2 ?o2", 3},
		{"two hops, written backwards", "?o ?p2 ?o2 . :a ?p ?o", 3},
		{"two hops to an object", "?s ?p :c . ?s2 ?p2 ?s", 1},
		{"classes of neighbours", "?s a :Rare . ?s ?p ?o . ?o a ?c", 1},
		{"classes in an OPTIONAL", ":a ?p ?o OPTIONAL { ?o a ?c }", 3},
		{"classes of VALUES", "VALUES ?x { :a :b } ?x a ?c", 2},
		{"members of VALUES", "VALUES ?c { :Rare :C1 } ?x a ?c", 1},
		{"a predicate from VALUES", "VALUES ?p { :r1 :r2 } ?s ?p ?o", 0},
		{"alternatives", "?x :p|^:q ?y VALUES ?x { :b :c }", 2},
		{"repeated alternatives", ":a " + eitherWay + "* ?y", 4},
		{"repeated sequences of alternatives", ":a ((:p|:q)/(:p|:q))+ ?y", 1},
		{"nested repetitions", ":a (:p+|^:q*)* ?y", 4},
		{"any property but one, repeated", ":a (!:name)+ ?y", 4},
		{"VALUES before", "VALUES ?x { :a :nowhere } ?x :p* ?y", 3},
		{"VALUES after", "?x :p+ ?y VALUES ?y { :c }", 2},
		{"VALUES after the query", "{ SELECT * { ?x :p+ ?y } VALUES ?x { :a } }", 2},
		{"BIND", "BIND(:a AS ?x) ?x " + eitherWay + "+ ?y", 4},
		{"BIND of a variable", "?r a :Rare BIND(?r AS ?x) ?x :p+ ?y", 2},
		{"FILTER", "?x :p* ?y FILTER(:a = ?x)", 3},
		{"FILTER IN", "?x :p+ ?y FILTER(?y IN (:b, :c) && ?x != :b)", 2},
		{"FILTER of two variables", "?r a :Rare . ?x :p+ ?y FILTER(?x = ?r)", 2},
		{"a pattern after", `?x :p* ?y OPTIONAL { ?y :q ?z } ?x :name "a"`, 3},
		{"the narrower end", `?x a :Common . ?x :p+ ?y . :d :q ?y`, 1},
		{"a union after", `?x :p+ ?y { ?x a :Rare } UNION { ?x :name "b" }`, 3},
		{"an ordered subquery", "{ SELECT ?x { ?x a :Rare } ORDER BY ?x LIMIT 1 } ?x :p+ ?y", 2},
		{"inside a union", "?x a :Rare { ?x :p+ ?y } UNION { ?x :q+ ?y }", 2},
		{"inside a subquery", "?x a :Rare { SELECT DISTINCT ?x ?y { ?x :p+ ?y } }", 2},
		{"inside an OPTIONAL", "?x a :Rare OPTIONAL { ?x :p+ ?y }", 2},
		{"inside a MINUS", "?x a :Rare MINUS { ?x :p+ ?y }", 0},
		{"inside an EXISTS", "?x a :Rare FILTER EXISTS { ?x :p+ ?y }", 1},
		// Were ?y narrowed to :d, the OPTIONAL would not match, and the VALUES would then give a solution.
		{"not by what follows an OPTIONAL", "?x a :Rare OPTIONAL { ?x :p+ ?y } VALUES ?y { :d }", 0},
	}
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		stored := loadIsland(t, e, layout)
		db := open(t, stored.Target)
		ask := func(t *testing.T, where string) (solutions, reads int) {
			var session []string
			var statement string
			err := db.SPARQL(t.Context(), ontodb.Question{Text: "SELECT * { " + where + " }"}, func(a *ontodb.Answer) error {
				session, statement = a.Session, a.SQL
				return a.Rows(func([]ontodb.Term) error { solutions++; return nil })
			})
			return must(solutions, err)(t), readsOf(t, stored, session, statement)
		}
		_, oneProperty := ask(t, "?x :p ?y")
		for _, c := range cases {
			t.Run(c.name, func(t *testing.T) {
				solutions, reads := ask(t, c.where)
				if solutions != c.solutions {
					t.Errorf("got %d solutions, want %d", solutions, c.solutions)
				}
				if reads > oneProperty/2 {
					t.Errorf("it takes %d reads, and all of one property takes %d", reads, oneProperty)
				}
			})
		}
	})
}
