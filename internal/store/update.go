package store

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/sqlgen"
)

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

// Update asks decide for a change that only adds, while no one else can write, and commits it.
// A nil change leaves the database as it was. Decide may be called again, on a later snapshot.
func (s *Store) Update(ctx context.Context, decide func(*Snapshot) (*Change, error)) error {
	return s.writing(ctx, func(c *session) error { return s.update(c, decide) })
}

func (s *Store) update(c *session, decide func(*Snapshot) (*Change, error)) error {
	defer s.excludeCommands(c)()
	extended := false
	return s.transact(c, func(v *Snapshot) (bool, error) {
		if v.Interrupted {
			return false, s.ErrMigrating()
		}
		change, err := decide(v)
		if change == nil || err != nil || c.Err != nil {
			return false, err
		}
		if change.IsEmpty() && len(change.Files) == 0 {
			v.label(change.Release)
			return false, nil
		}
		w := newWriter(change, v.schema, ledger{v.change, v.step, v.version, len(v.Files)})
		if err := w.checkNames(); err != nil {
			return false, err
		}
		if err := v.protect(change); err != nil {
			return false, err
		}
		if next := change.Program; len(next.Predicates) > len(v.Program.Predicates) {
			w.schema, w.version = sqlgen.Plan(next, s.dialect), v.version+1
			if w.program, err = encodeProgram(next); err != nil {
				return false, err
			}
			if !extended && !s.can.TransactionalDDL {
				// The new tables stay unknown and empty until a transaction adds their terms.
				c.Exec("ROLLBACK")
				extended = true
				return true, s.extend(c, v.Program, w.schema)
			} else if !extended {
				if err := s.extend(c, v.Program, w.schema); err != nil {
					return false, err
				}
			}
		}
		s.record(v, w)
		c.Exec(s.dialect.Gate(false), "COMMIT")
		return false, nil
	})
}

// Past manyFacts, and a tenth of what is stored, it is quicker to build a reverse index anew than to add to it.
const manyFacts = 50_000

// record writes a change, and leaves the triggers off.
func (s *Store) record(v *Snapshot, w *writer) {
	w.Waiting = w.Waiting || v.waiting
	v.exec(s.dialect.Gate(true))
	defer v.session.SkipTriggers()()
	var indexes []sqlgen.Object
	if fresh := len(w.Facts); fresh > manyFacts && int64(fresh) > max(int64(w.KnownFacts), v.step)/10 && (v.next.ddl == nil || v.next.ddl.IsEmpty()) {
		indexes = w.schema.Rebuildable()
	}
	for _, index := range indexes {
		v.exec(s.dialect.Drop(index))
	}
	v.followKeys()
	v.exec(w.removals(v)...)
	v.exec(w.updates()...)
	writeCatalog := func(sqlgen.Rows) {}
	if w.version > v.version {
		var deletes []string
		deletes, writeCatalog = w.schema.ReviseCatalog(v.schema)
		v.exec(deletes...)
	}
	v.session.Bulk(func(rows sqlgen.Rows) {
		if writeCatalog(rows); w.version > v.version {
			w.writeVersion(rows)
		}
		w.writeContent(rows)
	})
	if len(indexes) > 0 {
		v.session.Install(indexes)
		v.exec(w.schema.Statistics()...)
	}
	v.exec(w.holdings()...)
	v.exec(s.dialect.Change(w.change, string(cmp.Or(w.Kind, Load)), w.version), fmt.Sprintf("UPDATE ontodb_lock SET step = %d, program = %d", w.step, w.version))
	s.noteSent(v.session, w.change)
}

// extend creates the objects that a program with more terms adds or changes.
func (s *Store) extend(c *session, current *compiler.Program, next *sqlgen.Schema) error {
	plan := sqlgen.Plan(current, s.dialect)
	have := map[string]string{}
	for _, o := range slices.Concat(plan.Tables, plan.Logic) {
		have[o.Kind+o.Name] = o.SQL
	}
	var added, changed []sqlgen.Object
	for _, o := range slices.Concat(next.Tables, next.Logic) {
		if text, known := have[o.Kind+o.Name]; !known {
			added = append(added, o)
		} else if text != o.SQL {
			changed = append(changed, o)
		}
	}
	// An interrupted command may have left some of the new ones.
	present := slices.DeleteFunc(c.inventory(), func(o engine.Object) bool { return o.Ours })
	if err := s.checkRoom(present, added, true); err != nil {
		return err
	}
	for _, o := range slices.Concat(added, changed) {
		c.Exec(s.dialect.Drop(o), o.SQL)
	}
	return nil
}

// ErrOutdated says that only an upgrade can restore a database's procedures.
var ErrOutdated = errors.New("the database has an earlier format")

// Repair creates the procedures that a dump without routines left out, and returns how many.
func (s *Store) Repair(ctx context.Context, p *compiler.Program) (int, error) {
	if !s.can.StoredProcedures {
		return 0, nil
	}
	c := s.connect(ctx)
	defer c.Close()
	defer c.LockCommands()()
	have := map[string]bool{}
	for _, o := range c.inventory() {
		have[o.Name] = have[o.Name] || o.Kind == "PROCEDURE"
	}
	if have["ontodb_put"] && have["ontodb_check"] && have["ontodb_route"] == (p.Options.Layout == compiler.Tables) {
		return 0, s.engine.Explain(c.Err)
	}
	if s.state(c); c.meta["format"] == firstFormat {
		return 0, ErrOutdated
	}
	made := 0
	for _, o := range sqlgen.Plan(p, s.dialect).Logic {
		if o.Kind == "PROCEDURE" && !have[o.Name] {
			c.Exec(o.SQL)
			made++
		}
	}
	if c.Failed(engine.Forbidden) || c.Failed(engine.Duplicate) {
		// An account without rights on routines cannot see them either, so they may well be there.
		return 0, nil
	}
	return made, s.engine.Explain(c.Err)
}
