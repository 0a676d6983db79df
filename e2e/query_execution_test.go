package e2e

import (
	"context"
	"database/sql"
	"strings"
	"testing"
	"time"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
)

func loadSisters(t *testing.T, e dbtest.Engine) *dbtest.DB {
	t.Helper()
	db := dbtest.New(t, e)
	options := ontodb.Options{Ontologies: []string{"../ontologies/sisters.ttl"}, Data: []string{"../ontologies/sisters-data.ttl"}, Schema: ontodb.Schema{Layout: "packed"}}
	must(ontodb.Load(t.Context(), db.Target, options))(t)
	return db
}

func TestQueryReadsNoProgram(t *testing.T) {
	t.Parallel()
	db := loadSisters(t, dbtest.SQLite)
	must(db.Open(t).ExecContext(t.Context(), "DROP TABLE ontodb_program"))(t)
	got, _, err := solutionsOf(t, open(t, db.Target), ontodb.Question{Text: "SELECT ?x { ?x a :Male }"})
	if err != nil || len(got) != 1 {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestCancellingStopsTheServer(t *testing.T) {
	t.Parallel()
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		if e == dbtest.SQLite {
			t.Skip("there is no server")
		}
		target := loadSisters(t, e)
		db, pool := open(t, target.Target), target.Open(t)
		running := "SELECT count(*) FROM information_schema.processlist WHERE db = DATABASE() AND info LIKE 'SELECT%endless%' AND id <> CONNECTION_ID()"
		if e == dbtest.Postgres {
			running = "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND state = 'active' " +
				"AND query LIKE 'SELECT%endless%' AND backend_type = 'client backend' AND pid <> pg_backend_pid()"
		}
		await := func(count string) {
			for valueOf(t, pool, running) != count {
				time.Sleep(10 * time.Millisecond)
			}
		}
		// The three persons combine in more ways than any server can count.
		text := "SELECT (COUNT(*) AS ?endless) { " + strings.Repeat("[] a :Person . ", 30) + "}"
		var statement string
		for _, run := range []func(context.Context) error{
			func(ctx context.Context) error {
				return db.SPARQL(ctx, ontodb.Question{Text: text}, func(a *ontodb.Answer) error {
					statement = a.SQL
					return a.Rows(func([]ontodb.Term) error { return nil })
				})
			},
			func(ctx context.Context) error { return db.Query(ctx, statement, func(*sql.Rows) error { return nil }) },
		} {
			ctx, cancel := context.WithCancel(t.Context())
			done := make(chan error)
			go func() { done <- run(ctx) }()
			await("1")
			cancel()
			if <-done == nil {
				t.Error("the query was not cancelled")
			}
			await("0")
		}
	})
}
