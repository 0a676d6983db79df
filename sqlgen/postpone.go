package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// A client can defer the rules' foreign keys to its commit by SET CONSTRAINTS, which takes the name of a trigger.
// That trigger is on ontodb_lock, so it runs before any real foreign key of the same statement, whose error would say less.
//
// No function tells whether a trigger is deferred. So a judgement that finds only foreign keys broken leaves a
// probe, and fires the trigger, which takes it away. If the probe is still there, the new facts are judged again later.

const postponedTable = "ontodb_postponed"

// hasForeignKeys reports whether a client can defer anything.
func (s *Schema) hasForeignKeys() bool { return s.takesSets() && s.shapes.has(compiler.Require) }

// postponing returns the statements, if there are any, that may put off the worst breach of a judgement.
func (s *Schema) postponing() []plan.Action {
	if !s.hasForeignKeys() {
		return nil
	}
	return plan.When(s.get(breachCode)+" = "+expr.Int(plan.ForeignKey)+" AND "+s.get(breachRank)+" IS NOT NULL", plan.Invoke("postpone"))
}

// touchLock waits for other writers, and starts no change.
func touchLock() plan.Action {
	lock := lockRow()
	return plan.Update{Table: lock.From, Set: "change_no = change_no", Where: lock.Where}
}

// planPostponing adds the trigger ontodb_foreign_keys. It is always there, so that a client can always name it.
func (s *Schema) planPostponing() {
	if !s.takesSets() {
		return
	}
	trigger := plan.Trigger{
		Name: "ontodb_foreign_keys", Comment: "SET CONSTRAINTS defers this trigger, and with it the foreign keys of the rules.",
		Event: "AFTER UPDATE", Of: []string{"change_no"}, Table: lockRow().From, Deferrable: true, When: expr.Never,
	}
	if s.hasForeignKeys() {
		s.planPostponed()
		trigger.When, trigger.Body = "", plan.When(s.exists(expr.Query{From: postponedTable}), plan.Invoke("judge_postponed"))
	}
	s.addTrigger(trigger)
}

func (s *Schema) planPostponed() {
	columns := []string{"relation", "subject", "object", "spelling"}
	s.addTable(plan.Table{
		Name: postponedTable, Stem: postponedTable, Columns: factColumns, Primary: columns[:3],
		Comment: "The facts whose foreign keys a client has deferred to its commit. It is empty between transactions.",
	})
	probe := expr.Query{From: postponedTable, Where: []string{"relation = -1"}}
	isProbing, removeProbe := s.exists(probe), plan.Delete{Table: probe.From, Where: probe.Where}
	s.addRoutine(plan.Routine{
		Name: "ontodb_postpone", Comment: "Forgets a broken foreign key for now, if the client has deferred those.",
		Body: slices.Concat(
			plan.Do(plan.Insert{Table: postponedTable, Columns: columns, Values: []string{"-1", noNode, noNode, noNode}}, touchLock()),
			plan.When(isProbing,
				removeProbe,
				plan.Insert{Table: postponedTable, Columns: columns, Values: factIn("w", 2).numbered("w.relation"), Rows: s.work("w.object >= " + noNode), SkipsKnown: true},
				set(breachRank, "NULL"))),
	})

	// No change has the number 0, so these rows of the work list meet no others.
	f, fresh := factIn("k", 2), s.work()
	standing := expr.Query{From: postponedTable + " k", Where: []string{s.isStored("k.relation", f)}}
	var shapes []string
	for _, r := range s.shapes.examples {
		for position := 0; r.Kind == compiler.Require && position < len(r.Body); position++ {
			shapes = append(shapes, expr.Int(s.shapes.number(r, position)))
		}
	}
	judging := slices.Concat(
		plan.Do(
			assign(to(changeNo, "0"), to(thisRound, "0"), to(nextRound, "1")),
			s.enqueue(thisRound, "k.relation", f, "NULL", standing),
			s.eachShape("ontodb_check", fresh, "u.shape IN ("+expr.List(shapes)+")")),
		plan.When(s.get(breachRank)+" IS NOT NULL", plan.Invoke("reject", s.get(breachRule), "NULL")),
		plan.Do(plan.Delete{Table: workTable, Where: []string{"change_no = 0"}}, plan.Delete{Table: postponedTable}))
	s.addRoutine(plan.Routine{
		Name: "ontodb_judge_postponed", Comment: "Answers a probe, or else judges the foreign keys of those postponed facts that are still there.",
		Body: append(plan.When(expr.Not(isProbing), judging...), removeProbe),
	})
}
