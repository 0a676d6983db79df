package store

import (
	"context"
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/sqlgen"
)

// maxAttempts bounds the tries at a transaction that the server keeps choosing as a deadlock's victim.
const maxAttempts = 5

// Update asks decide for a change while no one else can write, and commits it.
// A nil change leaves the database as it was. Decide may be called again, on a later snapshot.
func (s *Store) Update(ctx context.Context, decide func(*Snapshot) (*Change, error)) error {
	c := s.connect(ctx)
	defer c.close()
	if s.target.server != nil {
		s.queue(c)
		defer c.undo(s.dialect.Gate(false), unqueue)
	}
	extended := false
	for attempt := 1; ; attempt++ {
		again := false
		c.exec(s.dialect.Begin(true)...)
		c.exec("UPDATE ontodb_lock SET change_no = change_no + 1")
		err := s.using(c, func(v *Snapshot) error {
			change, err := decide(v)
			if change == nil || err != nil || c.err != nil {
				return err
			}
			w := newWriter(change, v.schema, ledger{v.change, v.step, v.version, len(v.Files)})
			if err := w.checkNames(); err != nil {
				return err
			}
			if next := change.Engine.Program; len(next.Predicates) > len(v.Program.Predicates) {
				w.schema, w.version = sqlgen.Plan(next, s.dialect), v.version+1
				if w.program, err = encodeProgram(next); err != nil {
					return err
				}
				if !extended && s.target.server != nil {
					// The new tables stay unknown and empty until a transaction adds their terms.
					c.exec("ROLLBACK")
					extended, again = true, true
					return s.extend(c, v.Program, w.schema)
				} else if !extended {
					if err := s.extend(c, v.Program, w.schema); err != nil {
						return err
					}
				}
			}
			s.commit(v, w)
			return nil
		})
		c.undo("ROLLBACK")
		if serverError(err, errDeadlock) && attempt < maxAttempts {
			c.err = nil
		} else if err != nil || !again {
			return err
		}
	}
}

// Past manyFacts, and a tenth of what is stored, it is quicker to build a reverse index anew than to add to it.
const manyFacts = 50_000

func (s *Store) commit(v *Snapshot, w *writer) {
	v.exec(s.dialect.Gate(true))
	v.exec(w.updates()...)
	var indexes []sqlgen.Object
	if fresh := len(w.Engine.Fresh()); fresh > manyFacts && int64(fresh) > max(int64(w.Engine.Len()), v.step)/10 {
		indexes = w.schema.Rebuildable()
	}
	for _, index := range indexes {
		v.exec(s.dialect.Drop(index))
	}
	v.bulk(s.dialect, func(rows sqlgen.Rows) {
		if w.version > v.version {
			w.writeProgram(rows, v.Program)
		}
		w.writeContent(rows)
	})
	if len(indexes) > 0 {
		live{v.session, s.dialect}.create(indexes)
		v.exec(w.schema.Statistics()...)
	}
	v.exec(s.dialect.Change(w.change, "load", w.version),
		fmt.Sprintf("UPDATE ontodb_lock SET step = %d, program = %d", w.step, w.version),
		s.dialect.Gate(false), "COMMIT")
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
	present := slices.DeleteFunc(s.inventory(c), func(o object) bool { return o.ours })
	if err := s.checkRoom(present, added, true); err != nil {
		return err
	}
	for _, o := range slices.Concat(added, changed) {
		c.exec(s.dialect.Drop(o), o.SQL)
	}
	return nil
}

// Repair creates the procedures that a dump without routines left out, and returns how many.
func (s *Store) Repair(ctx context.Context, p *compiler.Program) (int, error) {
	if s.target.server == nil {
		return 0, nil
	}
	c := s.connect(ctx)
	defer c.close()
	s.queue(c)
	defer c.undo(unqueue)
	have := map[string]bool{}
	for _, o := range s.inventory(c) {
		have[o.Name] = have[o.Name] || o.Kind == "PROCEDURE"
	}
	if have["ontodb_put"] && have["ontodb_check"] && have["ontodb_route"] == (p.Options.Layout == compiler.Tables) {
		return 0, s.target.explain(c.err)
	}
	made := 0
	for _, o := range sqlgen.Plan(p, s.dialect).Logic {
		if o.Kind == "PROCEDURE" && !have[o.Name] {
			c.exec(o.SQL)
			made++
		}
	}
	if serverError(c.err, 1044) || serverError(c.err, 1304) {
		// An account without rights on routines cannot see them either, so they may well be there.
		return 0, nil
	}
	return made, s.target.explain(c.err)
}
