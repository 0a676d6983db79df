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
		// SkipsKnown drops a row whose key is taken. IfKnown, if set, is the assignment to make to the row that has it.
		SkipsKnown bool
		IfKnown    string
	}
	// Assign sets variables. No value may read a variable that is named before it.
	// If Rows has a FROM, the values are those of its first row, or NULL.
	Assign struct {
		Names, Values []string
		Rows          expr.Query
		Order         string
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
	// DeleteListed removes the rows whose primary key is in the same columns of a query's one table, which goes by Alias.
	DeleteListed struct {
		Table, Alias string
		Key          []string
		Rows         expr.Query
	}
	// ForEach calls a routine for each row that a query has at the start.
	ForEach struct {
		Routine string
		Params  []Column
		Values  []string
		Rows    expr.Query
		// Distinct leaves out repeated values, and FirstOnly all rows but the first.
		Distinct, FirstOnly bool
		Order               string
	}
	// Refuse fails the client's statement.
	Refuse struct {
		Code    Refusal
		Message string
		// Detail, if set, computes a better message. With Message set too, an
		// engine that raises only constant text may ignore it.
		Detail string
		// Causes name the client's statement for such an engine, by the relation that Told gives.
		Told   string
		Causes []Cause
	}
	// Rewrite changes the row being inserted, by assignments such as "NEW.lang = ''". It is for dialects that rewrite rows.
	Rewrite string
	// SkipRow drops the row being inserted, without an error. It is for the other dialects.
	SkipRow struct{}
)

// Cause is a relation that a client may have written, and its name for a message.
type Cause struct{ Relation, Name string }

func (Comment) isAction()      {}
func (Verbatim) isAction()     {}
func (If) isAction()           {}
func (Call) isAction()         {}
func (Insert) isAction()       {}
func (Assign) isAction()       {}
func (DeleteListed) isAction() {}
func (Update) isAction()       {}
func (Delete) isAction()       {}
func (ForEach) isAction()      {}
func (Refuse) isAction()       {}
func (Rewrite) isAction()      {}
func (SkipRow) isAction()      {}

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

// Select returns the query whose rows are the routine's arguments.
func (e ForEach) Select() string {
	values := expr.List(e.Values)
	if e.Distinct {
		values = "DISTINCT " + values
	}
	query := e.Rows.Select(values) + expr.OrderBy(e.Order)
	if e.FirstOnly {
		query += " LIMIT 1"
	}
	return query
}
