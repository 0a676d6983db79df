package store

import (
	"context"
	"database/sql"
	"errors"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/query"
	"github.com/ontodb/ontodb/internal/sparqlsql"
	"github.com/ontodb/ontodb/sqlgen"
)

// errUnlocked says that a dry run, which began as a reader, has to write to its sandbox.
var errUnlocked = errors.New("the transaction cannot write")

// Amend is [Store.Update] for a delta that may take things away too, and for a decision that may use a [Sandbox].
// A dry run takes the writers' lock only if it writes there.
func (s *Store) Amend(ctx context.Context, dryRun bool, decide func(*Snapshot) (*Delta, error)) error {
	if err := s.errUnmade(s.State(ctx)); err != nil {
		return err
	}
	if !dryRun {
		return s.Update(ctx, decide)
	}
	if err := s.Require(ctx); err != nil {
		return err
	}
	err := s.writing(ctx, func(c *session) error { return s.rehearse(c, decide) })
	if !errors.Is(err, errUnlocked) {
		return err
	}
	return s.Update(ctx, func(v *Snapshot) (*Delta, error) {
		delta, err := decide(v)
		if delta == nil || err != nil {
			return nil, err
		}
		return nil, v.user.protect(delta)
	})
}

// Sandbox lets queries see a database as it would be after some deltas, which are written behind a savepoint and then undone.
//
// They go only to the tables that both layouts share, and the queries read those. No key or range is checked
// there, and a new term needs no DDL, so a sandbox can hold a state that the database would refuse.
type Sandbox struct {
	base    *Snapshot
	written bool
	// declared, if set, is the Program with the terms that the deltas have added.
	declared *compiler.Program
}

// Sandbox opens one. Until it is closed, nothing may be read through the snapshot itself.
func (v *Snapshot) Sandbox() *Sandbox { return &Sandbox{base: v} }

// Close undoes all that was written.
func (b *Sandbox) Close() {
	if b.written {
		b.base.exec("ROLLBACK TO SAVEPOINT ontodb_sandbox")
	}
}

// Write asks decide for a delta on the present state of the sandbox, and writes it.
func (b *Sandbox) Write(decide func(*Snapshot) (*Delta, error)) error {
	s, c := b.base.store, b.base.session
	if b.base.dryRun {
		return errUnlocked
	}
	if !b.written {
		b.written = true
		c.Exec("SAVEPOINT ontodb_sandbox", s.dialect.Gate(true))
	}
	// The number of its change is part of a statement's key.
	c.Exec("UPDATE ontodb_lock SET change_no = change_no + 1")
	return s.using(c, func(v *Snapshot) error {
		v.inSandbox = true
		if b.declared != nil {
			v.Program, v.schema = b.declared, sqlgen.Open(b.declared, s.dialect)
		}
		delta, err := decide(v)
		if err != nil {
			return err
		}
		b.record(v, delta)
		return nil
	})
}

func (b *Sandbox) record(v *Snapshot, delta *Delta) {
	w := newWriter(delta, v.schema, ledger{v.change, v.step, v.version, len(v.Files)})
	w.sharedOnly = true
	writeCatalog := func(sqlgen.Rows) {}
	if delta.Program != v.Program {
		b.declared, w.schema = delta.Program, sqlgen.Plan(delta.Program, v.store.dialect)
		var deletes []string
		deletes, writeCatalog = w.schema.ReviseCatalog(v.schema)
		v.exec(deletes...)
	}
	defer v.session.SkipTriggers()()
	w.number(v.nodesFor(w.Terms))
	v.exec(w.removals(v)...)
	v.exec(w.updates(v)...)
	v.session.Bulk(func(rows sqlgen.Rows) {
		writeCatalog(rows)
		w.writeContent(rows)
	})
	v.exec("UPDATE ontodb_lock SET step = " + itoa(w.step))
}

// Solve yields each solution of a query on the present state of the sandbox, and returns the query's warnings.
// The zero Value is unbound, and the slice is valid only during the call.
func (b *Sandbox) Solve(q *query.Query, yield func([]compiler.Value) error) (warnings []error, err error) {
	s, c := b.base.store, b.base.session
	c.Exec(s.dialect.QuerySession()...)
	// The transaction goes on to write, which needs the stricter settings back.
	defer func() { c.Exec(s.dialect.Session()...) }()
	if c.Err != nil {
		return nil, c.Err
	}
	defer c.Watch()()
	ask := func(query string) ([][]string, error) { return s.ask(c, query) }
	t, err := sparqlsql.Translate(c.Ctx, sparqlsql.Request{Query: q, SharedTables: b.written, Dialect: syntaxOf(s.dialect), Ask: ask})
	if err != nil {
		return nil, err
	}
	return t.Warnings, s.nameLimit(s.run(c, t.SQL, func(rows *sql.Rows) error { return t.Read(rows, yield) }))
}
