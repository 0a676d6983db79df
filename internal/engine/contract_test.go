package engine_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/engine/registry"
	"github.com/ontodb/ontodb/sqlgen"
)

// The tests of this file hold every engine to what the interface promises.

func TestMain(m *testing.M) { dbtest.Main(m) }

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// onEach runs a test on a connection to an empty database of each engine.
func onEach(t *testing.T, test func(t *testing.T, e engine.Engine, c *engine.Conn)) {
	dbtest.Each(t, func(t *testing.T, kind dbtest.Engine) {
		e, err := registry.Open(dbtest.New(t, kind).Target)
		must(t, err)
		defer func() { must(t, e.Close()) }()
		_, err = e.Create(t.Context())
		must(t, err)
		c := e.Connect(t.Context())
		defer c.Close()
		test(t, e, c)
		must(t, c.Err)
	})
}

const createPairs = "CREATE TABLE pairs (id INT PRIMARY KEY, name VARCHAR(20))"

func TestAMissingDatabaseIsToldAndCreated(t *testing.T) {
	onEach(t, func(t *testing.T, e engine.Engine, c *engine.Conn) {
		c.DropIfEmpty()
		missing := e.ConnectReadOnly(t.Context())
		missing.Close()
		if !missing.Failed(engine.NoDatabase) {
			t.Errorf("connecting to a dropped database gave %v", missing.Err)
		}
		for _, want := range []bool{true, false} {
			created, err := e.Create(t.Context())
			if created != want || err != nil {
				t.Errorf("Create gave %v (%v), want %v", created, err, want)
			}
		}
	})
}

func TestADatabaseWithATableIsNotDropped(t *testing.T) {
	onEach(t, func(t *testing.T, e engine.Engine, c *engine.Conn) {
		c.Exec(createPairs)
		c.DropIfEmpty()
		other := e.ConnectReadOnly(t.Context())
		defer other.Close()
		if !slices.ContainsFunc(other.Inventory(), func(o engine.Object) bool { return o.Kind == "TABLE" && o.Name == "pairs" }) {
			t.Errorf("the table is not listed; error %v", other.Err)
		}
	})
}

func TestRollingBackDDLIsAsTheCapabilitySays(t *testing.T) {
	onEach(t, func(t *testing.T, e engine.Engine, c *engine.Conn) {
		c.Exec(e.Dialect().Begin(true)...)
		c.Install([]sqlgen.Object{{Kind: "TABLE", Name: "pairs", SQL: createPairs}})
		c.Exec("ROLLBACK", "DELETE FROM pairs")
		if undone := c.Failed(engine.NoTable); undone != e.Capabilities().TransactionalDDL {
			t.Errorf("using the table gave %v", c.Err)
		}
		c.Forgive(engine.NoTable)
	})
}

func TestRowsArriveInBulkAndByUpsert(t *testing.T) {
	onEach(t, func(t *testing.T, e engine.Engine, c *engine.Conn) {
		c.Exec(createPairs)
		c.BeginWrite("UPDATE pairs SET id = id")
		var want []string
		c.Bulk(func(rows sqlgen.Rows) {
			rows.Begin("pairs", "id", "name")
			for i := range 1000 {
				want = append(want, fmt.Sprint(`it's \ `, i))
				rows.Int(int64(i))
				rows.Text(want[i])
			}
		})
		columns := []string{"id", "name"}
		c.Exec(e.Upsert("pairs", columns, "999", "'replaced'"), e.Upsert("pairs", columns, "1000", "'added'"), "COMMIT")
		want = append(want[:999], "replaced", "added")
		if got := c.Texts("SELECT name FROM pairs ORDER BY id"); !slices.Equal(got, want) {
			t.Errorf("the %d rows are not the %d written", len(got), len(want))
		}
	})
}

func TestAReadOnlyConnectionCannotWrite(t *testing.T) {
	onEach(t, func(t *testing.T, e engine.Engine, c *engine.Conn) {
		c.Exec(createPairs)
		reader := e.ConnectReadOnly(t.Context())
		defer reader.Close()
		must(t, reader.Err)
		reader.Exec("INSERT INTO pairs VALUES (1, 'a')")
		if names := c.Texts("SELECT name FROM pairs"); reader.Err == nil || len(names) > 0 {
			t.Errorf("the table holds %q; error %v", names, reader.Err)
		}
	})
}

func TestQueriesSeeOneStateAndCannotWrite(t *testing.T) {
	onEach(t, func(t *testing.T, e engine.Engine, c *engine.Conn) {
		c.Exec(createPairs, "INSERT INTO pairs VALUES (1, 'a')")
		e.Share(2)
		must(t, e.FreeReaders(t.Context()))
		const all = "SELECT name FROM pairs ORDER BY id"
		reader := e.BeginQueries(t.Context())
		before := reader.Texts(all)
		c.Exec("INSERT INTO pairs VALUES (2, 'b')")
		if during := reader.Texts(all); len(before) != 1 || len(during) != 1 {
			t.Errorf("it saw %q, and then %q; error %v", before, during, reader.Err)
		}
		reader.Exec("DELETE FROM pairs")
		if reader.Err == nil {
			t.Error("it could write")
		}
		reader.Close()

		// Either may get the same connection again.
		writer := e.Connect(t.Context())
		writer.Exec("INSERT INTO pairs VALUES (3, 'c')")
		must(t, writer.Err)
		writer.Close()
		reader = e.BeginQueries(t.Context())
		defer reader.Close()
		if after := reader.Texts(all); len(after) != 3 {
			t.Errorf("the next one saw %q; error %v", after, reader.Err)
		}
	})
}

func TestAQueryStopsBetweenTwoRows(t *testing.T) {
	onEach(t, func(t *testing.T, e engine.Engine, c *engine.Conn) {
		if !e.Capabilities().NestsQueries {
			t.Skip("a server holds its first rows back")
		}
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		reader := e.BeginQueries(ctx)
		defer reader.Close()
		const oneRowAndNoEnd = "WITH RECURSIVE counting (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM counting) SELECT n FROM counting WHERE n = 1"
		reader.Each(oneRowAndNoEnd, func() { time.AfterFunc(10*time.Millisecond, cancel) }, new(int64))
		if !errors.Is(reader.Err, context.Canceled) {
			t.Errorf("got %v", reader.Err)
		}
	})
}

func TestPipelineEndsItsProducer(t *testing.T) {
	full, consumed := errors.New("full"), 0
	endless := func(send func(int)) {
		for {
			send(1)
		}
	}
	err := engine.Pipeline(2, endless, func(int) error {
		consumed++
		return full
	})
	if !errors.Is(err, full) || consumed != 1 {
		t.Errorf("consumed %d batches; error %v", consumed, err)
	}
}
