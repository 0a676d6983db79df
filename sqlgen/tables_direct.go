package sqlgen

import (
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// MySQL lets no trigger write the table that the client's statement writes, and SQLite would not run that table's trigger
// again. So a table is not direct if the axioms' own rules lead from one of its rows to another. The classifier's rules
// add many such ways that hardly any row takes. A table that has only those stays direct, and refuses a row that does.

// phaseClient marks a row of ontodb_work that is no work. It names the table of the client's row while that is drained.
const phaseClient = "3"

// isWatched reports whether a direct table has such a way.
func (t *tables) isWatched(r compiler.Relation) bool {
	watched, known := t.flow().watched[r]
	if !known {
		_, rewrites := t.flow().reach(r, withEntailed)
		watched = rewrites && t.direct(r)
		t.flow().watched[r] = watched
	}
	return watched
}

func clientMark(r compiler.Relation, change string) []string {
	return []string{"change_no = " + change, "phase = " + phaseClient, "relation = " + expr.Int(r)}
}

// finishWatched returns the statements that complete the inferences of a client's row in a watched table.
func (t *tables) finishWatched(r compiler.Relation) []plan.Action {
	return plan.Do(
		plan.Invoke("enqueue", phaseClient, expr.Int(r), "''", "''", "''", "''", "0"),
		plan.Invoke("finish"),
		plan.Delete{Table: "ontodb_work", Where: clientMark(r, t.dialect.Change())})
}

// refuseRewrite returns the statements that must come before a rule adds a row to a table.
func (t *tables) refuseRewrite(r compiler.Relation) []plan.Action {
	if !t.isWatched(r) {
		return nil
	}
	marked := expr.Query{From: "ontodb_work", Where: clientMark(r, t.dialect.Change())}
	return plan.When(t.exists(marked), plan.Refuse{Code: plan.NotDirect, Message: "insert into ontodb_tell instead: this row leads to another of " + clipName(t.Program.Name(r))})
}
