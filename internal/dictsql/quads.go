package dictsql

import "strings"

// QuadTable has a row for each statement that was made in a named graph: the graph's node, and the statement's key and spelling.
const QuadTable = "ontodb_quad"

// StatementKey identifies a statement, in ontodb_assertion and in the tables that refer to it.
var StatementKey = []string{"relation", "subject", "object", "change_no", "seq"}

// SameStatement returns the condition that the rows of two tables, which go by these names, are about one statement.
func SameStatement(a, b string) string {
	conditions := make([]string, len(StatementKey))
	for i, column := range StatementKey {
		conditions[i] = a + "." + column + " = " + b + "." + column
	}
	return strings.Join(conditions, " AND ")
}
