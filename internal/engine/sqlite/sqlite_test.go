package sqlite

import (
	"database/sql"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/sqlgen"
)

func scratchFile(t *testing.T, statements ...string) (engine.Engine, *conn) {
	scratch, err := newScratch(t.Context(), t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	s, err := open(scratch.Target)
	if err != nil {
		t.Fatal(err)
	}
	c := s.Connect(t.Context()).Operations.(*conn)
	t.Cleanup(func() { c.Close(); _ = s.Close() })
	// A release of the driver that hides its handle would only be slower, and no other test would tell.
	c.Exec(statements...)
	if c.Err != nil || !c.hasHandle() {
		t.Fatalf("there is no handle; error %v", c.Err)
	}
	return s, c
}

func TestBoundCellsArriveAsGiven(t *testing.T) {
	_, c := scratchFile(t, "CREATE TABLE t (id INTEGER PRIMARY KEY, v)")
	random := rand.New(rand.NewPCG(1, 2))
	var want, got []string
	c.Bulk(func(rows sqlgen.Rows) {
		rows.Begin("t", "id", "v")
		for i := range 10*rowsPerBatch + 3 {
			rows.Int(int64(i))
			// Few values, so that a parameter often has the one that it had before.
			switch n := random.IntN(3); random.IntN(4) {
			case 0:
				rows.Int(int64(n))
				want = append(want, fmt.Sprint("integer ", n))
			case 1:
				rows.Real(float64(n) + 0.5)
				want = append(want, fmt.Sprint("real ", float64(n)+0.5))
			case 2:
				rows.Null()
				want = append(want, "null ")
			default:
				text := strings.Repeat("a\x00'é"+fmt.Sprint(i), []int{0, 1, i * i / 10}[n])
				rows.Text(text)
				want = append(want, "text "+text)
			}
		}
	})
	var kind string
	var value sql.NullString
	c.Each("SELECT typeof(v), v FROM t ORDER BY id", func() { got = append(got, kind+" "+value.String) }, &kind, &value)
	if c.Err != nil || !slices.Equal(got, want) {
		t.Errorf("the %d rows are not the %d written; error %v", len(got), len(want), c.Err)
	}
}

func TestBulkFailureHasARemedy(t *testing.T) {
	s, c := scratchFile(t, "CREATE TABLE t (v)", "PRAGMA max_page_count = 4")
	c.Bulk(func(rows sqlgen.Rows) {
		for rows.Begin("t", "v"); ; {
			rows.Text("this goes on until the failure ends it")
		}
	})
	if err := s.Explain(c.Err); err == nil || !strings.Contains(err.Error(), "scratch.db: database or disk is full (13)\n  remedy: free some disk space") {
		t.Errorf("got %v", err)
	}
}

func TestTriggersComeBack(t *testing.T) {
	_, c := scratchFile(t, "CREATE TABLE t (v)", "CREATE TRIGGER ontodb_refuse BEFORE INSERT ON t BEGIN SELECT RAISE(ABORT, 'refused'); END")
	restore := c.SkipTriggers()
	c.Exec("INSERT INTO t VALUES (1)")
	if c.Err != nil {
		t.Fatal(c.Err)
	}
	restore()
	c.Exec("INSERT INTO t VALUES (1)")
	if c.Err == nil {
		t.Error("the trigger is still off")
	}
}

func TestOtherTriggersStayOn(t *testing.T) {
	_, c := scratchFile(t, "CREATE TABLE t (v)", "CREATE TABLE audit (v)", "CREATE TRIGGER mine AFTER INSERT ON t BEGIN INSERT INTO audit VALUES (NEW.v); END")
	defer c.SkipTriggers()()
	var audited int
	c.Exec("INSERT INTO t VALUES (1)")
	c.Each("SELECT COUNT(*) FROM audit", nil, &audited)
	if c.Err != nil || audited != 1 {
		t.Errorf("the trigger wrote %d rows; error %v", audited, c.Err)
	}
}

func TestInstalledTriggersAreThoseOfCreate(t *testing.T) {
	var objects []sqlgen.Object
	for i := range 60 {
		table, trigger := fmt.Sprint(`it's "`, i), fmt.Sprint(`refuse " ON "`, i)
		objects = append(objects, sqlgen.Object{Kind: "TABLE", Name: table, SQL: "CREATE TABLE " + sqlgen.SQLite.Name(table) + " (v)"},
			sqlgen.Object{Kind: "TRIGGER", Name: trigger, Table: table, SQL: "CREATE TRIGGER " + sqlgen.SQLite.Name(trigger) + " BEFORE INSERT ON " + sqlgen.SQLite.Name(table) + " BEGIN SELECT RAISE(ABORT, 'refused'); END"})
	}
	var catalogs [2][]string
	for i := range catalogs {
		_, c := scratchFile(t, "BEGIN")
		for part := range slices.Chunk(objects, []int{1, len(objects)}[i]) {
			c.Install(part)
		}
		var row string
		c.Each("SELECT type || name || tbl_name || (rootpage = 0) || sql FROM sqlite_master ORDER BY type, rowid", func() { catalogs[i] = append(catalogs[i], row) }, &row)
		c.Exec("COMMIT", `INSERT INTO "it's ""0" VALUES (1)`)
		if c.Err == nil || !strings.Contains(c.Err.Error(), "refused") {
			t.Errorf("an insert gave %v", c.Err)
		}
	}
	if !slices.Equal(catalogs[0], catalogs[1]) || len(catalogs[0]) != len(objects) {
		t.Errorf("one by one:\n%q\ntogether:\n%q", catalogs[0], catalogs[1])
	}
}

func TestAddressIsAbsolute(t *testing.T) {
	dir := t.TempDir()
	t.Chdir(dir)
	for _, path := range []string{"a.db", dir + "/a.db"} {
		if got := (&file{path: path}).Address(); got != dir+"/a.db" {
			t.Errorf("%s has the address %s", path, got)
		}
	}
}

func TestRowsInOrderFillTheirPages(t *testing.T) {
	const count = 200_000
	shuffled := rand.New(rand.NewPCG(1, 2)).Perm(count)
	for _, order := range []struct {
		name      string
		key       func(i int) int
		leastFull float64
	}{
		{"ascending", func(i int) int { return i }, 0.97},
		{"in four runs", func(i int) int { return i%(count/4)*4 + i/(count/4) }, 0.6},
		{"shuffled", func(i int) int { return shuffled[i] }, 0.6},
	} {
		_, c := scratchFile(t, "CREATE TABLE t (name TEXT, n INTEGER, PRIMARY KEY (name, n)) WITHOUT ROWID", "BEGIN")
		c.Bulk(func(rows sqlgen.Rows) {
			rows.Begin("t", "n", "name")
			for i := range count {
				rows.Int(int64(order.key(i) % 10))
				rows.Text(fmt.Sprintf("%06d", order.key(i)/10))
			}
		})
		c.Exec("COMMIT")
		var full float64
		var stored int
		c.Each("SELECT 1 - 1.0 * sum(unused) / sum(pgsize), (SELECT count(*) FROM t) FROM dbstat WHERE name = 't'", nil, &full, &stored)
		if check := c.Texts("PRAGMA integrity_check"); c.Err != nil || check[0] != "ok" || stored != count || full < order.leastFull {
			t.Errorf("%s: %d rows fill %.2f of their pages; the check says %q, with the error %v", order.name, stored, full, check, c.Err)
		}
	}
}
