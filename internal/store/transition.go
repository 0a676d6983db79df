package store

import (
	"context"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/drift"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/sqlgen"
)

// markSetting is the row of ontodb_meta that marks a database while DDL that cannot be undone is under way.
// Its value says what finishes the work, should that be interrupted.
const (
	markSetting = "migration"
	// rebuildMark needs the same command again, which makes the tables of facts anew from the statements.
	rebuildMark = "unfinished"
	// objectsMark says that no table of facts was dropped, so that any writer can finish by mending the objects.
	objectsMark = "objects"
)

// transition takes a database through the DDL and the rows of one change, in one of three ways.
//
//   - Where DDL is transactional, or there is none, all is one transaction.
//   - Otherwise the objects of newly declared terms are installed first, while clients go on writing.
//     They stay unknown and empty until a transaction adds their terms.
//   - For any other DDL the database is marked, and refuses every client's write, from before the first statement
//     until after the last. Statements change in one transaction between them, and all else can be made again from those.
type transition struct {
	store *Store
	*session
	// installed says that the objects of the declared terms stand.
	installed bool
	// marked says that this command set the mark, and begun that it can no longer just take it back.
	marked, begun bool
}

// planDeclared plans the schema after a load, whose Program may have more terms than the stored one.
func (t *transition) planDeclared(v *Snapshot, next *compiler.Program) error {
	v.keepSchema()
	if next.PredicateCount() <= v.Program.PredicateCount() {
		return nil
	}
	v.declaring = true
	v.planProgram(next)
	if !t.installed && !recordsMatch(v.next.records, v.next.earlier) {
		if err := v.planMending(); err != nil {
			return err
		}
	}
	return v.planDDL()
}

// apply writes a delta under the planned schema. It may ask to have the change decided again.
func (t *transition) apply(v *Snapshot, delta *Delta) (again bool, err error) {
	w := newWriter(delta, v.next.schema, ledger{v.change, v.step, v.version, len(v.Files)})
	if err := w.checkNames(); err != nil {
		return false, err
	}
	if err := v.user.protect(delta); err != nil {
		return false, err
	}
	if v.next.program != nil {
		w.program, err = v.next.program()
		if err != nil {
			return false, err
		}
		w.version++
	}
	switch {
	case t.store.can.TransactionalDDL || !v.next.hasDDL():
		t.inTransaction(v, w)
		return false, nil
	case t.installed:
		t.store.record(v, w)
		t.recordSchema(v)
		t.Exec("COMMIT")
		return false, nil
	case v.declaring && len(v.next.mended) == 0 && !v.next.replacesTrigger():
		t.installOnline(v.next.ddl)
		return true, nil
	case v.declaring:
		return t.underMark(v, objectsMark, w), nil
	}
	return t.underMark(v, rebuildMark, w), nil
}

// mend carries out the planned mending on a server, and writes no rows.
func (t *transition) mend(v *Snapshot) (again bool, err error) {
	if err := v.planDDL(); err != nil {
		return false, err
	}
	if err := v.user.protect(&Delta{Program: v.Program, Terms: v.Terms}); err != nil {
		return false, err
	}
	return t.underMark(v, objectsMark, nil), nil
}

// finishMending clears an [objectsMark] that an interrupted command left, and asks for the change in hand to start again.
func (t *transition) finishMending(v *Snapshot) (again bool, err error) {
	if err := v.UseWholeProgram(); err != nil {
		return false, err
	}
	v.mendsAll = true
	v.keepSchema()
	v.planProgram(v.Program)
	if err := v.planMending(); err != nil {
		return false, err
	}
	_, err = t.mend(v)
	t.begun = false
	return true, err
}

// replacesTrigger reports whether the DDL takes a trigger away for a moment, in which a client's row would miss its inferences.
func (n *succession) replacesTrigger() bool {
	planned := keysOf(n.earlier.Logic)
	return slices.ContainsFunc(n.ddl.Logic, func(o sqlgen.Object) bool { return o.Kind == "TRIGGER" && planned[drift.KeyOf(o)] })
}

func isReadable(o sqlgen.Object) bool { return o.Kind == "TABLE" || o.Kind == "VIEW" }

func isIndex(o sqlgen.Object) bool { return o.Kind == "INDEX" }

// aroundRows parts objects into those to make before a migration's rows, and those that wait for them: indexes, and then the keys that may need those.
func aroundRows(logic []sqlgen.Object) (before, after []sqlgen.Object) {
	var keys []sqlgen.Object
	for _, o := range logic {
		switch o.Kind {
		case "INDEX":
			after = append(after, o)
		case "CONSTRAINT":
			keys = append(keys, o)
		default:
			before = append(before, o)
		}
	}
	return before, append(after, keys...)
}

func (t *transition) inTransaction(v *Snapshot, w *writer) {
	ddl := v.next.ddl
	if slices.ContainsFunc(ddl.Drop, isReadable) {
		t.KeepOutReaders(metaTable)
	}
	before, after := aroundRows(ddl.Logic)
	v.user.detach()
	t.Exec(v.next.repairs...)
	t.drop(ddl.Drop)
	t.convertRecords(v, w)
	// SQLite compiles a table's triggers even while they are off, so all that they call must exist.
	v.user.install(slices.Concat(ddl.Tables, before))
	t.store.record(v, w)
	t.complete(v, after)
	t.Exec(t.store.dialect.Gate(false), "COMMIT")
	v.user.explainUnreadable()
	if v.Upgrades() {
		t.Shrink()
	}
}

// installOnline replaces one object at a time, so that none is missing for longer than it must be.
func (t *transition) installOnline(ddl *sqlgen.Reshaping) {
	t.Exec("ROLLBACK")
	made := slices.Concat(ddl.Tables, ddl.Logic)
	for _, o := range made {
		t.Exec(t.store.dialect.Drop(o), o.SQL)
	}
	isMade := keysOf(made)
	t.drop(slices.DeleteFunc(slices.Clone(ddl.Drop), func(o sqlgen.Object) bool { return isMade[drift.KeyOf(o)] }))
	t.installed = true
}

// underMark runs the DDL, and the writer unless that is nil, while clients cannot write.
// It asks to have the change decided again if one wrote before that.
func (t *transition) underMark(v *Snapshot, mark string, w *writer) (again bool) {
	ddl := v.next.ddl
	t.Exec("ROLLBACK")
	if !v.Interrupted && !t.marked {
		if v.Upgrades() {
			// Any command may start an upgrade, under an account that could not finish it.
			t.TryDDL()
		}
		if t.Err != nil {
			return false
		}
		t.marked = true
		t.Exec("INSERT INTO ontodb_meta (name, value) VALUES ('" + markSetting + "', '" + mark + "')")
	}
	t.Exec(sqlgen.LockGuard())
	var latest int64
	t.Each("SELECT change_no FROM ontodb_lock", nil, &latest)
	if latest+1 != v.change {
		return true
	}
	t.Exec(ddl.Guards(v.next.present)...)
	v.user.detach()
	if t.Err != nil {
		return false
	}

	// From here on, finishing is quicker than undoing.
	t.begun, t.Ctx = true, context.WithoutCancel(t.Ctx)
	t.Exec(v.next.repairs...)
	t.drop(ddl.Drop)
	for _, o := range ddl.Tables {
		t.Exec(ddl.Guarded(o)...)
	}
	if w != nil {
		t.convertRecords(v, w)
		t.commitRows(v, w)
	}
	t.complete(v, ddl.Logic)
	t.unmark(t.session)
	if t.Err != nil {
		t.Err = diag.New(diag.Database, "%v", t.store.engine.Explain(t.Err)).Wrap(t.Err).
			Fix("%s is now marked as being migrated, and the same command will finish that", t.store)
	}
	return false
}

// commitRows writes a delta in a transaction of its own.
func (t *transition) commitRows(v *Snapshot, w *writer) {
	t.lock()
	// The user's own tables were open to writers meanwhile.
	_, err := v.user.planRows(w.Delta)
	if t.Err == nil {
		t.Err = err
	}
	t.store.record(v, w)
	t.Exec("COMMIT")
}

func (t *transition) drop(objects []sqlgen.Object) {
	for _, o := range objects {
		t.Exec(t.store.dialect.Drop(o))
	}
}

// complete makes the objects that have waited for the rows.
func (t *transition) complete(v *Snapshot, logic []sqlgen.Object) {
	v.user.checkKeys()
	for _, o := range logic {
		t.Exec(o.SQL)
		if isIndex(o) {
			// A server's inventory does not show indexes.
			t.Forgive(engine.Duplicate)
		}
	}
	v.user.restore()
	if len(v.next.ddl.Tables) > 0 {
		t.Exec(v.next.schema.Statistics()...)
	}
	t.recordSchema(v)
}

// recordSchema writes the digests of what has been installed, and the format.
func (t *transition) recordSchema(v *Snapshot) {
	if v.next.earlier != nil {
		made := slices.Concat(v.next.ddl.Tables, v.next.ddl.Logic)
		recordObjects(t, v.next.schema, digestsOf(v.next.schema), v.next.records, made)
	}
	if v.Upgrades() {
		t.Exec("UPDATE ontodb_meta SET value = '" + Format + "' WHERE name = 'format'")
	}
}

// unmark drops the guards, that of the lock last, and then the mark.
func (t *transition) unmark(c *session) {
	last := sqlgen.Object{Kind: "TRIGGER", Name: sqlgen.LockGuardName}
	for _, o := range c.inventory() {
		if o.IsGuard() && o.Name != last.Name {
			c.Exec(t.store.dialect.Drop(o.Object))
		}
	}
	c.Exec(t.store.dialect.Drop(last), "DELETE FROM ontodb_meta WHERE name IN ('"+markSetting+"', '"+keptSetting+"')")
}

// abandon takes back a mark that no DDL has followed. A cancelled statement takes its connection with it, so this has its own.
func (t *transition) abandon() {
	if t.marked && !t.begun && !t.store.engine.FailsOver(t.Err) {
		c := t.store.connect(context.WithoutCancel(t.Ctx))
		defer c.Close()
		t.unmark(c)
	}
}
