package store

import (
	"context"
	"slices"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/sqlgen"
)

// succession is the schema that a revision leaves, and the way there.
type succession struct {
	schema  *sqlgen.Schema
	ddl     *sqlgen.Reshaping
	present []engine.Object
	// earlier is the whole plan of the stored Program, if there is DDL.
	earlier *sqlgen.Schema
	// program waits for the encoded Program, if that is new.
	program func() ([]byte, error)
}

// Upgrade asks that a revision leave the database in the current format. It must come before [Snapshot.Adopt].
func (v *Snapshot) Upgrade() { v.nextFormat = productFormat }

// Upgrades reports whether the revision changes the database's format.
func (v *Snapshot) Upgrades() bool { return v.nextFormat > v.format }

// Adopt says which Program the database is to have after a revision. It must
// come before any facts are judged, even if that is the one that it has.
func (v *Snapshot) Adopt(next *compiler.Program) error {
	v.exec(v.schema.Dialect.Scattered()...)
	v.next = succession{schema: v.schema, ddl: &sqlgen.Reshaping{}}
	if v.Outdated || v.Interrupted {
		v.Upgrade()
	}
	if next == v.Program && !v.Upgrades() && !v.Interrupted {
		return nil
	}
	if next != v.Program {
		v.next.program = sync.OnceValues(func() ([]byte, error) { return encodeProgram(next) })
		go func() { _, _ = v.next.program() }() // The writer asks again, and hears of any error.
	}
	d := v.schema.Dialect
	earlier := sqlgen.Plan(v.Program, d)
	if v.Upgrades() && v.format < productFormat && !v.Interrupted {
		earlier.Tables = slices.DeleteFunc(earlier.Tables, func(o sqlgen.Object) bool { return o.Name == sqlgen.ProductTable })
	}
	v.next.earlier, v.next.schema = earlier, sqlgen.Plan(next, d)
	if v.next.ddl = sqlgen.Reshape(earlier, v.next.schema); v.next.ddl.IsEmpty() && !v.Outdated && !v.Interrupted {
		return nil
	}

	planned := map[string]bool{}
	for _, o := range slices.Concat(earlier.Tables, earlier.Logic) {
		planned[o.Name] = true
	}
	for _, o := range v.next.ddl.Logic {
		// An interrupted migration may have made it.
		planned[o.Name] = planned[o.Name] || v.Interrupted
	}
	var others []engine.Object
	for _, o := range v.session.inventory() {
		// A server marks our tables, but takes for ours any view that reads them.
		if planned[o.Name] || strings.HasPrefix(o.Name, "ontodb_") && (o.Ours || !v.store.can.MarksOwnObjects) || o.Ours && o.Kind == "TABLE" {
			v.next.present = append(v.next.present, o)
		} else {
			others = append(others, o)
		}
	}
	switch {
	case v.Interrupted:
		v.next.ddl = sqlgen.Rebuild(plain(v.next.present), nil, v.next.schema)
	case v.Outdated:
		v.next.ddl = sqlgen.Rebuild(plain(v.next.present), earlier, v.next.schema)
	}
	return v.store.checkRoom(others, slices.Concat(v.next.ddl.Tables, v.next.ddl.Logic), true)
}

func plain(objects []engine.Object) []sqlgen.Object {
	all := make([]sqlgen.Object, len(objects))
	for i, o := range objects {
		all[i] = o.Object
	}
	return all
}

// Empties reports whether the adopted Program leaves a relation without its stored rows.
func (v *Snapshot) Empties(r compiler.Relation) bool {
	return v.next.ddl != nil && v.next.ddl.Empties(r)
}

// Revise is [Store.Update] for a change that may take things away, and alter
// the schema. Decide must call [Snapshot.Adopt]. Format 1 is
// upgraded, and an interrupted migration is finished. A dry run only reads.
func (s *Store) Revise(ctx context.Context, dryRun bool, decide func(*Snapshot) (*Change, error)) error {
	if err := s.errUnmade(s.State(ctx)); err != nil {
		return err
	}
	return s.writing(ctx, func(c *session) error { return s.revise(c, dryRun, decide) })
}

func (s *Store) revise(c *session, dryRun bool, decide func(*Snapshot) (*Change, error)) error {
	if dryRun {
		c.Exec(s.dialect.Begin(false)...)
		defer c.Undo("ROLLBACK")
		return s.using(c, func(v *Snapshot) error {
			v.dryRun = true
			change, err := decide(v)
			if change == nil || err != nil {
				return err
			}
			return v.protect(change)
		})
	}
	r := &reviser{Store: s, session: c}
	defer s.excludeCommands(c)()
	defer r.abandon()
	return s.transact(c, func(v *Snapshot) (again bool, err error) {
		// A mark of this command's own may have come with no DDL yet.
		v.Interrupted = v.Interrupted && (!r.marked || r.begun)
		change, err := decide(v)
		if change == nil || err != nil || c.Err != nil {
			return false, err
		}
		if change.IsEmpty() && v.next.program == nil && v.next.ddl.IsEmpty() && (change.Kind != Derive || !v.waiting) {
			if len(change.Also) == 0 {
				v.label(change.Release)
				return false, nil
			} else if len(change.Files) == 0 {
				v.exec(append(change.Also, "COMMIT")...)
				return false, nil
			}
		}
		return r.write(v, change)
	})
}

// label gives the latest change a label, unless an earlier one has it.
func (v *Snapshot) label(release string) {
	if _, known := v.labelled(release); release != "" && !known {
		v.exec("INSERT INTO ontodb_release (label, change_no) SELECT "+v.schema.Dialect.Text(release)+", max(change_no) FROM ontodb_change", "COMMIT")
	}
}

// reviser writes a revision. On a server DDL is not transactional, so there
// the database is marked, and refuses every client's write, from before the
// first statement of it until after the last. Statements change in one
// transaction between them, and all else can be made again from those.
type reviser struct {
	*Store
	*session
	// marked says that this command set the mark, and begun that it can no longer just take it back.
	marked, begun bool
}

func (r *reviser) write(v *Snapshot, change *Change) (again bool, err error) {
	w := newWriter(change, v.next.schema, ledger{v.change, v.step, v.version, len(v.Files)})
	if err := w.checkNames(); err != nil {
		return false, err
	}
	if err := v.protect(change); err != nil {
		return false, err
	}
	if v.next.program != nil {
		if w.program, err = v.next.program(); err != nil {
			return false, err
		}
		w.version++
	}
	ddl := v.next.ddl
	if r.can.TransactionalDDL || ddl.IsEmpty() {
		v.userCatalog().detach()
		r.drop(ddl.Drop)
		// SQLite compiles a table's triggers even while they are off, so all that they call must exist.
		isIndex := func(o sqlgen.Object) bool { return o.Kind == "INDEX" }
		r.Install(slices.Concat(ddl.Tables, slices.DeleteFunc(slices.Clone(ddl.Logic), isIndex)))
		r.record(v, w)
		r.complete(v, slices.DeleteFunc(slices.Clone(ddl.Logic), func(o sqlgen.Object) bool { return !isIndex(o) }))
		r.Exec(r.dialect.Gate(false), "COMMIT")
		return false, nil
	}

	r.Exec("ROLLBACK")
	if !v.Interrupted && !r.marked {
		r.marked = true
		r.Exec("INSERT INTO ontodb_meta (name, value) VALUES ('migration', 'unfinished')")
	}
	r.Exec(sqlgen.LockGuard())
	var latest int64
	if r.Each("SELECT change_no FROM ontodb_lock", nil, &latest); latest+1 != v.change {
		// A client wrote before the guard stood.
		return true, nil
	}
	r.Exec(ddl.Guards(plain(v.next.present))...)
	v.userCatalog().detach()
	if r.Err != nil {
		return false, nil
	}
	// From here on, finishing is quicker than undoing.
	r.begun, r.Ctx = true, context.WithoutCancel(r.Ctx)
	r.drop(ddl.Drop)
	for _, o := range ddl.Tables {
		r.Exec(ddl.Guarded(o)...)
	}
	r.lock()
	// The user's own tables were open to writers meanwhile.
	if _, err := v.planRows(change); r.Err == nil {
		r.Err = err
	}
	r.record(v, w)
	r.Exec("COMMIT")
	r.complete(v, ddl.Logic)
	if r.unmark(r.session); r.Err != nil {
		r.Err = diag.New(diag.Database, "%v", r.engine.Explain(r.Err)).Wrap(r.Err).Fix("%s is now marked as being migrated, and the same command will finish that", r.Store)
	}
	return false, nil
}

func (r *reviser) drop(objects []sqlgen.Object) {
	for _, o := range objects {
		r.Exec(r.dialect.Drop(o))
	}
}

// complete makes the objects that have waited for the rows.
func (r *reviser) complete(v *Snapshot, logic []sqlgen.Object) {
	for _, o := range logic {
		// A server's inventory does not show indexes.
		r.Exec(o.SQL)
		if o.Kind == "INDEX" {
			r.Forgive(engine.Duplicate)
		}
	}
	v.userCatalog().reattach()
	if len(v.next.ddl.Tables) > 0 {
		r.Exec(v.next.schema.Statistics()...)
	}
	if v.Upgrades() {
		r.Exec("UPDATE ontodb_meta SET value = '" + Format + "' WHERE name = 'format'")
	}
}

// unmark drops the guards, that of the lock last, and then the mark.
func (r *reviser) unmark(c *session) {
	last := sqlgen.Object{Kind: "TRIGGER", Name: sqlgen.LockGuardName}
	for _, o := range c.inventory() {
		if o.IsGuard() && o.Name != last.Name {
			c.Exec(r.dialect.Drop(o.Object))
		}
	}
	c.Exec(r.dialect.Drop(last), "DELETE FROM ontodb_meta WHERE name IN ('migration', '"+keptSetting+"')")
}

// abandon takes back a mark that no DDL has followed. A cancelled statement takes its connection with it, so this has its own.
func (r *reviser) abandon() {
	if r.marked && !r.begun && !r.engine.FailsOver(r.Err) {
		c := r.connect(context.WithoutCancel(r.Ctx))
		defer c.Close()
		r.unmark(c)
	}
}
