package store

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/drift"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/sqlgen"
)

// Update asks decide for a delta that only adds, while no one else can write, and commits it.
// A nil delta leaves the database as it was. Decide may be called again, on a later snapshot.
func (s *Store) Update(ctx context.Context, decide func(*Snapshot) (*Delta, error)) error {
	return s.write(ctx, func(t *transition, v *Snapshot) (again bool, err error) {
		if v.Interrupted {
			return false, s.ErrMigrating()
		}
		if v.IsOutdated() {
			return false, s.errOutdated()
		}
		delta, err := decide(v)
		if delta == nil || err != nil || t.Err != nil {
			return false, err
		}
		if delta.IsEmpty() && len(delta.Files) == 0 {
			v.label(delta.Release)
			return false, nil
		}
		if err := t.planDeclared(v, delta.Program); err != nil {
			return false, err
		}
		return t.apply(v, delta)
	})
}

// Revise is [Store.Update] for a delta that may take things away, and alter the schema. Decide must call
// [Snapshot.Adopt]. A Program without rough values upgrades an earlier format, and an interrupted migration is finished. A dry run only reads.
func (s *Store) Revise(ctx context.Context, dryRun bool, decide func(*Snapshot) (*Delta, error)) error {
	if err := s.errUnmade(s.State(ctx)); err != nil {
		return err
	}
	if dryRun {
		return s.writing(ctx, func(c *session) error { return s.rehearse(c, decide) })
	}
	return s.write(ctx, func(t *transition, v *Snapshot) (again bool, err error) {
		delta, err := decide(v)
		if delta == nil || err != nil || t.Err != nil {
			return false, err
		}
		unchanged := delta.IsEmpty() && v.next.program == nil && !v.next.hasDDL() && !v.Upgrades() && (delta.Kind != Derive || !v.waiting)
		switch {
		case unchanged && len(delta.Also) == 0:
			v.label(delta.Release)
			return false, nil
		case unchanged && len(delta.Files) == 0:
			v.exec(append(delta.Also, "COMMIT")...)
			return false, nil
		}
		return t.apply(v, delta)
	})
}

// rehearse decides a revision, and fails if the user's own objects would refuse it.
func (s *Store) rehearse(c *session, decide func(*Snapshot) (*Delta, error)) error {
	s.beginRead(c)
	defer c.Undo("ROLLBACK")
	return s.using(c, func(v *Snapshot) error {
		v.dryRun = true
		delta, err := decide(v)
		if delta == nil || err != nil {
			return err
		}
		return v.user.protect(delta)
	})
}

// Repair creates the procedures that a dump without routines left out, and returns how many.
// If the rest is of another version of ontodb, it replaces that too.
func (s *Store) Repair(ctx context.Context, p *compiler.Program) (made int, err error) {
	if !s.can.StoredProcedures || !s.lacksProcedures(ctx, p) {
		return 0, nil
	}
	err = s.write(ctx, func(t *transition, v *Snapshot) (again bool, err error) {
		switch {
		case v.Interrupted:
			return false, s.ErrMigrating()
		case v.IsOutdated():
			return false, s.errOutdated()
		}
		if err := v.UseWholeProgram(); err != nil {
			return false, err
		}
		v.keepSchema()
		v.planProgram(v.Program)
		if err := v.planMending(); err != nil {
			return false, err
		}
		missing := slices.DeleteFunc(v.survey(v.next.earlier, v.next.records), func(f drift.Finding) bool {
			return f.Kind != "PROCEDURE" || f.State != drift.Missing
		})
		made = len(missing)
		if len(v.next.mended) > 0 {
			return t.mend(v)
		}
		t.Exec("ROLLBACK")
		for _, f := range missing {
			t.Exec(f.SQL)
		}
		if t.Failed(engine.Forbidden) {
			// The account may load, and need not be one that can do this.
			made, t.Err = 0, nil
		}
		return false, nil
	})
	return made, err
}

// lacksProcedures reports whether the procedures that every write needs are known to be missing.
func (s *Store) lacksProcedures(ctx context.Context, p *compiler.Program) bool {
	needed := []sqlgen.Object{{Kind: "PROCEDURE", Name: "ontodb_put"}, {Kind: "PROCEDURE", Name: "ontodb_check"}}
	if p.Options.Layout == compiler.Tables {
		needed = append(needed, sqlgen.Object{Kind: "PROCEDURE", Name: "ontodb_copy"})
	}
	c := s.connect(ctx)
	defer c.Close()
	// After an error none is found, and the caller meets that error again.
	return len(c.Definitions(needed)) < len(needed)
}

// write is the one way to change a database. It runs try under the lock, and
// again if that asks, or loses a race. What try does not commit is undone.
func (s *Store) write(ctx context.Context, try func(*transition, *Snapshot) (again bool, err error)) error {
	return s.writing(ctx, func(c *session) error {
		t := &transition{store: s, session: c}
		defer s.excludeCommands(c)()
		defer t.abandon()
		return s.transact(c, func(v *Snapshot) (again bool, err error) {
			// A mark of this command's own may have come with no DDL yet.
			v.Interrupted = v.Interrupted && (!t.marked || t.begun)
			if v.Interrupted && v.meta[markSetting] == objectsMark {
				return t.finishMending(v)
			}
			return try(t, v)
		})
	})
}

// lock starts a transaction in which no one else can write.
func (c *session) lock() { c.BeginWrite("UPDATE ontodb_lock SET change_no = change_no + 1") }

// transact runs a function under the lock, and again if it asks, or loses a race. What it does not commit is undone.
func (s *Store) transact(c *session, try func(*Snapshot) (again bool, err error)) error {
	for attempt := 1; ; attempt++ {
		again := false
		c.lock()
		err := s.using(c, func(v *Snapshot) (err error) {
			// What remains of a migration must be done even if its statements arrived.
			if v.Interrupted || !c.arrived() {
				again, err = try(v)
			}
			return err
		})
		c.Undo("ROLLBACK")
		if s.engine.Classify(err) == engine.LostRace && attempt < engine.MaxAttempts {
			c.Err = engine.Pause(c.Ctx, attempt)
		} else if err != nil || !again {
			return err
		}
	}
}

// label gives the latest change a label, unless an earlier one has it.
func (v *Snapshot) label(release string) {
	if _, known := v.History().labelled(release); release != "" && !known {
		v.exec("INSERT INTO ontodb_release (label, change_no) SELECT "+v.schema.Dialect.Text(release)+", max(change_no) FROM ontodb_change", "COMMIT")
	}
}

// Past manyFacts, and a tenth of what is stored, it is quicker to build a reverse index anew than to add to it.
const manyFacts = 50_000

// indexesToRebuild returns the indexes to drop while a delta's rows are written. Dropping one keeps readers
// out until the commit, so there are none where they would not wait anyway.
func (v *Snapshot) indexesToRebuild(w *writer) []sqlgen.Object {
	if !v.store.can.ReadersWait {
		return nil
	}
	fresh := int64(len(w.Facts))
	if fresh <= manyFacts || fresh <= max(int64(w.KnownFacts), v.step)/10 || slices.ContainsFunc(v.next.ddl.Logic, isIndex) {
		return nil
	}
	return w.schema.Rebuildable()
}

// record writes a delta's rows, and leaves the triggers off.
func (s *Store) record(v *Snapshot, w *writer) {
	w.Waiting = w.Waiting || v.waiting
	totals := v.nextTotals(w)
	v.exec(s.dialect.Gate(true))
	defer v.session.SkipTriggers()()
	indexes := v.indexesToRebuild(w)
	for _, index := range indexes {
		v.exec(s.dialect.Drop(index))
	}
	w.number(v.nodesFor(w.Terms))
	w.findNamedRows(v.session)
	v.user.followKeys()
	v.exec(w.removals(v)...)
	v.exec(w.updates(v)...)
	writeCatalog := v.reviseCatalog(w)
	writeTermRows := v.reviseTermRows(w)
	resume := v.pauseCatalog(w.Delta)
	v.user.bulk(func(rows sqlgen.Rows) {
		writeCatalog(rows)
		if w.program != nil {
			w.writeVersion(rows)
		}
		w.writeContent(rows)
		writeTermRows(rows)
	})
	resume()
	if len(indexes) > 0 {
		v.session.Install(indexes)
		v.exec(w.schema.Statistics()...)
	}
	v.exec(w.holdings()...)
	v.exec(totals...)
	v.exec(s.unorderedSteps(v, w)...)
	v.exec(s.dialect.Change(w.change, string(cmp.Or(w.Kind, Load)), w.version), fmt.Sprintf("UPDATE ontodb_lock SET step = %d, program = %d", w.step, w.version))
	s.noteSent(v.session, w.change)
}

// reviseCatalog deletes the rows of the catalog that a change outdates, and returns what writes the new ones.
func (v *Snapshot) reviseCatalog(w *writer) func(sqlgen.Rows) {
	switch {
	case v.Upgrades():
		return func(rows sqlgen.Rows) { w.schema.WriteCatalog(rows, nil) }
	case w.program == nil:
		return func(sqlgen.Rows) {}
	}
	deletes, write := w.schema.ReviseCatalog(v.schema)
	v.exec(deletes...)
	return write
}

// unorderedSteps returns the statements that tell the triggers which steps of the log may not follow those of their premises:
// the ones of this change, and if it has rewritten any entry, all before it too.
func (s *Store) unorderedSteps(v *Snapshot, w *writer) []string {
	from := v.step
	if len(w.Deleted) > 0 || v.next.program != nil {
		from = w.step
	}
	return []string{s.setMeta("bulk_from", itoa(from)), s.setMeta("bulk_to", itoa(w.step))}
}
