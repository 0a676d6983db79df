package store

import (
	"database/sql"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/sqlgen"
)

func scratchFile(t *testing.T, statements ...string) (*Scratch, *session) {
	s, err := NewScratch(t.Context(), t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	c := s.connect(t.Context())
	t.Cleanup(func() { c.close(); _ = s.Remove() })
	// A release of the driver that hides its handle would only be slower, and no other test would tell.
	if c.exec(statements...); c.err != nil || !c.withHandle(func(handle) {}) {
		t.Fatalf("there is no handle; error %v", c.err)
	}
	return s, c
}

func TestBoundCellsArriveAsGiven(t *testing.T) {
	_, c := scratchFile(t, "CREATE TABLE t (id INTEGER PRIMARY KEY, v)")
	random := rand.New(rand.NewPCG(1, 2))
	var want, got []string
	c.bulk(sqlgen.SQLite, func(rows sqlgen.Rows) {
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
	if c.each("SELECT typeof(v), v FROM t ORDER BY id", func() { got = append(got, kind+" "+value.String) }, &kind, &value); c.err != nil || !slices.Equal(got, want) {
		t.Errorf("the %d rows are not the %d written; error %v", len(got), len(want), c.err)
	}
}

func TestBulkFailureHasARemedy(t *testing.T) {
	s, c := scratchFile(t, "CREATE TABLE t (v)", "PRAGMA max_page_count = 4")
	c.bulk(sqlgen.SQLite, func(rows sqlgen.Rows) {
		for rows.Begin("t", "v"); ; {
			rows.Text("this goes on until the failure ends it")
		}
	})
	if err := s.target.explain(c.err); err == nil || !strings.Contains(err.Error(), "scratch.db: database or disk is full (13)\n  remedy: free some disk space") {
		t.Errorf("got %v", err)
	}
}

func TestTriggersComeBack(t *testing.T) {
	_, c := scratchFile(t, "CREATE TABLE t (v)", "CREATE TRIGGER ontodb_refuse BEFORE INSERT ON t BEGIN SELECT RAISE(ABORT, 'refused'); END")
	restore := c.withoutTriggers()
	if c.exec("INSERT INTO t VALUES (1)"); c.err != nil {
		t.Fatal(c.err)
	}
	restore()
	if c.exec("INSERT INTO t VALUES (1)"); c.err == nil {
		t.Error("the trigger is still off")
	}
}

func TestOtherTriggersStayOn(t *testing.T) {
	_, c := scratchFile(t, "CREATE TABLE t (v)", "CREATE TABLE audit (v)", "CREATE TRIGGER mine AFTER INSERT ON t BEGIN INSERT INTO audit VALUES (NEW.v); END")
	defer c.withoutTriggers()()
	var audited int
	c.exec("INSERT INTO t VALUES (1)")
	if c.each("SELECT COUNT(*) FROM audit", nil, &audited); c.err != nil || audited != 1 {
		t.Errorf("the trigger wrote %d rows; error %v", audited, c.err)
	}
}

func TestNamesRankInOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	w, names := &writer{Delta: &Delta{Terms: reason.NewTerms()}}, []string{}
	for range 3000 {
		name := strings.Repeat("x", []int{0, 7, 8, 600}[random.IntN(4)])
		for range 1 + random.IntN(12) {
			name += []string{"\x00", "a", "é"}[random.IntN(3)]
		}
		names = append(names, name)
		w.Terms.Individual(name)
	}
	w.rankTerms()
	slices.SortFunc(names, func(a, b string) int { return int(w.rank[w.Terms.Individual(a)] - w.rank[w.Terms.Individual(b)]) })
	if !slices.IsSorted(names) {
		t.Error("the ranks are not in order of name")
	}
}

func TestInstalledTriggersAreThoseOfCreate(t *testing.T) {
	var objects []sqlgen.Object
	for i := range 60 {
		table, trigger := fmt.Sprint(`it's "`, i), fmt.Sprint(`refuse " ON "`, i)
		objects = append(objects, sqlgen.Object{Kind: "TABLE", Name: table, SQL: "CREATE TABLE " + sqlgen.SQLite.Name(table) + " (v)"},
			sqlgen.Object{Kind: "TRIGGER", Name: trigger, SQL: "CREATE TRIGGER " + sqlgen.SQLite.Name(trigger) + " BEFORE INSERT ON " + sqlgen.SQLite.Name(table) + " BEGIN SELECT RAISE(ABORT, 'refused'); END"})
	}
	var catalogs [2][]string
	for i := range catalogs {
		_, c := scratchFile(t, "BEGIN")
		for part := range slices.Chunk(objects, []int{1, len(objects)}[i]) {
			live{c, sqlgen.SQLite}.create(part)
		}
		var row string
		c.each("SELECT type || name || tbl_name || (rootpage = 0) || sql FROM sqlite_master ORDER BY type, rowid", func() { catalogs[i] = append(catalogs[i], row) }, &row)
		if c.exec("COMMIT", `INSERT INTO "it's ""0" VALUES (1)`); c.err == nil || !strings.Contains(c.err.Error(), "refused") {
			t.Errorf("an insert gave %v", c.err)
		}
	}
	if !slices.Equal(catalogs[0], catalogs[1]) || len(catalogs[0]) != len(objects) {
		t.Errorf("one by one:\n%q\ntogether:\n%q", catalogs[0], catalogs[1])
	}
}
