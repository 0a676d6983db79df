package entity_test

import (
	"database/sql"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/entity"
)

func TestMain(m *testing.M) { dbtest.Main(m) }

// connectToPeople makes a database in which the property dN of the person mN has the value N. Every second property is an integer.
func connectToPeople(t *testing.T, e dbtest.Engine, layout string, properties, people int) *sql.Conn {
	text := strings.Builder{}
	text.WriteString(header)
	for i := range properties {
		fmt.Fprintf(&text, ":d%d a owl:DatatypeProperty , owl:FunctionalProperty ; rdfs:range xsd:%s .\n", i, []string{"string", "integer"}[i%2])
	}
	for i := range people {
		value := fmt.Sprintf([]string{`"%d"`, "%d"}[i%properties%2], i)
		fmt.Fprintf(&text, ":m%d a :Student ; :d%d %s .\n", i, i%properties, value)
	}
	path := filepath.Join(t.TempDir(), "e.ttl")
	if err := os.WriteFile(path, []byte(text.String()), 0o600); err != nil {
		t.Fatal(err)
	}
	db := dbtest.New(t, e)
	options := ontodb.Options{Ontologies: []string{path}, Schema: ontodb.Schema{Layout: layout, Entities: []string{"Person"}}}
	if _, err := ontodb.Load(t.Context(), db.Target, options); err != nil {
		t.Fatal(err)
	}
	conn, err := db.Open(t).Conn(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { conn.Close() })
	return conn
}

// cells returns the values of all rows that are not NULL, as column=value.
func cells(t *testing.T, conn *sql.Conn, query string) []string {
	t.Helper()
	rows, err := conn.QueryContext(t.Context(), query)
	if err != nil {
		t.Fatal(err)
	}
	defer rows.Close()
	names, _ := rows.Columns()
	var all []string
	for rows.Next() {
		row := make([]any, len(names))
		for i := range row {
			row[i] = new(sql.NullString)
		}
		if err := rows.Scan(row...); err != nil {
			t.Fatal(err)
		}
		for i, name := range names {
			if value := row[i].(*sql.NullString); value.Valid {
				all = append(all, name+"="+value.String)
			}
		}
	}
	if err := rows.Err(); err != nil {
		t.Fatal(err)
	}
	return all
}

func TestTheWidestViewCanBeRead(t *testing.T) {
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		conn := connectToPeople(t, e, "packed", entity.MaxColumns, 2)
		got := cells(t, conn, "SELECT * FROM ontodb_entity_person ORDER BY id")
		if want := []string{"id=m0", "d0=0", "id=m1", "d1=1"}; !slices.Equal(got, want) {
			t.Errorf("got %v, want %v", got, want)
		}
	})
}

// rowsRead returns how many rows a server's session has read.
func rowsRead(t *testing.T, e dbtest.Engine, conn *sql.Conn) (total int) {
	counters := "SHOW SESSION STATUS LIKE 'Handler_read%'"
	if e == dbtest.Postgres {
		counters = `SELECT pg_stat_get_xact_tuples_returned(oid) AS "Value" FROM pg_class WHERE relnamespace = 'public'::regnamespace`
	}
	for _, cell := range cells(t, conn, counters) {
		var n int
		if _, err := fmt.Sscanf(cell, "Value=%d", &n); err == nil {
			total += n
		}
	}
	return total
}

func TestOneMemberIsFoundWithoutReadingTheOthers(t *testing.T) {
	const people, query = 2000, "SELECT * FROM ontodb_entity_person WHERE id = 'm7'"
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		for _, layout := range []string{"tables", "packed"} {
			conn := connectToPeople(t, e, layout, 2, people)
			if got, want := cells(t, conn, query), []string{"id=m7", "d1=7"}; !slices.Equal(got, want) {
				t.Errorf("%s: got %v, want %v", layout, got, want)
			}
			if e == dbtest.SQLite {
				plan := strings.Join(cells(t, conn, "EXPLAIN QUERY PLAN "+query), "\n")
				byKey := strings.Count(plan, "(relation=? AND subject=?)") + strings.Count(plan, "(subject=? AND relation=?)")
				if !strings.Contains(plan, "(text=?)") || byKey != 3 {
					t.Errorf("%s: the plan is\n%s", layout, plan)
				}
				continue
			}
			// PostgreSQL counts by transaction.
			if _, err := conn.ExecContext(t.Context(), "BEGIN"); err != nil {
				t.Fatal(err)
			}
			before := rowsRead(t, e, conn)
			cells(t, conn, query)
			if read := rowsRead(t, e, conn) - before; read == 0 || read > people/20 {
				t.Errorf("%s: the server read %d rows", layout, read)
			}
		}
	})
}
