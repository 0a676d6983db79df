package plan

import "github.com/ontodb/ontodb/internal/dialect/expr"

// Action is a statement of a trigger or a routine: one of the types below.
type Action interface{ isAction() }

type (
	// Comment is a comment.
	Comment string
	// Verbatim is a statement in a dialect's own words. It takes no condition on SQLite.
	Verbatim string
	// If runs its body if the condition holds. SQLite tests the condition
	// again for each statement, so only the last may falsify it.
	If struct {
		Condition string
		Body      []Action
	}
	// Call runs a routine.
	Call struct {
		Routine string
		Args    []string
	}
	// Insert adds one row, or if Rows has a FROM, a row for each match.
	Insert struct {
		Table           string
		Columns, Values []string
		Rows            expr.Query
	}
	// Update changes rows. Unkeyed says that its conditions may name no key, which a client's safe-update mode would refuse.
	Update struct {
		Table, Set string
		Where      []string
		Unkeyed    bool
	}
	// Delete removes rows. Unkeyed is as for [Update].
	Delete struct {
		Table   string
		Where   []string
		Unkeyed bool
	}
	// ForEach calls a routine for each row that a query has at the start.
	ForEach struct {
		Routine string
		Params  []Column
		Values  []string
		Rows    expr.Query
		Order   string
	}
	// Refuse fails the client's statement.
	Refuse struct {
		Code    Refusal
		Message string
		// Detail, if set, computes a better message. With Message set too, an
		// engine that raises only constant text may ignore it.
		Detail string
		// Causes name the client's statement, by relation, for such an engine.
		Causes []Cause
	}
	// Rewrite changes the row being inserted, by assignments such as "NEW.lang = ''". It is for dialects that rewrite rows.
	Rewrite string
	// SkipRow drops the row being inserted, without an error. It is for the other dialects, and takes no condition.
	SkipRow struct{}
)

// Cause is a relation that a client may have written, and its name for a message.
type Cause struct{ Relation, Name string }

func (Comment) isAction()  {}
func (Verbatim) isAction() {}
func (If) isAction()       {}
func (Call) isAction()     {}
func (Insert) isAction()   {}
func (Update) isAction()   {}
func (Delete) isAction()   {}
func (ForEach) isAction()  {}
func (Refuse) isAction()   {}
func (Rewrite) isAction()  {}
func (SkipRow) isAction()  {}

// When returns body under a condition; the empty condition always holds.
func When(condition string, body ...Action) []Action {
	if condition == "" || len(body) == 0 {
		return body
	}
	return []Action{If{condition, body}}
}

// Do lists actions.
func Do(actions ...Action) []Action { return actions }

// Invoke calls one of ontodb's routines, given its name without the prefix.
func Invoke(routine string, args ...string) Call { return Call{"ontodb_" + routine, args} }

// With returns the statement with one more column.
func (in Insert) With(column, value string) Insert {
	in.Columns, in.Values = append(in.Columns, column), append(in.Values, value)
	return in
}
