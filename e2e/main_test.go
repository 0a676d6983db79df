package e2e

import (
	"database/sql"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
)

func TestMain(m *testing.M) { dbtest.Main(m) }

// eachStore runs a test on every engine and in both layouts.
func eachStore(t *testing.T, test func(t *testing.T, e dbtest.Engine, layout string)) {
	t.Helper()
	eachStoreOf(t, dbtest.Engines, test)
}

// eachReleasedStore is [eachStore] for a test of an earlier format.
func eachReleasedStore(t *testing.T, test func(t *testing.T, e dbtest.Engine, layout string)) {
	t.Helper()
	eachStoreOf(t, dbtest.ReleasedEngines, test)
}

func eachStoreOf(t *testing.T, engines []dbtest.Engine, test func(t *testing.T, e dbtest.Engine, layout string)) {
	t.Helper()
	dbtest.EachOf(t, engines, func(t *testing.T, e dbtest.Engine) {
		t.Parallel()
		for _, layout := range []string{"tables", "packed"} {
			t.Run(layout, func(t *testing.T) { test(t, e, layout) })
		}
	})
}

func must[T any](value T, err error) func(testing.TB) T {
	return func(tb testing.TB) T {
		tb.Helper()
		if err != nil {
			tb.Fatal(err)
		}
		return value
	}
}

func writeFile(tb testing.TB, name, content string) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		tb.Fatal(err)
	}
	return path
}

func open(tb testing.TB, target string) *ontodb.DB {
	tb.Helper()
	db := must(ontodb.Open(tb.Context(), target))(tb)
	tb.Cleanup(func() { _ = db.Close() })
	return db
}

// rowsOf returns a query's rows as text, with "NULL" for NULL.
func rowsOf(tb testing.TB, db *sql.DB, query string) [][]string {
	tb.Helper()
	rows, err := db.QueryContext(tb.Context(), query)
	if err != nil {
		tb.Fatalf("%s: %v", query, err)
	}
	defer func() { _ = rows.Close() }()
	cells := make([]sql.NullString, len(must(rows.Columns())(tb)))
	destinations := make([]any, len(cells))
	for i := range cells {
		destinations[i] = &cells[i]
	}
	var all [][]string
	for rows.Next() {
		if err := rows.Scan(destinations...); err != nil {
			tb.Fatal(err)
		}
		row := make([]string, len(cells))
		for i, cell := range cells {
			row[i] = cell.String
			if !cell.Valid {
				row[i] = "NULL"
			}
		}
		all = append(all, row)
	}
	if err := rows.Err(); err != nil {
		tb.Fatal(err)
	}
	return all
}

func valueOf(tb testing.TB, db *sql.DB, query string) string {
	tb.Helper()
	return strings.Join(rowsOf(tb, db, query)[0], " ")
}

func flagOf(on bool) int { return map[bool]int{true: 1}[on] }

const (
	tellSQL   = "INSERT INTO ontodb_tell (subject, predicate, object, negated) VALUES (?, ?, ?, ?)"
	untellSQL = "INSERT INTO ontodb_untell (subject, predicate, object, negated) VALUES (?, ?, ?, ?)"
)
