// Package scratch makes the databases of benchmarks, and measures the floors that a load is compared with.
// It never touches the database that the user names, but only what it has made beside that.
package scratch

import (
	"context"
	"database/sql"
	"errors"
	"time"

	"github.com/ontodb/ontodb/internal/engine/registry"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/sqlgen"
)

// DB is a database that exists for one measurement.
type DB struct {
	*store.Store
	// Target names it as --db does, with any password.
	Target string
	remove func() error
}

// New makes an empty database near a target, which it never touches: on
// the same server, or in a new directory beside the file. The target may also
// be a directory, or empty for the temporary one. The caller must call Remove.
func New(ctx context.Context, near string) (*DB, error) {
	empty, err := registry.NewScratch(ctx, near)
	if err != nil {
		return nil, err
	}
	s, err := store.Open(empty.Target)
	if err != nil {
		return nil, errors.Join(err, empty.Remove())
	}
	return &DB{s, empty.Target, empty.Remove}, nil
}

// Remove drops the database, even after its work was cancelled.
func (s *DB) Remove() error { return errors.Join(s.Close(), s.remove()) }

// Client hands use a connection like any SQL client's. If the context ends, a server stops its statement too.
func (s *DB) Client(ctx context.Context, use func(*sql.Conn) error) error {
	c := s.Engine().Connect(ctx)
	defer c.Close()
	defer c.Watch()()
	if c.Err == nil {
		c.Err = use(c.SQL)
	}
	if c.Err != nil {
		c.Undo("ROLLBACK")
	}
	return s.Engine().Explain(c.Err)
}

// Version names the engine.
func (s *DB) Version(ctx context.Context) (version string, err error) {
	c := s.Engine().Connect(ctx)
	defer c.Close()
	c.Each(s.Dialect().Survey().Version, nil, &version)
	return version, s.Engine().Explain(c.Err)
}

// Size returns the bytes in use. On a server it first brings the statistics up to date, as the server would later.
func (s *DB) Size(ctx context.Context) (size int64, err error) {
	c := s.Engine().Connect(ctx)
	defer c.Close()
	size = c.Size()
	return size, s.Engine().Explain(c.Err)
}

// Fill creates objects, writes rows as a load does, creates further objects, and returns how long that took.
// Foreign keys are not checked.
func (s *DB) Fill(ctx context.Context, before []sqlgen.Object, fill func(sqlgen.Rows), after []sqlgen.Object) (time.Duration, error) {
	start := time.Now()
	c := s.Engine().Connect(ctx)
	defer c.Close()
	if s.Engine().Capabilities().SessionGate {
		c.Exec(s.Dialect().Gate(true))
	}
	if s.Engine().Capabilities().TransactionalDDL {
		c.Exec(s.Dialect().Begin(true)...)
		c.Install(before)
	} else {
		c.Install(before)
		c.Exec(s.Dialect().Begin(true)...)
	}
	c.Bulk(fill)
	c.Install(after)
	c.Exec("COMMIT")
	if c.Err != nil {
		c.Undo("ROLLBACK")
	}
	return time.Since(start), s.Engine().Explain(c.Err)
}
