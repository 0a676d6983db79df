package registry_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/engine/registry"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/relational"
)

func TestMain(m *testing.M) { dbtest.Main(m) }

func run(t *testing.T, db *dbtest.DB, statements ...string) {
	t.Helper()
	pool := db.Open(t)
	for _, statement := range statements {
		if _, err := pool.ExecContext(t.Context(), statement); err != nil {
			t.Fatalf("%s: %v", statement, err)
		}
	}
}

func snapshotOf(t *testing.T, db *dbtest.DB) *relational.Snapshot {
	t.Helper()
	s, err := registry.OpenSnapshot(t.Context(), db.Target, relational.Options{StandardSQL: true})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// cells spells each value of a query as its type and its text.
func cells(s *relational.Snapshot, query string) (all []string, err error) {
	err = s.Each(query, func(row []relational.Value) error {
		for _, v := range row {
			all = append(all, strings.TrimPrefix(v.Type.Datatype(), rdf.XSD)+" "+v.Text)
		}
		return nil
	})
	return all, err
}

type typedValue struct{ sqlType, value, want string }

var (
	standardValues = []typedValue{
		{"INTEGER", "-7", "integer -7"},
		{"INTEGER", "NULL", " "},
		{"BIGINT", "9223372036854775807", "integer 9223372036854775807"},
		{"NUMERIC(10,2)", "2328.60", "decimal 2328.6"},
		{"DECIMAL(10,2)", "3", "decimal 3"},
		{"REAL", "70.22", "double 7.022E1"},
		{"FLOAT", "1234567", "double 1.234567E6"},
		{"DOUBLE PRECISION", "0.1", "double 1.0E-1"},
		{"BOOLEAN", "TRUE", "boolean true"},
		{"BOOLEAN", "FALSE", "boolean false"},
		{"CHAR(5)", "'né'", "string né   "},
		{"VARCHAR(9)", "'007 '", "string 007 "},
		{"TEXT", "''", "string "},
		{"DATE", "'1981-10-10'", "date 1981-10-10"},
		{"TIME", "'09:05:00'", "time 09:05:00"},
		{"TIMESTAMP(3)", "'2009-10-10 12:12:22.250'", "dateTime 2009-10-10T12:12:22.25"},
	}
	mysqlValues = []typedValue{
		{"DECIMAL(40,10)", "123456789012345678901234567890.0000000001", "decimal 123456789012345678901234567890.0000000001"},
		{"BIGINT UNSIGNED", "18446744073709551615", "integer 18446744073709551615"},
		{"TINYINT", "1", "integer 1"},
		{"TINYINT(1)", "2", "integer 2"},
		{"BIT(1)", "1", "boolean true"},
		{"BIT(9)", "257", "integer 257"},
		{"YEAR", "2024", "integer 2024"},
		{"VARBINARY(9)", "X'00ff'", "hexBinary 00FF"},
		{"ENUM('a', 'long')", "'a'", "string a"},
		{"VARCHAR(9) COLLATE utf8mb4_bin", "'a'", "string a"},
		{"CHAR(3) CHARACTER SET latin1", "'é'", "string é  "},
		{"JSON", "'[1]'", "string [1]"},
		{"TIME", "'-100:00:00'", "string -100:00:00"},
	}
	ownValues = map[dbtest.Engine][]typedValue{
		dbtest.SQLite: {
			{"BLOB", "X'00ff'", "hexBinary 00FF"},
			{"BLOB", "X''", "hexBinary "},
			{"INTEGER", "'many'", "string many"},
			{"", "1.5", "double 1.5E0"},
			{"DATETIME", "1700000000", "integer 1700000000"},
			{"DATETIME", "'2009-10-10T12:12:22+02:00'", "dateTime 2009-10-10T12:12:22+02:00"},
		},
		dbtest.MariaDB: append([]typedValue{{"INET6", "'::1'", "string ::1"}}, mysqlValues...),
		dbtest.MySQL:   mysqlValues,
		dbtest.Postgres: {
			mysqlValues[0],
			{"BYTEA", `'\x00ff'`, "hexBinary 00FF"},
			{"TIMESTAMPTZ", "'2009-10-10 12:12:22+02'", "dateTime 2009-10-10T10:12:22Z"},
			{"TIMETZ", "'12:12:22+05:30'", "time 12:12:22+05:30"},
			{"DATE", "'infinity'", "string infinity"},
			{"FLOAT8", "'-Infinity'", "double -INF"},
			{"INTERVAL", "'1 day 2 hours'", "string P1DT2H"},
			{"INTEGER[]", "'{1,2}'", "string {1,2}"},
			{"information_schema.cardinal_number", "4", "integer 4"},
		},
	}
)

func TestValuesAreNaturalLiterals(t *testing.T) {
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db, cases := dbtest.New(t, e), slices.Concat(standardValues, ownValues[e])
		var columns, values []string
		for i, c := range cases {
			columns, values = append(columns, fmt.Sprintf("c%d %s", i, c.sqlType)), append(values, c.value)
		}
		run(t, db, "CREATE TABLE t ("+strings.Join(columns, ", ")+")", "INSERT INTO t VALUES ("+strings.Join(values, ", ")+")")
		s := snapshotOf(t, db)
		defer s.Close()
		table, tableErr := s.Table("T")
		described, columnsErr := s.Columns(`SELECT * FROM "t"`)
		got, err := cells(s, `SELECT * FROM "t";`)
		if err := errors.Join(tableErr, columnsErr, err); err != nil {
			t.Fatal(err)
		}
		for i, c := range cases {
			if got[i] != c.want {
				t.Errorf("%s %s: got %q, want %q", c.sqlType, c.value, got[i], c.want)
			}
			if table.Columns[i].Type != described[i].Type {
				t.Errorf("%s: the table has the type %d, and the query %d", c.sqlType, table.Columns[i].Type, described[i].Type)
			}
		}
	})
}

func TestTablesHaveTheirKeys(t *testing.T) {
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := dbtest.New(t, e)
		run(t, db, "CREATE TABLE parent (a INT NOT NULL, b INT NOT NULL, code INT UNIQUE, PRIMARY KEY (b, a))",
			"CREATE TABLE child (n INT NOT NULL, x INT, y INT, z INT, UNIQUE (x, n), FOREIGN KEY (z) REFERENCES parent (code), FOREIGN KEY (y, x) REFERENCES parent (b, a))",
			"CREATE UNIQUE INDEX by_n ON child (n)", "CREATE INDEX by_y ON child (y)", "CREATE VIEW seen AS SELECT a FROM parent")
		s := snapshotOf(t, db)
		defer s.Close()
		tables, err := s.Tables()
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, table := range tables {
			got = append(got, fmt.Sprintln(table.Name, table.View, len(table.Columns), table.Key(), table.UniqueKeys, table.ForeignKeys))
		}
		want := []string{
			"child false 4 [n] [[n] [x n]] [{[y x]  parent [b a]} {[z]  parent [code]}]\n",
			"parent false 3 [b a] [[code]] []\n",
			"seen true 1 [] [] []\n",
		}
		if !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
		if _, err := s.Columns("SELECT * FROM nowhere"); !errors.Is(err, relational.ErrNoTable) {
			t.Errorf("a missing table: %v", err)
		}
		if _, err := s.Columns(`SELECT "nothing" FROM child`); !errors.Is(err, relational.ErrNoColumn) {
			t.Errorf("a missing column: %v", err)
		}
		if got, err := cells(s, `SELECT 'a' || 'b'`); err != nil || !slices.Equal(got, []string{"string ab"}) {
			t.Errorf("after those errors: %q, %v", got, err)
		}
	})
}

func TestASnapshotSeesOneState(t *testing.T) {
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := dbtest.New(t, e)
		if e == dbtest.SQLite {
			// Otherwise the writer would wait.
			run(t, db, "PRAGMA journal_mode = WAL")
		}
		run(t, db, "CREATE TABLE t (n INT)", "INSERT INTO t VALUES (1)")
		s := snapshotOf(t, db)
		defer s.Close()
		run(t, db, "INSERT INTO t VALUES (2)")
		if got, err := cells(s, "SELECT n FROM t"); err != nil || !slices.Equal(got, []string{"integer 1"}) {
			t.Errorf("got %q, %v", got, err)
		}
	})
}

func TestAVisitCanEndALongRead(t *testing.T) {
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := dbtest.New(t, e)
		run(t, db, "CREATE TABLE t (n INT)", "INSERT INTO t VALUES (0)"+strings.Repeat(", (0)", 99))
		s := snapshotOf(t, db)
		defer s.Close()
		enough, visits := errors.New("enough"), 0
		err := s.Each("SELECT a.n FROM t a, t b, t c", func([]relational.Value) error {
			visits++
			return enough
		})
		if !errors.Is(err, enough) || visits != 1 {
			t.Errorf("got %v after %d rows", err, visits)
		}
	})
}

func TestAQueryCannotWrite(t *testing.T) {
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db, file := dbtest.New(t, e), filepath.Join(t.TempDir(), "written")
		run(t, db, "CREATE TABLE t (n INT)", "INSERT INTO t VALUES (1)")
		queries := []string{"DELETE FROM t", "SELECT 1; COMMIT; DELETE FROM t", "WITH a AS (SELECT 1) DELETE FROM t", "SELECT * INTO u FROM t"}
		switch e {
		case dbtest.SQLite:
			queries = append(queries, "ATTACH '"+file+"' AS other", "VACUUM INTO '"+file+"'", "PRAGMA user_version = 1", "SELECT writefile('"+file+"', 'x')")
		case dbtest.Postgres:
			run(t, db, "CREATE FUNCTION wipe() RETURNS int LANGUAGE sql AS 'DELETE FROM t RETURNING 1'", "CREATE SEQUENCE counter",
				"CREATE FUNCTION unlock() RETURNS int LANGUAGE plpgsql AS 'BEGIN SET transaction_read_only = off; DELETE FROM t; RETURN 1; END'")
			queries = append(queries, "SELECT wipe()", "SELECT unlock()", "SELECT nextval('counter')", "SELECT lo_create(0)",
				"WITH gone AS (DELETE FROM t RETURNING n) SELECT * FROM gone", "COPY t TO '"+file+"'")
		default:
			run(t, db, "CREATE FUNCTION wipe() RETURNS INT DETERMINISTIC BEGIN DELETE FROM t; RETURN 1; END",
				"CREATE FUNCTION lift() RETURNS INT DETERMINISTIC BEGIN SET SESSION TRANSACTION READ WRITE; RETURN wipe(); END")
			queries = append(queries, "SELECT wipe()", "SELECT lift()", "SELECT n FROM t INTO OUTFILE '"+file+"'", "SET STATEMENT tx_read_only = 0 FOR DELETE FROM t")
		}
		for _, query := range queries {
			s := snapshotOf(t, db)
			if _, err := cells(s, query); err == nil {
				t.Errorf("%s ran", query)
			}
			s.Close()
		}
		s := snapshotOf(t, db)
		defer s.Close()
		if got, err := cells(s, "SELECT n FROM t"); err != nil || len(got) != 1 {
			t.Errorf("the table has %q, %v", got, err)
		}
		if _, err := os.Stat(file); err == nil {
			t.Error("a file was written")
		}
	})
}
