package scratch

import (
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/store"
)

// GraphFloor is the time to write a database's graphs, sorted, into their final indexes, with
// nothing to compute. It also returns the database's size. It is exported for a benchmark that imports package graph.
func GraphFloor(b *testing.B, db *dbtest.DB) (time.Duration, float64) {
	opened, err := store.Open(db.Target)
	check(b, err)
	s := &DB{Store: opened}
	defer func() { _ = s.Close() }()
	c := s.Engine().Connect(b.Context())
	defer c.Close()
	content := s.readContent(c, s.Dialect().GraphSchema())
	check(b, c.Err)
	// A server cannot build an index inside a transaction, so there the rows go into the finished indexes.
	content.added = db.Engine != dbtest.SQLite
	size, err := s.Size(b.Context())
	check(b, err)
	floor, err := New(b.Context(), db.Target)
	check(b, err)
	defer func() { check(b, floor.Remove()) }()
	elapsed, err := floor.WriteFloor(b.Context(), content)
	check(b, err)
	return elapsed, float64(size)
}

func check(b *testing.B, err error) {
	b.Helper()
	if err != nil {
		b.Fatal(err)
	}
}
